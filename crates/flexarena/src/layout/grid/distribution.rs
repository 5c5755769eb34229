//! Distributing space among tracks, each of which freezes when it reaches its limit.
//!
//! <https://www.w3.org/TR/css-grid-1/#extra-space>

use crate::geometry::min;

/// A track set, as one distribution sees it.
#[derive(Clone, Copy)]
pub(super) struct GrowableSet {
    pub(super) track_count: u32,
    /// The flex factor, or one if the space is distributed equally.
    pub(super) weight: f32,
    /// How much each track can grow before it freezes.
    pub(super) growth_potential: f32,
}

/// The result of distributing some space.
#[derive(Clone, Copy)]
pub(super) struct Distribution {
    /// The increase of an unfrozen track, for each unit of its weight.
    per_weight: f64,
    /// The space that remains once all tracks are frozen.
    pub(super) remaining_space: f64,
}

impl Distribution {
    /// Each round freezes the tracks that have reached their limits, and divides the rest of the
    /// `space` among the others.
    pub(super) fn new(space: f64, sets: impl Iterator<Item = GrowableSet> + Clone) -> Self {
        let mut per_weight = 0.0;
        loop {
            if space <= 0.0 {
                return Self { per_weight, remaining_space: 0.0 };
            }
            let (mut rest, mut unfrozen_weight) = (space, 0.0);
            for GrowableSet { track_count, weight, growth_potential } in
                sets.clone().filter(|it| it.weight > 0.0)
            {
                if f64::from(growth_potential) <= per_weight * f64::from(weight) {
                    rest -= f64::from(track_count) * f64::from(growth_potential);
                } else {
                    unfrozen_weight += f64::from(track_count) * f64::from(weight);
                }
            }
            if unfrozen_weight == 0.0 {
                return Self { per_weight, remaining_space: rest };
            } else if rest / unfrozen_weight <= per_weight {
                return Self { per_weight, remaining_space: 0.0 };
            }
            per_weight = rest / unfrozen_weight;
        }
    }

    /// The increase of each track in a `set`.
    pub(super) fn increase(self, set: GrowableSet) -> f32 {
        min((self.per_weight * f64::from(set.weight)) as f32, set.growth_potential)
    }
}
