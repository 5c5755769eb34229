//! The second phase: from the root down, giving each box its final place.

use super::{Pass, RuleSet};
use crate::arena::{Flags, HeightBound, NodeId, Placement};
use crate::geometry::{Point, Rect};

/// What the children of a settled box need to know of it. Rectangles are relative to its corner.
pub(super) struct Surroundings {
    pub(super) parent: NodeId,
    pub(super) is_rtl: bool,
    pub(super) content_box: Rect,
    pub(super) bound: HeightBound,
    pub(super) containing_block: ContainingBlock,
    grid_offset: Point,
    /// The items have just been assigned their places.
    is_arranged: bool,
    /// Clean children may have to change too.
    visits_all: bool,
}

/// The padding box that absolute descendants are placed in.
#[derive(Clone, Copy)]
pub(super) struct ContainingBlock {
    pub(super) rect: Rect,
    pub(super) is_rtl: bool,
    has_changed: bool,
}

impl Pass<'_> {
    pub(super) fn settle_root<R: RuleSet>(&mut self, root: NodeId, placement: &Placement) {
        self.arena[root].assign(placement);
        self.settle_box::<R>(root, placement.rect, Point::ZERO, None);
    }

    /// Gives a node its box, and goes on to whichever children that or an edit concerns.
    #[inline(always)]
    fn settle_box<R: RuleSet>(
        &mut self,
        id: NodeId,
        rect: Rect,
        grid_offset: Point,
        block: Option<&ContainingBlock>,
    ) {
        let node = &mut self.arena[id];
        let (old, new) = ((node.placed.rect, node.placed.grid_offset), (rect, grid_offset));
        let is_new = node.has(Flags::REPORT | Flags::HIDDEN);
        if is_new || (old != new && self.rounding.tells_apart(old, new)) {
            self.changed.push(id);
        }
        (node.placed.rect, node.placed.grid_offset) = new;
        if node.first_child.is_none() {
            node.clear_marks();
            node.flags -= Flags::HIDDEN | Flags::HOLDS_ABSOLUTE;
            return;
        }

        let has_moved = old.0.origin() != rect.origin();
        let own_offset = self.rounding.grid_offset(rect.origin(), grid_offset);
        let is_regridded = (has_moved || old.1 != grid_offset)
            && own_offset != self.rounding.grid_offset(old.0.origin(), old.1);
        let outer_block =
            block.filter(|_| !node.has(Flags::CONTAINING_BLOCK)).map(|block| ContainingBlock {
                rect: block.rect.translate(Point::ZERO - rect.origin()),
                has_changed: block.has_changed || has_moved,
                ..*block
            });
        let visits_all = is_regridded
            || (node.has(Flags::HOLDS_ABSOLUTE)
                && outer_block.is_some_and(|block| block.has_changed));
        if visits_all || node.has(Flags::MARKED | Flags::ARRANGE | Flags::HIDDEN) {
            self.settle_inside::<R>(id, own_offset, outer_block, visits_all);
        } else {
            node.clear_marks();
        }
    }

    fn settle_inside<R: RuleSet>(
        &mut self,
        id: NodeId,
        grid_offset: Point,
        outer_block: Option<ContainingBlock>,
        visits_all: bool,
    ) {
        let node = &self.arena[id];
        let is_arranged = node.has(Flags::ARRANGE | Flags::HIDDEN);
        let mut containing_block = outer_block.unwrap_or_else(|| ContainingBlock {
            rect: Rect::from_origin_size(Point::ZERO, node.placed.rect.size()).inset(node.border()),
            is_rtl: node.is_rtl(),
            has_changed: false,
        });
        containing_block.has_changed |= is_arranged;
        let around = Surroundings {
            parent: id,
            is_rtl: node.is_rtl(),
            content_box: node.content_box(),
            bound: node.placed.bound,
            containing_block,
            grid_offset,
            is_arranged,
            visits_all: visits_all || is_arranged,
        };
        if is_arranged {
            R::arrange(self, id, around.content_box, around.bound);
        }
        self.settle_children::<R>(id, &around);
    }

    /// Settles the children of `id`: the box that `around` describes, or a `contents` node in it.
    fn settle_children<R: RuleSet>(&mut self, id: NodeId, around: &Surroundings) {
        let visits_all = around.visits_all || self.arena[id].has(Flags::ARRANGE);
        let mut holds_absolute = !visits_all && self.arena[id].has(Flags::HOLDS_ABSOLUTE);
        let mut visits = self.arena.visits(id, visits_all);
        while let Some(child) = visits.next(self.arena) {
            let node = &self.arena[child];
            let flags = node.flags;
            let rect = if flags.contains(Flags::ITEM) {
                let size =
                    if around.is_arranged { node.flex.size } else { node.placed.rect.size() };
                let rect = Rect::from_origin_size(node.placed.flow_position, size);
                if flags.contains(Flags::OFFSET) {
                    rect.translate(R::relative_offset(node, around))
                } else {
                    rect
                }
            } else if flags.contains(Flags::ABSOLUTE) {
                holds_absolute = true;
                let placement = R::place_absolute(self, child, around);
                self.arena[child].assign(&placement);
                placement.rect
            } else {
                holds_absolute |= self.settle_boxless::<R>(child, around);
                continue;
            };
            self.settle_box::<R>(child, rect, around.grid_offset, Some(&around.containing_block));
            if !flags.contains(Flags::CONTAINING_BLOCK) {
                holds_absolute |= self.arena[child].has(Flags::HOLDS_ABSOLUTE);
            }
        }
        let node = &mut self.arena[id];
        node.clear_marks();
        node.flags -= Flags::HIDDEN;
        node.flags.set(Flags::HOLDS_ABSOLUTE, holds_absolute);
    }

    /// Settles a `none` or `contents` node, and returns whether it holds an absolute box.
    #[inline(never)]
    fn settle_boxless<R: RuleSet>(&mut self, id: NodeId, around: &Surroundings) -> bool {
        let node = &mut self.arena[id];
        if node.has(Flags::DISPLAY_NONE) {
            self.hide(id);
            return false;
        }
        if node.has(Flags::REPORT | Flags::HIDDEN) {
            self.changed.push(id);
        }
        node.placed.rect = Rect::ZERO;
        self.settle_children::<R>(id, around);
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
