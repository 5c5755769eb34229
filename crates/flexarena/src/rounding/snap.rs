//! Rounding a number to a whole one, which `core` cannot do.

/// Layouts are full of exact halves, and float error could send one edge both ways. Moving the
/// tie to a fraction that layouts hardly produce prevents that.
const TIE_BIAS: f32 = 0.003_173;

/// The nearest whole number, with halves going to the even one.
#[inline(always)]
pub(super) fn round_ties_even(value: f64) -> f64 {
    // Floats this large have no fraction, so adding one drops it.
    const NO_FRACTION: f64 = (3u64 << 51) as f64;
    (value + NO_FRACTION) - NO_FRACTION
}

/// The nearest whole number, with halves going up.
#[cfg_attr(for_size, inline(never))]
pub(crate) fn snap(value: f64) -> f64 {
    round_ties_even(value + f64::from(TIE_BIAS))
}

#[cfg_attr(for_size, inline(never))]
pub(super) fn snap_f32(value: f32) -> f32 {
    const NO_FRACTION: f32 = (1 << 23) as f32;
    let shift = if value.abs() < NO_FRACTION { NO_FRACTION } else { 0.0 }.copysign(value);
    (value + TIE_BIAS + shift) - shift
}

/// What [`snap`] would give for the exact number, unless the `estimate` is too near a tie to tell.
#[cfg_attr(for_size, inline(never))]
pub(super) fn snap_if_certain(estimate: f32) -> Option<f32> {
    // Below this limit, the five operations behind an estimate err by less than 0.002 in all.
    const LIMIT: f32 = 4096.0;
    const NO_FRACTION: f32 = (3 << 22) as f32;
    let biased = estimate + TIE_BIAS;
    let nearest = (biased + NO_FRACTION) - NO_FRACTION;
    (biased.abs() < LIMIT && (biased - nearest).abs() < 0.498).then_some(nearest)
}
