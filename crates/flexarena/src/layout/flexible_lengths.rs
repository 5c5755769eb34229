//! Sharing out a line's free space among its flexible items.
//!
//! Sums are `f64`, since a line may have thousands of items. Quotients need not be, and firmware
//! would have to link a routine for them.
//!
//! <https://www.w3.org/TR/css-flexbox-1/#resolve-flexible-lengths>

use super::boundary::Item;
use crate::geometry::{max, min};

impl Item {
    /// The size that its share would give it, but for its limits.
    fn unclamped_size(&self, per_weight: f32) -> f32 {
        self.flex_base_size + per_weight * self.weight
    }

    fn target_size(&self, per_weight: f32) -> f32 {
        self.limits.clamp(self.unclamped_size(per_weight))
    }

    /// From now on, its target size is its main size.
    fn freeze(&mut self) {
        (self.flex_base_size, self.weight, self.is_frozen) = (self.main_size, 0.0, true);
    }
}

/// The unfrozen items of a line, added up. They all grow, or all shrink.
#[derive(Clone, Copy)]
pub(super) struct FlexibleItems {
    weight: f64,
    /// How far their limits have already taken them from their flex base sizes.
    head_start: f64,
    /// The least flex factor. If it is below one, the items may take only a part of the free space.
    least_factor: f32,
    /// Whether a limit may stop one on its way.
    may_be_stopped: bool,
}

impl FlexibleItems {
    pub(super) const NONE: Self =
        Self { weight: 0.0, head_start: 0.0, least_factor: 1.0, may_be_stopped: false };

    /// Lets an item grow by its `factor`, or freezes it if its maximum already holds it back.
    pub(super) fn add_growing(&mut self, item: &mut Item, factor: f32) {
        if factor > 0.0 && item.main_size >= item.flex_base_size {
            self.add(item, factor, factor);
            self.may_be_stopped |= item.limits.max < f32::INFINITY;
        } else {
            item.freeze();
        }
    }

    /// Lets an item shrink by its `factor`, or freezes it if its minimum already holds it back. Its
    /// `border_padding` does not shrink, so that carries no weight.
    pub(super) fn add_shrinking(&mut self, item: &mut Item, factor: f32, border_padding: f32) {
        if factor > 0.0 && item.main_size <= item.flex_base_size {
            self.add(item, factor, max(factor * (item.flex_base_size - border_padding), 0.0));
            self.may_be_stopped = true;
        } else {
            item.freeze();
        }
    }

    fn add(&mut self, item: &mut Item, factor: f32, weight: f32) {
        (item.weight, item.is_frozen) = (weight, false);
        self.weight += f64::from(weight);
        self.head_start += f64::from(item.main_size - item.flex_base_size);
        self.least_factor = min(self.least_factor, factor);
    }

    /// Gives the `items` their main sizes, by sharing out the `free_space` that they leave at their
    /// hypothetical ones. `factor_of` gives an item's flex factor.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn flex(
        &self,
        items: &mut [Item],
        free_space: f64,
        factor_of: &dyn Fn(&Item) -> f32,
    ) {
        if self.weight == 0.0 {
            return;
        }
        let space = free_space + self.head_start;
        let Some(per_weight) = self.find_share(items, space) else {
            return flex_in_rounds(items, space, factor_of);
        };
        for item in items {
            item.main_size = item.target_size(per_weight);
        }
    }

    /// Gives the `items` the sizes that they shrink to in a line that they overflow even so. With a
    /// factor below one they may stop short of those, and it returns false.
    pub(super) fn shrink_fully(&self, items: &mut [Item]) -> bool {
        for item in items.iter_mut().filter(|item| item.weight > 0.0) {
            item.main_size = item.limits.min;
        }
        self.least_factor >= 1.0
    }

    /// With factors of one or more, the spec's rounds end with every item at the same share for its
    /// weight, within its limits. Newton's method finds that share in a few sweeps, where the rounds
    /// can take one for each item.
    #[cfg_attr(for_speed, inline(always))]
    fn find_share(&self, items: &[Item], space: f64) -> Option<f32> {
        const MOST_STEPS: usize = 6;
        let mut per_weight = space as f32 / self.weight as f32;
        for _ in 0..MOST_STEPS {
            if self.least_factor < 1.0 || !per_weight.is_finite() {
                break;
            } else if !self.may_be_stopped && self.head_start == 0.0 {
                return Some(per_weight);
            }
            let (clamped, free_weight) = clamped_and_free(items, per_weight);
            // Without a head start, an item is only ever clamped at the end of its way.
            if free_weight == 0.0 && self.head_start == 0.0 {
                return Some(per_weight);
            }
            let next = (space - clamped) as f32 / free_weight as f32;
            if (next - per_weight).abs() * self.weight as f32 <= 0.001 {
                return Some(next);
            }
            per_weight = next;
        }
        None
    }
}

/// At `per_weight`, how far the items that their limits clamp have come, and the weight of the others.
/// Both depend only on which items are clamped, so float error cannot stall Newton's steps.
fn clamped_and_free(items: &[Item], per_weight: f32) -> (f64, f64) {
    let (mut clamped, mut free_weight) = (0.0, 0.0);
    for item in items {
        let size = item.target_size(per_weight);
        // As a factor, since a branch here could not be predicted.
        let is_free = f32::from(size == item.unclamped_size(per_weight));
        clamped += f64::from((1.0 - is_free) * (size - item.flex_base_size));
        free_weight += f64::from(is_free * item.weight);
    }
    (clamped, free_weight)
}

/// The spec's loop, which shares out the `initial` free space.
///
/// Each round gives every unfrozen item its share, and freezes those whose limits are violated the
/// same way as the line's in total. That is at least one item, so the rounds end.
#[cfg_attr(for_speed, inline(never))]
fn flex_in_rounds(items: &mut [Item], initial: f64, factor_of: &dyn Fn(&Item) -> f32) {
    let mut remaining = initial;
    loop {
        let (mut factors, mut weight) = (0.0, 0.0);
        for item in items.iter().filter(|item| !item.is_frozen) {
            (factors, weight) = (factors + factor_of(item), weight + f64::from(item.weight));
        }
        if factors == 0.0 {
            return;
        }
        // Factors that sum to less than one take only that part of the space.
        let part = initial * f64::from(factors);
        let space = if factors < 1.0 && part.abs() < remaining.abs() { part } else { remaining };
        let per_weight = space as f32 / weight as f32;
        let flexes = (space > 0.0) == (initial > 0.0) && per_weight.is_finite();
        let per_weight = if flexes { per_weight } else { 0.0 };

        let violation =
            |item: &Item| item.target_size(per_weight) - item.unclamped_size(per_weight);
        let total: f32 = items.iter().map(violation).sum();
        for item in items.iter_mut().filter(|item| !item.is_frozen) {
            let own = violation(item);
            if !((total > 0.0 && own <= 0.0) || (total < 0.0 && own >= 0.0)) {
                item.main_size = item.target_size(per_weight);
                remaining -= f64::from(item.main_size) - f64::from(item.flex_base_size);
                item.freeze();
            }
        }
    }
}
