//! Keeping what is in view in its place while the content before it changes.
//!
//! <https://www.w3.org/TR/css-scroll-anchoring-1/>

use super::Tree;
use super::effects::Kind;
use crate::bounds::{Bounds, minus, plus};
use crate::effects::ScrollAnchor;
use crate::error::Error;
use crate::geometry::{Axis, Point, by_axis};
use crate::invalidation::EffectFlags;
use crate::results::View;
use crate::storage::{NodeId, Slot, Traits};

/// An offset that is cut short by no more device pixels than this has only met the rounding of its range.
const MAX_REMAINDER: f64 = 1.5;

const SCROLL_ANCHORS: Kind<ScrollAnchor> = Kind {
    table: |it| &mut it.scroll_anchors,
    flag: EffectFlags::SCROLL_ANCHORING,
    name: "boxes with scroll anchoring",
};

impl<C> Tree<C> {
    /// Whether a node has [scroll anchoring](Tree::set_scroll_anchoring). At first it has not.
    pub fn has_scroll_anchoring(&self, id: NodeId) -> Result<bool, Error> {
        Ok(self.node(id)?.has_effect(EffectFlags::SCROLL_ANCHORING))
    }

    /// Has each layout change a scroll container's offset by as much as the first box in view has moved, so that
    /// rows that are added, removed or resized before it do not move what is shown by a device pixel.
    ///
    /// As in the browser, it does nothing on an axis whose offset is zero, where new content is meant to show.
    ///
    /// ```
    /// use flexarena::{Overflow, Style, Tree, px};
    ///
    /// const ROW: Style = Style::new().height(px(20.0)).flex_shrink(0.0);
    /// let mut tree = Tree::new();
    /// let log = tree.insert(Style::column().overflow(Overflow::Scroll))?;
    /// tree.set_scroll_anchoring(log, true)?;
    /// for _ in 0..50 {
    ///     tree.insert_under(log, ROW)?;
    /// }
    /// tree.compute(log, (80.0, 100.0))?;
    /// tree.scroll_by(log, (0.0, 30.0))?;
    ///
    /// let older = tree.insert(ROW)?;
    /// tree.insert_child(log, 0, older)?;
    /// tree.compute(log, (80.0, 100.0))?;
    /// assert_eq!(tree.scroll_offset(log)?.y, 50.0);
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn set_scroll_anchoring(&mut self, id: NodeId, is_on: bool) -> Result<(), Error> {
        if self.has_scroll_anchoring(id)? == is_on {
            return Ok(());
        }
        let value = is_on.then(ScrollAnchor::default);
        self.set_effect(id.slot(), SCROLL_ANCHORS, value)
    }

    /// Chooses the boxes to keep in place, by where the last layout left them.
    pub(super) fn select_scroll_anchors(&mut self, root: Slot) {
        for index in 0..self.tables.effects.scroll_anchors.entries().len() {
            let (view, slot) = (self.view(), self.tables.effects.scroll_anchors.entries()[index].0);
            let node = &view.nodes[slot];
            let is_wanted = node.has_box()
                && by_axis(|axis| view.is_scrolled(node, axis)) != [false; 2]
                && view.nodes.root_of(slot) == root;
            let port = view.padding_box(node).moved(view.scrolled_by(slot));
            let anchor = is_wanted.then(|| view.first_in_view(slot, port)).flatten();
            let anchor = anchor.and_then(|anchor| Some((anchor, view.position_in(slot, anchor)?)));
            let remainder = view.scroll_remainder(slot, node);
            *self.tables.effects.scroll_anchors.value_mut(index) =
                ScrollAnchor { node: anchor, remainder };
        }
    }

    /// Scrolls each container after the box that was chosen for it.
    pub(super) fn follow_scroll_anchors(&mut self) {
        for index in 0..self.tables.effects.scroll_anchors.entries().len() {
            let (view, (slot, kept)) =
                (self.view(), self.tables.effects.scroll_anchors.entries()[index]);
            let shift = kept
                .node
                .and_then(|(anchor, old)| Some(minus(view.position_in(slot, anchor)?, old)));
            if let Some(shift) = shift.filter(|&shift| shift != [0.0; 2]) {
                let (offset, remainder) = view.adjusted_offset(slot, shift);
                self.tables.effects.scroll_anchors.value_mut(index).remainder = remainder;
                self.arena.nodes[slot].scroll_offset = offset;
                self.note_moved(slot);
            }
        }
    }
}

impl View<'_> {
    /// How far the content of a box is shown from where layout put it, in device pixels.
    fn scrolled_by(&self, slot: Slot) -> [f64; 2] {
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

    /// The first box in a `parent` that is all within a `port`, or else the innermost of the first that is partly so.
    ///
    /// <https://www.w3.org/TR/css-scroll-anchoring-1/#anchor-node-selection>
    fn first_in_view(&self, parent: Slot, port: Bounds) -> Option<Slot> {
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
    fn position_in(&self, scroller: Slot, slot: Slot) -> Option<[f64; 2]> {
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
    fn adjusted_offset(&self, slot: Slot, shift: [f64; 2]) -> (Point, [f64; 2]) {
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
