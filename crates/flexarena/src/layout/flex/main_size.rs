//! Growing and shrinking the items of a line.
//!
//! <https://www.w3.org/TR/css-flexbox-1/#resolve-flexible-lengths>

use super::container::FlexContainer;
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{Item, LayoutTree, is_same_size};
use crate::layout::flexible_lengths::FlexibleItems;
use crate::storage::Traits;

/// What a line of `length` leaves of `main_size`. Float error alone leaves nothing.
pub(super) fn free_space_beside(length: f64, main_size: f32) -> f64 {
    if is_same_size(length as f32, main_size) { 0.0 } else { f64::from(main_size) - length }
}

impl<A: MainAxis> FlexContainer<'_, A> {
    /// The main sizes of the items, with their margins and the gaps between them.
    pub(super) fn line_length(&self, items: &[Item]) -> f64 {
        let gap = f64::from(self.main_gap);
        items.iter().fold(-gap, |length, item| length + (item.outer_main_size() + gap))
    }

    /// What the items leave of `main_size`.
    pub(super) fn free_space(&self, items: &[Item], main_size: f32) -> f64 {
        free_space_beside(self.line_length(items), main_size)
    }

    /// Flexes a line to fill `main_size`. `traits` includes those of all its items.
    pub(super) fn resolve_flexible_lengths(
        &self,
        tree: &mut impl LayoutTree,
        items: &mut [Item],
        traits: Traits,
        main_size: f32,
    ) {
        if !traits.intersects(Traits::GROWS | Traits::SHRINKS) {
            return;
        }
        let free_space = self.free_space(items, main_size);
        if free_space > 0.0 && traits.contains(Traits::GROWS) {
            self.grow(items, free_space);
        } else if free_space < 0.0 && traits.contains(Traits::SHRINKS) {
            self.shrink(tree, items, free_space);
        }
    }

    #[cfg_attr(for_speed, inline(never))]
    fn grow(&self, items: &mut [Item], free_space: f64) {
        let mut growing = FlexibleItems::NONE;
        for item in items.iter_mut() {
            growing.add_growing(item, item.weight);
        }
        growing.flex(items, free_space, &|item| item.weight);
    }

    #[inline(never)]
    fn shrink(&self, tree: &mut impl LayoutTree, items: &mut [Item], free_space: f64) {
        let (shrinking, styles) = (self.shrinkable(tree, items), self.styles);
        shrinking.flex(items, free_space, &|item| styles[item.node().style].style.flex_shrink);
    }

    /// Freezes the items that cannot shrink, and gives the others their weights and minimums.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn shrinkable(
        &self,
        tree: &mut impl LayoutTree,
        items: &mut [Item],
    ) -> FlexibleItems {
        let mut shrinking = FlexibleItems::NONE;
        for item in items.iter_mut() {
            let model = &self.model(item);
            let border_padding = model.border_padding(self.axis.main());
            shrinking.add_shrinking(item, model.style.flex_shrink, border_padding);
            if !item.is_frozen && self.needs_automatic_minimum(model) {
                item.limits.min = self.automatic_minimum(tree, item);
            }
        }
        shrinking
    }
}
