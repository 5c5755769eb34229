//! Where the lines of a grid are, as it was last arranged.

use core::ops::Range;

use super::tracks::{SetRange, TrackCollection};
use crate::geometry::{Axis, Rect, max};
use crate::layout::boundary::ContentSpace;
use crate::reserved::Reserved;

/// What is kept of a [`TrackSet`](super::tracks::TrackSet).
#[derive(Clone, Copy)]
pub(crate) struct PlacedSet {
    first: i32,
    rank: u32,
    /// `None` if its tracks have collapsed.
    size: Option<f32>,
    start: f64,
}

/// Lines have their numbers in the template, from zero. Positions count from where text starts in the
/// content box.
#[derive(Clone, Default)]
pub(crate) struct GridLines {
    stripes: [Reserved<PlacedSet>; 2],
    spacing: [f64; 2],
    pub(crate) repeats: [u32; 2],
    pub(crate) content_box: Rect,
    pub(crate) is_rtl: bool,
    pub(crate) content_space: Option<ContentSpace>,
    /// Whether they are still true to what the items ask.
    pub(crate) are_current: bool,
}

impl GridLines {
    pub(super) fn try_reserve(&mut self, sets: usize) -> Option<()> {
        self.stripes.iter_mut().try_for_each(|stripes| stripes.try_hold(sets))
    }

    pub(super) fn forget(&mut self) {
        self.stripes.iter_mut().for_each(|stripes| stripes.clear());
        self.are_current = false;
    }

    /// Whether the grid has been arranged.
    pub(crate) fn are_known(&self) -> bool {
        !self.stripes[0].is_empty()
    }

    pub(crate) fn keep(&mut self, axis: Axis, sets: &TrackCollection) {
        self.spacing[axis] = sets.spacing;
        self.stripes[axis].clear();
        self.stripes[axis].extend(sets.list.iter().map(|set| PlacedSet {
            first: set.first,
            rank: set.rank,
            size: (set.count > 0).then_some(set.size),
            start: set.start,
        }));
    }

    /// The first and the last line.
    pub(crate) fn bounds(&self, axis: Axis) -> Range<i32> {
        self.numbers(axis, SetRange { start: 0, end: self.stripes[axis].len() as u32 - 1 })
    }

    /// The lines around some `sets`.
    pub(crate) fn numbers(&self, axis: Axis, sets: SetRange) -> Range<i32> {
        self.stripes[axis][sets.start as usize].first..self.stripes[axis][sets.end as usize].first
    }

    /// Where some `sets` start, and their size.
    #[inline]
    pub(crate) fn span(&self, axis: Axis, sets: SetRange) -> (f64, f32) {
        let [start, end] = [sets.start, sets.end].map(|set| self.stripes[axis][set as usize].start);
        (start, max((end - self.spacing[axis] - start) as f32, 0.0))
    }

    /// Where the track after a line starts, and its size unless it has collapsed or is past the end.
    pub(crate) fn track(&self, axis: Axis, line: i32) -> (f64, Option<f32>) {
        let stripes = &self.stripes[axis];
        let at = stripes.partition_point(|stripe| stripe.first <= line).saturating_sub(1);
        let (last, range) = (stripes[at], &stripes[at - stripes[at].rank as usize..=at]);
        let period = last
            .size
            .map_or(0.0, |size| last.start + f64::from(size) + self.spacing[axis] - range[0].start);
        let index = line.abs_diff(range[0].first) as usize;
        let stripe = range[index % range.len()];
        (stripe.start + (index / range.len()) as f64 * period, stripe.size)
    }

    /// Where something starts that starts at a line. The last line has no gap.
    pub(crate) fn after(&self, axis: Axis, line: i32) -> f64 {
        if line == self.bounds(axis).end {
            self.before(axis, line)
        } else {
            self.track(axis, line).0
        }
    }

    /// Where something ends that ends at a line. The first line has no gap.
    pub(crate) fn before(&self, axis: Axis, line: i32) -> f64 {
        let mut earlier = self.stripes[axis].iter().take_while(|stripe| stripe.first < line);
        let has_gap = earlier.any(|stripe| stripe.size.is_some());
        self.track(axis, line).0 - if has_gap { self.spacing[axis] } else { 0.0 }
    }

    /// The left or the top of something that has a `start` and a `size`, from the grid's corner.
    #[inline]
    pub(crate) fn near_edge(&self, axis: Axis, start: f64, size: f32) -> f64 {
        let origin = f64::from(self.content_box.origin()[axis]);
        if self.is_rtl && axis == Axis::Horizontal {
            origin + f64::from(self.content_box.width) - start - f64::from(size)
        } else {
            origin + start
        }
    }

    /// The left and the right, or the top and the bottom, of what reaches from `start` to `end`.
    pub(crate) fn edges(&self, axis: Axis, start: f64, end: f64) -> Range<f32> {
        let [start, end] = [start, end.max(start)].map(|it| self.near_edge(axis, it, 0.0) as f32);
        start.min(end)..start.max(end)
    }

    /// The same for the tracks between two `lines`.
    pub(crate) fn edges_between(&self, axis: Axis, lines: Range<i32>) -> Range<f32> {
        self.edges(axis, self.after(axis, lines.start), self.before(axis, lines.end))
    }
}
