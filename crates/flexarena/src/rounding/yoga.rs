//! Yoga's rounding, which its rules in the engine share with the drop-in for its library.

use core::ops::Range;

use super::snap::round_ties_even;

/// Which way Yoga takes a length to whole device pixels.
///
/// A tree under [`Rules::Yoga`](crate::Rules::Yoga) rounds its boxes in this way by itself. This is for a
/// host that rounds them on its own, as it must if nodes have different scales.
///
/// ```
/// use flexarena::YogaRounding;
///
/// assert_eq!(YogaRounding::Up.pixels(2.1), 3.0);
/// // A text that is 20.2 pixels wide, at 0.6 in a parent that is at 10.
/// assert_eq!(YogaRounding::span(0.6, 10.6, 20.2, true), (0.0, 10.0..31.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum YogaRounding {
    /// To the nearest, with halves going up.
    Nearest,
    /// Down.
    Down,
    /// Up.
    Up,
}

impl YogaRounding {
    /// Rounds a number of device pixels. One within 0.0001 of a whole number counts as that.
    #[inline]
    pub fn pixels(self, pixels: f64) -> f64 {
        const TOLERANCE: f64 = 1e-4;
        let ahead = pixels
            + match self {
                Self::Nearest => 0.5 + TOLERANCE,
                Self::Down => TOLERANCE,
                Self::Up => 1.0 - TOLERANCE,
            };
        // `core` has no `floor`.
        let whole = round_ties_even(ahead);
        if whole > ahead { whole - 1.0 } else { whole }
    }

    /// Whether a number of device pixels counts as whole.
    #[inline]
    pub fn is_whole(pixels: f64) -> bool {
        Self::Up.pixels(pixels) == Self::Down.pixels(pixels)
    }

    /// Rounds a box on one axis, all in device pixels. It returns the position in the parent, and the two
    /// edges in the root, whose distance is the size. A text is never made smaller.
    #[inline]
    pub fn span(in_parent: f64, in_root: f64, size: f64, is_text: bool) -> (f64, Range<f64>) {
        let (near, far) = match is_text {
            false => (Self::Nearest, Self::Nearest),
            true if Self::is_whole(size) => (Self::Down, Self::Down),
            true => (Self::Down, Self::Up),
        };
        (near.pixels(in_parent), near.pixels(in_root)..far.pixels(in_root + size))
    }
}
