//! Sharing out free space among flexible items.
//!
//! Sums are `f64`, since a line may have thousands of items. Quotients need not be, and firmware
//! would have to link a routine for them.

use crate::arena::FlexInfo;
use crate::geometry::{Limits, max, min};

/// The weight of an item that takes no part. An item that does may have a weight of plain zero.
const FROZEN: f32 = -0.0;

impl FlexInfo {
    /// An item with a base size, and no part in flexing yet.
    #[inline]
    pub(in crate::layout) fn inflexible(size: f32, limits: Limits) -> Self {
        Self { size, limits, weight: FROZEN }
    }

    /// The base size within the limits.
    #[inline]
    pub(in crate::layout) fn hypothetical(&self) -> f32 {
        self.limits.clamp(self.size)
    }

    /// The size that the item's share would give it, but for its limits.
    #[inline]
    fn target(&self, per_weight: f32) -> f32 {
        self.size + per_weight * self.weight
    }

    /// The final size, in a line that flexed by `per_weight`.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(in crate::layout) fn flexed(&self, per_weight: f32) -> f32 {
        self.limits.clamp(self.target(per_weight))
    }

    #[inline]
    pub(in crate::layout) fn is_frozen(&self) -> bool {
        self.weight.is_sign_negative()
    }
}

/// The items of one line.
pub(in crate::layout) trait Sweep {
    fn sweep(&mut self, visit: impl FnMut(&mut FlexInfo));

    /// The sum of the grow factors, or else the shrink factors, of the items that are not frozen.
    fn unfrozen_factors(&mut self, grows: bool) -> f32;
}

/// How a line came out.
#[derive(Clone, Copy)]
pub(in crate::layout) struct Flexed {
    /// What is still to be added to each item: see [`FlexInfo::flexed`].
    pub(in crate::layout) per_weight: f32,
    pub(in crate::layout) free_space: f64,
}

impl Flexed {
    #[inline]
    pub(in crate::layout) fn leaving(free_space: f64) -> Self {
        Self { per_weight: 0.0, free_space }
    }
}

/// The items of a line that can grow, or that can shrink, added up.
#[derive(Clone, Copy)]
pub(in crate::layout) struct Pool {
    weight: f64,
    /// How far their limits have already taken them, in the direction that they flex.
    head_start: f64,
    /// Below one, the items may take only a part of the free space.
    least_factor: f32,
    /// The nearest of the limits that they flex towards. Without any, it is at least `f32::MAX`.
    nearest_stop: f32,
}

impl Pool {
    pub(in crate::layout) const EMPTY: Self =
        Self { weight: 0.0, head_start: 0.0, least_factor: 1.0, nearest_stop: f32::MAX };

