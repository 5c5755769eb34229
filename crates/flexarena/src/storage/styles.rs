//! The table of styles. Real trees repeat a few dozen, so nodes with equal ones share an entry.

use core::ops::Index;

use super::dead_link::dead_link;
use super::traits::Traits;
use crate::definitions::{Definitions, Lengths};
use crate::hints::copy_for_call;
use crate::reserved::Reserved;
use crate::rounding::{PixelGrid, Rounding};
use crate::shortcuts;
use crate::style::Style;

/// Where a style is in the table.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct StyleKey(u32);

impl StyleKey {
    /// A key that no style has.
    pub(crate) const NONE: Self = Self(u32::MAX);
}

/// Why a node cannot have a style.
#[derive(Clone, Copy)]
pub(crate) enum StyleError {
    NoRoom,
    #[cfg(has_definitions)]
    StaleDefinition,
}

#[repr(C)]
#[derive(Clone)]
pub(crate) struct Entry {
    /// Empty in a vacant entry, and in no other.
    pub(crate) traits: Traits,
    occupancy: Occupancy,
    pub(crate) style: Style,
}

/// How many nodes have a style, or else which entry is vacant after this one.
#[derive(Clone, Copy)]
struct Occupancy(u32);

impl Occupancy {
    const UNUSED: Self = Self(0);
    const ONE_NODE: Self = Self(1);
}

impl Entry {
    #[cfg_attr(for_speed, inline(never))]
    fn new(style: &Style, grid: &PixelGrid, occupancy: Occupancy) -> Self {
        Self { traits: Traits::of(style, grid), occupancy, style: *style }
    }

    fn is_vacant(&self) -> bool {
        self.traits.is_empty()
    }

    #[cfg_attr(for_speed, inline(always))]
    fn holds(&self, style: &Style) -> bool {
        !self.is_vacant() && self.style == *style
    }

    fn user_count(&mut self) -> &mut u32 {
        debug_assert!(!self.is_vacant());
        &mut self.occupancy.0
    }

    fn vacate(&mut self, next_vacant: StyleKey) {
        (self.traits, self.occupancy) = (Traits::empty(), Occupancy(next_vacant.0));
    }

    fn next_vacant(&self) -> StyleKey {
        debug_assert!(self.is_vacant());
        StyleKey(self.occupancy.0)
    }
}

/// With room for one style for each node, sharing only saves time, and an equal style that is not
/// found at once gets an entry of its own. With a limit, equal styles always share one.
#[derive(Clone)]
pub(crate) struct Styles {
    entries: Reserved<Entry>,
    /// The entries from here on are left from before the tree was cleared. A host that builds the
    /// same tree again finds each of them where it is needed.
    in_use: usize,
    first_vacant: StyleKey,
    /// By hash, where such a style was last seen. It may since have gone.
    buckets: Reserved<StyleKey>,
    limit: Option<usize>,
    pixel_grid: PixelGrid,
    /// Each entry in use counts as a user of the values that its style has handles of.
    pub(crate) definitions: Definitions,
}

impl Styles {
    pub(crate) fn new() -> Self {
        Self {
            entries: Reserved::new(),
            in_use: 0,
            first_vacant: StyleKey::NONE,
            buckets: Reserved::new(),
            limit: None,
            pixel_grid: PixelGrid::browser(Rounding::default()),
            definitions: Definitions::new(),
        }
    }

    /// The numbers of entries and of buckets for so many `nodes`.
    const fn sizes(nodes: usize, limit: Option<usize>) -> (usize, usize) {
        const MOST_BUCKETS: usize = 4096;
        let (entries, buckets) = match limit {
            Some(limit) if limit < nodes => (limit, limit.saturating_mul(2)),
            _ if nodes > 4 * MOST_BUCKETS => (nodes, MOST_BUCKETS),
            _ => (nodes, nodes.div_ceil(4)),
        };
        (entries, if shortcuts::STYLE_HASHES { buckets } else { 0 })
    }

