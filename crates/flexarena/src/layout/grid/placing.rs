//! Keeping the final lines of a grid, and placing its items among them.

use core::ops::Range;

use super::container::{Grid, GridTree};
use super::table::GridRecord;
use crate::bounds::plus;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Maybe, Rect, Size};
use crate::layout::boundary::{ContentSpace, Placement};

impl Grid<'_> {
    pub(super) fn has_lines(
        &self,
        tree: &impl GridTree,
        content_box: Rect,
        space: ContentSpace,
    ) -> bool {
        let lines = &tree.record(self.key).lines;
        lines.are_current
            && (lines.content_box, lines.content_space, lines.is_rtl)
                == (content_box, Some(space), self.node.is_rtl())
    }

    pub(super) fn keep_lines(
        &self,
        tree: &mut impl GridTree,
        content_box: Rect,
        space: ContentSpace,
    ) {
        let GridRecord { items, axes, repeats, lines, .. } = tree.record_mut(self.key);
        items.iter_mut().for_each(|item| item.placed = item.sets);
        [Horizontal, Vertical].into_iter().for_each(|axis| lines.keep(axis, &axes[axis]));
        (lines.content_box, lines.content_space, lines.is_rtl) =
            (content_box, Some(space), self.node.is_rtl());
        (lines.repeats, lines.are_current) = (repeats.unwrap_or_default(), true);
    }

    /// Places the items with these `indices`.
    #[inline(never)]
    pub(super) fn place_in_areas<T: GridTree>(
        &self,
        tree: &mut T,
        indices: Range<usize>,
        target: &mut T::Target,
    ) {
        for index in indices {
            let GridRecord { items, lines, .. } = tree.record(self.key);
            let item = &items[index];
            let span = |axis| {
                let (start, size) = lines.span(axis, item.placed[axis]);
                (lines.near_edge(axis, start, size), size)
            };
            let ((left, width), (top, height)) = (span(Horizontal), span(Vertical));
            let shims = [item.contributions[0].shim, item.contributions[1].shim];
            let model = &self.model(tree, item.slot, Maybe::some(width));
            let in_area = self.place(tree, model, Size::new(width, height), shims);
            tree.place(
                target,
                model,
                &Placement { position: plus([left, top], in_area.position), ..in_area },
            );
        }
    }
}
