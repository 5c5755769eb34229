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
    pub(crate) struct SizingFlags: u8 {
        /// The mode is "exactly". Otherwise it is "at most", or "undefined" if the size is
        /// infinite.
        const EXACT_X = 1 << 0;
        const EXACT_Y = 1 << 1;
        /// The width was undefined when the box was first measured. Yoga keeps the flex base sizes
        /// that it found then, so `flex-basis` is ignored even once the box has a width.
        const WAS_UNDEFINED_X = 1 << 2;
        const WAS_UNDEFINED_Y = 1 << 3;
        /// The available size constrains only the box's items. The box itself may exceed it.
        const MAY_EXCEED = 1 << 4;
        /// The result is the size that the box is laid out at. Yoga skips steps when it only
        /// measures.
        const FINAL = 1 << 5;
        /// The result only serves to find an ancestor's width, so descendants find their widths
        /// without heights. Otherwise widths and heights could ask for each other at every level.
        const WIDTH_ONLY = 1 << 6;
        /// Yoga knows the box's height by the time that it measures the width, though that height
        /// may not have been computed here.
        const KNOWN_HEIGHT = 1 << 7;

        const EXACT = Self::EXACT_X.bits() | Self::EXACT_Y.bits();
        const WAS_UNDEFINED = Self::WAS_UNDEFINED_X.bits() | Self::WAS_UNDEFINED_Y.bits();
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

    /// Sets [`SizingFlags::KNOWN_HEIGHT`] if the height is exact.
    pub(crate) fn update_known_height(&mut self) {
        self.flags.set(SizingFlags::KNOWN_HEIGHT, self.is_exact(Vertical));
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
        let flags = self.flags & (SizingFlags::EXACT | SizingFlags::WAS_UNDEFINED);
        let at_most = if flags.contains(SizingFlags::EXACT) {
            0.0
        } else {
            self.size[Self::stored_axis(flags)]
        };
        ContentSpace::for_yoga(flags.bits(), at_most)
    }

    /// The space that a content box was placed in.
    pub(crate) fn of(content_box: &ContentBox) -> Self {
        let (mut size, (flags, at_most)) =
            (content_box.rect.size(), content_box.space.yoga_flags_and_limit());
        let flags = SizingFlags::from_bits_retain(flags);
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
