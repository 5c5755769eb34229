//! What tells one layout from another.

use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use flexarena::Direction;

/// The number of a layout, among all in the process.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Stamp(usize);

impl Stamp {
    pub(crate) fn next() -> Self {
        static LAYOUTS: AtomicUsize = AtomicUsize::new(1);
        Self(LAYOUTS.fetch_add(1, Relaxed))
    }
}

/// All that a root's layout went by, besides its nodes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct LastLayout {
    /// The bits of the size, so that NaN equals itself.
    pub(crate) owner: [u32; 2],
    pub(crate) direction: Direction,
    pub(crate) revision: usize,
    pub(crate) stamp: Stamp,
}
