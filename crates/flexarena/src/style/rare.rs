//! The properties that few styles have, and that each belong to a Cargo feature.
//!
//! Their builders set a bit among the keywords, so that comparing other styles can skip them. The
//! rest of the engine reads them through functions that exist with any set of features.

#[cfg(feature = "image")]
use super::NaturalSize;
#[cfg(feature = "yoga")]
use super::packed::Field;
#[cfg(has_rare_keywords)]
use super::packed::RareKeywords;
use super::{Align, Overflow, Safety, Style};
#[cfg(feature = "grid")]
use super::{GridLine, GridTemplateId};
use crate::geometry::Size;

#[cfg(feature = "yoga")]
const YOGA_SWITCHES: u64 = Field::mask_of(&[
    Field::YOGA_REFERENCE_BASELINE,
    Field::YOGA_STRETCH_FLEX_BASIS,
    Field::YOGA_ABSOLUTE_IGNORES_PADDING,
    Field::YOGA_ABSOLUTE_INNER_PERCENT,
]);

/// The `z-index` of a style that has none.
pub(super) const AUTO: i32 = i32::MIN;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Rare {
    #[cfg(has_rare_keywords)]
    pub(super) keywords: RareKeywords,
    #[cfg(feature = "image")]
    pub(super) natural_size: NaturalSize,
    #[cfg(feature = "scrollbar")]
    pub(super) scrollbar_width: f32,
    #[cfg(feature = "grid")]
    pub(super) grid_template: GridTemplateId,
    /// The start and the end, of the columns and of the rows.
    #[cfg(feature = "grid")]
    pub(super) grid_lines: [[GridLine; 2]; 2],
    #[cfg(feature = "order")]
    pub(super) order: i32,
    #[cfg(feature = "layers")]
    pub(super) z_index: i32,
}

impl Rare {
    pub(super) const INITIAL: Self = Self {
        #[cfg(has_rare_keywords)]
        keywords: RareKeywords::INITIAL,
        #[cfg(feature = "image")]
        natural_size: NaturalSize::NONE,
        #[cfg(feature = "scrollbar")]
        scrollbar_width: 0.0,
        #[cfg(feature = "grid")]
        grid_template: GridTemplateId::NONE,
        #[cfg(feature = "grid")]
        grid_lines: [[GridLine::AUTO; 2]; 2],
        #[cfg(feature = "order")]
        order: 0,
        #[cfg(feature = "layers")]
        z_index: AUTO,
    };

    /// A hash of the properties that siblings tend to differ in. It is zero for the initial values.
    pub(super) fn digest(&self) -> u64 {
        let digest = 0_u64;
        #[cfg(has_rare_keywords)]
        let digest = digest ^ u64::from(self.keywords.0 ^ RareKeywords::INITIAL.0) << 16;
        #[cfg(feature = "image")]
        let digest = digest ^ self.natural_size.bits();
        #[cfg(feature = "grid")]
        let digest = (self.grid_lines.as_flattened().iter().map(|line| line.bits()))
            .fold(digest ^ u64::from(self.grid_template.bits()), |sum, it| {
                sum.rotate_left(13) ^ u64::from(it)
            });
        #[cfg(feature = "order")]
        let digest = digest.rotate_left(13) ^ u64::from(self.order as u32);
        #[cfg(feature = "layers")]
        let digest = digest.rotate_left(13) ^ u64::from((self.z_index ^ AUTO) as u32);
        digest
    }
}

impl Style {
    /// Whether the rare properties of the two lay children out differently.
    #[inline]
    pub(super) fn differs_for_children(&self, other: &Self) -> bool {
        let of_children = |parent| Self::new().justify_self_in(Some(parent));
        #[cfg(feature = "grid")]
        if self.differs_as_grid(other) {
            return true;
        }
        #[cfg(feature = "yoga")]
        if u64::from(self.rare.keywords.0 ^ other.rare.keywords.0) & YOGA_SWITCHES != 0 {
            return true;
        }
        of_children(self) != of_children(other)
    }

    #[inline]
    pub(crate) fn is_grid(&self) -> bool {
        #[cfg(feature = "grid")]
        return self.get_display() == super::Display::Grid;
        #[cfg(not(feature = "grid"))]
        false
    }

