//! Sharing space out among tracks that each have only so much room.

use crate::geometry::min;

/// So many tracks that are alike.
#[derive(Clone, Copy)]
pub(super) struct Taker {
    pub(super) count: u32,
    pub(super) weight: f32,
    pub(super) room: f32,
}

/// How far the space fills the takers, as water would.
#[derive(Clone, Copy)]
pub(super) struct Level {
    per_weight: f64,
    /// What there is no room for.
    pub(super) left_over: f64,
}

impl Level {
    /// Each round gives those that are full their room, and shares the rest among the others.
    #[inline]
    pub(super) fn find(space: f64, takers: impl Iterator<Item = Taker> + Clone) -> Self {
        let mut per_weight = 0.0;
        loop {
            if space <= 0.0 {
                return Self { per_weight, left_over: 0.0 };
            }
            let (mut rest, mut open) = (space, 0.0);
            for Taker { count, weight, room } in takers.clone().filter(|it| it.weight > 0.0) {
                if f64::from(room) <= per_weight * f64::from(weight) {
                    rest -= f64::from(count) * f64::from(room);
                } else {
                    open += f64::from(count) * f64::from(weight);
                }
            }
            if open == 0.0 {
                return Self { per_weight, left_over: rest };
            } else if rest / open <= per_weight {
                return Self { per_weight, left_over: 0.0 };
            }
            per_weight = rest / open;
        }
    }

    /// What each track of a `taker` gets.
    #[inline]
    pub(super) fn share(self, taker: Taker) -> f32 {
        min((self.per_weight * f64::from(taker.weight)) as f32, taker.room)
    }
}
