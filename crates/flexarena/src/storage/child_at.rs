//! Finding a child by its index, in a list that is only linked.
//!
//! A search starts from the nearer end, or from where a recent one stopped. So a loop over all the
//! indices takes linear time.

use super::bookmarks::Bookmark;
use super::nodes::Nodes;
use crate::node_id::Slot;

/// A child this near an end is not worth a bookmark.
const NEAR: usize = 4;

impl<T> Nodes<T> {
    pub(crate) fn child_at(&self, parent: Slot, index: usize) -> Option<Slot> {
        let from_end = self[parent].child_count().checked_sub(index)?.checked_sub(1)?;
        let first = self[parent].first_child?;
        // The last child is one step back from the first.
        let from_nearer_end =
            if index <= from_end { index as isize } else { -1 - from_end as isize };
        if index.min(from_end) < NEAR {
            return self.step(first, from_nearer_end);
        }

        let bookmark = self.bookmark_for(parent, index);
        let own = bookmark.get().filter(|&(child, _)| self[child].parent == Some(parent));
        let start = own.map(|(child, at)| (child, index as isize - at as isize));
        let start = start.filter(|(_, steps)| steps.abs() < from_nearer_end.abs());
        let (start, steps) = start.unwrap_or((first, from_nearer_end));
        self.step(start, steps).inspect(|&child| bookmark.set(child, index))
    }

    /// Drops the bookmarks among the children of `parent`, whose indices are about to change.
    pub(super) fn drop_bookmarks(&self, parent: Slot) {
        if self[parent].child_count() <= 2 * NEAR {
            return;
        }
        for bookmark in &self.bookmarks.0 {
            if bookmark.get().is_some_and(|(child, _)| self[child].parent == Some(parent)) {
                bookmark.clear();
            }
        }
    }

    /// The bookmark next to `index` among the children of `parent`, or else the one that is nearest
    /// an end of its list, as that of a finished loop is.
    fn bookmark_for(&self, parent: Slot, index: usize) -> &Bookmark {
        let worth = |bookmark: &Bookmark| {
            let (child, at) = bookmark.get()?;
            let owner = self[child].parent?;
            let from_an_end = at.min(self[owner].child_count() - at);
            Some(if owner == parent && at.abs_diff(index) <= from_an_end { 0 } else { from_an_end })
        };
        let bookmarks = &self.bookmarks.0;
        bookmarks.iter().min_by_key(|it| worth(it).unwrap_or(1)).unwrap_or(&bookmarks[0])
    }

    fn step(&self, start: Slot, steps: isize) -> Option<Slot> {
        let neighbour =
            |child: Slot, _| if steps > 0 { self[child].next } else { self[child].previous };
        (0..steps.abs()).try_fold(start, neighbour)
    }
}
