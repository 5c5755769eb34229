//! Growing and shrinking the items of a line.

use super::Pass;
use super::container::Container;
use super::flexer::{FlexItem, Share, Sweep, fill_directly, resolve_flexible_lengths};
use super::flow::MainAxis;
use super::lines::CollectedLine;
use crate::arena::{Arena, Flags, Items, Node};
use crate::geometry::Axis;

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
