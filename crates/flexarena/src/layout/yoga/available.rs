//! The space that content is sized in, and how a placed node remembers it.

use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::Size;
use crate::layout::boundary::ContentSpace;
use crate::measure::Constraint;

bitflags::bitflags! {
    /// All that there is to a question besides its two numbers.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(crate) struct Modes: u8 {
        /// The width is given. Otherwise the number is a limit, which may be infinite.
        const EXACT_X = 1 << 0;
        const EXACT_Y = 1 << 1;
        /// The width was undefined when the box was first sized. Yoga keeps the flex bases that it
        /// found then, so `flex-basis` does not count even once the box has a width.
        const LOOSE_X = 1 << 2;
        const LOOSE_Y = 1 << 3;
        /// The limit is only for the items, and the box itself does not keep to it.
        const WAIVED = 1 << 4;
        /// The answer is the size that the box gets. Yoga cuts corners for any other.
        const FINAL = 1 << 5;
        /// The answer only helps to find a width, so widths inside are found without heights.
        /// Otherwise widths and heights could ask for each other at every level.
        const ROUGH = 1 << 6;
        /// The box will have a height by the time that Yoga asks for its width, though that height
        /// may not have been found here.
        const SIZED_Y = 1 << 7;

        const EXACT = Self::EXACT_X.bits() | Self::EXACT_Y.bits();
        const LOOSE = Self::LOOSE_X.bits() | Self::LOOSE_Y.bits();
    }
}

impl Modes {
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) const fn exact(axis: Axis) -> Self {
        Self::from_bits_retain(Self::EXACT_X.bits() << axis as u32)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(crate) const fn loose(axis: Axis) -> Self {
        Self::from_bits_retain(Self::LOOSE_X.bits() << axis as u32)
    }
}

/// The space for a box. Percentages inside are taken of it, whether it is exact or only a limit.
#[derive(Clone, Copy)]
pub(crate) struct Available {
    pub(crate) size: Size,
    pub(crate) modes: Modes,
}

impl Available {
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn is_exact(&self, axis: Axis) -> bool {
        self.modes.contains(Modes::exact(axis))
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn is_loose(&self, axis: Axis) -> bool {
        self.modes.contains(Modes::loose(axis))
    }

    /// The exact size or the limit, unless the axis is undefined.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn bound(&self, axis: Axis) -> Option<f32> {
        Some(self.size[axis]).filter(|&size| size < f32::INFINITY)
    }

    /// What percentages in margins and padding are taken of.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn containing_width(&self) -> f32 {
        self.bound(Horizontal).unwrap_or(0.0)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn fix(&mut self, axis: Axis, size: f32) {
        self.size[axis] = size;
        self.modes |= Modes::exact(axis);
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn undefine(&mut self, axis: Axis) {
        self.size[axis] = f32::INFINITY;
        self.modes = (self.modes - Modes::exact(axis)) | Modes::loose(axis);
    }

    /// Sets [`Modes::SIZED_Y`] if the height is exact.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn note_height(&mut self) {
        self.modes.set(Modes::SIZED_Y, self.is_exact(Vertical));
    }

    pub(crate) fn constraint(&self, axis: Axis) -> Constraint {
        match self.bound(axis) {
            None => Constraint::MaxContent,
            Some(size) if self.is_exact(axis) => Constraint::Exactly(size),
            Some(size) => Constraint::AtMost(size),
        }
    }

    /// The axis whose limit a placed node keeps. Only a root can be without an exact size on both.
    #[cfg_attr(for_speed, inline(always))]
    fn open_axis(modes: Modes) -> Axis {
        let only_height_has_limit = modes & (Modes::EXACT_Y | Modes::LOOSE) == Modes::LOOSE_X;
        if modes.contains(Modes::EXACT_X) || only_height_has_limit { Vertical } else { Horizontal }
    }

    /// What a node must keep besides its size to lay its children out in this space: the modes of
    /// both axes, and the limit on one.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn to_content_space(self) -> ContentSpace {
        let modes = self.modes & (Modes::EXACT | Modes::LOOSE);
        let limit =
            if modes.contains(Modes::EXACT) { 0.0 } else { self.size[Self::open_axis(modes)] };
        ContentSpace::for_yoga(modes.bits(), limit)
    }

    /// The space that a content box of `size` was placed in.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn from_content_space(space: ContentSpace, mut size: Size) -> Self {
        let (modes, limit) = space.yoga_modes_and_limit();
        let modes = Modes::from_bits_retain(modes);
        if !modes.contains(Modes::EXACT) {
            let open = Self::open_axis(modes);
            size[open] = limit;
            let other = open.other();
            if modes & (Modes::exact(other) | Modes::loose(other)) == Modes::loose(other) {
                size[other] = f32::INFINITY;
            }
        }
        Self { size, modes }
    }
}
