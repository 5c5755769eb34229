//! The list of the nodes that the last layout changed.

use crate::invalidation::Nodes;
use crate::node_id::{NodeId, Slot};
use crate::reserved::Reserved;
use crate::storage::dead_link;

/// It always has a place for every node, so adding one takes no check that could allocate.
#[derive(Clone)]
pub(crate) struct Changed {
    slots: Reserved<Option<Slot>>,
    len: usize,
    /// Whether a change counts that rounding hides.
    pub(crate) has_unrounded: bool,
    /// Whether the host has asked for such changes. Scroll anchoring may need them too.
    pub(crate) host_wants_unrounded: bool,
}

impl Changed {
    pub(super) const fn new() -> Self {
        Self { slots: Reserved::new(), len: 0, has_unrounded: false, host_wants_unrounded: false }
    }

    pub(crate) fn try_reserve(&mut self, nodes: usize) -> Option<()> {
        self.slots.try_fill_to(nodes, None)
    }

    pub(crate) fn clear(&mut self) {
        self.len = 0;
    }

    pub(crate) fn push(&mut self, slot: Slot) {
        *self.slots.get_mut(self.len).unwrap_or_else(|| dead_link()) = Some(slot);
        self.len += 1;
    }

    /// Drops the nodes that are to be listed again.
    pub(crate) fn retain(&mut self, mut keep: impl FnMut(Slot) -> bool) {
        for index in 0..core::mem::take(&mut self.len) {
            if let Some(slot) = self.slots[index].filter(|&slot| keep(slot)) {
                self.push(slot);
            }
        }
    }

    /// Gives back the room beyond a `capacity` that holds all the `nodes`.
    pub(crate) fn shrink_to(&mut self, nodes: &Nodes, capacity: usize) {
        self.slots.truncate(self.len);
        self.slots.retain(|slot| slot.is_some_and(|slot| nodes.occupant(slot).is_some()));
        self.len = self.slots.len();
        self.slots.fill_to(capacity, None);
        self.slots.cut_to(capacity);
    }

    /// The listed nodes that still exist. One that was never laid out has only reused a listed
    /// slot.
    pub(crate) fn iter<'a>(
        &'a self,
        nodes: &'a Nodes,
    ) -> impl Iterator<Item = NodeId> + Clone + 'a {
        self.slots
            .iter()
            .take(self.len)
            .flatten()
            .filter_map(|&slot| Some(nodes.occupant(slot).filter(|node| !node.is_new())?.id(slot)))
    }
}
