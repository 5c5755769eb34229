//! Vertical margins that touch, and so collapse into one.

use crate::arena::{BoxModel, HeightBound, Traits};
use crate::geometry::{max, min};
use crate::style::{Display, Justify};

/// Some margins that have collapsed: the largest of them, less the most negative.
#[derive(Clone, Copy)]
pub(super) struct Collapsed {
    positive: f32,
    negative: f32,
}

impl Collapsed {
    pub(super) const NONE: Self = Self { positive: 0.0, negative: 0.0 };

    #[inline]
    pub(super) fn and(self, margin: f32) -> Self {
        self.with(Self { positive: margin, negative: margin })
    }

    #[inline]
    pub(super) fn with(self, other: Self) -> Self {
        Self {
            positive: max(self.positive, other.positive),
            negative: min(self.negative, other.negative),
        }
    }

    #[inline]
    pub(super) fn size(self) -> f64 {
        f64::from(self.positive) + f64::from(self.negative)
    }
}

/// The margins of a block's children that come out at its [open](Opening) sides.
#[derive(Clone, Copy)]
pub(super) struct Escaping {
    pub(super) top: Collapsed,
    /// `None` if nothing inside keeps the two apart, so that all are at the top.
    pub(super) bottom: Option<Collapsed>,
}

impl Escaping {
    pub(super) const SOLID: Self = Self { top: Collapsed::NONE, bottom: Some(Collapsed::NONE) };
    pub(super) const EMPTY: Self = Self { top: Collapsed::NONE, bottom: None };

    #[inline]
    pub(super) fn pack(self) -> [f32; 4] {
        let bottom = self.bottom.map_or([-1.0; 2], |it| [it.positive, it.negative]);
        [self.top.positive, self.top.negative, bottom[0], bottom[1]]
    }

    #[inline]
    pub(super) fn unpack(numbers: [f32; 4]) -> Self {
        let at =
            |index: usize| Collapsed { positive: numbers[index], negative: numbers[index + 1] };
        Self { top: at(0), bottom: Some(at(2)).filter(|it| it.positive >= 0.0) }
    }
}

/// The sides of a block at which the margins inside it touch its own.
///
/// The block learns of them through its bound, which makes them part of each question to it.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Opening {
    pub(super) top: bool,
    pub(super) bottom: bool,
}

impl Opening {
    pub(super) const CLOSED: Self = Self { top: false, bottom: false };

    /// That of a child of a block. Text is a block whatever its `display` says.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn of(child: &BoxModel<'_>, is_text: bool) -> Self {
        let style = child.style;
        let is_mere_block =
            style.get_display() == Display::Block && style.get_align_content() == Justify::Normal;
        let shares_flow = (is_mere_block || is_text) && !child.has(Traits::SCROLLS | Traits::IMAGE);
        Self {
            top: shares_flow && child.frame.top == 0.0,
            bottom: shares_flow && child.frame.bottom == 0.0,
        }
    }

    #[inline]
    pub(super) fn add_to(self, bound: HeightBound) -> HeightBound {
        let tag = (u32::from(self.top) | u32::from(self.bottom) << 1).checked_sub(1);
        tag.map_or(bound, |tag| HeightBound::tagged(tag, bound.definite_height()))
    }

    /// The opening in the bound of a block, and its definite height.
    #[inline]
    pub(super) fn split(bound: HeightBound) -> (Self, Option<f32>) {
        let (tag, height) = bound.untagged();
        let sides = tag.map_or(0, |tag| tag + 1);
        (Self { top: sides & 1 != 0, bottom: sides & 2 != 0 }, height)
    }
}
