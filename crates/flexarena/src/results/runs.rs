//! An index of where the children of long scrolled lists are, so that a call need not visit them all.
//!
//! A list is cut into runs of children. Run `i` knows how far its own children reach, and how far
//! those of the runs from `i` up to `i` plus its lowest set bit do; run zero knows it of them all.
//! So a search skips ahead in steps that double, wherever the children are.
//!
//! A layout only says which runs it has disturbed. They are measured when a call needs them.

use core::iter::successors;
use core::ops::Range;

use super::coverage::LazyCoverage;
use crate::invalidation::Nodes;
use crate::reserved::Reserved;
use crate::shortcuts;
use crate::storage::Slot;

#[derive(Clone)]
pub(crate) struct Run {
    list: Slot,
    pub(crate) first: Slot,
    pub(super) own: LazyCoverage,
    pub(super) ahead: LazyCoverage,
}

/// In order of their lists' slots. Those of a list that is no longer indexed are left over.
#[derive(Clone)]
pub(crate) struct Runs(Reserved<Run>);

/// The number of runs that run `index` of `count` knows about.
pub(super) fn span(index: usize, count: usize) -> usize {
    if index == 0 { count } else { 1 << index.trailing_zeros() }
}

impl Runs {
    /// The children in a run. The last run of a list also takes those that are left over.
    pub(crate) const LENGTH: usize = 64;

    pub(super) fn new() -> Self {
        Self(Reserved::new())
    }

    pub(crate) const fn bytes_for(nodes: usize) -> usize {
        Self::most_for(nodes).saturating_mul(size_of::<Run>())
    }

    pub(crate) fn try_reserve(&mut self, nodes: usize) -> Option<()> {
        self.0.try_hold(Self::most_for(nodes))
    }

    const fn most_for(nodes: usize) -> usize {
        if shortcuts::LIST_INDEX { nodes / Self::LENGTH } else { 0 }
    }

    pub(super) fn clear(&mut self) {
        self.0.clear();
    }

    fn range(&self, list: Slot) -> Range<usize> {
        self.0.partition_point(|run| run.list < list)
            ..self.0.partition_point(|run| run.list <= list)
    }

    pub(crate) fn of(&self, list: Slot) -> &[Run] {
        &self.0[self.range(list)]
    }

    /// Gives `list` the runs for `len` children, which have yet to be told their first ones.
    pub(crate) fn resize(&mut self, nodes: &Nodes, list: Slot, len: usize) -> &mut [Run] {
        let count = len / Self::LENGTH;
        if self.0.len() - self.range(list).len() + count > self.0.capacity() {
            self.0.retain(|run| nodes.occupant(run.list).is_some_and(|it| it.is_indexed()));
        }
        let old = self.range(list);
        if count < old.len() {
            self.0.drain(old.start + count..old.end);
        } else {
            let blank = Run {
                list,
                first: list,
                own: LazyCoverage::default(),
                ahead: LazyCoverage::default(),
            };
            self.0.extend(core::iter::repeat_n(blank, count - old.len()));
            self.0[old.end..].rotate_right(count - old.len());
        }
        self.invalidate(list, 0..count);
        &mut self.0[old.start..][..count]
    }

    /// Notes that the children in some runs of a list may have moved.
    pub(crate) fn invalidate(&mut self, list: Slot, moved: Range<usize>) {
        let range = self.range(list);
        let runs = &mut self.0[range];
        for run in runs.iter_mut().take(moved.end).skip(moved.start) {
            run.own.forget();
            run.ahead.forget();
        }
        // The earlier runs that know about the first of those are found by clearing its low bits.
        let earlier =
            successors(Some(moved.start), |&index| index.checked_sub(1).map(|less| index & less));
        earlier.skip(1).for_each(|index| runs[index].ahead.forget());
    }
}
