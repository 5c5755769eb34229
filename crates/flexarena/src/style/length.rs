//! Lengths, packed into 32 bits.

use core::fmt;

#[cfg(has_definitions)]
use super::Handle;
use crate::geometry::{Edges, Point, Size, max, min};

/// A CSS length: pixels, a percentage, a keyword, or the handle of a `calc()`.
///
/// NaN means [`Length::AUTO`], and numbers beyond [`Length::LIMIT`] mean that limit.
///
/// ```
/// use flexarena::{Length, LengthKind, percent, px};
///
/// assert_eq!(percent(50.0).kind(), LengthKind::Percent(50.0));
/// assert_eq!(px(f32::NAN), Length::AUTO);
/// assert_eq!(px(f32::INFINITY), px(Length::LIMIT));
/// ```
// The limit leaves the upper exponents of an `f32` unused. Pixels are stored as they are,
// percentages are scaled up into those exponents without loss, handles come above those, and
// keywords are NaN payloads.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Length(u32);

/// What a [`Length`] holds.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum LengthKind {
    /// Logical pixels.
    Px(f32),
    /// A percentage, where 100 is the whole.
    Percent(f32),
    /// See [`Length::AUTO`].
    Auto,
    /// See [`Length::MIN_CONTENT`].
    MinContent,
    /// See [`Length::MAX_CONTENT`].
    MaxContent,
    /// See [`Length::FIT_CONTENT`].
    FitContent,
    /// See [`Length::STRETCH`].
    Stretch,
    /// See [`Length::CONTENT`].
    Content,
    /// The handle of a [`Calc`](crate::Calc), which [`Definitions::calc`](crate::Definitions::calc)
    /// looks up.
    #[cfg(feature = "calc")]
    Calc,
}

const SIGN: u32 = 1 << 31;
const KEYWORD: u32 = 0x7fc0_0000;
const FIRST_HANDLE: u32 = 0x7000_0000;
const PERCENT_SCALE: f32 = (1u128 << 64) as f32;
/// Stands in for 0%, which scaling would leave among the pixels.
const ZERO_PERCENT: f32 = (1u64 << 32) as f32;

/// A length of `value` logical pixels.
#[inline]
pub const fn px(value: f32) -> Length {
    // Adding zero turns -0 into 0, so that equal lengths have equal bits.
    if value.is_nan() { Length::AUTO } else { Length((limited(value) + 0.0).to_bits()) }
}

/// A percentage of the containing block, where 100 is the whole.
#[inline]
pub const fn percent(value: f32) -> Length {
    if value.is_nan() {
        return Length::AUTO;
    }
    let scaled = limited(value) * PERCENT_SCALE;
    Length(if scaled.abs() > ZERO_PERCENT { scaled } else { ZERO_PERCENT }.to_bits())
}

/// `value`, held within [`Length::LIMIT`] so that sums and products stay finite.
#[cfg_attr(for_size, inline(never))]
#[cfg_attr(for_speed, inline)]
pub(crate) const fn limited(value: f32) -> f32 {
    max(min(value, Length::LIMIT), -Length::LIMIT)
}

/// `value` held within [`Length::LIMIT`], with NaN as zero.
#[inline]
pub(crate) const fn finite(value: f32) -> f32 {
    if value.is_nan() { 0.0 } else { limited(value) }
}

/// `value` between zero and [`Length::LIMIT`], with NaN as zero.
#[cfg_attr(for_size, inline(never))]
#[cfg_attr(for_speed, inline)]
pub(crate) const fn non_negative(value: f32) -> f32 {
    min(max(value, 0.0), Length::LIMIT)
}

impl Point {
    /// A point from the host, made [`finite`].
    pub(crate) const fn sanitized(self) -> Self {
        Self::new(finite(self.x), finite(self.y))
    }
}

impl Size {
    /// A size from the host, made [`non_negative`].
    pub(crate) const fn sanitized(self) -> Self {
        Self::new(non_negative(self.width), non_negative(self.height))
    }
}

impl Length {
    /// The largest magnitude of any number that the engine takes in.
    pub const LIMIT: f32 = 1e9;

    /// Zero pixels.
    pub const ZERO: Self = Self(0);
    /// `auto`. As a maximum size it is CSS's `none`.
    pub const AUTO: Self = Self(KEYWORD);
    /// `stretch`: the size at which the margin box fills the available space.
    pub const STRETCH: Self = Self(KEYWORD + 1);
    /// `min-content`: the size of the content with every possible line break taken.
    pub const MIN_CONTENT: Self = Self(KEYWORD + 2);
    /// `max-content`: the size of the content without wrapping.
    pub const MAX_CONTENT: Self = Self(KEYWORD + 3);
    /// `fit-content`: the available space, held between `min-content` and `max-content`.
    pub const FIT_CONTENT: Self = Self(KEYWORD + 4);
    /// `content`, for the flex basis only: the content's size, whatever the width or height says.
    pub const CONTENT: Self = Self(KEYWORD + 5);

    /// The unit or keyword, with its number.
    #[inline]
    pub const fn kind(self) -> LengthKind {
        match self {
            _ if self.is_px() => LengthKind::Px(self.as_px()),
            #[cfg(feature = "calc")]
            _ if self.handle().is_some() => LengthKind::Calc,
            _ if self.is_percent() => LengthKind::Percent(self.as_percent()),
            Self::STRETCH => LengthKind::Stretch,
            Self::MIN_CONTENT => LengthKind::MinContent,
            Self::MAX_CONTENT => LengthKind::MaxContent,
            Self::FIT_CONTENT => LengthKind::FitContent,
            Self::CONTENT => LengthKind::Content,
            _ => LengthKind::Auto,
        }
    }

    #[inline]
    pub(super) const fn bits(self) -> u32 {
        self.0
    }

