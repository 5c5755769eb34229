//! The grid item placement algorithm, which gives each item its grid area.
//!
//! It is written once for both values of `grid-auto-flow`, in a [major](MAJOR) and a [minor](MINOR)
//! axis.
//!
//! <https://www.w3.org/TR/css-grid-1/#auto-placement-algo>

use alloc::vec::Vec;

use super::explicit::ExplicitGrid;
use super::occupied::{MAJOR, MINOR, OccupiedAreas};
use super::table::{Area, AreaRequest, Cursor, GridItem, GridPosition, Scratch};
use crate::definitions::Definitions;
use crate::sort::sort;
use crate::style::{GridAutoFlow, GridLine};

/// Leaves each item's position in the scratch buffers, and returns the first and the last line of the
/// implicit grid on each axis.
pub(super) fn place_items(
    items: &[GridItem],
    explicit: &[ExplicitGrid<'_>; 2],
    flow: GridAutoFlow,
    definitions: &Definitions,
    Scratch { positions, occupied, dense_cursors, pairs, .. }: &mut Scratch,
) -> [[i32; 2]; 2] {
    let is_row_flow = matches!(flow, GridAutoFlow::Row | GridAutoFlow::RowDense);
    let axes = if is_row_flow { [1, 0] } else { [0, 1] };
    // Counting named lines is slow, and consecutive items often name the same ones.
    let mut previous = [([GridLine::AUTO; 2], GridPosition::automatic(1)); 2];
    let mut resolve = |item: &GridItem, axis: usize| {
        let lines = item.lines[axis];
        if previous[axis].0 != lines {
            previous[axis] = (lines, explicit[axis].resolve_placement(lines, definitions));
        }
        previous[axis].1
    };
    positions.clear();
    positions
        .extend(items.iter().map(|item| [resolve(item, axes[MAJOR]), resolve(item, axes[MINOR])]));

    let mut placer = AutoPlacer {
        occupied: OccupiedAreas::new(occupied),
        dense_cursors: DenseCursors::new(dense_cursors),
        is_dense: matches!(flow, GridAutoFlow::RowDense | GridAutoFlow::ColumnDense),
    };
    let mut implicit_grid =
        placer.place_all(positions, axes.map(|axis| explicit[axis].track_count()), pairs);
    if is_row_flow {
        positions.iter_mut().for_each(|position| position.reverse());
        implicit_grid.reverse();
    }
    implicit_grid
}

struct AutoPlacer<'a> {
    occupied: OccupiedAreas<'a>,
    dense_cursors: DenseCursors<'a>,
    is_dense: bool,
}

