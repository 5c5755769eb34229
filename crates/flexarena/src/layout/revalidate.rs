//! The first phase: finding out how far each edit reaches.

use super::{Pass, RuleSet};
use crate::arena::{Cache, Flags, NodeId};

impl Pass<'_> {
    /// Drops the answers that edits have made wrong in the marked subtree of `id`, and returns
    /// whether its parent may have relied on one.
    ///
    /// A stale node is asked its old questions again, so that an edit stops where the answers come
    /// out the same. That is worth it only if the parent is otherwise `clean`.
    pub(super) fn revalidate<R: RuleSet>(&mut self, id: NodeId, clean: bool) -> bool {
        let node = &self.arena[id];
        let is_shown = !node.has(Flags::DISPLAY_NONE | Flags::HIDDEN);
        let mut is_stale = node.has(Flags::STALE);
        let mut visits = self.arena.visits(id, node.has(Flags::ARRANGE));
        while let Some(child) = visits.next(self.arena) {
            if self.arena[child].has(Flags::MARKED) {
                let is_in_flow = self.arena[child].has(Flags::ITEM | Flags::CONTENTS);
                is_stale |=
                    self.revalidate::<R>(child, is_shown && is_in_flow && !is_stale) && is_in_flow;
            }
        }
        is_stale && self.refresh::<R>(id, clean)
    }

    fn refresh<R: RuleSet>(&mut self, id: NodeId, clean: bool) -> bool {
        let node = &mut self.arena[id];
        let can_vouch = clean && !node.has(Flags::FORGOT | Flags::CONTENTS | Flags::HIDDEN);
        let old = core::mem::replace(&mut node.cache, Cache::EMPTY);
        node.flags = (node.flags - Flags::STALE - Flags::FORGOT) | Flags::ARRANGE;
        !can_vouch || R::answers_differ(self, id, &old)
    }
}
