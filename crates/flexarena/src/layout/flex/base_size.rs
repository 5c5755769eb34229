//! Each item's flex base size and hypothetical main size.
//!
//! <https://www.w3.org/TR/css-flexbox-1/#algo-main-item>

use super::container::FlexContainer;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::Limits;
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::IntrinsicSize::{MaxContent, MinContent};
use crate::layout::boundary::{BoxModel, ContentSpace, Item, LayoutTree};
use crate::layout::sizing::ConstraintSpace;
use crate::storage::Traits;
use crate::style::Length;

impl<A: MainAxis> FlexContainer<'_, A> {
    /// Fills in the items, and returns the traits that any of them has.
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn determine_base_sizes(
        &self,
        tree: &mut impl LayoutTree,
        items: &mut [Item],
    ) -> Traits {
        let (main, mut traits) = (self.axis.main(), Traits::empty());
        for item in items {
            let model = &self.model(item);
            let space = &self.space_for(model, None);
            let definite = model.resolve_size(main, self.flex_basis(model), space);
            let base_size = match definite {
                Some(size) => size,
                None => self.content_size(tree, model, space),
            };
            let mut limits = self.main_limits(tree, model, space);
            // Any other base size reaches the automatic minimum, which then only shrinking needs.
            let may_fall_short = (definite.is_some() && !model.style.flex_basis.is_auto())
                || model.has(Traits::RATIO | Traits::INTRINSIC_LIMITS);
            if may_fall_short && self.needs_automatic_minimum(model) {
                limits.min = self.automatic_minimum(tree, model, limits.max);
            }
            (item.flex_base_size, item.main_size) = (base_size, limits.clamp(base_size));
            (item.limits, item.margins) = (limits, model.margins(main));
            item.weight = model.style.flex_grow;
            traits |= model.traits;
        }
        traits
    }

    /// The used `flex-basis`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn flex_basis(&self, item: &BoxModel<'_>) -> Length {
        let basis = item.style.flex_basis;
        if basis.is_auto() { item.style.size[self.axis.main()] } else { basis }
    }

    /// The base size of an item whose basis is not a definite length.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn content_size(
        &self,
        tree: &mut impl LayoutTree,
        item: &BoxModel<'_>,
        space: &ConstraintSpace,
    ) -> f32 {
        if item.has(Traits::IMAGE) {
            return item.replaced_intrinsic_size(self.axis.main(), space);
        }
        if !self.axis.is_row() {
            let (width, content_space) = measuring_box(tree, item, space);
            return item.intrinsic_height(tree, width, content_space);
        }
        match self.flex_basis(item) {
            keyword @ (Length::MIN_CONTENT | Length::FIT_CONTENT) => {
                width_by_keyword(tree, item, space, keyword)
            }
            _ => item.intrinsic_width(tree, space, MaxContent),
        }
    }

    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn content_size_again(
        &self,
        tree: &mut impl LayoutTree,
        item: &BoxModel<'_>,
        space: &ConstraintSpace,
    ) -> f32 {
        self.content_size(tree, item, space)
    }

    #[cfg_attr(for_speed, inline(always))]
    fn main_limits(
        &self,
        tree: &mut impl LayoutTree,
        item: &BoxModel<'_>,
        space: &ConstraintSpace,
    ) -> Limits {
        match self.axis.main() {
            // Without an available width, `fit-content` is as loose a limit as it can be.
            Horizontal => item.width_limits(tree, space, [MinContent, MaxContent]),
            Vertical => {
                item.limits(Vertical, space, |_, _| self.content_size_again(tree, item, space))
            }
        }
    }
}

#[cold]
fn width_by_keyword(
    tree: &mut impl LayoutTree,
    item: &BoxModel<'_>,
    space: &ConstraintSpace,
    keyword: Length,
) -> f32 {
    item.keyword_width(tree, &ConstraintSpace { intrinsic: MaxContent, ..*space }, keyword)
}

/// The width of a column's item, and the space in which its content's height is measured.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn measuring_box(
    tree: &mut impl LayoutTree,
    item: &BoxModel<'_>,
    space: &ConstraintSpace,
) -> (f32, ContentSpace) {
    let measuring = space.with_indefinite_height();
    // While a column's own width is being found, each item has the width that it contributes.
    let width = item.width(tree, &if space.has_containing_width() { measuring } else { *space });
    if !item.has(Traits::FILLS_OWN_LIMITS) {
        return (width, ContentSpace::INDEFINITE);
    }
    (width, item.content_space(&measuring, item.known_height(&measuring, Some(width))))
}
