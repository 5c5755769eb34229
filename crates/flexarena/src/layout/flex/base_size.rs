//! Each item's flex base size and hypothetical main size.
//!
//! <https://www.w3.org/TR/css-flexbox-1/#algo-main-item>

use super::container::FlexContainer;
use super::repeats::{count_repeats, is_repeated};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::Limits;
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::IntrinsicSize::{MaxContent, MinContent};
use crate::layout::boundary::{BoxModel, ContentSpace, Item, LayoutBox, LayoutTree, with_model};
use crate::layout::sizing::ConstraintSpace;
use crate::storage::Traits;
use crate::style::Length;

impl<A: MainAxis> FlexContainer<'_, A> {
    /// Fills in the items, and returns the traits that any of them has.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn determine_base_sizes(
        &self,
        tree: &mut impl LayoutTree,
        items: &mut [Item],
    ) -> Traits {
        let (mut traits, mut rest) = (Traits::empty(), items.iter_mut());
        while let Some(item) = rest.next() {
            with_model!(self, item, |model| {
                self.determine_base_size(tree, item, model);
                traits |= model.traits;
                if is_repeated(item, model, rest.as_slice()) {
                    let count = count_repeats(item, rest.as_slice());
                    rest.by_ref().take(count).for_each(|repeat| repeat.take_sizes_of(item));
                }
            });
        }
        traits
    }

    #[cfg_attr(for_speed, inline(always))]
    fn determine_base_size(
        &self,
        tree: &mut impl LayoutTree,
        item: &mut Item,
        model: &BoxModel<'_>,
    ) {
        let (main, space) = (self.axis.main(), &self.space_for(model, None));
        (item.margins, item.weight) = (model.margins(main), model.style.flex_grow);
        let definite = model.resolve_size(main, self.flex_basis(model), space);
        item.limits = self.main_limits(tree, model, space);
        item.flex_base_size = match definite {
            Some(size) => size,
            None => self.content_size(tree, model, space),
        };
        // Any other base size reaches the automatic minimum, which then only shrinking needs.
        let may_fall_short = (definite.is_some() && !model.style.flex_basis.is_auto())
            || model.has(Traits::INTRINSIC_LIMITS)
            || (model.has(Traits::RATIO) && !model.is_sized_by_ratio_alone());
        if may_fall_short && self.needs_automatic_minimum(model) {
            item.limits.min = self.automatic_minimum(tree, item);
        }
        item.main_size = item.limits.clamp(item.flex_base_size);
    }

    /// The used `flex-basis`.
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
                self.width_by_keyword(tree, item.node, keyword)
            }
            _ => item.intrinsic_width(tree, space, MaxContent),
        }
    }

    fn main_limits(
        &self,
        tree: &mut impl LayoutTree,
        item: &BoxModel<'_>,
        space: &ConstraintSpace,
    ) -> Limits {
        match self.axis.main() {
            // Without an available width, `fit-content` is as loose a limit as it can be.
            Horizontal => item.width_limits(tree, space, [MinContent, MaxContent]),
            Vertical if item.has(Traits::INTRINSIC_LIMITS) => {
                self.intrinsic_height_limits(tree, *item, space)
            }
            Vertical => item.extrinsic_limits(Vertical, space),
        }
    }

    #[cold]
    fn intrinsic_height_limits(
        &self,
        tree: &mut impl LayoutTree,
        item: BoxModel<'_>,
        space: &ConstraintSpace,
    ) -> Limits {
        item.limits(Vertical, space, &mut |_, _| self.content_size(tree, &item, space))
    }

    #[cold]
    fn width_by_keyword(
        &self,
        tree: &mut impl LayoutTree,
        node: LayoutBox,
        keyword: Length,
    ) -> f32 {
        let item = &BoxModel::new(self.styles, node, self.containing_width());
        let space = ConstraintSpace { intrinsic: MaxContent, ..self.space_for(item, None) };
        item.keyword_width(tree, &space, keyword)
    }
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
