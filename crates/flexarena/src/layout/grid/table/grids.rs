//! The table of grids. Each has its buffers sized as it gets a template and children, so that layout
//! finds them large enough.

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
pub(crate) struct GridRoom {
    items: usize,
    /// On each axis.
    sets: usize,
}

impl GridRoom {
    /// The implicit tracks on both sides, and the mark for the end.
    const OTHER_SETS: usize = 3;

    /// For so many `items`, and a template that lists so many `tracks` and repeats single ones only.
    pub(crate) const fn new(items: usize, tracks: usize) -> Self {
        let sets = items.saturating_mul(2).saturating_add(tracks).saturating_add(Self::OTHER_SETS);
        Self { items, sets }
    }

    /// For so many `items` in a `template`.
    pub(crate) fn of(items: usize, template: &GridTemplate) -> Self {
        let [columns, rows] = Self::costs(template)
            .map(|(fixed, each)| items.saturating_mul(each).saturating_add(fixed));
        Self { items, sets: columns.max(rows) }
    }

    /// The inverse, unless there is no room for the `template` itself.
    pub(crate) fn most_items(self, template: &GridTemplate) -> Option<usize> {
        let [columns, rows] =
            Self::costs(template).map(|(fixed, each)| Some(self.sets.checked_sub(fixed)? / each));
        Some(self.items.min(columns?).min(rows?))
    }

    /// The sets that a `template` takes on each axis, and those for each item. Both edges of an item
    /// may cut a repetition in two, and both parts then have a set for each track of its pattern.
    fn costs(template: &GridTemplate) -> [(usize, usize); 2] {
        [Axis::Horizontal, Axis::Vertical].map(|axis| {
            let (listed, implicit) = (&template.explicit[axis], template.implicit(axis).len());
            let fixed = listed.tracks.len() + 2 * (implicit - 1) + Self::OTHER_SETS;
            (fixed, 2 * listed.longest_pattern().max(implicit))
        })
    }

    fn union(self, other: Self) -> Self {
        Self { items: self.items.max(other.items), sets: self.sets.max(other.sets) }
    }
}

#[derive(Clone)]
struct Entry {
    record: GridRecord,
    room: GridRoom,
    /// How many more children it is sure to have room for.
    spare_items: usize,
    next_vacant: GridKey,
}

impl Entry {
    fn try_reserve(&mut self, room: GridRoom) -> Option<()> {
        let room = self.room.union(room);
        self.record.try_reserve(room.items, room.sets)?;
        self.room = room;
        Some(())
    }
}

#[derive(Clone)]
pub(crate) struct Grids {
    entries: Reserved<Entry>,
    /// The entries that no node has. They keep their buffers.
    first_vacant: GridKey,
    /// By slot, as far as the last grid.
    keys: Reserved<GridKey>,
    /// One serves all the grids, as no step that uses it asks about a child.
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
    pub(crate) const fn bytes_for(count: usize, room: GridRoom, nodes: usize) -> usize {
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
        room: GridRoom,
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
                room: GridRoom::default(),
                spare_items: 0,
                next_vacant: core::mem::replace(&mut self.first_vacant, key),
            });
            self.try_reserve(key, room)?;
        }
        Some(())
    }

    pub(crate) fn try_reserve(&mut self, key: GridKey, room: GridRoom) -> Option<()> {
        self.scratch.try_reserve(room.items, room.sets)?;
        self.entry_mut(key).try_reserve(room)
    }

    pub(crate) fn room(&self, key: GridKey) -> GridRoom {
        self.entries[key.0 as usize].room
    }

    /// The number of children that a grid can gain without another count.
    pub(crate) fn spare_items(&mut self, key: GridKey) -> &mut usize {
        &mut self.entry_mut(key).spare_items
    }

    /// Whether no node has been a grid since the tree was cleared.
    #[inline]
    pub(crate) fn is_unused(&self) -> bool {
        self.keys.is_empty()
    }

    #[inline]
    pub(crate) fn key(&self, slot: Slot) -> Option<GridKey> {
        self.keys.get(slot.index()).copied().filter(|&key| key != NO_KEY)
    }

    /// The key of a node that is known to be a grid.
    #[inline]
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

    /// Takes its entry from a node, if that has one.
    #[inline]
    pub(crate) fn vacate(&mut self, slot: Slot) {
        if let Some(key) = self.key(slot) {
            self.keys[slot.index()] = NO_KEY;
            self.entry_mut(key).next_vacant = core::mem::replace(&mut self.first_vacant, key);
        }
    }

    /// A host that builds the same tree again gives each grid the entry that it had.
    pub(crate) fn clear(&mut self) {
        self.keys.clear();
        self.first_vacant = NO_KEY;
        for (index, entry) in self.entries.iter_mut().enumerate().rev() {
            entry.next_vacant = core::mem::replace(&mut self.first_vacant, GridKey(index as u32));
        }
    }

    #[inline]
    pub(crate) fn with_scratch(&mut self, key: GridKey) -> (&mut GridRecord, &mut Scratch) {
        let entry = self.entries.get_mut(key.0 as usize).unwrap_or_else(|| dead_link());
        (&mut entry.record, &mut self.scratch)
    }

    #[inline]
    fn entry_mut(&mut self, key: GridKey) -> &mut Entry {
        self.entries.get_mut(key.0 as usize).unwrap_or_else(|| dead_link())
    }
}

impl Index<GridKey> for Grids {
    type Output = GridRecord;

    #[inline]
    fn index(&self, key: GridKey) -> &GridRecord {
        &self.entries.get(key.0 as usize).unwrap_or_else(|| dead_link()).record
    }
}

impl IndexMut<GridKey> for Grids {
    #[inline]
    fn index_mut(&mut self, key: GridKey) -> &mut GridRecord {
        &mut self.entry_mut(key).record
    }
}
