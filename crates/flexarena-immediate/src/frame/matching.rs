//! Matching each declared element with a node of the last frame.
//!
//! An open element has a cursor among its old children, and usually the next declared child is the one there.
//! One that is found further on moves the cursor past those between, so removing a child moves no other.
//! Whatever has not been declared when its parent closes is removed.

use flexarena::{NodeId, Overflow, Style};

use super::Frame;
use crate::error::{Error, TreeResult};
use crate::key::{Identity, Key};
use crate::record::{Children, Parts, Record};

impl<C: Default> Frame<'_, C> {
    /// Opens the next child, and returns its record's index unless it is left out.
    #[inline(always)]
    pub(crate) fn open_child(
        &mut self,
        key: Option<Key<'_>>,
        style: &Style,
        is_text: bool,
    ) -> Option<usize> {
        if self.ui.open.left_out > 0 {
            self.ui.open.left_out += 1;
            return None;
        }
        let identity = self.next_identity(key);
        self.children_mut().unkeyed += u32::from(key.is_none());
        let opened = match self.at_cursor(identity) {
            Some(node) => self.reopen(node, style, true),
            // As a copy, so that the usual case need not make one.
            None => self.open_elsewhere(identity, key, &{ *style }, is_text),
        };
        self.ui.open.left_out += usize::from(!opened);
        opened.then_some(self.ui.open.innermost)
    }

    #[inline]
    fn children_mut(&mut self) -> &mut Children {
        &mut self.ui.records[self.ui.open.innermost].children
    }

    #[inline]
    pub(super) fn innermost(&self) -> &Record {
        &self.ui.records[self.ui.open.innermost]
    }

    #[inline]
    pub(super) fn next_identity(&self, key: Option<Key<'_>>) -> Identity {
        key.map_or(Identity(self.innermost().children.unkeyed.into()), Key::identity)
    }

    #[inline]
    pub(super) fn at_cursor(&self, identity: Identity) -> Option<NodeId> {
        let node = self.innermost().children.cursor?;
        self.ui.record(node).filter(|it| it.identity == identity).map(|_| node)
    }

    /// Opens an element of the last frame that is in its place, and returns whether it took its `style`.
    #[inline(always)]
    fn reopen(&mut self, node: NodeId, style: &Style, moves_cursor: bool) -> bool {
        if moves_cursor {
            self.children_mut().cursor = self.tree.next_sibling(node).ok().flatten();
        }
        self.enter(node, style);
        matches!(self.tree.style(node), Ok(old) if *old == *style)
            || self.restyle(node, &{ *style })
    }

    /// Makes an element the innermost open one.
    #[inline(always)]
    pub(super) fn enter(&mut self, node: NodeId, style: &Style) {
        let (ui, cursor) = (&mut *self.ui, self.tree.first_child(node).ok().flatten());
        let record = &mut ui.records[node.index()];
        (record.parent, record.declared_in) = (ui.open.innermost as u32, ui.frame);
        (record.is_passed, record.declared) = (false, Parts::empty());
        record.children = Children { cursor, ..Children::default() };
        (ui.open.innermost, ui.open.count) = (node.index(), ui.open.count + 1);
        let may_scroll = style.get_overflow_x() != Overflow::Visible
            || style.get_overflow_y() != Overflow::Visible;
        if may_scroll && ui.scrollers.len() < ui.records.len() {
            ui.scrollers.push(node);
        }
    }

    #[inline(always)]
    fn leave(&mut self) {
        self.ui.open.innermost = self.innermost().parent as usize;
        self.ui.open.count -= 1;
    }

    /// Gives the innermost element a new style, or else removes it.
    #[inline(never)]
    pub(super) fn restyle(&mut self, node: NodeId, style: &Style) -> bool {
        let result = self.with_room(|frame| frame.tree.set_style(node, *style));
        if result.is_err() {
            self.leave();
            self.remove(node);
        }
        self.ui.report(result).is_some()
    }

    #[inline(never)]
    fn open_elsewhere(
        &mut self,
        identity: Identity,
        key: Option<Key<'_>>,
        style: &Style,
        is_text: bool,
    ) -> bool {
        let Some(&Record { node, declared_in, is_passed, .. }) = self.find(identity) else {
            return self.open_new(identity, style, is_text);
        };
        self.ui.display_list.is_stale = true;
        let placed = match key {
            Some(key) if declared_in == self.ui.frame => Err(Error::DuplicateKey(key.into())),
            _ if is_passed => self.put_at_cursor(node).map_err(Error::Tree),
            _ => self.pass_up_to(node).map_err(Error::Tree),
        };
        self.ui.report(placed).is_some() && self.reopen(node, style, !is_passed)
    }

    /// The child of the innermost element that has an `identity`, in this frame or the last.
    #[inline(always)]
    pub(super) fn find(&mut self, identity: Identity) -> Option<&Record> {
        let children = self.innermost().children;
        let may_exist = identity.is_keyed() || children.cursor.is_some() || children.has_passed;
        may_exist.then(|| self.look_up(identity))?
    }

    fn look_up(&mut self, identity: Identity) -> Option<&Record> {
        let Record { node: parent, children, .. } = *self.innermost();
        if children.indexed_in != self.ui.keys.generation() {
            self.index_children(parent);
        }
        let candidates =
            self.ui.keys.candidates(parent.index(), identity).map(|at| &self.ui.records[at]);
        candidates
            .filter(|it| it.identity == identity)
            .find(|it| self.tree.parent(it.node) == Ok(Some(parent)))
    }

    fn index_children(&mut self, parent: NodeId) {
        self.ui.keys.make_room(self.tree.child_count(parent).unwrap_or(0));
        for child in self.tree.children(parent).into_iter().flatten() {
            if let Some(&Record { identity, .. }) = self.ui.record(child) {
                self.ui.keys.insert(parent.index(), identity, child.index());
            }
        }
        self.children_mut().indexed_in = self.ui.keys.generation();
    }

    /// Moves the cursor on to a `node`.
    fn pass_up_to(&mut self, node: NodeId) -> TreeResult {
        while let Some(passed) = self.innermost().children.cursor.filter(|&it| it != node) {
            self.ui.record_mut(passed).into_iter().for_each(|record| record.is_passed = true);
            let next = self.tree.next_sibling(passed)?;
            let children = self.children_mut();
            (children.cursor, children.has_passed) = (next, true);
        }
        Ok(())
    }

    #[inline(always)]
    fn put_at_cursor(&mut self, node: NodeId) -> TreeResult {
        match self.innermost().children.cursor {
            Some(cursor) => self.tree.insert_before(cursor, node),
            None => self.tree.append(self.innermost().node, node),
        }
    }

    /// It joins its parent when it closes. From the leaves up, no step has to look at all the ancestors.
    #[inline(always)]
    fn open_new(&mut self, identity: Identity, style: &Style, is_text: bool) -> bool {
        let added = self.with_room(|frame| match is_text {
            true => frame.tree.insert_measured(*style, C::default()),
            false => frame.tree.insert(*style),
        });
        let parts = if is_text { Parts::TEXT } else { Parts::empty() };
        let Some(node) =
            self.ui.report(added).filter(|&node| self.add_record(node, identity, parts))
        else {
            return false;
        };
        self.enter(node, style);
        self.ui.records[node.index()].is_detached = true;
        true
    }

    /// Puts a new element that has just closed in its place.
    #[inline(never)]
    fn attach(&mut self, index: usize) {
        let Record { node, identity, .. } = self.ui.records[index];
        self.ui.records[index].is_detached = false;
        let attached = self.with_room(|frame| frame.put_at_cursor(node));
        if self.ui.report(attached).is_none() {
            return self.remove(node);
        }
        self.ui.keys.make_room(1);
        if self.innermost().children.indexed_in == self.ui.keys.generation() {
            self.ui.keys.insert(self.ui.open.innermost, identity, index);
        }
    }

    /// Removes the new elements that a frame which never ended has left open.
    pub(super) fn remove_detached(&mut self) {
        while self.ui.open.count > 0 {
            let Record { node, is_detached, .. } = *self.innermost();
            if is_detached {
                _ = self.tree.remove(node);
            }
            self.leave();
        }
    }

    /// Gives a new node its record, or else removes it.
    #[inline(always)]
    pub(super) fn add_record(&mut self, node: NodeId, identity: Identity, parts: Parts) -> bool {
        if node.index() >= self.ui.records.len() {
            let grown = self.ui.grow_to(self.tree.capacity());
            if self.ui.report(grown).is_none() {
                self.remove(node);
                return false;
            }
        }
        self.ui.records[node.index()] = Record::new(node, identity, parts);
        self.ui.display_list.is_stale = true;
        true
    }

    /// Closes the innermost element.
    #[inline(always)]
    pub(super) fn close_innermost(&mut self) {
        let index = self.ui.open.innermost;
        self.remove_undeclared_parts(index);
        let Record { children: Children { cursor, has_passed, .. }, is_detached, .. } =
            *self.innermost();
        if cursor.is_some() || has_passed {
            self.remove_undeclared(index);
        }
        self.leave();
        if is_detached {
            self.attach(index);
        }
    }
}
