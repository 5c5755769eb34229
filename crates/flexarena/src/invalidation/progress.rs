//! What a layout asks about a node's pending work, and how it ticks that off.

use super::flags::{Contents, Kept, Status};
use super::node::{Node, Nodes};
use super::recheck::OldAnswers;
use crate::node_id::Slot;
use crate::shortcuts;
use crate::storage::Traits;

impl Node {
    /// Whether it was never laid out.
    pub(crate) fn is_new(&self) -> bool {
        self.status.contains(Status::NEW)
    }

    /// Whether the last layout found it in a `display: none` subtree.
    pub(crate) fn is_hidden(&self) -> bool {
        self.status.contains(Status::HIDDEN)
    }

    /// Whether it or a descendant has changed since its last layout, or it had none.
    pub(crate) fn is_dirty(&self) -> bool {
        self.status.intersects(Status::ON_DIRTY_PATH | Status::NEEDS_LAYOUT)
    }

    /// Whether a layout owes it anything at all.
    pub(crate) fn has_pending_work(&self) -> bool {
        self.status.intersects(Status::OWED)
    }

    /// Whether it can stay as it is, if it gets the box that it had.
    pub(crate) fn is_up_to_date(&self) -> bool {
        !self.status.intersects(Status::OWED | Status::HIDDEN)
    }

    /// Whether all its children must be placed.
    pub(crate) fn needs_layout(&self) -> bool {
        self.status.intersects(Status::NEEDS_LAYOUT | Status::HIDDEN)
    }

    /// Whether its edited children must be placed.
    pub(crate) fn needs_partial_layout(&self) -> bool {
        self.status.contains(Status::NEEDS_PARTIAL_LAYOUT)
    }

    /// Whether its container may size or place it differently.
    pub(crate) fn is_edited(&self) -> bool {
        self.status.contains(Status::EDITED)
    }

    /// Whether it counts as changed, whatever box it gets.
    pub(crate) fn must_report(&self) -> bool {
        self.status.intersects(Status::MUST_REPORT | Status::HIDDEN)
    }

    /// Whether it counts as changed if it gets no box.
    pub(crate) fn must_report_hiding(&self) -> bool {
        !self.is_hidden() || self.status.contains(Status::MUST_REPORT)
    }

    /// Whether it is on a dirty path only for its descendants' sake.
    pub(crate) fn only_leads_to_edits(&self) -> bool {
        self.status & (Status::OWED | Status::HIDDEN) == Status::ON_DIRTY_PATH
    }

    /// Whether its cached answers are in doubt, whatever its children say.
    pub(crate) fn has_stale_cache(&self) -> bool {
        self.status.contains(Status::CACHE_STALE)
    }

    /// Notes that its answers have turned out to be others than its container relied on.
    pub(crate) fn mark_edited(&mut self) {
        debug_assert!(self.is_on_dirty_path());
        self.status |= Status::EDITED;
    }

    /// Has all its children placed in the layout that is running.
    pub(crate) fn require_layout(&mut self) {
        self.status |= Status::NEEDS_LAYOUT;
    }

    /// Has its edited children placed, or all of them if it has not kept its lines.
    pub(crate) fn require_partial_layout(&mut self) {
        let has_kept_lines = self.has_kept_lines();
        self.status |=
            if has_kept_lines { Status::NEEDS_PARTIAL_LAYOUT } else { Status::NEEDS_LAYOUT };
    }

    /// Empties a stale cache. It returns what was in that, if nobody can have relied on anything else.
    pub(crate) fn take_answers(&mut self) -> Option<OldAnswers> {
        debug_assert!(self.is_on_dirty_path());
        let is_complete = !self.status.intersects(Status::CACHE_EVICTED | Status::HIDDEN)
            && !self.is(Traits::CONTENTS);
        let answers = OldAnswers::take(&mut self.cache);
        self.status -= Status::CACHE_STALE | Status::CACHE_EVICTED;
        self.kept -= Kept::WITH_ANSWERS;
        // The box around a `contents` node places its children, and may go by the list of dirty ones.
        if !(shortcuts::PARTIAL_LAYOUT && self.is_contents()) {
            self.require_partial_layout();
        }
        is_complete.then_some(answers)
    }

    /// [`Self::take_answers`] for a container whose min- and max-content widths are known to stay.
    #[cfg(feature = "grid")]
    pub(crate) fn take_answers_but_widths(&mut self) -> Option<OldAnswers> {
        let widths = self.cache.container().only_widths();
        let answers = self.take_answers();
        *self.cache.container() = widths;
        answers
    }

    /// Notes that a node without children has been laid out.
    pub(crate) fn finish_leaf(&mut self) {
        debug_assert!(self.is_leaf() && self.first_dirty.is_none());
        self.status -= Status::OWED | Status::HIDDEN;
    }

    /// Notes that the layout has done all that it owed this node.
    pub(crate) fn finish(&mut self) {
        (self.status, self.first_dirty) = (self.status - Status::OWED - Status::HIDDEN, None);
    }

    /// Notes that it is on the list of changed nodes, ahead of the rest of its layout.
    pub(crate) fn mark_reported(&mut self) {
        if self.is_hidden() {
            self.require_layout();
        }
        self.status -= Status::MUST_REPORT | Status::HIDDEN;
    }

    /// Notes that it has no box. It keeps its answers, for when it is shown again.
    pub(crate) fn hide(&mut self) {
        self.finish();
        self.status |= Status::HIDDEN;
        self.kept -= Kept::LINES;
    }

    /// Says whether its children are its items as they stand, after a look at each.
    pub(crate) fn set_has_only_items(&mut self, has_only_items: bool) {
        if has_only_items {
            self.contents -= Contents::IRREGULAR_CHILDREN | Contents::CONTENTS_CHILDREN;
        }
    }
}

impl Nodes {
    /// Has the layout that is running treat an item as edited.
    pub(crate) fn treat_as_edited(&mut self, item: Slot) {
        self.demand(item, Status::EDITED);
    }
}
