//! Each item's flex base size and hypothetical main size.
//!
//! <https://www.w3.org/TR/css-flexbox-1/#algo-main-item>

use super::available_space::SizingFlags;
use super::constraint_space::limits;
use super::container::YogaContainer;
use super::lines::FlexLine;
use super::tree::YogaTree;
use crate::geometry::{Axis, max};
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{BoxModel, Item, with_tolerance};
use crate::storage::Traits;
use crate::style::Align;

impl<A: MainAxis> YogaContainer<'_, A> {
    /// Fills in the items, and returns their sums as if they were on one line.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn determine_base_sizes(
        &mut self,
        tree: &mut impl YogaTree,
        items: &mut [Item],
    ) -> FlexLine {
        let mut all_items = FlexLine::EMPTY;
        let is_exact = self.available.is_exact(self.axis.main());
        let mut has_flexible = false;
        for index in 0..items.len() {
            let node = &self.model(&items[index]);
            self.depend_on_percentages(node);
            let mut limits = limits(node, self.axis.main(), &self.available);
            let (grows, shrinks) = (node.style.flex_grow > 0.0, node.style.flex_shrink > 0.0);
            let is_only_flexible =
                grows && shrinks && !has_flexible && self.are_inflexible(&items[index + 1..]);
            has_flexible |= grows || shrinks;

            let basis = if is_only_flexible && (is_exact || self.remembers_zero_basis(node)) {
                // In an exactly sized container, the only flexible item has a basis of zero.
                // In two passes, not even the item's padding and border count.
                let frames = node.frames(self.axis.main());
                if is_exact && !tree.flexes_in_rounds() && limits.min == frames {
                    limits.min = 0.0;
                }
                self.has_zero_basis = true;
                0.0
            } else {
                match self.definite_basis(node) {
                    Some(basis) if is_exact && node.style.flex_basis.is_percent() => {
                        self.remembered_basis(tree, node).unwrap_or(basis)
                    }
                    Some(basis) => basis,
                    None => self.content_basis(tree, node),
                }
            };
            let item = &mut items[index];
            (item.flex_base_size, item.main_size) = (basis, limits.clamp(basis));
            (item.limits, item.margins) = (limits, node.margins(self.axis.main()));
            self.has_baselines |= self.axis.is_row() && self.align(node) == Align::Baseline;
            self.has_auto_margins |= node.has_auto_margin(self.axis.main());
            all_items.push(item, node.style, self.gap[self.axis.main()]);
        }
        if self.has_percent_limits {
            all_items = self.clamp_bases_by_owner_size(tree, items);
        }
        if self.wraps {
            self.must_wrap =
                all_items.base_size() > with_tolerance(self.available.size[self.axis.main()]);
            self.validity.depend_on_fit(
                self.axis.main(),
                max(all_items.base_size(), all_items.main_size()),
                &self.available,
            );
        }
        all_items
    }

    /// Notes an item's percentages, which make the container's answer valid only for this available
    /// size.
    #[cfg_attr(for_speed, inline(always))]
    fn depend_on_percentages(&mut self, node: &BoxModel<'_>) {
        if self.available.flags.contains(SizingFlags::EXACT) {
            self.has_percent_limits |= has_percent_limit(node, self.axis.main());
            return;
        }
        if node.has(Traits::PERCENT_EDGES) {
            self.validity.require_same(Axis::Horizontal, &self.available);
        }
        let style = node.style;
        for axis in [self.axis.main(), self.axis.cross()] {
            let has_percent_limit = has_percent_limit(node, axis);
            self.has_percent_limits |= has_percent_limit && axis == self.axis.main();
            if has_percent_limit
                || style.size[axis].is_percent()
                || (axis == self.axis.main() && style.flex_basis.is_percent())
            {
                self.validity.require_same(axis, &self.available);
            }
        }
    }

    fn are_inflexible(&self, items: &[Item]) -> bool {
        let flexes = Traits::GROWS | Traits::SHRINKS;
        items.iter().all(|item| !self.styles[item.node().style].traits.intersects(flexes))
    }

    /// The flex base size from the item's content. Unlike in CSS, it is measured in the available
    /// space and not at max-content.
    #[cfg_attr(for_speed, inline(always))]
    fn content_basis(&mut self, tree: &mut impl YogaTree, node: &BoxModel<'_>) -> f32 {
        let mut available = self.available;
        if self.ignores_basis(node) {
            available.set_undefined(self.axis.main());
        }
        let space = self.space_for_basis(node, &available);
        self.item_size(tree, node, self.axis.main(), &space)
    }
}

fn has_percent_limit(node: &BoxModel<'_>, axis: Axis) -> bool {
    node.has(Traits::LIMITS)
        && (node.style.min_size[axis].is_percent() || node.style.max_size[axis].is_percent())
}
