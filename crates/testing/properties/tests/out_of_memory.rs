//! A heap that runs out. The limit holds for every thread, so this runs without the test harness.

use std::alloc::System;

use cap::Cap;
use flexarena::{Error, Style, Tree, px};

#[global_allocator]
static HEAP: Cap<System> = Cap::new(System, usize::MAX);

/// Runs `work` with only `bytes` more to be had.
fn with_heap<T>(bytes: usize, work: impl FnOnce() -> T) -> T {
    HEAP.set_limit(HEAP.allocated() + bytes).expect("the limit is above what is in use");
    let result = work();
    HEAP.set_limit(usize::MAX).expect("the limit is above what is in use");
    result
}

fn main() -> Result<(), Error> {
    a_tree_is_made_whole_or_not_at_all();
    (0..60_000).step_by(250).try_for_each(a_tree_that_cannot_grow_loses_nothing)
}

fn a_tree_is_made_whole_or_not_at_all() {
    let needed = Tree::<u64>::bytes_for(100);
    let make = || Tree::<u64>::with_fixed_capacity(100).map(|tree| tree.capacity());
    for bytes in (0..needed - 192).step_by(50) {
        let before = HEAP.allocated();
        assert_eq!(with_heap(bytes, make), Err(Error::OutOfMemory), "in {bytes} bytes");
        assert_eq!(HEAP.allocated(), before);
    }
    assert_eq!(with_heap(needed, make), Ok(100));
    assert_eq!(with_heap(needed / 2, || Tree::<u64>::with_capacity(100).capacity()), 0);
}

fn a_tree_that_cannot_grow_loses_nothing(bytes: usize) -> Result<(), Error> {
    let tile = Style::new().size(px(10.0), px(10.0));
    let mut tree = Tree::new();
    let root = tree.insert(Style::row().flex_wrap(flexarena::FlexWrap::Wrap))?;
    let add = |tree: &mut Tree<u64>| {
        let child = tree.insert_measured(tile, tree.len() as u64)?;
        tree.append(root, child)
    };
    let refusal =
        with_heap(bytes, || std::iter::repeat_with(|| add(&mut tree)).find(Result::is_err));
    assert_eq!(refusal, Some(Err(Error::OutOfMemory)));

    let mut measurer = |_, _: &mut u64, _| flexarena::Size::ZERO;
    with_heap(0, || tree.compute_with(root, (10.0, f32::INFINITY), &mut measurer))?;
    assert_eq!(tree.layout(root)?.height(), (tree.len() - 1) as f32 * 10.0);
    add(&mut tree)?;
    let contexts = tree.children(root)?.map(|child| tree.context(child).ok().flatten().copied());
    assert!(contexts.eq((1..tree.len() as u64).map(Some)));
    Ok(())
}
