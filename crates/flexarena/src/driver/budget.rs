//! A bound on the work of one layout.
//!
//! Percentages under nested baselines or wrapping columns can make CSS ask for a subtree at
//! exponentially many different sizes, which no cache can help. Such a layout must still end.

use crate::node_id::Slot;

pub(super) struct Budget {
    /// How many more items a layout may gather for questions before it makes do with old answers.
    items_left: usize,
    /// The first node that has had to make do.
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

    pub(super) fn is_spent(&self) -> bool {
        self.items_left == 0
    }
}
