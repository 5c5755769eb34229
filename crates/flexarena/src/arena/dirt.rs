//! What an edit leaves for the next layout to do.

use super::node::Children;
use super::{Arena, Flags, Marks, Node, Nodes, Refusal, Slot, Traits};
use crate::style::{Direction, Style};

impl Nodes {
    /// Leads the next layout to `slot`, by marking the path from its root.
    fn mark(&mut self, slot: Slot) {
        let (mut next, mut child) = (Some(slot), None);
        while let Some(slot) = next {
            let node = &mut self[slot];
            let flags = node.flags;
            node.flags |= Flags::MARKED;
            next = node.parent.filter(|_| !flags.contains(Flags::MARKED));
            if next.is_some() {
                node.next_marked = None;
            }
            let list = node.children_mut().filter(|_| !flags.contains(Flags::ARRANGE));
            if let (Some(child), Some(list)) = (child.replace(slot), list) {
                if let Some(others) = list.first_marked.replace(child) {
                    self[child].next_marked = Some(others);
                }
            }
        }
    }

    /// Sets `flags` on a node for the next layout to act on.
    #[cfg_attr(for_speed, inline(always))]
    fn demand(&mut self, slot: Slot, flags: Flags) {
        let node = &mut self[slot];
        if !node.has(Flags::FRESH) {
            node.flags |= flags;
            self.mark(slot);
        }
    }

    /// Notes that what is inside a node has changed.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn invalidate(&mut self, slot: Slot) {
        let node = &mut self[slot];
        if !node.has(Flags::FRESH) {
            node.flags = (node.flags - Flags::INDEXED) | Flags::STALE | Flags::ARRANGE;
            self.mark(slot);
        }
    }

    /// Notes that a node has another kind of content: children, something measured, or nothing. A
    /// block around it goes by that, and by more than the node's answers.
    #[inline]
    pub(crate) fn note_new_kind(&mut self, slot: Slot) {
        if cfg!(feature = "block") {
            self.demand(slot, Flags::FORGOT);
        }
    }

    /// Has the layout that is running place an item again, as if it had been edited.
    pub(crate) fn owe_placement(&mut self, item: Slot) {
        self.demand(item, Flags::EDITED);
    }

    /// Widths were cached without regard to height, and from `slot` upwards that no longer holds.
    fn note_width_from_height(&mut self, slot: Slot) {
        let mut next = Some(slot);
        while let Some(slot) = next.filter(|&slot| !self[slot].has(Flags::WIDTH_FROM_HEIGHT)) {
            self[slot].flags |= Flags::WIDTH_FROM_HEIGHT;
            self.demand(slot, Flags::STALE | Flags::ARRANGE | Flags::FORGOT);
            next = self[slot].parent;
        }
    }

    /// A root has a box and holds its absolute descendants, whatever its style says, so a node
    /// that becomes one or stops being one must place its children again.
    fn reset_role(&mut self, slot: Slot) {
        if self[slot].has(Flags::CONTENTS) {
            self.demand(slot, Flags::STALE | Flags::ARRANGE | Flags::FORGOT);
        } else {
            self.demand(slot, Flags::ARRANGE);
        }
    }

    /// Calls `change` on each node of a subtree.
    pub(crate) fn for_subtree(&mut self, root: Slot, change: fn(&mut Node)) {
        let mut next = Some(root);
        while let Some(slot) = next {
            change(&mut self[slot]);
            next = self.next_in_subtree(root, slot, true);
        }
    }

    /// Makes the next layout of a subtree trust nothing that an inexact one left in it.
    #[cold]
    pub(crate) fn distrust(&mut self, root: Slot) {
        self.for_subtree(root, |node| {
            node.marks -= Marks::INEXACT;
            node.start_over();
        });
    }

    /// Makes the next layout of each root place every box again. Only the measurer's answers stay.
    pub(crate) fn replace_all(&mut self) {
        for node in self.iter_mut() {
            node.start_over();
            node.flags |= Flags::REPORT;
        }
    }

    /// Makes the next layout of each root start from nothing.
    pub(crate) fn forget_all(&mut self) {
        for node in self.iter_mut() {
            node.flags -= Flags::MARKED | Flags::STALE | Flags::FORGOT;
            node.flags |= Flags::ARRANGE | Flags::REPORT;
            node.forget();
        }
    }
}

