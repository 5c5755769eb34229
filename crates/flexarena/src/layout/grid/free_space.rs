//! The last three steps of track sizing, which give the free space to the tracks.

use super::distribution::{Distribution, GrowableSet};
use super::intrinsic_sizes::has_flexible_track;
use super::table::{
    AvailableGridSpace, ContributionKind, GridItem, SizingFunction, TrackCollection, TrackSet,
};
use super::track_sets::total_size;
use crate::geometry::{Axis, max};
use crate::layout::boundary::{is_same_size, with_tolerance};

impl TrackSet {
    /// How far free space can take its base size.
    pub(super) fn growth_potential(&self) -> f32 {
        if self.growth_limit.is_finite() { self.growth_limit - self.base_size } else { 0.0 }
    }

    pub(super) fn grow_to_limit(&mut self) {
        if self.growth_limit.is_finite() {
            self.base_size = self.growth_limit;
        }
    }
}

impl TrackCollection {
    /// Grows the base sizes towards the growth limits.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#algo-grow-tracks>
    pub(super) fn maximize_tracks(&mut self, space: AvailableGridSpace) {
        self.can_grow = self.sets.iter().any(|set| set.growth_potential() > 0.0);
        match space {
            _ if !self.can_grow => {}
            AvailableGridSpace::MinContent => {}
            AvailableGridSpace::AtLeast(_) => {
                self.sets.iter_mut().for_each(TrackSet::grow_to_limit)
            }
            AvailableGridSpace::Definite(size) => {
                let growable = |set: &TrackSet| GrowableSet {
                    track_count: set.track_count,
                    weight: 1.0,
                    growth_potential: set.growth_potential(),
                };
                let distribution = Distribution::new(
                    f64::from(size) - self.total_size(),
                    self.sets.iter().map(growable),
                );
                for set in self.sets.iter_mut() {
                    // A frozen track gets exactly its limit. A rounding error could wrap the text
                    // that set it.
                    let increase = distribution.increase(growable(set));
                    set.base_size = if increase > 0.0 && increase == set.growth_potential() {
                        set.growth_limit
                    } else {
                        set.base_size + increase
                    };
                }
            }
        }
    }

    /// Sizes the flexible tracks by the used flex fraction.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#algo-flex-tracks>
    pub(super) fn expand_flexible_tracks(
        &mut self,
        space: AvailableGridSpace,
        items: &[GridItem],
        axis: Axis,
    ) {
        if !has_flexible_track(&self.sets) {
            return;
        }
        let flex_fraction = match space {
            AvailableGridSpace::MinContent => return,
            AvailableGridSpace::Definite(size) => find_fr_size(&self.sets, self.gap, size),
            AvailableGridSpace::AtLeast(_) => {
                let of_items = items
                    .iter()
                    .map(|item| (self.spanned(item.sets[axis]), &item.contributions[axis]));
                let of_items = of_items.filter(|(sets, _)| has_flexible_track(sets));
                let of_items = of_items.map(|(sets, contributions)| {
                    find_fr_size(sets, self.gap, contributions.size(ContributionKind::MaxContent))
                });
                let of_track = |set: &TrackSet| {
                    Some(f64::from(set.base_size) / f64::from(max(set.flex_factor()?, 1.0)))
                };
                of_items.chain(self.sets.iter().filter_map(of_track)).fold(0.0, f64::max)
            }
        };
        for set in self.sets.iter_mut().filter(|set| set.max_function == SizingFunction::Flexible) {
            set.base_size =
                max(set.base_size, (f64::from(set.max_argument) * flex_fraction) as f32);
        }
    }

    /// Divides the remaining free space equally among the tracks with an `auto` maximum.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#algo-stretch>
    pub(super) fn stretch_auto_tracks(&mut self, space: AvailableGridSpace) {
        let (AvailableGridSpace::Definite(size) | AvailableGridSpace::AtLeast(size)) = space else {
            return;
        };
        let is_auto = |set: &TrackSet| set.max_function == SizingFunction::Auto;
        let count: u32 =
            self.sets.iter().filter(|set| is_auto(set)).map(|set| set.track_count).sum();
        let total = (count > 0 && size > 0.0).then(|| self.total_size());
        if let Some(total) = total.filter(|&total| leaves_space(total, size)) {
            self.is_stretched = true;
            let increase = (f64::from(size) - total) / f64::from(count);
            let auto = self.sets.iter_mut().filter(|set| is_auto(set));
            auto.for_each(|set| set.base_size = (f64::from(set.base_size) + increase) as f32);
        }
    }
}

/// Whether tracks that come to a `total` leave more of `size` than float error could.
pub(super) fn leaves_space(total: f64, size: f32) -> bool {
    total < f64::from(size) && !is_same_size(total as f32, size)
}

/// The size of `1fr` at which `sets` fill a space. A track whose base size is more than its share
/// is treated as inflexible.
///
/// <https://www.w3.org/TR/css-grid-1/#algo-find-fr-size>
fn find_fr_size(sets: &[TrackSet], gap: f32, space_to_fill: f32) -> f64 {
    let mut flex_fraction = f64::INFINITY;
    loop {
        let is_flexible = |set: &TrackSet| {
            set.flex_factor().is_some_and(|it| {
                it > 0.0 && with_tolerance((f64::from(it) * flex_fraction) as f32) >= set.base_size
            })
        };
        let leftover_space = f64::from(space_to_fill)
            - total_size(sets, gap, |set| if is_flexible(set) { 0.0 } else { set.base_size });
        let flexible = sets.iter().filter(|set| is_flexible(set));
        let flex_factor_sum: f64 =
            flexible.map(|set| f64::from(set.track_count) * f64::from(set.max_argument)).sum();
        let next = if flex_factor_sum > 0.0 {
            leftover_space.max(0.0) / flex_factor_sum.max(1.0)
        } else {
            0.0
        };
        if next >= flex_fraction {
            return flex_fraction;
        }
        flex_fraction = next;
    }
}
