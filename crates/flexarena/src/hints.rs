//! Functions that do nothing to a result, and are there for the compiler or for the tests.

/// A copy of a value, to lend to a rare call that is not inlined. Lending the value itself would
/// force it out of registers and into memory on the usual path too.
#[inline(always)]
pub(crate) fn copy_for_call<T: Copy>(value: &T) -> T {
    *value
}

/// Counts a lookup of a node or an item, for the tests of what a call costs.
#[inline(always)]
pub(crate) fn count_lookup() {
    #[cfg(test)]
    crate::cost::count_lookup();
}
