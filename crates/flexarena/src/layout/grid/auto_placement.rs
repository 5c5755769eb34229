//! The grid item placement algorithm, which gives each item its grid area.
//!
//! It is written once for both values of `grid-auto-flow`, in a [major](MAJOR) and a [minor](MINOR)
//! axis.
//!
//! <https://www.w3.org/TR/css-grid-1/#auto-placement-algo>

use alloc::vec::Vec;

use super::explicit::ExplicitGrid;
use super::line_placement::LinePlacement;
use super::occupied::{MAJOR, MINOR, OccupiedAreas};
use super::sort::sort;
use super::table::{Area, AreaRequest, Cursor, GridItem, Scratch};
use crate::definitions::Definitions;
use crate::style::GridAutoFlow;

/// The start line of an automatic grid position. Until that is resolved, the span takes the place
/// of the end line.
const AUTO: i32 = i32::MIN;

/// Leaves each item's grid area in the scratch buffers, and returns the bounds of the implicit
/// grid.
pub(super) fn place_items(
    items: &[GridItem],
    explicit: &[ExplicitGrid<'_>; 2],
    flow: GridAutoFlow,
    definitions: &Definitions,
    Scratch { areas, occupied, dense_cursors, pairs }: &mut Scratch,
) -> Area {
    let is_row_flow = matches!(flow, GridAutoFlow::Row | GridAutoFlow::RowDense);
    let swap_axes =
        |[columns, rows]: Area| if is_row_flow { [rows, columns] } else { [columns, rows] };
    // Counting named lines is slow, and consecutive items often name the same ones.
    let mut previous = [None; 2];
    let mut resolve = |item: &GridItem, axis: usize| {
        let lines = item.lines[axis];
        let cached = previous[axis].filter(|&(it, _)| it == lines).map(|(_, resolved)| resolved);
        let resolved =
            cached.unwrap_or_else(|| match explicit[axis].resolve_placement(lines, definitions) {
                LinePlacement::Definite(lines) => lines,
                LinePlacement::Auto(span) => [AUTO, span],
            });
        previous[axis] = Some((lines, resolved));
        resolved
    };
    areas.clear();
    areas.extend(items.iter().map(|item| swap_axes([resolve(item, 0), resolve(item, 1)])));

    let explicit_grid = swap_axes(explicit.each_ref().map(|it| [0, it.track_count()]));
    let is_dense = matches!(flow, GridAutoFlow::RowDense | GridAutoFlow::ColumnDense);
    let mut placer = AutoPlacer {
        occupied: OccupiedAreas::new(occupied),
        dense_cursors: DenseCursors::new(dense_cursors),
        is_dense,
    };
    let implicit_grid = placer.place_all(areas, explicit_grid, pairs);
    areas.iter_mut().for_each(|area| *area = swap_axes(*area));
    swap_axes(implicit_grid)
}

struct AutoPlacer<'a> {
    occupied: OccupiedAreas<'a>,
    dense_cursors: DenseCursors<'a>,
    is_dense: bool,
}

impl AutoPlacer<'_> {
    /// Resolves the automatic positions in `areas`, and returns the bounds of the implicit grid.
    fn place_all(
        &mut self,
        areas: &mut [Area],
        explicit_grid: Area,
        cursors: &mut Vec<Cursor>,
    ) -> Area {
        let start_line = |axis: usize| {
            areas.iter().map(|area| area[axis][0]).filter(|&it| it != AUTO).fold(0, i32::min)
        };
        let start @ (major_start, minor_start) = (start_line(MAJOR), start_line(MINOR));
        if areas.iter().any(|area| area[MAJOR][0] == AUTO || area[MINOR][0] == AUTO) {
            // 1. The items that are definite on both axes.
            let definite =
                areas.iter().filter(|area| area[MAJOR][0] != AUTO && area[MINOR][0] != AUTO);
            definite.for_each(|&area| self.occupied.occupy(area));
            // 2. The items that are locked to a major track.
            self.place_locked_items(areas, minor_start, cursors);
            // 3. The minor tracks of the implicit grid, and 4. the remaining items.
            let minor_end =
                |area: &Area| area[MINOR][1] + if area[MINOR][0] == AUTO { minor_start } else { 0 };
            self.place_remaining_items(
                areas,
                start,
                areas.iter().map(minor_end).fold(explicit_grid[MINOR][1], i32::max),
            );
        }
        // Without explicit tracks, the grid ends with its last item, even before line zero.
        let end_line = |axis: usize| {
            let explicit_end = Some(explicit_grid[axis][1]).filter(|&count| count > 0);
            areas.iter().map(|area| area[axis][1]).chain(explicit_end).max().unwrap_or(0)
        };
        [[major_start, end_line(MAJOR)], [minor_start, end_line(MINOR)]]
    }

    /// Places the items that are definite on the major axis only. Each major line has its own
    /// cursor.
    fn place_locked_items(
        &mut self,
        areas: &mut [Area],
        minor_start: i32,
        cursors: &mut Vec<Cursor>,
    ) {
        let is_locked = |area: &Area| area[MAJOR][0] != AUTO && area[MINOR][0] == AUTO;
        cursors.clear();
        cursors
            .extend(areas.iter().filter(|it| is_locked(it)).map(|it| (it[MAJOR][0], minor_start)));
        sort(cursors);
        for area in areas.iter_mut().filter(|it| is_locked(it)) {
            let [major_lines @ [major, _], [_, minor_span]] = *area;
            let at = cursors.partition_point(|&(other, _)| other < major);
            let minor = &mut cursors[at].1;
            area[MINOR] = self.occupied.find_minor_lines(major_lines, *minor, minor_span);
            self.occupied.occupy(*area);
            *minor = if self.is_dense {
                self.occupied.find_minor_lines([major, major + 1], *minor, 1)[0]
            } else {
                area[MINOR][1]
            };
        }
    }

    /// Places the items that are automatic on the major axis, between the grid's `start` and
    /// `minor_end`.
    fn place_remaining_items(&mut self, areas: &mut [Area], start: Cursor, minor_end: i32) {
        let mut sparse_cursor = start;
        for area in areas.iter_mut().filter(|area| area[MAJOR][0] == AUTO) {
            let major_span = area[MAJOR][1];
            let request = match area[MINOR] {
                [AUTO, minor_span] => {
                    AreaRequest { major_span, minor_span, minor_bounds: [start.1, minor_end] }
                }
                minor_bounds @ [from, to] => {
                    AreaRequest { major_span, minor_span: to - from, minor_bounds }
                }
            };
            let cursor = if self.is_dense {
                self.dense_cursors.cursor_for(request, start)
            } else {
                &mut sparse_cursor
            };
            *area = self.occupied.find_area(request, *cursor);
            *cursor = (area[MAJOR][0], area[MINOR][1]);
            // The sparse cursor never goes back, so it cannot meet an item of one major track
            // again.
            if self.is_dense || major_span > 1 {
                self.occupied.occupy(*area);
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
    #[inline]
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
