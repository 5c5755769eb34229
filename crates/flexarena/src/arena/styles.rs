//! The table of styles. Real trees repeat a few dozen, so nodes with equal ones share an entry.

use core::marker::PhantomData;
use core::ops::Index;

use super::nodes::dead_link;
use super::{Flags, Traits};
#[cfg(has_definitions)]
use crate::definitions::Definitions;
use crate::definitions::Lengths;
use crate::reserved::Reserved;
use crate::rounding::{PixelGrid, Rounding};
use crate::style::Style;

/// Where a style is in the table.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct StyleKey(u32);

const NO_KEY: StyleKey = StyleKey(u32::MAX);

/// Why a node cannot have a style.
#[derive(Clone, Copy)]
pub(crate) enum Refusal {
    NoRoom,
    #[cfg(has_definitions)]
    StaleDefinition,
}

type Shared = Result<(StyleKey, Flags), Refusal>;

#[repr(C)]
#[derive(Clone)]
pub(crate) struct Entry {
    pub(crate) traits: Traits,
    /// The low bits of [`Flags`] that the style sets. A vacant entry has none.
    flags: u8,
    /// The number of nodes with this style. In a vacant entry, the next vacant one.
    users: u32,
    pub(crate) style: Style,
}

impl Entry {
    #[inline]
    fn flags(&self) -> Flags {
        Flags::from_bits_retain(self.flags.into())
    }

    #[cfg_attr(for_speed, inline(always))]
    fn holds(&self, style: &Style) -> bool {
        self.flags != 0 && self.style.same_as(style)
    }

    #[inline(never)]
    fn new(style: &Style, grid: &PixelGrid) -> Self {
        let mut entry = Self { traits: Traits::empty(), flags: 0, users: 0, style: *style };
        entry.set_traits(Traits::of(style, grid));
        entry
    }

    #[inline]
    fn set_traits(&mut self, traits: Traits) {
        (self.traits, self.flags) = (traits, Flags::of_style(&self.style, traits).bits() as u8);
    }
}

/// With room for a style a node, sharing only saves time, and an equal style that is not found at
/// once gets an entry of its own. With a limit, equal styles always share one.
#[derive(Clone)]
pub(crate) struct Styles {
    entries: Reserved<Entry>,
    /// The entries from here on are left from before the tree was cleared. A host that builds the
    /// same tree again finds each of them where it is needed.
    in_use: usize,
    first_vacant: StyleKey,
    /// By digest, where such a style was last seen. It may since have gone. A build for size has none.
    sightings: Reserved<StyleKey>,
    limit: Option<usize>,
    pixel_grid: PixelGrid,
    /// Each entry in use counts as a user of the values that its style has handles of.
    #[cfg(has_definitions)]
    pub(crate) definitions: Definitions,
}

impl Styles {
    pub(super) fn new() -> Self {
        let grid = PixelGrid::browser(Rounding::default());
        Self {
            entries: Reserved::new(),
            in_use: 0,
            first_vacant: NO_KEY,
            sightings: Reserved::new(),
            limit: None,
            pixel_grid: grid,
            #[cfg(has_definitions)]
            definitions: Definitions::new(),
        }
    }

    /// The numbers of entries and of sightings for so many `nodes`.
    const fn sizes(nodes: usize, limit: Option<usize>) -> (usize, usize) {
        const MOST_SIGHTINGS: usize = 4096;
        let (entries, sightings) = match limit {
            Some(limit) if limit < nodes => (limit, limit.saturating_mul(2)),
            _ if nodes > 4 * MOST_SIGHTINGS => (nodes, MOST_SIGHTINGS),
            _ => (nodes, nodes.div_ceil(4)),
        };
        (entries, if cfg!(for_size) { 0 } else { sightings })
    }

    /// The heap that [`Self::try_reserve`] takes.
    pub(crate) const fn bytes_for(nodes: usize, limit: Option<usize>) -> usize {
        let (entries, sightings) = Self::sizes(nodes, limit);
        let sightings = sightings.saturating_mul(size_of::<StyleKey>());
        entries.saturating_mul(size_of::<Entry>()).saturating_add(sightings)
    }

    /// Makes room for the styles of so many `nodes`, but for no more than `limit`.
    pub(crate) fn try_reserve(&mut self, nodes: usize, limit: Option<usize>) -> Option<()> {
        let (entries, sightings) = Self::sizes(nodes, limit);
        self.entries.try_hold(entries)?;
        if sightings > 0 {
            self.sightings.try_hold(sightings)?;
            self.sightings.resize(sightings, NO_KEY);
        }
        self.limit = limit;
        Some(())
    }

    /// The grid that borders are snapped to.
    #[inline]
    pub(crate) fn pixel_grid(&self) -> &PixelGrid {
        &self.pixel_grid
    }