    #[inline]
    pub(crate) fn names_grid_lines(&self) -> bool {
        #[cfg(feature = "grid")]
        return self.rare.grid_lines != Rare::INITIAL.grid_lines;
        #[cfg(not(feature = "grid"))]
        false
    }

    /// Whether the columns, and whether the rows, have an `auto-fill` or `auto-fit` repetition.
    #[inline]
    pub(crate) fn has_auto_repeat(&self) -> [bool; 2] {
        #[cfg(feature = "grid")]
        return self.rare.grid_template.has_auto_repeat();
        #[cfg(not(feature = "grid"))]
        [false; 2]
    }

    #[inline]
    pub(crate) fn order_or_zero(&self) -> i32 {
        #[cfg(feature = "order")]
        return self.rare.order;
        #[cfg(not(feature = "order"))]
        0
    }

    /// Whether the box is an image, which CSS calls a replaced element.
    #[inline]
    pub(crate) fn is_image(&self) -> bool {
        #[cfg(feature = "image")]
        return self.rare.natural_size != NaturalSize::NONE;
        #[cfg(not(feature = "image"))]
        false
    }

    /// The size of an image, if it has one.
    #[inline]
    pub(crate) fn image_size(&self) -> Option<Size> {
        #[cfg(feature = "image")]
        return self.rare.natural_size.size();
        #[cfg(not(feature = "image"))]
        None
    }

    /// The `aspect-ratio`, or else the ratio of an image. It is zero for none.
    #[inline]
    pub(crate) fn ratio(&self) -> f32 {
        #[cfg(feature = "image")]
        if self.is_ratio_auto() {
            return self.rare.natural_size.ratio().unwrap_or(self.aspect_ratio);
        }
        self.aspect_ratio
    }

    /// Whether `aspect-ratio` has `auto`, so that an image's natural ratio comes first and the
    /// ratio is of the content box.
    #[inline]
    pub(crate) fn is_ratio_auto(&self) -> bool {
        #[cfg(feature = "image")]
        return self.aspect_ratio == 0.0 || self.get_aspect_ratio_auto();
        #[cfg(not(feature = "image"))]
        false
    }

    /// The `justify-self`, or if that is `auto` the `justify-items` of any `parent`.
    #[inline]
    pub(crate) fn justify_self_in(&self, parent: Option<&Self>) -> (Align, Safety) {
        #[cfg(has_justify_self)]
        return match (self.get_justify_self(), parent) {
            (Align::Auto, Some(it)) => (it.get_justify_items(), it.get_justify_items_safety()),
            (own, _) => (own, self.get_justify_self_safety()),
        };
        #[cfg(not(has_justify_self))]
        (parent.map_or(Align::Auto, |_| Align::Normal), Safety::Normal)
    }

    /// The width of the vertical scrollbar, and the height of the horizontal one.
    #[inline]
    pub(crate) fn scrollbars(&self) -> Size {
        #[cfg(feature = "scrollbar")]
        let thickness = self.rare.scrollbar_width;
        #[cfg(not(feature = "scrollbar"))]
        let thickness = 0.0;
        let [x, y] =
            self.overflows().map(|it| if it == Overflow::Scroll { thickness } else { 0.0 });
        Size::new(y, x)
    }
}

#[cfg(feature = "grid")]
impl Style {
    /// The start and the end, of the columns and of the rows.
    #[inline]
    pub(crate) fn grid_lines(&self) -> &[[GridLine; 2]; 2] {
        &self.rare.grid_lines
    }

    pub(crate) fn grid_lines_mut(&mut self) -> &mut [GridLine] {
        self.rare.grid_lines.as_flattened_mut()
    }

    fn differs_as_grid(&self, other: &Self) -> bool {
        let of_grid = |it: &Self| (it.rare.grid_template, it.get_grid_auto_flow());
        // If the width is indefinite, its limits decide how often the columns repeat.
        let of_width = |it: &Self| {
            (
                it.min_size[0],
                it.max_size[0],
                it.get_box_sizing(),
                it.padding,
                it.border,
                it.scrollbars(),
            )
        };
        of_grid(self) != of_grid(other)
            || (self.has_auto_repeat()[0] && of_width(self) != of_width(other))
    }
}
