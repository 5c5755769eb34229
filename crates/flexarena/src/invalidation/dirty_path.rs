//! The paths from a root to its edits, which are all that the next layout has to follow.

use super::flags::Status;
use super::node::{Node, Nodes};
use crate::node_id::Slot;
use crate::storage::Traits;

impl Nodes {
    /// Marks the path from the root of `slot` down to it.
    pub(super) fn mark_path(&mut self, slot: Slot) {
        let (mut next, mut child) = (Some(slot), None);
        while let Some(slot) = next {
            let node = &mut self[slot];
            let status = node.status;
            node.status |= Status::ON_DIRTY_PATH;
            next = node.parent().filter(|_| !status.contains(Status::ON_DIRTY_PATH));
            if next.is_some() {
                node.next_dirty = None;
            }
            let listed = child.replace(slot).filter(|_| !status.contains(Status::NEEDS_LAYOUT));
            if let Some(child) = listed {
                if let Some(others) = node.first_dirty.replace(child) {
                    self[child].next_dirty = Some(others);
                }
            }
        }
    }

    /// Sets a `status` for the next layout to act on. A new node is owed everything anyway.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn demand(&mut self, slot: Slot, status: Status) {
        let node = &mut self[slot];
        if !node.status.contains(Status::NEW) {
            node.status |= status;
            self.mark_path(slot);
        }
    }

    /// Lists a child that has just been linked as an edited one.
    pub(super) fn mark_as_new_item(&mut self, child: Slot) {
        let node = &mut self[child];
        node.status = (node.status - Status::ON_DIRTY_PATH) | Status::EDITED;
        self.mark_path(child);
    }

    /// Takes a child off its parent's list of dirty ones, and returns how many came before it.
    pub(super) fn unlist_dirty_child(&mut self, parent: Slot, child: Slot) -> usize {
        let (first, next) = (self[parent].first_dirty, self[child].next_dirty);
        if self[parent].status.contains(Status::NEEDS_LAYOUT) {
            self[parent].first_dirty = None;
        } else if first == Some(child) {
            self[parent].first_dirty = next;
        } else if self[child].is_on_dirty_path() {
            let mut listed = core::iter::successors(first, |&it| self[it].next_dirty).zip(1..);
            let found = listed.find(|&(it, _)| self[it].next_dirty == Some(child));
            let (previous, count) = found.unwrap_or_else(|| crate::storage::dead_link());
            self[previous].next_dirty = next;
            return count;
        }
        0
    }

    /// A cursor over the [entries](Self::entries) of a container that are on a dirty path.
    pub(crate) fn dirty_entries(&self, container: Slot) -> EntryCursor {
        let node = &self[container];
        let all_under = node.needs_layout().then_some(container);
        EntryCursor { container, next: node.children_to_visit(all_under.is_some()).next, all_under }
    }
}

impl Node {
    /// A cursor over `all` the children, or else over those on a dirty path and perhaps others.
    pub(crate) fn children_to_visit(&self, all: bool) -> ChildCursor {
        let all = all || self.status.contains(Status::NEEDS_LAYOUT);
        ChildCursor { next: if all { self.first_child() } else { self.first_dirty }, all }
    }

    /// The first child on a dirty path. The node must not need a whole layout, which lists none.
    pub(crate) fn first_dirty_child(&self) -> Option<Slot> {
        debug_assert!(!self.status.contains(Status::NEEDS_LAYOUT));
        self.first_dirty
    }

    /// Whether its parent lists no dirty child after this one.
    pub(crate) fn is_last_dirty_child(&self) -> bool {
        debug_assert!(self.is_on_dirty_path());
        self.next_dirty.is_none()
    }

    pub(crate) fn is_on_dirty_path(&self) -> bool {
        self.status.contains(Status::ON_DIRTY_PATH)
    }
}

/// It holds no borrow, so the nodes may change between steps.
pub(crate) struct ChildCursor {
    next: Option<Slot>,
    all: bool,
}

impl ChildCursor {
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn next<'a>(&mut self, nodes: &'a Nodes) -> Option<(Slot, &'a Node)> {
        let slot = self.next?;
        let node = &nodes[slot];
        self.next = if self.all { node.next_sibling() } else { node.next_dirty };
        Some((slot, node))
    }
}

/// A [`ChildCursor`] that goes on into `display: contents`, parents first.
pub(crate) struct EntryCursor {
    container: Slot,
    next: Option<Slot>,
    /// A node that needs layout, and so does not list its dirty children.
    all_under: Option<Slot>,
}

impl EntryCursor {
    /// The next entry, and whether the container may size or place it differently.
    pub(crate) fn next(&mut self, nodes: &Nodes) -> Option<(Slot, bool)> {
        let slot = self.next?;
        let (node, is_among_all) = (&nodes[slot], self.all_under.is_some());
        self.next = None;
        if node.is(Traits::CONTENTS) {
            self.all_under = self.all_under.or(node.needs_layout().then_some(slot));
            self.next = node.children_to_visit(self.all_under.is_some()).next;
        }
        let mut finished = slot;
        while self.next.is_none() && finished != self.container {
            self.all_under = self.all_under.filter(|&top| top != finished);
            let node = &nodes[finished];
            self.next =
                if self.all_under.is_some() { node.next_sibling() } else { node.next_dirty };
            finished = node.parent()?;
        }
        Some((slot, is_among_all || node.is_edited()))
    }
}
