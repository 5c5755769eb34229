//! The table of definitions, and how long each lasts.

use core::fmt;
use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::Relaxed;

use super::Definition;
use super::value::Value;
use crate::error::Error;
use crate::reserved::Reserved;
use crate::style::{Handle, Style};

/// The values behind the handles in some styles.
///
/// Each tree has [its own](crate::Tree::definitions). One that stands alone keeps all its values,
/// and serves styles that are made before their tree: [`Tree::import`](crate::Tree::import) takes
/// them in. A clone of a fixed tree's has the same limit.
///
/// ```
/// use flexarena::{Definitions, Style, Tree, percent, px};
///
/// let mut theme = Definitions::new();
/// let card = Style::new().width(theme.define(percent(50.0) - px(8.0))?);
///
/// let mut tree = Tree::<()>::new();
/// let card = tree.import(card, &theme)?;
/// assert_eq!(tree.definitions().calc(card.get_width()), Some(&(percent(50.0) - px(8.0))));
/// # Ok::<(), flexarena::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Definitions {
    entries: Reserved<Entry>,
    /// A hash table of indices into the entries, by handle. It is at most half full.
    index: Reserved<u32>,
    /// The number of layouts so far.
    epoch: u32,
    limit: Option<usize>,
    /// How many entries have users or are retained.
    needed: usize,
    /// How many have not expired, and the most that ever had not.
    live: usize,
    peak: usize,
}

#[derive(Clone)]
struct Entry {
    handle: Handle,
    /// How often the tree's distinct styles hold the handle.
    users: SyncCell,
    /// How often the host has retained it.
    retained: SyncCell,
    /// The last epoch in which it was defined or needed. Unless it is needed, it expires when that ends.
    last_needed_epoch: SyncCell,
    value: Value,
}

/// A `Cell<u32>` that is `Sync`, so that counts can change while the values are borrowed.
struct SyncCell(AtomicU32);

impl SyncCell {
    fn new(value: u32) -> Self {
        Self(AtomicU32::new(value))
    }

    fn get(&self) -> u32 {
        self.0.load(Relaxed)
    }

    fn set(&self, value: u32) {
        self.0.store(value, Relaxed);
    }
}

impl Clone for SyncCell {
    fn clone(&self) -> Self {
        Self::new(self.get())
    }
}

const VACANT: u32 = u32::MAX;

impl Entry {
    fn is_needed(&self) -> bool {
        self.users.get() > 0 || self.retained.get() > 0
    }

    fn is_live(&self, epoch: u32) -> bool {
        self.is_needed() || self.last_needed_epoch.get() == epoch
    }
}

impl Definitions {
    /// Handles must stay sparse, or a stale one would often name another value.
    const MAX_ENTRIES: usize = Handle::COUNT as usize / 16;

    /// An empty table, which takes no memory yet.
    pub const fn new() -> Self {
        Self {
            entries: Reserved::new(),
            index: Reserved::new(),
            epoch: 0,
            limit: None,
            needed: 0,
            live: 0,
            peak: 0,
        }
    }

    /// The handle of `value`, which is added unless an equal one is here.
    pub fn define<T: Definition>(&mut self, value: T) -> Result<T::Handle, Error> {
        value.define_in(self)
    }

    /// Whether nothing was ever defined here.
    #[inline]
    pub(crate) fn is_unused(&self) -> bool {
        self.entries.is_empty()
    }

    pub(super) fn get(&self, handle: Handle) -> Option<&Value> {
        let entry = self.entry(handle)?;
        entry.is_live(self.epoch).then_some(&entry.value)
    }

    pub(super) fn intern(&mut self, mut value: Value) -> Result<Handle, Error> {
        let mut handle = Handle::of(&value);
        while let Some(entry) = self.entry(handle) {
            if entry.value == value {
                let had_expired = !entry.is_live(self.epoch);
                entry.last_needed_epoch.set(self.epoch);
                self.add_live(had_expired.into());
                return Ok(handle);
            }
            handle = handle.next();
        }
        value.prepare().ok_or(Error::OutOfMemory)?;
        if self.entries.len() == self.index.len() / 2 {
            self.make_room()?;
        }
        let [users, retained, last_needed_epoch] = [0, 0, self.epoch].map(SyncCell::new);
        self.entries.push(Entry { handle, users, retained, last_needed_epoch, value });
        self.add_to_index(self.entries.len() - 1);
        self.add_live(1);
        Ok(handle)
    }

    fn add_live(&mut self, count: usize) {
        self.live += count;
        self.peak = self.peak.max(self.live);
    }

    /// The most values that it has had at a time.
    pub(crate) fn peak(&self) -> usize {
        self.peak
    }

    /// The places in the index where `handle` may be, in order.
    fn probes(&self, handle: Handle) -> impl Iterator<Item = usize> + use<> {
        let len = self.index.len();
        let first = (u64::from(handle.bits()) * len as u64 / u64::from(Handle::COUNT)) as usize;
        (first..len).chain(0..first)
    }

