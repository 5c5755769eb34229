//! From lengths to pixels.

use super::table::Definitions;
use crate::geometry::Maybe;
use crate::style::Length;

/// Resolves lengths, looking up those that are handles of a `calc()`.
#[derive(Clone, Copy)]
pub(crate) struct Lengths<'a>(&'a Definitions);

impl<'a> Lengths<'a> {
    #[inline]
    pub(crate) fn new(definitions: &'a Definitions) -> Self {
        Self(definitions)
    }

    /// A length in pixels, unless it is a keyword or has a percentage of an unknown `basis`.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn resolve(self, length: Length, basis: Option<f32>) -> Option<f32> {
        self.at_least(-Length::LIMIT, length, basis.into())
    }

    /// The same for a property that is never negative.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn size(self, length: Length, basis: impl Into<Maybe>) -> Option<f32> {
        self.at_least(0.0, length, basis.into())
    }

    /// A gap in pixels. Its percentages count as zero if the `basis` is unknown.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn gap(self, length: Length, basis: Option<f32>) -> f32 {
        self.size(length, Some(basis.unwrap_or(0.0))).unwrap_or(0.0)
    }

    /// Only a `calc()` can come to less than `floor`: the builders bring other lengths into range.
    #[cfg(feature = "calc")]
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn at_least(self, floor: f32, length: Length, basis: Maybe) -> Option<f32> {
        if length.is_px() {
            Some(length.as_px())
        } else if length.is_keyword() {
            None
        } else if length.handle().is_some() {
            Some(self.calculate(floor, length, basis.get()?))
        } else {
            Some(length.resolve_percentage(basis.get()?))
        }
    }

    #[cfg(not(feature = "calc"))]
    #[inline(always)]
    pub(crate) fn at_least(self, _: f32, length: Length, basis: Maybe) -> Option<f32> {
        length.resolve_plain(basis.get())
    }

    #[cfg(feature = "calc")]
    #[cold]
    fn calculate(self, floor: f32, length: Length, basis: f32) -> f32 {
        let pixels = self.0.calc(length).map_or(0.0, |calc| calc.resolve(basis));
        crate::geometry::max(pixels, floor) + 0.0
    }
}
