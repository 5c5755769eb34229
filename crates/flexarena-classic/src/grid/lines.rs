//! Where the tracks of one axis lie, once they have their sizes (10.5).

use std::ops::Range;

use flexarena::{Justify, Safety};

use super::tracks::{SizedTrack, total};
use crate::boxes::Node;
use crate::explain::{Declaration, Offsets, Reason, Step, TrackStep};
use crate::geometry::{Anchor, Axis, Span, limited};

/// Positions count from where text starts.
pub(super) struct Lines {
    pub(super) tracks: Vec<SizedTrack>,
    pub(super) gap: f64,
    /// Where each track starts, and where another would after the last.
    starts: Vec<f64>,
    /// The same without any free space.
    packed_starts: Vec<f64>,
    length: f64,
    /// The gap, with the free space that was spread between the tracks.
    spacing: f64,
}

impl Lines {
    /// Aligns the tracks in a content box of `size`, if that is known.
    pub(super) fn new(
        grid: &Node<'_>,
        axis: Axis,
        tracks: Vec<SizedTrack>,
        gap: f64,
        size: Option<f64>,
    ) -> Self {
        let length = total(&tracks, gap, |track| track.size);
        let free = size.map_or(0.0, |size| size - length);
        let count = tracks.iter().filter(|track| !track.is_collapsed()).count() as f64;
        let (value, safety) = content_alignment(grid, axis);
        let left = grid.start(axis);
        let anchor = match value {
            _ if free < 0.0 && safety == Safety::Safe => Anchor::Start,
            Justify::Center => Anchor::Center,
            Justify::End | Justify::FlexEnd => Anchor::End,
            Justify::Left => left,
            Justify::Right if axis == Axis::X => left.flipped_if(true),
            _ => Anchor::Start,
        };
        let (before, between) = match value {
            Justify::SpaceBetween if free > 0.0 && count > 1.0 => (0.0, free / (count - 1.0)),
            Justify::SpaceAround if free > 0.0 && count > 0.0 => (free / count / 2.0, free / count),
            Justify::SpaceAround if free > 0.0 => (free / 2.0, 0.0),
            Justify::SpaceEvenly if free > 0.0 => (free / (count + 1.0), free / (count + 1.0)),
            _ => (anchor.offset(free), 0.0),
        };
        let starts_with = |before: f64, between: f64| {
            let mut starts = vec![before];
            for track in &tracks {
                let length = if track.is_collapsed() { 0.0 } else { track.size + gap + between };
                starts.push(starts[starts.len() - 1] + length);
            }
            starts
        };
        let (starts, packed_starts) = (starts_with(before, between), starts_with(0.0, 0.0));
        Self { tracks, gap, starts, packed_starts, length, spacing: gap + between }
    }

    /// The length of all the tracks, before any free space is spread.
    pub(super) fn length(&self) -> f64 {
        limited(self.length)
    }

    pub(super) fn span(&self, tracks: &Range<usize>) -> Span {
        Span::between(self.starts[tracks.start], self.starts[tracks.end] - self.spacing)
    }

    /// Where something starts that starts at a line. The last line has no gap.
    pub(super) fn after(&self, line: usize) -> f64 {
        if line == self.tracks.len() { self.before(line) } else { self.starts[line] }
    }

    /// Where something ends that ends at a line. The first line has no gap.
    pub(super) fn before(&self, line: usize) -> f64 {
        let is_first = self.tracks[..line].iter().all(SizedTrack::is_collapsed);
        self.starts[line] - if is_first { 0.0 } else { self.spacing }
    }

    /// What takes an area that starts at a `line` there, in a content box of `size`.
    pub(super) fn offsets(&self, grid: &Node<'_>, axis: Axis, line: usize, size: f64) -> Offsets {
        let mut offsets = Offsets::counting_from_end(grid.starts_at_end(axis));
        let property = axis.pick("justify-content", "align-content");
        let declaration = Declaration::of_content(property, content_alignment(grid, axis).0);
        let packed = self.packed_starts[line];
        offsets.add(packed, Reason::After(line, axis.pick(["column", "columns"], ["row", "rows"])));
        offsets.add(self.starts[line] - packed, Reason::Aligned(declaration, size - self.length));
        offsets
    }

    /// One step for each run of tracks that came out alike.
    pub(super) fn steps(&self, axis: Axis) -> Vec<Step> {
        let mut steps: Vec<TrackStep> = Vec::new();
        for (number, it) in (1..).zip(&self.tracks) {
            let (base, growth) = it.history;
            let step = TrackStep {
                axis,
                numbers: [number; 2],
                track: it.track,
                base,
                size: it.size,
                growth,
            };
            match steps.last_mut() {
                Some(last) if *last == (TrackStep { numbers: last.numbers, ..step }) => {
                    last.numbers[1] = number
                }
                _ => steps.push(step),
            }
        }
        steps.into_iter().map(Step::Tracks).collect()
    }
}

pub(super) fn content_alignment(grid: &Node<'_>, axis: Axis) -> (Justify, Safety) {
    let style = &grid.style;
    axis.pick(
        (style.get_justify_content(), style.get_justify_content_safety()),
        (style.get_align_content(), style.get_align_content_safety()),
    )
}
