//! The *track sizing algorithm* for one axis (section 11), as Chromium runs it.

use std::ops::Range;

use flexarena::{Length, Track, TrackMax};

use crate::boxes::Node;
use crate::explain::Growth;
use crate::geometry::{sum_with_gaps, with_tolerance};

/// One end of a track's size, where a percentage of an unknown size is `Auto`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Breadth {
    Fixed(f64),
    Auto,
    MinContent,
    MaxContent,
    FitContent(f64),
    Flex(f64),
}

use Breadth::{Auto, FitContent, Fixed, Flex, MaxContent, MinContent};

impl Breadth {
    pub(super) fn is_intrinsic(self) -> bool {
        !matches!(self, Fixed(_) | Flex(_))
    }

    fn is_like_max_content(self) -> bool {
        matches!(self, Auto | MaxContent | FitContent(_))
    }
}

#[derive(Clone)]
pub(super) struct SizedTrack {
    pub(super) track: Track,
    pub(super) min: Breadth,
    pub(super) max: Breadth,
    /// The *base size*, which ends as the track's size.
    pub(super) size: f64,
    /// The *growth limit*.
    pub(super) limit: f64,
    /// The base size once the items have had their say, and what happened to it then.
    pub(super) history: (f64, Growth),
    is_infinitely_growable: bool,
}

impl SizedTrack {
    pub(super) fn new(grid: &Node<'_>, track: Track, space: Option<f64>) -> Self {
        let pixels = |length| grid.pixels(length, space).map(|size| size.max(0.0));
        let breadth = |length| match length {
            Length::MIN_CONTENT => MinContent,
            Length::MAX_CONTENT => MaxContent,
            _ => pixels(length).map_or(Auto, Fixed),
        };
        let (min, max) = match (breadth(track.min()), track.max()) {
            (min, TrackMax::Length(max)) => (min, breadth(max)),
            (min, TrackMax::Fr(shares)) => (min, Flex(shares.into())),
            (min, TrackMax::FitContent(limit)) => {
                (min, pixels(limit).map_or(MaxContent, FitContent))
            }
            (min, _) => (min, Auto),
        };
        let size = if let Fixed(size) = min { size } else { 0.0 };
        let limit = if let Fixed(limit) = max { limit.max(size) } else { f64::INFINITY };
        Self {
            track,
            min,
            max,
            size,
            limit,
            history: (size, Growth::None),
            is_infinitely_growable: false,
        }
    }

    pub(super) fn collapsed(self) -> Self {
        Self {
            min: Fixed(0.0),
            max: Fixed(0.0),
            size: 0.0,
            limit: 0.0,
            history: (0.0, Growth::Collapsed),
            ..self
        }
    }

    pub(super) fn is_collapsed(&self) -> bool {
        self.history.1 == Growth::Collapsed
    }

    pub(super) fn shares(&self) -> Option<f64> {
        if let Flex(shares) = self.max { Some(shares) } else { None }
    }

    fn finite_limit(&self) -> f64 {
        if self.limit.is_finite() { self.limit } else { self.size }
    }

    fn grow(&mut self, extra: f64, growth: Growth) {
        if extra > 0.0 {
            (self.size, self.history.1) = (self.size + extra, growth);
        }
    }
}

/// Which of its sizes an item is asked for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Contribution {
    Minimum,
    MinContent,
    MaxContent,
}

/// The five turns in which items make room for themselves (11.5).
#[derive(Clone, Copy, PartialEq)]
enum Turn {
    IntrinsicMinimums,
    ContentMinimums,
    MaxContentMinimums,
    IntrinsicMaximums,
    MaxContentMaximums,
}

use Turn::{
    ContentMinimums, IntrinsicMaximums, IntrinsicMinimums, MaxContentMaximums, MaxContentMinimums,
};

impl Turn {
    fn raises_limits(self) -> bool {
        matches!(self, IntrinsicMaximums | MaxContentMaximums)
    }

    fn contribution(self) -> Contribution {
        match self {
            IntrinsicMinimums => Contribution::Minimum,
            ContentMinimums | IntrinsicMaximums => Contribution::MinContent,
            MaxContentMinimums | MaxContentMaximums => Contribution::MaxContent,
        }
    }

    fn affects(self, track: &SizedTrack) -> bool {
        match self {
            IntrinsicMinimums => track.min.is_intrinsic(),
            ContentMinimums => matches!(track.min, MinContent | MaxContent),
            MaxContentMinimums => track.min == MaxContent,
            IntrinsicMaximums => track.max.is_intrinsic(),
            MaxContentMaximums => track.max.is_like_max_content(),
        }
    }

