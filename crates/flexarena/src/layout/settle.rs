//! The second phase: from the root down, giving each box its final place.

use super::{Pass, RuleSet};
use crate::arena::{Flags, NodeId, Placement};
use crate::geometry::{Point, Rect};

/// Why the children of a box are being settled.
#[derive(Clone, Copy)]
struct Visit {
    parent: NodeId,
    grid_offset: Point,
    /// The items have just been assigned their places.
    is_arranged: bool,
    /// The containing block of absolute children is not what it was, seen from the parent.
    block_has_changed: bool,
    /// Clean children may have to change too.
    is_for_all: bool,
}

impl Pass<'_> {
    pub(super) fn settle_root<R: RuleSet>(&mut self, root: NodeId, placement: &Placement) {
        self.arena[root].assign(placement);
        self.settle_box::<R>(root, placement.rect, Point::ZERO, false);
    }

    /// Gives a node its box, and goes on to whichever children that or an edit concerns.
    #[cfg_attr(for_speed, inline(always))]
    fn settle_box<R: RuleSet>(
        &mut self,
        id: NodeId,
        rect: Rect,
        grid_offset: Point,
        block_has_changed: bool,
    ) {
        let node = &mut self.arena[id];
        let (old, new) = ((node.placed.rect, node.placed.grid_offset), (rect, grid_offset));
        let is_new = node.has(Flags::REPORT | Flags::HIDDEN);
        let is_listed = match R::looks_different(self.rounding, node, new) {
            Some(is_different) => is_new || is_different,
            None => is_new || (old != new && self.rounding.tells_apart(old, new)),
        };
        if is_listed {
            self.changed.push(id);
        }
        (node.placed.rect, node.placed.grid_offset) = new;
        if node.first_child.is_none() {
            node.clear_marks();
            node.flags -= Flags::HIDDEN | Flags::HOLDS_ABSOLUTE;
            return;
        }
        if node.has(Flags::ARRANGE | Flags::HIDDEN) {
            return self.arrange_and_settle::<R>(id);
        }

        let has_moved = old.0.origin() != rect.origin();
        let own_offset =
            |(rect, parent): (Rect, Point)| self.rounding.grid_offset(rect.origin(), parent);
        let is_regridded =
            (has_moved || old.1 != grid_offset) && own_offset(old) != own_offset(new);
        let lets_absolute_out =
            node.has(Flags::HOLDS_ABSOLUTE) && !node.has(Flags::CONTAINING_BLOCK);
        let block_has_changed = lets_absolute_out && (block_has_changed || has_moved);
        if is_regridded || block_has_changed {
            let visit = Visit { block_has_changed, is_for_all: true, ..self.visit_to_marked(id) };
            self.settle_children::<R>(id, &visit);
        } else if node.has(Flags::MARKED) {
            self.follow_marks::<R>(id);
        } else {
            node.clear_marks();
        }
    }

    #[cfg_attr(for_speed, inline(always))]
    fn visit_to_marked(&self, parent: NodeId) -> Visit {
        let placed = &self.arena[parent].placed;
        let grid_offset = self.rounding.grid_offset(placed.rect.origin(), placed.grid_offset);
        Visit {
            parent,
            grid_offset,
            is_arranged: false,
            block_has_changed: false,
            is_for_all: false,
        }
    }

    fn arrange_and_settle<R: RuleSet>(&mut self, id: NodeId) {
        let visit = Visit {
            is_arranged: true,
            block_has_changed: true,
            is_for_all: true,
            ..self.visit_to_marked(id)
        };
        let node = &self.arena[id];
        R::arrange(self, id, node.content_box(), node.placed.bound);
        self.settle_children::<R>(id, &visit);
    }

    /// Goes from an unchanged box to the edits below it, straight past boxes that only lead there.
    fn follow_marks<R: RuleSet>(&mut self, mut id: NodeId) {
        let owed = Flags::ARRANGE | Flags::REPORT | Flags::REPOSITION | Flags::HIDDEN;
        while let Some(child) = self.arena.only_marked_child(id) {
            if self.arena[child].flags & (owed | Flags::CONTAINING_BLOCK) != Flags::CONTAINING_BLOCK
            {
                break;
            }
            self.arena[id].clear_marks();
            id = child;
        }
        self.settle_children::<R>(id, &self.visit_to_marked(id));
    }

    /// Settles the children of `id`: the box being visited, or a `contents` node in it.
    fn settle_children<R: RuleSet>(&mut self, id: NodeId, visit: &Visit) {
        let is_for_all = visit.is_for_all || self.arena[id].has(Flags::ARRANGE);
        let mut holds_absolute = !is_for_all && self.arena[id].has(Flags::HOLDS_ABSOLUTE);
        let mut children = self.arena.visits(id, is_for_all);
        while let Some(child) = children.next(self.arena) {
            let node = &self.arena[child];
            let flags = node.flags;
            if flags.contains(Flags::STARTS_RUN) && visit.is_arranged {
                self.arena.read_ahead(child);
            }
            let size = if visit.is_arranged { node.flex.size } else { node.placed.rect.size() };
            let mut rect = Rect::from_origin_size(node.placed.flow_position, size);
            if flags & (Flags::ITEM | Flags::OFFSET) != Flags::ITEM {
                if !flags.intersects(Flags::ITEM | Flags::ABSOLUTE) {
                    holds_absolute |= self.settle_boxless::<R>(child, visit);
                    continue;
                }
                holds_absolute |= flags.contains(Flags::ABSOLUTE);
                rect = self.positioned::<R>(child, rect, visit);
            }
            self.settle_box::<R>(child, rect, visit.grid_offset, visit.block_has_changed);
            if !flags.contains(Flags::CONTAINING_BLOCK) {
                holds_absolute |= self.arena[child].has(Flags::HOLDS_ABSOLUTE);
            }
        }
        let node = &mut self.arena[id];
        node.clear_marks();
        node.flags -= Flags::HIDDEN;
        node.flags.set(Flags::HOLDS_ABSOLUTE, holds_absolute);
    }

    /// Where insets put a relative or an absolute box, given its place in the flow if it has one.
    #[inline(never)]
    fn positioned<R: RuleSet>(&mut self, id: NodeId, in_flow: Rect, visit: &Visit) -> Rect {
        let node = &self.arena[id];
        let stays =
            !visit.block_has_changed && !node.has(Flags::MARKED | Flags::ARRANGE | Flags::HIDDEN);
        if stays {
            return node.placed.rect;
        }
        let around = self.surroundings(visit.parent);
        if node.has(Flags::ITEM) {
            return in_flow.translate(R::relative_offset(self.arena, node, &around));
        }
        let placement = R::place_absolute(self, id, &around);
        self.arena[id].assign(&placement);
        placement.rect
    }

    /// Settles a `none` or `contents` node, and returns whether it holds an absolute box.
    #[inline(never)]
    fn settle_boxless<R: RuleSet>(&mut self, id: NodeId, visit: &Visit) -> bool {
        let node = &mut self.arena[id];
        if node.has(Flags::DISPLAY_NONE) {
            self.hide(id);
            return false;
        }
        if node.has(Flags::REPORT | Flags::HIDDEN) {
            self.changed.push(id);
        }
        node.placed.rect = Rect::ZERO;
        self.settle_children::<R>(id, visit);
        self.arena[id].has(Flags::HOLDS_ABSOLUTE)
    }

    /// Takes the boxes from a subtree. It keeps its answers, for when it is shown again.
    pub(super) fn hide(&mut self, id: NodeId) {
        let node = &mut self.arena[id];
        let was_hidden = node.has(Flags::HIDDEN);
        if !was_hidden || node.has(Flags::REPORT) {
            self.changed.push(id);
        }
        node.flags |= Flags::HIDDEN;
        node.placed.rect = Rect::ZERO;
        let visits_all = !was_hidden || node.has(Flags::ARRANGE);
        let mut visits = self.arena.visits(id, visits_all);
        while let Some(child) = visits.next(self.arena) {
            self.hide(child);
        }
        self.arena[id].clear_marks();
    }
}
