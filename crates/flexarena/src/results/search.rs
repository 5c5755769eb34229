//! Searching the runs of a long list. A layout only says which it has disturbed, and they are measured
//! when a call needs them.

use core::iter::successors;

use super::overflow::Scrollport;
use super::view::View;
use crate::bounds::Bounds;
use crate::fragment::FragmentFlags;
use crate::invalidation::EffectFlags;
use crate::invalidation::index::{Coverage, Run, span};
use crate::node_id::Slot;
use crate::rounding::ROUNDING_MARGIN;
use crate::storage::Traits;

impl View<'_> {
    /// The first of the `runs` of a list, from `index` on, that may paint something in `area`.
    pub(crate) fn search_runs(
        &self,
        list: Slot,
        runs: &[Run],
        mut index: usize,
        area: Bounds,
    ) -> Option<usize> {
        while index < runs.len() {
            if self.coverage_of_run(list, runs, index).may_show_in(area) {
                return Some(index);
            }
            let may_show = self.coverage_ahead(list, runs, index).may_show_in(area);
            index += if may_show { 1 } else { span(index, runs.len()) };
        }
        None
    }

    /// The entries of a box, from `first` on, that may paint something in `area`.
    pub(crate) fn entries_near(
        &self,
        list: Slot,
        first: Option<Slot>,
        area: Bounds,
    ) -> impl Iterator<Item = Slot> {
        let (node, area, mut next) = (&self.nodes[list], area.grown(ROUNDING_MARGIN), first);
        let runs = if node.is_indexed() { self.index.runs(list) } else { &[] };
        core::iter::from_fn(move || {
            loop {
                let starts_run = self.nodes[next?].fragment.has(FragmentFlags::STARTS_RUN);
                if let Some(index) = Run::starting_at(if starts_run { runs } else { &[] }, next?) {
                    next = self.search_runs(list, runs, index, area).map(|found| runs[found].first);
                }
                let (slot, entry) = (next?, &self.nodes[next?]);
                next = self.nodes.next_entry(list, node.is_sorted(), slot, entry);
                let may_reach_further = entry.may_show_overflow()
                    || entry.has_escaping_boxes()
                    || entry.is(Traits::OUT_OF_FLOW)
                    || entry.has_effect(EffectFlags::MOVES);
                if entry.has_box()
                    && (may_reach_further || self.bounds(&entry.fragment.border_box).touches(area))
                {
                    return Some(slot);
                }
            }
        })
    }

    /// The runs of a list that have a box whose containing block is further out.
    pub(super) fn runs_with_escaping_boxes(&self, list: Slot) -> impl Iterator<Item = &Run> {
        let runs = self.index.runs(list);
        let from = move |index| self.search_runs(list, runs, index, Bounds::NOWHERE);
        successors(from(0), move |index| from(index + 1)).map(|index| &runs[index])
    }

    /// How far all the entries of an indexed list reach.
    pub(super) fn coverage_of_list(&self, list: Slot) -> Coverage {
        self.coverage_ahead(list, self.index.runs(list), 0)
    }

    fn coverage_of_run(&self, list: Slot, runs: &[Run], index: usize) -> Coverage {
        let run = &runs[index];
        run.coverage
            .get_or(|| Scrollport::new(*self, list).coverage_of_entries(run.first, run.len()))
    }

    fn coverage_ahead(&self, list: Slot, runs: &[Run], index: usize) -> Coverage {
        runs[index].coverage_ahead.get_or(|| {
            let most = span(index, runs.len()).min(runs.len() - index);
            let steps = successors(Some(1), |step| Some(2 * step)).take_while(|&step| step < most);
            let parts = steps.map(|step| self.coverage_ahead(list, runs, index + step));
            parts.fold(self.coverage_of_run(list, runs, index), Coverage::union)
        })
    }
}
