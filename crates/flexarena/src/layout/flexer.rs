//! Sharing out free space among flexible items. It knows nothing of trees.

use super::lines::with_tolerance;
use crate::geometry::{max, min};

/// An unfrozen item, as flexing sees it.
#[derive(Clone, Copy)]
pub(super) struct FlexItem {
    pub(super) base: f32,
    pub(super) min: f32,
    pub(super) max: f32,
    pub(super) share: Share,
}

impl FlexItem {
    fn clamp(&self, size: f32) -> f32 {
        max(min(size, self.max), self.min)
    }
}

/// The part of one or more items in growing, or in shrinking.
#[derive(Clone, Copy, Default)]
pub(super) struct Share {
    pub(super) factor: f32,
    /// What the free space is divided by.
    pub(super) weight: f32,
}

impl core::ops::AddAssign for Share {
    #[cfg_attr(for_speed, inline(always))]
    fn add_assign(&mut self, other: Self) {
        self.factor += other.factor;
        self.weight += other.weight;
    }
}

/// The unfrozen items of one line. `visit` returns the size to freeze an item at, if any.
pub(super) trait Sweep {
    fn sweep(&mut self, visit: impl FnMut(&FlexItem) -> Option<f32>);
}

/// Shares out the `initial` free space among `items`, and returns what remains.
///
/// Each round gives every unfrozen item its share, and freezes those that their limits push the
/// same way as the line as a whole. That is at least one item, so the rounds end.
#[inline(never)]
pub(super) fn resolve_flexible_lengths(
    items: &mut impl Sweep,
    mut unfrozen: Share,
    initial: f32,
) -> f32 {
    let mut remaining = initial;
    while unfrozen.factor > 0.0 {
        // Factors that sum to less than one take only that part of the space.
        let part = initial * unfrozen.factor;
        let space =
            if unfrozen.factor < 1.0 && part.abs() < remaining.abs() { part } else { remaining };
        let per_weight = space / unfrozen.weight;
        let flexes = (space > 0.0) == (initial > 0.0) && per_weight.is_finite();
        let per_weight = if flexes { per_weight } else { 0.0 };
        let target = |item: &FlexItem| item.base + per_weight * item.share.weight;

        let mut violation = 0.0;
        items.sweep(|item| {
            violation += item.clamp(target(item)) - target(item);
            None
        });
        unfrozen = Share::default();
        items.sweep(|item| {
            let size = item.clamp(target(item));
            if (violation > 0.0 && size <= target(item))
                || (violation < 0.0 && size >= target(item))
            {
                unfrozen += item.share;
                return None;
            }
            remaining -= size - item.base;
            Some(size)
        });
    }
    remaining
}

/// A shortcut past the rounds, for factors of one or more: the rounds then end with every item at
/// the same share for its weight, within its limits, and Newton's method finds that share in a few
/// sweeps that freeze nothing. Returns whether it did so, and filled the line.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn fill_directly(
    items: &mut impl Sweep,
    total_weight: f32,
    space: f32,
    has_limits: bool,
) -> bool {
    const MOST_STEPS: usize = 6;
    let mut per_weight = space / total_weight;
    let mut is_settled = !has_limits;
    for _ in 0..MOST_STEPS {
        if is_settled || !per_weight.is_finite() {
            break;
        }
        // Both sums depend only on which items are held, so float error cannot stall the steps.
        let (mut held, mut free_weight) = (0.0, 0.0);
        items.sweep(|item| {
            let target = item.base + per_weight * item.share.weight;
            let size = item.clamp(target);
            // As a factor, since a branch here could not be predicted.
            let is_free = f32::from(size == target);
            held += (1.0 - is_free) * (size - item.base);
            free_weight += is_free * item.share.weight;
            None
        });
        let next = (space - held) / free_weight;
        is_settled =
            (next - per_weight).abs() * total_weight <= with_tolerance(space.abs()) - space.abs();
        per_weight = next;
    }
    let is_found = is_settled && per_weight.is_finite();
    if is_found {
        items.sweep(|item| Some(item.base + per_weight * item.share.weight));
    }
    is_found
}
