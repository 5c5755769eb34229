//! Growing and shrinking the items of a line.

use super::Pass;
use super::container::Container;
use super::lines::CollectedLine;
use crate::arena::{Arena, Flags, Items, Node};
use crate::geometry::{Axis, max, min};

/// What flexing knows of an item.
#[derive(Clone, Copy)]
pub(super) struct FlexItem {
    /// The base size, until the item is frozen at its final one.
    size: f32,
    min: f32,
    max: f32,
    /// The padding and border, which do not shrink.
    frame: f32,
    grow: f32,
    shrink: f32,
    is_frozen: bool,
}

impl FlexItem {
    #[inline(always)]
    pub(super) fn of(node: &Node, main: Axis) -> Self {
        Self {
            size: node.flex.size[main],
            min: node.flex.min,
            max: node.flex.max,
            frame: node.flex.frame[main],
            grow: node.style.flex_grow,
            shrink: node.style.flex_shrink,
            is_frozen: node.has(Flags::FROZEN),
        }
    }

    #[inline]
    fn clamp(&self, size: f32) -> f32 {
        max(min(size, self.max), self.min)
    }

    /// The item's part in growing or shrinking. It has none if a limit already holds it back.
    #[inline(always)]
    fn share(&self, grows: bool) -> Option<Shares> {
        let excess = self.clamp(self.size) - self.size;
        let (factor, weight, is_held) = if grows {
            (self.grow, self.grow, excess < 0.0)
        } else {
            (self.shrink, self.shrink * (self.size - self.frame), excess > 0.0)
        };
        (factor > 0.0 && !is_held && !self.is_frozen).then_some(Shares { factor, weight, excess })
    }
}

/// The part of one or more items in growing, or in shrinking.
#[derive(Clone, Copy, Default)]
struct Shares {
    factor: f32,
    /// What the free space is divided by: for shrinking, the factor scaled by the base size.
    weight: f32,
    /// How far the limits have moved the hypothetical size from the base size.
    excess: f32,
}

impl Shares {
    #[inline(always)]
    fn add(&mut self, other: Self) {
        self.factor += other.factor;
        self.weight += other.weight;
        self.excess += other.excess;
    }
}

/// How the items of a line can flex, added up while the line is collected.
#[derive(Default)]
pub(super) struct Flexibility {
    grow: Shares,
    shrink: Shares,
    /// Some item that grows may meet a limit.
    has_limits: bool,
}

impl Flexibility {
    #[inline(always)]
    pub(super) fn add(&mut self, item: &FlexItem) {
        if let Some(share) = item.share(true) {
            self.grow.add(share);
            self.has_limits |= share.excess > 0.0 || item.max < f32::INFINITY;
        }
        if let Some(share) = item.share(false) {
            self.shrink.add(share);
        }
    }
}

/// The items of one line. `visit` returns the size to freeze an item at, if it is to be frozen.
trait Sweep {
    fn sweep(&mut self, visit: impl FnMut(&FlexItem) -> Option<f32>);
}

/// Shares out the `free_space` that the hypothetical sizes leave, and returns what remains.
///
/// Each round gives every unfrozen item its share, and freezes those that their limits push the
/// same way as the line as a whole. That is at least one item, so the rounds end.
#[inline]
fn resolve_flexible_lengths(
    items: &mut impl Sweep,
    flexibility: &Flexibility,
    free_space: f32,
) -> f32 {
    let grows = free_space > 0.0;
    let mut unfrozen = if grows { flexibility.grow } else { flexibility.shrink };
    let initial = free_space + unfrozen.excess;
    let mut remaining = initial;
    while unfrozen.factor > 0.0 {
        // Factors that sum to less than one take only that part of the space.
        let part = initial * unfrozen.factor;
        let space =
            if unfrozen.factor < 1.0 && part.abs() < remaining.abs() { part } else { remaining };
        let total_weight = unfrozen.weight;
        let flexes = (space > 0.0) == grows && total_weight > 0.0;
        let target = |item: &FlexItem, share: Shares| {
            if flexes { item.size + space * (share.weight / total_weight) } else { item.size }
        };

        let mut violation = 0.0;
        if !grows || flexibility.has_limits {
            items.sweep(|item| {
                let target = target(item, item.share(grows)?);
                violation += item.clamp(target) - target;
                None
            });
        }
        unfrozen = Shares::default();
        items.sweep(|item| {
            let share = item.share(grows)?;
            let target = target(item, share);
            let size = item.clamp(target);
            if (violation > 0.0 && size <= target) || (violation < 0.0 && size >= target) {
                unfrozen.add(share);
                return None;
            }
            remaining -= size - item.size;
            Some(size)
        });
    }
    remaining
}

struct LineItems<'a, const ROW: bool> {
    arena: &'a mut Arena,
    items: Items,
    len: u32,
}

impl<const ROW: bool> Sweep for LineItems<'_, ROW> {
    #[inline(always)]
    fn sweep(&mut self, mut visit: impl FnMut(&FlexItem) -> Option<f32>) {
        let main = Container::<ROW>::MAIN;
        let mut items = self.items;
        for _ in 0..self.len {
            let Some(id) = items.next(self.arena) else { break };
            let node = &mut self.arena[id];
            if let Some(size) = visit(&FlexItem::of(node, main)) {
                node.flex.size[main] = size;
                node.flags |= Flags::FROZEN;
            }
        }
    }
}

impl Pass<'_> {
    /// Flexes a line to fill `main_size`, and returns the space left over.
    #[inline(always)]
    pub(super) fn flex_line<const ROW: bool>(
        &mut self,
        container: &Container<ROW>,
        line: &CollectedLine,
        main_size: f32,
    ) -> f32 {
        let free_space = main_size - line.main_size;
        let Flexibility { grow, shrink, .. } = &line.flexibility;
        let flexes =
            (free_space > 0.0 && grow.factor > 0.0) || (free_space < 0.0 && shrink.factor > 0.0);
        if flexes { self.flex_items(container, line, free_space) } else { free_space }
    }

    fn flex_items<const ROW: bool>(
        &mut self,
        container: &Container<ROW>,
        line: &CollectedLine,
        free_space: f32,
    ) -> f32 {
        if free_space < 0.0 {
            let mut items = line.items;
            for _ in 0..line.len {
                let Some(id) = items.next(self.arena) else { break };
                let node = &self.arena[id];
                if node.style.flex_shrink > 0.0
                    && node.has_automatic_minimum(Container::<ROW>::MAIN)
                {
                    self.apply_automatic_minimum(container, id);
                }
            }
        }
        let mut items = LineItems::<ROW> { arena: self.arena, items: line.items, len: line.len };
        resolve_flexible_lengths(&mut items, &line.flexibility, free_space)
    }
}
