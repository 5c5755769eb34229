//! Without an operating system. The header asks that only one task be in the library at a time, so
//! nothing here is atomic, which a Cortex-M0 could not be.

use core::alloc::{GlobalAlloc, Layout};
use core::cell::RefCell;
use core::mem::MaybeUninit;
use core::ops::{Deref, DerefMut};
use core::ptr::{NonNull, null_mut};

use linked_list_allocator::Heap;

use crate::status::{Result, Status};

/// Only a bug panics. A fault hands it to the firmware's handler.
#[panic_handler]
fn fault(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        #[cfg(target_arch = "arm")]
        // SAFETY: it raises an exception, and touches nothing.
        unsafe {
            core::arch::asm!("udf #0");
        }
    }
}

pub(crate) fn contain_panic(body: impl FnOnce() -> Result) -> Result {
    body()
}

struct Allocator(RefCell<Heap>);

// SAFETY: one task at a time.
unsafe impl Sync for Allocator {}

#[global_allocator]
static ALLOCATOR: Allocator = Allocator(RefCell::new(Heap::empty()));

// SAFETY: `Heap` gives each part of the buffer to one owner at a time.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let mut heap = self.0.try_borrow_mut().ok();
        let block = heap.as_mut().and_then(|heap| heap.allocate_first_fit(layout).ok());
        block.map_or(null_mut(), NonNull::as_ptr)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if let (Ok(mut heap), Some(block)) = (self.0.try_borrow_mut(), NonNull::new(block)) {
            // SAFETY: `alloc` gave it, and the buffer is not replaced while a block is in use.
            unsafe { heap.deallocate(block, layout) };
        }
    }
}

pub(crate) fn set_heap(buffer: &'static mut [MaybeUninit<u8>]) -> Result {
    /// With less, `Heap` has no room for its own list.
    const LEAST: usize = 4 * size_of::<usize>();
    let heap = ALLOCATOR.0.try_borrow_mut().ok().filter(|heap| heap.used() == 0);
    *heap.ok_or(Status::Busy)? = match buffer.len() {
        0..LEAST => Heap::empty(),
        _ => Heap::from_slice(buffer),
    };
    Ok(())
}

/// Refuses work that may need more `bytes` than there are, and could not stop half way.
#[cfg(has_grid)]
pub(crate) fn check_room(bytes: usize) -> Result {
    let mut trial = alloc::vec::Vec::<u8>::new();
    trial.try_reserve_exact(bytes).or(Err(Status::OutOfMemory))?;
    drop(core::hint::black_box(trial));
    Ok(())
}

/// It notices a call from a callback.
pub(crate) struct Lock<T>(RefCell<T>);

impl<T> Lock<T> {
    pub(crate) const fn new(value: T) -> Self {
        Self(RefCell::new(value))
    }

    pub(crate) fn read(&self) -> Result<impl Deref<Target = T>> {
        self.0.try_borrow().or(Err(Status::Busy))
    }

    pub(crate) fn write(&self) -> Result<impl DerefMut<Target = T>> {
        self.0.try_borrow_mut().or(Err(Status::Busy))
    }
}
