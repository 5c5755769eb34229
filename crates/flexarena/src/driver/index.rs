//! Keeping the index of long lists in step with a layout.

use core::ops::Range;

use super::pass::Driver;
use super::visit::Visit;
use crate::fragment::FragmentFlags;
use crate::invalidation::Node;
use crate::invalidation::index::{Runs, Stale};
use crate::layout::boundary::PlacedItems;
use crate::node_id::Slot;
use crate::storage::Traits;

pub(super) const ALL_RUNS: Range<usize> = 0..usize::MAX;

impl Node {
    /// Whether it is placed in a containing block around it, or a descendant is.
    fn depends_on_containing_block(&self) -> bool {
        self.is(Traits::OUT_OF_FLOW) || (self.is(Traits::IN_FLOW) && self.has_escaping_boxes())
    }
}

impl Driver<'_, '_> {
    /// Brings the index of a list up to date, after a visit to all its children. One that nothing
    /// scrolls is mostly in view, and has none.
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn reset_index(&mut self, list: Slot) {
        let fragment = self.nodes[list].fragment;
        if !fragment.has(FragmentFlags::IN_SCROLLER) {
            return self.nodes[list].set_indexed(false);
        } else if !self.pass.index.cut(self.nodes, list) {
            return;
        }
        let mut runs = self.pass.index.runs_mut(list);
        runs.forget_coverage(ALL_RUNS);
        runs.mark_stale(ALL_RUNS, Stale::OUT_OF_FLOW);
        // Finding them now spares the first edit a look at every entry.
        let has_any = fragment.has(FragmentFlags::HAS_OUT_OF_FLOW);
        self.for_runs_with_out_of_flow(list, |driver, run| {
            has_any
                && driver.nodes_in_run(list, run).any(|(_, it)| it.depends_on_containing_block())
        });
    }

    /// Visits the entries of an indexed list that a new containing block may move.
    #[inline(never)]
    pub(super) fn revisit_positioned_entries(&mut self, visit: &mut Visit) {
        let list = visit.parent;
        visit.containing_block_changed = true;
        self.for_runs_with_out_of_flow(list, |driver, run| {
            let mut has_any = false;
            driver.for_entries_in_run(list, run, |driver, entry| {
                if driver.nodes[entry].depends_on_containing_block() {
                    driver.revisit(visit, entry, false);
                    has_any = true;
                }
            });
            driver.pass.index.runs_mut(list).forget_coverage(run..run + 1);
            has_any
        });
    }

    /// Calls `work` with each run that may have an entry that depends on a containing block. It
    /// returns whether the run does have one.
    fn for_runs_with_out_of_flow(
        &mut self,
        list: Slot,
        mut work: impl FnMut(&mut Self, usize) -> bool,
    ) {
        let mut next = 0;
        while let Some((run, _)) =
            self.pass.index.runs_mut(list).take_stale(next, Stale::OUT_OF_FLOW)
        {
            if work(self, run) {
                self.pass.index.runs_mut(list).mark_stale(run..run + 1, Stale::OUT_OF_FLOW);
            }
            next = run + 1;
        }
    }

    pub(super) fn nodes_in_run(
        &self,
        list: Slot,
        run: usize,
    ) -> impl Iterator<Item = (Slot, &Node)> {
        let run = &self.pass.index.runs(list)[run];
        self.nodes.child_boxes_from(list, Some(run.first)).take(run.len())
    }

    pub(super) fn for_entries_in_run(
        &mut self,
        list: Slot,
        run: usize,
        mut work: impl FnMut(&mut Self, Slot),
    ) {
        let run = &self.pass.index.runs(list)[run];
        let (mut next, is_sorted) = (Some(run.first), self.nodes[list].is_sorted());
        for _ in 0..run.len() {
            let Some(entry) = next else { break };
            next = self.nodes.next_entry(list, is_sorted, entry, &self.nodes[entry]);
            work(self, entry);
        }
    }

    /// Notes that some items of a list were placed again.
    pub(super) fn forget_coverage(&mut self, list: Slot, PlacedItems { first, last }: PlacedItems) {
        let Some(first) = first.filter(|_| self.nodes[list].is_indexed()) else { return };
        let run_of = |entry| self.pass.index.run_of(self.nodes, list, entry);
        let placed = run_of(first)..last.map_or(usize::MAX, |last| run_of(last) + 1);
        self.pass.index.runs_mut(list).forget_coverage(placed);
    }

    /// Notes that the dirty entries of an indexed list are about to be visited.
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn forget_coverage_of_dirty_runs(&mut self, list: Slot) {
        self.for_dirty_runs(list, false, |index, runs| {
            index.forget_coverage(runs.clone());
            index.mark_stale(runs, Stale::OUT_OF_FLOW);
        });
    }

    /// Notes that the edits inside an indexed list may have changed its answers.
    #[inline(never)]
    pub(super) fn mark_edited_runs(&mut self, list: Slot) {
        self.pass.index.cut(self.nodes, list);
        if self.nodes[list].needs_layout() {
            self.pass.index.runs_mut(list).mark_stale(ALL_RUNS, Stale::LAYOUT);
        } else if self.stacks_items(self.container(self.layout_box(list))) {
            self.for_dirty_runs(list, true, |index, runs| index.mark_stale(runs, Stale::LAYOUT));
        }
    }

    /// Calls `mark` with at least the runs that have a dirty entry, or `only_edited` items.
    fn for_dirty_runs(
        &mut self,
        list: Slot,
        only_edited: bool,
        mark: impl Fn(&mut Runs<'_>, Range<usize>),
    ) {
        let (mut entries, is_sorted) =
            (self.nodes.dirty_entries(list), self.nodes[list].is_sorted());
        let index = &mut *self.pass.index;
        // With more than this, finding each one's run costs more than it can save.
        let mut searches_left = index.runs(list).len() + 8;
        while let Some((entry, is_edited)) = entries.next(self.nodes) {
            let node = &self.nodes[entry];
            let is_entry = !is_sorted || node.is(Traits::IN_FLOW | Traits::OUT_OF_FLOW);
            if !is_entry || node.is(Traits::CONTENTS) || (only_edited && !is_edited) {
                continue;
            } else if searches_left == 0 {
                return mark(&mut index.runs_mut(list), ALL_RUNS);
            }
            let run = index.run_of(self.nodes, list, entry);
            mark(&mut index.runs_mut(list), run..run + 1);
            searches_left -= 1;
        }
    }
}
