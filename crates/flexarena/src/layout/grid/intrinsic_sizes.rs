//! Resolving intrinsic track sizes: growing base sizes and growth limits to fit the items'
//! contributions.
//!
//! <https://www.w3.org/TR/css-grid-1/#algo-content>

use alloc::vec::Vec;
use core::ops::Range;

use super::distribution::{Distribution, GrowableSet};
use super::table::{
    ContributionKind, Contributions, GridItem, SetSpan, SizingFunction, TrackCollection, TrackSet,
};
use super::track_sets::total_size;
use crate::geometry::{Axis, Maybe, max, min};
use crate::sort::sort;

impl Contributions {
    /// One kind of contribution, with the baseline shim.
    pub(super) fn size(&self, kind: ContributionKind) -> f32 {
        max(self.sizes[kind as usize - 1] + self.shim.or_zero(), 0.0)
    }

    /// The max-content contribution, floored by the min-content one.
    fn max_content(&self) -> f32 {
        max(self.size(ContributionKind::MinContent), self.size(ContributionKind::MaxContent))
    }

    /// The minimum contribution of an item that spans `sets`. Fixed maximums clamp its automatic
    /// minimum size.
    fn minimum(&self, sets: &[TrackSet], gap: f32) -> f32 {
        let specified = self.size(ContributionKind::SpecifiedMinimum);
        if !allows_automatic_minimum(sets) {
            return specified;
        }
        let fixed_maximum = |set: &TrackSet| match (set.min_function, set.max_function) {
            (SizingFunction::Fixed, SizingFunction::Fixed) => set.growth_limit,
            (_, SizingFunction::Fixed) => set.max_argument,
            _ => f32::INFINITY,
        };
        max(
            specified,
            min(
                self.size(ContributionKind::AutomaticMinimum),
                total_size(sets, gap, fixed_maximum) as f32,
            ),
        )
    }
}

fn is_one_track(sets: &[TrackSet]) -> bool {
    matches!(sets, [TrackSet { track_count: 1, .. }])
}

pub(super) fn has_flexible_track(sets: &[TrackSet]) -> bool {
    sets.iter().any(|set| set.max_function == SizingFunction::Flexible)
}

/// Whether an item that spans `sets` has a content-based minimum size.
///
/// <https://www.w3.org/TR/css-grid-1/#min-size-auto>
fn allows_automatic_minimum(sets: &[TrackSet]) -> bool {
    sets.iter().any(|set| set.min_function == SizingFunction::Auto)
        && (is_one_track(sets) || !has_flexible_track(sets))
}

/// The five phases in which tracks grow to accommodate spanning items.
///
/// <https://www.w3.org/TR/css-grid-1/#algo-spanning-items>
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    IntrinsicMinimums,
    ContentBasedMinimums,
    MaxContentMinimums,
    IntrinsicMaximums,
    MaxContentMaximums,
}

use Phase::{
    ContentBasedMinimums, IntrinsicMaximums, IntrinsicMinimums, MaxContentMaximums,
    MaxContentMinimums,
};

impl Phase {
    const ALL: [Self; 5] = [
        IntrinsicMinimums,
        ContentBasedMinimums,
        MaxContentMinimums,
        IntrinsicMaximums,
        MaxContentMaximums,
    ];

    fn affects_growth_limits(self) -> bool {
        matches!(self, IntrinsicMaximums | MaxContentMaximums)
    }

    /// Whether a set's sizing functions make its tracks affected tracks.
    fn affects(self, set: &TrackSet) -> bool {
        match self {
            IntrinsicMinimums => set.min_function.is_intrinsic(),
            ContentBasedMinimums => {
                matches!(set.min_function, SizingFunction::MinContent | SizingFunction::MaxContent)
            }
            MaxContentMinimums => set.min_function == SizingFunction::MaxContent,
            IntrinsicMaximums => set.max_function.is_intrinsic(),
            MaxContentMaximums => set.max_function.behaves_as_max_content(),
        }
    }

    /// Whether a set takes space beyond its limit. If no affected set does, they all do.
    fn grows_beyond_limit(self, set: &TrackSet) -> bool {
        match self {
            IntrinsicMinimums | ContentBasedMinimums => set.max_function.is_intrinsic(),
            MaxContentMinimums => set.max_function.behaves_as_max_content(),
            IntrinsicMaximums | MaxContentMaximums => true,
        }
    }

