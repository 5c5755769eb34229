//! Giving the tracks the space that their items leave: the last three steps of track sizing.

use super::fitting::are_flexible;
use super::sets::total;
use super::sharing::{Level, Taker};
use crate::arena::grids::{Breadth, GridItem, Need, Set, Sets, Space};
use crate::geometry::{Axis, max};
use crate::layout::math::with_tolerance;

impl Sets {
    /// Grows the tracks towards their limits.
    pub(super) fn maximize(&mut self, space: Space) {
        let room = |set: &Set| if set.limit.is_finite() { set.limit - set.size } else { 0.0 };
        match space {
            Space::Narrowest => {}
            Space::AtLeast(_) => {
                let limited = self.list.iter_mut().filter(|set| set.limit.is_finite());
                limited.for_each(|set| set.size = set.limit);
            }
            Space::Definite(_) if self.list.iter().all(|set| room(set) == 0.0) => {}
            Space::Definite(size) => {
                let taker = |set: &Set| Taker { count: set.count, weight: 1.0, room: room(set) };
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

    pub(super) fn expand_flexible(&mut self, space: Space, items: &[GridItem], axis: Axis) {
        if !are_flexible(&self.list) {
            return;
        }
        let fraction = match space {
            Space::Narrowest => return,
            Space::Definite(size) => fraction(&self.list, self.gap, size),
            Space::AtLeast(_) => {
                let of_items =
                    items.iter().map(|item| (self.of(item.sets[axis]), &item.asks[axis]));
                let of_items = (of_items.filter(|(sets, _)| are_flexible(sets)))
                    .map(|(sets, ask)| fraction(sets, self.gap, ask.size(Need::MaxContent)));
                let of_track =
                    |set: &Set| Some(f64::from(set.size) / f64::from(max(set.shares()?, 1.0)));
                of_items.chain(self.list.iter().filter_map(of_track)).fold(0.0, f64::max)
            }
        };
        for set in self.list.iter_mut().filter(|set| set.max == Breadth::Flexible) {
            set.size = max(set.size, (f64::from(set.operand) * fraction) as f32);
        }
    }

    /// Shares what is still free among the `auto` tracks.
    pub(super) fn stretch(&mut self, space: Space) {
        let (Space::Definite(size) | Space::AtLeast(size)) = space else { return };
        let is_auto = |set: &Set| set.max == Breadth::Auto;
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
fn fraction(sets: &[Set], gap: f32, size: f32) -> f64 {
    let mut fraction = f64::INFINITY;
    loop {
        let flexes = |set: &Set| {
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