impl Arena {
    /// Moves `child` under `parent`, ahead of `before` or else last.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn attach(&mut self, parent: Slot, child: Slot, before: Option<Slot>) {
        let (node, outer) = (&self.nodes[child], &self.nodes[parent]);
        // The shortcut: a tree that is being built owes nothing more than it did.
        if before.is_none() && outer.has(Flags::FRESH) && node.joins_quietly(outer.flags) {
            self.nodes.link(parent, child, None);
        } else {
            self.attach_any(parent, child, before);
        }
    }

    #[inline(never)]
    fn attach_any(&mut self, parent: Slot, child: Slot, before: Option<Slot>) {
        let old_parent = self.nodes[child].parent;
        self.take_from_parent(child);
        if before.is_some() {
            self.bookmarks.forget(&self.nodes, parent);
        }
        self.nodes.link(parent, child, before);
        if old_parent != Some(parent) {
            self.adopt(parent, child);
        }
    }

    /// Makes a node a root, and returns whether it had a parent.
    pub(crate) fn take_from_parent(&mut self, slot: Slot) -> bool {
        let Some(parent) = self.nodes[slot].parent else { return false };
        self.bookmarks.forget(&self.nodes, parent);
        self.nodes.unlink(slot);
        self.nodes.invalidate(parent);
        if self.nodes[parent].is_leaf() {
            self.nodes.note_new_kind(parent);
        }
        true
    }

    /// Passes state between a node and its new child, in both directions.
    fn adopt(&mut self, parent: Slot, child: Slot) {
        let (flags, nodes) = (self.nodes[child].flags, &mut self.nodes);
        nodes[child].flags |= Flags::REPORT;
        nodes.invalidate(parent);
        if nodes[parent].child_count() == 1 {
            nodes.note_new_kind(parent);
        }
        if !flags.contains(Flags::ITEM) {
            nodes[parent].flags |= Flags::HAS_OUTSIDERS;
        }
        if flags.contains(Flags::MARKED) {
            nodes.mark(parent);
        }
        if flags.contains(Flags::WIDTH_FROM_HEIGHT) {
            nodes.note_width_from_height(parent);
        }
        if flags.intersects(Flags::CONTENTS | Flags::HOLDS_ABSOLUTE) {
            nodes.reset_role(child);
        }
        if flags.contains(Flags::RTL) != nodes[parent].is_rtl() {
            self.inherit_direction(child);
        }
        if self.nodes[child].is_inexact() {
            self.nodes.distrust(child);
        }
    }

    /// Notes that `child` has just become a root.
    pub(crate) fn orphan(&mut self, child: Slot) {
        self.nodes[child].flags |= Flags::REPORT;
        self.inherit_direction(child);
        self.nodes.reset_role(child);
    }

    /// Gives a node a different style, and disturbs only what the difference can reach. If the
    /// style is refused, nothing changes.
    pub(crate) fn restyle(&mut self, slot: Slot, style: &Style) -> Result<(), Refusal> {
        let Node { style: old, flags: old_flags, parent, .. } = self.nodes[slot];
        let difference = self.styles[old].style.difference(style);
        let old_traits = self.styles[old].traits;
        let (key, from_style) =
            self.styles.replace(old, style, !(difference.in_frame || difference.in_margin))?;

        let node = &mut self.nodes[slot];
        (node.style, node.flags) = (key, (old_flags - Flags::ROLE) | (from_style & Flags::ROLE));
        let when = |condition: bool, flags: Flags| if condition { flags } else { Flags::empty() };
        // Insets alone may count too: a box with auto margins does not remember where it was before
        // they moved it, and a parent keeps whether any item follows its height.
        let telling = Traits::AUTO_MARGINS | (Traits::FOLLOWS_HEIGHT - old_traits);
        let is_edited = difference.as_item || self.styles[key].traits.intersects(telling);
        let is_new_kind = (old_flags ^ from_style).contains(Flags::CONTENTS) || difference.in_mode;
        let owed = Flags::REPOSITION
            | when(is_edited, Flags::EDITED)
            | when(
                difference.as_container && node.has_layout_inside(style),
                Flags::STALE | Flags::ARRANGE,
            )
            | when(difference.in_frame, Flags::ARRANGE | Flags::REPORT)
            | when(difference.in_role, Flags::ARRANGE)
            | when(is_new_kind, Flags::STALE | Flags::FORGOT | Flags::REPORT);
        self.nodes.demand(slot, owed);

        if from_style.contains(Flags::WIDTH_FROM_HEIGHT) {
            self.nodes.note_width_from_height(slot);
        }
        if difference.in_direction {
            self.inherit_direction(slot);
        }
        if let Some(parent) = parent.filter(|_| difference.in_role) {
            self.nodes[parent].flags |= Flags::HAS_OUTSIDERS;
            self.nodes.invalidate(parent);
        }
        Ok(())
    }

    /// Brings the direction up to date in the subtree of `root`.
    fn inherit_direction(&mut self, root: Slot) {
        let nodes = &mut self.nodes;
        let mut next = Some(root);
        while let Some(slot) = next {
            let node = &nodes[slot];
            let style = &self.styles[node.style].style;
            let is_rtl = match style.get_direction() {
                Direction::Inherit => node.parent.is_some_and(|parent| nodes[parent].is_rtl()),
                direction => direction == Direction::Rtl,
            };
            let turns = is_rtl != node.is_rtl();
            if turns {
                // Text is as large in either direction. The edges of children may not be, and tracks move.
                let stale =
                    if node.has_layout_inside(style) { Flags::STALE } else { Flags::empty() };
                nodes[slot].flags.toggle(Flags::RTL);
                nodes.demand(slot, stale | Flags::ARRANGE | Flags::REPORT);
            }
            next = nodes.next_in_subtree(root, slot, turns);
        }
    }
}

