//! Vertical margins that adjoin, and so collapse into one.
//!
//! <https://www.w3.org/TR/CSS2/box.html#collapsing-margins>

use crate::geometry::{max, min};

/// Margins that have collapsed: the largest of them, less the most negative.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct MarginStrut {
    positive: f32,
    negative: f32,
}

impl MarginStrut {
    pub(crate) const ZERO: Self = Self { positive: 0.0, negative: 0.0 };

    pub(crate) fn append(self, margin: f32) -> Self {
        self.merge(Self { positive: margin, negative: margin })
    }

    pub(crate) fn merge(self, other: Self) -> Self {
        Self {
            positive: max(self.positive, other.positive),
            negative: min(self.negative, other.negative),
        }
    }

    pub(crate) fn size(self) -> f64 {
        f64::from(self.positive) + f64::from(self.negative)
    }
}

/// The margins of a block's children that collapse with its own.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct EscapingMargins {
    pub(crate) top: MarginStrut,
    bottom: MarginStrut,
}

impl EscapingMargins {
    /// No strut that margins make has a negative `positive`.
    const NO_BOTTOM: MarginStrut = MarginStrut { positive: -1.0, negative: 0.0 };
    pub(crate) const NONE: Self = Self::new(MarginStrut::ZERO, MarginStrut::ZERO);

    pub(crate) const fn new(top: MarginStrut, bottom: MarginStrut) -> Self {
        Self { top, bottom }
    }

    /// The margins of a block that they collapse through, as nothing in it separates top from
    /// bottom.
    pub(crate) const fn collapsed_through(all: MarginStrut) -> Self {
        Self::new(all, Self::NO_BOTTOM)
    }

    /// `None` if margins collapse through the block.
    pub(crate) fn bottom(&self) -> Option<MarginStrut> {
        Some(self.bottom).filter(|strut| strut.positive >= 0.0)
    }
}
