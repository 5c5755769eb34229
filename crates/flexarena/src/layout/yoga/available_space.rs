//! The space that a box is sized in, and how a placed node stores it.
//!
//! <https://www.w3.org/TR/css-flexbox-1/#algo-available>

use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::Size;
use crate::layout::boundary::{ContentBox, ContentSpace};
use crate::measure::Constraint;

bitflags::bitflags! {
    /// The measure mode of each axis, and the other flags that a measurement may depend on.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(crate) struct SizingFlags: u16 {
        /// The mode is "exactly". Otherwise it is "at most", or "undefined" if the size is
        /// infinite.
        const EXACT_X = 1 << 0;
        const EXACT_Y = 1 << 1;
        /// The width was undefined when the box was first measured. Yoga keeps the flex base sizes
        /// that it found then, so `flex-basis` is ignored even once the box has a width.
        const WAS_UNDEFINED_X = 1 << 2;
        const WAS_UNDEFINED_Y = 1 << 3;
        /// Yoga has flexed the box's items before, and measured each at an exact main size.
        const FLEXED_ITEMS = 1 << 4;
        /// Yoga has measured the box's content at an exact cross size before.
        const HAD_EXACT_CROSS_SIZE = 1 << 5;
        /// The box was first measured in all of its owner size, on its own main axis.
        const HAD_OWNER_SIZE = 1 << 6;
        /// The available size constrains only the box's items. The box itself may exceed it.
        const MAY_EXCEED = 1 << 7;
        /// Yoga has measured the box's content at an exact main size before. See [`history`](super::history).
        const HAD_EXACT_MAIN_SIZE = 1 << 8;
        /// The result is the size that the box is laid out at. Yoga skips steps when it only
        /// measures.
        const FINAL = 1 << 9;
        /// The main size is undefined for the flex base sizes. It is exact only in that the box's limits
        /// have clamped it, and the items flex to that.
        const CLAMPED = 1 << 10;
        /// A height is asked only to find a column's width, which can do without it.
        const OPTIONAL = 1 << 11;

        const EXACT = Self::EXACT_X.bits() | Self::EXACT_Y.bits();
        const WAS_UNDEFINED = Self::WAS_UNDEFINED_X.bits() | Self::WAS_UNDEFINED_Y.bits();
        const PURPOSE = Self::FINAL.bits() | Self::OPTIONAL.bits();
        const HISTORY = Self::FLEXED_ITEMS.bits() | Self::HAD_EXACT_CROSS_SIZE.bits()
            | Self::HAD_OWNER_SIZE.bits() | Self::HAD_EXACT_MAIN_SIZE.bits();
    }
}

impl SizingFlags {
    pub(crate) const fn exact(axis: Axis) -> Self {
        Self::from_bits_retain(Self::EXACT_X.bits() << axis as u32)
    }

    pub(crate) const fn was_undefined(axis: Axis) -> Self {
        Self::from_bits_retain(Self::WAS_UNDEFINED_X.bits() << axis as u32)
    }
}

/// An available size and a measure mode for each axis. Percentages resolve against the size in both
/// the "exactly" and the "at most" mode.
#[derive(Clone, Copy)]
pub(crate) struct AvailableSpace {
    pub(crate) size: Size,
    pub(crate) flags: SizingFlags,
}

impl AvailableSpace {
    pub(crate) fn is_exact(&self, axis: Axis) -> bool {
        self.flags.contains(SizingFlags::exact(axis))
    }

    pub(crate) fn was_undefined(&self, axis: Axis) -> bool {
        self.flags.contains(SizingFlags::was_undefined(axis))
    }

    /// The available size, unless it is undefined.
    pub(crate) fn defined_size(&self, axis: Axis) -> Option<f32> {
        Some(self.size[axis]).filter(|&size| size < f32::INFINITY)
    }

    /// What percentages in margins and padding resolve against.
    pub(crate) fn containing_width(&self) -> f32 {
        self.defined_size(Horizontal).unwrap_or(0.0)
    }

    pub(crate) fn set_exact(&mut self, axis: Axis, size: f32) {
        self.size[axis] = size;
        self.flags |= SizingFlags::exact(axis);
    }

    pub(crate) fn set_undefined(&mut self, axis: Axis) {
        self.size[axis] = f32::INFINITY;
        self.flags = (self.flags - SizingFlags::exact(axis)) | SizingFlags::was_undefined(axis);
    }

    pub(crate) fn constraint(&self, axis: Axis) -> Constraint {
        match self.defined_size(axis) {
            None => Constraint::MaxContent,
            Some(size) if self.is_exact(axis) => Constraint::Exactly(size),
            Some(size) => Constraint::AtMost(size),
        }
    }

    /// The axis whose "at most" size a placed node stores. Only a root can be inexact on both axes.
    fn stored_axis(flags: SizingFlags) -> Axis {
        let only_height_is_at_most = flags & (SizingFlags::EXACT_Y | SizingFlags::WAS_UNDEFINED)
            == SizingFlags::WAS_UNDEFINED_X;
        if flags.contains(SizingFlags::EXACT_X) || only_height_is_at_most {
            Vertical
        } else {
            Horizontal
        }
    }

    /// What a node stores besides its size to lay its children out in this space: the flags of both
    /// axes, and the available size on one.
    pub(crate) fn to_content_space(self) -> ContentSpace {
        let is_exact = self.flags.contains(SizingFlags::EXACT);
        let at_most = if is_exact { 0.0 } else { self.size[Self::stored_axis(self.flags)] };
        // Placing a box's items depends on only the first eight flags.
        ContentSpace::for_yoga(self.flags.bits() as u8, at_most)
    }

    /// The space that a content box was placed in.
    pub(crate) fn of(content_box: &ContentBox) -> Self {
        let (mut size, (flags, at_most)) =
            (content_box.rect.size(), content_box.space.yoga_flags_and_limit());
        let flags = SizingFlags::from_bits_retain(flags.into());
        if !flags.contains(SizingFlags::EXACT) {
            let stored = Self::stored_axis(flags);
            size[stored] = at_most;
            let other = stored.other();
            if flags & (SizingFlags::exact(other) | SizingFlags::was_undefined(other))
                == SizingFlags::was_undefined(other)
            {
                size[other] = f32::INFINITY;
            }
        }
        Self { size, flags }
    }
}
