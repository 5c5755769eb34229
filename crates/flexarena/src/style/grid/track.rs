//! The size of one column or row.

use core::hash::{Hash, Hasher};

use crate::style::{Length, non_negative};

/// How a column or a row is sized: between a minimum and a maximum.
///
/// | CSS | here |
/// |---|---|
/// | `80px`, `25%`, `auto`, `min-content` | `Track::new(px(80.0))`, or a [`Length`] with `.into()` |
/// | `1fr` | `fr(1.0)` |
/// | `minmax(80px, 1fr)` | `fr(1.0).at_least(px(80.0))` |
/// | `minmax(auto, 200px)` | `Track::new(px(200.0)).at_least(Length::AUTO)` |
/// | `fit-content(200px)` | `Track::fit_content(px(200.0))` |
///
/// A negative number means zero, and any other keyword means `auto`.
#[derive(Clone, Copy, Debug, PartialEq, Hash)]
#[must_use]
pub struct Track {
    pub(crate) min: Length,
    pub(crate) max: TrackMax,
}

// No builder lets NaN in.
impl Eq for Track {}

/// How large a [`Track`] may get.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TrackMax {
    /// A length, `auto`, `min-content` or `max-content`.
    Length(Length),
    /// A flex factor: this many shares of the leftover space.
    Fr(f32),
    /// Its max-content size, but no more than this length.
    FitContent(Length),
}

/// A track that takes `shares` of the space that the others leave, and at least what its items need.
#[inline]
pub const fn fr(shares: f32) -> Track {
    Track { min: Length::AUTO, max: TrackMax::Fr(non_negative(shares)) }
}

impl Track {
    /// As large as its items, and stretched if there is space to spare.
    pub const AUTO: Self = Self::new(Length::AUTO);

    /// A track of `size`.
    #[inline]
    pub const fn new(size: Length) -> Self {
        Self { min: breadth(size), max: TrackMax::Length(breadth(size)) }
    }

    /// As large as its items' content, but no more than `limit` unless they need it.
    #[inline]
    pub const fn fit_content(limit: Length) -> Self {
        let max = if limit.is_keyword() {
            TrackMax::Length(Length::MAX_CONTENT)
        } else {
            TrackMax::FitContent(breadth(limit))
        };
        Self { min: Length::AUTO, max }
    }

    /// The same track with another minimum, as in CSS's `minmax()`. That has no `fit-content()`, so
    /// such a track stays as it is.
    #[inline]
    pub const fn at_least(self, min: Length) -> Self {
        if matches!(self.max, TrackMax::FitContent(_)) {
            self
        } else {
            Self { min: breadth(min), ..self }
        }
    }

    /// The minimum: a length, `auto`, `min-content` or `max-content`.
    pub const fn min(self) -> Length {
        self.min
    }

    /// The maximum.
    pub const fn max(self) -> TrackMax {
        self.max
    }

    /// Whether its minimum or its maximum is a fixed size, as `auto-fill` and `auto-fit` require.
    pub(super) fn is_fixed_size(self) -> bool {
        !self.min.is_keyword() || matches!(self.max, TrackMax::Length(max) if !max.is_keyword())
    }

    pub(crate) fn lengths_mut(&mut self) -> impl Iterator<Item = &mut Length> {
        let max = match &mut self.max {
            TrackMax::Length(length) | TrackMax::FitContent(length) => Some(length),
            TrackMax::Fr(_) => None,
        };
        [&mut self.min].into_iter().chain(max)
    }
}

/// The nearest valid `<track-breadth>`.
const fn breadth(length: Length) -> Length {
    match length {
        Length::STRETCH | Length::FIT_CONTENT | Length::CONTENT => Length::AUTO,
        _ => length.at_least_zero(),
    }
}

impl From<Length> for Track {
    fn from(size: Length) -> Self {
        Self::new(size)
    }
}

impl Hash for TrackMax {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match *self {
            Self::Length(length) => (0u8, length.bits()),
            // Adding zero turns -0 into 0.
            Self::Fr(factor) => (1, (factor + 0.0).to_bits()),
            Self::FitContent(limit) => (2, limit.bits()),
        }
        .hash(state);
    }
}
