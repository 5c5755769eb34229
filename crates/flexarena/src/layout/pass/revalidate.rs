//! The first phase: finding out how far each edit reaches.

use super::Pass;
use crate::arena::{Cache, Flags, Slot};
use crate::layout::rules::by_rules;

impl Pass<'_> {
    /// Drops the answers that edits have made wrong in the marked subtree of `slot`, and returns
    /// whether its parent may have relied on one.
    ///
    /// A stale node is asked its old questions again, so that an edit stops where the answers come
    /// out the same. That is worth it only if the parent is otherwise `clean`.
    pub(super) fn revalidate(&mut self, slot: Slot, clean: bool) -> bool {
        let node = &self.nodes[slot];
        let is_shown = !node.has(Flags::DISPLAY_NONE | Flags::HIDDEN);
        let mut is_stale = node.has(Flags::STALE);
        let mut visits = node.visits(node.has(Flags::ARRANGE));
        while let Some((child, node)) = visits.next(self.nodes) {
            if !node.has(Flags::MARKED) {
                continue;
            }
            let (is_in_flow, is_edited) =
                (node.has(Flags::ITEM | Flags::CONTENTS), node.has(Flags::EDITED));
            let clean = is_shown && is_in_flow && !is_stale && !is_edited;
            if (self.revalidate(child, clean) || is_edited) && is_in_flow {
                self.nodes[child].flags |= Flags::EDITED;
                is_stale = true;
            }
        }
        is_stale && self.refresh(slot, clean)
    }

    fn refresh(&mut self, slot: Slot, clean: bool) -> bool {
        let node = &mut self.nodes[slot];
        let can_vouch = clean && !node.has(Flags::FORGOT | Flags::CONTENTS | Flags::HIDDEN);
        let old = core::mem::replace(&mut node.cache, Cache::EMPTY);
        let owed =
            if node.has(Flags::KEEPS_ARRANGEMENT) { Flags::REARRANGE } else { Flags::ARRANGE };
        node.flags = (node.flags - Flags::STALE - Flags::FORGOT) | owed;
        !can_vouch || by_rules!(self.rules, answers_differ(self, slot, &old))
    }
}
