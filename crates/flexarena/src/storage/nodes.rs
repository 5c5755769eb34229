//! The slotmap of nodes.
//!
//! A vacant slot stays in the map and is filled again from here. So the map's own version of a slot
//! never changes, and a link needs only its 32-bit index. It also makes clearing free, and hands
//! slots out in ascending order afterwards, which the processor's prefetcher can follow.

use core::num::NonZeroU32;
use core::ops::{Index, IndexMut};

use slotmap::{DefaultKey, KeyData, SlotMap};

use super::bookmarks::Bookmarks;
use super::dead_link::dead_link;
use super::node::Node;
use super::styles::StyleKey;
use crate::node_id::{NodeId, Slot};

/// Indexing is for slots known to be live: links, and checked handles.
pub(crate) struct Nodes<T> {
    slots: SlotMap<DefaultKey, Node<T>>,
    /// The slots after this one are vacant, whatever they hold.
    last_used: u32,
    /// The other vacant slots, each linked to the next.
    first_vacant: Option<Slot>,
    len: usize,
    /// The generation of a new slot. It is above that of any slot that was given back, so that old
    /// handles stay stale.
    first_generation: u32,
    pub(super) bookmarks: Bookmarks,
}

fn key(slot: Slot) -> DefaultKey {
    const FIRST_VERSION: u64 = 1 << 32;
    KeyData::from_ffi(FIRST_VERSION | u64::from(slot.number())).into()
}

impl<T: Clone> Clone for Nodes<T> {
    fn clone(&self) -> Self {
        let mut slots = SlotMap::with_capacity(self.slots.capacity());
        slots.clone_from(&self.slots);
        Self { slots, bookmarks: Bookmarks::new(), ..*self }
    }
}

impl<T> Nodes<T> {
    /// The most nodes that a slotmap's 32-bit indices can tell apart.
    pub(crate) const MAX_CAPACITY: usize = u32::MAX as usize - 2;

    /// Aborts if the heap has no room for the slot that slotmap keeps for itself.
    pub(crate) fn new() -> Self {
        Self::with_capacity(0)
    }

    fn with_capacity(capacity: usize) -> Self {
        let (slots, bookmarks) = (SlotMap::with_capacity(capacity), Bookmarks::new());
        Self { slots, last_used: 0, first_vacant: None, len: 0, first_generation: 1, bookmarks }
    }

    pub(crate) fn try_with_capacity(capacity: usize) -> Option<Self> {
        // Slotmap has no fallible constructor, so try out the same allocation first.
        let mut trial = alloc::vec::Vec::<(Node<T>, u32)>::new();
        trial.try_reserve_exact(capacity.checked_add(1)?).ok()?;
        drop(core::hint::black_box(trial));
        Some(Self::with_capacity(capacity))
    }

    /// The heap that [`Self::try_with_capacity`] takes. A slot is a node and its version.
    pub(crate) const fn bytes_for(capacity: usize) -> usize {
        capacity.saturating_add(1).saturating_mul(size_of::<(Node<T>, u32)>())
    }

    /// Makes room for at least `total` nodes, and returns how many there is room for.
    pub(crate) fn try_reserve(&mut self, total: usize) -> Option<usize> {
        self.slots.try_reserve(total.saturating_sub(self.slots.len())).ok()?;
        Some(self.slots.capacity())
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    /// The node of a handle, unless that is stale.
    #[cfg_attr(for_size, inline(never))]
    pub(crate) fn get(&self, id: NodeId) -> Option<&Node<T>> {
        let node = self.slots.get(key(id.slot()))?;
        (node.generation == id.generation() && id.slot().number() <= self.last_used).then_some(node)
    }

    /// The node in a slot that may have been vacated.
    pub(crate) fn occupant(&self, slot: Slot) -> Option<&Node<T>> {
        let node = self.slots.get(key(slot))?;
        (node.is_live() && slot.number() <= self.last_used).then_some(node)
    }

    pub(crate) fn id(&self, slot: Slot) -> NodeId {
        self[slot].id(slot)
    }

    /// Adds a root. There must be room for it.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn insert(&mut self, style: StyleKey, data: impl FnOnce() -> T) -> NodeId {
        self.len += 1;
        let slot = match self.first_vacant {
            Some(slot) => {
                self.first_vacant = self[slot].next;
                slot
            }
            None => {
                self.last_used += 1;
                NonZeroU32::new(self.last_used).map_or(Slot::NONE, Slot::new)
            }
        };
        match self.slots.get_mut(key(slot)) {
            Some(node) => {
                *node = Node::new(style, data(), node.generation.wrapping_add(1) | 1);
                node.id(slot)
            }
            None => self.add_slot(slot, style, data),
        }
    }

