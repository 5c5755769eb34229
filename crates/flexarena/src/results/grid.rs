//! Reading where the tracks of a grid are.

use core::fmt;
use core::ops::Range;

use super::view::View;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Maybe, Point, Rect};
use crate::layout::boundary::ContainingBlock;
use crate::layout::grid::absolute_area;
use crate::layout::grid::table::{GridLines, GridRecord};
use crate::node_id::Slot;
use crate::rules::Rules;
use crate::storage::Traits;
use crate::style::{GridArea, Style};

/// The columns and rows of a grid from the last layout. See [`Tree::grid`](crate::Tree::grid).
///
/// Tracks are counted from zero, from the inline-start or block-start side, and include the implicit
/// ones. Positions are unrounded, and relative to the grid's border box like those of its children.
#[derive(Clone, Copy)]
pub struct GridLayout<'a>(&'a GridLines);

impl<'a> GridLayout<'a> {
    /// The left and the right edge of each column. One that has collapsed has no width.
    pub fn columns(
        self,
    ) -> impl ExactSizeIterator<Item = Range<f32>> + DoubleEndedIterator + Clone + use<'a> {
        self.tracks(Horizontal)
    }

    /// The top and the bottom edge of each row.
    pub fn rows(
        self,
    ) -> impl ExactSizeIterator<Item = Range<f32>> + DoubleEndedIterator + Clone + use<'a> {
        self.tracks(Vertical)
    }

    /// The column and the row at which the explicit grid starts, and so [`line(1)`](crate::line).
    /// They are zero unless an item has added implicit tracks before it.
    pub fn template_start(self) -> (u32, u32) {
        let [column, row] =
            [Horizontal, Vertical].map(|axis| self.0.bounds(axis).start.unsigned_abs());
        (column, row)
    }

    /// The rectangle of an area, unless the area is empty or not wholly in the grid.
    pub fn rect(self, area: &GridArea) -> Option<Rect> {
        let edges = |axis: Axis, tracks: &Range<u32>| {
            let bounds = self.0.bounds(axis);
            let is_inside = !tracks.is_empty() && tracks.end as usize <= bounds.len();
            let line = |track: u32| bounds.start + track as i32;
            is_inside.then(|| self.0.edges_between(axis, line(tracks.start)..line(tracks.end)))
        };
        let (x, y) = (edges(Horizontal, &area.columns)?, edges(Vertical, &area.rows)?);
        Some(Rect::new(x.start, y.start, x.end - x.start, y.end - y.start))
    }

    /// The cell at a point, unless that is in a gap or outside the tracks.
    pub fn cell_at(self, point: impl Into<Point>) -> Option<GridArea> {
        let point = point.into();
        let [column, row] = [Horizontal, Vertical].map(|axis| self.track_at(axis, point[axis]));
        Some(GridArea::new(column?..column? + 1, row?..row? + 1))
    }

    fn tracks(
        self,
        axis: Axis,
    ) -> impl ExactSizeIterator<Item = Range<f32>> + DoubleEndedIterator + Clone + use<'a> {
        self.0.bounds(axis).map(move |line| self.edges(axis, line))
    }

    fn edges(self, axis: Axis, line: i32) -> Range<f32> {
        let (start, size) = self.0.track(axis, line);
        self.0.edges(axis, start, start + f64::from(size.unwrap_or(0.0)))
    }

    fn track_at(self, axis: Axis, position: f32) -> Option<u32> {
        let (bounds, is_reversed) = (self.0.bounds(axis), self.0.is_rtl && axis == Horizontal);
        let mut lines = bounds.clone();
        while !lines.is_empty() {
            let middle = lines.start + lines.len() as i32 / 2;
            match self.edges(axis, middle) {
                edges if edges.contains(&position) => return Some(middle.abs_diff(bounds.start)),
                edges if (position < edges.start) != is_reversed => lines.end = middle,
                _ => lines.start = middle + 1,
            }
        }
        None
    }
}

impl fmt::Debug for GridLayout<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GridLayout")
            .field("columns", &self.columns().len())
            .field("rows", &self.rows().len())
            .finish_non_exhaustive()
    }
}

impl<'a> View<'a> {
    /// The record of a node that has been laid out as a grid.
    fn grid_record(self, slot: Slot) -> Option<&'a GridRecord> {
        let (record, node) = (&self.tables.grids[self.tables.grids.key(slot)?], &self.nodes[slot]);
        let is_grid = self.rules == Rules::Css && !node.is_unrendered() && !node.is_text();
        (is_grid && record.lines.are_known()).then_some(record)
    }

    pub(crate) fn grid_layout(self, slot: Slot) -> Option<GridLayout<'a>> {
        self.grid_record(slot).map(|record| GridLayout(&record.lines))
    }

    /// The rectangle around all the tracks of a grid.
    pub(super) fn implicit_grid_rect(self, slot: Slot) -> Option<Rect> {
        let lines = &self.grid_record(slot)?.lines;
        let [x, y] =
            [Horizontal, Vertical].map(|axis| lines.edges_between(axis, lines.bounds(axis)));
        Some(Rect::new(x.start, y.start, x.end - x.start, y.end - y.start))
    }

    pub(crate) fn grid_area(self, slot: Slot) -> Option<GridArea> {
        let node = Some(&self.nodes[slot])
            .filter(|node| node.is(Traits::IN_FLOW) && !node.is_unrendered())?;
        let record = self.grid_record(self.nodes.parent_box(node)?)?;
        let item = &record.items[record.index_of(slot, node.info)?];
        let [columns, rows] = [Horizontal, Vertical].map(|axis| {
            let (first, lines) = (
                record.lines.bounds(axis).start,
                record.lines.lines_around(axis, item.final_sets[axis]),
            );
            lines.start.abs_diff(first)..lines.end.abs_diff(first)
        });
        Some(GridArea::new(columns, rows))
    }

    /// The size of an item's grid area, if its container is a grid. The grid's layout may still be
    /// in progress.
    pub(super) fn grid_area_size(self, item: Slot, container: Slot) -> Option<[Maybe; 2]> {
        let record = &self.tables.grids[self.tables.grids.key(container)?];
        let index =
            record.index_of(item, self.nodes[item].info).filter(|_| record.lines.are_known());
        let final_sets = index.map(|index| record.items[index].final_sets);
        Some(
            [Horizontal, Vertical].map(|axis| {
                final_sets.map(|it| record.lines.offset_and_size(axis, it[axis]).1).into()
            }),
        )
    }

    /// The grid area that an `absolute` box's placement properties select in its containing
    /// `block`.
    #[cold]
    pub(crate) fn grid_area_of_absolute(self, block: &ContainingBlock, absolute: &Style) -> Rect {
        let Some(key) = self.tables.grids.key(block.node.slot) else { return block.padding_box };
        let edges = self.nodes[block.node.slot].border_and_scrollbars(self.styles);
        let padding_box =
            Rect::from_origin_size(Point::new(edges.left, edges.top), block.padding_box.size());
        let (style, lines) = (&self.styles[block.node.style].style, &self.tables.grids[key].lines);
        absolute_area(self.styles, style, lines, padding_box, absolute)
            .translate(block.padding_box.origin() - padding_box.origin())
    }
}
