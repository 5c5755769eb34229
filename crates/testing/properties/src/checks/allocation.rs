//! Nothing but growing a tree touches the heap, and what it takes follows its size.

use std::hint::black_box;

use flexarena::{Capacity, Error, FocusDirection, NodeId, Rect, Tree};

use crate::call::{Call, Script};
use crate::content::Content;
use crate::property::Property;
use crate::runner::Failure;
use crate::session::Session;

/// No call allocates, nor does reading its results, unless a growing tree needs room for a node, for
/// a definition, for an effect or in a grid. `count` runs some work and returns the allocations that it made.
pub fn only_growing_allocates(
    script: &Script,
    count: fn(&mut dyn FnMut()) -> u64,
) -> Result<(), Failure> {
    let mut session = Session::new(script)?;
    let mut has_grids = false;
    for (index, call) in script.calls.iter().enumerate() {
        let is_full = session.tree.len() == session.tree.capacity();
        has_grids |= call.properties().unwrap_or_default().iter().any(Property::makes_grid);
        let may_fill_grid = has_grids && (call.names().len() > 1 || call.properties().is_some());
        let needs_room =
            (call.inserted().is_some() && is_full) || call.defines("") || may_fill_grid;
        let needs_room = needs_room
            || call.adds_effect()
            || matches!(call, Call::ShrinkToFit | Call::ReserveChildren(..));
        let grows = needs_room && script.capacity.is_none();
        // A panic allocates by itself, and so does making a long template.
        let copies_template = call.defines("GridTemplate")
            || matches!(call, Call::UpdateStyle(name, _) if session.has_template(*name));
        let may_allocate =
            grows || copies_template || matches!(call, Call::ComputeAndPanic(..) | Call::Clone);
        let allocations = count(&mut || {
            if let (Ok(()), &Call::Compute(root, _)) = (session.call(call), call) {
                black_box(read_everything(&session.tree, session.id(root))).ok();
            }
        });
        ensure!(allocations == 0 || may_allocate, "call {index} allocates {allocations} times");
    }
    Ok(())
}

/// Whatever a tree has been through, it takes a few times the heap of the largest that it was.
/// `bytes` runs some work and returns by how much that has changed the heap's size.
pub fn memory_follows_the_largest_tree(
    script: &Script,
    bytes: fn(&mut dyn FnMut()) -> i64,
) -> Result<(), Failure> {
    const BYTES_FOR_EACH: i64 = 4096;
    let mut session = Session::new(script)?;
    let (mut taken, mut largest, mut definitions) = (0, 0, 0);
    for (index, call) in script.calls.iter().enumerate() {
        taken += bytes(&mut || _ = session.call(call));
        let reserved = if let Call::ReserveChildren(_, count) = call { *count } else { 0 };
        largest = largest.max(session.tree.len() + reserved);
        definitions += usize::from(call.defines(""));
        let allowed = BYTES_FOR_EACH * (1 + largest + definitions.min(largest)) as i64;
        ensure!(taken <= allowed, "{taken} bytes after call {index}, for at most {largest} nodes");
    }
    Ok(())
}

/// A fixed tree with the peak of a growing one has room for the same calls.
pub fn the_peak_is_room_enough(script: &Script) -> Result<(), Failure> {
    let run = |capacity: Capacity| -> Result<_, Error> {
        let mut session = Session::new(script)?;
        session.tree = Tree::try_with_capacity(capacity)?;
        let calls = script.calls.iter().filter(|call| !matches!(call, Call::ReserveChildren(..)));
        let mut refusals =
            calls.map(|call| session.call(call).is_err_and(|it| it.is_out_of_room()));
        Ok((refusals.position(|it| it), session.tree.peak()))
    };
    let (_, peak) = run(Capacity::new(0).styles(usize::MAX))?;
    let (refused, again) = run(peak.fixed())?;
    ensure!(
        refused.is_none() && again == peak,
        "{peak} refuses call {refused:?}, and has the peak {again}"
    );
    Ok(())
}

fn read_everything(tree: &Tree<Content>, root: NodeId) -> Result<(), Error> {
    black_box((tree.paint_order(root)?.count(), tree.hit_test(root, (15.0, 5.0))?));
    black_box((
        tree.moved().count(),
        tree.visible_boxes(root, Rect::new(0.0, 0.0, 90.0, 90.0))?.count(),
    ));
    for id in tree.changed() {
        black_box((
            tree.clips(id)?.count(),
            tree.nearest_in_direction(root, id, FocusDirection::Down, |_| true)?,
        ));
        black_box((tree.layout(id)?, tree.absolute_position(id)?, tree.paint_box(id)?));
        black_box((tree.scroll_range(id)?, tree.children(id)?.count(), tree.parent(id)?));
        black_box((tree.grid(id)?.map(|grid| grid.cell_at((15.0, 5.0))), tree.grid_area(id)?));
    }
    Ok(())
}
