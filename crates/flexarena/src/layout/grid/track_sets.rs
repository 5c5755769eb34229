//! Cutting an axis into sets of tracks, and lining those up once they have their sizes.

use alloc::vec::Vec;

use super::explicit::ExplicitGrid;
use super::sort::sort;
use super::table::{
    Area, ContributionKind, GridItem, SetRange, SizingFunction, TrackCollection, TrackSet,
};
use crate::definitions::Lengths;
use crate::geometry::max;
use crate::layout::alignment::{Flow, Side};
use crate::style::{Justify, Length, Safety, Track, TrackMax};

impl TrackSet {
    fn new(track: Track, first: i32, rank: u32, count: u32) -> Self {
        Self {
            track,
            first,
            rank,
            count,
            need: ContributionKind::Nothing,
            min: SizingFunction::Fixed,
            max: SizingFunction::Fixed,
            operand: 0.0,
            size: 0.0,
            limit: 0.0,
            is_infinitely_growable: false,
            planned: Self::UNPLANNED,
            ascents: [Self::NO_ASCENT; 2],
            start: 0.0,
        }
    }

    pub(super) const UNPLANNED: f32 = -1.0;
    pub(super) const NO_ASCENT: f32 = f32::NEG_INFINITY;

    /// Gives it the sizes that it starts from, where percentages are taken of `base`.
    #[inline]
    fn reset(&mut self, lengths: Lengths<'_>, base: Option<f32>, flexes_freely: bool) {
        let breadth = |length| match length {
            Length::AUTO => (SizingFunction::Auto, 0.0),
            Length::MIN_CONTENT => (SizingFunction::MinContent, 0.0),
            Length::MAX_CONTENT => (SizingFunction::MaxContent, 0.0),
            _ => lengths
                .size(length, base)
                .map_or((SizingFunction::Auto, 0.0), |it| (SizingFunction::Fixed, it)),
        };
        (self.min, self.size) = breadth(self.track.min);
        (self.max, self.operand) = match self.track.max {
            TrackMax::Length(length) => breadth(length),
            TrackMax::Fr(shares) => (SizingFunction::Flexible, shares),
            TrackMax::FitContent(limit) => lengths
                .size(limit, base)
                .map_or((SizingFunction::MaxContent, 0.0), |it| (SizingFunction::FitContent, it)),
        };
        self.limit = if self.max == SizingFunction::Fixed {
            max(self.operand, self.size)
        } else {
            f32::INFINITY
        };
        self.need = match (self.min, self.max) {
            (SizingFunction::MaxContent, _) => ContributionKind::MaxContent,
            (_, max) if max.is_like_max_content() => ContributionKind::MaxContent,
            (_, SizingFunction::Flexible) if flexes_freely => ContributionKind::MaxContent,
            (SizingFunction::MinContent, _) | (_, SizingFunction::MinContent) => {
                ContributionKind::MinContent
            }
            (SizingFunction::Auto, _) => ContributionKind::AutomaticMinimum,
            _ => ContributionKind::Nothing,
        };
        self.ascents = [Self::NO_ASCENT; 2];
    }

    #[inline]
    pub(super) fn shares(&self) -> Option<f32> {
        (self.max == SizingFunction::Flexible).then_some(self.operand)
    }
}

impl SizingFunction {
    #[inline]
    pub(super) fn is_intrinsic(self) -> bool {
        !matches!(self, Self::Fixed | Self::Flexible)
    }

    #[inline]
    pub(super) fn is_like_max_content(self) -> bool {
        matches!(self, Self::Auto | Self::MaxContent | Self::FitContent)
    }
}

/// The length of the tracks in some `sets`, if each has that `size`.
#[inline]
pub(super) fn total(sets: &[TrackSet], gap: f32, size: impl Fn(&TrackSet) -> f32) -> f64 {
    let length = |set: &TrackSet| f64::from(set.count) * (f64::from(size(set)) + f64::from(gap));
    (sets.iter().filter(|set| set.count > 0).map(length).sum::<f64>() - f64::from(gap)).max(0.0)
}

impl TrackCollection {
    /// Makes the sets between the lines in `bounds`, and gives each item those of its area.
    pub(super) fn cut(
        &mut self,
        explicit: ExplicitGrid<'_>,
        bounds @ [first, last]: [i32; 2],
        (items, areas): (&mut [GridItem], &[Area]),
        edges: &mut Vec<(i32, i32)>,
    ) {
        // Each line that is an edge, with how many more items cover the track after it.
        let axis = explicit.axis;
        let steps = areas.iter().flat_map(|area| [(area[axis][0], 1), (area[axis][1], -1)]);
        // The shortcut: where there is room for a set a track, nothing has to be sorted or searched.
        let is_each_apart = last.abs_diff(first) as usize <= 2 * items.len();
        edges.clear();
        if is_each_apart {
            edges.extend((first..=last).map(|line| (line, 0)));
            steps.for_each(|(line, step)| edges[line.abs_diff(first) as usize].1 += step);
        } else {
            edges.extend(steps);
            sort(edges);
        }
        self.fill(explicit, bounds, edges);
        let index = |line: i32| match is_each_apart {
            true => line.abs_diff(first),
            false => self.list.partition_point(|set| set.first < line) as u32,
        };
        for (item, area) in items.iter_mut().zip(areas) {
            item.sets[axis] = SetRange { start: index(area[axis][0]), end: index(area[axis][1]) };
        }
    }