    /// Whether a track is among the first to pass its limit, if some must.
    fn prefers(self, track: &SizedTrack) -> bool {
        match self {
            IntrinsicMinimums | ContentMinimums => track.max.is_intrinsic(),
            MaxContentMinimums => track.max.is_like_max_content(),
            IntrinsicMaximums | MaxContentMaximums => true,
        }
    }

    /// How far a track can grow: within its limit, or else `beyond` it.
    fn room(self, track: &SizedTrack, beyond: bool) -> f64 {
        match (self.raises_limits(), track.max) {
            (false, _) => {
                if beyond {
                    f64::INFINITY
                } else {
                    track.limit - track.size
                }
            }
            _ if !beyond && track.limit.is_finite() && !track.is_infinitely_growable => 0.0,
            (_, FitContent(most)) => (most - track.finite_limit()).max(0.0),
            _ => f64::INFINITY,
        }
    }
}

/// The space that the tracks are sized in.
#[derive(Clone, Copy)]
pub(super) enum Space {
    Definite(f64),
    /// As little as can be.
    Narrowest,
    /// As much as they like, and at least this.
    AtLeast(f64),
}

pub(super) struct Sizing<'a> {
    pub(super) tracks: &'a mut [SizedTrack],
    pub(super) gap: f64,
    /// The tracks of each item.
    pub(super) spans: &'a [Range<usize>],
    pub(super) contribution: &'a dyn Fn(usize, Contribution) -> f64,
}

