//! Growing or shrinking the items of a line until they fill it (9.7).
//!
//! Free space is shared out by flex factor. An item that this takes past a limit is *frozen* at
//! that limit, and the others share again. Each round freezes at least one item, so the rounds end.

use super::{Container, Item, Line};
use crate::explain::{Round, Step};
use crate::geometry::Axis;
use crate::sizing::Fill;

impl Container<'_> {
    pub(super) fn flex_lines(&self, lines: &mut [Line<'_>], space: f64) {
        let (main, count) = (self.flow.main, lines.len());
        for (index, Line { items, .. }) in lines.iter_mut().enumerate() {
            let wanted = self.length_of(items);
            let step = Step::Line { index, count, items: items.len(), wanted, space };
            items.iter_mut().for_each(|item| item.steps.push(step.clone()));

            Flexer { main, grows: wanted < space }.run(items, space - wanted);
            for item in items {
                let size = item.spans[main].size;
                item.sizer.space.fill[main] = Fill::Exactly(size);
                item.sizer.space.available[main] = Some(size);
            }
        }
    }
}

struct Flexer {
    main: Axis,
    /// A line either grows or shrinks, never both.
    grows: bool,
}

impl Flexer {
    /// `leftover` is the space that the line has spare with its items at their hypothetical sizes.
    fn run(&self, items: &mut [Item<'_>], leftover: f64) {
        let (mut open, inflexible): (Vec<_>, Vec<_>) =
            items.iter_mut().partition(|item| self.can_flex(item));
        for item in inflexible {
            let (size, factor) = (item.basis.hypothetical(), self.factor(item));
            item.steps.push(Step::Inflexible { grows: self.grows, factor, size });
        }

        // The others flex from their bases, not from their hypothetical sizes.
        let held = |item: &&mut Item<'_>| item.basis.hypothetical() - item.basis.size;
        let initial_free = leftover + open.iter().map(held).sum::<f64>();
        let mut free = initial_free;
        let mut number = 0;
        while !open.is_empty() {
            number += 1;
            // Factors that sum to less than 1 ask for only that fraction of the space.
            let factors: f64 = open.iter().map(|item| self.factor(item)).sum();
            let fraction = initial_free * factors;
            let shared = if factors < 1.0 && fraction.abs() < free.abs() { fraction } else { free };
            free -= self.share(&mut open, shared, number);
        }
    }

    /// Runs one round. Removes the items that it freezes, and returns the space that they took.
    fn share(&self, open: &mut Vec<&mut Item<'_>>, free: f64, number: usize) -> f64 {
        let weights: f64 = open.iter().map(|item| self.weight(item)).sum();
        let target = |item: &Item<'_>| {
            let fraction = if weights > 0.0 { self.weight(item) / weights } else { 0.0 };
            item.basis.size + free * fraction
        };
        let violation = |item: &Item<'_>| item.basis.limits.clamp(target(item)) - target(item);
        let total: f64 = open.iter().map(|item| violation(item)).sum();

        let mut taken = 0.0;
        open.retain_mut(|item| {
            // If the limits added space in all, minimums freeze; if they took some, maximums do.
            let is_frozen = total == 0.0 || violation(item) * total.signum() > 0.0;
            let (basis, limits, target) = (item.basis.size, item.basis.limits, target(item));
            let round = Round { number, grows: self.grows, free, basis, target, limits, is_frozen };
            item.steps.push(Step::Round(round));
            if is_frozen {
                item.spans[self.main].size = limits.clamp(target);
                item.is_at_automatic_minimum[self.main] =
                    limits.is_automatic && target < limits.min;
                taken += limits.clamp(target) - basis;
            }
            !is_frozen
        });
        taken
    }

    /// Whether an item has a flex factor, and no limit already holds it back from its basis.
    fn can_flex(&self, item: &Item<'_>) -> bool {
        let (basis, hypothetical) = (item.basis.size, item.basis.hypothetical());
        let is_held = if self.grows { basis > hypothetical } else { basis < hypothetical };
        self.factor(item) > 0.0 && !is_held
    }

    fn factor(&self, item: &Item<'_>) -> f64 {
        let style = &item.sizer.node.style;
        f64::from(if self.grows { style.get_flex_grow() } else { style.get_flex_shrink() })
    }

    /// Larger items shrink more, so that small ones do not vanish first.
    fn weight(&self, item: &Item<'_>) -> f64 {
        let scale =
            if self.grows { 1.0 } else { item.basis.size - item.sizer.frame_sum(self.main) };
        self.factor(item) * scale
    }
}