    /// The base size or the growth limit. An infinite growth limit counts as the base size.
    fn affected_size(self, set: &TrackSet) -> f32 {
        if self.affects_growth_limits() && set.growth_limit.is_finite() {
            set.growth_limit
        } else {
            set.base_size
        }
    }

    /// How much a track can grow: up to its limit, or when space is distributed `beyond_limits`.
    fn growth_potential(self, set: &TrackSet, beyond_limits: bool) -> f32 {
        match (self.affects_growth_limits(), set.max_function) {
            (false, _) if beyond_limits => f32::INFINITY,
            (false, _) => set.growth_limit - set.base_size,
            _ if !beyond_limits && set.growth_limit.is_finite() && !set.is_infinitely_growable => {
                0.0
            }
            (_, SizingFunction::FitContent) => max(set.max_argument - self.affected_size(set), 0.0),
            _ => f32::INFINITY,
        }
    }

    /// Raises the planned increase of each affected set to the increase that one item incurs.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#extra-space>
    fn distribute_extra_space(
        self,
        contributions: &Contributions,
        sets: &mut [TrackSet],
        gap: f32,
    ) {
        let is_flexible = has_flexible_track(sets);
        let is_affected =
            |set: &TrackSet| self.affects(set) && set.flex_factor().is_some() == is_flexible;
        let affected = sets.iter().filter(|set| is_affected(set));
        if affected.clone().next().is_none() {
            return;
        }
        let size = match self {
            IntrinsicMinimums => contributions.minimum(sets, gap),
            ContentBasedMinimums | IntrinsicMaximums => {
                contributions.size(ContributionKind::MinContent)
            }
            MaxContentMinimums | MaxContentMaximums => {
                contributions.size(ContributionKind::MaxContent)
            }
        };
        let by_flex_factor = is_flexible && affected.clone().any(|set| set.max_argument > 0.0);
        let any_grows_beyond = affected.clone().any(|set| self.grows_beyond_limit(set));
        let growable = |set: &TrackSet, growth_potential| GrowableSet {
            track_count: set.track_count,
            weight: if by_flex_factor { set.max_argument } else { 1.0 },
            growth_potential,
        };
        let within = |set: &TrackSet| growable(set, self.growth_potential(set, false));
        let extra_space = f64::from(size) - total_size(sets, gap, |set| self.affected_size(set));
        let up_to_limits = Distribution::new(extra_space, affected.clone().map(within));
        let beyond = |set: &TrackSet| match any_grows_beyond && !self.grows_beyond_limit(set) {
            true => growable(set, 0.0),
            false => {
                growable(set, self.growth_potential(set, true) - up_to_limits.increase(within(set)))
            }
        };
        let beyond_limits = Distribution::new(up_to_limits.remaining_space, affected.map(beyond));
        for set in sets.iter_mut().filter(|set| is_affected(set)) {
            let increase = up_to_limits.increase(within(set)) + beyond_limits.increase(beyond(set));
            set.planned_increase = Maybe::some(max(set.planned_increase.or_zero(), increase));
        }
    }

    /// Adds a set's planned increase to its affected size.
    fn apply_planned_increase(self, set: &mut TrackSet) {
        let Some(planned) = core::mem::replace(&mut set.planned_increase, Maybe::NONE).get() else {
            return;
        };
        set.is_infinitely_growable = self == IntrinsicMaximums && set.growth_limit.is_infinite();
        if self.affects_growth_limits() {
            set.growth_limit = self.affected_size(set) + planned;
        } else {
            set.base_size += planned;
            set.growth_limit = max(set.growth_limit, set.base_size);
        }
    }
}

impl TrackCollection {
    /// The last kind of contribution that is needed from an item with this `span`. No track needs
    /// more than the `greatest`.
    pub(super) fn needed_kind(
        &self,
        span: SetSpan,
        greatest: ContributionKind,
    ) -> ContributionKind {
        let (sets, mut kind) = (self.spanned(span), ContributionKind::Nothing);
        for set in sets {
            kind = kind.max(set.needed_kind);
            if kind == greatest {
                break;
            }
        }
        match kind {
            ContributionKind::AutomaticMinimum if !allows_automatic_minimum(sets) => {
                ContributionKind::SpecifiedMinimum
            }
            kind => kind,
        }
    }