impl Sizing<'_> {
    pub(super) fn run(&mut self, space: Space, stretches: bool) {
        self.fit_items();
        self.maximize(space);
        self.expand_flexible(space);
        if stretches {
            self.stretch(space);
        }
    }

    /// The items go from the narrowest span to the widest. Those that reach a flexible track go last.
    fn fit_items(&mut self) {
        let group = |&item: &usize| {
            if self.is_flexible(item) { usize::MAX } else { self.spans[item].len() }
        };
        let mut items: Vec<_> = (0..self.spans.len()).map(|item| (group(&item), item)).collect();
        items.sort_unstable();
        for group in items.chunk_by(|a, b| a.0 == b.0) {
            let items: Vec<_> = group.iter().map(|&(_, item)| item).collect();
            for turn in [
                IntrinsicMinimums,
                ContentMinimums,
                MaxContentMinimums,
                IntrinsicMaximums,
                MaxContentMaximums,
            ] {
                self.take_turn(turn, &items);
            }
        }
        for track in &mut *self.tracks {
            (track.limit, track.history.0) = (track.finite_limit(), track.size);
        }
    }

    fn is_flexible(&self, item: usize) -> bool {
        self.tracks[self.spans[item].clone()].iter().any(|track| track.shares().is_some())
    }

    /// Each track grows by the most that any one of the `items` asks of it.
    fn take_turn(&mut self, turn: Turn, items: &[usize]) {
        let mut planned = vec![None; self.tracks.len()];
        for (index, extra) in items.iter().flat_map(|&item| self.share_out(turn, item)) {
            planned[index] = Some(f64::max(extra, planned[index].unwrap_or(0.0)));
        }
        for (track, extra) in self.tracks.iter_mut().zip(planned) {
            track.is_infinitely_growable = turn == IntrinsicMaximums && track.limit.is_infinite();
            match extra {
                Some(extra) if turn.raises_limits() => track.limit = track.finite_limit() + extra,
                Some(extra) => {
                    (track.size, track.limit) =
                        (track.size + extra, track.limit.max(track.size + extra))
                }
                None => {}
            }
        }
    }

    /// What one item asks of each track that a turn affects (11.5.1).
    fn share_out(&self, turn: Turn, item: usize) -> Vec<(usize, f64)> {
        let (span, is_flexible) = (self.spans[item].clone(), self.is_flexible(item));
        let is_affected =
            |track: &SizedTrack| turn.affects(track) && track.shares().is_some() == is_flexible;
        let affected: Vec<_> =
            span.clone().filter(|&index| is_affected(&self.tracks[index])).collect();
        if affected.is_empty() {
            return Vec::new();
        }
        let size = |track: &SizedTrack| {
            if turn.raises_limits() { track.finite_limit() } else { track.size }
        };
        let mut extra = (self.contribution)(item, turn.contribution())
            - total(&self.tracks[span], self.gap, size);

        let tracks = || affected.iter().map(|&index| &self.tracks[index]);
        let by_shares = tracks().filter_map(SizedTrack::shares).sum::<f64>() > 0.0;
        let weights: Vec<_> =
            tracks().map(|track| track.shares().filter(|_| by_shares).unwrap_or(1.0)).collect();
        let within =
            fill(&mut extra, &weights, tracks().map(|track| turn.room(track, false)).collect());
        let has_preferred = tracks().any(|track| turn.prefers(track));
        let room = |(track, got): (&SizedTrack, &f64)| match has_preferred && !turn.prefers(track) {
            true => 0.0,
            false => turn.room(track, true) - got,
        };
        let beyond = fill(&mut extra, &weights, tracks().zip(&within).map(room).collect());
        affected.iter().zip(within).zip(beyond).map(|((&index, a), b)| (index, a + b)).collect()
    }

    /// 11.6
    fn maximize(&mut self, space: Space) {
        let rooms: Vec<_> = self.tracks.iter().map(|track| track.limit - track.size).collect();
        let extras = match space {
            Space::Definite(size) => fill(&mut self.free(size), &vec![1.0; rooms.len()], rooms),
            Space::Narrowest => return,
            Space::AtLeast(_) => rooms,
        };
        for (track, extra) in self.tracks.iter_mut().zip(extras) {
            track.grow(extra, Growth::TowardsLimit(track.limit));
        }
    }

    /// 11.7
    fn expand_flexible(&mut self, space: Space) {
        let fraction = match space {
            Space::Definite(size) => self.fraction(0..self.tracks.len(), size),
            Space::Narrowest => return,
            Space::AtLeast(_) => {
                let items = (0..self.spans.len()).filter(|&item| self.is_flexible(item));
                let widest = |item| (self.contribution)(item, Contribution::MaxContent);
                let of_items =
                    items.map(|item| self.fraction(self.spans[item].clone(), widest(item)));
                let of_tracks =
                    self.tracks.iter().filter_map(|it| Some(it.size / it.shares()?.max(1.0)));
                of_items.chain(of_tracks).fold(0.0, f64::max)
            }
        };
        for track in &mut *self.tracks {
            track.grow(
                track.shares().unwrap_or(0.0) * fraction - track.size,
                Growth::Flexed { fraction },
            );
        }
    }

    /// The size of 1fr at which some tracks fill `size`. One that needs more than that is inflexible.
    fn fraction(&self, span: Range<usize>, size: f64) -> f64 {
        let (tracks, mut fraction) = (&self.tracks[span], f64::INFINITY);
        loop {
            let flexes = |it: &SizedTrack| {
                it.shares()
                    .filter(|&shares| shares > 0.0 && with_tolerance(shares * fraction) >= it.size)
            };
            let leftover = size
                - total(tracks, self.gap, |it| if flexes(it).is_some() { 0.0 } else { it.size });
            let shares: f64 = tracks.iter().filter_map(flexes).sum();
            let next = if shares > 0.0 { leftover.max(0.0) / shares.max(1.0) } else { 0.0 };
            if next >= fraction {
                return fraction;
            }
            fraction = next;
        }
    }

    /// 11.8
    fn stretch(&mut self, space: Space) {
        let (Space::Definite(size) | Space::AtLeast(size)) = space else { return };
        let each =
            self.free(size) / self.tracks.iter().filter(|track| track.max == Auto).count() as f64;
        self.tracks
            .iter_mut()
            .filter(|track| track.max == Auto)
            .for_each(|it| it.grow(each, Growth::Stretched));
    }

    fn free(&self, size: f64) -> f64 {
        size - total(self.tracks, self.gap, |track| track.size)
    }
}

/// The length of `tracks` of some `size`, with the gaps between those that have not collapsed.
pub(super) fn total(tracks: &[SizedTrack], gap: f64, size: impl Fn(&SizedTrack) -> f64) -> f64 {
    sum_with_gaps(tracks.iter().filter(|track| !track.is_collapsed()).map(size), gap)
}

/// Shares `extra` out by `weights`, but gives none more than its room, and leaves what is over.
fn fill(extra: &mut f64, weights: &[f64], rooms: Vec<f64>) -> Vec<f64> {
    let mut order: Vec<_> = (0..rooms.len()).filter(|&at| weights[at] > 0.0).collect();
    order.sort_by(|&a, &b| rooms[a].total_cmp(&rooms[b]));
    let (mut shares, mut weight) = (vec![0.0; rooms.len()], weights.iter().sum::<f64>());
    for at in order {
        shares[at] = (*extra * weights[at] / weight.max(weights[at])).min(rooms[at]).max(0.0);
        (*extra, weight) = (*extra - shares[at], weight - weights[at]);
    }
    shares
}
