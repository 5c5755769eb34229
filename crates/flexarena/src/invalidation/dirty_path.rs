//! The paths from a root to its edits, which are all that the next layout has to follow.

use super::flags::Status;
use super::node::{Node, Nodes};
use crate::storage::Slot;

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
