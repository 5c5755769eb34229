//! The links between parents, children and siblings. Nothing here recurses.

use super::{Arena, Flags, Node, NodeId};

impl Arena {
    pub(crate) fn children(&self, parent: NodeId) -> impl Iterator<Item = NodeId> + Clone {
        core::iter::successors(self[parent].first_child, |&child| self[child].next)
    }

    /// The node itself, then its parent, and so on up to its root.
    pub(crate) fn lineage(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        core::iter::successors(Some(id), |&id| self[id].parent)
    }

    /// The node after `id` in a walk of `root`'s subtree that visits parents first, and goes
    /// through `id`'s own descendants only if `descend`.
    pub(crate) fn next_in_subtree(
        &self,
        root: NodeId,
        id: NodeId,
        descend: bool,
    ) -> Option<NodeId> {
        let first_child = self[id].first_child.filter(|_| descend);
        first_child
            .or_else(|| self.lineage(id).take_while(|&id| id != root).find_map(|id| self[id].next))
    }

    /// The first node of `root`'s subtree in a walk that visits children first.
    pub(crate) fn first_bottom_up(&self, root: NodeId) -> NodeId {
        core::iter::successors(Some(root), |&id| self[id].first_child).last().unwrap_or(root)
    }

    /// The node after `id` in that walk.
    pub(crate) fn next_bottom_up(&self, root: NodeId, id: NodeId) -> Option<NodeId> {
        if id == root {
            return None;
        }
        self[id].next.map(|next| self.first_bottom_up(next)).or(self[id].parent)
    }

    /// Makes the root `child` a child of `parent`, ahead of `before` or else last.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn link(&mut self, parent: NodeId, child: NodeId, before: Option<NodeId>) {
        let first = self[parent].first_child;
        let follower = before.or(first).unwrap_or(child);
        let previous = self[follower].previous.replace(child).unwrap_or(child);
        if before == first {
            self[parent].first_child = Some(child);
        } else {
            self[previous].next = Some(child);
        }
        let node = &mut self[child];
        (node.parent, node.previous, node.next) = (Some(parent), Some(previous), before);
    }

    /// Makes `child` a root, and returns the parent that it had.
    pub(super) fn unlink(&mut self, child: NodeId) -> Option<NodeId> {
        let node = &mut self[child];
        let parent = node.parent.take()?;
        let (previous, next) = (node.previous.take(), node.next.take());
        if self[parent].first_child == Some(child) {
            self[parent].first_child = next;
        } else if let Some(previous) = previous {
            self[previous].next = next;
        }
        if let Some(follower) = next.or(self[parent].first_child) {
            self[follower].previous = previous;
        }
        Some(parent)
    }

    /// Raises the level counts from `parent` upwards, to cover a child with `levels` levels.
    pub(super) fn raise_levels(&mut self, parent: NodeId, mut levels: u16) {
        let mut next = Some(parent);
        while let Some(id) = next.filter(|&id| self[id].levels <= levels) {
            levels = levels.saturating_add(1);
            self[id].levels = levels;
            next = self[id].parent;
        }
    }

    /// Makes the level counts in a subtree exact, which removals leave too high.
    pub(crate) fn recount_levels(&mut self, root: NodeId) -> u16 {
        let mut next = Some(self.first_bottom_up(root));
        while let Some(id) = next {
            let below = self.children(id).map(|child| self[child].levels).max();
            self[id].levels = below.unwrap_or(0) + 1;
            next = self.next_bottom_up(root, id);
        }
        self[root].levels
    }

    /// Makes every level count exact, and returns the highest.
    pub(crate) fn recount_all_levels(&mut self) -> u16 {
        let mut deepest = 0;
        // Nothing can list the roots while the nodes change, so they are chained through the link
        // that a root has no use for.
        let mut next = None;
        for (key, node) in self.slots.iter_mut().filter(|(_, node)| node.parent.is_none()) {
            node.next_marked = next.replace(NodeId(key));
        }
        while let Some(root) = next {
            deepest = deepest.max(self.recount_levels(root));
            next = self[root].next_marked;
        }
        deepest
    }
}

/// A cursor over the flex items of a container: its children in the flow, and those of its
/// `display: contents` children. It holds no borrow, so the arena may change between steps.
#[derive(Clone, Copy)]
pub(crate) struct Items {
    container: NodeId,
    /// Where to look next. It may not be an item.
    next: Option<NodeId>,
}

impl Items {
    pub(crate) fn of(container: NodeId, node: &Node) -> Self {
        Self { container, next: node.first_child }
    }

    /// Whether the end is known to have been reached.
    pub(crate) fn is_done(&self) -> bool {
        self.next.is_none()
    }

    /// Steps back to `item`.
    pub(crate) fn rewind_to(&mut self, item: NodeId) {
        self.next = Some(item);
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn next<'a>(&mut self, arena: &'a mut Arena) -> Option<(NodeId, &'a mut Node)> {
        let id = self.next?;
        let node = &arena[id];
        let is_usual = node.flags & (Flags::ITEM | Flags::STARTS_RUN) == Flags::ITEM;
        if is_usual && (node.next.is_some() || node.parent == Some(self.container)) {
            self.next = node.next;
            return Some((id, &mut arena[id]));
        }
        let item;
        (item, self.next) = arena.item_from(self.container, id);
        item.map(|item| (item, &mut arena[item]))
    }
}

impl Arena {
    /// The items of a container, for those who only read.
    pub(crate) fn items(&self, container: NodeId) -> impl Iterator<Item = NodeId> {
        let mut next = self[container].first_child;
        core::iter::from_fn(move || {
            let item;
            (item, next) = self.item_from(container, next?);
            item
        })
    }

    /// The first item of `container` at or after `id`, and where to look for the one after it.
    #[cold]
    fn item_from(&self, container: NodeId, id: NodeId) -> (Option<NodeId>, Option<NodeId>) {
        if self[id].has(Flags::STARTS_RUN) {
            self.read_ahead(id);
        }
        let step = |id: NodeId| self.next_in_subtree(container, id, self[id].has(Flags::CONTENTS));
        let mut item = Some(id);
        while let Some(id) = item.filter(|&id| !self[id].has(Flags::ITEM)) {
            item = step(id);
        }
        (item, item.and_then(step))
    }
}
