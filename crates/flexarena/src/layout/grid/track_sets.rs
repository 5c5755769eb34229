//! Building the track sets of an axis, and initializing their sizes.

use alloc::vec::Vec;
use core::ops::Range;

use super::explicit::ExplicitGrid;
use super::table::{
    ContributionKind, GridItem, GridPosition, SetSpan, SizingFunction, TrackCollection, TrackSet,
};
use crate::definitions::Lengths;
use crate::geometry::{Maybe, max};
use crate::sort::sort;
use crate::style::{Length, Track, TrackMax};

impl TrackSet {
    fn new(track: Track, first_line: i32, index_in_range: u32, track_count: u32) -> Self {
        Self {
            track,
            first_line,
            index_in_range,
            track_count,
            needed_kind: ContributionKind::Nothing,
            min_function: SizingFunction::Fixed,
            max_function: SizingFunction::Fixed,
            max_argument: 0.0,
            base_size: 0.0,
            growth_limit: 0.0,
            is_infinitely_growable: false,
            planned_increase: Maybe::NONE,
            group_ascents: [Self::NO_ASCENT; 2],
            offset: 0.0,
        }
    }

    /// The ascent of an empty baseline-sharing group.
    pub(super) const NO_ASCENT: f32 = f32::NEG_INFINITY;

    /// Resolves the sizing functions against a percentage `basis`, and initializes the base size
    /// and the growth limit.
    fn initialize_size(
        &mut self,
        lengths: Lengths<'_>,
        basis: Option<f32>,
        is_max_content_constraint: bool,
    ) {
        let resolve = |length| match length {
            Length::AUTO => (SizingFunction::Auto, 0.0),
            Length::MIN_CONTENT => (SizingFunction::MinContent, 0.0),
            Length::MAX_CONTENT => (SizingFunction::MaxContent, 0.0),
            _ => lengths
                .size(length, basis)
                .map_or((SizingFunction::Auto, 0.0), |it| (SizingFunction::Fixed, it)),
        };
        (self.min_function, self.base_size) = resolve(self.track.min);
        (self.max_function, self.max_argument) = match self.track.max {
            TrackMax::Length(length) => resolve(length),
            TrackMax::Fr(factor) => (SizingFunction::Flexible, factor),
            TrackMax::FitContent(limit) => lengths
                .size(limit, basis)
                .map_or((SizingFunction::MaxContent, 0.0), |it| (SizingFunction::FitContent, it)),
        };
        self.growth_limit = if self.max_function == SizingFunction::Fixed {
            max(self.max_argument, self.base_size)
        } else {
            f32::INFINITY
        };
        self.needed_kind = match (self.min_function, self.max_function) {
            (SizingFunction::MaxContent, _) => ContributionKind::MaxContent,
            (_, max) if max.behaves_as_max_content() => ContributionKind::MaxContent,
            (_, SizingFunction::Flexible) if is_max_content_constraint => {
                ContributionKind::MaxContent
            }
            (SizingFunction::MinContent, _) | (_, SizingFunction::MinContent) => {
                ContributionKind::MinContent
            }
            (SizingFunction::Auto, _) => ContributionKind::AutomaticMinimum,
            _ => ContributionKind::Nothing,
        };
        self.group_ascents = [Self::NO_ASCENT; 2];
    }

    /// Whether a percentage or a flexible size has to be resolved against the size of the grid.
    pub(super) fn depends_on_grid_size(&self) -> bool {
        match self.track.max {
            TrackMax::Length(max) | TrackMax::FitContent(max) => {
                max.is_percent() || self.track.min.is_percent()
            }
            TrackMax::Fr(_) => true,
        }
    }

    pub(super) fn flex_factor(&self) -> Option<f32> {
        (self.max_function == SizingFunction::Flexible).then_some(self.max_argument)
    }
}

impl SizingFunction {
    pub(super) fn is_intrinsic(self) -> bool {
        !matches!(self, Self::Fixed | Self::Flexible)
    }

    pub(super) fn behaves_as_max_content(self) -> bool {
        matches!(self, Self::Auto | Self::MaxContent | Self::FitContent)
    }
}

/// The sum of the tracks in `sets` and the gaps between them, given the `size` of a track in each
/// set.
pub(super) fn total_size(sets: &[TrackSet], gap: f32, size: impl Fn(&TrackSet) -> f32) -> f64 {
    let length =
        |set: &TrackSet| f64::from(set.track_count) * (f64::from(size(set)) + f64::from(gap));
    (sets.iter().filter(|set| set.track_count > 0).map(length).sum::<f64>() - f64::from(gap))
        .max(0.0)
}

