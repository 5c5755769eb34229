//! The start-up code, allocator and panic handler alone, to subtract from `with-engine`.

#![no_std]
#![no_main]

extern crate alloc;

use core::hint::black_box;
use core::mem::MaybeUninit;

use dashboard_firmware::{heap, succeed};

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut MEMORY: [MaybeUninit<u8>; 4096] = [MaybeUninit::uninit(); 4096];
    heap::init(MEMORY);
    drop(black_box(alloc::boxed::Box::new(0_u32)));
    succeed()
}
