//! Finding a child by its index, in a list that is only linked.
//!
//! A search starts from the nearer end, or from where a recent one stopped. So a loop over all the
//! indices takes linear time, even with other such loops inside it.

use core::num::NonZeroU32;
use core::sync::atomic::Ordering::Relaxed;

use word::{AtomicWord, Word};

use super::{Arena, Nodes, Slot};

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

/// A child this near an end is not worth a bookmark.
const NEAR: usize = 4;

/// Each is a child and its index, or zero. They are single words because readers on any number of
/// threads may move them.
pub(super) struct Bookmarks([AtomicWord; 8]);

/// They only save time, so a clone starts without any.
impl Clone for Bookmarks {
    fn clone(&self) -> Self {
        Self::new()
    }
}

impl Bookmarks {
    pub(super) fn new() -> Self {
        Self([const { AtomicWord::new(0) }; 8])
    }

    /// Drops the bookmarks among the children of `parent`, whose indices are about to change.
    pub(super) fn forget(&mut self, nodes: &Nodes, parent: Slot) {
        if nodes[parent].child_count() <= 2 * NEAR {
            return;
        }
        for bookmark in &mut self.0 {
            if read(bookmark).is_some_and(|(child, _)| nodes[child].parent == Some(parent)) {
                *bookmark.get_mut() = 0;
            }
        }
    }
}

fn read(bookmark: &AtomicWord) -> Option<(Slot, usize)> {
    let word = bookmark.load(Relaxed);
    let child = NonZeroU32::new((word & (Word::MAX >> HALF)) as _)?;
    Some((Slot(child), (word >> HALF) as usize))
}

fn write(bookmark: &AtomicWord, child: Slot, index: usize) {
    let (child, index) = (Word::from(child.0.get()), index as Word);
    if (child | index) >> HALF == 0 {
        bookmark.store(index << HALF | child, Relaxed);
    }
}

impl Arena {
    pub(crate) fn child_at(&self, parent: Slot, index: usize) -> Option<Slot> {
        let nodes = &self.nodes;
        let from_end = nodes[parent].child_count().checked_sub(index)?.checked_sub(1)?;
        let first = nodes[parent].first_child()?;
        // The last child is one step back from the first.
        let from_nearer_end =
            if index <= from_end { index as isize } else { -1 - from_end as isize };
        if index.min(from_end) < NEAR {
            return step(nodes, first, from_nearer_end);
        }

        let bookmark = self.bookmark_for(parent, index);
        let own = read(bookmark).filter(|&(child, _)| nodes[child].parent == Some(parent));
        let start = own.map(|(child, at)| (child, index as isize - at as isize));
        let start = start.filter(|(_, steps)| steps.abs() < from_nearer_end.abs());
        let (start, steps) = start.unwrap_or((first, from_nearer_end));
        step(nodes, start, steps).inspect(|&child| write(bookmark, child, index))
    }

    /// The bookmark next to `index` among the children of `parent`, or else the one that is nearest
    /// an end of its list, as that of a finished loop is.
    fn bookmark_for(&self, parent: Slot, index: usize) -> &AtomicWord {
        let worth = |bookmark: &&AtomicWord| {
            let (child, at) = read(bookmark)?;
            let owner = self.nodes[child].parent?;
            let from_an_end = at.min(self.nodes[owner].child_count() - at);
            Some(if owner == parent && at.abs_diff(index) <= from_an_end { 0 } else { from_an_end })
        };
        let bookmarks = &self.bookmarks.0;
        bookmarks
            .iter()
            .min_by_key(|bookmark| worth(bookmark).unwrap_or(1))
            .unwrap_or(&bookmarks[0])
    }
}

fn step(nodes: &Nodes, start: Slot, steps: isize) -> Option<Slot> {
    let neighbour =
        |child: Slot, _| if steps > 0 { nodes[child].next } else { nodes[child].previous };
    (0..steps.abs()).try_fold(start, neighbour)
}
