//! Numbers for people.

/// A number to two decimals.
pub(crate) fn short(number: f32) -> f64 {
    // Adding zero turns -0 into 0.
    (f64::from(number) * 100.0).round() / 100.0 + 0.0
}
