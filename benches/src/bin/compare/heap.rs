//! Counts allocations, Rust's and C++'s. While timing it is off, and costs a peer one branch.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicIsize, AtomicUsize};

/// Whether C++'s allocations are seen on this platform.
pub(crate) const SEES_CPP: bool = cfg!(all(target_os = "linux", target_pointer_width = "64"));

static COUNTING: AtomicBool = AtomicBool::new(false);
static ALLOCATIONS: AtomicUsize = AtomicUsize::new(0);
static LIVE_BYTES: AtomicIsize = AtomicIsize::new(0);

/// The result of `work`, and the number of allocations that it made.
pub(crate) fn count<T>(work: impl FnOnce() -> T) -> (T, usize) {
    ALLOCATIONS.store(0, Relaxed);
    COUNTING.store(true, Relaxed);
    let result = work();
    COUNTING.store(false, Relaxed);
    (result, ALLOCATIONS.load(Relaxed))
}

/// The bytes allocated less the bytes freed, within calls of [`count`].
pub(crate) fn live_bytes() -> isize {
    LIVE_BYTES.load(Relaxed)
}

#[inline]
fn note_allocation(bytes: impl FnOnce() -> usize) {
    if COUNTING.load(Relaxed) {
        ALLOCATIONS.fetch_add(1, Relaxed);
        LIVE_BYTES.fetch_add(bytes() as isize, Relaxed);
    }
}

#[inline]
fn note_release(bytes: impl FnOnce() -> usize) {
    if COUNTING.load(Relaxed) {
        LIVE_BYTES.fetch_sub(bytes() as isize, Relaxed);
    }
}

struct Counter;

#[global_allocator]
static COUNTER: Counter = Counter;

// SAFETY: every call goes on to `System` unchanged.
unsafe impl GlobalAlloc for Counter {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        note_allocation(|| layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        note_allocation(|| layout.size());
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        note_release(|| layout.size());
        note_allocation(|| new_size);
        unsafe { System.realloc(block, layout, new_size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        note_release(|| layout.size());
        unsafe { System.dealloc(block, layout) }
    }
}

/// C++ lets a program replace `operator new` and `operator delete`; these are their link names.
/// `delete` is not always told the size, so both count the block as `malloc` rounded it.
#[cfg(all(feature = "peers", target_os = "linux", target_pointer_width = "64"))]
mod cpp {
    use libc::{c_void, free, malloc, malloc_usable_size};

    #[unsafe(export_name = "_Znwm")]
    extern "C" fn new(size: usize) -> *mut c_void {
        // SAFETY: `malloc` takes any size.
        let block = unsafe { malloc(size.max(1)) };
        assert!(!block.is_null(), "out of memory");
        // SAFETY: the block is from `malloc`.
        super::note_allocation(|| unsafe { malloc_usable_size(block) });
        block
    }

    #[unsafe(export_name = "_ZdlPv")]
    unsafe extern "C" fn delete(block: *mut c_void) {
        // SAFETY: C++ passes null or a block from `new`.
        super::note_release(|| unsafe { malloc_usable_size(block) });
        unsafe { free(block) }
    }

    #[unsafe(export_name = "_ZdlPvm")]
    unsafe extern "C" fn delete_sized(block: *mut c_void, _size: usize) {
        // SAFETY: as for `delete`.
        unsafe { delete(block) }
    }
}
