//! Giving one node its box, and listing it if that looks different.

use super::{Pass, Visit};
use crate::arena::{BoxModel, Flags, HeightBound, Node, Slot, Traits};
use crate::geometry::{Edges, Point, Rect, Size};
use crate::layout::Rules;
use crate::rounding::Spot;

/// Where a container wants an item, and what else that settles.
#[derive(Clone, Copy)]
pub(in crate::layout) struct Placement {
    /// Of the border box, from the parent's.
    pub(in crate::layout) position: [f64; 2],
    pub(in crate::layout) size: Size,
    pub(in crate::layout) bound: HeightBound,
    /// What each `auto` margin came to, on each axis.
    pub(in crate::layout) auto_margin: Point,
}

impl Placement {
    #[inline]
    pub(in crate::layout) fn of(rect: Rect, bound: HeightBound) -> Self {
        let position = [rect.x.into(), rect.y.into()];
        Self { position, size: rect.size(), bound, auto_margin: Point::ZERO }
    }
}

/// The traits with which a box needs more than its border box kept, or compared.
const UNUSUAL: Traits =
    Traits::VARYING_PADDING.union(Traits::AUTO_MARGINS).union(Traits::GUTTER).union(Traits::GRID);

impl Pass<'_> {
    /// Gives a child of the visited box its place, and settles all that is inside it.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn place(
        &mut self,
        visit: &mut Visit,
        item: &BoxModel<'_>,
        placement: &Placement,
    ) {
        let spot = self.pixel_grid.locate(placement.position, placement.size, visit.phase);
        if self.is_usual(item.flags, item.traits) {
            self.move_usual(visit, item, spot, placement.bound);
        } else {
            let Placement { bound, auto_margin, .. } = *placement;
            let arrival =
                Arrival { spot, bound, containing_width: item.containing_width, auto_margin };
            self.move_unusual(visit, item.slot, &arrival, item.flags.contains(Flags::OFFSET));
        }
    }

    /// Settles a child that its parent has not placed again. It may still move on the pixel grid,
    /// or by its own insets.
    #[inline(never)]
    pub(super) fn keep_place(&mut self, visit: &mut Visit, slot: Slot) {
        let node = &self.nodes[slot];
        let (flags, traits) = (node.flags, self.styles[node.style].traits);
        let mut spot = Spot { offset: node.spot.offset + visit.regrid, ..node.spot };
        let model = self.styles.literal_model(slot, node, Traits::empty());
        if let Some(item) = model.filter(|_| self.is_usual(flags, traits)) {
            return self.move_usual(visit, &item, spot, node.bound());
        }
        let mut auto_margin = node.aside;
        if flags.contains(Flags::SHIFTED) {
            Point { x: spot.rect.x, y: spot.rect.y } = core::mem::take(&mut auto_margin);
        }
        // With auto margins, the offset is already in its position.
        let shifts = flags.contains(Flags::OFFSET) && !traits.contains(Traits::AUTO_MARGINS);
        let (bound, containing_width) = (self.placed_bound(slot), node.containing_width);
        self.move_unusual(
            visit,
            slot,
            &Arrival { spot, bound, containing_width, auto_margin },
            shifts,
        );
    }

    /// What a box knew of its height when it was placed. A leaf keeps that only if it is a grid.
    fn placed_bound(&self, slot: Slot) -> HeightBound {
        #[cfg(feature = "grid")]
        if let Some(key) = self.grids.key(slot).filter(|_| self.nodes[slot].is_leaf()) {
            return self.grids[key].lines.bound;
        }
        self.nodes[slot].bound()
    }

    #[cfg_attr(for_speed, inline(always))]
    fn is_usual(&self, flags: Flags, traits: Traits) -> bool {
        !cfg!(for_size) && !flags.intersects(self.unusual) && !traits.intersects(UNUSUAL)
    }

    /// The shortcut for a box whose look depends on its border box alone.
    #[cfg_attr(for_speed, inline(always))]
    fn move_usual(
        &mut self,
        visit: &mut Visit,
        item: &BoxModel<'_>,
        spot: Spot,
        bound: HeightBound,
    ) {
        let (node, grid) = (&mut self.nodes[item.slot], &self.pixel_grid);
        let old = core::mem::replace(&mut node.spot, spot);
        let is_listed = node.has(Flags::REPORT | Flags::HIDDEN)
            || (old != spot
                && ((self.changed.has_unrounded && old.rect != spot.rect)
                    || grid.round_box(&old) != grid.round_box(&spot)));
        if is_listed {
            self.changed.push(item.slot);
        }
        if let Some(work) = visit.work_inside(node, item, [old, spot], bound) {
            self.settle(visit, item, old, spot.rect.size(), bound, work);
        }
    }

    #[inline(never)]
    fn move_unusual(&mut self, visit: &mut Visit, slot: Slot, arrival: &Arrival, shifts: bool) {
        let Arrival { mut spot, bound, containing_width, auto_margin } = *arrival;
        let node = &self.nodes[slot];
        let (old, traits) = (node.spot, self.styles[node.style].traits);
        let before = (!node.has(Flags::REPORT | Flags::HIDDEN)).then(|| self.look(node));
        let in_flow = spot.rect.origin();
        if shifts {
            spot.rect = spot.rect.translate(self.view().relative_offset(slot, visit.parent));
        }

        let node = &mut self.nodes[slot];
        let has_new_edges =
            traits.contains(Traits::PERCENT_EDGES) && node.containing_width != containing_width;
        if has_new_edges {
            node.flags |= Flags::ARRANGE;
        }
        let is_shifted = shifts && !traits.contains(Traits::AUTO_MARGINS);
        node.flags.set(Flags::SHIFTED, is_shifted);
        node.flags.set(Flags::ROUNDS_OUTWARDS, self.rules != Rules::Css && node.is_measured());
        node.aside = if is_shifted { in_flow } else { auto_margin };
        (node.spot, node.containing_width) = (spot, containing_width);

        let is_unrounded_change =
            self.changed.has_unrounded && (has_new_edges || old.rect != spot.rect);
        if is_unrounded_change || before.is_none_or(|before| before != self.look(&self.nodes[slot]))
        {
            self.changed.push(slot);
        }
        #[cfg(feature = "grid")]
        if traits.contains(Traits::GRID) && self.nodes[slot].is_leaf() {
            self.settle_empty(slot, bound);
        }
        if cfg!(for_size) && visit.defers {
            self.defer(slot, &old, bound);
        } else {
            self.settle_in_place(visit, slot, old, bound);
        }
    }

    /// A grid has its tracks even without children.
    #[cfg(feature = "grid")]
    #[cold]
    fn settle_empty(&mut self, slot: Slot, bound: HeightBound) {
        if self.rules == Rules::Css {
            let content_box =
                self.placed_model(slot).content_box(self.nodes[slot].spot.rect.size());
            let grid = self.parent(slot);
            crate::layout::mode::by_display!(
                grid.style,
                arrange_nothing(self, grid, content_box, bound)
            );
        }
    }

    /// Has a node arranged later, if its move from `old` concerns what is inside it.
    fn defer(&mut self, slot: Slot, old: &Spot, bound: HeightBound) {
        let (node, grid) = (&mut self.nodes[slot], &self.pixel_grid);
        let is_new_bound =
            node.children_mut().is_some_and(|it| core::mem::replace(&mut it.bound, bound) != bound);
        if is_new_bound
            || node.spot.rect.size() != old.rect.size()
            || grid.phase(&node.spot) != grid.phase(old)
            || node.lets_absolute_out()
        {
            node.flags |= Flags::ARRANGE;
        }
    }

    pub(super) fn settle_deferred(&mut self, visit: &mut Visit) {
        let mut next = self.nodes[visit.parent].first_child();
        while let Some(slot) = next {
            let node = &self.nodes[slot];
            next = self.nodes.next_in_subtree(visit.parent, slot, node.has(Flags::CONTENTS));
            if node.has(Flags::ITEM | Flags::ABSOLUTE) {
                self.settle_in_place(visit, slot, node.spot, node.bound());
            }
        }
    }

    fn look(&self, node: &Node) -> Look {
        let mut padding = Edges::ZERO;
        if self.styles[node.style].traits.intersects(Traits::VARYING_PADDING) {
            let [_, _, unrounded] = self.styles.resolve_edges(node, node.containing_width);
            padding = self.pixel_grid.padding(&node.spot, self.styles.rim(node), unrounded);
        }
        Look {
            rect: self.pixel_grid.logical(self.view().pixels(node)),
            padding,
            #[cfg(feature = "percent-border")]
            border: self.styles.border(node).map(|width| self.pixel_grid.border(width)),
            #[cfg(feature = "scrollbar")]
            scrollbars: self.styles.rounded_scrollbars(node),
        }
    }
}

/// The rounded border box, and what the style alone does not settle of the edges inside it.
#[derive(PartialEq)]
struct Look {
    rect: Rect,
    padding: Edges,
    #[cfg(feature = "percent-border")]
    border: Edges,
    #[cfg(feature = "scrollbar")]
    scrollbars: Size,
}

/// All that an unusual box keeps of its placement.
struct Arrival {
    /// Before any relative offset.
    spot: Spot,
    bound: HeightBound,
    containing_width: f32,
    auto_margin: Point,
}
