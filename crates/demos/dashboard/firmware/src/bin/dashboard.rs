//! The dashboard as firmware. It prints the trace of its run to the debugger's standard output, and
//! its use of memory to standard error.

#![no_std]
#![no_main]

extern crate alloc;

use alloc::vec::Vec;
use core::hint::black_box;
use core::mem::MaybeUninit;

use cortex_m_semihosting::{heprintln, hprintln};
use dashboard_firmware::{heap, stack, succeed};
use demo_dashboard::{Dashboard, trace};
use flexarena::{Error, Tree};

/// What the engine says that it needs, and the allocator's padding for the four blocks that it does
/// not count.
const HEAP_BYTES: usize = Dashboard::HEAP_BYTES + 4 * 16;

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut MEMORY: [MaybeUninit<u8>; HEAP_BYTES] = [MaybeUninit::uninit(); HEAP_BYTES];
    heap::init(MEMORY);
    check_that_too_little_memory_is_an_error();

    let stack = stack::peak_during(&mut || {
        let mut dashboard = Dashboard::new().expect("the heap is as large as the engine asks for");
        heap::lock();
        trace(&mut dashboard, |line| hprintln!("{}", line)).expect("no call is refused");
        assert_eq!(heap::calls_while_locked(), 0, "the allocator was called after start-up");
    });
    assert!(black_box(&mut Vec::<u8>::new()).try_reserve(1).is_err(), "the lock does not hold");

    let (nodes, announced) = (Dashboard::NODES, Dashboard::HEAP_BYTES);
    heprintln!("heap, {} nodes: {} bytes ({} announced)", nodes, heap::used(), announced);
    heprintln!("heap, {} nodes without contexts: {} bytes", nodes, Tree::<()>::bytes_for(nodes));
    heprintln!("stack, whole dashboard: {} bytes", stack);
    succeed()
}

fn check_that_too_little_memory_is_an_error() {
    let tree = Tree::<()>::with_fixed_capacity(2 * Dashboard::NODES);
    assert!(matches!(tree, Err(Error::OutOfMemory)), "a tree larger than the heap was made");
    assert_eq!(heap::used(), 0, "a tree that was refused kept memory");
}
