//! Growing and shrinking the items of a line.

use super::Pass;
use super::container::Container;
use super::flow::MainAxis;
use super::lines::{CollectedLine, with_tolerance};
use crate::arena::{Arena, Flags, Items, Node};
use crate::geometry::{Axis, max, min};

/// An unfrozen item, as flexing sees it.
#[derive(Clone, Copy)]
struct FlexItem {
    base: f32,
    min: f32,
    max: f32,
    share: Share,
}

impl FlexItem {
    #[cfg_attr(for_speed, inline(always))]
    fn of(node: &Node, main: Axis, grows: bool) -> Self {
        let base = node.flex.size[main];
        let (grow, shrink) = (node.style.flex_grow, node.style.flex_shrink);
        // Padding and border do not shrink, so they carry no weight.
        let share = if grows {
            Share { factor: grow, weight: grow }
        } else {
            Share { factor: shrink, weight: shrink * (base - node.flex.frame[main]) }
        };
        Self { base, min: node.flex.min, max: node.flex.max, share }
    }

    fn clamp(&self, size: f32) -> f32 {
        max(min(size, self.max), self.min)
    }
}

/// The part of one or more items in growing, or in shrinking.
#[derive(Clone, Copy, Default)]
struct Share {
    factor: f32,
    /// What the free space is divided by.
    weight: f32,
}

impl core::ops::AddAssign for Share {
    #[cfg_attr(for_speed, inline(always))]
    fn add_assign(&mut self, other: Self) {
        self.factor += other.factor;
        self.weight += other.weight;
    }
}

/// How the items of a line can flex, added up while the line is collected.
#[derive(Default)]
pub(super) struct Flexibility {
    grow: Share,
    shrink: Share,
    /// How far their minimums have raised the items that can grow.
    raised: f32,
    /// How far their maximums have lowered the items that can shrink.
    lowered: f32,
    /// Some factor is below one, so the items may take only a part of the free space.
    has_fractions: bool,
    /// Some item that can grow has a maximum.
    is_capped: bool,
}

impl Flexibility {
    /// Adds an item, and unfreezes it in each direction that its limits leave open.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn add(&mut self, node: &mut Node, main: Axis) {
        let excess = node.main_size(main) - node.flex.size[main];
        node.flags -= Flags::MAY_GROW | Flags::MAY_SHRINK;
        if node.style.flex_grow > 0.0 && excess >= 0.0 {
            node.flags |= Flags::MAY_GROW;
            self.grow += FlexItem::of(node, main, true).share;
            self.raised += excess;
            self.has_fractions |= node.style.flex_grow < 1.0;
            self.is_capped |= node.flex.max < f32::INFINITY;
        }
        if node.style.flex_shrink > 0.0 && excess <= 0.0 {
            node.flags |= Flags::MAY_SHRINK;
            self.shrink += FlexItem::of(node, main, false).share;
            self.lowered -= excess;
            self.has_fractions |= node.style.flex_shrink < 1.0;
        }
    }
}

/// The unfrozen items of one line. `visit` returns the size to freeze an item at, if any.
trait Sweep {
    fn sweep(&mut self, visit: impl FnMut(&FlexItem) -> Option<f32>);
}

