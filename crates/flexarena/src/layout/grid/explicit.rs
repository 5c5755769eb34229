//! The tracks that a template makes on one axis, and how often they repeat.

use core::ops::Range;

use crate::definitions::Lengths;
use crate::geometry::{Axis, Limits, max};
use crate::layout::boundary::tolerance;
use crate::style::{GridLine, GridTemplate, Repeat, Track, TrackMax, TrackRun};

/// The *explicit grid* on one axis. Its lines are numbered from zero.
#[derive(Clone, Copy)]
pub(super) struct ExplicitGrid<'a> {
    pub(super) template: &'a GridTemplate,
    pub(super) axis: Axis,
    /// How often the tracks that fill the axis repeat.
    repeats: u32,
    /// The number of tracks that the template lists.
    listed: i32,
}

/// Tracks that take the sizes in a `pattern` in turn.
pub(super) struct Part<'a> {
    pub(super) lines: Range<i32>,
    pub(super) pattern: &'a [Track],
    /// A line at which the pattern begins.
    pub(super) origin: i32,
    /// Whether they collapse where they have no item.
    pub(super) fits: bool,
}

impl<'a> ExplicitGrid<'a> {
    pub(super) fn new(template: &'a GridTemplate, axis: Axis, repeats: u32) -> Self {
        let explicit = Self { template, axis, repeats, listed: 0 };
        Self { listed: explicit.runs().last().map_or(0, |(_, lines)| lines.end), ..explicit }
    }

    /// The number of tracks, which areas can add to.
    pub(super) fn count(&self) -> i32 {
        let areas = self.template.get_areas();
        self.listed.max([areas.column_count(), areas.row_count()][self.axis] as i32)
    }

    /// Each run of the template, with the lines around all its repetitions.
    pub(super) fn runs(self) -> impl Iterator<Item = (TrackRun<'a>, Range<i32>)> {
        self.template.explicit[self.axis].runs().scan(0, move |end: &mut u32, run| {
            let times = if let Repeat::Count(times) = run.repeat() { times } else { self.repeats };
            let (start, len) = (*end, run.tracks().len() as u32);
            *end += len * times.min((GridLine::LIMIT - start) / len.max(1));
            Some((run, start as i32..*end as i32))
        })
    }

    /// All the tracks between two lines, with the implicit ones.
    pub(super) fn parts(self, [first, last]: [i32; 2]) -> impl Iterator<Item = Part<'a>> {
        let pattern = self.template.implicit(self.axis);
        let implicit = |lines, origin| Part { lines, pattern, origin, fits: false };
        let listed = self.runs().map(|(run, lines)| Part {
            pattern: run.tracks(),
            origin: lines.start,
            fits: run.repeat() == Repeat::AutoFit,
            lines,
        });
        let before = core::iter::once(implicit(first..last.min(0), 0));
        before.chain(listed).chain([implicit(self.listed..last, self.listed)])
    }
}

/// How often the tracks that fill an axis repeat: as often as fits the maximum of the `limits`, or else
/// as seldom as reaches the minimum.
pub(super) fn times_to_fill<'a>(
    runs: impl Iterator<Item = TrackRun<'a>>,
    lengths: Lengths<'_>,
    gap: f32,
    limits: Limits,
) -> u32 {
    let base = if limits.max.is_finite() { limits.max } else { limits.min };
    let breadth = |track: &Track| {
        let pixels = |length| lengths.size(length, Some(base)).unwrap_or(0.0);
        let most = if let TrackMax::Length(most) = track.max { pixels(most) } else { 0.0 };
        max(pixels(track.min), most)
    };
    let (mut room, mut each) = (f64::from(base) + f64::from(gap), 0.0);
    for run in runs {
        let length = |least: f32| -> f64 {
            run.tracks().iter().map(|it| f64::from(max(breadth(it), least)) + f64::from(gap)).sum()
        };
        match run.repeat() {
            Repeat::Count(times) => room -= f64::from(times) * length(0.0),
            // Less than a pixel counts as one, so that there is an end to them.
            _ => each = length(1.0),
        }
    }
    // Chromium counts in 64ths, so to reach a minimum it overlooks less than that much of a repetition.
    let reach = if limits.max.is_finite() { 0.0 } else { 63.0 / 64.0 };
    let times = ((room + f64::from(tolerance(base))) / each + reach) as u32;
    times.clamp(1, GridLine::LIMIT)
}