    #[cfg_attr(for_speed, inline(never))]
    fn add_slot(&mut self, slot: Slot, style: StyleKey, data: impl FnOnce() -> T) -> NodeId {
        self.slots.insert_with_key(|_| Node::new(style, data(), self.first_generation));
        NodeId::new(slot, self.first_generation)
    }

    /// Removes a root that has no children.
    pub(crate) fn remove(&mut self, slot: Slot) {
        let next = self.first_vacant.replace(slot);
        let node = &mut self[slot];
        debug_assert!(node.parent.is_none() && node.is_leaf());
        (node.generation, node.next) = (node.generation.wrapping_add(1), next);
        self.len -= 1;
    }

    pub(crate) fn clear(&mut self) {
        (self.last_used, self.first_vacant, self.len) = (0, None, 0);
        self.bookmarks = Bookmarks::new();
    }

    /// Gives back the slots after the last live one, if there is memory to move the others. Returns
    /// the number of slots up to that one.
    pub(crate) fn shrink_to_fit(&mut self) -> usize
    where
        T: Clone,
    {
        let last_live = self.used_slots().rfind(|&slot| self[slot].is_live());
        self.last_used = last_live.map_or(0, |slot| slot.number());
        (self.first_vacant, self.bookmarks) = (None, Bookmarks::new());
        for slot in self.used_slots().rev() {
            if !self[slot].is_live() {
                self[slot].next = self.first_vacant.replace(slot);
            }
        }
        let count = self.last_used as usize;
        let is_larger = self.slots.capacity() > count;
        if let Some(Self { mut slots, .. }) =
            is_larger.then(|| Self::try_with_capacity(count)).flatten()
        {
            let mut old = self.slots.values();
            old.by_ref().take(count).for_each(|node| _ = slots.insert(node.clone()));
            let next_generations = old.map(|node| node.generation.wrapping_add(1) | 1);
            self.first_generation = next_generations.fold(self.first_generation, u32::max);
            self.slots = slots;
        }
        count
    }

    /// Every slot that may be live.
    pub(super) fn used_slots(&self) -> impl DoubleEndedIterator<Item = Slot> + use<T> {
        (1..=self.last_used).filter_map(NonZeroU32::new).map(Slot::new)
    }

    pub(crate) fn iter_mut(&mut self) -> impl Iterator<Item = &mut Node<T>> {
        self.slots.values_mut().take(self.last_used as usize).filter(|node| node.is_live())
    }
}

impl<T> Index<Slot> for Nodes<T> {
    type Output = Node<T>;

    #[cfg_attr(for_size, inline(never))]
    fn index(&self, slot: Slot) -> &Node<T> {
        crate::hints::count_lookup();
        self.slots.get(key(slot)).unwrap_or_else(|| dead_link())
    }
}

impl<T> IndexMut<Slot> for Nodes<T> {
    #[cfg_attr(for_size, inline(never))]
    fn index_mut(&mut self, slot: Slot) -> &mut Node<T> {
        crate::hints::count_lookup();
        self.slots.get_mut(key(slot)).unwrap_or_else(|| dead_link())
    }
}