impl AutoPlacer<'_> {
    /// Makes all the `positions` definite, and returns the bounds of the implicit grid.
    fn place_all(
        &mut self,
        positions: &mut [[GridPosition; 2]],
        explicit_tracks: [i32; 2],
        cursors: &mut Vec<Cursor>,
    ) -> Area {
        let (mut start, mut definite_count) = ([0; 2], [0; 2]);
        for position in positions.iter() {
            for axis in [MAJOR, MINOR].into_iter().filter(|&axis| position[axis].is_definite()) {
                start[axis] = start[axis].min(position[axis].lines()[0]);
                definite_count[axis] += 1;
            }
        }
        if definite_count != [positions.len(); 2] {
            if definite_count[MAJOR] > 0 {
                // 1. The items that are definite on both axes.
                let definite = positions.iter().filter(|it| it.iter().all(|it| it.is_definite()));
                definite
                    .for_each(|position| self.occupied.occupy(position.map(GridPosition::lines)));
                // 2. The items that are locked to a major track.
                self.place_locked_items(positions, start[MINOR], cursors);
            }
            // 3. The minor tracks of the implicit grid.
            let end_of = |[_, minor]: &[GridPosition; 2]| {
                if minor.is_definite() { minor.lines()[1] } else { start[MINOR] + minor.span }
            };
            let minor_end = positions.iter().map(end_of).fold(explicit_tracks[MINOR], i32::max);
            // 4. The remaining items.
            self.place_remaining_items(positions, (start[MAJOR], start[MINOR]), minor_end);
        }
        // Without explicit tracks, the grid ends with its last item, even before line zero.
        let mut end = [MAJOR, MINOR].map(|axis| {
            if explicit_tracks[axis] > 0 { explicit_tracks[axis] } else { start[axis] }
        });
        for position in positions.iter() {
            end = [MAJOR, MINOR].map(|axis| end[axis].max(position[axis].lines()[1]));
        }
        [MAJOR, MINOR].map(|axis| [start[axis], end[axis]])
    }

    /// Places the items that are definite on the major axis only. Each major line has its own
    /// cursor.
    fn place_locked_items(
        &mut self,
        positions: &mut [[GridPosition; 2]],
        minor_start: i32,
        cursors: &mut Vec<Cursor>,
    ) {
        let is_locked =
            |[major, minor]: &[GridPosition; 2]| major.is_definite() && !minor.is_definite();
        let locked = positions.iter().filter(|it| is_locked(it));
        cursors.clear();
        cursors.extend(locked.map(|it| (it[MAJOR].lines()[0], minor_start)));
        sort(cursors);
        for position in positions.iter_mut().filter(|it| is_locked(it)) {
            let major_lines @ [major, _] = position[MAJOR].lines();
            let at = cursors.partition_point(|&(other, _)| other < major);
            let minor = &mut cursors[at].1;
            let minor_lines =
                self.occupied.find_minor_lines(major_lines, *minor, position[MINOR].span);
            position[MINOR] = GridPosition::definite(minor_lines);
            self.occupied.occupy([major_lines, minor_lines]);
            *minor = if self.is_dense {
                self.occupied.find_minor_lines([major, major + 1], *minor, 1)[0]
            } else {
                minor_lines[1]
            };
        }
    }

    /// Places the items that are automatic on the major axis, between the grid's `start` and
    /// `minor_end`.
    fn place_remaining_items(
        &mut self,
        positions: &mut [[GridPosition; 2]],
        start: Cursor,
        minor_end: i32,
    ) {
        let mut sparse_cursor = start;
        for position in positions.iter_mut().filter(|it| !it[MAJOR].is_definite()) {
            let [major, minor] = *position;
            let minor_bounds =
                if minor.is_definite() { minor.lines() } else { [start.1, minor_end] };
            let request =
                AreaRequest { major_span: major.span, minor_span: minor.span, minor_bounds };
            let cursor = if self.is_dense {
                self.dense_cursors.cursor_for(request, start)
            } else {
                &mut sparse_cursor
            };
            let area = self.occupied.find_area(request, *cursor);
            (*position, *cursor) =
                (area.map(GridPosition::definite), (area[MAJOR][0], area[MINOR][1]));
            // The sparse cursor never goes back, so it cannot meet an item of one major track
            // again.
            if self.is_dense || major.span > 1 {
                self.occupied.occupy(area);
            }
        }
    }
}

/// For dense packing, where the last search for each request ended, sorted by request.
///
/// The spec starts every search at the start of the grid. But no cell ever becomes unoccupied, so a
/// search can resume where the same request, or one that is easier to meet, left off.
struct DenseCursors<'a>(&'a mut Vec<(AreaRequest, Cursor)>);

impl<'a> DenseCursors<'a> {
    fn new(dense_cursors: &'a mut Vec<(AreaRequest, Cursor)>) -> Self {
        dense_cursors.clear();
        Self(dense_cursors)
    }

    /// The cursor at which the search for a `request` resumes. A new one begins at the grid's
    /// `start`.
    fn cursor_for(&mut self, request: AreaRequest, start: Cursor) -> &mut Cursor {
        const MAX_REQUESTS_COMPARED: usize = 8;
        let at = self.0.partition_point(|(other, _)| *other < request);
        if self.0.get(at).is_none_or(|(other, _)| *other != request) {
            self.0.insert(at, (request, start));
        }
        let (smaller, own) = self.0.split_at_mut(at);
        let is_easier = |other: &AreaRequest| {
            other.minor_span <= request.minor_span
                && other.minor_bounds[0] <= request.minor_bounds[0]
                && request.minor_bounds[1] <= other.minor_bounds[1]
        };
        let easier =
            smaller.iter().rev().take(MAX_REQUESTS_COMPARED).filter(|(other, _)| is_easier(other));
        own[0].1 = easier.map(|&(_, cursor)| cursor).fold(own[0].1, Cursor::max);
        &mut own[0].1
    }
}