    #[inline]
    pub(crate) const fn is_auto(self) -> bool {
        self.0 == Self::AUTO.0
    }

    #[inline]
    pub(crate) const fn is_px(self) -> bool {
        self.0 & !SIGN < ZERO_PERCENT.to_bits()
    }

    #[cfg(feature = "calc")]
    pub(crate) const fn from_handle(handle: Handle) -> Self {
        Self(FIRST_HANDLE | handle.bits())
    }

    #[cfg(has_definitions)]
    #[inline]
    pub(crate) const fn handle(self) -> Option<Handle> {
        Handle::from_bits(self.0 ^ FIRST_HANDLE)
    }

    #[cfg(feature = "calc")]
    #[inline]
    pub(super) const fn is_handle(bits: u32) -> bool {
        Self(bits).handle().is_some()
    }

    /// Whether this is a percentage, or a `calc()`, which always has one.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(crate) const fn is_percent(self) -> bool {
        !self.is_px() && !self.is_keyword()
    }

    #[inline]
    pub(crate) const fn is_keyword(self) -> bool {
        self.0 & !SIGN >= KEYWORD
    }

    #[inline]
    pub(crate) const fn is_calc(self) -> bool {
        cfg!(feature = "calc") && self.0 & !SIGN >= FIRST_HANDLE && !self.is_keyword()
    }

    /// Whether this is one of the keywords that ask for the content's size.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(crate) const fn is_intrinsic(self) -> bool {
        self.0 & !SIGN >= Self::MIN_CONTENT.0
    }

    /// The number of a length known to be in pixels.
    #[inline]
    pub(crate) const fn as_px(self) -> f32 {
        f32::from_bits(self.0)
    }

    #[inline]
    const fn as_percent(self) -> f32 {
        if self.0 == ZERO_PERCENT.to_bits() { 0.0 } else { self.as_px() / PERCENT_SCALE }
    }

    /// The length in pixels, unless it is a keyword or a percentage of an unknown `base`. It must
    /// not be a `calc()`.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn resolve_plain(self, base: Option<f32>) -> Option<f32> {
        if self.is_px() {
            Some(self.as_px())
        } else if self.is_keyword() {
            None
        } else {
            base.map(|base| self.resolve_percentage(base))
        }
    }

    /// Whether it depends on the size of the containing block.
    #[inline]
    pub(crate) fn is_relative(self) -> bool {
        self.is_percent() | (self == Self::STRETCH)
    }

    /// Resolves a percentage against `base`.
    #[inline(always)]
    pub(crate) fn resolve_percentage(self, base: f32) -> f32 {
        limited(self.as_percent() * base / 100.0)
    }

    /// Zero in place of a negative number.
    #[inline]
    pub(super) const fn at_least_zero(self) -> Self {
        match self.0 & SIGN {
            0 => self,
            _ if self.is_px() => Self::ZERO,
            _ => percent(0.0),
        }
    }

    /// `initial` in place of a keyword.
    #[inline]
    const fn number_or(self, initial: Self) -> Self {
        if self.is_keyword() { initial } else { self }
    }

    /// This length as a width, a height or one of their limits.
    #[inline]
    pub(super) const fn as_size(self) -> Self {
        if self.0 == Self::CONTENT.0 { Self::AUTO } else { self.at_least_zero() }
    }

    /// This length as padding or a gap.
    #[inline]
    pub(super) const fn as_spacing(self) -> Self {
        self.number_or(Self::ZERO).at_least_zero()
    }

    #[inline]
    pub(super) const fn as_margin(self) -> Self {
        if self.is_auto() { self } else { self.number_or(Self::ZERO) }
    }

    #[inline]
    pub(super) const fn as_inset(self) -> Self {
        self.number_or(Self::AUTO)
    }
}

impl Edges<Length> {
    /// The numbers of edges known to be in pixels.
    #[inline]
    pub(crate) const fn as_px(self) -> Edges {
        let Self { left, top, right, bottom } = self;
        Edges { left: left.as_px(), top: top.as_px(), right: right.as_px(), bottom: bottom.as_px() }
    }
}

impl Default for Length {
    fn default() -> Self {
        Self::AUTO
    }
}

/// Writes the length as CSS does: `12px`, `50%`, `min-content`. Of a `calc()` it has only the handle.
impl fmt::Display for Length {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.kind() {
            LengthKind::Px(value) => write!(f, "{value}px"),
            LengthKind::Percent(value) => write!(f, "{value}%"),
            LengthKind::Auto => f.write_str("auto"),
            LengthKind::MinContent => f.write_str("min-content"),
            LengthKind::MaxContent => f.write_str("max-content"),
            LengthKind::FitContent => f.write_str("fit-content"),
            LengthKind::Stretch => f.write_str("stretch"),
            LengthKind::Content => f.write_str("content"),
            #[cfg(feature = "calc")]
            LengthKind::Calc => write!(f, "calc(#{:x})", self.0 - FIRST_HANDLE),
        }
    }
}

impl fmt::Debug for Length {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_survive_packing() {
        for value in [0.0, 1e-6, 0.1, 33.333, -7.25, 100.0, Length::LIMIT, -Length::LIMIT] {
            assert_eq!(px(value).kind(), LengthKind::Px(value));
            assert_eq!(percent(value).kind(), LengthKind::Percent(value));
        }
    }

    #[test]
    fn odd_numbers_have_one_meaning() {
        assert_eq!(px(-0.0), Length::ZERO);
        assert_eq!(percent(-1e-30), percent(0.0));
        assert_eq!(percent(f32::NAN), Length::AUTO);
        assert_eq!(percent(f32::NEG_INFINITY).kind(), LengthKind::Percent(-Length::LIMIT));
    }
}
