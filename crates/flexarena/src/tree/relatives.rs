//! Finding a node's parent, children and siblings.

use super::Tree;
use crate::error::Error;
use crate::node_id::NodeId;

impl<C> Tree<C> {
    /// The parent of a node, unless it is a root.
    pub fn parent(&self, id: NodeId) -> Result<Option<NodeId>, Error> {
        Ok(self.node(id)?.parent().map(|slot| self.arena.nodes.id(slot)))
    }

    /// The children of a node, in order.
    pub fn children(&self, id: NodeId) -> Result<impl Iterator<Item = NodeId> + Clone, Error> {
        Ok(self.arena.nodes.children(self.slot(id)?).map(|slot| self.arena.nodes.id(slot)))
    }

    /// The number of children of a node, in constant time.
    pub fn child_count(&self, id: NodeId) -> Result<usize, Error> {
        Ok(self.node(id)?.child_count())
    }

    /// The child of a node at `index`.
    ///
    /// It steps there from the nearer end, or from where a recent call stopped, so a loop over all
    /// the indices takes linear time. [`Tree::children`] is quicker still.
    ///
    /// ```
    /// use flexarena::{Style, Tree};
    ///
    /// let mut tree = Tree::<()>::new();
    /// let list = tree.insert(Style::column())?;
    /// let row = tree.insert_under(list, Style::new())?;
    /// assert_eq!((tree.child_count(list)?, tree.child_at(list, 0)?), (1, row));
    /// assert!(tree.child_at(list, 1).is_err());
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn child_at(&self, id: NodeId, index: usize) -> Result<NodeId, Error> {
        let len = self.child_count(id)?;
        let child = self
            .arena
            .nodes
            .child_at(id.slot(), index)
            .ok_or(Error::IndexOutOfRange { index, len })?;
        Ok(self.arena.nodes.id(child))
    }

    /// The first child of a node, if it has any.
    #[cfg_attr(for_speed, inline(always))]
    pub fn first_child(&self, id: NodeId) -> Result<Option<NodeId>, Error> {
        Ok(self.node(id)?.first_child().map(|slot| self.arena.nodes.id(slot)))
    }

    /// The child after a node among its parent's, if there is one.
    #[cfg_attr(for_speed, inline(always))]
    pub fn next_sibling(&self, id: NodeId) -> Result<Option<NodeId>, Error> {
        Ok(self.node(id)?.next_sibling().map(|slot| self.arena.nodes.id(slot)))
    }

    /// The child before a node among its parent's, if there is one.
    pub fn previous_sibling(&self, id: NodeId) -> Result<Option<NodeId>, Error> {
        Ok(self.arena.nodes.back_from(self.slot(id)?).nth(1).map(|slot| self.arena.nodes.id(slot)))
    }

    /// The number of siblings before a node, unless it is a root. It costs the distance to the nearer end.
    pub fn child_index(&self, id: NodeId) -> Result<Option<usize>, Error> {
        Ok(self.node(id)?.parent().map(|_| self.arena.nodes.index_of(id.slot())))
    }

    /// The nodes without a parent, in no set order. This looks at every node.
    pub fn roots(&self) -> impl Iterator<Item = NodeId> {
        self.arena.nodes.roots().map(|slot| self.arena.nodes.id(slot))
    }
}
