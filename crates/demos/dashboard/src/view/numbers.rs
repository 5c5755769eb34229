//! Readings as they are shown.

use core::fmt;

/// `part` as a percentage of `whole`.
pub(super) fn share(part: u32, whole: u32) -> u8 {
    (part * 100 / whole).min(100) as u8
}

/// Shows a number in thousands, to one decimal.
pub(super) struct Kilo(pub(super) u32);

impl fmt::Display for Kilo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.0 + 50) / 100;
        write!(f, "{}.{}", tenths / 10, tenths % 10)
    }
}
