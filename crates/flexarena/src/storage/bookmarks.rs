//! Where recent searches for a child by its index have stopped.

use core::num::NonZeroU32;
use core::sync::atomic::Ordering::Relaxed;

use word::{AtomicWord, Word};

use crate::node_id::Slot;

#[cfg(target_has_atomic = "64")]
mod word {
    pub(super) use core::sync::atomic::AtomicU64 as AtomicWord;
    pub(super) type Word = u64;
}

#[cfg(not(target_has_atomic = "64"))]
mod word {
    pub(super) use core::sync::atomic::AtomicU32 as AtomicWord;
    pub(super) type Word = u32;
}

const HALF: u32 = Word::BITS / 2;

/// A child and its index, or nothing. It is one word because readers on any thread may move it.
pub(super) struct Bookmark(AtomicWord);

impl Bookmark {
    pub(super) fn get(&self) -> Option<(Slot, usize)> {
        let word = self.0.load(Relaxed);
        let child = NonZeroU32::new((word & (Word::MAX >> HALF)) as _)?;
        Some((Slot::new(child), (word >> HALF) as usize))
    }

    /// It stays as it is if the two do not fit the word.
    pub(super) fn set(&self, child: Slot, index: usize) {
        let (child, index) = (Word::from(child.number()), index as Word);
        if (child | index) >> HALF == 0 {
            self.0.store(index << HALF | child, Relaxed);
        }
    }

    pub(super) fn clear(&self) {
        self.0.store(0, Relaxed);
    }
}

/// Enough for a loop over children with other such loops inside it.
pub(super) struct Bookmarks(pub(super) [Bookmark; 8]);

impl Bookmarks {
    pub(super) fn new() -> Self {
        Self([const { Bookmark(AtomicWord::new(0)) }; 8])
    }
}