impl TrackCollection {
    /// Builds the sets of an implicit grid with these `bounds`, and tells each item which it spans.
    pub(super) fn build_sets(
        &mut self,
        explicit: ExplicitGrid<'_>,
        bounds @ [first, last]: [i32; 2],
        (items, positions): (&mut [GridItem], &[[GridPosition; 2]]),
        edges: &mut Vec<(i32, i32)>,
    ) {
        // `edges` gets each line at which a range must end, with the change there in the number of
        // items that cover a track.
        let axis = explicit.axis;
        let item_lines = positions.iter().map(|position| position[axis].lines());
        let changes = item_lines.clone().flat_map(|[start, end]| [(start, 1), (end, -1)]);
        // If there is capacity for one set per track, nothing has to be sorted or searched.
        let is_set_per_track = last.abs_diff(first) as usize <= 2 * items.len();
        edges.clear();
        if is_set_per_track {
            edges.extend((first..=last).map(|line| (line, 0)));
            // Only `auto-fit` asks whether a track is covered.
            if explicit.has_auto_fit() {
                changes.for_each(|(line, change)| edges[line.abs_diff(first) as usize].1 += change);
            }
        } else {
            edges.extend(changes);
            sort(edges);
        }
        self.sets.clear();
        self.push_sets(explicit, bounds, edges.iter().copied());
        let index = |line: i32| match is_set_per_track {
            true => line.abs_diff(first),
            false => self.sets.partition_point(|set| set.first_line < line) as u32,
        };
        for (item, [start, end]) in items.iter_mut().zip(item_lines) {
            item.sets[axis] = SetSpan { start: index(start), end: index(end) };
        }
    }

    /// Adds the tracks between two lines. They are split into ranges at the `edges`, and each range
    /// into sets.
    pub(super) fn push_sets(
        &mut self,
        explicit: ExplicitGrid<'_>,
        bounds: [i32; 2],
        edges: impl Iterator<Item = (i32, i32)>,
    ) {
        let (mut edges, mut covering_items) = (edges.peekable(), 0);
        for segment in explicit.segments(bounds) {
            let (mut start, len) =
                (segment.lines.start.max(bounds[0]), segment.pattern.len() as u32);
            while start < segment.lines.end {
                while let Some((_, change)) = edges.next_if(|&(line, _)| line <= start) {
                    covering_items += change;
                }
                let end = edges
                    .peek()
                    .map_or(segment.lines.end, |&(line, _)| line.min(segment.lines.end));
                let (tracks, is_collapsed) =
                    (end.abs_diff(start), segment.is_auto_fit && covering_items == 0);
                self.sets.extend((0..tracks.min(len)).map(|index_in_range| {
                    let line = start + index_in_range as i32;
                    let track = segment.pattern
                        [(line - segment.pattern_start).rem_euclid(len as i32) as usize];
                    let count =
                        if is_collapsed { 0 } else { (tracks - index_in_range).div_ceil(len) };
                    TrackSet::new(track, line, index_in_range, count)
                }));
                start = end;
            }
        }
        self.sets.push(TrackSet::new(Track::AUTO, bounds[1], 0, 0));
        self.sized_in = None;
    }

    /// Initializes the sizes of some `sets`, and returns the last kind of contribution that any needs.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#algo-init>
    pub(super) fn initialize_sizes(
        &mut self,
        sets: Range<usize>,
        lengths: Lengths<'_>,
        gap: Length,
        basis: Option<f32>,
        is_max_content_constraint: bool,
    ) -> ContributionKind {
        (self.gap, self.sized_in, self.is_stretched) = (lengths.gap(gap, basis), None, false);
        self.sets[sets].iter_mut().filter(|set| set.track_count > 0).fold(
            ContributionKind::Nothing,
            |kind, set| {
                set.initialize_size(lengths, basis, is_max_content_constraint);
                kind.max(set.needed_kind)
            },
        )
    }

    pub(super) fn spanned(&self, span: SetSpan) -> &[TrackSet] {
        &self.sets[span.indices()]
    }

    /// The number of tracks in a `span`, collapsed ones included.
    pub(super) fn span_count(&self, span: SetSpan) -> i32 {
        self.sets[span.end as usize].first_line - self.sets[span.start as usize].first_line
    }

    /// The sum of the base sizes and the gaps.
    pub(super) fn total_size(&self) -> f64 {
        total_size(&self.sets, self.gap, |set| set.base_size)
    }
}
