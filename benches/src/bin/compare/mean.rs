//! The mean of speed-ups.

/// The most that one scene counts as, so that a peer's worst case cannot carry a mean.
pub(crate) const MOST_COUNTED: f64 = 20.0;

/// There is at least one ratio.
pub(crate) fn capped_geometric_mean(ratios: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = ratios.len() as f64;
    (ratios.map(|ratio| ratio.min(MOST_COUNTED).ln()).sum::<f64>() / count).exp()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_win_counts_as_at_most_twenty_times_and_a_loss_in_full() {
        for (ratios, expected) in [([2.0, 8.0], 4.0), ([5.0, 2000.0], 10.0), ([0.01, 4.0], 0.2)] {
            let mean = capped_geometric_mean(ratios.into_iter());
            assert!((mean - expected).abs() < 1e-9, "{ratios:?}: {mean}");
        }
    }
}