    #[inline]
    pub(crate) fn lengths(&self) -> Lengths<'_> {
        Lengths {
            #[cfg(feature = "calc")]
            definitions: &self.definitions,
            lifetime: PhantomData,
        }
    }

    pub(crate) fn set_pixel_grid(&mut self, grid: PixelGrid) {
        self.pixel_grid = grid;
        for entry in self.entries.iter_mut().filter(|entry| entry.flags != 0) {
            *entry = Entry { users: entry.users, ..Entry::new(&entry.style, &grid) };
        }
    }

    /// An entry with `style` for one more node, and the flags that it sets.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn share(&mut self, style: &Style) -> Shared {
        if cfg!(for_size) {
            return self.share_unseen(style, None);
        }
        let sighting = ((u64::from(style.digest()) * self.sightings.len() as u64) >> 32) as usize;
        let key = self.sightings.get(sighting).copied().unwrap_or(NO_KEY);
        match self.entries.get_mut(key.0 as usize) {
            Some(entry) if (key.0 as usize) < self.in_use && entry.holds(style) => {
                entry.users += 1;
                Ok((key, entry.flags()))
            }
            // As a copy, so that the caller need not make one for the usual case.
            _ => self.share_unseen(&{ *style }, Some(sighting)),
        }
    }

    #[inline(never)]
    fn share_unseen(&mut self, style: &Style, sighting: Option<usize>) -> Shared {
        let key = self.search(style).map_or_else(|| self.add(style), Ok)?;
        if let Some(sighting) = sighting.and_then(|at| self.sightings.get_mut(at)) {
            *sighting = key;
        }
        let entry = self.entry_mut(key);
        entry.users += 1;
        Ok((key, entry.flags()))
    }

    /// The entry of `style`, if there is one and a limit makes it worth looking for.
    #[cfg_attr(for_speed, inline(always))]
    fn search(&self, style: &Style) -> Option<StyleKey> {
        self.limit?;
        self.entries
            .iter()
            .take(self.in_use)
            .position(|entry| entry.holds(style))
            .map(|index| StyleKey(index as u32))
    }

    /// A new entry, which has no users yet.
    fn add(&mut self, style: &Style) -> Result<StyleKey, Refusal> {
        self.check_handles(style)?;
        let mut key = self.first_vacant;
        if key != NO_KEY {
            self.first_vacant = StyleKey(self[key].users);
        } else if Some(self.in_use) == self.limit {
            return Err(Refusal::NoRoom);
        } else {
            key = StyleKey(self.in_use as u32);
            self.in_use += 1;
        }
        match self.entries.get_mut(key.0 as usize) {
            Some(entry) if !cfg!(for_size) && entry.holds(style) => entry.users = 0,
            Some(entry) => *entry = Entry::new(style, &self.pixel_grid),
            None => self.entries.push(Entry::new(style, &self.pixel_grid)),
        }
        self.count_handles(key, true);
        Ok(key)
    }

    /// Like [`Self::share`], for a node that gives up `old` if that succeeds.
    #[cfg_attr(for_speed, inline)]
    pub(super) fn replace(&mut self, old: StyleKey, style: &Style, same_edges: bool) -> Shared {
        if self[old].users == 1 && self.search(style).is_none() {
            self.check_handles(style)?;
            self.count_handles(old, false);
            let (grid, entry) = (self.pixel_grid, self.entry_mut(old));
            if same_edges && !cfg!(for_size) {
                entry.style = *style;
                entry.set_traits(entry.traits.with_edges_kept(style));
            } else {
                *entry = Entry { users: 1, ..Entry::new(style, &grid) };
            }
            let flags = entry.flags();
            self.count_handles(old, true);
            return Ok((old, flags));
        }
        self.share(style).inspect(|_| self.release(old))
    }

    pub(super) fn release(&mut self, key: StyleKey) {
        let (next_vacant, entry) = (self.first_vacant, self.entry_mut(key));
        entry.users -= 1;
        if entry.users == 0 {
            (entry.flags, entry.users) = (0, next_vacant.0);
            self.first_vacant = key;
            self.count_handles(key, false);
        }
    }

    pub(super) fn clear(&mut self) {
        (self.in_use, self.first_vacant) = (0, NO_KEY);
        #[cfg(has_definitions)]
        self.definitions.release_all();
    }

    #[inline]
    fn entry_mut(&mut self, key: StyleKey) -> &mut Entry {
        self.entries.get_mut(key.0 as usize).unwrap_or_else(|| dead_link())
    }
}

#[cfg(has_definitions)]
impl Styles {
    #[inline]
    fn check_handles(&self, style: &Style) -> Result<(), Refusal> {
        let is_covered = !style.has_handles() || self.definitions.covers(style);
        if is_covered { Ok(()) } else { Err(Refusal::StaleDefinition) }
    }

    #[inline]
    fn count_handles(&mut self, key: StyleKey, is_gained: bool) {
        if !self.definitions.is_unused() {
            let style = &self.entries[key.0 as usize].style;
            if style.has_handles() {
                self.definitions.count(style, is_gained);
            }
        }
    }
}

#[cfg(not(has_definitions))]
impl Styles {
    fn check_handles(&self, _: &Style) -> Result<(), Refusal> {
        Ok(())
    }

    fn count_handles(&self, _: StyleKey, _: bool) {}
}

impl Index<StyleKey> for Styles {
    type Output = Entry;

    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    fn index(&self, key: StyleKey) -> &Entry {
        self.entries.get(key.0 as usize).unwrap_or_else(|| dead_link())
    }
}
