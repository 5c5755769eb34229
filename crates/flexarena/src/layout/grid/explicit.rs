//! The explicit grid on one axis, and the implicit tracks around it.
//!
//! <https://www.w3.org/TR/css-grid-1/#explicit-grids>

use core::ops::Range;

use crate::definitions::Lengths;
use crate::geometry::{Axis, Limits, max};
use crate::layout::boundary::tolerance;
use crate::style::{GridLine, GridTemplate, Repeat, Track, TrackMax, TrackRun};

/// The explicit grid on one axis. Its lines are numbered from zero, so implicit lines before it are
/// negative.
#[derive(Clone, Copy)]
pub(super) struct ExplicitGrid<'a> {
    pub(super) template: &'a GridTemplate,
    pub(super) axis: Axis,
    /// The number of `auto-fill` or `auto-fit` repetitions.
    auto_repetitions: u32,
    /// The number of tracks that `grid-template-rows` or `grid-template-columns` sizes.
    sized_track_count: i32,
}

/// Consecutive tracks whose sizes repeat one `pattern`: a run of the track list, or implicit
/// tracks.
pub(super) struct Segment<'a> {
    pub(super) lines: Range<i32>,
    pub(super) pattern: &'a [Track],
    /// A line at which the pattern begins.
    pub(super) pattern_start: i32,
    /// Whether its empty tracks collapse.
    pub(super) is_auto_fit: bool,
}

impl<'a> ExplicitGrid<'a> {
    pub(super) fn new(template: &'a GridTemplate, axis: Axis, auto_repetitions: u32) -> Self {
        let explicit = Self { template, axis, auto_repetitions, sized_track_count: 0 };
        Self {
            sized_track_count: explicit.runs().last().map_or(0, |(_, lines)| lines.end),
            ..explicit
        }
    }

    /// The number of explicit tracks. `grid-template-areas` may add to those in the track list.
    pub(super) fn track_count(&self) -> i32 {
        let areas = self.template.get_areas();
        self.sized_track_count.max([areas.column_count(), areas.row_count()][self.axis] as i32)
    }

    pub(super) fn has_auto_fit(&self) -> bool {
        self.auto_repetitions > 0 && self.runs().any(|(run, _)| run.repeat() == Repeat::AutoFit)
    }

    /// Each run of the track list, with the lines around all its repetitions.
    pub(super) fn runs(self) -> impl Iterator<Item = (TrackRun<'a>, Range<i32>)> {
        self.template.explicit[self.axis].runs().scan(0, move |end: &mut u32, run| {
            let times =
                if let Repeat::Count(times) = run.repeat() { times } else { self.auto_repetitions };
            let (start, len) = (*end, run.tracks().len() as u32);
            *end += len * times.min((GridLine::LIMIT - start) / len.max(1));
            Some((run, start as i32..*end as i32))
        })
    }

    /// All the tracks of an implicit grid that goes from line `first` to line `last`.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#implicit-grids>
    pub(super) fn segments(self, [first, last]: [i32; 2]) -> impl Iterator<Item = Segment<'a>> {
        let pattern = self.template.implicit(self.axis);
        let implicit =
            |lines, pattern_start| Segment { lines, pattern, pattern_start, is_auto_fit: false };
        let explicit = self.runs().map(|(run, lines)| Segment {
            pattern: run.tracks(),
            pattern_start: lines.start,
            is_auto_fit: run.repeat() == Repeat::AutoFit,
            lines,
        });
        let before = core::iter::once(implicit(first..last.min(0), 0));
        before
            .chain(explicit)
            .chain([implicit(self.sized_track_count..last, self.sized_track_count)])
    }
}

/// The number of `auto-fill` or `auto-fit` repetitions: the most that fit in the maximum of the
/// `limits`, or without one the fewest that reach the minimum.
///
/// <https://www.w3.org/TR/css-grid-1/#auto-repeat>
pub(super) fn auto_repetitions_within<'a>(
    runs: impl Iterator<Item = TrackRun<'a>>,
    lengths: Lengths<'_>,
    gap: f32,
    limits: Limits,
) -> u32 {
    let basis = if limits.max.is_finite() { limits.max } else { limits.min };
    let breadth = |track: &Track| {
        let pixels = |length| lengths.size(length, Some(basis)).unwrap_or(0.0);
        let maximum = if let TrackMax::Length(maximum) = track.max { pixels(maximum) } else { 0.0 };
        max(pixels(track.min), maximum)
    };
    let (mut free_space, mut repetition_size) = (f64::from(basis) + f64::from(gap), 0.0);
    for run in runs {
        let length = |floor: f32| -> f64 {
            run.tracks().iter().map(|it| f64::from(max(breadth(it), floor)) + f64::from(gap)).sum()
        };
        match run.repeat() {
            Repeat::Count(times) => free_space -= f64::from(times) * length(0.0),
            // A track counts as at least 1px, which keeps the number finite.
            _ => repetition_size = length(1.0),
        }
    }
    // A minimum rounds the number up. Chromium divides in 64ths, so it ignores less than 1/64 of a
    // repetition.
    let round_up = if limits.max.is_finite() { 0.0 } else { 63.0 / 64.0 };
    let times = ((free_space + f64::from(tolerance(basis))) / repetition_size + round_up) as u32;
    times.clamp(1, GridLine::LIMIT)
}
