//! Choosing a scroll container's anchor node, and the offset that keeps that in its place.
//!
//! <https://www.w3.org/TR/css-scroll-anchoring-1/>

use super::view::View;
use crate::bounds::{Bounds, plus};
use crate::geometry::{Axis, Point, by_axis};
use crate::invalidation::{EffectFlags, Node};
use crate::node_id::Slot;
use crate::storage::Traits;

/// An offset that is cut short by no more device pixels than this has only met the rounding of its range.
const MAX_REMAINDER: f64 = 1.5;

impl View<'_> {
    /// How much further than its rounded offset a box with scroll anchoring is scrolled.
    pub(crate) fn scroll_remainder(&self, slot: Slot, node: &Node) -> [f64; 2] {
        let anchors = Some(&self.tables.effects.scroll_anchors)
            .filter(|_| node.has_effect(EffectFlags::SCROLL_ANCHORING));
        let remainder = anchors.and_then(|it| it.get(slot)).map_or([0.0; 2], |it| it.remainder);
        by_axis(|axis| if self.is_scrolled(node, axis) { remainder[axis] } else { 0.0 })
    }

    /// How far the content of a box is shown from where layout put it, in device pixels.
    pub(crate) fn scrolled_by(&self, slot: Slot) -> [f64; 2] {
        let (node, rounding) = (&self.nodes[slot], self.pixel_grid().rounding);
        let whole = by_axis(|axis| {
            if self.is_scrolled(node, axis) {
                rounding.pixels(node.scroll_offset[axis])
            } else {
                0.0
            }
        });
        plus(whole, self.scroll_remainder(slot, node))
    }

    /// The first box in a `parent` that is all within a `port`, or else the innermost of the first
    /// that is partly so.
    ///
    /// <https://www.w3.org/TR/css-scroll-anchoring-1/#anchor-node-selection>
    pub(crate) fn first_in_view(&self, parent: Slot, port: Bounds) -> Option<Slot> {
        self.entries_near(parent, self.nodes.first_entry(parent), port).find_map(|slot| {
            let (node, grid) = (&self.nodes[slot], self.pixel_grid());
            // One that has to be reported has been moved, or given other edges.
            if !node.is(Traits::IN_FLOW)
                || node.has_effect(EffectFlags::STICKY)
                || node.must_report()
            {
                return None;
            }
            let bounds = self.bounds(&node.fragment.border_box);
            let is_shown = bounds.overlaps(port.grown(-0.5));
            let is_all_shown = is_shown && bounds.intersection(port) == bounds;
            let looks_inside = !node.is(Traits::CLIPS) && !is_all_shown;
            let inner_port = port.moved(node.device_rect(grid).corner.map(|it| -it));
            looks_inside
                .then(|| self.first_in_view(slot, inner_port))
                .flatten()
                .or(is_shown.then_some(slot))
        })
    }

    /// The unrounded corner of a box in the content of a `scroller`, if it has one there.
    pub(crate) fn position_in(&self, scroller: Slot, slot: Slot) -> Option<[f64; 2]> {
        let node = Some(&self.nodes[slot]).filter(|it| it.has_box())?;
        let mut position = self.bounds(&node.fragment.border_box).corner();
        for (ancestor, node, _) in self.ancestor_boxes(slot, true) {
            if ancestor == scroller {
                return Some(position);
            }
            position = plus(position, node.device_rect(self.pixel_grid()).corner);
        }
        None
    }

    /// The offset that scrolls a box on by a `shift`, and the remainder that it leaves.
    pub(crate) fn adjusted_offset(&self, slot: Slot, shift: [f64; 2]) -> (Point, [f64; 2]) {
        let (node, grid, range) = (&self.nodes[slot], self.pixel_grid(), self.scroll_range(slot));
        let [(x, across), (y, down)] = by_axis(|axis: Axis| {
            let old = node.scroll_offset[axis];
            if !self.is_scrolled(node, axis) {
                return (old, 0.0);
            }
            let wanted = self.scrolled_by(slot)[axis] + shift[axis];
            let step = (grid.snap(wanted) - grid.rounding.pixels(old)) / f64::from(grid.scale);
            let new = ((f64::from(old) + step) as f32).max(range.min[axis]).min(range.max[axis]);
            let remainder = wanted - grid.rounding.pixels(new);
            (new, if remainder.abs() <= MAX_REMAINDER { remainder } else { 0.0 })
        });
        (Point::new(x, y), [across, down])
    }
}
