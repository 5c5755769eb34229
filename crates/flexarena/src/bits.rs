//! Helpers for the engine's sets of flags.

use bitflags::Flags;

/// The bit at `$index`, for a flag that only some builds can set. In the others it is no bit at all,
/// so the compiler drops the code that tests it.
macro_rules! bit_if {
    ($is_possible:expr, $index:literal) => {
        if $is_possible { 1 << $index } else { 0 }
    };
}
pub(crate) use bit_if;

/// The `flags` if a `condition` holds, and otherwise none.
#[inline]
pub(crate) fn when<T: Flags>(condition: bool, flags: T) -> T {
    if condition { flags } else { T::empty() }
}
