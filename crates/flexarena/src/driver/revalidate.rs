//! The first phase: finding out how far each edit reaches.

use super::pass::Driver;
use crate::invalidation::{Node, OldAnswers};
use crate::node_id::Slot;
use crate::shortcuts;
use crate::storage::Traits;

impl Node {
    pub(super) fn is_displayed(&self) -> bool {
        !self.is_hidden() && !self.is(Traits::DISPLAY_NONE)
    }
}

impl Driver<'_, '_> {
    /// Drops the answers that edits have made wrong in the subtree of `top`, and returns whether its
    /// parent may have relied on one.
    ///
    /// A stale node is asked its old questions again, so that an edit stops where the answers come out
    /// the same. That is worth it only if the parent `is_clean` otherwise.
    pub(super) fn revalidate(&mut self, top: Slot, is_clean: bool) -> bool {
        let mut slot = if shortcuts::SINGLE_PATH { self.end_of_single_path(top) } else { top };
        let mut has_changed = self.revalidate_children(slot, is_clean || slot != top);
        while has_changed && slot != top {
            let node = &mut self.nodes[slot];
            node.mark_edited();
            slot = node.parent().unwrap_or(top);
            has_changed = self.refresh(slot, is_clean || slot != top);
        }
        has_changed
    }

    /// Goes down from `slot` for as long as one unedited item is the only dirty child.
    fn end_of_single_path(&self, mut slot: Slot) -> Slot {
        let mut node = &self.nodes[slot];
        while !node.needs_layout() && !node.has_stale_cache() && !node.is(Traits::DISPLAY_NONE) {
            let Some(child) = node.first_dirty_child() else { break };
            node = &self.nodes[child];
            if !node.is(Traits::IN_FLOW) || node.is_edited() || !node.is_last_dirty_child() {
                break;
            }
            slot = child;
        }
        slot
    }

    fn revalidate_children(&mut self, slot: Slot, is_clean: bool) -> bool {
        let node = &self.nodes[slot];
        let (is_displayed, mut is_stale) = (node.is_displayed(), node.has_stale_cache());
        let mut children = node.children_to_visit(false);
        while let Some((child, node)) = children.next(self.nodes) {
            if !node.is_on_dirty_path() {
                continue;
            }
            let (is_in_flow, is_edited) =
                (node.is(Traits::IN_FLOW | Traits::CONTENTS), node.is_edited());
            let is_clean = is_displayed && is_in_flow && !is_stale && !is_edited;
            if (self.revalidate(child, is_clean) || is_edited) && is_in_flow {
                self.nodes[child].mark_edited();
                is_stale = true;
            }
        }
        is_stale && self.refresh(slot, is_clean)
    }

    /// Empties the cache of a stale node, and returns whether its answers may be others now.
    fn refresh(&mut self, slot: Slot, is_clean: bool) -> bool {
        let mut node = &mut self.nodes[slot];
        if node.is_indexed() {
            self.mark_edited_runs(slot);
            node = &mut self.nodes[slot];
        }
        if node.is_kept_by_grid() {
            return self.refresh_for_grid(slot, is_clean);
        }
        let old = node.take_answers();
        self.answers_differ(slot, old.filter(|_| is_clean))
    }

    /// Whether a node's answers may differ from the `old` ones. If those are not known, they may.
    pub(super) fn answers_differ(&mut self, slot: Slot, old: Option<OldAnswers>) -> bool {
        let (Some(old), node) = (old, self.layout_box(slot)) else { return true };
        if self.is_yoga() {
            self.answers_differ_under_yoga(node, &old)
        } else {
            old.differ(self, node)
        }
    }
}
