//! Keeping the final lines of a grid, and placing its items among them.

use super::container::Container;
use crate::arena::grids::{GridItem, GridRecord};
use crate::arena::{HeightBound, Marks};
use crate::bounds::plus;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Rect, Size};
use crate::layout::mode::Parent;
use crate::layout::pass::{Pass, Placement, Visit};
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
        let (slot, corner, area) = (item.slot, [left, top], Size::new(width, height));
        // The shortcut: a plain item that fills its area, or else is at its start.
        if let Some(model) = &self.stretched_model(pass, slot) {
            let placement = self.place_stretched(pass, model, area);
            return pass.place(visit, model, &moved(placement, corner));
        }
        self.place_any(pass, visit, index, corner, area);
    }

    #[inline(never)]
    fn place_any(
        &self,
        pass: &mut Pass<'_>,
        visit: &mut Visit,
        index: usize,
        corner: [f64; 2],
        area: Size,
    ) {
        let GridItem { slot, asks, .. } = pass.grids[self.key].items[index];
        let model = &Self::model(pass, slot, [area.width, area.height].map(Extent::known));
        let placement = self.place(pass, model, area, asks.map(|ask| ask.shim));
        pass.place(visit, model, &moved(placement, corner));
    }
}

#[inline]
fn moved(placement: Placement, by: [f64; 2]) -> Placement {
    Placement { position: plus(by, placement.position), ..placement }
}
