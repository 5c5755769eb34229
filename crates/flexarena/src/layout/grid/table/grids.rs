//! The table of grids. A grid's buffers are reserved when it gets a template or children, so layout
//! never has to grow them.

use core::ops::{Index, IndexMut};

use super::record::GridRecord;
use super::room::{BufferSizes, TemplateNeeds, with_room_to_grow};
use super::scratch::Scratch;
use crate::node_id::Slot;
use crate::reserved::Reserved;
use crate::storage::dead_link;

/// Where a grid is in the table.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct GridKey(u32);

const NO_KEY: GridKey = GridKey(u32::MAX);

/// What a grid must have room for.
#[derive(Clone, Copy, Default)]
pub(crate) struct Demand {
    pub(crate) template: TemplateNeeds,
    /// Its children, and those of its `display: contents` children.
    pub(crate) items: usize,
    /// How many the host has asked it to keep room for.
    pub(crate) reserved_items: usize,
}

#[derive(Clone)]
struct Entry {
    record: GridRecord,
    room: BufferSizes,
    /// `None` while it is vacant.
    demand: Option<Demand>,
    next_vacant: GridKey,
}

impl Entry {
    /// Gives back the room beyond what it `wants`.
    fn shrink_to(&mut self, wants: BufferSizes) {
        self.room = self.room.intersection(wants);
        if self.demand.is_none() {
            self.record.forget();
        }
        self.record.shrink_to(self.room.items, self.room.sets);
    }
}

#[derive(Clone)]
pub(crate) struct Grids {
    entries: Reserved<Entry>,
    /// How many entries are not vacant.
    len: usize,
    /// The head of the list of entries that no node uses. They keep their buffers.
    first_vacant: GridKey,
    /// Each node's key, by slot, up to the last grid.
    keys: Reserved<GridKey>,
    /// Shared by all grids, as no step that uses it measures a child.
    scratch: Scratch,
    /// How many more bytes the buffers may take, before those that are too large are trimmed.
    bytes_until_trim: usize,
}

impl Grids {
    pub(crate) fn new() -> Self {
        Self {
            entries: Reserved::new(),
            len: 0,
            first_vacant: NO_KEY,
            keys: Reserved::new(),
            scratch: Scratch::default(),
            bytes_until_trim: 0,
        }
    }

    /// The heap that [`Self::try_add_vacant`] takes.
    pub(crate) const fn bytes_for(count: usize, room: BufferSizes, nodes: usize) -> usize {
        if count == 0 {
            return 0;
        }
        let each = room.bytes().saturating_add(size_of::<Entry>());
        count
            .saturating_mul(each)
            .saturating_add(Scratch::bytes_for(room.items, room.sets))
            .saturating_add(nodes.saturating_mul(size_of::<GridKey>()))
    }

    /// The number of allocations that those bytes are in.
    pub(crate) const fn blocks_for(count: usize) -> usize {
        // The items, and on each axis the track sets and the final lines.
        const OF_EACH: usize = 5;
        // The entries, the keys and five scratch buffers.
        const SHARED: usize = 7;
        if count == 0 { 0 } else { count.saturating_mul(OF_EACH).saturating_add(SHARED) }
    }

    /// Makes `room` for `count` more grids, in a tree of so many `nodes`.
    pub(crate) fn try_add_vacant(
        &mut self,
        count: usize,
        room: BufferSizes,
        nodes: usize,
    ) -> Option<()> {
        self.keys.try_hold(nodes)?;
        if self.entries.capacity() - self.entries.len() < count {
            let more = count.max(self.entries.len());
            self.entries.try_reserve_exact(more).ok()?;
        }
        for _ in 0..count {
            let key = GridKey(self.entries.len() as u32);
            self.entries.push(Entry {
                record: GridRecord::default(),
                room: BufferSizes::default(),
                demand: None,
                next_vacant: core::mem::replace(&mut self.first_vacant, key),
            });
            self.try_reserve(key, room)?;
        }
        Some(())
    }

    fn try_reserve(&mut self, key: GridKey, room: BufferSizes) -> Option<()> {
        self.scratch.try_reserve(room.items, room.sets)?;
        let entry = self.entry_mut(key);
        let room = entry.room.union(room);
        entry.record.try_reserve(room.items, room.sets)?;
        entry.room = room;
        Some(())
    }

    /// Gives a grid more `room`. No grid is trimmed to less than the `least`.
    ///
    /// A small grid may have inherited the buffers of a large one. So that those do not pile up, all
    /// are trimmed whenever they have grown by a quarter.
    pub(crate) fn try_grow(
        &mut self,
        key: GridKey,
        room: BufferSizes,
        least: BufferSizes,
    ) -> Option<()> {
        let more = self.room(key).union(room).bytes() - self.room(key).bytes();
        self.bytes_until_trim = self.bytes_until_trim.checked_sub(more).unwrap_or_else(|| {
            let mut total = more;
            for (entry, index) in self.entries.iter_mut().zip(0..) {
                let room_to_grow = |it: Demand| {
                    it.template.room_for(with_room_to_grow(it.items).max(it.reserved_items))
                };
                if index != key.0 {
                    entry.shrink_to(entry.demand.map_or(least, room_to_grow).union(least));
                }
                total = total.saturating_add(entry.room.bytes() + size_of::<Entry>());
            }
            total / 4
        });
        self.try_reserve(key, room)
    }