    /// Fits the tracks to the non-spanning items, and puts the others in `order`: in groups of
    /// increasing span, and last, as one group, those that cross a flexible track.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#algo-spanning-flex-items>
    pub(super) fn fit_non_spanning_items(
        &mut self,
        sets: Range<usize>,
        items: &[GridItem],
        axis: Axis,
        order: &mut Vec<(i32, i32)>,
    ) {
        const FLEXIBLE_GROUP: i32 = i32::MAX;
        let spans_across_flexible = |item: &GridItem| {
            let sets = self.spanned(item.sets[axis]);
            !is_one_track(sets) && has_flexible_track(sets)
        };
        // A non-spanning item in a flexible track belongs to the last group. It can be fitted
        // on its own only if that group has no spanning item.
        let has_flexible = has_flexible_track(&self.sets[sets.clone()]);
        let has_flexible_spanning_item = has_flexible && items.iter().any(spans_across_flexible);
        order.clear();
        for (item, index) in items.iter().zip(0..) {
            match &mut self.sets[item.sets[axis].indices()] {
                [TrackSet { needed_kind: ContributionKind::Nothing, .. }] => {}
                [set @ TrackSet { track_count: 1, .. }]
                    if !(has_flexible_spanning_item && set.flex_factor().is_some()) =>
                {
                    set.fit_non_spanning_item(&item.contributions[axis]);
                }
                sets if has_flexible && has_flexible_track(sets) => {
                    order.push((FLEXIBLE_GROUP, index))
                }
                _ => order.push((self.span_count(item.sets[axis]), index)),
            }
        }
        self.sets[sets].iter_mut().for_each(TrackSet::finish_non_spanning_items);
        sort(order);
    }

    /// Runs the phases for one group. In each, a track grows by the most that any one of the
    /// `items` needs.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#algo-spanning-items>
    pub(super) fn accommodate_spanning_items<'a>(
        &mut self,
        items: impl Iterator<Item = &'a GridItem> + Clone,
        axis: Axis,
    ) {
        let sets_of = |item: &GridItem| item.sets[axis].indices();
        let is_needed = |phase: &Phase| {
            let is_affected = |set| {
                crate::hints::count_lookup();
                phase.affects(set)
            };
            items.clone().any(|item| self.sets[sets_of(item)].iter().any(is_affected))
        };
        let phases = Phase::ALL.map(|phase| Some(phase).filter(is_needed));
        for phase in phases.into_iter().flatten() {
            for item in items.clone() {
                phase.distribute_extra_space(
                    &item.contributions[axis],
                    &mut self.sets[sets_of(item)],
                    self.gap,
                );
            }
            for item in items.clone() {
                self.sets[sets_of(item)]
                    .iter_mut()
                    .for_each(|set| phase.apply_planned_increase(set));
            }
        }
    }
}

/// The spec's own step for non-spanning items, which gives what the five phases would.
///
/// <https://www.w3.org/TR/css-grid-1/#algo-single-span-items>
impl TrackSet {
    fn fit_non_spanning_item(&mut self, contributions: &Contributions) {
        let minimum = || contributions.minimum(core::slice::from_ref(self), 0.0);
        let base_size = match self.min_function {
            SizingFunction::Auto => minimum(),
            SizingFunction::MinContent => {
                max(minimum(), contributions.size(ContributionKind::MinContent))
            }
            SizingFunction::MaxContent => max(minimum(), contributions.max_content()),
            _ => 0.0,
        };
        self.base_size = max(self.base_size, base_size);
        if self.max_function.is_intrinsic() {
            let limit = match self.max_function {
                SizingFunction::MinContent => contributions.size(ContributionKind::MinContent),
                SizingFunction::FitContent => min(contributions.max_content(), self.max_argument),
                _ => contributions.max_content(),
            };
            let is_first_item = self.growth_limit == f32::INFINITY;
            self.growth_limit = if is_first_item { limit } else { max(self.growth_limit, limit) };
        }
    }

    /// Brings the growth limit up to the base size, once all the non-spanning items have been seen.
    fn finish_non_spanning_items(&mut self) {
        (self.growth_limit, self.is_infinitely_growable) =
            (max(self.growth_limit, self.base_size), false);
    }
}
