//! The second phase: from the root down, going on to whichever children a box or an edit concerns.

use super::{Pass, Placed};
use crate::arena::{Flags, HeightBound, Node, Slot, Styles, Traits};
use crate::geometry::{Point, Rect, max};
use crate::layout::math::with_tolerance;
use crate::layout::mode::by_display;
use crate::layout::rules::by_rules;
use crate::rounding::Spot;

/// A box whose children are being settled: what they need to know of it, and what they have shown.
pub(in crate::layout) struct Visit {
    pub(in crate::layout) parent: Slot,
    /// How far its corner is off the pixel grid.
    pub(super) phase: Point,
    /// How far that has changed since the children were placed.
    pub(super) regrid: Point,
    pub(super) is_scrolled: bool,
    /// The containing block of absolute children is not what it was, seen from the parent.
    pub(super) block_has_changed: bool,
    /// Which of `SPILLS`, `HOLDS_ABSOLUTE` and `CONTENTS` it has among its children.
    pub(super) found: Flags,
    /// How far they reach to the left, up, to the right and down, from its corner.
    reach: [f32; 4],
}

impl Visit {
    /// What stands in for the parent of a root.
    #[inline]
    pub(super) fn around(root: Slot) -> Self {
        Self::new(root, Point::ZERO, false)
    }

    #[inline]
    fn new(parent: Slot, phase: Point, is_scrolled: bool) -> Self {
        let (regrid, found, reach) = (Point::ZERO, Flags::empty(), [0.0; 4]);
        Self { parent, phase, regrid, is_scrolled, block_has_changed: false, found, reach }
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn reach_to(&mut self, child: Rect) {
        let edges = [-child.x, -child.y, child.right(), child.bottom()];
        self.reach = core::array::from_fn(|side| max(self.reach[side], edges[side]));
    }

    /// Takes note of what a child has inside it.
    #[inline]
    fn inherit(&mut self, child: Flags) {
        self.found |= child & Flags::SPILLS;
        if child & (Flags::HOLDS_ABSOLUTE | Flags::CONTAINING_BLOCK) == Flags::HOLDS_ABSOLUTE {
            self.found |= Flags::HOLDS_ABSOLUTE | Flags::SPILLS;
        }
    }

    #[inline]
    fn spills_from(&self, parent: Rect) -> bool {
        let edges = [0.0, 0.0, parent.width, parent.height].map(with_tolerance);
        self.found.contains(Flags::SPILLS)
            | (0..4).fold(false, |any, side| any | (self.reach[side] > edges[side]))
    }
}

impl Pass<'_> {
    /// Settles what is inside a node, whose box was at `old` and has just been set.
    #[inline(never)]
    pub(super) fn settle(&mut self, outer: &mut Visit, slot: Slot, old: &Spot, bound: HeightBound) {
        let node = &self.nodes[slot];
        if node.is_leaf() {
            return self.settle_leaf(outer, slot, old.rect.size());
        }
        let scrolls =
            node.has(Flags::CLIPS) && self.styles[node.style].traits.intersects(Traits::SCROLLS);
        let mut visit = Visit::new(slot, self.grid.phase(&node.spot), outer.is_scrolled || scrolls);
        let is_resized = node.spot.rect.size() != old.rect.size() || node.bound() != bound;
        let must_arrange = node.has(Flags::ARRANGE | Flags::HIDDEN)
            || (is_resized && !node.has(Flags::KEEPS_ARRANGEMENT));

        if must_arrange || !self.update(&mut visit, outer, old, is_resized.then_some(bound)) {
            self.arrange(&mut visit, bound);
        }
        outer.inherit(self.nodes[slot].flags);
    }

    /// Places every child of the visited box.
    #[cfg_attr(for_speed, inline(always))]
    fn arrange(&mut self, visit: &mut Visit, bound: HeightBound) {
        let (slot, node) = (visit.parent, &mut self.nodes[visit.parent]);
        let content_box = self.styles.placed_model(slot, node).content_box(node.spot.rect.size());
        node.flags -= Flags::KEEPS_ARRANGEMENT;
        if let Some(children) = node.children_mut() {
            children.bound = bound;
        }
        visit.block_has_changed = true;
        if node.has(Flags::HAS_OUTSIDERS) {
            self.place_outsiders(visit);
        }
        by_rules!(self.rules, arrange(self, visit, content_box, bound));
        self.finish(visit, true);
    }

    /// Settles the children of a box without placing them all, and returns whether that was
    /// possible. If its size or its bound is new, `new_bound` has the bound.
    #[cfg_attr(for_speed, inline(always))]
    fn update(
        &mut self,
        visit: &mut Visit,
        outer: &Visit,
        old: &Spot,
        new_bound: Option<HeightBound>,
    ) -> bool {
        let node = &mut self.nodes[visit.parent];
        if node.spot != *old {
            visit.regrid = visit.phase - self.grid.phase(old);
        }
        let has_moved = node.spot.rect.origin() != old.rect.origin();
        visit.block_has_changed =
            node.lets_absolute_out() && (outer.block_has_changed || has_moved);
        let concerns_all = visit.regrid != Point::ZERO
            || visit.block_has_changed
            || visit.is_scrolled != node.has(Flags::SCROLLED);

        if new_bound.is_some() || node.has(Flags::REARRANGE) {
            return !concerns_all && self.rearrange(visit, old, new_bound);
        }
        if concerns_all {
            self.revisit_all(visit);
        } else if node.has(Flags::MARKED) {
            self.follow_marks(visit);
        } else {
            node.clear_marks();
        }
        true
    }

