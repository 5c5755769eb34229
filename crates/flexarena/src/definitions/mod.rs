//! Values that are too long for a style, which holds their handles instead.

#[cfg(has_definitions)]
mod css;
#[cfg(has_definitions)]
mod portable;
#[cfg(has_definitions)]
mod table;
#[cfg(has_definitions)]
mod value;

use core::marker::PhantomData;

#[cfg(has_definitions)]
pub use css::CssValue;
#[cfg(has_definitions)]
pub use portable::PortableStyle;
#[cfg(has_definitions)]
pub use table::Definitions;
#[cfg(has_definitions)]
pub use value::Definition;

use crate::style::Length;

/// What turns lengths into pixels. Without `calc()` it takes no room.
#[derive(Clone, Copy)]
pub(crate) struct Lengths<'a> {
    #[cfg(feature = "calc")]
    pub(crate) definitions: &'a Definitions,
    pub(crate) lifetime: PhantomData<&'a ()>,
}

impl Lengths<'_> {
    /// A length in pixels, unless it is a keyword or has a percentage of an unknown `base`.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn resolve(self, length: Length, base: Option<f32>) -> Option<f32> {
        self.at_least(-Length::LIMIT, length, base)
    }

    /// The same for a property that is never negative.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn size(self, length: Length, base: Option<f32>) -> Option<f32> {
        self.at_least(0.0, length, base)
    }

    /// A gap in pixels. Its percentages count as zero if the `base` is unknown.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn gap(self, length: Length, base: Option<f32>) -> f32 {
        self.size(length, Some(base.unwrap_or(0.0))).unwrap_or(0.0)
    }

    /// The builders have already brought other lengths into range.
    #[cfg(feature = "calc")]
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn at_least(self, least: f32, length: Length, base: Option<f32>) -> Option<f32> {
        if length.is_px() {
            Some(length.as_px())
        } else if length.is_keyword() {
            None
        } else if length.handle().is_some() {
            Some(self.calculate(least, length, base?))
        } else {
            Some(length.share_of(base?))
        }
    }

    #[cfg(not(feature = "calc"))]
    #[inline(always)]
    pub(crate) fn at_least(self, _: f32, length: Length, base: Option<f32>) -> Option<f32> {
        length.resolve_plain(base)
    }

    #[cfg(feature = "calc")]
    #[cold]
    fn calculate(self, least: f32, length: Length, base: f32) -> f32 {
        let pixels = self.definitions.calc(length).map_or(0.0, |calc| calc.resolve(base));
        crate::geometry::max(pixels, least) + 0.0
    }
}