/// Shares out the `initial` free space among `items`, and returns what remains.
///
/// Each round gives every unfrozen item its share, and freezes those that their limits push the
/// same way as the line as a whole. That is at least one item, so the rounds end.
#[inline(never)]
fn resolve_flexible_lengths(items: &mut impl Sweep, mut unfrozen: Share, initial: f32) -> f32 {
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
fn fill_directly(items: &mut impl Sweep, total_weight: f32, space: f32, has_limits: bool) -> bool {
    const MOST_STEPS: usize = 6;
    let mut per_weight = space / total_weight;
    let mut is_settled = !has_limits;
    for _ in 0..MOST_STEPS {
        if is_settled || !per_weight.is_finite() {
            break;
        }
        let (mut violation, mut free_weight) = (0.0, 0.0);
        items.sweep(|item| {
            let target = item.base + per_weight * item.share.weight;
            let moved = item.clamp(target) - target;
            violation += moved;
            free_weight += if moved == 0.0 { item.share.weight } else { 0.0 };
            None
        });
        let error = space - per_weight * total_weight - violation;
        per_weight += error / free_weight;
        is_settled = error.abs() <= with_tolerance(space.abs()) - space.abs();
    }
    let is_found = is_settled && per_weight.is_finite();
    if is_found {
        items.sweep(|item| Some(item.base + per_weight * item.share.weight));
    }
    is_found
}

struct LineItems<'a, A, const GROWS: bool> {
    arena: &'a mut Arena,
    items: Items,
    len: u32,
    main: A,
}

impl<A: MainAxis, const GROWS: bool> Sweep for LineItems<'_, A, GROWS> {
    #[cfg_attr(for_speed, inline(always))]
    fn sweep(&mut self, mut visit: impl FnMut(&FlexItem) -> Option<f32>) {
        let unfrozen = if GROWS { Flags::MAY_GROW } else { Flags::MAY_SHRINK };
        let mut items = self.items;
        for _ in 0..self.len {
            let Some((_, node)) = items.next(self.arena) else { break };
            if !node.has(unfrozen) {
                continue;
            }
            if let Some(size) = visit(&FlexItem::of(node, self.main.get(), GROWS)) {
                node.flex.size[self.main.get()] = size;
                node.flags -= unfrozen;
            }
        }
    }
}

impl Pass<'_> {
    /// Flexes a line to fill `main_size`, and returns the space left over.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn flex_line(
        &mut self,
        container: &Container<impl MainAxis>,
        line: &CollectedLine,
        main_size: f32,
    ) -> f32 {
        let free_space = main_size - line.main_size;
        let Flexibility { grow, shrink, .. } = &line.flexibility;
        if free_space > 0.0 && grow.factor > 0.0 {
            self.grow_line(container.axis, line, free_space)
        } else if free_space < 0.0 && shrink.factor > 0.0 {
            self.apply_automatic_minimums(container, line);
            self.shrink_line(container.axis, line, free_space)
        } else {
            free_space
        }
    }

    #[inline(never)]
    pub(super) fn grow_line(
        &mut self,
        main: impl MainAxis,
        line: &CollectedLine,
        free_space: f32,
    ) -> f32 {
        let Flexibility { grow, raised, is_capped, has_fractions, .. } = line.flexibility;
        let mut items =
            LineItems::<_, true> { arena: self.arena, items: line.items, len: line.len, main };
        let space = free_space + raised;
        if !has_fractions
            && fill_directly(&mut items, grow.weight, space, is_capped || raised > 0.0)
        {
            return 0.0;
        }
        resolve_flexible_lengths(&mut items, grow, space)
    }

    #[inline(never)]
    pub(super) fn shrink_line(
        &mut self,
        main: impl MainAxis,
        line: &CollectedLine,
        free_space: f32,
    ) -> f32 {
        let Flexibility { shrink, lowered, has_fractions, .. } = line.flexibility;
        let mut items =
            LineItems::<_, false> { arena: self.arena, items: line.items, len: line.len, main };
        let space = free_space - lowered;
        if !has_fractions && fill_directly(&mut items, shrink.weight, space, true) {
            return 0.0;
        }
        resolve_flexible_lengths(&mut items, shrink, space)
    }

    fn apply_automatic_minimums(
        &mut self,
        container: &Container<impl MainAxis>,
        line: &CollectedLine,
    ) {
        let mut items = line.items;
        for _ in 0..line.len {
            let Some((id, node)) = items.next(self.arena) else { break };
            if node.has(Flags::MAY_SHRINK) && node.has_automatic_minimum(container.main()) {
                self.apply_automatic_minimum(container, id);
            }
        }
    }
}
