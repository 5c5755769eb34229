//! Keeping the final lines of a grid, and laying its items out in their grid areas.

use core::ops::Range;

use super::container::{Grid, GridTree};
use super::table::GridRecord;
use crate::bounds::plus;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Rect, Size, max};
use crate::layout::boundary::{ContentBox, Placement, with_model};

impl Grid<'_> {
    /// Whether the lines of the last layout still hold for a content box.
    pub(super) fn has_current_lines(
        &self,
        tree: &impl GridTree,
        &ContentBox { rect, space }: &ContentBox,
    ) -> bool {
        let record @ GridRecord { lines, .. } = tree.record(self.key);
        let is_in_place = lines.are_current
            && lines.is_rtl == self.node.is_rtl()
            && lines.content_box == Rect { height: lines.content_box.height, ..rect };
        match record.independent_rows {
            Some(_) => {
                is_in_place && self.height_of_kept_rows(record, space, rect.height).is_some()
            }
            // Measuring the grid since then may have overwritten the baseline shims.
            None if record.has_baselines != [false; 2] => false,
            None => is_in_place && (lines.content_box, lines.content_space) == (rect, Some(space)),
        }
    }

    /// Keeps the tracks as they were just sized, so that measuring the grid later does not disturb
    /// them.
    pub(super) fn keep_lines(&self, tree: &mut impl GridTree, content_box: &ContentBox) {
        let GridRecord { items, axes, auto_repetitions, lines, .. } = tree.record_mut(self.key);
        items.iter_mut().for_each(|item| item.final_sets = item.sets);
        [Horizontal, Vertical].into_iter().for_each(|axis| lines.keep(axis, &axes[axis], 0));
        (lines.auto_repetitions, lines.are_current) = (auto_repetitions.unwrap_or_default(), true);
        tree.record_mut(self.key).independent_rows = self.find_independent_rows(tree, content_box);
    }

    /// Notes which content box the lines are for.
    pub(super) fn keep_content_box(&self, tree: &mut impl GridTree, content_box: &ContentBox) {
        let lines = &mut tree.record_mut(self.key).lines;
        (lines.content_box, lines.content_space, lines.is_rtl) =
            (content_box.rect, Some(content_box.space), self.node.is_rtl());
    }

    /// Sizes, aligns and places the items with these `indices`.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#layout-algorithm>
    #[inline(never)]
    pub(super) fn lay_out_items<T: GridTree>(
        &self,
        tree: &mut T,
        indices: Range<usize>,
        target: &mut T::Target,
    ) {
        for index in indices {
            let GridRecord { items, lines, .. } = tree.record(self.key);
            let item = &items[index];
            let area_on = |axis| {
                let (offset, size) = lines.offset_and_size(axis, item.final_sets[axis]);
                (lines.physical_offset(axis, offset, size), size)
            };
            let ((left, width), (top, height)) = (area_on(Horizontal), area_on(Vertical));
            let shims = [item.contributions[0].shim, item.contributions[1].shim];
            with_model!(self.styles, tree.item(item.slot), max(width, 0.0), |model| {
                let in_area = self.size_and_align(tree, model, Size::new(width, height), shims);
                tree.record_mut(self.key).items[index].top_in_area =
                    in_area.position[Vertical] as f32;
                tree.place(
                    target,
                    model,
                    &Placement { position: plus([left, top], in_area.position), ..in_area },
                );
            });
        }
    }
}
