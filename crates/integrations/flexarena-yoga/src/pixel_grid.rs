//! Yoga's rounding. A position is rounded on its own, and a size by where its two edges are in the root.

/// Numbers that are closer than this count as equal.
pub(crate) const TOLERANCE: f64 = 1e-4;

#[derive(Clone, Copy)]
pub(crate) enum Toward {
    Nearest,
    Down,
    Up,
}

/// `core` has no `floor`.
#[inline]
fn floor(value: f64) -> f64 {
    // Floats this large have no fraction, so adding one drops it.
    const NO_FRACTION: f64 = (3u64 << 51) as f64;
    let whole = (value + NO_FRACTION) - NO_FRACTION;
    if whole > value { whole - 1.0 } else { whole }
}

#[inline]
pub(crate) fn is_whole(pixels: f64) -> bool {
    pixels - floor(pixels + TOLERANCE) < TOLERANCE
}

#[inline]
pub(crate) fn round(value: f64, scale: f64, toward: Toward) -> f32 {
    let lead = match toward {
        Toward::Nearest => 0.5 + TOLERANCE,
        Toward::Down => TOLERANCE,
        Toward::Up => 1.0 - TOLERANCE,
    };
    (floor(value * scale + lead) / scale) as f32
}

/// The rounded position and size on one axis, of a box at `position` in its parent and `in_root` in the
/// root. A text is never made smaller.
#[inline]
pub(crate) fn round_span(
    position: f32,
    in_root: f64,
    size: f32,
    scale: f32,
    is_text: bool,
) -> (f32, f32) {
    if scale == 0.0 {
        return (position, size);
    }
    let (size, scale) = (f64::from(size), f64::from(scale));
    let (near, far) = match is_text {
        false => (Toward::Nearest, Toward::Nearest),
        true if is_whole(size * scale) => (Toward::Down, Toward::Down),
        true => (Toward::Down, Toward::Up),
    };
    (
        round(position.into(), scale, near),
        round(in_root + size, scale, far) - round(in_root, scale, near),
    )
}
