//! Finding a place for each item that names none.

use alloc::vec::Vec;

use super::explicit::ExplicitGrid;
use super::line_placement::LinePlacement;
use super::occupied::{BANDS, LANES, OccupiedAreas};
use super::sort::sort;
use super::table::{Area, Cell, GridItem, Scratch, Shape};
use crate::definitions::Definitions;
use crate::style::GridAutoFlow;

/// Stands for the start of an item that has no place yet. Its end is then its span.
const OPEN: i32 = i32::MIN;

/// Leaves the area of each item in the `scratch`, and returns that of the whole *implicit grid*.
pub(super) fn place(
    items: &[GridItem],
    explicit: &[ExplicitGrid<'_>; 2],
    flow: GridAutoFlow,
    definitions: &Definitions,
    Scratch { areas, obstacles, trails, pairs }: &mut Scratch,
) -> Area {
    let by_rows = matches!(flow, GridAutoFlow::Row | GridAutoFlow::RowDense);
    let turned = |[columns, rows]: Area| if by_rows { [rows, columns] } else { [columns, rows] };
    // Counting named lines is slow, and neighbours often name the same.
    let mut last = [None; 2];
    let mut request = |item: &GridItem, axis: usize| {
        let lines = item.lines[axis];
        let known = last[axis].filter(|&(it, _)| it == lines).map(|(_, found)| found);
        let found = known.unwrap_or_else(|| match explicit[axis].request(lines, definitions) {
            LinePlacement::Between(lines) => lines,
            LinePlacement::Spanning(span) => [OPEN, span],
        });
        last[axis] = Some((lines, found));
        found
    };
    areas.clear();
    areas.extend(items.iter().map(|item| turned([request(item, 0), request(item, 1)])));

    let of_template = turned(explicit.each_ref().map(|it| [0, it.count()]));
    let is_dense = matches!(flow, GridAutoFlow::RowDense | GridAutoFlow::ColumnDense);
    let mut placer =
        Placer { board: OccupiedAreas::new(obstacles), trails: Trails::new(trails), is_dense };
    let bounds = placer.place_all(areas, of_template, pairs);
    areas.iter_mut().for_each(|area| *area = turned(*area));
    turned(bounds)
}

struct Placer<'a> {
    board: OccupiedAreas<'a>,
    trails: Trails<'a>,
    is_dense: bool,
}

impl Placer<'_> {
    fn place_all(&mut self, areas: &mut [Area], template: Area, cursors: &mut Vec<Cell>) -> Area {
        let first = |axis: usize| {
            areas.iter().map(|area| area[axis][0]).filter(|&it| it != OPEN).fold(0, i32::min)
        };
        let corner @ (first_band, first_lane) = (first(BANDS), first(LANES));
        if areas.iter().any(|area| area[BANDS][0] == OPEN || area[LANES][0] == OPEN) {
            let stated =
                areas.iter().filter(|area| area[BANDS][0] != OPEN && area[LANES][0] != OPEN);
            stated.for_each(|&area| self.board.take(area));
            self.place_within_bands(areas, first_lane, cursors);
            let end =
                |area: &Area| area[LANES][1] + if area[LANES][0] == OPEN { first_lane } else { 0 };
            self.place_freely(
                areas,
                corner,
                areas.iter().map(end).fold(template[LANES][1], i32::max),
            );
        }
        // Where the template has no tracks, the grid ends with its last item.
        let last = |axis: usize| {
            let of_template = Some(template[axis][1]).filter(|&count| count > 0);
            areas.iter().map(|area| area[axis][1]).chain(of_template).max().unwrap_or(0)
        };
        [[first_band, last(BANDS)], [first_lane, last(LANES)]]
    }

    /// Places the items that name their bands but no lane. Each band has a cursor of its own.
    fn place_within_bands(&mut self, areas: &mut [Area], first_lane: i32, cursors: &mut Vec<Cell>) {
        let lacks_lane = |area: &Area| area[BANDS][0] != OPEN && area[LANES][0] == OPEN;
        cursors.clear();
        cursors
            .extend(areas.iter().filter(|it| lacks_lane(it)).map(|it| (it[BANDS][0], first_lane)));
        sort(cursors);
        for area in areas.iter_mut().filter(|it| lacks_lane(it)) {
            let [bands @ [band, _], [_, lanes]] = *area;
            let at = cursors.partition_point(|&(other, _)| other < band);
            let lane = &mut cursors[at].1;
            area[LANES] = self.board.free_lanes(bands, *lane, lanes);
            self.board.take(*area);
            *lane = if self.is_dense {
                self.board.free_lanes([band, band + 1], *lane, 1)[0]
            } else {
                area[LANES][1]
            };
        }
    }

    /// Places the rest, in the lanes up to the `last`.
    fn place_freely(&mut self, areas: &mut [Area], corner: Cell, last: i32) {
        let mut only_cursor = corner;
        for area in areas.iter_mut().filter(|area| area[BANDS][0] == OPEN) {
            let bands = area[BANDS][1];
            let shape = match area[LANES] {
                [OPEN, lanes] => Shape { bands, lanes, within: [corner.1, last] },
                within @ [start, end] => Shape { bands, lanes: end - start, within },
            };
            let cursor =
                if self.is_dense { self.trails.of(shape, corner) } else { &mut only_cursor };
            *area = self.board.free_area(shape, *cursor);
            *cursor = (area[BANDS][0], area[LANES][1]);
            // A cursor that never turns back has left a single band behind.
            if self.is_dense || bands > 1 {
                self.board.take(*area);
            }
        }
    }
}

/// How far the search for each shape has got, the smallest first. Cells are never given back, so it can
/// go on from there, and so can that for a shape that is harder to place.
struct Trails<'a>(&'a mut Vec<(Shape, Cell)>);

impl<'a> Trails<'a> {
    fn new(trails: &'a mut Vec<(Shape, Cell)>) -> Self {
        trails.clear();
        Self(trails)
    }

    /// The cell where the search for a `shape` goes on, which is not before `corner`.
    #[inline]
    fn of(&mut self, shape: Shape, corner: Cell) -> &mut Cell {
        const WORTH_A_LOOK: usize = 8;
        let at = self.0.partition_point(|(other, _)| *other < shape);
        if self.0.get(at).is_none_or(|(other, _)| *other != shape) {
            self.0.insert(at, (shape, corner));
        }
        let (smaller, own) = self.0.split_at_mut(at);
        let is_easier = |other: &Shape| {
            other.lanes <= shape.lanes
                && other.within[0] <= shape.within[0]
                && shape.within[1] <= other.within[1]
        };
        let easier = smaller.iter().rev().take(WORTH_A_LOOK).filter(|(other, _)| is_easier(other));
        own[0].1 = easier.map(|&(_, cell)| cell).fold(own[0].1, Cell::max);
        &mut own[0].1
    }
}