    /// Has the mode place only the children that edits have moved, and returns whether it could.
    #[inline(never)]
    fn rearrange(&mut self, visit: &mut Visit, old: &Spot, new_bound: Option<HeightBound>) -> bool {
        let (slot, node) = (visit.parent, &self.nodes[visit.parent]);
        let (size, bound) = (node.spot.rect.size(), new_bound.unwrap_or(node.bound()));
        let moves_absolute = new_bound.is_some() && node.has(Flags::HOLDS_ABSOLUTE);
        if cfg!(for_size)
            || !node.has(Flags::KEEPS_ARRANGEMENT)
            || size.width != old.rect.width
            || moves_absolute
        {
            return false;
        }
        let container = self.styles.placed_model(slot, node);
        let (content_box, is_resized) =
            (container.content_box(size), size.height != old.rect.height);
        visit.block_has_changed = true;
        let placed =
            by_display!(container.style, rearrange(self, visit, content_box, bound, is_resized));
        let Some(placed) = placed else { return false };

        if let Some(children) = self.nodes[slot].children_mut() {
            children.bound = bound;
        }
        if size.height < old.rect.height {
            visit.found |= Flags::SPILLS;
        }
        self.reindex(slot, placed);
        visit.block_has_changed = false;
        self.revisit_marked(visit);
        true
    }

    /// Goes from an unchanged box to the edits below it, straight past boxes that only lead there.
    #[inline(never)]
    fn follow_marks(&mut self, visit: &mut Visit) {
        let (top, mut slot) = (visit.parent, visit.parent);
        loop {
            let node = &self.nodes[slot];
            let mut marked = node.visits(false);
            let Some((child, inner)) = marked.next(self.nodes) else { break };
            let telling = Flags::OWED | Flags::HIDDEN | Flags::CONTAINING_BLOCK;
            let only_leads_on = inner.flags & telling == Flags::MARKED | Flags::CONTAINING_BLOCK;
            if !only_leads_on || inner.is_leaf() || !marked.is_done() || node.is_indexed() {
                break;
            }
            self.nodes[slot].clear_marks();
            slot = child;
        }
        let node = &self.nodes[slot];
        *visit = Visit::new(slot, self.grid.phase(&node.spot), node.has(Flags::SCROLLED));
        self.revisit_marked(visit);

        let mut node = &mut self.nodes[slot];
        while let Some(parent) = node.parent.filter(|_| slot != top && node.has(Flags::SPILLS)) {
            (slot, node) = (parent, &mut self.nodes[parent]);
            node.note_spill(self.styles);
        }
    }

    /// Settles every child of a box whose arrangement stands.
    #[inline(never)]
    fn revisit_all(&mut self, visit: &mut Visit) {
        let mut children = self.nodes[visit.parent].visits(true);
        while let Some((child, _)) = children.next(self.nodes) {
            self.revisit(visit, child, true);
        }
        self.finish(visit, true);
    }

    /// Settles those children that are still marked.
    fn revisit_marked(&mut self, visit: &mut Visit) {
        let parent = &self.nodes[visit.parent];
        let (mut children, is_indexed) = (parent.visits(false), parent.is_indexed());
        while let Some((child, node)) = children.next(self.nodes) {
            if !node.has(Flags::MARKED) {
                continue;
            }
            let (spot, flags) = (node.spot, node.flags);
            self.revisit(visit, child, false);
            if is_indexed {
                let node = &self.nodes[child];
                let may_reach = Flags::SPILLS | Flags::HOLDS_ABSOLUTE | Flags::CONTENTS;
                if node.spot != spot || (flags | node.flags).intersects(may_reach) {
                    self.reindex(visit.parent, Placed { first: Some(child), count: 1 });
                }
            }
        }
        self.finish(visit, false);
    }

    /// Settles a child that its parent has not placed again.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn revisit(&mut self, visit: &mut Visit, child: Slot, is_for_all: bool) {
        if self.nodes[child].has(Flags::ITEM) {
            self.keep_place(visit, child);
        } else {
            self.revisit_outsider(visit, child, is_for_all);
        }
    }

    /// Keeps what the children have shown. Unless they were `all` visited, it adds to what was known.
    #[cfg_attr(for_speed, inline(always))]
    fn finish(&mut self, visit: &Visit, all: bool) {
        let node = &mut self.nodes[visit.parent];
        node.clear_marks();
        if all {
            node.flags -= Flags::HIDDEN | Flags::HOLDS_ABSOLUTE | Flags::SPILLS | Flags::INDEXED;
        }
        node.flags |= visit.found & Flags::HOLDS_ABSOLUTE;
        node.flags.set(Flags::SCROLLED, visit.is_scrolled);
        if visit.found.contains(Flags::CONTENTS) {
            node.flags -= Flags::KEEPS_ARRANGEMENT;
        }
        if visit.spills_from(node.spot.rect) {
            node.note_spill(self.styles);
        }
        if all && node.needs_index() {
            self.index(visit.parent);
        }
    }
}

impl Node {
    /// Notes that something sticks out of the box, which shows unless the box cuts it off.
    #[inline]
    fn note_spill(&mut self, styles: &Styles) {
        self.flags.set(Flags::SPILLS, styles.clips(self) != [true; 2]);
    }
}
