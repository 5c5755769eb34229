//! Making room in the tracks for what their items ask: the first step of track sizing.

use alloc::vec::Vec;

use super::sharing::{Level, Taker};
use super::sort::sort;
use super::table::{
    ContributionKind, Contributions, GridItem, SetRange, SizingFunction, TrackCollection, TrackSet,
};
use super::track_sets::total;
use crate::geometry::{Axis, max, min};

impl Contributions {
    #[inline]
    pub(super) fn size(&self, need: ContributionKind) -> f32 {
        max(self.sizes[need as usize - 1] + self.shim.unwrap_or(0.0), 0.0)
    }

    #[inline]
    fn widest(&self) -> f32 {
        max(self.size(ContributionKind::MinContent), self.size(ContributionKind::MaxContent))
    }

    /// The *minimum contribution* to some `sets`. An automatic minimum yields to their maximums.
    #[inline]
    fn minimum(&self, sets: &[TrackSet], gap: f32) -> f32 {
        let stated = self.size(ContributionKind::SpecifiedMinimum);
        if !allow_automatic_minimum(sets) {
            return stated;
        }
        let fixed = |set: &TrackSet| match (set.min, set.max) {
            (SizingFunction::Fixed, SizingFunction::Fixed) => set.limit,
            (_, SizingFunction::Fixed) => set.operand,
            _ => f32::INFINITY,
        };
        max(
            stated,
            min(self.size(ContributionKind::AutomaticMinimum), total(sets, gap, fixed) as f32),
        )
    }
}

#[inline]
fn is_one_track(sets: &[TrackSet]) -> bool {
    matches!(sets, [TrackSet { count: 1, .. }])
}

#[inline]
pub(super) fn are_flexible(sets: &[TrackSet]) -> bool {
    sets.iter().any(|set| set.max == SizingFunction::Flexible)
}

#[inline]
fn allow_automatic_minimum(sets: &[TrackSet]) -> bool {
    sets.iter().any(|set| set.min == SizingFunction::Auto)
        && (is_one_track(sets) || !are_flexible(sets))
}

/// The five turns in which items that span several tracks make room for themselves.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    IntrinsicMinimums,
    ContentMinimums,
    MaxContentMinimums,
    IntrinsicMaximums,
    MaxContentMaximums,
}

use Phase::{
    ContentMinimums, IntrinsicMaximums, IntrinsicMinimums, MaxContentMaximums, MaxContentMinimums,
};

impl Phase {
    const ALL: [Self; 5] = [
        IntrinsicMinimums,
        ContentMinimums,
        MaxContentMinimums,
        IntrinsicMaximums,
        MaxContentMaximums,
    ];

    fn raises_limits(self) -> bool {
        matches!(self, IntrinsicMaximums | MaxContentMaximums)
    }

    fn affects(self, set: &TrackSet) -> bool {
        match self {
            IntrinsicMinimums => set.min.is_intrinsic(),
            ContentMinimums => {
                matches!(set.min, SizingFunction::MinContent | SizingFunction::MaxContent)
            }
            MaxContentMinimums => set.min == SizingFunction::MaxContent,
            IntrinsicMaximums => set.max.is_intrinsic(),
            MaxContentMaximums => set.max.is_like_max_content(),
        }
    }

    /// Whether a set is among the first to pass its limit, if some must.
    fn prefers(self, set: &TrackSet) -> bool {
        match self {
            IntrinsicMinimums | ContentMinimums => set.max.is_intrinsic(),
            MaxContentMinimums => set.max.is_like_max_content(),
            IntrinsicMaximums | MaxContentMaximums => true,
        }
    }

    /// The one of its two sizes that the turn is about.
    fn size(self, set: &TrackSet) -> f32 {
        if self.raises_limits() && set.limit.is_finite() { set.limit } else { set.size }
    }

    /// How far a track can grow: within its limit, or else `beyond` it.
    fn room(self, set: &TrackSet, beyond: bool) -> f32 {
        match (self.raises_limits(), set.max) {
            (false, _) if beyond => f32::INFINITY,
            (false, _) => set.limit - set.size,
            _ if !beyond && set.limit.is_finite() && !set.is_infinitely_growable => 0.0,
            (_, SizingFunction::FitContent) => max(set.operand - self.size(set), 0.0),
            _ => f32::INFINITY,
        }
    }