    /// The entry with a `handle`, even if it has expired.
    fn entry(&self, handle: Handle) -> Option<&Entry> {
        let candidates =
            self.probes(handle).map(|at| self.index[at]).take_while(|&it| it != VACANT);
        candidates.map(|it| &self.entries[it as usize]).find(|entry| entry.handle == handle)
    }

    /// Adds an entry to the hash table.
    fn add_to_index(&mut self, entry: usize) {
        let mut probes = self.probes(self.entries[entry].handle);
        if let Some(at) = probes.find(|&at| self.index[at] == VACANT) {
            self.index[at] = entry as u32;
        }
    }

    /// Drops the entries that have expired, and grows unless that frees half of the table.
    fn make_room(&mut self) -> Result<(), Error> {
        let (live, limit) = (self.live, self.limit.unwrap_or(Self::MAX_ENTRIES));
        debug_assert_eq!(live, self.entries.iter().filter(|it| it.is_live(self.epoch)).count());
        if live == limit {
            return Err(Error::TooManyDefinitions { limit });
        }
        self.try_reserve((2 * live).clamp(1, limit), self.limit).ok_or(Error::OutOfMemory)
    }

    /// Makes room for `count` values, and sets the `limit` past which the table does not grow.
    pub(crate) fn try_reserve(&mut self, count: usize, limit: Option<usize>) -> Option<()> {
        let places = count.checked_mul(2)?.max(self.index.len());
        self.entries.try_hold(count)?;
        self.index.try_hold(places)?;
        self.drop_expired();
        self.rebuild_index(places);
        self.limit = limit;
        Some(())
    }

    /// Drops the values that nothing needs, and the room for them.
    pub(crate) fn shrink_to_fit(&mut self) {
        self.drop_expired();
        self.entries.shrink_to_fit();
        self.rebuild_index(2 * self.entries.len());
        self.index.shrink_to_fit();
    }

    fn drop_expired(&mut self) {
        self.entries.retain(|entry| entry.is_live(self.epoch));
    }

    fn rebuild_index(&mut self, places: usize) {
        self.index.clear();
        self.index.resize(places, VACANT);
        (0..self.entries.len()).for_each(|entry| self.add_to_index(entry));
    }

    /// The heap that [`Self::try_reserve`] takes.
    pub(crate) const fn bytes_for(count: usize) -> usize {
        count.saturating_mul(size_of::<Entry>() + 2 * size_of::<u32>())
    }

    /// Whether every handle in `style` has its value here.
    #[inline]
    pub(crate) fn covers(&self, style: &Style) -> bool {
        !style.has_handles() || self.covers_handles(style)
    }

    #[cold]
    fn covers_handles(&self, style: &Style) -> bool {
        let mut has_all = true;
        self.for_handles(*style, |handle| has_all &= self.get(handle).is_some());
        has_all
    }

    /// Counts the handles of a `style` that the tree has gained, or else lost.
    #[inline]
    pub(crate) fn count_user(&mut self, style: &Style, is_gained: bool) {
        if !self.is_unused() && style.has_handles() {
            self.count_handles(style, |entry| &entry.users, is_gained);
        }
    }

    /// Counts one more hold of the host's on each handle of a `style`, or else one fewer.
    pub(crate) fn count_hold(&mut self, style: &Style, is_gained: bool) -> Result<(), Error> {
        let mut is_possible = true;
        self.for_handles(*style, |handle| {
            is_possible &= self.entry(handle).is_some_and(|it| {
                if is_gained { it.is_live(self.epoch) } else { it.retained.get() > 0 }
            });
        });
        is_possible
            .then(|| self.count_handles(style, |entry| &entry.retained, is_gained))
            .ok_or(Error::StaleDefinition)
    }

    #[cold]
    fn count_handles(&mut self, style: &Style, counter: fn(&Entry) -> &SyncCell, is_gained: bool) {
        let (mut needed, change) = (self.needed, if is_gained { 1 } else { -1 });
        self.for_handles(*style, |handle| {
            if let Some(entry) = self.entry(handle) {
                needed -= usize::from(entry.is_needed());
                counter(entry).set(counter(entry).get().saturating_add_signed(change));
                needed += usize::from(entry.is_needed());
                entry.last_needed_epoch.set(self.epoch);
            }
        });
        self.needed = needed;
    }

    /// Notes that the tree has lost all its styles.
    pub(crate) fn release_all(&mut self) {
        for entry in self.entries.iter().filter(|entry| entry.users.get() > 0) {
            entry.users.set(0);
            entry.last_needed_epoch.set(self.epoch);
            self.needed -= usize::from(!entry.is_needed());
        }
    }

    /// Lets every value that is not needed expire.
    #[inline]
    pub(crate) fn end_epoch(&mut self) {
        (self.epoch, self.live) = (self.epoch.wrapping_add(1), self.needed);
    }
}

impl fmt::Debug for Definitions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let live = self.entries.iter().filter(|entry| entry.is_live(self.epoch));
        f.debug_set().entries(live.map(|entry| &entry.value)).finish()
    }
}
