//! What an edit leaves for the next layout to do.

use super::{Arena, Cache, Flags, Node, NodeId};
use crate::style::{Direction, Position, Style};

impl Arena {
    /// Leads the next layout to `id`, by marking the path from its root.
    fn mark(&mut self, mut id: NodeId) {
        while !self[id].has(Flags::MARKED) {
            self[id].flags |= Flags::MARKED;
            let Some(parent) = self[id].parent else { return };
            if !self[parent].has(Flags::ARRANGE) {
                self[id].next_marked = self[parent].first_marked.replace(id);
            }
            id = parent;
        }
    }

    /// Sets `flags` on `id` for the next layout to act on.
    fn demand(&mut self, id: NodeId, flags: Flags) {
        if !self[id].has(Flags::FRESH) {
            self[id].flags |= flags;
            self.mark(id);
        }
    }

    /// Notes that what is inside `id` has changed.
    pub(crate) fn invalidate(&mut self, id: NodeId) {
        self.demand(id, Flags::STALE | Flags::ARRANGE);
    }

    /// The children of `id` that the next layout must visit, as a cursor that holds no borrow.
    pub(crate) fn visits(&self, id: NodeId, all: bool) -> Visits {
        let node = &self[id];
        Visits { next: if all { node.first_child } else { node.first_marked }, all }
    }

    /// The marked child of a node that lists them, if it has exactly one.
    pub(crate) fn only_marked_child(&self, id: NodeId) -> Option<NodeId> {
        self[id].first_marked.filter(|&child| self[child].next_marked.is_none())
    }

    /// Moves `child` under `parent`, ahead of `before` or else last.
    pub(crate) fn attach(&mut self, parent: NodeId, child: NodeId, before: Option<NodeId>) {
        let Node { parent: old_parent, levels, .. } = self[child];
        if old_parent.is_some() {
            self.take_from_parent(child);
        }
        self.link(parent, child, before);
        if old_parent != Some(parent) {
            self.raise_levels(parent, levels);
            self.adopt(parent, child);
        }
    }

    /// Makes `id` a root, and returns whether it had a parent.
    #[inline(never)]
    pub(crate) fn take_from_parent(&mut self, id: NodeId) -> bool {
        self.unlink(id).inspect(|&parent| self.invalidate(parent)).is_some()
    }

    /// Notes that `child` has just been linked to `parent`.
    #[cfg_attr(for_speed, inline(always))]
    fn adopt(&mut self, parent: NodeId, child: NodeId) {
        let node = &mut self[child];
        node.flags |= Flags::REPORT;
        let (flags, is_only_child) = (node.flags, node.previous == Some(child));
        // A leaf's answers leave out the parts of a question that only matter to children.
        let lost = if is_only_child { Flags::FORGOT } else { Flags::empty() };
        self.demand(parent, Flags::STALE | Flags::ARRANGE | lost);
        let spreads =
            Flags::MARKED | Flags::WIDTH_FROM_HEIGHT | Flags::CONTENTS | Flags::HOLDS_ABSOLUTE;
        if flags.intersects(spreads) || flags.contains(Flags::RTL) != self[parent].is_rtl() {
            self.reconcile(parent, child);
        }
    }

    /// Passes state between a node and its new child, in both directions.
    #[inline(never)]
    fn reconcile(&mut self, parent: NodeId, child: NodeId) {
        if self[child].has(Flags::MARKED) {
            self.mark(parent);
        }
        if self[child].has(Flags::WIDTH_FROM_HEIGHT) {
            self.note_width_from_height(parent);
        }
        self.inherit_direction(child);
        if self[child].has(Flags::CONTENTS | Flags::HOLDS_ABSOLUTE) {
            self.reset_role(child);
        }
    }

    /// Notes that `child` has just become a root.
    pub(crate) fn orphan(&mut self, child: NodeId) {
        self[child].flags |= Flags::REPORT;
        self.inherit_direction(child);
        self.reset_role(child);
    }

    /// A root has a box and holds its absolute descendants, whatever its style says, so a node
    /// that becomes one or stops being one must place its children again.
    fn reset_role(&mut self, id: NodeId) {
        if self[id].has(Flags::CONTENTS) {
            self.demand(id, Flags::STALE | Flags::ARRANGE | Flags::FORGOT);
        } else {
            self.demand(id, Flags::ARRANGE);
        }
    }

