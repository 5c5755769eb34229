//! An index of where the children of long scrolled lists are, so that a call need not visit them all.
//!
//! A list is cut into runs of children. Run `i` knows how far its own children reach, and how far
//! those of the runs from `i` up to `i` plus its lowest set bit do; run zero knows it of them all.
//! So a search skips ahead in steps that double, whatever order the children are in.

use core::ops::Range;

use super::{Flags, Nodes, Slot};
use crate::bounds::Bounds;
use crate::reserved::Reserved;

/// How far some children and their descendants reach, from their parent's rounded corner.
#[derive(Clone, Copy)]
pub(crate) struct Coverage {
    pub(crate) painted: Bounds,
    /// What counts towards the parent's scroll range.
    pub(crate) scrollable: Bounds,
    /// Has the [bit](Self::bit_of) of each child whose overflow may be what reaches furthest.
    pub(crate) overflowing: u64,
}

impl Coverage {
    pub(crate) const NONE: Self =
        Self { painted: Bounds::NOWHERE, scrollable: Bounds::NOWHERE, overflowing: 0 };

    /// Children share bits, so a set one only says that this child may be meant.
    pub(crate) fn bit_of(child: Slot) -> u64 {
        1 << (child.index() % 61)
    }

    pub(crate) fn covers(&self, other: Self) -> bool {
        let both = self.union(other);
        (both.painted, both.scrollable) == (self.painted, self.scrollable)
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            painted: self.painted.union(other.painted),
            scrollable: self.scrollable.union(other.scrollable),
            overflowing: self.overflowing | other.overflowing,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Run {
    list: Slot,
    pub(crate) first: Slot,
    pub(crate) own: Coverage,
    ahead: Coverage,
}

/// In order of their lists' slots. Those of a list that is not [`Flags::INDEXED`] are left over.
#[derive(Clone)]
pub(crate) struct Runs(Reserved<Run>);

/// The number of runs that run `index` of `count` knows about.
fn span(index: usize, count: usize) -> usize {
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
        if cfg!(for_size) { 0 } else { nodes / Self::LENGTH }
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

    pub(crate) fn of_mut(&mut self, list: Slot) -> &mut [Run] {
        let range = self.range(list);
        &mut self.0[range]
    }

    /// Gives `list` the runs for as many children as it has, with nothing in them yet.
    pub(crate) fn resize(&mut self, nodes: &Nodes, list: Slot) {
        let count = nodes[list].child_count() / Self::LENGTH;
        if self.0.len() - self.range(list).len() + count > self.0.capacity() {
            self.0.retain(|run| nodes.occupant(run.list).is_some_and(|it| it.has(Flags::INDEXED)));
        }
        let (range, len) = (self.range(list), self.0.len());
        let new_len = len - range.len() + count;
        let blank = Run { list, first: list, own: Coverage::NONE, ahead: Coverage::NONE };
        self.0.resize(len.max(new_len), blank);
        self.0.copy_within(range.end..len, range.start + count);
        self.0.truncate(new_len);
        self.0[range.start..][..count].fill(blank);
    }

    /// Brings `runs` up to date after a change to the own extents of those that are `changed`.
    pub(crate) fn sum_up(runs: &mut [Run], changed: Range<usize>) {
        // The runs that know about the first changed one are found by clearing its low bits.
        let before = core::iter::successors(Some(changed.start), |&index| {
            index.checked_sub(1).map(|less| index & less)
        });
        for index in changed.rev().chain(before.skip(1)) {
            let steps = core::iter::successors(Some(1), |step| Some(2 * step));
            let parts = steps.take_while(|&step| step < span(index, runs.len()));
            let parts = parts.filter_map(|step| runs.get(index + step));
            runs[index].ahead = parts.fold(runs[index].own, |sum, part| sum.union(part.ahead));
        }
    }

    /// How far all the children of an indexed list reach.
    pub(crate) fn total(&self, list: Slot) -> Coverage {
        self.of(list).first().map_or(Coverage::NONE, |run| run.ahead)
    }

    /// The first of `runs` from `index` on that may paint something in `area`.
    pub(crate) fn search(runs: &[Run], mut index: usize, area: Bounds) -> Option<usize> {
        loop {
            let run = runs.get(index)?;
            if run.own.painted.overlaps(area) {
                return Some(index);
            }
            index += if run.ahead.painted.overlaps(area) { 1 } else { span(index, runs.len()) };
        }
    }
}
