//! The links between parents, children and siblings. Nothing here recurses.

use core::iter::successors;

use super::nodes::Nodes;
use crate::node_id::Slot;

impl<T> Nodes<T> {
    pub(crate) fn children(&self, parent: Slot) -> impl Iterator<Item = Slot> + Clone {
        successors(self[parent].first_child, |&child| self[child].next)
    }

    /// A child, then each of its siblings back to the first.
    pub(crate) fn back_from(&self, child: Slot) -> impl Iterator<Item = Slot> {
        let first = self[child].parent.and_then(|parent| self[parent].first_child);
        successors(Some(child), move |&child| self[child].previous.filter(|_| Some(child) != first))
    }

    /// The number of siblings before a child. It costs the distance to the nearer end.
    pub(crate) fn index_of(&self, child: Slot) -> usize {
        let onwards = successors(Some(child), |&child| self[child].next);
        let to_nearer_end = self.back_from(child).zip(onwards).count() - 1;
        if self.back_from(child).nth(to_nearer_end + 1).is_none() {
            return to_nearer_end;
        }
        self[child].parent.map_or(0, |parent| self[parent].child_count() - 1 - to_nearer_end)
    }

    /// The node itself, then its parent, and so on up to its root.
    pub(crate) fn inclusive_ancestors(&self, slot: Slot) -> impl Iterator<Item = Slot> {
        successors(Some(slot), |&slot| self[slot].parent)
    }

    pub(crate) fn root_of(&self, slot: Slot) -> Slot {
        self.inclusive_ancestors(slot).last().unwrap_or(slot)
    }

    pub(crate) fn roots(&self) -> impl Iterator<Item = Slot> {
        self.used_slots().filter(|&slot| self.is_root(slot))
    }

    fn is_root(&self, slot: Slot) -> bool {
        self.occupant(slot).is_some_and(|node| node.parent.is_none())
    }

    /// The node after `slot` in a walk of `root`'s subtree that visits parents first, and goes
    /// through `slot`'s own descendants only if `descend`.
    pub(crate) fn next_in_subtree(&self, root: Slot, slot: Slot, descend: bool) -> Option<Slot> {
        self[slot].first_child.filter(|_| descend).or_else(|| {
            let below_root = self.inclusive_ancestors(slot).take_while(|&slot| slot != root);
            below_root.filter_map(|slot| self[slot].next).next()
        })
    }

    /// The first node of `root`'s subtree in a walk that visits children first.
    pub(crate) fn first_bottom_up(&self, root: Slot) -> Slot {
        successors(Some(root), |&slot| self[slot].first_child).last().unwrap_or(root)
    }

    /// The node after `slot` in that walk.
    pub(crate) fn next_bottom_up(&self, root: Slot, slot: Slot) -> Option<Slot> {
        if slot == root {
            return None;
        }
        self[slot].next.map(|next| self.first_bottom_up(next)).or(self[slot].parent)
    }

    /// A node that `slots` has more than once.
    pub(crate) fn duplicate_in(
        &mut self,
        slots: impl Iterator<Item = Slot> + Clone,
    ) -> Option<Slot> {
        let duplicate = slots.clone().find(|&it| core::mem::replace(&mut self[it].is_listed, true));
        slots.for_each(|slot| self[slot].is_listed = false);
        duplicate
    }

    /// Makes the root `child` a child of `parent`, ahead of `before` or else last.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn link(&mut self, parent: Slot, child: Slot, before: Option<Slot>) {
        debug_assert!(self[child].parent.is_none());
        if before.is_some() {
            self.drop_bookmarks(parent);
        }
        let levels = self[child].levels;
        let node = &mut self[parent];
        let (is_deeper, old_first) = (levels >= node.levels, node.first_child);
        node.child_count += 1;
        if old_first == before {
            node.first_child = Some(child);
        }
        let previous = match before.or(old_first) {
            Some(follower) => self[follower].previous.replace(child),
            None => Some(child),
        };
        if let Some(previous) = previous.filter(|_| old_first != before) {
            self[previous].next = Some(child);
        }
        let node = &mut self[child];
        (node.parent, node.previous, node.next) = (Some(parent), previous, before);
        if is_deeper {
            self.raise_levels(parent, levels);
        }
    }

    /// Makes `child` a root, and returns the parent that it had.
    pub(crate) fn unlink(&mut self, child: Slot) -> Option<Slot> {
        let parent = self[child].parent?;
        self.drop_bookmarks(parent);
        let node = &mut self[child];
        let (_, previous, next) = (node.parent.take(), node.previous.take(), node.next.take());

        let node = &mut self[parent];
        node.child_count -= 1;
        let first = node.first_child;
        if first == Some(child) {
            node.first_child = next;
        } else {
            self[previous?].next = next;
        }
        if let Some(follower) = next.or(first).filter(|&it| it != child) {
            self[follower].previous = previous;
        }
        Some(parent)
    }

    /// Raises the level counts from `parent` upwards, to cover a child with `levels` levels.
    fn raise_levels(&mut self, parent: Slot, mut levels: u16) {
        let mut next = Some(parent);
        while let Some(node) = next.map(|slot| &mut self[slot]).filter(|it| it.levels <= levels) {
            levels = levels.saturating_add(1);
            node.levels = levels;
            next = node.parent;
        }
    }

    /// Makes the level counts in a subtree exact, and returns that of its `root`.
    pub(crate) fn recount_levels(&mut self, root: Slot) -> u16 {
        let mut next = Some(self.first_bottom_up(root));
        while let Some(slot) = next {
            let below = self.children(slot).map(|child| self[child].levels).max();
            self[slot].levels = below.unwrap_or(0) + 1;
            next = self.next_bottom_up(root, slot);
        }
        self[root].levels
    }

    /// Makes every level count exact, and returns the highest.
    pub(crate) fn recount_all_levels(&mut self) -> u16 {
        let mut deepest = 0;
        for slot in self.used_slots() {
            if self.is_root(slot) {
                deepest = deepest.max(self.recount_levels(slot));
            }
        }
        deepest
    }
}
