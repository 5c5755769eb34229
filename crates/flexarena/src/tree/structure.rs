//! Adding, moving and removing nodes. Each call checks everything before it changes anything.

use super::Tree;
use crate::error::Error;
use crate::hints::copy_for_call;
use crate::node_id::{NodeId, Slot};
use crate::style::Style;

impl<C> Tree<C> {
    /// Adds a node with no parent and no children.
    #[cfg_attr(for_speed, inline(always))]
    pub fn insert(&mut self, style: Style) -> Result<NodeId, Error> {
        self.insert_with(&style, false, &[])
    }

    /// Adds a node that is about to get some children.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn insert_with(
        &mut self,
        style: &Style,
        is_text: bool,
        children: &[NodeId],
    ) -> Result<NodeId, Error> {
        self.reserve(1)?;
        if style.has_effects() {
            return self.insert_with_effects(&copy_for_call(style), is_text, children);
        }
        self.insert_for_layout(style, is_text, children)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn insert_for_layout(
        &mut self,
        style: &Style,
        is_text: bool,
        children: &[NodeId],
    ) -> Result<NodeId, Error> {
        if style.is_grid() {
            return self.insert_grid(&copy_for_call(style), is_text, children);
        }
        self.arena.insert(style, is_text).map_err(|it| self.explain(it))
    }

    /// Adds a node with no parent, and moves `children` under it.
    #[cfg_attr(for_speed, inline(always))]
    pub fn insert_with_children(
        &mut self,
        style: Style,
        children: &[NodeId],
    ) -> Result<NodeId, Error> {
        self.check_children(None, children)?;
        let id = self.insert_with(&style, false, children)?;
        for &child in children {
            self.attach(id.slot(), child.slot(), None);
        }
        Ok(id)
    }

    /// Adds a node as the last child of `parent`. For a text, there is [`Tree::insert_measured_under`].
    #[cfg_attr(for_speed, inline(always))]
    pub fn insert_under(&mut self, parent: NodeId, style: Style) -> Result<NodeId, Error> {
        self.insert_last(parent, &style, false)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn insert_last(
        &mut self,
        parent: NodeId,
        style: &Style,
        is_text: bool,
    ) -> Result<NodeId, Error> {
        let limit = self.depth_limit;
        // A parent that has had a child has room for one.
        if self.node(parent)?.levels() == 1
            && self.arena.nodes.inclusive_ancestors(parent.slot()).count() >= usize::from(limit)
        {
            return Err(Error::TooDeep { limit });
        }
        if self.has_grids() {
            self.reserve_grid_items(parent.slot(), 1, 0)?;
        }
        let id = self.insert_with(style, is_text, &[])?;
        self.attach(parent.slot(), id.slot(), None);
        Ok(id)
    }

    /// Makes `child` the last child of `parent`, moving it from wherever it was.
    #[cfg_attr(for_speed, inline(always))]
    pub fn append(&mut self, parent: NodeId, child: NodeId) -> Result<(), Error> {
        self.check_child(Some(parent), child)?;
        self.make_room_under(parent.slot(), &[child], false)?;
        self.move_before(parent.slot(), child.slot(), None);
        Ok(())
    }

    /// Puts `child` at `index` among the children of `parent`, moving it from wherever it was.
    ///
    /// It costs what [`Tree::child_at`] does.
    pub fn insert_child(
        &mut self,
        parent: NodeId,
        index: usize,
        child: NodeId,
    ) -> Result<(), Error> {
        self.check_child(Some(parent), child)?;
        let (id, parent, child, nodes) = (child, parent.slot(), child.slot(), &self.arena.nodes);
        let is_own = nodes[child].parent() == Some(parent);
        let len = nodes[parent].child_count() - usize::from(is_own);
        if index > len {
            return Err(Error::IndexOutOfRange { index, len });
        } else if is_own && nodes.child_at(parent, index) == Some(child) {
            return Ok(());
        }
        // The index does not count the child itself.
        let moves_on = is_own && nodes.index_of(child) <= index;
        self.make_room_under(parent, &[id], false)?;
        self.move_before(
            parent,
            child,
            self.arena.nodes.child_at(parent, index + usize::from(moves_on)),
        );
        Ok(())
    }

    /// Puts `child` just ahead of `sibling`, moving it from wherever it was, in constant time. A root has no
    /// siblings, and gives [`Error::NoParent`].
    ///
    /// ```
    /// use flexarena::{Style, Tree};
    ///
    /// let mut tree = Tree::<()>::new();
    /// let list = tree.insert(Style::column())?;
    /// let (last, first) = (tree.insert_under(list, Style::new())?, tree.insert(Style::new())?);
    /// tree.insert_before(last, first)?;
    /// assert_eq!((tree.next_sibling(first)?, tree.previous_sibling(first)?), (Some(last), None));
    /// assert_eq!((tree.child_index(last)?, tree.child_index(list)?), (Some(1), None));
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn insert_before(&mut self, sibling: NodeId, child: NodeId) -> Result<(), Error> {
        let parent = self.parent(sibling)?.ok_or(Error::NoParent(sibling))?;
        self.check_child(Some(parent), child)?;
        if child != sibling {
            self.make_room_under(parent.slot(), &[child], false)?;
            self.move_before(parent.slot(), child.slot(), Some(sibling.slot()));
        }
        Ok(())
    }

    /// Puts `child` under `parent`, ahead of `before` or else last, unless it is there already.
    fn move_before(&mut self, parent: Slot, child: Slot, before: Option<Slot>) {
        let node = &self.arena.nodes[child];
        if node.parent() != Some(parent) || node.next_sibling() != before {
            if node.parent() == Some(parent) {
                self.note_reordered(child);
            }
            self.attach(parent, child, before);
        }
    }

    #[cfg_attr(for_speed, inline(always))]
    fn attach(&mut self, parent: Slot, child: Slot, before: Option<Slot>) {
        if self.has_grids() {
            self.attach_with_grids(parent, child, before);
        } else {
            self.arena.attach(parent, child, before);
        }
    }

    #[inline(never)]
    fn attach_with_grids(&mut self, parent: Slot, child: Slot, before: Option<Slot>) {
        self.count_grid_child(child, false);
        self.arena.attach(parent, child, before);
        self.count_grid_child(child, true);
    }

    /// Makes `children` the children of `parent`. Those that it loses become roots.
    pub fn set_children(&mut self, parent: NodeId, children: &[NodeId]) -> Result<(), Error> {
        if self.children(parent)?.eq(children.iter().copied()) {
            return Ok(());
        }
        self.check_children(Some(parent), children)?;
        self.make_room_under(parent.slot(), children, true)?;
        for &child in children {
            self.attach(parent.slot(), child.slot(), None);
        }
        // Whatever is still ahead of the new children was not among them.
        let first_kept = children.first().copied();
        while let Some(child) = self.child_at(parent, 0).ok().filter(|&id| Some(id) != first_kept) {
            self.detach(child)?;
        }
        Ok(())
    }

    /// Takes a node from its parent, if it has one, and keeps it as a root.
    pub fn detach(&mut self, id: NodeId) -> Result<(), Error> {
        let slot = self.slot(id)?;
        self.count_grid_child(slot, false);
        if self.arena.take_from_parent(slot) {
            self.arena.orphan(slot);
        }
        Ok(())
    }

    /// Removes a node with all its descendants, and drops their contexts.
    pub fn remove(&mut self, id: NodeId) -> Result<(), Error> {
        let top = self.slot(id)?;
        self.note_peak_before_removal();
        self.count_grid_child(top, false);
        self.arena.take_from_parent(top);
        let mut next = Some(self.arena.nodes.first_bottom_up(top));
        while let Some(leaf) = next {
            next = self.arena.nodes.next_bottom_up(top, leaf);
            // The tree is whole at each step, in case a context panics as it is dropped.
            self.release_grid(leaf);
            self.release_effects(leaf);
            self.arena.remove(leaf, core::mem::needs_drop::<C>());
            self.contexts.get_mut(leaf.index()).and_then(Option::take);
        }
        Ok(())
    }

    /// Removes every node, and keeps the memory and the settings.
    pub fn clear(&mut self) {
        self.note_peak_before_removal();
        self.arena.clear();
        self.tables.clear();
        self.contexts.clear();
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
        if limit < self.depth_limit && self.arena.nodes.recount_all_levels() > limit {
            return Err(Error::TooDeep { limit });
        }
        self.depth_limit = limit;
        Ok(())
    }

    /// Makes room for `children` beside those that `parent` has, or `instead` of them.
    fn make_room_under(
        &mut self,
        parent: Slot,
        children: &[NodeId],
        instead: bool,
    ) -> Result<(), Error> {
        if self.has_grids() {
            return self.reserve_grid_children(parent, children, instead);
        }
        Ok(())
    }

    /// Checks that `child` may go under `parent`, or under a new root if that is `None`.
    fn check_child(&mut self, parent: Option<NodeId>, child: NodeId) -> Result<(), Error> {
        let parent_levels = parent.map(|id| self.node(id).map(|node| node.levels())).transpose()?;
        let levels = self.node(child)?.levels();
        // A child with fewer levels is no ancestor of the parent, and makes nothing deeper.
        let is_safe = levels < parent_levels.unwrap_or(self.depth_limit);
        if is_safe { Ok(()) } else { self.check_ancestors(parent, child) }
    }

    #[cfg_attr(for_speed, inline(never))]
    fn check_ancestors(&mut self, parent: Option<NodeId>, child: NodeId) -> Result<(), Error> {
        let mut depth = usize::from(parent.is_none());
        for ancestor in
            parent.into_iter().flat_map(|id| self.arena.nodes.inclusive_ancestors(id.slot()))
        {
            if ancestor == child.slot() {
                return Err(Error::Cycle(child));
            }
            depth += 1;
        }
        let limit = self.depth_limit;
        let fits = |levels: u16| depth + usize::from(levels) <= usize::from(limit);
        if fits(self.arena.nodes[child.slot()].levels())
            || fits(self.arena.nodes.recount_levels(child.slot()))
        {
            Ok(())
        } else {
            Err(Error::TooDeep { limit })
        }
    }

    fn check_children(&mut self, parent: Option<NodeId>, children: &[NodeId]) -> Result<(), Error> {
        // Nodes that were added one after another are in order, and then none is there twice.
        let (mut is_in_order, mut last) = (true, None);
        for &child in children {
            self.check_child(parent, child)?;
            is_in_order &= last.replace(child.slot()) < Some(child.slot());
        }
        if is_in_order { Ok(()) } else { self.check_distinct(children) }
    }

    fn check_distinct(&mut self, children: &[NodeId]) -> Result<(), Error> {
        let nodes = &mut self.arena.nodes;
        let duplicate = nodes.duplicate_in(children.iter().map(|child| child.slot()));
        duplicate.map_or(Ok(()), |slot| Err(Error::DuplicateChild(nodes.id(slot))))
    }
}
