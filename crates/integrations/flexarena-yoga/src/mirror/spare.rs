//! The mirror that a thread lends to one small tree after another.

use alloc::boxed::Box;
use core::cell::Cell;

use super::Mirror;

type Place = Cell<Option<Box<Mirror>>>;

pub(super) fn take() -> Option<Box<Mirror>> {
    with(Place::take).flatten()
}

pub(super) fn put(mirror: Box<Mirror>) {
    with(|place| place.set(Some(mirror)));
}

/// It gives `None` on a thread that is ending.
#[cfg(not(target_os = "unknown"))]
fn with<R>(work: impl FnOnce(&Place) -> R) -> Option<R> {
    std::thread_local!(static SPARE: Place = const { Cell::new(None) });
    SPARE.try_with(work).ok()
}

#[cfg(target_os = "unknown")]
fn with<R>(work: impl FnOnce(&Place) -> R) -> Option<R> {
    struct Spare(Place);
    // SAFETY: the WebAssembly module has only one thread.
    unsafe impl Sync for Spare {}
    static SPARE: Spare = Spare(Cell::new(None));
    Some(work(&SPARE.0))
}
