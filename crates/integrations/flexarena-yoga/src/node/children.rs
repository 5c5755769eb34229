//! A node's children, and freeing nodes.

use core::iter::successors;

use super::{Children, Flags, NodeRef, Results};

impl NodeRef {
    pub(crate) fn child_count(self) -> usize {
        self.children.read(Children::len)
    }

    pub(crate) fn child(self, index: usize) -> Option<Self> {
        self.children.read(|it| it.get(index).copied())
    }

    /// It holds no borrow between two, so a callback may change them meanwhile.
    pub(crate) fn children(self) -> impl Iterator<Item = Self> {
        (0..).map_while(move |index| self.child(index))
    }

    pub(crate) fn owns(self, child: Self) -> bool {
        child.owner() == Some(self)
    }

    pub(crate) fn insert_child(self, child: Self, index: usize) {
        if child.owner().is_some() {
            self.refuse(
                c"Cannot add child: it has an owner, and must be removed from that first.\n",
            );
        } else if index > self.child_count() {
            self.refuse(c"Cannot add child: the index is past the end.\n");
        } else if self.may_adopt(child) {
            self.children.write(|it| it.insert(index, child));
            self.adopt(child);
            self.mark_dirty();
        }
    }

    pub(crate) fn swap_child(self, child: Self, index: usize) {
        if index >= self.child_count() {
            self.refuse(c"Cannot swap child: the index is past the end.\n");
        } else if self.may_adopt(child) {
            self.replace_child(index, child);
            self.mark_edited();
        }
    }

    fn replace_child(self, index: usize, child: Self) {
        self.children.write(|it| it.get_mut(index).map(|place| *place = child));
        self.adopt(child);
    }

    /// Gives the node a child of its own in place of the `shared` one at `index`.
    pub(crate) fn clone_child(self, shared: Self, index: usize) -> Self {
        // SAFETY: the caller has vouched for the function.
        let theirs =
            self.config.get().clone_func.get().and_then(|it| unsafe { it(shared, self, index) });
        let clone = theirs.unwrap_or_else(|| shared.duplicate());
        // Yoga goes on through a static box for absolute ones, and clones its children on the way.
        if clone.style.is_static() {
            clone.set(Flags::DIRTY, true);
        }
        self.replace_child(index, clone);
        clone
    }

    pub(crate) fn set_children(self, children: Children) {
        if (children.is_empty() && self.child_count() == 0)
            || !children.iter().all(|&it| self.may_adopt(it))
        {
            return;
        }
        let old = self.children.replace(children);
        let owned: Children = old.into_iter().filter(|&it| self.owns(it)).collect();
        owned.iter().for_each(|child| child.owner.set(None));
        self.children().for_each(|child| self.adopt(child));
        owned.into_iter().filter(|it| it.owner().is_none()).for_each(Self::orphan);
        self.mark_dirty();
    }

    pub(crate) fn remove_child(self, child: Self) {
        if self.unlist(child) {
            if self.owns(child) {
                child.orphan();
            }
            self.mark_dirty();
        }
    }

    pub(crate) fn free(self) {
        if let Some(owner) = self.owner() {
            owner.unlist(self);
            owner.mark_edited();
        }
        self.children().filter(|&it| self.owns(it)).for_each(|child| child.owner.set(None));
        self.finalize();
    }

    /// Frees the node with the descendants that it owns.
    pub(crate) fn free_recursive(self) {
        if let Some(owner) = self.owner.take() {
            owner.remove_child(self);
        }
        let mut next = Some(self);
        while let Some(node) = next {
            let last_child = node.children.write(Children::pop);
            match last_child {
                Some(child) if node.owns(child) => next = Some(child),
                Some(_) => {}
                None => {
                    next = node.owner();
                    node.finalize();
                }
            }
        }
    }

    fn may_adopt(self, child: Self) -> bool {
        let mut lineage = successors(Some(self), |node| node.owner());
        if self.measure_func.get().is_some() {
            self.refuse(c"Cannot add child: a node with a measure function has no children.\n");
        } else if child == self || (child.child_count() > 0 && lineage.any(|it| it == child)) {
            self.refuse(c"Cannot add child: it would be its own ancestor.\n");
        } else {
            return true;
        }
        false
    }

    fn adopt(self, child: Self) {
        child.owner.set(Some(self));
        child.mirror.set(None);
    }

    fn orphan(self) {
        self.owner.set(None);
        self.results.set(Results::NONE);
        self.last_layout.set(None);
        self.set(Flags::UNCOPIED | Flags::EDITED, true);
    }

    /// Returns whether it was a child. Hosts remove them from either end.
    fn unlist(self, child: Self) -> bool {
        self.children.write(|children| {
            let index = match children.last() {
                Some(&last) if last == child => Some(children.len() - 1),
                _ => children.iter().position(|&it| it == child),
            };
            index.map(|index| children.remove(index)).is_some()
        })
    }
}