    /// Gives `id` a different style, and disturbs only what the difference can reach.
    pub(crate) fn restyle(&mut self, id: NodeId, style: &Style) {
        let node = &mut self[id];
        let old = core::mem::replace(&mut node.style, *style);
        let was_contents = node.has(Flags::CONTENTS);
        node.summarise();
        if node.has(Flags::RATIO | Flags::WRAPPING_COLUMN) {
            self.note_width_from_height(id);
        }
        if old.direction != style.direction {
            self.inherit_direction(id);
        }
        self.demand(id, Flags::REPOSITION);
        if !old.same_as_container(style) && self[id].first_child.is_some() {
            self.invalidate(id);
        }
        if old.same_as_item(style) {
            return;
        }

        if was_contents != self[id].has(Flags::CONTENTS) {
            self.demand(id, Flags::STALE | Flags::ARRANGE | Flags::FORGOT | Flags::REPORT);
        }
        let same_frame = old.padding == style.padding && old.border == style.border;
        let same_role = old.position == style.position
            && old.get_always_containing_block() == style.get_always_containing_block();
        if !same_frame {
            self.demand(id, Flags::ARRANGE | Flags::REPORT);
        } else if !same_role {
            self.demand(id, Flags::ARRANGE);
        }

        let stays_absolute =
            old.position == Position::Absolute && same_role && old.display == style.display;
        if let Some(parent) = self[id].parent.filter(|_| !stays_absolute) {
            self.invalidate(parent);
        }
    }

    /// Widths were cached without regard to height, and from `id` upwards that no longer holds.
    fn note_width_from_height(&mut self, id: NodeId) {
        let mut next = Some(id);
        while let Some(id) = next.filter(|&id| !self[id].has(Flags::WIDTH_FROM_HEIGHT)) {
            self[id].flags |= Flags::WIDTH_FROM_HEIGHT;
            self.demand(id, Flags::STALE | Flags::ARRANGE | Flags::FORGOT);
            next = self[id].parent;
        }
    }

    /// Brings the direction up to date in the subtree of `root`.
    fn inherit_direction(&mut self, root: NodeId) {
        let mut next = Some(root);
        while let Some(id) = next {
            let is_rtl = match self[id].style.direction {
                Direction::Inherit => self[id].parent.is_some_and(|parent| self[parent].is_rtl()),
                direction => direction == Direction::Rtl,
            };
            let turns = is_rtl != self[id].is_rtl();
            if turns {
                self[id].flags.toggle(Flags::RTL);
                self[id].summarise();
                // Content is as large in either direction; the edges of children may not be.
                let stale =
                    if self[id].first_child.is_some() { Flags::STALE } else { Flags::empty() };
                self.demand(id, stale | Flags::ARRANGE | Flags::REPORT);
            }
            next = self.next_in_subtree(root, id, turns);
        }
    }

    /// Makes the next layout of each root place every box again, from the cached answers.
    pub(crate) fn replace_all(&mut self) {
        for node in self.nodes_mut() {
            node.flags |= Flags::ARRANGE | Flags::REPORT;
        }
    }

    /// Makes the next layout of each root start from nothing.
    pub(crate) fn forget_all(&mut self) {
        for node in self.nodes_mut() {
            node.flags -= Flags::MARKED | Flags::STALE | Flags::FORGOT;
            node.rounds_outwards = false;
            node.flags |= Flags::ARRANGE | Flags::REPORT;
            node.cache = Cache::EMPTY;
            node.resolve_edges(0.0);
        }
    }
}

impl Node {
    /// Derives the style's flags and its edges in pixels.
    pub(crate) fn summarise(&mut self) {
        self.flags = (self.flags - Flags::STYLE) | Flags::of_style(&self.style, self.is_rtl());
        self.resolve_edges(0.0);
    }

    /// Notes that the layout has given this node all that it was owed.
    pub(crate) fn clear_marks(&mut self) {
        self.flags -=
            Flags::FRESH | Flags::MARKED | Flags::ARRANGE | Flags::REPOSITION | Flags::REPORT;
        self.first_marked = None;
    }
}

/// A cursor over all the children of a node, or over the marked ones.
pub(crate) struct Visits {
    next: Option<NodeId>,
    all: bool,
}

impl Visits {
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn next(&mut self, arena: &Arena) -> Option<NodeId> {
        let id = self.next?;
        self.next = if self.all { arena[id].next } else { arena[id].next_marked };
        Some(id)
    }
}
