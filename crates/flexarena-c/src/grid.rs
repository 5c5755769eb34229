//! Reading the tracks of a grid, and its items' areas.

use core::mem::MaybeUninit;
use core::ops::Range;

use flexarena::GridLayout;

use crate::boundary::{Buffer, TreeConstRef};
use crate::engine::Node;
use crate::status::Status;

/// The left and the right edge of a column, or the top and the bottom of a row. They are unrounded,
/// and from the corner of the grid's border box.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub(crate) struct Track {
    pub(crate) start: f32,
    pub(crate) end: f32,
}

/// Some cells of a grid. Tracks count from zero, from where text starts, and include those that were
/// added for items. Zeros mean no cells.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub(crate) struct GridArea {
    pub(crate) column: u32,
    pub(crate) row: u32,
    pub(crate) column_count: u32,
    pub(crate) row_count: u32,
}

impl From<Range<f32>> for Track {
    fn from(Range { start, end }: Range<f32>) -> Self {
        Self { start, end }
    }
}

impl From<Option<flexarena::GridArea>> for GridArea {
    fn from(area: Option<flexarena::GridArea>) -> Self {
        area.map_or_else(Self::default, |flexarena::GridArea { columns, rows, .. }| Self {
            column: columns.start,
            row: rows.start,
            column_count: columns.end - columns.start,
            row_count: rows.end - rows.start,
        })
    }
}

/// Lists the columns of a node from the last layout. One that was not laid out as a grid has none.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_grid_columns(
    tree: TreeConstRef,
    node: Node,
    buffer: *mut Track,
    capacity: usize,
    out_count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    // SAFETY: the header's rule for lists.
    let buffer = unsafe { Buffer::new(buffer, capacity, out_count) };
    tree.read(|state| {
        let grid = state.engine.grid(node.id())?.into_iter();
        buffer?.finish_with(grid.flat_map(GridLayout::columns).map(Track::from))
    })
}

/// Lists its rows.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_grid_rows(
    tree: TreeConstRef,
    node: Node,
    buffer: *mut Track,
    capacity: usize,
    out_count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    // SAFETY: the header's rule for lists.
    let buffer = unsafe { Buffer::new(buffer, capacity, out_count) };
    tree.read(|state| {
        let grid = state.engine.grid(node.id())?.into_iter();
        buffer?.finish_with(grid.flat_map(GridLayout::rows).map(Track::from))
    })
}

/// The cells that the last layout gave a node, if it is an item of a grid.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_grid_area(
    tree: TreeConstRef,
    node: Node,
    out_area: Option<&mut MaybeUninit<GridArea>>,
) -> Status {
    tree.read_into(out_area, |state| Ok(state.engine.grid_area(node.id())?.into()))
}

/// The cell of a grid at `x`, `y` from the corner of its border box, unless that is in a gap or outside
/// the tracks.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_grid_cell_at(
    tree: TreeConstRef,
    node: Node,
    x: f32,
    y: f32,
    out_cell: Option<&mut MaybeUninit<GridArea>>,
) -> Status {
    tree.read_into(out_cell, |state| {
        Ok(state.engine.grid(node.id())?.and_then(|grid| grid.cell_at((x, y))).into())
    })
}
