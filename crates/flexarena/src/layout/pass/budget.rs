//! A bound on the work of one layout.
//!
//! Percentages under nested baselines or wrapping columns can make CSS ask for a subtree at
//! exponentially many different sizes, which no cache can help. Such a layout must still end.

use super::Pass;
use crate::arena::{Marks, Slot};

pub(super) struct Budget {
    /// How many more times a layout may look at an item before it makes do with old answers.
    looks: u64,
    /// Whether it has had to.
    has_guessed: bool,
}

impl Budget {
    /// Far more than any tree needs whose cost is not exponential: most need 2 or 3 looks a node.
    #[inline]
    pub(super) fn for_nodes(nodes: usize) -> Self {
        Self { looks: (1 << 20) + 1024 * nodes as u64, has_guessed: false }
    }
}

impl Pass<'_> {
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(in crate::layout) fn spend(&mut self, looks: u32) {
        self.budget.looks = self.budget.looks.saturating_sub(looks.into());
    }

    /// Once the budget is spent, the question that a cache entry holds stands in for a new one.
    /// Nothing is evicted from then on, so the rest takes linear time.
    #[cfg_attr(for_speed, inline)]
    pub(in crate::layout) fn stand_in<const Q: usize>(
        &mut self,
        slot: Slot,
        entry: usize,
        question: [f32; Q],
    ) -> Option<[f32; Q]> {
        if self.budget.looks > 0 {
            return None;
        }
        let entry = &self.nodes[slot].cache.entries[entry];
        let stand_in = entry.question().filter(|_| !entry.asks(question));
        self.budget.has_guessed |= stand_in.is_some();
        stand_in
    }

    /// If an answer was a stand-in, marks the whole tree around `slot` as inexact: any node of it
    /// may have cached what followed from that, and may be moved to another tree.
    #[cfg_attr(for_speed, inline)]
    pub(super) fn admit_guesses(&mut self, slot: Slot) {
        if self.budget.has_guessed {
            let root = self.nodes.lineage(slot).last().unwrap_or(slot);
            self.nodes.for_subtree(root, |node| node.marks |= Marks::INEXACT);
        }
    }
}
