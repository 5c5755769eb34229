//! The virtual lists that a [`Ui`] keeps.

use flexarena::{NodeId, Tree};

use super::Ui;
use crate::error::Error;
use crate::record::Parts;
use crate::virtual_list::VirtualList;

impl Ui {
    pub(crate) fn list(&self, node: NodeId) -> Option<&VirtualList> {
        self.lists.iter().find(|list| list.node == node)
    }

    pub(crate) fn list_mut(&mut self, node: NodeId) -> Option<&mut VirtualList> {
        self.lists.iter_mut().find(|list| list.node == node)
    }

    /// Has the next frame show a `row` of a virtual list at its top, or as near to that as it can. A row past the last
    /// shows the list's end, also if it has grown by then.
    pub fn scroll_to_row(&mut self, list: NodeId, row: usize) -> Result<(), Error> {
        self.list_mut(list).map(|list| list.jump_to_row(row)).ok_or(Error::NotAList)
    }

    /// Returns whether there were any.
    pub(crate) fn drop_unused_lists<C>(&mut self, tree: &Tree<C>) -> bool {
        let (len, records) = (self.lists.len(), &self.records);
        self.lists.retain(|list| {
            tree.contains(list.node) && records[list.node.index()].has.contains(Parts::ROWS)
        });
        self.lists.len() < len
    }

    pub(crate) fn settle_lists<C>(&mut self, tree: &mut Tree<C>) {
        self.drop_unused_lists(tree);
        for list in &mut self.lists {
            list.settle(tree, self.input.window.height);
        }
    }
}
