//! The links between parents, children and siblings. Nothing here recurses.

use super::{Arena, Flags, NodeId};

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
    #[inline]
    pub(crate) fn link(&mut self, parent: NodeId, child: NodeId, before: Option<NodeId>) {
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
    #[inline]
    pub(crate) fn unlink(&mut self, child: NodeId) -> Option<NodeId> {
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
    #[inline]
    pub(crate) fn raise_levels(&mut self, parent: NodeId, mut levels: u16) {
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
    next: Option<NodeId>,
    /// The innermost `display: contents` node that the cursor is in.
    inside: Option<NodeId>,
}

impl Items {
    #[inline]
    pub(crate) fn starting_at(first_child: Option<NodeId>) -> Self {
        Self { next: first_child, inside: None }
    }

    #[inline(always)]
    pub(crate) fn next(&mut self, arena: &Arena) -> Option<NodeId> {
        match self.next {
            Some(id) if arena[id].has(Flags::ITEM) => {
                self.next = arena[id].next;
                Some(id)
            }
            None if self.inside.is_none() => None,
            _ => {
                let item;
                (*self, item) = self.past_other_nodes(arena);
                item
            }
        }
    }

    #[inline(never)]
    fn past_other_nodes(mut self, arena: &Arena) -> (Self, Option<NodeId>) {
        loop {
            match (self.next, self.inside) {
                (Some(id), _) if arena[id].has(Flags::CONTENTS) => {
                    self = Self { next: arena[id].first_child, inside: Some(id) };
                }
                (Some(id), _) => {
                    self.next = arena[id].next;
                    if arena[id].has(Flags::ITEM) {
                        return (self, Some(id));
                    }
                }
                (None, Some(contents)) => {
                    let inside = arena[contents].parent.filter(|&id| arena[id].is_contents());
                    self = Self { next: arena[contents].next, inside };
                }
                (None, None) => return (self, None),
            }
        }
    }
}
