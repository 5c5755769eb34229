//! Reading where the tracks of a grid are.

use core::fmt;
use core::ops::Range;

use super::view::View;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Maybe, Point, Rect};
use crate::layout::boundary::ContainingBlock;
use crate::layout::grid::absolute_area;
use crate::layout::grid::table::{GridLines, GridRecord};
use crate::rules::Rules;
use crate::storage::{Slot, Traits};
use crate::style::{GridArea, Style};

/// The columns and rows of a grid from the last layout. See [`Tree::grid`](crate::Tree::grid).
///
/// Tracks are counted from zero, from where text starts, and include those that were added for items.
/// Positions are unrounded, and from the corner of the grid's border box like those of its children.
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

    /// The column and the row at which the template starts, and so [`line(1)`](crate::line). They are
    /// zero unless an item has added tracks before it.
    pub fn template_start(self) -> (u32, u32) {
        let [column, row] =
            [Horizontal, Vertical].map(|axis| self.0.bounds(axis).start.unsigned_abs());
        (column, row)
    }

    /// The rectangle of an area, unless that has no cell or is not all in the grid.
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
    pub(super) fn extent_of_tracks(self, slot: Slot) -> Option<Rect> {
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
            let (first, lines) =
                (record.lines.bounds(axis).start, record.lines.numbers(axis, item.placed[axis]));
            lines.start.abs_diff(first)..lines.end.abs_diff(first)
        });
        Some(GridArea::new(columns, rows))
    }

    /// The size of an item's area, if its container is a grid. That may be in the middle of its layout.
    pub(super) fn grid_area_size(self, item: Slot, container: Slot) -> Option<[Maybe; 2]> {
        let record = &self.tables.grids[self.tables.grids.key(container)?];
        let index =
            record.index_of(item, self.nodes[item].info).filter(|_| record.lines.are_known());
        let placed = index.map(|index| record.items[index].placed);
        Some(
            [Horizontal, Vertical]
                .map(|axis| placed.map(|it| record.lines.span(axis, it[axis]).1).into()),
        )
    }

    /// The part of a containing `block` that an `absolute` box names by its grid lines.
    #[cold]
    pub(crate) fn grid_area_of_absolute(self, block: &ContainingBlock, absolute: &Style) -> Rect {
        let Some(key) = self.tables.grids.key(block.node.slot) else { return block.padding_box };
        let edges = self.nodes[block.node.slot].border_and_scrollbars(self.styles);
        let own =
            Rect::from_origin_size(Point::new(edges.left, edges.top), block.padding_box.size());
        let (style, lines) = (&self.styles[block.node.style].style, &self.tables.grids[key].lines);
        absolute_area(self.styles, style, lines, own, absolute)
            .translate(block.padding_box.origin() - own.origin())
    }
}
