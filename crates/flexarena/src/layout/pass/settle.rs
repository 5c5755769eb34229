//! The second phase: from the root down, going on to whichever children a box or an edit concerns.

use super::Pass;
use super::visit::{Visit, Work};
use crate::arena::{BoxModel, Flags, HeightBound, Inside, Marks, Node, Runs, Slot, Styles, Traits};
use crate::geometry::{Point, Rect, Size};
use crate::layout::mode::{Parent, by_display};
use crate::layout::rules::by_rules;
use crate::rounding::Spot;
use crate::style::Style;

impl Pass<'_> {
    /// Does the `work` inside a child of the `outer` box, which was at `old` and now has `size`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn settle(
        &mut self,
        outer: &mut Visit,
        item: &BoxModel<'_>,
        old: Spot,
        size: Size,
        bound: HeightBound,
        work: Work,
    ) {
        let (slot, scrolls) = (item.slot, item.has(Traits::SCROLLS));
        let is_scrolled = outer.is_scrolled || scrolls;
        let flags = match work {
            Work::Text => {
                self.settle_text(slot, item.content_box(size).size(), scrolls, is_scrolled)
            }
            Work::Arrange => {
                self.arrange(slot, item.style, item.content_box(size), bound, is_scrolled)
            }
            Work::Update { is_resized } => self.update(
                slot,
                &{ old },
                is_resized.then_some(bound),
                is_scrolled,
                outer.block_has_changed,
            ),
        };
        outer.inherit(flags, || self.nodes[slot].lets_fixed_out());
    }

    /// Does whatever there is to do inside a child that was at `old` and has its box now.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn settle_in_place(
        &mut self,
        visit: &mut Visit,
        slot: Slot,
        old: Spot,
        bound: HeightBound,
    ) {
        let (item, node) = (&self.placed_model(slot), &mut self.nodes[slot]);
        let spot = node.spot;
        if let Some(work) = visit.work_inside(node, item, [old, spot], bound) {
            self.settle(visit, item, old, spot.rect.size(), bound, work);
        }
    }

    /// Finds out about the content of a measured leaf, and returns the leaf's flags.
    #[inline(never)]
    fn settle_text(
        &mut self,
        leaf: Slot,
        content: Size,
        scrolls: bool,
        is_scrolled: bool,
    ) -> Flags {
        let text = by_rules!(self.rules, text(self, leaf, content.width, scrolls, is_scrolled));
        let overflows = text.size.width > content.width || text.size.height > content.height;
        let node = &mut self.nodes[leaf];
        node.inside = Inside::Leaf(text);
        node.clear_leaf();
        node.flags.set(Flags::SCROLLED, is_scrolled);
        node.flags.set(Flags::SPILLS, overflows && !scrolls);
        node.flags
    }

    /// Places every child of a box, and returns the box's flags.
    #[inline(never)]
    fn arrange(
        &mut self,
        slot: Slot,
        style: &Style,
        content_box: Rect,
        bound: HeightBound,
        is_scrolled: bool,
    ) -> Flags {
        let node = &mut self.nodes[slot];
        let mut visit = Visit {
            block_has_changed: true,
            defers: cfg!(for_size),
            ..Visit::new(slot, self.pixel_grid.phase(&node.spot), is_scrolled)
        };
        let container = Parent::new(slot, node, style);
        node.flags -= Flags::KEEPS_ARRANGEMENT | Flags::KEEPS_SIZES;
        if let Some(children) = node.children_mut() {
            children.bound = bound;
        }
        if container.flags.contains(Flags::HAS_OUTSIDERS) {
            self.place_outsiders(&mut visit);
        }
        by_rules!(self.rules, arrange(self, container, &mut visit, content_box, bound));
        if cfg!(for_size) {
            self.settle_deferred(&mut visit);
        }
        self.finish(&visit, true)
    }

    /// Settles the children of a box that may not have to place them all, and returns its flags. If
    /// its size or its bound is new, `new_bound` has the bound.
    #[inline(never)]
    fn update(
        &mut self,
        slot: Slot,
        old: &Spot,
        new_bound: Option<HeightBound>,
        is_scrolled: bool,
        block_has_changed: bool,
    ) -> Flags {
        let node = &mut self.nodes[slot];
        let visit = &mut Visit::new(slot, self.pixel_grid.phase(&node.spot), is_scrolled);
        if node.spot != *old {
            visit.regrid = visit.phase - self.pixel_grid.phase(old);
        }
        let has_moved = node.spot.rect.origin() != old.rect.origin();
        visit.block_has_changed = node.lets_absolute_out() && (block_has_changed || has_moved);
        let concerns_all = visit.regrid != Point::ZERO
            || visit.block_has_changed
            || is_scrolled != node.has(Flags::SCROLLED);

        if !cfg!(for_size) && (new_bound.is_some() || node.has(Flags::REARRANGE)) {
            let (size, bound) = (node.spot.rect.size(), new_bound.unwrap_or(node.bound()));
            let model = self.placed_model(slot);
            let rearranged =
                !concerns_all && self.rearrange(visit, model.content_box(size), old, new_bound);
            if !rearranged {
                return self.arrange(
                    slot,
                    model.style,
                    model.content_box(size),
                    bound,
                    is_scrolled,
                );
            }
            self.revisit_marked(visit)
        } else if concerns_all {
            self.revisit_all(visit)
        } else if node.first_marked().is_some() {
            if cfg!(for_size) { self.revisit_marked(visit) } else { self.follow_marks(visit) }
        } else {
            node.clear_marks();
            node.flags
        }
    }

    /// Has the mode place only the children that edits have moved, and returns whether it could.
    #[inline(never)]
    fn rearrange(
        &mut self,
        visit: &mut Visit,
        content_box: Rect,
        old: &Spot,
        new_bound: Option<HeightBound>,
    ) -> bool {
        let (slot, node) = (visit.parent, &self.nodes[visit.parent]);
        let (size, bound) = (node.spot.rect.size(), new_bound.unwrap_or(node.bound()));
        let moves_absolute = new_bound.is_some() && node.has(Flags::HOLDS_ABSOLUTE);
        if !node.has(Flags::KEEPS_ARRANGEMENT) || size.width != old.rect.width || moves_absolute {
            return false;
        }
        let (container, is_resized) = (self.parent(slot), size.height != old.rect.height);
        visit.block_has_changed = true;
        let placed = by_display!(
            container.style,
            rearrange(self, container, visit, content_box, bound, is_resized)
        );
        let Some(placed) = placed else { return false };

        if let Some(children) = self.nodes[slot].children_mut() {
            children.bound = bound;
        }
        if size.height < old.rect.height {
            visit.found |= Flags::SPILLS;
        }
        self.reindex(slot, placed);
        visit.block_has_changed = false;
        true
    }

    /// Goes from an unchanged box to the edits below it, straight past boxes that only lead there.
    #[inline(never)]
    fn follow_marks(&mut self, visit: &mut Visit) -> Flags {
        let (top, mut slot) = (visit.parent, visit.parent);
        let mut next = self.nodes[top].first_marked().filter(|_| !self.nodes[top].is_indexed());
        while let Some(child) = next {
            let node = &mut self.nodes[child];
            let telling = Flags::OWED | Flags::HIDDEN | Flags::CONTAINING_BLOCK;
            let only_leads_on = node.flags & telling == Flags::MARKED | Flags::CONTAINING_BLOCK;
            if !only_leads_on || !node.is_last_marked() || node.is_leaf() {
                break;
            }
            next = node.first_marked().filter(|_| !node.is_indexed());
            self.nodes[core::mem::replace(&mut slot, child)].clear_marks();
        }
        let node = &self.nodes[slot];
        *visit = Visit::new(slot, self.pixel_grid.phase(&node.spot), node.has(Flags::SCROLLED));
        self.revisit_marked(visit);
        if visit.has_fixed {
            self.pass_fixed_up(slot, top);
        }

        let mut node = &mut self.nodes[slot];
        while let Some(parent) = node.parent.filter(|_| slot != top && node.has(Flags::SPILLS)) {
            (slot, node) = (parent, &mut self.nodes[parent]);
            node.note_spill(self.styles);
        }
        self.nodes[top].flags
    }

    /// Tells the boxes from `slot` up to `top` of a fixed one that comes out of them.
    #[cold]
    fn pass_fixed_up(&mut self, mut slot: Slot, top: Slot) {
        while let Some(parent) =
            self.nodes[slot].parent.filter(|_| slot != top && self.nodes[slot].lets_fixed_out())
        {
            let node = &mut self.nodes[parent];
            node.note_absolute(self.styles, true);
            node.note_spill(self.styles);
            slot = parent;
        }
    }

    /// Settles every child of a box whose arrangement stands.
    #[inline(never)]
    fn revisit_all(&mut self, visit: &mut Visit) -> Flags {
        let mut children = self.nodes[visit.parent].visits(true);
        while let Some((child, _)) = children.next(self.nodes) {
            self.revisit(visit, child, true);
        }
        self.finish(visit, true)
    }

    /// Settles those children that are still marked.
    fn revisit_marked(&mut self, visit: &mut Visit) -> Flags {
        let parent = &self.nodes[visit.parent];
        let (mut children, is_indexed) = (parent.visits(false), parent.is_indexed());
        // With more moves than runs, measuring every run once is quicker than finding each child's.
        let (runs, mut moves) = (parent.child_count() / Runs::LENGTH, 0);
        while let Some((child, node)) = children.next(self.nodes) {
            if !node.has(Flags::MARKED) {
                continue;
            }
            let (spot, flags) = (node.spot, node.flags);
            self.revisit(visit, child, false);
            if is_indexed && moves <= runs {
                moves += usize::from(self.reindex_child(visit.parent, child, &spot, flags));
            }
        }
        if is_indexed && moves > runs {
            self.measure_runs(visit.parent, 0..self.runs.of(visit.parent).len());
        }
        self.finish(visit, false)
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
    fn finish(&mut self, visit: &Visit, all: bool) -> Flags {
        let node = &mut self.nodes[visit.parent];
        node.clear_marks();
        if all {
            node.flags -= Flags::HIDDEN | Flags::HOLDS_ABSOLUTE | Flags::SPILLS | Flags::INDEXED;
        }
        if visit.found.contains(Flags::HOLDS_ABSOLUTE) {
            node.note_absolute(self.styles, visit.has_fixed);
        }
        node.flags.set(Flags::SCROLLED, visit.is_scrolled);
        if visit.found.contains(Flags::CONTENTS) {
            node.flags -= Flags::KEEPS_ARRANGEMENT;
        }
        if visit.spills_from(node.spot.rect) {
            node.note_spill(self.styles);
        }
        let flags = node.flags;
        if all && node.needs_index() {
            self.index(visit.parent);
        }
        flags
    }
}

impl Node {
    /// Notes that a node without children is settled.
    #[inline]
    pub(super) fn clear_leaf(&mut self) {
        let of_parents = Flags::HOLDS_ABSOLUTE | Flags::KEEPS_ARRANGEMENT;
        self.flags -= Flags::OWED | Flags::HIDDEN | Flags::SPILLS | of_parents;
    }

    /// Notes that an absolute box is placed here or further out, and perhaps a fixed one.
    #[inline]
    fn note_absolute(&mut self, styles: &Styles, has_fixed: bool) {
        if cfg!(feature = "fixed") {
            let did = self.has(Flags::HOLDS_ABSOLUTE) && self.lets_fixed_out();
            self.marks.set(Marks::LETS_FIXED_OUT, did || (has_fixed && !styles.holds_fixed(self)));
            if self.lets_fixed_out() {
                self.flags -= Flags::INDEXED;
            }
        }
        self.flags |= Flags::HOLDS_ABSOLUTE;
    }

    /// Notes that something sticks out of the box, which shows unless the box cuts it off.
    #[inline]
    fn note_spill(&mut self, styles: &Styles) {
        self.flags.set(Flags::SPILLS, styles.clips(self) != [true; 2]);
    }
}
