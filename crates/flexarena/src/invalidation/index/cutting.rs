//! Cutting a list into runs, and finding the run of an entry.

use super::run::{Run, Stale};
use super::table::Index;
use crate::fragment::FragmentFlags;
use crate::invalidation::Nodes;
use crate::node_id::Slot;
use crate::storage::dead_link;

impl Index {
    /// Indexes a list if it is long enough, or else brings its runs back to their usual length.
    /// Returns whether it is indexed.
    pub(crate) fn cut(&mut self, nodes: &mut Nodes, list: Slot) -> bool {
        let node = &nodes[list];
        if !node.is_indexed() {
            let len = if node.has_only_items() {
                node.child_count()
            } else {
                nodes.entries(list).count()
            };
            let first = nodes.entries(list).next().filter(|_| len >= Run::MIN_LEN);
            let Some(first) = first else { return false };
            self.add_list(nodes, Run::new(list, first, len));
            self.runs_mut(list).mark_stale(0..1, Stale::LENGTH);
            nodes[list].set_indexed(true);
        }
        let mut next = 0;
        while let Some((index, _)) = self.runs_mut(list).take_stale(next, Stale::LENGTH) {
            self.split(nodes, list, index);
            next = index + 1;
        }
        // Beyond this, it is quicker to start afresh.
        self.list_mut(list).steps_left = Run::MIN_LEN * (self.runs(list).len() + 16);
        true
    }

    /// Splits a run that has grown too long, and marks the entries that start its parts.
    fn split(&mut self, nodes: &mut Nodes, list: Slot, index: usize) {
        let run = &self.runs(list)[index];
        let (len, is_sorted, mut next) = (run.len(), nodes[list].is_sorted(), Some(run.first));
        let parts = if len > Run::MAX_LEN { len / Run::MIN_LEN } else { 1 };
        if parts > 1 {
            self.insert_runs(nodes, list, index, parts - 1);
        }
        let mut runs = self.runs_mut(list);
        runs.forget_coverage(index..index + 1);
        for (part, run) in runs.0[index..][..parts].iter_mut().enumerate() {
            let len = if part + 1 < parts { Run::MIN_LEN } else { len - part * Run::MIN_LEN };
            (run.first, run.len) = (next.unwrap_or_else(|| dead_link()), len as u32);
            for _ in 0..len {
                let Some(slot) = next else { break };
                nodes[slot].fragment.flags.set(FragmentFlags::STARTS_RUN, slot == run.first);
                next = nodes.next_entry(list, is_sorted, slot, &nodes[slot]);
            }
        }
    }

    /// The index of the run that an entry of a list is in, and how many entries it took to find it.
    pub(crate) fn find_run(&self, nodes: &Nodes, list: Slot, entry: Slot) -> (usize, usize) {
        let (runs, mut steps) = (self.runs(list), 0);
        let mut onwards = nodes.entries_from(list, entry).inspect(|_| steps += 1);
        let index = match onwards.find(|&it| nodes[it].fragment.has(FragmentFlags::STARTS_RUN)) {
            Some(first) => {
                Run::starting_at(runs, first).unwrap_or_else(|| dead_link())
                    - usize::from(first != entry)
            }
            None => runs.len() - 1,
        };
        (index, steps)
    }

    pub(crate) fn run_of(&self, nodes: &Nodes, list: Slot, entry: Slot) -> usize {
        self.find_run(nodes, list, entry).0
    }
}

impl Run {
    /// The index of the run whose entries start with `first`.
    pub(crate) fn starting_at(runs: &[Self], first: Slot) -> Option<usize> {
        // The rows of most lists were made in order. In the others, edits tend to be near the end.
        let by_slot = runs.binary_search_by_key(&first, |run| run.first).ok();
        by_slot.or_else(|| runs.iter().rposition(|run| run.first == first))
    }
}
