//! The table of the runs of all long lists.

use core::ops::Range;

use super::run::{Run, Runs};
use crate::geometry::Maybe;
use crate::invalidation::Nodes;
use crate::layout::boundary::AdjoiningMargins;
use crate::layout::flex::ColumnPlan;
use crate::node_id::Slot;
use crate::reserved::Reserved;
use crate::shortcuts;
use crate::storage::dead_link;

/// What holds for all the runs of a list.
#[derive(Clone)]
pub(crate) struct List {
    slot: Slot,
    /// How many more entries the edits before the next layout may look at to keep the runs.
    pub(super) steps_left: usize,
    /// The width at which the heights were summed.
    pub(crate) measured_at: Maybe,
    /// Where the first run was placed.
    pub(crate) start: f64,
    pub(crate) plan: Option<Plan>,
}

/// How the runs of a list were placed. With another, none of them can stay as it is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Plan {
    Column(ColumnPlan),
    Block(AdjoiningMargins),
}

/// Both tables are in order of the lists' slots. A list that is no longer indexed stays in them until
/// its room is needed.
#[derive(Clone)]
pub(crate) struct Index {
    lists: Reserved<List>,
    runs: Reserved<Run>,
}

impl Index {
    pub(crate) fn new() -> Self {
        Self { lists: Reserved::new(), runs: Reserved::new() }
    }

    pub(crate) const fn bytes_for(nodes: usize) -> usize {
        Self::most_runs(nodes).saturating_mul(size_of::<List>() + size_of::<Run>())
    }

    pub(crate) fn try_reserve(&mut self, nodes: usize) -> Option<()> {
        if shortcuts::LIST_INDEX {
            self.lists.try_hold(Self::most_runs(nodes))?;
            self.runs.try_hold(Self::most_runs(nodes))?;
        }
        Some(())
    }

    /// A node is an entry of one list.
    const fn most_runs(nodes: usize) -> usize {
        if shortcuts::LIST_INDEX { nodes / Run::MIN_LEN } else { 0 }
    }

    pub(crate) fn clear(&mut self) {
        self.lists.clear();
        self.runs.clear();
    }

    fn range(&self, list: Slot) -> Range<usize> {
        self.runs.partition_point(|run| run.list < list)
            ..self.runs.partition_point(|run| run.list <= list)
    }

    pub(crate) fn runs(&self, list: Slot) -> &[Run] {
        &self.runs[self.range(list)]
    }

    pub(crate) fn runs_mut(&mut self, list: Slot) -> Runs<'_> {
        let range = self.range(list);
        Runs(&mut self.runs[range])
    }

    pub(crate) fn list_mut(&mut self, list: Slot) -> &mut List {
        let at = self.lists.binary_search_by_key(&list, |it| it.slot);
        &mut self.lists[at.unwrap_or_else(|_| dead_link())]
    }

    /// Gives a list that is not indexed one `run`, in place of any that it had.
    pub(super) fn add_list(&mut self, nodes: &Nodes, run: Run) {
        self.make_room(nodes, 1);
        let (slot, old) = (run.list, self.range(run.list));
        self.runs.drain(old.clone());
        self.runs.insert(old.start, run);
        let list = List { slot, steps_left: 0, measured_at: Maybe::NONE, start: 0.0, plan: None };
        match self.lists.binary_search_by_key(&slot, |it| it.slot) {
            Ok(at) => self.lists[at] = list,
            Err(at) => self.lists.insert(at, list),
        }
    }

    /// Adds `count` runs after run `index` of a list. They have yet to be told their entries.
    pub(super) fn insert_runs(&mut self, nodes: &Nodes, list: Slot, index: usize, count: usize) {
        self.make_room(nodes, count);
        let at = self.range(list).start + index + 1;
        self.runs.extend(core::iter::repeat_n(Run::new(list, list, 0), count));
        self.runs[at..].rotate_right(count);
        self.runs_mut(list).note_renumbering(index);
    }

    /// Removes some runs of a list, but not the first.
    pub(super) fn remove_runs(&mut self, list: Slot, indices: Range<usize>) {
        let start = self.range(list).start;
        self.runs.drain(start + indices.start..start + indices.end);
        self.runs_mut(list).note_renumbering(indices.start - 1);
    }

    fn make_room(&mut self, nodes: &Nodes, more_runs: usize) {
        if self.runs.len() + more_runs > self.runs.capacity() {
            self.drop_unindexed(nodes);
        }
    }

    /// Gives back the room beyond a `capacity` that holds all the `nodes`.
    pub(in crate::invalidation) fn shrink_to(&mut self, nodes: &Nodes, capacity: usize) {
        self.drop_unindexed(nodes);
        self.lists.shrink_to(Self::most_runs(capacity));
        self.runs.shrink_to(Self::most_runs(capacity));
    }

    fn drop_unindexed(&mut self, nodes: &Nodes) {
        let is_indexed = |list| nodes.occupant(list).is_some_and(|it| it.is_indexed());
        self.lists.retain(|list| is_indexed(list.slot));
        self.runs.retain(|run| is_indexed(run.list));
    }
}
