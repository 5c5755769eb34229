//! A value for each of a few nodes, found in constant time.

use crate::node_id::Slot;
use crate::reserved::Reserved;

#[derive(Clone)]
pub(crate) struct Table<T> {
    entries: Reserved<(Slot, T)>,
    /// By slot, where its entry is. It counts only if the entry there has that slot.
    places: Reserved<u32>,
}

impl<T> Default for Table<T> {
    fn default() -> Self {
        Self { entries: Reserved::new(), places: Reserved::new() }
    }
}

impl<T> Table<T> {
    /// The heap that [`Self::try_reserve`] takes.
    pub(super) const fn bytes_for(count: usize, nodes: usize) -> usize {
        let places = if count > 0 { nodes.saturating_mul(size_of::<u32>()) } else { 0 };
        count.saturating_mul(size_of::<(Slot, T)>()).saturating_add(places)
    }

    /// Makes room for `count` entries in all, in a tree with room for so many `nodes`.
    pub(crate) fn try_reserve(&mut self, count: usize, nodes: usize) -> Option<()> {
        if count > 0 || self.capacity() > 0 {
            self.entries.try_hold(count)?;
            self.places.try_fill_to(nodes, 0)?;
        }
        Some(())
    }

    /// Gives back the room beyond `count` entries and those that it has.
    pub(super) fn shrink_to(&mut self, count: usize, nodes: usize) {
        self.entries.shrink_to(count);
        self.places.cut_to(if self.capacity() == 0 { 0 } else { nodes });
    }

    pub(crate) fn capacity(&self) -> usize {
        self.entries.capacity()
    }

    pub(crate) fn entries(&self) -> &[(Slot, T)] {
        &self.entries
    }

    pub(crate) fn value_mut(&mut self, index: usize) -> &mut T {
        &mut self.entries[index].1
    }

    pub(crate) fn position(&self, slot: Slot) -> Option<usize> {
        let index = *self.places.get(slot.index())? as usize;
        (self.entries.get(index)?.0 == slot).then_some(index)
    }

    pub(crate) fn get(&self, slot: Slot) -> Option<&T> {
        self.position(slot).map(|index| &self.entries[index].1)
    }

    /// Adds or replaces the value of a node. There must be room for it.
    pub(crate) fn insert(&mut self, slot: Slot, value: T) {
        if let Some(index) = self.position(slot) {
            self.entries[index].1 = value;
        } else {
            debug_assert!(self.entries.len() < self.capacity());
            self.places[slot.index()] = self.entries.len() as u32;
            self.entries.push((slot, value));
        }
    }

    pub(crate) fn remove(&mut self, slot: Slot) {
        let Some(index) = self.position(slot) else { return };
        self.entries.swap_remove(index);
        if let Some((last, _)) = self.entries.get(index) {
            self.places[last.index()] = index as u32;
        }
    }

    /// Lets `change` drop or reorder the entries.
    pub(crate) fn rearrange(&mut self, change: impl FnOnce(&mut Reserved<(Slot, T)>)) {
        change(&mut self.entries);
        for ((slot, _), index) in self.entries.iter().zip(0..) {
            self.places[slot.index()] = index;
        }
    }

    pub(super) fn clear(&mut self) {
        self.entries.clear();
    }
}
