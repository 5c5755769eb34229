//! The table of grids. A grid's buffers are reserved when it gets a template or children, so layout
//! never has to grow them.

use core::ops::{Index, IndexMut};

use super::record::GridRecord;
use super::scratch::Scratch;
use crate::geometry::Axis;
use crate::reserved::Reserved;
use crate::storage::{Slot, dead_link};
use crate::style::GridTemplate;

/// Where a grid is in the table.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct GridKey(u32);

const NO_KEY: GridKey = GridKey(u32::MAX);

/// How much a grid's buffers hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct BufferSizes {
    items: usize,
    /// The number of track sets on each axis.
    sets: usize,
}

impl BufferSizes {
    /// The implicit tracks on both sides, and the set that marks the end line.
    const EXTRA_SETS: usize = 3;

    /// The room for `items` in a template that lists `tracks` and has only one track in each
    /// `repeat()`.
    pub(crate) const fn new(items: usize, tracks: usize) -> Self {
        let sets = items.saturating_mul(2).saturating_add(tracks).saturating_add(Self::EXTRA_SETS);
        Self { items, sets }
    }

    /// The room for `items` in a `template`.
    pub(crate) fn of(items: usize, template: &GridTemplate) -> Self {
        let [columns, rows] = Self::sets_needed(template)
            .map(|(fixed, each)| items.saturating_mul(each).saturating_add(fixed));
        Self { items, sets: columns.max(rows) }
    }

    /// How many items fit with a `template`, or `None` if the template itself does not.
    pub(crate) fn max_items(self, template: &GridTemplate) -> Option<usize> {
        let [columns, rows] = Self::sets_needed(template)
            .map(|(fixed, each)| Some(self.sets.checked_sub(fixed)? / each));
        Some(self.items.min(columns?).min(rows?))
    }

    /// On each axis, the sets that a `template` needs, and the most that each item adds. Either
    /// edge of an item may split a range in two, and each half then has a set for each track of its
    /// pattern.
    fn sets_needed(template: &GridTemplate) -> [(usize, usize); 2] {
        [Axis::Horizontal, Axis::Vertical].map(|axis| {
            let (track_list, implicit) = (&template.explicit[axis], template.implicit(axis).len());
            let fixed = track_list.tracks.len() + 2 * (implicit - 1) + Self::EXTRA_SETS;
            (fixed, 2 * track_list.longest_pattern().max(implicit))
        })
    }

    fn union(self, other: Self) -> Self {
        Self { items: self.items.max(other.items), sets: self.sets.max(other.sets) }
    }
}

#[derive(Clone)]
struct Entry {
    record: GridRecord,
    room: BufferSizes,
    /// How many more children it is sure to have room for.
    spare_items: usize,
    next_vacant: GridKey,
}

impl Entry {
    fn try_reserve(&mut self, room: BufferSizes) -> Option<()> {
        let room = self.room.union(room);
        self.record.try_reserve(room.items, room.sets)?;
        self.room = room;
        Some(())
    }
}

#[derive(Clone)]
pub(crate) struct Grids {
    entries: Reserved<Entry>,
    /// The head of the list of entries that no node uses. They keep their buffers.
    first_vacant: GridKey,
    /// Each node's key, by slot, up to the last grid.
    keys: Reserved<GridKey>,
    /// Shared by all grids, as no step that uses it measures a child.
    scratch: Scratch,
}

impl Grids {
    pub(crate) fn new() -> Self {
        Self {
            entries: Reserved::new(),
            first_vacant: NO_KEY,
            keys: Reserved::new(),
            scratch: Scratch::default(),
        }
    }

    /// The heap that [`Self::try_add_vacant`] takes.
    pub(crate) const fn bytes_for(count: usize, room: BufferSizes, nodes: usize) -> usize {
        if count == 0 {
            return 0;
        }
        let each = GridRecord::bytes_for(room.items, room.sets).saturating_add(size_of::<Entry>());
        count
            .saturating_mul(each)
            .saturating_add(Scratch::bytes_for(room.items, room.sets))
            .saturating_add(nodes.saturating_mul(size_of::<GridKey>()))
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
                spare_items: 0,
                next_vacant: core::mem::replace(&mut self.first_vacant, key),
            });
            self.try_reserve(key, room)?;
        }
        Some(())
    }

    pub(crate) fn try_reserve(&mut self, key: GridKey, room: BufferSizes) -> Option<()> {
        self.scratch.try_reserve(room.items, room.sets)?;
        self.entry_mut(key).try_reserve(room)
    }

    pub(crate) fn room(&self, key: GridKey) -> BufferSizes {
        self.entries[key.0 as usize].room
    }

    /// How many children a grid can gain before its items have to be counted again.
    pub(crate) fn spare_items(&mut self, key: GridKey) -> &mut usize {
        &mut self.entry_mut(key).spare_items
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
    pub(crate) fn occupy(&mut self, slot: Slot) {
        let key = self.first_vacant;
        let entry = self.entry_mut(key);
        entry.record.items.clear();
        entry.record.lines.forget();
        self.first_vacant = entry.next_vacant;
        self.keys.fill_to(slot.index() + 1, NO_KEY);
        self.keys[slot.index()] = key;
    }

    /// Frees a node's entry, if it has one.
    pub(crate) fn vacate(&mut self, slot: Slot) {
        if let Some(key) = self.key(slot) {
            self.keys[slot.index()] = NO_KEY;
            self.entry_mut(key).next_vacant = core::mem::replace(&mut self.first_vacant, key);
        }
    }

    /// Frees all entries in order, so that if the same tree is built again, each grid gets the
    /// buffers that it had.
    pub(crate) fn clear(&mut self) {
        self.keys.clear();
        self.first_vacant = NO_KEY;
        for (index, entry) in self.entries.iter_mut().enumerate().rev() {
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