impl Node {
    /// Whether a mode has work to do in it, with this `style`. A grid has tracks even without children.
    #[inline]
    fn has_layout_inside(&self, style: &Style) -> bool {
        !self.is_leaf() || style.is_grid()
    }

    /// Whether this is a new root that has nothing to tell a parent with these flags, or to learn.
    #[cfg_attr(for_speed, inline)]
    fn joins_quietly(&self, parent: Flags) -> bool {
        let telling = Flags::FRESH
            | Flags::ITEM
            | Flags::MARKED
            | Flags::RTL
            | (Flags::WIDTH_FROM_HEIGHT - parent);
        !cfg!(for_size)
            && self.parent.is_none()
            && self.flags & telling == Flags::FRESH | Flags::ITEM | (parent & Flags::RTL)
    }

    /// The children that the next layout must visit: all of them, or else the marked ones.
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn visits(&self, all: bool) -> Visits {
        let first =
            |children: &Children| if all { Some(children.first) } else { children.first_marked };
        Visits { next: self.children().and_then(first), all }
    }

    /// The first marked child, if this node lists them.
    #[inline]
    pub(crate) fn first_marked(&self) -> Option<Slot> {
        self.children()?.first_marked
    }

    /// Whether the parent, if it lists its marked children, has none after this one.
    #[inline]
    pub(crate) fn is_last_marked(&self) -> bool {
        self.next_marked.is_none()
    }

    /// Notes that the layout has given this node all that it was owed.
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn clear_marks(&mut self) {
        self.flags -= Flags::OWED;
        if let Some(children) = self.children_mut() {
            children.first_marked = None;
        }
    }

    /// Drops all that layout has worked out, which the measurer's answers are not.
    fn start_over(&mut self) {
        self.flags |= Flags::ARRANGE;
        if !self.is_measured() {
            self.forget();
        }
    }
}

/// A cursor over all the children of a node, or over the marked ones. It holds no borrow.
pub(crate) struct Visits {
    next: Option<Slot>,
    all: bool,
}

impl Visits {
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn next<'a>(&mut self, nodes: &'a Nodes) -> Option<(Slot, &'a Node)> {
        let slot = self.next?;
        let node = &nodes[slot];
        self.next = if self.all { node.next } else { node.next_marked };
        Some((slot, node))
    }
}
