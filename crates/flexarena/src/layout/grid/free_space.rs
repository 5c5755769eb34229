//! Giving the tracks the space that their items leave: the last three steps of track sizing.

use super::intrinsic_sizes::are_flexible;
use super::sharing::{Level, Taker};
use super::table::{
    ContributionKind, GridItem, SizingFunction, SizingSpace, TrackCollection, TrackSet,
};
use super::track_sets::total;
use crate::geometry::{Axis, max};
use crate::layout::boundary::with_tolerance;

impl TrackCollection {
    /// Grows the tracks towards their limits.
    pub(super) fn maximize(&mut self, space: SizingSpace) {
        let room = |set: &TrackSet| if set.limit.is_finite() { set.limit - set.size } else { 0.0 };
        match space {
            SizingSpace::MinContent => {}
            SizingSpace::AtLeast(_) => {
                let limited = self.list.iter_mut().filter(|set| set.limit.is_finite());
                limited.for_each(|set| set.size = set.limit);
            }
            SizingSpace::Definite(_) if self.list.iter().all(|set| room(set) == 0.0) => {}
            SizingSpace::Definite(size) => {
                let taker =
                    |set: &TrackSet| Taker { count: set.count, weight: 1.0, room: room(set) };
                let level =
                    Level::find(f64::from(size) - self.length(), self.list.iter().map(taker));
                for set in self.list.iter_mut() {
                    // To the bit, so that text that the limit was made for fits.
                    let share = level.share(taker(set));
                    set.size = if share > 0.0 && share == room(set) {
                        set.limit
                    } else {
                        set.size + share
                    };
                }
            }
        }
    }

    pub(super) fn expand_flexible(&mut self, space: SizingSpace, items: &[GridItem], axis: Axis) {
        if !are_flexible(&self.list) {
            return;
        }
        let fraction = match space {
            SizingSpace::MinContent => return,
            SizingSpace::Definite(size) => fraction(&self.list, self.gap, size),
            SizingSpace::AtLeast(_) => {
                let of_items =
                    items.iter().map(|item| (self.of(item.sets[axis]), &item.contributions[axis]));
                let of_items =
                    (of_items.filter(|(sets, _)| are_flexible(sets))).map(|(sets, ask)| {
                        fraction(sets, self.gap, ask.size(ContributionKind::MaxContent))
                    });
                let of_track =
                    |set: &TrackSet| Some(f64::from(set.size) / f64::from(max(set.shares()?, 1.0)));
                of_items.chain(self.list.iter().filter_map(of_track)).fold(0.0, f64::max)
            }
        };
        for set in self.list.iter_mut().filter(|set| set.max == SizingFunction::Flexible) {
            set.size = max(set.size, (f64::from(set.operand) * fraction) as f32);
        }
    }

    /// Shares what is still free among the `auto` tracks.
    pub(super) fn stretch(&mut self, space: SizingSpace) {
        let (SizingSpace::Definite(size) | SizingSpace::AtLeast(size)) = space else { return };
        let is_auto = |set: &TrackSet| set.max == SizingFunction::Auto;
        let count: u32 = self.list.iter().filter(|set| is_auto(set)).map(|set| set.count).sum();
        if count > 0 && size > 0.0 {
            let each = ((f64::from(size) - self.length()) / f64::from(count)).max(0.0);
            let auto = self.list.iter_mut().filter(|set| is_auto(set));
            auto.for_each(|set| set.size = (f64::from(set.size) + each) as f32);
        }
    }
}

/// The size of `1fr` at which some `sets` fill `size`. One that needs more than that is inflexible.
#[inline]
fn fraction(sets: &[TrackSet], gap: f32, size: f32) -> f64 {
    let mut fraction = f64::INFINITY;
    loop {
        let flexes = |set: &TrackSet| {
            set.shares().is_some_and(|it| {
                it > 0.0 && with_tolerance((f64::from(it) * fraction) as f32) >= set.size
            })
        };
        let left_over =
            f64::from(size) - total(sets, gap, |set| if flexes(set) { 0.0 } else { set.size });
        let flexing = sets.iter().filter(|set| flexes(set));
        let shares: f64 = flexing.map(|set| f64::from(set.count) * f64::from(set.operand)).sum();
        let next = if shares > 0.0 { left_over.max(0.0) / shares.max(1.0) } else { 0.0 };
        if next >= fraction {
            return fraction;
        }
        fraction = next;
    }
}
