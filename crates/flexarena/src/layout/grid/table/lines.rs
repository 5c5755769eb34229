//! Where the lines of a grid are, as of its last layout.

use core::ops::Range;

use super::tracks::{SetSpan, TrackCollection};
use crate::geometry::{Axis, Rect, max};
use crate::layout::boundary::ContentSpace;
use crate::reserved::Reserved;

/// What is kept of a [`TrackSet`](super::tracks::TrackSet).
#[derive(Clone, Copy)]
pub(crate) struct FinalSet {
    first_line: i32,
    index_in_range: u32,
    /// `None` if its tracks have collapsed.
    size: Option<f32>,
    offset: f64,
}

/// Lines are numbered from zero at the start of the explicit grid. An *offset* is measured from the
/// inline-start or block-start edge of the content box.
#[derive(Clone, Default)]
pub(crate) struct GridLines {
    sets: [Reserved<FinalSet>; 2],
    gutter: [f64; 2],
    pub(crate) auto_repetitions: [u32; 2],
    pub(crate) content_box: Rect,
    pub(crate) is_rtl: bool,
    pub(crate) content_space: Option<ContentSpace>,
    /// Whether no edit since may have changed the track sizes.
    pub(crate) are_current: bool,
}

impl GridLines {
    pub(super) fn try_reserve(&mut self, count: usize) -> Option<()> {
        self.sets.iter_mut().try_for_each(|sets| sets.try_hold(count))
    }

    pub(super) fn shrink_to(&mut self, count: usize) {
        self.sets.iter_mut().for_each(|sets| sets.shrink_to(count));
    }

    pub(super) fn forget(&mut self) {
        self.sets.iter_mut().for_each(|sets| sets.clear());
        self.are_current = false;
    }

    /// Whether the grid has been laid out.
    pub(crate) fn are_known(&self) -> bool {
        !self.sets[0].is_empty()
    }

    /// Keeps the sets of an axis, from the `first` on.
    pub(crate) fn keep(&mut self, axis: Axis, tracks: &TrackCollection, first: usize) {
        self.gutter[axis] = tracks.gutter;
        self.sets[axis].truncate(first);
        self.sets[axis].extend(tracks.sets.iter().skip(first).map(|set| FinalSet {
            first_line: set.first_line,
            index_in_range: set.index_in_range,
            size: (set.track_count > 0).then_some(set.base_size),
            offset: set.offset,
        }));
    }

    /// Whether some `sets` of an axis have the sizes that were kept.
    pub(crate) fn has_sizes_of(
        &self,
        axis: Axis,
        tracks: &TrackCollection,
        sets: Range<usize>,
    ) -> bool {
        sets.into_iter().all(|at| self.sets[axis][at].size == Some(tracks.sets[at].base_size))
    }

    /// The first and the last line of the implicit grid.
    pub(crate) fn bounds(&self, axis: Axis) -> Range<i32> {
        self.lines_around(axis, SetSpan { start: 0, end: self.sets[axis].len() as u32 - 1 })
    }

    /// The lines around a `span`.
    pub(crate) fn lines_around(&self, axis: Axis, span: SetSpan) -> Range<i32> {
        self.sets[axis][span.start as usize].first_line
            ..self.sets[axis][span.end as usize].first_line
    }

    /// The offset and the size of a grid area with this `span`.
    pub(crate) fn offset_and_size(&self, axis: Axis, span: SetSpan) -> (f64, f32) {
        let [start, end] = [span.start, span.end].map(|set| self.sets[axis][set as usize].offset);
        (start, max((end - self.gutter[axis] - start) as f32, 0.0))
    }

    /// The offset of the track after a `line`, and its size unless it has collapsed or is past the
    /// end.
    pub(crate) fn track(&self, axis: Axis, line: i32) -> (f64, Option<f32>) {
        let sets = &self.sets[axis];
        let at = sets.partition_point(|set| set.first_line <= line).saturating_sub(1);
        let (last, range) = (sets[at], &sets[at - sets[at].index_in_range as usize..=at]);
        let period = last.size.map_or(0.0, |size| {
            last.offset + f64::from(size) + self.gutter[axis] - range[0].offset
        });
        let index = line.abs_diff(range[0].first_line) as usize;
        let set = range[index % range.len()];
        (set.offset + (index / range.len()) as f64 * period, set.size)
    }

    /// The offset of an area that starts at a `line`, past its gutter. The last line has none.
    pub(crate) fn start_offset_at(&self, axis: Axis, line: i32) -> f64 {
        if line == self.bounds(axis).end {
            self.end_offset_at(axis, line)
        } else {
            self.track(axis, line).0
        }
    }

    /// The offset at which an area ends at a `line`, before its gutter. The first line has none.
    pub(crate) fn end_offset_at(&self, axis: Axis, line: i32) -> f64 {
        let mut earlier = self.sets[axis].iter().take_while(|set| set.first_line < line);
        let has_gutter = earlier.any(|set| set.size.is_some());
        self.track(axis, line).0 - if has_gutter { self.gutter[axis] } else { 0.0 }
    }

    /// The left or top edge, relative to the grid's border box, of an area with an `offset` and a
    /// `size`.
    pub(crate) fn physical_offset(&self, axis: Axis, offset: f64, size: f32) -> f64 {
        let origin = f64::from(self.content_box.origin()[axis]);
        if self.is_rtl && axis == Axis::Horizontal {
            origin + f64::from(self.content_box.width) - offset - f64::from(size)
        } else {
            origin + offset
        }
    }

    /// The left and right, or the top and bottom, of the area between two offsets.
    pub(crate) fn edges(&self, axis: Axis, start: f64, end: f64) -> Range<f32> {
        let [start, end] =
            [start, end.max(start)].map(|it| self.physical_offset(axis, it, 0.0) as f32);
        start.min(end)..start.max(end)
    }

    /// The same for the tracks between two `lines`.
    pub(crate) fn edges_between(&self, axis: Axis, lines: Range<i32>) -> Range<f32> {
        self.edges(
            axis,
            self.start_offset_at(axis, lines.start),
            self.end_offset_at(axis, lines.end),
        )
    }
}
