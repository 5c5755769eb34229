//! A bound on the work of one layout.
//!
//! Percentages under nested baselines or wrapping columns can make CSS ask for a subtree at
//! exponentially many different sizes, which no cache can help. Such a layout must still end.

pub(super) struct Budget {
    /// How many more items a layout may gather for questions before it makes do with old answers.
    items_left: usize,
    /// Whether it has had to.
    pub(super) has_guessed: bool,
}

impl Budget {
    /// Far more than any tree needs whose cost is not exponential: most gather a node 2 or 3 times.
    pub(super) fn for_nodes(nodes: usize) -> Self {
        Self { items_left: nodes.saturating_add(1024).saturating_mul(1024), has_guessed: false }
    }

    pub(super) fn spend(&mut self, items: usize) {
        self.items_left = self.items_left.saturating_sub(items);
    }

    /// Once the budget is spent, an `old` question or answer in a cache stands in for a new one.
    /// Nothing is evicted from then on, so the rest takes linear time.
    pub(super) fn stand_in<T>(&mut self, old: impl FnOnce() -> Option<T>) -> Option<T> {
        (self.items_left == 0).then(old)?.inspect(|_| self.has_guessed = true)
    }
}
