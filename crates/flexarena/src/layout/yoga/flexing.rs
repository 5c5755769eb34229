//! Growing and shrinking the items of a line in two passes.

use super::container::Container;
use super::lines::FlexLine;
use crate::arena::{Arena, Node};
use crate::geometry::{Axis, max, min};
use crate::layout::flexing::Flexibility;
use crate::layout::flow::MainAxis;
use crate::layout::lines::{CollectedLine, with_tolerance};
use crate::layout::{Pass, Rules};
use crate::style::limited;

impl<A: MainAxis> Container<A> {
    /// Flexes a line to fill `main_size`, if there is one, and returns the space left over.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn flex(&self, pass: &mut Pass<'_>, line: &FlexLine, main_size: Option<f32>) -> f32 {
        let Some(main_size) = main_size else { return 0.0 };
        let free_space = main_size - line.main_size;
        let flexes = if free_space > 0.0 { line.grow } else { line.shrink } > 0.0;
        // Text must not wrap because float error shrank it.
        if !flexes || free_space.abs() <= with_tolerance(main_size) - main_size {
            free_space
        } else if pass.rules == Rules::YogaIterative {
            flex_in_rounds(pass, line, self.axis, free_space)
        } else {
            flex_in_two_passes(pass.arena, line, self.main(), free_space)
        }
    }
}

/// Free space, and the sums of the factors of the items that share it.
struct Pool {
    main: Axis,
    space: f32,
    grow: f32,
    shrink: f32,
}

impl Pool {
    /// The size that an item would get with its share, and that size within its limits.
    #[cfg_attr(for_speed, inline(always))]
    fn target(&self, node: &Node) -> Option<(f32, f32)> {
        let size = node.main_size(self.main);
        let (weight, total) = if self.space > 0.0 {
            (node.style.flex_grow, self.grow)
        } else {
            (node.style.flex_shrink * size, self.shrink)
        };
        if weight == 0.0 || self.space == 0.0 {
            return None;
        }
        let target = match (total > 0.0, self.space > 0.0) {
            (true, _) => limited(size + self.space / total * weight),
            // Every item has met a limit, so each goes back to it.
            (false, true) if node.flex.max < f32::INFINITY => node.flex.max,
            (false, true) => size,
            (false, false) => size - weight,
        };
        let least = max(node.flex.min, node.flex.frame[self.main]);
        Some((target, max(min(target, node.flex.max), least)))
    }

    fn withdraw(&mut self, node: &Node) {
        let (total, weight) = if self.space > 0.0 {
            (&mut self.grow, node.style.flex_grow)
        } else {
            (&mut self.shrink, node.style.flex_shrink * node.flex.size[self.main])
        };
        // The space must not be divided by what float error leaves of the sum.
        *total = if *total - weight > 1e-4 * weight { *total - weight } else { 0.0 };
    }
}

/// The first pass takes out of the pool what the items that meet a limit can use. The second shares
/// out the rest among all the items again, and does not look back, so space can be left over.
#[inline]
fn flex_in_two_passes(arena: &mut Arena, line: &FlexLine, main: Axis, free_space: f32) -> f32 {
    // Grow factors that sum to less than one take only that part of the space.
    let mut pool = Pool { main, space: free_space, grow: max(line.grow, 1.0), shrink: line.shrink };

    let mut taken = 0.0;
    for_each_item(arena, line, |node| {
        if let Some((_, size)) = pool.target(node).filter(|(target, size)| target != size) {
            taken += size - node.main_size(main);
            pool.withdraw(node);
        }
    });
    pool.space -= taken;

    let mut remaining = free_space;
    for_each_item(arena, line, |node| {
        if let Some((_, size)) = pool.target(node) {
            remaining -= size - node.main_size(main);
            node.flex.size[main] = size;
        }
    });
    remaining
}

/// The browser's way, which goes on until no item meets a limit.
fn flex_in_rounds(
    pass: &mut Pass<'_>,
    line: &FlexLine,
    main: impl MainAxis,
    free_space: f32,
) -> f32 {
    let mut flexibility = Flexibility::default();
    for_each_item(pass.arena, line, |node| flexibility.add(node, main.get()));
    let FlexLine { items, len, main_size, .. } = *line;
    let line = CollectedLine { items, len, main_size, flexibility, has_auto_margins: false };
    if free_space > 0.0 {
        pass.grow_line(main, &line, free_space)
    } else {
        pass.shrink_line(main, &line, free_space)
    }
}

#[cfg_attr(for_speed, inline(always))]
fn for_each_item(arena: &mut Arena, line: &FlexLine, mut visit: impl FnMut(&mut Node)) {
    let mut items = line.items;
    for _ in 0..line.len {
        let Some((_, node)) = items.next(arena) else { break };
        visit(node);
    }
}
