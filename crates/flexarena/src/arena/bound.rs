//! What a container's items know of its height, in one word.

#[cfg(feature = "grid")]
use crate::geometry::Limits;

/// What a container's items know of its content height before they are sized: either that it is
/// definite, or only where a column must wrap. The sign bit tells the two apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct HeightBound(u32);

impl HeightBound {
    pub(crate) const NONE: Self = Self::wrap_at(f32::INFINITY);

    #[inline]
    pub(crate) const fn definite(height: f32) -> Self {
        Self(height.abs().to_bits())
    }

    #[inline]
    pub(crate) const fn wrap_at(height: f32) -> Self {
        Self((-height.abs()).to_bits())
    }

    /// What the items' percentages are taken of.
    #[inline]
    pub(crate) fn definite_height(self) -> Option<f32> {
        Some(self.to_key()).filter(|height| height.is_sign_positive())
    }

    #[inline]
    pub(crate) fn wrap_height(self) -> f32 {
        self.to_key().abs()
    }

    #[inline]
    pub(crate) const fn to_key(self) -> f32 {
        f32::from_bits(self.0)
    }

    #[inline]
    pub(crate) fn from_key(key: f32) -> Self {
        Self(key.to_bits())
    }
}

/// A mode that never wraps has the negative numbers to itself, and may put a tag beside a height.
#[cfg(any(feature = "block", feature = "grid"))]
impl HeightBound {
    const TAG_SHIFT: u32 = 29;
    const HEIGHT: u32 = (1 << Self::TAG_SHIFT) - 1;
    /// A tagged height has 64 exponents, from this one on. Below that it is zero.
    const LEAST: u32 = (1.0f32 / (1 << 20) as f32).to_bits();

    /// A `tag` from 0 to 2, and perhaps a height.
    #[inline]
    pub(crate) fn tagged(tag: u32, height: Option<f32>) -> Self {
        let pack = |height: f32| height.abs().to_bits().saturating_sub(Self::LEAST) + 1;
        Self(1 << 31 | tag << Self::TAG_SHIFT | height.map_or(0, pack).min(Self::HEIGHT))
    }

    /// The inverse of [`Self::tagged`]. Any other bound has no tag, and its definite height.
    #[inline]
    pub(crate) fn untagged(self) -> (Option<u32>, Option<f32>) {
        match (self.0 >> Self::TAG_SHIFT, self.0 & Self::HEIGHT) {
            (0..4 | 7.., _) => (None, self.definite_height()),
            (top, 0) => (Some(top - 4), None),
            (top, 1) => (Some(top - 4), Some(0.0)),
            (top, height) => (Some(top - 4), Some(f32::from_bits(height - 1 + Self::LEAST))),
        }
    }
}

/// A grid whose rows repeat to fill it goes by its maximum, or else by its minimum.
#[cfg(feature = "grid")]
impl HeightBound {
    pub(crate) fn between(Limits { min, max }: Limits) -> Self {
        if max.is_finite() { Self::tagged(0, Some(max)) } else { Self::tagged(1, Some(min)) }
    }

    /// Where its columns do, the question for its width has their limit in place of any height.
    pub(crate) fn no_wider_than(width: f32) -> Self {
        Self::tagged(2, Some(width))
    }

    pub(crate) fn most_width(self) -> Option<f32> {
        let (tag, width) = self.untagged();
        width.filter(|_| tag == Some(2))
    }

    /// As much of the limits as [`Self::between`] keeps.
    pub(crate) fn limits(self) -> Limits {
        match self.untagged() {
            (Some(0), Some(max)) => Limits { min: 0.0, max },
            (Some(1), Some(min)) => Limits { min, max: f32::INFINITY },
            _ => Limits { min: 0.0, max: f32::INFINITY },
        }
    }
}
