//! Each item's flex basis.

use super::available::Modes;
use super::constraint_space::{limits, resolve, styled_size};
use super::container::{YogaContainer, is_about};
use super::lines::FlexLine;
use super::tree::YogaTree;
use crate::geometry::{Axis, max};
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{BoxModel, Item, with_tolerance};
use crate::storage::Traits;
use crate::style::{Align, non_negative};

impl<A: MainAxis> YogaContainer<'_, A> {
    /// Fills in the items, and returns them as one line. If the container is being laid out, it has its
    /// `placed_size` on the main axis.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn determine_base_sizes(
        &mut self,
        tree: &mut impl YogaTree,
        items: &mut [Item],
        placed_size: Option<f32>,
    ) -> FlexLine {
        let mut all = FlexLine::EMPTY;
        let mut has_flexed = !self.space.is_exact(self.axis.main());
        for index in 0..items.len() {
            let node = &self.model(&items[index]);
            self.admit(node);
            let mut limits = limits(node, self.axis.main(), &self.space);
            let (grows, shrinks) = (node.style.flex_grow > 0.0, node.style.flex_shrink > 0.0);
            let styled = self.styled_basis(node);

            let basis =
                if grows && shrinks && !has_flexed && self.are_inflexible(&items[index + 1..]) {
                    // It has a basis of zero. In two passes not even its padding and border count.
                    if !tree.flexes_in_rounds() && limits.min == node.frames(self.axis.main()) {
                        limits.min = 0.0;
                    }
                    0.0
                } else {
                    styled.unwrap_or_else(|| self.content_basis(tree, node))
                };
            has_flexed |= grows || shrinks;
            let item = &mut items[index];
            (item.flex_base_size, item.main_size) = (basis, limits.clamp(basis));
            (item.limits, item.margins) = (limits, node.margins(self.axis.main()));
            self.has_baselines |= self.axis.is_row() && self.align(node) == Align::Baseline;
            self.has_auto_margins |= node.has_auto_margin(self.axis.main());
            all.push(item, node.style, self.gap[self.axis.main()]);
        }
        if self.wraps {
            self.overflows = all.base_size() > with_tolerance(self.space.size[self.axis.main()]);
            self.validity.depend_on_fit(
                self.axis.main(),
                max(all.base_size(), all.main_size()),
                &self.space,
            );
        }
        self.shrink_wrap(items, &mut all, placed_size);
        all
    }

    /// Any percentage in an item ties the container's answers to its space.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn admit(&mut self, node: &BoxModel<'_>) {
        if self.space.modes.contains(Modes::EXACT) {
            self.has_percent_limits |= has_percent_limit(node, self.axis.main());
            return;
        }
        if node.has(Traits::PERCENT_EDGES) {
            self.validity.pin_both(&self.space);
        }
        let style = node.style;
        for axis in [self.axis.main(), self.axis.cross()] {
            let has_percent_limit = has_percent_limit(node, axis);
            self.has_percent_limits |= has_percent_limit && axis == self.axis.main();
            if has_percent_limit
                || style.size[axis].is_percent()
                || (axis == self.axis.main() && style.flex_basis.is_percent())
            {
                self.validity.pin(axis, &self.space);
            }
        }
    }

    /// A container that fits its content takes percentages in its gap and its items' limits anew, of
    /// the size that the items came to; or of `placed_size`, if its own limits gave it another.
    #[cfg_attr(for_speed, inline(always))]
    fn shrink_wrap(&mut self, items: &mut [Item], all: &mut FlexLine, placed_size: Option<f32>) {
        if self.has_percent_limits && !self.space.is_exact(self.axis.main()) && !self.overflows {
            *all = self.limit_anew(items, all.main_size());
            if let Some(size) = placed_size.filter(|&size| !is_about(size, all.main_size())) {
                *all = self.limit_anew(items, size);
            }
        }
    }

    #[cold]
    fn limit_anew(&mut self, items: &mut [Item], main_size: f32) -> FlexLine {
        let (main, mut space) = (self.axis.main(), self.space);
        space.size[main] = non_negative(main_size);
        self.gap[main] = self.styles.lengths().gap(self.style.gap[main], space.bound(main));
        let mut all = FlexLine::EMPTY;
        for item in items {
            let model = &self.model(item);
            item.limits = limits(model, main, &space);
            item.main_size = item.limits.clamp(item.flex_base_size);
            all.push(item, model.style, self.gap[main]);
        }
        all
    }

    fn are_inflexible(&self, items: &[Item]) -> bool {
        let flexes = Traits::GROWS | Traits::SHRINKS;
        items.iter().all(|item| !self.styles[item.node().style].traits.intersects(flexes))
    }

    /// Whether an item has a `flex-basis` that lost to what it was given in undefined space.
    #[cfg_attr(for_speed, inline(always))]
    fn ignores_basis(&self, node: &BoxModel<'_>) -> bool {
        self.space.is_loose(self.axis.main()) && !node.style.flex_basis.is_keyword()
    }

    /// The basis, if the content plays no part in it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn styled_basis(&self, node: &BoxModel<'_>) -> Option<f32> {
        let (main, mut space) = (self.axis.main(), self.space);
        let basis = if self.ignores_basis(node) {
            space.undefine(main);
            None
        } else {
            resolve(node, main, node.style.flex_basis, &space)
        };
        Some(max(basis.or_else(|| styled_size(node, main, &space))?, node.frames(main)))
    }

    #[cfg_attr(for_speed, inline(always))]
    fn content_basis(&mut self, tree: &mut impl YogaTree, node: &BoxModel<'_>) -> f32 {
        let mut space = self.space;
        if self.ignores_basis(node) {
            space.undefine(self.axis.main());
        }
        let offer = self.basis_offer(node, &space);
        self.item_size(tree, node, self.axis.main(), &offer)
    }
}

#[cfg_attr(for_speed, inline(always))]
fn has_percent_limit(node: &BoxModel<'_>, axis: Axis) -> bool {
    node.has(Traits::LIMITS)
        && (node.style.min_size[axis].is_percent() || node.style.max_size[axis].is_percent())
}
