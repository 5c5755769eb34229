//! The links between parents, children and siblings. Nothing here recurses.

use super::node::Children;
use super::{Flags, HeightBound, Inside, Nodes, Slot, Text};

impl Nodes {
    #[inline]
    pub(crate) fn children(&self, parent: Slot) -> impl Iterator<Item = Slot> + Clone {
        core::iter::successors(self[parent].first_child(), |&child| self[child].next)
    }

    /// A child, then each of its siblings back to the first.
    pub(crate) fn back_from(&self, child: Slot) -> impl Iterator<Item = Slot> {
        let first = self[child].parent.and_then(|parent| self[parent].first_child());
        core::iter::successors(Some(child), move |&child| {
            self[child].previous.filter(|_| Some(child) != first)
        })
    }

    /// The number of siblings before a child. It costs the distance to the nearer end.
    pub(crate) fn index_of(&self, child: Slot) -> usize {
        let onwards = core::iter::successors(Some(child), |&child| self[child].next);
        let to_nearer_end = self.back_from(child).zip(onwards).count() - 1;
        if self.back_from(child).nth(to_nearer_end + 1).is_none() {
            return to_nearer_end;
        }
        self[child].parent.map_or(0, |parent| self[parent].child_count() - 1 - to_nearer_end)
    }

    /// The node itself, then its parent, and so on up to its root.
    #[inline]
    pub(crate) fn lineage(&self, slot: Slot) -> impl Iterator<Item = Slot> {
        core::iter::successors(Some(slot), |&slot| self[slot].parent)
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
        self[slot].first_child().filter(|_| descend).or_else(|| {
            self.lineage(slot).take_while(|&slot| slot != root).find_map(|slot| self[slot].next)
        })
    }

    /// The first node of `root`'s subtree in a walk that visits children first.
    pub(crate) fn first_bottom_up(&self, root: Slot) -> Slot {
        core::iter::successors(Some(root), |&slot| self[slot].first_child()).last().unwrap_or(root)
    }

    /// The node after `slot` in that walk.
    pub(crate) fn next_bottom_up(&self, root: Slot, slot: Slot) -> Option<Slot> {
        if slot == root {
            return None;
        }
        self[slot].next.map(|next| self.first_bottom_up(next)).or(self[slot].parent)
    }

    /// Makes the root `child` a child of `parent`, ahead of `before` or else last.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn link(&mut self, parent: Slot, child: Slot, before: Option<Slot>) {
        let levels = self[child].levels;
        let node = &mut self[parent];
        let is_deeper = levels >= node.levels;
        let previous = if let Some(children) = node.children_mut() {
            children.len += 1;
            let first = children.first;
            if before == Some(first) {
                children.first = child;
            }
            let previous = self[before.unwrap_or(first)].previous.replace(child);
            if let Some(previous) = previous.filter(|_| before != Some(first)) {
                self[previous].next = Some(child);
            }
            previous
        } else {
            let bound = HeightBound::NONE;
            node.inside =
                Inside::Parent(Children { first: child, len: 1, first_marked: None, bound });
            // A leaf's answers leave out the parts of a question that only matter to children.
            node.flags.set(Flags::FORGOT, !node.has(Flags::FRESH));
            Some(child)
        };
        let node = &mut self[child];
        (node.parent, node.previous, node.next) = (Some(parent), previous, before);
        if is_deeper {
            self.raise_levels(parent, levels);
        }
    }

    /// Makes `child` a root, and returns the parent that it had.
    pub(super) fn unlink(&mut self, child: Slot) -> Option<Slot> {
        let node = &mut self[child];
        let parent = node.parent.take()?;
        let (previous, next) = (node.previous.take(), node.next.take());
        let children = self[parent].children_mut()?;
        children.len -= 1;
        let follower = next.unwrap_or(children.first);
        match (children.first == child, next) {
            (true, Some(next)) => children.first = next,
            (true, None) => {
                self[parent].inside = Inside::Leaf(Text::default());
                return Some(parent);
            }
            (false, _) => self[previous?].next = next,
        }
        self[follower].previous = previous;
        Some(parent)
    }

    /// Raises the level counts from `parent` upwards, to cover a child with `levels` levels.
    #[cfg_attr(for_speed, inline(always))]
    fn raise_levels(&mut self, parent: Slot, mut levels: u16) {
        let mut next = Some(parent);
        while let Some(node) = next.map(|slot| &mut self[slot]).filter(|it| it.levels <= levels) {
            levels = levels.saturating_add(1);
            node.levels = levels;
            next = node.parent;
        }
    }

    /// Makes the level counts in a subtree exact, which removals leave too high.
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
