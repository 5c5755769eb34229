//! A bound on the work of one layout.
//!
//! Percentages under nested baselines or wrapping columns can make CSS ask for a subtree at
//! exponentially many different sizes, which no cache can help. Such a layout must still end.

use super::pass::Driver;
use crate::invalidation::Node;
use crate::shortcuts;
use crate::storage::Slot;

pub(super) struct Budget {
    /// How many more items a layout may gather for questions before it makes do with old answers.
    items_left: usize,
    /// The first node that has had to.
    pub(super) ran_out_at: Option<Slot>,
}

impl Budget {
    /// Far more than any tree needs whose cost is not exponential: most gather a node 2 or 3 times.
    pub(super) fn for_nodes(nodes: usize) -> Self {
        Self { items_left: nodes.saturating_add(1024).saturating_mul(1024), ran_out_at: None }
    }

    pub(super) fn spend(&mut self, items: usize) {
        self.items_left = self.items_left.saturating_sub(items);
    }
}

impl Driver<'_, '_> {
    /// Once the budget is spent, an `old` question or answer in a node's cache stands in for a new
    /// one. Nothing is evicted from then on, so the rest takes linear time. The same goes for a node
    /// that has spent the budget of an earlier layout.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn stand_in<T>(
        &mut self,
        slot: Slot,
        old: impl FnOnce(&Node) -> Option<T>,
    ) -> Option<T> {
        let node = &self.nodes[slot];
        let stand_in =
            (self.pass.budget.items_left == 0 || node.is_too_costly()).then(|| old(node))??;
        self.note_stand_in(slot);
        Some(stand_in)
    }

    #[cold]
    fn note_stand_in(&mut self, slot: Slot) {
        let budget = &mut self.pass.budget;
        if shortcuts::PARTIAL_LAYOUT && budget.items_left == 0 {
            budget.ran_out_at.get_or_insert(slot);
        }
        self.nodes.note_stand_in(slot);
    }
}
