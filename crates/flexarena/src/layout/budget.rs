//! A bound on the work of one layout.
//!
//! Percentages under nested baselines or wrapping columns can make CSS ask for a subtree at
//! exponentially many different sizes, which no cache can help. Such a layout must still end.

use super::Pass;
use crate::arena::NodeId;

/// How many more times a layout may look at an item before it makes do with old answers.
pub(crate) struct Budget(u64);

impl Budget {
    /// Far more than any tree needs whose cost is not exponential: most need 2 or 3 looks a node.
    pub(crate) fn for_nodes(nodes: usize) -> Self {
        Self((1 << 20) + 1024 * nodes as u64)
    }

    pub(super) fn spend(&mut self, items: u32) {
        self.0 = self.0.saturating_sub(items.into());
    }
}

impl Pass<'_> {
    /// Once the budget is spent, the question that a cache entry holds stands in for any new one.
    /// Nothing is evicted from then on, so the rest of the layout takes linear time.
    pub(super) fn stand_in<const Q: usize>(&self, id: NodeId, entry: usize) -> Option<[f32; Q]> {
        if self.budget.0 == 0 { self.arena[id].cache.entries[entry].question() } else { None }
    }
}
