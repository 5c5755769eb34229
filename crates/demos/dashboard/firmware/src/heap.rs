//! The global allocator, which can be locked once start-up is over.

use core::alloc::{GlobalAlloc, Layout};
use core::mem::MaybeUninit;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use embedded_alloc::LlffHeap;

static HEAP: LlffHeap = LlffHeap::empty();
static IS_LOCKED: AtomicBool = AtomicBool::new(false);
static CALLS_WHILE_LOCKED: AtomicUsize = AtomicUsize::new(0);

/// Gives the allocator its memory. It panics if called twice.
pub fn init(memory: &'static mut [MaybeUninit<u8>]) {
    // SAFETY: the memory is borrowed for good, so nothing else can use it.
    unsafe { HEAP.init(memory.as_mut_ptr() as usize, memory.len()) }
}

/// Makes every allocation fail from now on.
pub fn lock() {
    IS_LOCKED.store(true, Relaxed);
}

/// The number of attempts to allocate or free since [`lock`].
pub fn calls_while_locked() -> usize {
    CALLS_WHILE_LOCKED.load(Relaxed)
}

/// The bytes that are allocated now.
pub fn used() -> usize {
    HEAP.used()
}

#[global_allocator]
static ALLOCATOR: Lockable = Lockable;

struct Lockable;

impl Lockable {
    fn admits_call(&self) -> bool {
        let is_locked = IS_LOCKED.load(Relaxed);
        CALLS_WHILE_LOCKED.fetch_add(is_locked.into(), Relaxed);
        !is_locked
    }
}

// SAFETY: each call is passed on to a sound allocator, refused with null, or leaks its block.
unsafe impl GlobalAlloc for Lockable {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if !self.admits_call() {
            return core::ptr::null_mut();
        }
        // SAFETY: the caller keeps the same contract.
        unsafe { HEAP.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if self.admits_call() {
            // SAFETY: every block came from `HEAP`.
            unsafe { HEAP.dealloc(block, layout) }
        }
    }
}
