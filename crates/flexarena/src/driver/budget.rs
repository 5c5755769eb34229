//! A bound on the work of one layout.
//!
//! Percentages under nested baselines or wrapping columns can make CSS ask for a subtree at
//! exponentially many different sizes, which no cache can help. Such a layout must still end.

pub(super) struct Budget {
    /// How many more times a layout may visit an item before it makes do with old answers.
    visits: usize,
    /// Whether it has had to.
    pub(super) has_guessed: bool,
}

impl Budget {
    /// Far more than any tree needs whose cost is not exponential: most need 2 or 3 visits a node.
    #[inline]
    pub(super) fn for_nodes(nodes: usize) -> Self {
        Self { visits: nodes.saturating_add(1024).saturating_mul(1024), has_guessed: false }
    }

    #[inline]
    pub(super) fn spend(&mut self, visits: usize) {
        self.visits = self.visits.saturating_sub(visits);
    }

    /// Once the budget is spent, an `old` question or answer in a cache stands in for a new one.
    /// Nothing is evicted from then on, so the rest takes linear time.
    #[inline]
    pub(super) fn stand_in<T>(&mut self, old: impl FnOnce() -> Option<T>) -> Option<T> {
        (self.visits == 0).then(old)?.inspect(|_| self.has_guessed = true)
    }
}
