//! The C layer adds no allocation to the engine's.

use std::ffi::c_void;
use std::ptr::null_mut;

use allocation_counter::measure;

use super::{Owned, output};
use crate::engine::Node;
use crate::geometry::Size;
use crate::measure::{MeasureRequest, Measurer};
use crate::paint::{self, PaintBox, RawWalk, Walk};
use crate::settings::{self, Rules};
use crate::status::Status;
use crate::style::{Kind, Property, Value};
use crate::styling::flexarena_set;
use crate::{context, results, tree};

const LEAVES: usize = 1000;

extern "C-unwind" fn ten_by_ten(_: *mut c_void, _: &MeasureRequest) -> Size {
    Size { width: 10.0, height: 10.0 }
}

extern "C-unwind" fn keep_walking(_: *mut c_void, _: &PaintBox) -> RawWalk {
    Walk::Continue as RawWalk
}

/// Builds, lays out and reads a wrapping row of a hundred lines.
fn run_frame(tree: &Owned) {
    let mut leaves: [Node; LEAVES] = std::array::from_fn(|_| tree.insert(&[]));
    for leaf in leaves {
        assert_eq!(context::flexarena_set_measured(tree.0, leaf, 1), Status::Ok);
    }
    let root = tree.insert(&leaves);
    flexarena_set(tree.0, root, Property::FlexWrap as u32, Value::keyword(Kind::Wrap));
    let measurer = Measurer { measure: Some(ten_by_ten), ..Measurer::default() };
    assert_eq!(tree.compute(root, 100.0, &measurer), Status::Ok);
    assert_eq!(tree.size(root), (100.0, 1000.0));

    let (reader, buffer) = (tree.0.as_const(), leaves.as_mut_ptr());
    // SAFETY: `buffer` has room for `LEAVES` nodes.
    let changed =
        output(|out| unsafe { results::flexarena_get_changed(reader, buffer, LEAVES, out) });
    assert_eq!((changed, leaves[0]), (Err(Status::BufferTooSmall), root));
    // SAFETY: a null buffer asks for the count.
    let outline =
        output(|out| unsafe { results::flexarena_get_outline(reader, root, null_mut(), 0, out) });
    assert!(outline.unwrap() > LEAVES);
    let walked = paint::flexarena_walk_paint_order(reader, root, Some(keep_walking), null_mut());
    assert_eq!(walked, Status::Ok);
    assert_eq!(tree::flexarena_clear(tree.0), Status::Ok);
}

#[test]
fn a_fixed_tree_never_allocates_under_any_rules() {
    let tree = Owned::fixed(LEAVES + 1);
    for rules in [Rules::Css, Rules::Yoga, Rules::YogaIterative] {
        assert_eq!(settings::flexarena_set_rules(tree.0, rules as u32), Status::Ok);
        assert_eq!(measure(|| run_frame(&tree)).count_total, 0, "{rules:?}");
    }
}

#[test]
fn a_tree_that_grew_allocates_no_more() {
    let tree = Owned::growing();
    for _ in 0..=LEAVES {
        tree.insert(&[]);
    }
    assert_eq!(tree::flexarena_clear(tree.0), Status::Ok);
    assert_eq!(measure(|| run_frame(&tree)).count_total, 0);
}

#[test]
fn a_fixed_tree_takes_no_more_than_it_says_and_gives_it_back() {
    for capacity in [0, 1, 50, 1000] {
        let heap = measure(|| drop(Owned::fixed(capacity)));
        assert!(heap.bytes_max <= tree::flexarena_bytes_for(capacity) as u64, "{heap:?}");
        assert_eq!(heap.bytes_current, 0);
    }
}
