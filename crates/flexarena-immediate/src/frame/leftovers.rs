//! Removing the elements of the last frame that this one has not declared: when their parent closes, or sooner if
//! the tree needs their room.

use alloc::vec::Vec;

use flexarena::{NodeId, Tree};

use super::Frame;
use crate::error::{Error, TreeResult};
use crate::record::{Children, Record};
use crate::ui::Ui;

impl<C> Frame<'_, C> {
    /// Removes the children of an open element that this frame does not have.
    #[inline(never)]
    pub(super) fn remove_undeclared(&mut self, parent: usize) {
        self.remove_passed(parent);
        while self.remove_last_undeclared(parent) {}
    }

    /// Returns whether there may have been any.
    fn remove_passed(&mut self, parent: usize) -> bool {
        let Record { node, children: Children { cursor, has_passed, .. }, .. } =
            self.ui.records[parent];
        self.ui.records[parent].children.has_passed = false;
        let mut next = self.tree.first_child(node).ok().flatten().filter(|_| has_passed);
        while let Some(child) = next.filter(|_| next != cursor) {
            next = self.tree.next_sibling(child).ok().flatten();
            if self.ui.record(child).is_none_or(|it| it.declared_in != self.ui.frame) {
                self.remove(child);
            }
        }
        has_passed
    }

    /// Returns whether there was one.
    fn remove_last_undeclared(&mut self, parent: usize) -> bool {
        let Record { node, children: Children { cursor, .. }, .. } = self.ui.records[parent];
        let last = cursor.and_then(|_| {
            self.tree.child_at(node, self.tree.child_count(node).ok()?.checked_sub(1)?).ok()
        });
        if last == cursor || last.is_none() {
            self.ui.records[parent].children.cursor = None;
        }
        last.inspect(|&last| self.remove(last)).is_some()
    }

    pub(super) fn remove(&mut self, node: NodeId) {
        let removed = self.tree.remove(node);
        self.ui.report(removed);
        self.ui.display_list.is_stale = true;
    }

    /// Makes an `edit`. A full tree first gives up what is left of the last frame, so it needs room for only one.
    #[inline(always)]
    pub(super) fn with_room<T>(
        &mut self,
        mut edit: impl FnMut(&mut Self) -> TreeResult<T>,
    ) -> TreeResult<T> {
        loop {
            match edit(self) {
                Err(error) if error.is_out_of_room() && self.evict() => {}
                result => return result,
            }
        }
    }

    /// Makes room for one more of `what` in one of the `Ui`'s tables, if need be at the cost of the last frame's.
    pub(super) fn reserve_one<T>(
        &mut self,
        what: &'static str,
        table: fn(&mut Ui) -> &mut Vec<T>,
        drop_unused: fn(&mut Ui, &Tree<C>) -> bool,
    ) -> Result<(), Error> {
        loop {
            let (may_grow, table) = (!self.ui.is_fixed, table(self.ui));
            let limit = table.capacity();
            if table.len() < limit || (may_grow && table.try_reserve(1).is_ok()) {
                return Ok(());
            }
            if !drop_unused(self.ui, self.tree) && !self.evict() {
                return Err(Error::NoRoom { what, limit });
            }
        }
    }

    /// Removes some elements that have not been declared yet, if there are any: the nearest, from the last.
    #[cold]
    fn evict(&mut self) -> bool {
        let mut parent = self.ui.open.innermost;
        (0..self.ui.open.count).any(|_| {
            let has_removed = self.remove_passed(parent) || self.remove_last_undeclared(parent);
            parent = self.ui.records[parent].parent as usize;
            has_removed
        })
    }
}