    /// Plans what one item asks of each of its `sets` that the turn affects.
    fn plan(self, ask: &Contributions, sets: &mut [TrackSet], gap: f32) {
        let is_flexible = are_flexible(sets);
        let is_affected =
            |set: &TrackSet| self.affects(set) && set.shares().is_some() == is_flexible;
        let affected = sets.iter().filter(|set| is_affected(set));
        if affected.clone().next().is_none() {
            return;
        }
        let size = match self {
            IntrinsicMinimums => ask.minimum(sets, gap),
            ContentMinimums | IntrinsicMaximums => ask.size(ContributionKind::MinContent),
            MaxContentMinimums | MaxContentMaximums => ask.size(ContributionKind::MaxContent),
        };
        let by_shares = is_flexible && affected.clone().any(|set| set.operand > 0.0);
        let has_preferred = affected.clone().any(|set| self.prefers(set));
        let taker = |set: &TrackSet, room| Taker {
            count: set.count,
            weight: if by_shares { set.operand } else { 1.0 },
            room,
        };
        let within = |set: &TrackSet| taker(set, self.room(set, false));
        let extra = f64::from(size) - total(sets, gap, |set| self.size(set));
        let first = Level::find(extra, affected.clone().map(within));
        let beyond = |set: &TrackSet| match has_preferred && !self.prefers(set) {
            true => taker(set, 0.0),
            false => taker(set, self.room(set, true) - first.share(within(set))),
        };
        let second = Level::find(first.left_over, affected.map(beyond));
        for set in sets.iter_mut().filter(|set| is_affected(set)) {
            set.planned = max(set.planned, first.share(within(set)) + second.share(beyond(set)));
        }
    }

    fn apply(self, set: &mut TrackSet) {
        let planned = core::mem::replace(&mut set.planned, TrackSet::UNPLANNED);
        if planned == TrackSet::UNPLANNED {
            return;
        }
        set.is_infinitely_growable = self == IntrinsicMaximums && set.limit.is_infinite();
        if self.raises_limits() {
            set.limit = self.size(set) + planned;
        } else {
            set.size += planned;
            set.limit = max(set.limit, set.size);
        }
    }
}

impl TrackCollection {
    /// How much its tracks need to know of an item.
    #[inline]
    pub(super) fn need(&self, range: SetRange) -> ContributionKind {
        let sets = self.of(range);
        match sets.iter().fold(ContributionKind::Nothing, |need, set| need.max(set.need)) {
            ContributionKind::AutomaticMinimum if !allow_automatic_minimum(sets) => {
                ContributionKind::SpecifiedMinimum
            }
            need => need,
        }
    }

    /// The items go from the narrowest span to the widest. Those that reach a flexible track go last.
    pub(super) fn fit(&mut self, items: &[GridItem], axis: Axis, order: &mut Vec<(i32, i32)>) {
        const LAST: i32 = i32::MAX;
        let shares_flexible = |item: &GridItem| {
            let sets = self.of(item.sets[axis]);
            !is_one_track(sets) && are_flexible(sets)
        };
        let flexible_must_wait = are_flexible(&self.list) && items.iter().any(shares_flexible);
        order.clear();
        for (item, index) in items.iter().zip(0..) {
            match &mut self.list[item.sets[axis].indices()] {
                [TrackSet { need: ContributionKind::Nothing, .. }] => {}
                [set @ TrackSet { count: 1, .. }]
                    if !(flexible_must_wait && set.shares().is_some()) =>
                {
                    set.fit_alone(&item.contributions[axis]);
                }
                sets if are_flexible(sets) => order.push((LAST, index)),
                _ => order.push((self.track_count(item.sets[axis]), index)),
            }
        }
        self.list.iter_mut().for_each(TrackSet::finish_fitting_alone);
        sort(order);
        for group in order.chunk_by(|a, b| a.0 == b.0) {
            self.fit_together(group.iter().map(|&(_, index)| &items[index as usize]), axis);
        }
    }

    /// In each turn, a track grows by the most that any one of the `items` asks of it.
    fn fit_together<'a>(&mut self, items: impl Iterator<Item = &'a GridItem> + Clone, axis: Axis) {
        let sets_of = |item: &GridItem| item.sets[axis].indices();
        let is_needed = |turn: &Phase| {
            items.clone().any(|item| self.list[sets_of(item)].iter().any(|set| turn.affects(set)))
        };
        let turns = Phase::ALL.map(|turn| Some(turn).filter(is_needed));
        for turn in turns.into_iter().flatten() {
            for item in items.clone() {
                turn.plan(&item.contributions[axis], &mut self.list[sets_of(item)], self.gap);
            }
            for item in items.clone() {
                self.list[sets_of(item)].iter_mut().for_each(|set| turn.apply(set));
            }
        }
    }
}

/// The shortcut for the items that have one track, which is what the five turns come to for them.
impl TrackSet {
    #[inline]
    fn fit_alone(&mut self, ask: &Contributions) {
        let minimum = || ask.minimum(core::slice::from_ref(self), 0.0);
        let base = match self.min {
            SizingFunction::Auto => minimum(),
            SizingFunction::MinContent => max(minimum(), ask.size(ContributionKind::MinContent)),
            SizingFunction::MaxContent => max(minimum(), ask.widest()),
            _ => 0.0,
        };
        self.size = max(self.size, base);
        if self.max.is_intrinsic() {
            let limit = if self.max == SizingFunction::MinContent {
                ask.size(ContributionKind::MinContent)
            } else {
                ask.widest()
            };
            self.planned = max(self.planned, limit);
        }
    }

    #[inline]
    fn finish_fitting_alone(&mut self) {
        let limit = match core::mem::replace(&mut self.planned, Self::UNPLANNED) {
            Self::UNPLANNED => self.limit,
            planned if self.max == SizingFunction::FitContent => min(planned, self.operand),
            planned => planned,
        };
        (self.limit, self.is_infinitely_growable) = (max(limit, self.size), false);
    }
}
