//! Allowing for float error.

/// How far float error may take a size past `limit` that was meant to fit it exactly.
pub(crate) fn tolerance(limit: f32) -> f32 {
    0.001 + 4e-6 * limit
}

/// `limit` with a little slack, so that float error does not break a line that fits exactly.
pub(crate) fn with_tolerance(limit: f32) -> f32 {
    limit + tolerance(limit)
}

/// Whether `size` is `content` but for float error, as when padding was added to it and taken off
/// again. Nothing must flex or move because of that.
pub(crate) fn is_same_size(content: f32, size: f32) -> bool {
    (size - content).abs() <= tolerance(size) / 16.0
}
