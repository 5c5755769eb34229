//! Telling the index of long lists what a layout has moved. Whoever asks next measures it again.

use super::pass::Driver;
use crate::fragment::FragmentFlags;
use crate::invalidation::Node;
use crate::layout::boundary::PlacedItems;
use crate::results::Runs;
use crate::shortcuts;
use crate::storage::{Slot, Traits};

impl Node {
    /// A list that nothing scrolls is mostly in view, and one that absolute boxes escape from has them
    /// in another coordinate space.
    pub(super) fn needs_index(&self) -> bool {
        shortcuts::LIST_INDEX
            && self.child_count() >= Runs::LENGTH
            && self.fragment.has(FragmentFlags::IN_SCROLLER)
            && !self.has_escaping_boxes()
    }
}

impl Driver<'_, '_> {
    /// Starts the index of a list afresh, after a visit to all its children.
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn reset_index(&mut self, list: Slot) {
        let (node, runs) = (&mut self.nodes[list], &mut self.pass.tables.runs);
        if !node.needs_index() {
            return node.set_indexed(false);
        } else if node.is_indexed() {
            return runs.invalidate(list, 0..usize::MAX);
        }
        let len =
            if node.is_sorted() { self.nodes.entries(list).count() } else { node.child_count() };
        let mut runs = runs.resize(self.nodes, list, len).iter_mut();
        let (mut next, is_sorted) = (self.nodes.entries(list).next(), self.nodes[list].is_sorted());
        for index in 0.. {
            let Some(slot) = next else { break };
            let run = if index % Runs::LENGTH == 0 { runs.next() } else { None };
            let entry = &mut self.nodes[slot];
            entry
                .fragment
                .flags
                .set(FragmentFlags::STARTS_RUN, run.map(|run| run.first = slot).is_some());
            next = entry.next_entry(is_sorted);
        }
        self.nodes[list].set_indexed(len >= Runs::LENGTH);
    }

    /// Notes that some items of a list were placed again.
    pub(super) fn invalidate_runs(
        &mut self,
        list: Slot,
        PlacedItems { first, count }: PlacedItems,
    ) {
        let Some(first) = first.filter(|_| self.nodes[list].is_indexed()) else { return };
        let start = self.view().run_of(list, first);
        let (mut items, mut end) = (1, start + 1);
        for entry in self.nodes.entries_from(list, first).skip(1).map(|slot| &self.nodes[slot]) {
            if items >= count {
                break;
            }
            items += usize::from(entry.is(Traits::IN_FLOW));
            end += usize::from(entry.fragment.has(FragmentFlags::STARTS_RUN));
        }
        self.pass.tables.runs.invalidate(list, start..end);
    }

    /// Notes that the dirty children of an indexed list are about to be visited.
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn invalidate_dirty_runs(&mut self, list: Slot) {
        let node = &self.nodes[list];
        let (mut children, is_sorted) = (node.children_to_visit(false), node.is_sorted());
        // With more dirty children than runs, finding each one's run costs more than it can save.
        for _ in 0..=node.child_count() / Runs::LENGTH {
            let Some((child, node)) = children.next(self.nodes) else { return };
            if is_sorted && !node.is(Traits::IN_FLOW | Traits::OUT_OF_FLOW) {
                break;
            }
            let run = self.view().run_of(list, child);
            self.pass.tables.runs.invalidate(list, run..run + 1);
        }
        self.pass.tables.runs.invalidate(list, 0..usize::MAX);
    }
}
