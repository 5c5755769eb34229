//! The shortcut for adding, removing, hiding or showing an entry of a long list. It keeps the runs,
//! so that the next layout can start at the one that has changed.

use super::run::{Run, Stale};
use crate::fragment::FragmentFlags;
use crate::invalidation::Arena;
use crate::invalidation::flags::Status;
use crate::node_id::Slot;
use crate::shortcuts;
use crate::style::LayoutMode;

/// What an edit to the children of a node has to keep up to date.
#[derive(Clone, Copy)]
pub(in crate::invalidation) struct EditedList {
    /// That node, or the box around it if it has `display: contents`.
    list: Slot,
    parent: Slot,
}

impl Arena {
    /// The list that the children of `parent` are entries of, if its layout can resume after an edit.
    pub(in crate::invalidation) fn resumable_list(&mut self, parent: Slot) -> Option<EditedList> {
        let list = shortcuts::LIST_INDEX.then(|| self.nodes.nearest_box(parent))?;
        let node = Some(&self.nodes[list]).filter(|it| it.is_indexed() && it.has_kept_lines())?;
        let style = &self.styles[node.style].style;
        let has_flex_lines = style.mode() == LayoutMode::Flex && style.wraps();
        let can_resume = !has_flex_lines && !node.is_sorted() && !node.needs_layout();
        (can_resume && self.index.list_mut(list).steps_left > 0)
            .then_some(EditedList { list, parent })
    }

    /// Links a root under the parent, ahead of `before` or else last.
    pub(in crate::invalidation) fn link_entry(
        &mut self,
        edited @ EditedList { list, parent }: EditedList,
        child: Slot,
        before: Option<Slot>,
    ) {
        let follower = before.or_else(|| self.nodes.next_in_subtree(list, parent, false));
        let index = match follower {
            Some(follower) => self.locate(list, follower),
            None => self.index.runs(list).len() - 1,
        };
        self.nodes.link(parent, child, before);
        self.nodes.mark_as_new_item(child);

        let (mut next, mut count) = (Some(child), 0);
        while let Some(slot) = next {
            self.nodes[slot].fragment.flags -= FragmentFlags::STARTS_RUN;
            (next, count) = (self.nodes.next_entry_within(child, slot), count + 1);
        }
        let run = &mut self.index.runs_mut(list).0[index];
        run.len += count;
        if Some(run.first) == follower {
            self.start_run_at(list, index, child);
        }
        self.note_new_entries(edited, index);
    }

    /// Makes a child a root. It does nothing, and returns `None`, if too few entries would be left.
    pub(in crate::invalidation) fn unlink_entry(
        &mut self,
        edited @ EditedList { list, parent }: EditedList,
        child: Slot,
    ) -> Option<()> {
        let (mut index, nodes) = (self.locate(list, child), &self.nodes);
        let removed = nodes.entries_within(child);
        let starts_run = |&slot: &Slot| nodes[slot].fragment.has(FragmentFlags::STARTS_RUN);
        let (count, later_runs) =
            (removed.clone().count(), removed.skip(1).filter(starts_run).count());

        let (runs, mut end) = (self.index.runs(list), index + 1 + later_runs);
        let mut len = runs[index..end].iter().map(Run::len).sum::<usize>() - count;
        if len < Run::MIN_LEN && end < runs.len() {
            (len, end) = (len + runs[end].len(), end + 1);
        } else if len < Run::MIN_LEN {
            index = index.checked_sub(1)?;
            len += runs[index].len();
        }
        let first = match runs[index].first {
            first if first == child => nodes.next_in_subtree(list, child, false)?,
            first => first,
        };

        for merged in &runs[index + 1..end] {
            self.nodes[merged.first].fragment.flags -= FragmentFlags::STARTS_RUN;
        }
        if end > index + 1 {
            self.index.remove_runs(list, index + 1..end);
        }
        self.index.runs_mut(list).0[index].len = len as u32;
        self.start_run_at(list, index, first);
        let steps = self.nodes.unlist_dirty_child(parent, child);
        self.spend(list, steps);
        self.nodes.unlink(child);
        self.note_new_entries(edited, index);
        Some(())
    }

    /// Notes that an entry has got a box, lost it, or gone into or out of the flow.
    pub(in crate::invalidation) fn note_new_role_of_entry(
        &mut self,
        edited: EditedList,
        entry: Slot,
    ) {
        let index = self.locate(edited.list, entry);
        self.note_new_entries(edited, index);
    }

    fn note_new_entries(&mut self, EditedList { list, parent }: EditedList, index: usize) {
        let mut runs = self.index.runs_mut(list);
        runs.mark_stale(index..index + 1, Stale::all());
        runs.forget_coverage(index..index + 1);
        let has_children = !self.nodes[parent].is_leaf();
        self.nodes[parent].note_children(has_children);
        self.nodes.demand(parent, Status::CACHE_STALE);
        self.nodes.demand(list, Status::CACHE_STALE);
    }

    fn start_run_at(&mut self, list: Slot, index: usize, first: Slot) {
        let old = core::mem::replace(&mut self.index.runs_mut(list).0[index].first, first);
        self.nodes[old].fragment.flags -= FragmentFlags::STARTS_RUN;
        self.nodes[first].fragment.flags |= FragmentFlags::STARTS_RUN;
    }

    fn locate(&mut self, list: Slot, entry: Slot) -> usize {
        let (index, steps) = self.index.find_run(&self.nodes, list, entry);
        self.spend(list, steps);
        index
    }

    fn spend(&mut self, list: Slot, steps: usize) {
        let left = &mut self.index.list_mut(list).steps_left;
        *left = left.saturating_sub(steps);
    }
}
