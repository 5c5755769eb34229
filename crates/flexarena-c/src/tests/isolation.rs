//! Panics and other threads.

use std::ffi::c_void;

use super::{Owned, output};
use crate::boundary::TreeRef;
use crate::context::flexarena_set_measured;
use crate::geometry::Size;
use crate::measure::{MeasureRequest, Measurer};
use crate::status::Status;
use crate::tree::{flexarena_clear, flexarena_get_node_count};

#[test]
fn a_panic_during_layout_is_a_status_and_the_next_layout_is_right() {
    extern "C-unwind" fn broken(_: *mut c_void, _: &MeasureRequest) -> Size {
        panic!("stands in for a bug in the engine")
    }
    extern "C-unwind" fn working(_: *mut c_void, _: &MeasureRequest) -> Size {
        Size { width: 10.0, height: 20.0 }
    }
    let tree = Owned::growing();
    let leaf = tree.insert(&[]);
    let root = tree.insert(&[leaf]);
    flexarena_set_measured(tree.0, leaf, 1);

    let measurer = Measurer { measure: Some(broken), ..Measurer::default() };
    assert_eq!(tree.compute(root, 50.0, &measurer), Status::InternalError);
    let measurer = Measurer { measure: Some(working), ..measurer };
    assert_eq!(tree.compute(root, 50.0, &measurer), Status::Ok);
    assert_eq!(tree.size(leaf), (10.0, 20.0));
}

#[test]
fn another_thread_may_read_but_not_edit_during_a_read() {
    struct Shared(TreeRef);
    // SAFETY: C may share the pointer between threads, which is what this tests.
    unsafe impl Sync for Shared {}

    let tree = Owned::growing();
    tree.insert(&[]);
    let shared = &Shared(tree.0);
    let calls = move || {
        let Shared(tree) = *shared;
        (output(|out| flexarena_get_node_count(tree.as_const(), out)), flexarena_clear(tree))
    };
    let seen = tree.inspect(|_| std::thread::scope(|scope| scope.spawn(calls).join().unwrap()));
    assert_eq!(seen, (Ok(1), Status::Busy));
}
