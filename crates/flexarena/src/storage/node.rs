//! One node: its links, its style, and the data that it carries.

use core::ops::{Deref, DerefMut};

use super::styles::StyleKey;
use crate::node_id::{NodeId, Slot};

/// A node with its links. It dereferences to its data.
// What layout reads of every node comes last, beside the slotmap's version that each access reads.
#[derive(Clone)]
#[repr(C)]
pub(crate) struct Node<T> {
    pub(super) parent: Option<Slot>,
    /// The sibling before this one. For the first child it is the last, so appending is quick.
    pub(super) previous: Option<Slot>,
    /// At least the number of levels in this subtree, and more than any child's figure.
    pub(super) levels: u16,
    /// Set only while a list of nodes is searched for one that it has twice.
    pub(super) is_listed: bool,
    data: T,
    pub(super) generation: u32,
    pub(super) child_count: u32,
    pub(super) first_child: Option<Slot>,
    pub(super) next: Option<Slot>,
    pub(crate) style: StyleKey,
}

impl<T> Node<T> {
    pub(super) fn new(style: StyleKey, data: T, generation: u32) -> Self {
        Self {
            parent: None,
            previous: None,
            levels: 1,
            is_listed: false,
            data,
            generation,
            child_count: 0,
            first_child: None,
            next: None,
            style,
        }
    }

    /// The handle of this node, which is in `slot`.
    pub(crate) fn id(&self, slot: Slot) -> NodeId {
        NodeId::new(slot, self.generation)
    }

    pub(super) fn is_live(&self) -> bool {
        self.generation % 2 == 1
    }

    pub(crate) fn parent(&self) -> Option<Slot> {
        self.parent
    }

    pub(crate) fn first_child(&self) -> Option<Slot> {
        self.first_child
    }

    pub(crate) fn next_sibling(&self) -> Option<Slot> {
        self.next
    }

    pub(crate) fn child_count(&self) -> usize {
        self.child_count as usize
    }

    pub(crate) fn is_leaf(&self) -> bool {
        self.first_child.is_none()
    }

    /// At least the number of levels in this subtree. Removals leave it too high.
    pub(crate) fn levels(&self) -> u16 {
        self.levels
    }
}

impl<T> Deref for Node<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.data
    }
}

impl<T> DerefMut for Node<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.data
    }
}
