//! The slotmap of nodes.
//!
//! A vacant slot stays in the map and is filled again from here. So the map's own version of a slot
//! never changes, and a link needs only its 32-bit index. It also makes clearing free, and hands
//! slots out in ascending order afterwards, which the processor's prefetcher can follow.

use core::num::NonZeroU32;
use core::ops::{Index, IndexMut};

use slotmap::{DefaultKey, KeyData, SlotMap};

use super::styles::StyleKey;
use super::{Flags, Node, NodeId, Slot};

/// Indexing is for slots known to be live: links, and checked handles.
pub(crate) struct Nodes {
    slots: SlotMap<DefaultKey, Node>,
    /// The slots after this one are vacant, whatever they hold.
    last_used: u32,
    /// The other vacant slots, linked through `next`.
    first_vacant: Option<Slot>,
    len: usize,
}

#[inline]
fn key(index: u32) -> DefaultKey {
    const FIRST_VERSION: u64 = 1 << 32;
    KeyData::from_ffi(FIRST_VERSION | u64::from(index)).into()
}

impl Clone for Nodes {
    fn clone(&self) -> Self {
        let mut slots = SlotMap::with_capacity(self.slots.capacity());
        slots.clone_from(&self.slots);
        Self { slots, ..*self }
    }
}

impl Nodes {
    /// The most nodes that a slotmap's 32-bit indices can tell apart.
    pub(crate) const MAX_CAPACITY: usize = u32::MAX as usize - 2;

    /// Aborts if the heap has no room for the slot that slotmap keeps for itself.
    pub(crate) fn new() -> Self {
        Self::with_capacity(0)
    }

    fn with_capacity(capacity: usize) -> Self {
        Self { slots: SlotMap::with_capacity(capacity), last_used: 0, first_vacant: None, len: 0 }
    }

    pub(crate) fn try_with_capacity(capacity: usize) -> Option<Self> {
        // Slotmap has no fallible constructor, so try out the same allocation first.
        let mut trial = alloc::vec::Vec::<(Node, u32)>::new();
        trial.try_reserve_exact(capacity.checked_add(1)?).ok()?;
        drop(core::hint::black_box(trial));
        Some(Self::with_capacity(capacity))
    }

    /// The heap that [`Self::try_with_capacity`] takes. A slot is a node and its version.
    pub(crate) const fn bytes_for(capacity: usize) -> usize {
        capacity.saturating_add(1).saturating_mul(size_of::<(Node, u32)>())
    }

    /// Makes room for at least `total` nodes, and returns how many there is room for.
    pub(crate) fn try_reserve(&mut self, total: usize) -> Option<usize> {
        self.slots.try_reserve(total.saturating_sub(self.slots.len())).ok()?;
        Some(self.slots.capacity())
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    /// The node of a handle, unless that is stale.
    #[inline]
    pub(crate) fn get(&self, id: NodeId) -> Option<&Node> {
        let node = self.slots.get(key(id.slot.0.get()))?;
        (node.generation == id.generation && id.slot.0.get() <= self.last_used).then_some(node)
    }

    /// The node in a slot that may have been vacated.
    #[inline]
    pub(crate) fn occupant(&self, slot: Slot) -> Option<&Node> {
        let node = self.slots.get(key(slot.0.get()))?;
        (node.is_live() && slot.0.get() <= self.last_used).then_some(node)
    }

    #[inline]
    pub(crate) fn id(&self, slot: Slot) -> NodeId {
        self[slot].id(slot)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn insert(&mut self, style: StyleKey, flags: Flags) -> NodeId {
        self.len += 1;
        let slot = match self.first_vacant {
            Some(slot) => {
                self.first_vacant = self[slot].next;
                slot
            }
            None => {
                self.last_used += 1;
                Slot(NonZeroU32::new(self.last_used).unwrap_or(NonZeroU32::MAX))
            }
        };
        match self.slots.get_mut(key(slot.0.get())) {
            Some(node) => {
                *node = Node::new(style, flags, node.generation.wrapping_add(1) | 1);
                node.id(slot)
            }
            None => self.add_slot(slot, style, flags),
        }
    }

    #[inline(never)]
    fn add_slot(&mut self, slot: Slot, style: StyleKey, flags: Flags) -> NodeId {
        self.slots.insert_with_key(|_| Node::new(style, flags, 1));
        NodeId::new(slot, 1)
    }

    pub(super) fn remove(&mut self, slot: Slot) {
        let next = self.first_vacant.replace(slot);
        let node = &mut self[slot];
        (node.generation, node.next) = (node.generation.wrapping_add(1), next);
        self.len -= 1;
    }

    pub(super) fn clear(&mut self) {
        (self.last_used, self.first_vacant, self.len) = (0, None, 0);
    }

    /// Every slot that may be live.
    pub(crate) fn used_slots(&self) -> impl Iterator<Item = Slot> + use<> {
        (1..=self.last_used).filter_map(NonZeroU32::new).map(Slot)
    }

    pub(super) fn iter_mut(&mut self) -> impl Iterator<Item = &mut Node> {
        self.slots.values_mut().take(self.last_used as usize).filter(|node| node.is_live())
    }
}

/// One panic for every look-up, so that none of them carries its own.
#[cold]
#[inline(never)]
pub(super) fn dead_link() -> ! {
    unreachable!("a link names something that is gone")
}

impl Index<Slot> for Nodes {
    type Output = Node;

    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    fn index(&self, slot: Slot) -> &Node {
        #[cfg(test)]
        crate::cost::count_visit();
        self.slots.get(key(slot.0.get())).unwrap_or_else(|| dead_link())
    }
}

impl IndexMut<Slot> for Nodes {
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    fn index_mut(&mut self, slot: Slot) -> &mut Node {
        #[cfg(test)]
        crate::cost::count_visit();
        self.slots.get_mut(key(slot.0.get())).unwrap_or_else(|| dead_link())
    }
}
