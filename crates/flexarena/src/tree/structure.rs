//! Adding, moving and removing nodes. Each call checks everything before it changes anything.

use super::Tree;
use crate::arena::NodeId;
use crate::error::Error;
use crate::style::Style;

impl<C> Tree<C> {
    /// Adds a node with no parent and no children.
    #[inline]
    pub fn insert(&mut self, style: Style) -> Result<NodeId, Error> {
        self.reserve(1)?;
        Ok(self.arena.insert(&style))
    }

    /// Adds a node with no parent, and moves `children` under it.
    #[inline]
    pub fn insert_with_children(
        &mut self,
        style: Style,
        children: &[NodeId],
    ) -> Result<NodeId, Error> {
        self.check_children(None, children)?;
        let id = self.insert(style)?;
        for &child in children {
            self.arena.attach(id, child, None);
        }
        Ok(id)
    }

    /// Adds a node as the last child of `parent`.
    pub fn insert_under(&mut self, parent: NodeId, style: Style) -> Result<NodeId, Error> {
        let limit = self.depth_limit;
        // A parent that has had a child has room for one.
        if self.node(parent)?.levels == 1
            && self.arena.lineage(parent).count() >= usize::from(limit)
        {
            return Err(Error::TooDeep { limit });
        }
        let id = self.insert(style)?;
        self.arena.attach(parent, id, None);
        Ok(id)
    }

    /// Makes `child` the last child of `parent`, moving it from wherever it was.
    #[inline]
    pub fn append(&mut self, parent: NodeId, child: NodeId) -> Result<(), Error> {
        self.check_child(Some(parent), child)?;
        let node = &self.arena[child];
        if node.parent != Some(parent) || node.next.is_some() {
            self.arena.attach(parent, child, None);
        }
        Ok(())
    }

    /// Puts `child` at `index` among the children of `parent`, moving it from wherever it was.
    pub fn insert_child(
        &mut self,
        parent: NodeId,
        index: usize,
        child: NodeId,
    ) -> Result<(), Error> {
        self.check_child(Some(parent), child)?;
        let others = || self.arena.children(parent).filter(|&other| other != child);
        let before = others().nth(index);
        if before.is_none() && index > others().count() {
            return Err(Error::IndexOutOfRange { index, len: others().count() });
        }
        let node = &self.arena[child];
        if node.parent != Some(parent) || node.next != before {
            self.arena.attach(parent, child, before);
        }
        Ok(())
    }

    /// Makes `children` the children of `parent`. Those that it loses become roots.
    pub fn set_children(&mut self, parent: NodeId, children: &[NodeId]) -> Result<(), Error> {
        if self.children(parent)?.eq(children.iter().copied()) {
            return Ok(());
        }
        self.check_children(Some(parent), children)?;
        for &child in children {
            self.arena.attach(parent, child, None);
        }
        // Whatever is still ahead of the new children was not among them.
        let first_kept = children.first().copied();
        while let Some(child) = self.arena[parent].first_child.filter(|&id| Some(id) != first_kept)
        {
            self.detach(child)?;
        }
        Ok(())
    }

    /// Takes a node from its parent, if it has one, and keeps it as a root.
    pub fn detach(&mut self, id: NodeId) -> Result<(), Error> {
        self.node(id)?;
        if self.arena.take_from_parent(id) {
            self.arena.orphan(id);
        }
        Ok(())
    }

    /// Removes a node with all its descendants, and drops their contexts.
    pub fn remove(&mut self, id: NodeId) -> Result<(), Error> {
        self.node(id)?;
        self.arena.take_from_parent(id);
        let mut next = Some(self.arena.first_bottom_up(id));
        while let Some(leaf) = next {
            next = self.arena.next_bottom_up(id, leaf);
            // The tree is whole at each step, in case a context panics as it is dropped.
            self.arena.take_from_parent(leaf);
            self.arena.remove(leaf);
            self.context_slot(leaf).and_then(Option::take);
        }
        Ok(())
    }

    /// Removes every node, and keeps the memory and the settings.
    pub fn clear(&mut self) {
        self.arena.clear();
        self.changed.clear();
        self.contexts.clear();
    }

    /// The parent of a node, unless it is a root.
    pub fn parent(&self, id: NodeId) -> Result<Option<NodeId>, Error> {
        Ok(self.node(id)?.parent)
    }

    /// The children of a node, in order.
    pub fn children(&self, id: NodeId) -> Result<impl Iterator<Item = NodeId> + Clone, Error> {
        self.node(id)?;
        Ok(self.arena.children(id))
    }

    /// The nodes without a parent, in no set order. This looks at every node.
    pub fn roots(&self) -> impl Iterator<Item = NodeId> {
        self.arena.roots()
    }

    /// The most levels that a root's subtree may have, counting the root.
    pub fn depth_limit(&self) -> u16 {
        self.depth_limit
    }

    /// Sets the most levels that a root's subtree may have; zero counts as one.
    ///
    /// A call that would go past it gives [`Error::TooDeep`], and so does this one if the tree is
    /// past it already. Layout recurses once a level, so a higher limit needs a larger stack.
    pub fn set_depth_limit(&mut self, limit: u16) -> Result<(), Error> {
        let limit = limit.max(1);
        if limit < self.depth_limit && self.arena.recount_all_levels() > limit {
            return Err(Error::TooDeep { limit });
        }
        self.depth_limit = limit;
        Ok(())
    }

    /// Checks that `child` may go under `parent`, or under a new root if that is `None`.
    #[inline]
    fn check_child(&mut self, parent: Option<NodeId>, child: NodeId) -> Result<(), Error> {
        let parent_levels = parent.map(|id| self.node(id).map(|node| node.levels)).transpose()?;
        let levels = self.node(child)?.levels;
        // A child with fewer levels is no ancestor of the parent, and makes nothing deeper.
        let is_safe = levels < parent_levels.unwrap_or(self.depth_limit);
        if is_safe { Ok(()) } else { self.check_lineage(parent, child) }
    }

    fn check_lineage(&mut self, parent: Option<NodeId>, child: NodeId) -> Result<(), Error> {
        let mut depth = usize::from(parent.is_none());
        for ancestor in parent.into_iter().flat_map(|id| self.arena.lineage(id)) {
            if ancestor == child {
                return Err(Error::Cycle(child));
            }
            depth += 1;
        }
        let limit = self.depth_limit;
        let fits = |levels: u16| depth + usize::from(levels) <= usize::from(limit);
        if fits(self.arena[child].levels) || fits(self.arena.recount_levels(child)) {
            Ok(())
        } else {
            Err(Error::TooDeep { limit })
        }
    }

    fn check_children(&mut self, parent: Option<NodeId>, children: &[NodeId]) -> Result<(), Error> {
        let mut listed = 0;
        let result = children.iter().try_for_each(|&child| {
            self.check_child(parent, child)?;
            if core::mem::replace(&mut self.arena[child].is_listed, true) {
                return Err(Error::DuplicateChild(child));
            }
            listed += 1;
            Ok(())
        });
        for &child in &children[..listed] {
            self.arena[child].is_listed = false;
        }
        result
    }
}