    /// Lets an item grow, unless its maximum already holds it back.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn add_growing(&mut self, item: &mut FlexInfo, factor: f32) {
        item.weight = FROZEN;
        let head_start = item.hypothetical() - item.size;
        if factor > 0.0 && head_start >= 0.0 {
            self.add(item, factor, factor, head_start);
            self.nearest_stop = min(self.nearest_stop, item.limits.max);
        }
    }

    /// Lets an item shrink, unless its minimum already holds it back, and returns whether it may.
    /// Its `frame` of padding and border does not shrink, so that carries no weight.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn add_shrinking(
        &mut self,
        item: &mut FlexInfo,
        factor: f32,
        frame: f32,
    ) -> bool {
        item.weight = FROZEN;
        let head_start = item.hypothetical() - item.size;
        let shrinks = factor > 0.0 && head_start <= 0.0;
        if shrinks {
            self.add(item, factor, max(factor * (item.size - frame), 0.0), head_start);
            self.nearest_stop = 0.0;
        }
        shrinks
    }

    #[cfg_attr(for_speed, inline(always))]
    fn add(&mut self, item: &mut FlexInfo, factor: f32, weight: f32, head_start: f32) {
        item.weight = weight;
        self.weight += f64::from(weight);
        self.head_start += f64::from(head_start);
        self.least_factor = min(self.least_factor, factor);
    }

    /// Shares out the `free_space` that the items leave at their hypothetical sizes.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn flex(&self, items: &mut impl Sweep, free_space: f64) -> Flexed {
        if self.weight == 0.0 {
            return Flexed::leaving(free_space);
        }
        let space = free_space + self.head_start;
        let per_weight = space as f32 / self.weight as f32;
        let is_even =
            self.least_factor >= 1.0 && self.nearest_stop >= f32::MAX && self.head_start == 0.0;
        if is_even && per_weight.is_finite() {
            Flexed { per_weight, free_space: 0.0 }
        } else {
            self.flex_unevenly(items, space)
        }
    }

    #[inline(never)]
    fn flex_unevenly(self, items: &mut impl Sweep, space: f64) -> Flexed {
        let direct = if self.least_factor < 1.0 { None } else { self.fill_directly(items, space) };
        direct.unwrap_or_else(|| resolve_flexible_lengths(items, space))
    }

    /// A shortcut past the rounds, for factors of one or more: the rounds then end with every item
    /// at the same share for its weight, within its limits, and Newton's method finds that share in
    /// a few sweeps that freeze nothing.
    #[cfg_attr(for_speed, inline)]
    fn fill_directly(&self, items: &mut impl Sweep, space: f64) -> Option<Flexed> {
        const MOST_STEPS: usize = 6;
        let mut per_weight = space as f32 / self.weight as f32;
        for _ in 0..MOST_STEPS {
            if !per_weight.is_finite() {
                break;
            }
            let (held, free_weight) = held_and_free(items, per_weight);
            // Without a head start, an item is only ever held at the end of its way.
            if free_weight == 0.0 && self.head_start == 0.0 {
                return Some(Flexed { per_weight, free_space: space - held });
            }
            let next = (space - held) as f32 / free_weight as f32;
            if (next - per_weight).abs() * self.weight as f32 <= 0.001 {
                return Some(Flexed { per_weight: next, free_space: 0.0 });
            }
            per_weight = next;
        }
        None
    }
}

/// At `per_weight`, how far the items that their limits hold have come, and the weight of the others.
/// Both depend only on which items are held, so float error cannot stall Newton's steps.
#[inline(never)]
fn held_and_free(items: &mut impl Sweep, per_weight: f32) -> (f64, f64) {
    let (mut held, mut free_weight) = (0.0, 0.0);
    items.sweep(|item| {
        if !item.is_frozen() {
            let size = item.flexed(per_weight);
            // As a factor, since a branch here could not be predicted.
            let is_free = f32::from(size == item.target(per_weight));
            held += f64::from((1.0 - is_free) * (size - item.size));
            free_weight += f64::from(is_free * item.weight);
        }
    });
    (held, free_weight)
}

/// Shares out the `initial` free space among `items` by their base sizes.
///
/// Each round gives every unfrozen item its share, and freezes those that their limits push the
/// same way as the line as a whole. That is at least one item, so the rounds end.
#[inline(never)]
fn resolve_flexible_lengths(items: &mut impl Sweep, initial: f64) -> Flexed {
    let mut remaining = initial;
    loop {
        let factors = items.unfrozen_factors(initial > 0.0);
        if factors == 0.0 {
            return Flexed::leaving(remaining);
        }
        // Factors that sum to less than one take only that part of the space.
        let part = initial * f64::from(factors);
        let space = if factors < 1.0 && part.abs() < remaining.abs() { part } else { remaining };
        let mut weight = 0.0;
        items.sweep(|item| weight += f64::from(item.weight));
        let per_weight = space as f32 / weight as f32;
        let flexes = (space > 0.0) == (initial > 0.0) && per_weight.is_finite();
        let per_weight = if flexes { per_weight } else { 0.0 };

        let violation = |item: &FlexInfo| item.flexed(per_weight) - item.target(per_weight);
        let mut total = 0.0;
        items.sweep(|item| total += if item.is_frozen() { 0.0 } else { violation(item) });
        items.sweep(|item| {
            let goes_on =
                (total > 0.0 && violation(item) <= 0.0) || (total < 0.0 && violation(item) >= 0.0);
            if !item.is_frozen() && !goes_on {
                let size = item.flexed(per_weight);
                remaining -= f64::from(size) - f64::from(item.size);
                (item.size, item.weight) = (size, FROZEN);
            }
        });
    }
}
