//! The first phase: finding out how far each edit reaches.

use super::Pass;
use crate::arena::{Cache, Flags, Slot};
use crate::layout::rules::by_rules;
#[cfg(feature = "grid")]
use crate::{
    arena::Marks,
    layout::mode::{Reach, by_display},
};

const UNSEEN: Flags = Flags::DISPLAY_NONE.union(Flags::HIDDEN);

impl Pass<'_> {
    /// Drops the answers that edits have made wrong in the marked subtree of `top`, and returns
    /// whether its parent may have relied on one.
    ///
    /// A stale node is asked its old questions again, so that an edit stops where the answers come
    /// out the same. That is worth it only if the parent is otherwise `clean`.
    pub(super) fn revalidate(&mut self, top: Slot, clean: bool) -> bool {
        // The shortcut: straight down past the items that only lead to one edit, and back up only
        // as far as that reaches.
        let mut slot = top;
        let mut node = &self.nodes[top];
        while let Some(child) =
            node.first_marked().filter(|_| !node.has(Flags::STALE | Flags::ARRANGE | UNSEEN))
        {
            node = &self.nodes[child];
            let only_leads_on = node.flags & (Flags::ITEM | Flags::EDITED) == Flags::ITEM;
            if cfg!(for_size) || !only_leads_on || !node.is_last_marked() {
                break;
            }
            slot = child;
        }
        let mut has_changed = self.revalidate_children(slot, clean || slot != top);
        while has_changed && slot != top {
            let node = &mut self.nodes[slot];
            node.flags |= Flags::EDITED;
            slot = node.parent.unwrap_or(top);
            has_changed = self.refresh(slot, clean || slot != top);
        }
        has_changed
    }

    #[cfg_attr(for_speed, inline)]
    fn revalidate_children(&mut self, slot: Slot, clean: bool) -> bool {
        let node = &self.nodes[slot];
        let is_shown = !node.has(UNSEEN);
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

    #[cfg_attr(for_speed, inline(always))]
    fn refresh(&mut self, slot: Slot, clean: bool) -> bool {
        #[cfg(feature = "grid")]
        if self.nodes[slot].marks.intersects(Marks::CACHED) {
            return self.refresh_with_marks(slot, clean);
        }
        self.refresh_answers(slot, clean)
    }

    #[cfg_attr(for_speed, inline(always))]
    fn refresh_answers(&mut self, slot: Slot, clean: bool) -> bool {
        let node = &mut self.nodes[slot];
        let can_vouch = clean && !node.has(Flags::FORGOT | Flags::CONTENTS | Flags::HIDDEN);
        let old = core::mem::replace(&mut node.cache, Cache::EMPTY);
        let owed =
            if node.has(Flags::KEEPS_ARRANGEMENT) { Flags::REARRANGE } else { Flags::ARRANGE };
        node.flags = (node.flags - Flags::STALE - Flags::FORGOT) | owed;
        !can_vouch || by_rules!(self.rules, answers_differ(self, slot, &old))
    }

    /// Refreshes a node that has more cached than its answers: a grid, or a box in one.
    #[cfg(feature = "grid")]
    #[inline(never)]
    fn refresh_with_marks(&mut self, slot: Slot, clean: bool) -> bool {
        let (container, marks) = (self.parent(slot), self.nodes[slot].marks);
        let is_as_arranged = marks.contains(Marks::KEEPS_ITEMS)
            && container.flags.contains(Flags::KEEPS_ARRANGEMENT)
            && !container.flags.intersects(Flags::STALE | Flags::ARRANGE | UNSEEN);
        let reach = match is_as_arranged {
            true => by_display!(container.style, reach_of_edits(self, container)),
            false => Reach::Everything,
        };
        let node = &mut self.nodes[slot];
        if reach == Reach::Items {
            node.flags |= Flags::REARRANGE;
            return false;
        }
        node.marks -= Marks::CACHED;
        node.marks.set(Marks::KEEPS_ITEMS, reach == Reach::Answers);
        let was_asked = marks.intersects(Marks::HEEDS_HEIGHT | Marks::IGNORES_HEIGHT);
        self.refresh_answers(slot, clean)
            || (was_asked && marks.contains(Marks::HEEDS_HEIGHT) != self.content_heeds_height(slot))
    }
}
