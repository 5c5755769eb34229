//! Keeping the [`Runs`] of long scrolled lists up to date.

use super::Pass;
use crate::arena::{Coverage, Flags, Node, Runs, Slot};
use crate::rounding::Spot;

/// The children that were placed again: `count` items from `first` on.
#[derive(Clone, Copy)]
pub(in crate::layout) struct Placed {
    pub(in crate::layout) first: Option<Slot>,
    pub(in crate::layout) count: u32,
}

impl Node {
    /// A list that nothing scrolls is mostly in view, and one that absolute boxes escape from has
    /// them in another space. A build for size does without the index.
    #[cfg_attr(for_speed, inline)]
    pub(super) fn needs_index(&self) -> bool {
        !cfg!(for_size)
            && self.child_count() >= Runs::LENGTH
            && self.has(Flags::SCROLLED)
            && !self.lets_absolute_out()
    }
}

impl Pass<'_> {
    /// Indexes the children of `list`, which have all been settled.
    #[inline(never)]
    pub(super) fn index(&mut self, list: Slot) {
        self.runs.resize(self.nodes, list);
        let runs = self.runs.of_mut(list);
        let mut next = self.nodes[list].first_child();
        for index in 0.. {
            let Some(child) = next else { break };
            let run = runs.get_mut(index / Runs::LENGTH).filter(|_| index % Runs::LENGTH == 0);
            let node = &mut self.nodes[child];
            node.flags.set(Flags::STARTS_RUN, run.map(|run| run.first = child).is_some());
            next = node.next;
        }
        let all = 0..runs.len();
        self.measure_runs(list, all);
        self.nodes[list].flags |= Flags::INDEXED;
    }

    /// Brings the index of `list` up to date, if it has one, after some children were placed again.
    #[cfg_attr(for_speed, inline)]
    pub(super) fn reindex(&mut self, list: Slot, placed: Placed) {
        if let Some(first) = placed.first.filter(|_| self.nodes[list].is_indexed()) {
            self.reindex_from(list, first, placed.count);
        }
    }

    /// The same after a visit to one child, which was at `old` and had `old_flags`.
    #[inline(never)]
    pub(super) fn reindex_child(
        &mut self,
        list: Slot,
        child: Slot,
        old: &Spot,
        old_flags: Flags,
    ) -> bool {
        let node = &self.nodes[child];
        let flags = old_flags | node.flags;
        let overflow_counts = || {
            let Some(run) = self.runs.of(list).get(self.run_of(list, child)) else { return true };
            run.own.overflowing & Coverage::bit_of(child) != 0
                || !run.own.covers(self.view().coverage_of_children(list, child, node.next))
        };
        let is_stale = node.spot != *old
            || flags.contains(Flags::CONTENTS)
            || (flags.intersects(Flags::SPILLS | Flags::HOLDS_ABSOLUTE) && overflow_counts());
        if is_stale {
            self.reindex_from(list, child, 1);
        }
        is_stale
    }

    /// The index of the run that a child of `list` is in.
    fn run_of(&self, list: Slot, child: Slot) -> usize {
        let start = self.nodes.back_from(child).find(|&it| self.nodes[it].has(Flags::STARTS_RUN));
        self.runs.of(list).iter().position(|run| Some(run.first) == start).unwrap_or(0)
    }

    #[inline(never)]
    fn reindex_from(&mut self, list: Slot, first: Slot, count: u32) {
        let (nodes, index) = (&*self.nodes, self.run_of(list, first));
        let (mut items, mut end) = (1, index + 1);
        for child in core::iter::successors(nodes[first].next, |&child| nodes[child].next) {
            if items >= count {
                break;
            }
            items += u32::from(nodes[child].has(Flags::ITEM));
            end += usize::from(nodes[child].has(Flags::STARTS_RUN));
        }
        self.measure_runs(list, index..end);
    }

    pub(super) fn measure_runs(&mut self, list: Slot, changed: core::ops::Range<usize>) {
        for index in changed.clone() {
            let runs = self.runs.of(list);
            let (first, end) = (runs[index].first, runs.get(index + 1).map(|run| run.first));
            let extent = self.view().coverage_of_children(list, first, end);
            self.runs.of_mut(list)[index].own = extent;
        }
        Runs::sum_up(self.runs.of_mut(list), changed);
    }
}
