//! The min- and max-content widths of a container.

use super::Pass;
use super::container::Container;
use super::flow::{COLUMN, MainAxis, ROW, main_axis};
use super::offer::{Intrinsic, Offer};
use super::plain::Span;
use crate::arena::{Flags, HeightBound, NodeId};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::max;

impl Pass<'_> {
    pub(super) fn container_width(
        &mut self,
        id: NodeId,
        bound: HeightBound,
        which: Intrinsic,
    ) -> f32 {
        let node = &self.arena[id];
        let offer = Offer { intrinsic: which, ..Offer::of(None, bound.definite_height()) };
        match main_axis(node) {
            Horizontal => self.row_width(&Container::new(ROW, id, node, offer, bound), which),
            Vertical if which == Intrinsic::Max && node.has(Flags::WRAPPING_COLUMN) => {
                self.width_of_all_columns(&Container::new(COLUMN, id, node, offer, bound))
            }
            Vertical => self.widest_item(&Container::new(COLUMN, id, node, offer, bound), which),
        }
    }

    fn row_width(&mut self, row: &Container<impl MainAxis>, which: Intrinsic) -> f32 {
        if row.wraps() && which == Intrinsic::Min {
            return self.widest_item(row, which);
        }
        let (mut width, mut gap) = (0.0, 0.0);
        let mut may_fall_short = false;
        let mut items = row.items;
        while let Some((id, node)) = items.next(self.arena) {
            // Otherwise the hypothetical size is what the item wants anyway.
            let has_basis = node.style.flex_basis.is_px() || node.has(Flags::CONTENT_LIMITS);
            let (mut contribution, margins) = self.contribution(row, id, which);
            if has_basis {
                contribution = self.reachable_width(row, id, contribution);
            }
            may_fall_short |= has_basis || margins < 0.0;
            width += gap + (contribution + margins);
            gap = row.main_gap;
        }
        // One long line can add up to less than its widest item would need alone.
        if row.wraps() && may_fall_short {
            width = max(width, self.widest_item(row, Intrinsic::Min));
        }
        max(width, 0.0)
    }

    /// The width that an item wants while its container's is being found, and that of its margins.
    #[cfg_attr(for_speed, inline(always))]
    fn contribution(
        &mut self,
        container: &Container<impl MainAxis>,
        id: NodeId,
        which: Intrinsic,
    ) -> (f32, f32) {
        let node = &mut self.arena[id];
        if node.is_plain() {
            let margins = node.flex.margins.width;
            return (self.plain_width(id, Span::UNKNOWN, which), margins);
        }
        node.resolve_percent_edges(0.0);
        let (offer, margins) = (container.offer_to(node, None), node.flex.margins.width);
        (self.width(id, &Offer { intrinsic: which, ..offer }), margins)
    }

    /// An item adds the width that it `wants` only if it could flex from its basis towards that.
    #[inline(never)]
    fn reachable_width(&mut self, row: &Container<impl MainAxis>, id: NodeId, wants: f32) -> f32 {
        let node = &self.arena[id];
        let base = node.definite_basis(Horizontal, &row.offer).unwrap_or(wants);
        let is_stuck = (base > wants && node.style.flex_shrink == 0.0)
            || (base < wants && node.style.flex_grow == 0.0);
        if !is_stuck {
            return wants;
        }
        self.find_basis(row, id).main_size(Horizontal)
    }

    fn widest_item(&mut self, container: &Container<impl MainAxis>, which: Intrinsic) -> f32 {
        let mut width = 0.0;
        let mut items = container.items;
        while let Some((id, _)) = items.next(self.arena) {
            let (contribution, margins) = self.contribution(container, id, which);
            width = max(width, contribution + margins);
        }
        width
    }

    /// Breaks a wrapping column into lines with each item at its widest, and adds them up.
    #[inline(never)]
    fn width_of_all_columns(&mut self, column: &Container<impl MainAxis>) -> f32 {
        let mut width = -column.cross_gap;
        let mut items = column.items;
        while let Some(line) = self.next_line(column, &mut items) {
            width += column.cross_gap + self.line_cross_size(column, line.items, line.len);
        }
        max(width, 0.0)
    }
}
