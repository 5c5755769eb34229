//! Keeping the final lines of a grid, and placing its items among them.

use super::container::Container;
use crate::arena::grids::GridRecord;
use crate::arena::{HeightBound, Marks};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Rect, Size};
use crate::layout::mode::Parent;
use crate::layout::pass::{Pass, Visit};
use crate::layout::sizing::Extent;

impl<'a> Container<'a> {
    pub(super) fn has_lines(
        &self,
        pass: &Pass<'_>,
        grid: Parent<'_>,
        content_box: Rect,
        bound: HeightBound,
    ) -> bool {
        let lines = &pass.grids[self.key].lines;
        pass.nodes[grid.slot].marks.contains(Marks::KEEPS_ITEMS)
            && lines.are_current
            && (lines.content_box, lines.bound, lines.is_rtl) == (content_box, bound, grid.is_rtl())
    }

    /// The grid with its final lines in a `content_box`.
    pub(super) fn with_lines(
        pass: &mut Pass<'_>,
        grid: Parent<'a>,
        content_box: Rect,
        bound: HeightBound,
    ) -> Self {
        let container = Self::of(pass, grid, bound);
        // A question since may have changed the shims of items that share a baseline.
        if container.has_lines(pass, grid, content_box, bound)
            && pass.grids[container.key].has_baselines == [false; 2]
        {
            return container;
        }
        Self::new(pass, grid, Some(content_box.width), bound);
        container.size_all(pass, content_box.size());
        container.settle_baselines(pass);
        pass.nodes[grid.slot].note_arranged_at(content_box.width);
        let GridRecord { items, axes, repeats, lines, .. } = &mut pass.grids[container.key];
        items.iter_mut().for_each(|item| item.placed = item.sets);
        [Horizontal, Vertical].into_iter().for_each(|axis| lines.keep(axis, &axes[axis]));
        (lines.content_box, lines.bound, lines.is_rtl) = (content_box, bound, grid.is_rtl());
        (lines.repeats, lines.are_current) = (repeats.unwrap_or_default(), true);
        container
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn place_in_area(&self, pass: &mut Pass<'_>, visit: &mut Visit, index: usize) {
        let GridRecord { items, lines, .. } = &pass.grids[self.key];
        let item = &items[index];
        let [(left, width), (top, height)] = [Horizontal, Vertical].map(|axis| {
            let (start, size) = lines.span(axis, item.placed[axis]);
            (lines.near_edge(axis, start, size), size)
        });
        let shims = [item.asks[Horizontal].shim, item.asks[Vertical].shim];
        let model = &Self::model(pass, item.slot, [width, height].map(Extent::known));
        let mut placement = self.place(pass, model, Size::new(width, height), shims);
        placement.position = [left + placement.position[0], top + placement.position[1]];
        pass.place(visit, model, &placement);
    }
}
