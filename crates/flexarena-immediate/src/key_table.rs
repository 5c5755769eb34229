//! Finding a child by its key, for the parents whose children do not come as they did in the last frame.

use alloc::vec::Vec;

use crate::key::{Identity, mix};

/// A hash table of records' indices. Nothing is removed: it is emptied at once, by a new generation.
#[derive(Clone, Default)]
pub(crate) struct KeyTable {
    buckets: Vec<Bucket>,
    len: usize,
    generation: u32,
}

#[derive(Clone, Copy, Default)]
struct Bucket {
    generation: u32,
    record: u32,
}

impl KeyTable {
    pub(crate) const BYTES_AN_ELEMENT: usize = 2 * size_of::<Bucket>();

    pub(crate) fn try_reserve(&mut self, elements: usize) -> Option<()> {
        let count = elements.checked_mul(2)?;
        self.buckets.try_reserve_exact(count.saturating_sub(self.buckets.len())).ok()?;
        self.buckets.resize(count.max(self.buckets.len()), Bucket::default());
        self.clear();
        Some(())
    }

    /// Tells what was added before the last [`Self::clear`] from what was added since. It is never zero.
    pub(crate) fn generation(&self) -> u32 {
        self.generation
    }

    pub(crate) fn clear(&mut self) {
        self.len = 0;
        self.generation = self.generation.checked_add(1).unwrap_or_else(|| {
            self.buckets.fill(Bucket::default());
            1
        });
    }

    /// Empties it unless it stays quick with so many more. An empty one has room for every element.
    pub(crate) fn make_room(&mut self, additional: usize) {
        if 4 * (self.len + additional) > 3 * self.buckets.len() {
            self.clear();
        }
    }

    fn probes(&self, parent: usize, identity: Identity) -> impl Iterator<Item = usize> + use<> {
        let (hash, len) = (mix(identity.0 ^ mix(parent as u64)) >> 32, self.buckets.len());
        let first = ((hash * len as u64) >> 32) as usize;
        (first..len).chain(0..first)
    }

    /// The records that may be such a child.
    pub(crate) fn candidates(
        &self,
        parent: usize,
        identity: Identity,
    ) -> impl Iterator<Item = usize> {
        let buckets = self.probes(parent, identity).map(|at| self.buckets[at]);
        buckets.take_while(|it| it.generation == self.generation).map(|it| it.record as usize)
    }

    pub(crate) fn insert(&mut self, parent: usize, identity: Identity, record: usize) {
        let generation = self.generation;
        if let Some(at) =
            self.probes(parent, identity).find(|&at| self.buckets[at].generation != generation)
        {
            self.buckets[at] = Bucket { generation, record: record as u32 };
            self.len += 1;
        }
    }
}
