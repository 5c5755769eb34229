//! Nothing but growing a tree touches the heap.

use std::hint::black_box;

use flexarena::{Error, NodeId, Tree};

use crate::call::{Call, Script};
use crate::content::Content;
use crate::property::Property;
use crate::runner::Failure;
use crate::session::Session;

/// No call allocates, nor does reading its results, unless a growing tree needs room for a node, for
/// a definition or in a grid. `count` runs some work and returns the allocations that it made.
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

fn read_everything(tree: &Tree<Content>, root: NodeId) -> Result<(), Error> {
    black_box((tree.paint_order(root)?.count(), tree.hit_test(root, (15.0, 5.0))?));
    for id in tree.changed() {
        black_box((tree.layout(id)?, tree.absolute_position(id)?, tree.paint_box(id)?));
        black_box((tree.scroll_range(id)?, tree.children(id)?.count(), tree.parent(id)?));
        black_box((tree.grid(id)?.map(|grid| grid.cell_at((15.0, 5.0))), tree.grid_area(id)?));
    }
    Ok(())
}