    /// The heap that [`Self::try_reserve`] takes.
    pub(crate) const fn bytes_for(nodes: usize, limit: Option<usize>) -> usize {
        let (entries, buckets) = Self::sizes(nodes, limit);
        let buckets = buckets.saturating_mul(size_of::<StyleKey>());
        entries.saturating_mul(size_of::<Entry>()).saturating_add(buckets)
    }

    /// Makes room for the styles of so many `nodes`, but for no more than `limit`.
    pub(crate) fn try_reserve(&mut self, nodes: usize, limit: Option<usize>) -> Option<()> {
        let (entries, buckets) = Self::sizes(nodes, limit);
        self.entries.try_hold(entries)?;
        if buckets > 0 {
            self.buckets.try_hold(buckets)?;
            self.buckets.resize(buckets, StyleKey::NONE);
        }
        self.limit = limit;
        Some(())
    }

    /// Gives back the room beyond that for so many `nodes`, and brings all their `keys` up to date.
    pub(crate) fn shrink_to<'a>(
        &mut self,
        nodes: usize,
        keys: impl Iterator<Item = &'a mut StyleKey>,
    ) {
        self.entries.truncate(self.in_use);
        self.in_use = self.entries.iter().filter(|entry| !entry.is_vacant()).count();
        let (kept, beyond) = self.entries.split_at_mut(self.in_use);
        let mut gaps = kept.iter_mut().zip(0..).filter(|(entry, _)| entry.is_vacant());
        for key in keys {
            let Some(at) = (key.0 as usize).checked_sub(self.in_use) else { continue };
            // An entry that has moved says where to.
            let entry = &mut beyond[at];
            if !entry.is_vacant() {
                let (gap, index) = gaps.next().unwrap_or_else(|| dead_link());
                *gap = entry.clone();
                entry.vacate(StyleKey(index));
            }
            *key = entry.next_vacant();
        }
        let (entries, buckets) = Self::sizes(nodes, self.limit);
        self.entries.truncate(self.in_use);
        self.entries.shrink_to(entries);
        self.buckets.cut_to(buckets);
        self.first_vacant = StyleKey::NONE;
        self.definitions.shrink_to_fit();
    }

    /// The most entries that have been in use at a time, since it last shrank.
    pub(crate) fn peak(&self) -> usize {
        self.entries.len()
    }

    /// The grid that borders are snapped to.
    pub(crate) fn pixel_grid(&self) -> &PixelGrid {
        &self.pixel_grid
    }

    pub(crate) fn set_pixel_grid(&mut self, grid: PixelGrid) {
        self.pixel_grid = grid;
        for entry in self.entries.iter_mut().filter(|entry| !entry.is_vacant()) {
            *entry = Entry::new(&entry.style, &grid, entry.occupancy);
        }
    }

    pub(crate) fn lengths(&self) -> Lengths<'_> {
        Lengths::new(&self.definitions)
    }

    /// An entry with `style` for one more node, and its traits.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn share(&mut self, style: &Style) -> Result<(StyleKey, Traits), StyleError> {
        if !shortcuts::STYLE_HASHES {
            return self.search_or_add(style, None);
        }
        let bucket = ((u64::from(style.digest()) * self.buckets.len() as u64) >> 32) as usize;
        let key = self.buckets.get(bucket).copied().unwrap_or(StyleKey::NONE);
        match self.entries.get_mut(key.0 as usize) {
            Some(entry) if (key.0 as usize) < self.in_use && entry.holds(style) => {
                *entry.user_count() += 1;
                Ok((key, entry.traits))
            }
            _ => self.search_or_add(&copy_for_call(style), Some(bucket)),
        }
    }

    #[cfg_attr(for_speed, inline(never))]
    fn search_or_add(
        &mut self,
        style: &Style,
        bucket: Option<usize>,
    ) -> Result<(StyleKey, Traits), StyleError> {
        let key = self.search(style).map_or_else(|| self.add(style), Ok)?;
        if let Some(bucket) = bucket.and_then(|at| self.buckets.get_mut(at)) {
            *bucket = key;
        }
        let entry = self.entry_mut(key);
        *entry.user_count() += 1;
        Ok((key, entry.traits))
    }

    /// The entry of `style`, if there is one and a limit makes it worth looking for.
    #[cfg_attr(for_speed, inline(always))]
    fn search(&self, style: &Style) -> Option<StyleKey> {
        self.limit?;
        let index = self.entries.iter().take(self.in_use).position(|entry| entry.holds(style))?;
        Some(StyleKey(index as u32))
    }

    /// A new entry, which has no users yet.
    fn add(&mut self, style: &Style) -> Result<StyleKey, StyleError> {
        self.check_handles(style)?;
        let mut key = self.first_vacant;
        if key != StyleKey::NONE {
            self.first_vacant = self[key].next_vacant();
        } else if Some(self.in_use) == self.limit {
            return Err(StyleError::NoRoom);
        } else {
            key = StyleKey(self.in_use as u32);
            self.in_use += 1;
        }
        let grid = &self.pixel_grid;
        match self.entries.get_mut(key.0 as usize) {
            Some(entry) if shortcuts::STYLE_HASHES && entry.holds(style) => *entry.user_count() = 0,
            Some(entry) => *entry = Entry::new(style, grid, Occupancy::UNUSED),
            None => self.entries.push(Entry::new(style, grid, Occupancy::UNUSED)),
        }
        self.definitions.count_user(style, true);
        Ok(key)
    }

    /// Like [`Self::share`], for a node that gives up `old` if that succeeds.
    pub(crate) fn replace(
        &mut self,
        old: StyleKey,
        style: &Style,
        has_same_edges: bool,
    ) -> Result<(StyleKey, Traits), StyleError> {
        if *self.entry_mut(old).user_count() > 1 || self.search(style).is_some() {
            return self.share(style).inspect(|_| self.release(old));
        }
        self.check_handles(style)?;
        let entry = self.entries.get_mut(old.0 as usize).unwrap_or_else(|| dead_link());
        self.definitions.count_user(&entry.style, false);
        self.definitions.count_user(style, true);
        if has_same_edges && shortcuts::SIZE_EDITS {
            (entry.style, entry.traits) = (*style, entry.traits.with_same_edges(style));
        } else {
            *entry = Entry::new(style, &self.pixel_grid, Occupancy::ONE_NODE);
        }
        Ok((old, entry.traits))
    }

    /// Notes that one node fewer has the style.
    pub(crate) fn release(&mut self, key: StyleKey) {
        let entry = self.entries.get_mut(key.0 as usize).unwrap_or_else(|| dead_link());
        *entry.user_count() -= 1;
        if *entry.user_count() == 0 {
            entry.vacate(core::mem::replace(&mut self.first_vacant, key));
            self.definitions.count_user(&entry.style, false);
        }
    }

    pub(crate) fn clear(&mut self) {
        (self.in_use, self.first_vacant) = (0, StyleKey::NONE);
        self.definitions.release_all();
    }

    fn check_handles(&self, style: &Style) -> Result<(), StyleError> {
        match self.definitions.covers(style) {
            #[cfg(has_definitions)]
            false => Err(StyleError::StaleDefinition),
            _ => Ok(()),
        }
    }

    fn entry_mut(&mut self, key: StyleKey) -> &mut Entry {
        self.entries.get_mut(key.0 as usize).unwrap_or_else(|| dead_link())
    }
}

impl Index<StyleKey> for Styles {
    type Output = Entry;

    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    fn index(&self, key: StyleKey) -> &Entry {
        self.entries.get(key.0 as usize).unwrap_or_else(|| dead_link())
    }
}