    /// Gives back all the memory that the grids do not need, in a tree of so many `nodes`.
    pub(crate) fn shrink_to_fit(&mut self, nodes: usize) {
        let mut count = 0;
        for entry in self.entries.iter_mut() {
            // Until the keys have been brought up to date, this says where the entry goes.
            entry.next_vacant = GridKey(count);
            count += u32::from(entry.demand.is_some());
        }
        self.keys.cut_to(nodes);
        for key in self.keys.iter_mut().filter(|key| **key != NO_KEY) {
            *key = self.entries[key.0 as usize].next_vacant;
        }
        let mut largest = BufferSizes::default();
        self.entries.retain_mut(|entry| {
            let Some(demand) = &mut entry.demand else { return false };
            demand.reserved_items = 0;
            let room = demand.template.room_for(demand.items);
            largest = largest.union(room);
            entry.shrink_to(room);
            true
        });
        self.entries.shrink_to_fit();
        self.scratch.shrink_to(largest.items, largest.sets);
        (self.first_vacant, self.bytes_until_trim) = (NO_KEY, 0);
    }

    pub(crate) fn room(&self, key: GridKey) -> BufferSizes {
        self.entries[key.0 as usize].room
    }

    pub(crate) fn demand(&mut self, key: GridKey) -> &mut Demand {
        self.entry_mut(key).demand.as_mut().unwrap_or_else(|| dead_link())
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    /// Whether no node has been a grid since the tree was cleared.
    pub(crate) fn is_unused(&self) -> bool {
        self.keys.is_empty()
    }

    pub(crate) fn key(&self, slot: Slot) -> Option<GridKey> {
        self.keys.get(slot.index()).copied().filter(|&key| key != NO_KEY)
    }

    /// The key of a node that is known to be a grid.
    pub(crate) fn key_of(&self, grid: Slot) -> GridKey {
        self.key(grid).unwrap_or_else(|| dead_link())
    }

    /// The entry that the next grid gets.
    pub(crate) fn vacant(&self) -> Option<GridKey> {
        Some(self.first_vacant).filter(|&key| key != NO_KEY)
    }

    /// Gives the [vacant](Self::vacant) entry to a node.
    pub(crate) fn occupy(&mut self, slot: Slot, demand: Demand) {
        let key = self.first_vacant;
        let entry = self.entry_mut(key);
        entry.record.forget();
        entry.demand = Some(demand);
        self.first_vacant = entry.next_vacant;
        self.keys.fill_to(slot.index() + 1, NO_KEY);
        self.keys[slot.index()] = key;
        self.len += 1;
    }

    /// Frees a node's entry, if it has one.
    pub(crate) fn vacate(&mut self, slot: Slot) {
        if let Some(key) = self.key(slot) {
            self.keys[slot.index()] = NO_KEY;
            self.len -= 1;
            let next_vacant = core::mem::replace(&mut self.first_vacant, key);
            let entry = self.entry_mut(key);
            (entry.demand, entry.next_vacant) = (None, next_vacant);
        }
    }

    /// Frees all entries in order, so that if the same tree is built again, each grid gets the
    /// buffers that it had.
    pub(crate) fn clear(&mut self) {
        self.keys.clear();
        (self.len, self.first_vacant) = (0, NO_KEY);
        for (index, entry) in self.entries.iter_mut().enumerate().rev() {
            entry.demand = None;
            entry.next_vacant = core::mem::replace(&mut self.first_vacant, GridKey(index as u32));
        }
    }

    pub(crate) fn with_scratch(&mut self, key: GridKey) -> (&mut GridRecord, &mut Scratch) {
        let entry = self.entries.get_mut(key.0 as usize).unwrap_or_else(|| dead_link());
        (&mut entry.record, &mut self.scratch)
    }

    fn entry_mut(&mut self, key: GridKey) -> &mut Entry {
        self.entries.get_mut(key.0 as usize).unwrap_or_else(|| dead_link())
    }
}

impl Index<GridKey> for Grids {
    type Output = GridRecord;

    fn index(&self, key: GridKey) -> &GridRecord {
        &self.entries.get(key.0 as usize).unwrap_or_else(|| dead_link()).record
    }
}

impl IndexMut<GridKey> for Grids {
    fn index_mut(&mut self, key: GridKey) -> &mut GridRecord {
        &mut self.entry_mut(key).record
    }
}