    fn fill(&mut self, explicit: ExplicitGrid<'_>, bounds: [i32; 2], edges: &[(i32, i32)]) {
        let (mut edges, mut covering) = (edges.iter().peekable(), 0);
        self.list.clear();
        for part in explicit.parts(bounds) {
            let (mut start, len) = (part.lines.start, part.pattern.len() as u32);
            while start < part.lines.end {
                while let Some((_, step)) = edges.next_if(|&&(line, _)| line <= start) {
                    covering += step;
                }
                let end =
                    edges.peek().map_or(part.lines.end, |&&(line, _)| line.min(part.lines.end));
                let (tracks, is_collapsed) = (end.abs_diff(start), part.fits && covering == 0);
                self.list.extend((0..tracks.min(len)).map(|rank| {
                    let line = start + rank as i32;
                    let track = part.pattern[(line - part.origin).rem_euclid(len as i32) as usize];
                    let count = if is_collapsed { 0 } else { (tracks - rank).div_ceil(len) };
                    TrackSet::new(track, line, rank, count)
                }));
                start = end;
            }
        }
        self.list.push(TrackSet::new(Track::AUTO, bounds[1], 0, 0));
        self.sized_in = None;
    }

    /// Starts the sizing over, and returns whether that needs to know anything of the items.
    pub(super) fn reset(
        &mut self,
        lengths: Lengths<'_>,
        gap: Length,
        base: Option<f32>,
        flexes_freely: bool,
    ) -> bool {
        (self.gap, self.sized_in) = (lengths.gap(gap, base), None);
        self.list.iter_mut().filter(|set| set.count > 0).fold(false, |needs, set| {
            set.reset(lengths, base, flexes_freely);
            needs | (set.need > ContributionKind::Nothing)
        })
    }

    #[inline]
    pub(super) fn of(&self, range: SetRange) -> &[TrackSet] {
        &self.list[range.indices()]
    }

    #[inline]
    pub(super) fn track_count(&self, range: SetRange) -> i32 {
        self.list[range.end as usize].first - self.list[range.start as usize].first
    }

    /// The length of all the tracks, before any free space is spread.
    pub(super) fn length(&self) -> f64 {
        total(&self.list, self.gap, |set| set.size)
    }

    /// The size of an area, once the tracks are [lined up](Self::line_up).
    #[inline]
    pub(super) fn extent(&self, range: SetRange) -> f32 {
        let [start, end] = [range.start, range.end].map(|set| self.list[set as usize].start);
        max((end - self.spacing - start) as f32, 0.0)
    }

    /// Gives the tracks their places in a content box of `size`, if that is known.
    pub(super) fn line_up(
        &mut self,
        flow: Flow,
        (justify, safety): (Justify, Safety),
        size: Option<f32>,
    ) {
        let is_at_start = matches!(justify, Justify::Normal | Justify::Stretch);
        let free =
            size.filter(|_| !is_at_start).map_or(0.0, |size| f64::from(size) - self.length());
        let count = || self.list.iter().map(|set| f64::from(set.count)).sum::<f64>();
        let (before, between) = match justify {
            _ if is_at_start => (0.0, 0.0),
            Justify::SpaceBetween | Justify::SpaceAround | Justify::SpaceEvenly if free <= 0.0 => {
                (0.0, 0.0)
            }
            Justify::SpaceBetween if count() > 1.0 => (0.0, free / (count() - 1.0)),
            Justify::SpaceAround if count() > 0.0 => (free / count() / 2.0, free / count()),
            Justify::SpaceEvenly => (free / (count() + 1.0), free / (count() + 1.0)),
            _ => {
                let side = flow.safely(flow.justify_side(justify), safety, free < 0.0);
                (free * f64::from(side.flipped_if(flow.start == Side::Far).share()), 0.0)
            }
        };
        self.spacing = f64::from(self.gap) + between;
        // Where the next set of this range starts, and where the next range does.
        let (mut next, mut next_range) = (before, before);
        for set in self.list.iter_mut() {
            let length = if set.count > 0 { f64::from(set.size) + self.spacing } else { 0.0 };
            set.start = if set.rank == 0 { next_range } else { next };
            (next, next_range) = (set.start + length, next_range + f64::from(set.count) * length);
        }
    }
}
