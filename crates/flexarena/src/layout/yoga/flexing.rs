//! Growing and shrinking the items of a line, in two passes or in rounds.

use super::container::Container;
use super::lines::FlexLine;
use super::offer::limits;
use super::space::{Modes, Space};
use crate::arena::{BoxModel, FlexInfo};
use crate::geometry::{Axis, Limits, max};
use crate::layout::math::{self, MainAxis, Sweep, tolerance};
use crate::layout::sizing::LineItems;
use crate::layout::{Pass, Rules};
use crate::style::limited;

impl<A: MainAxis> Container<'_, A> {
    /// Flexes a line to fill `main_size`, if there is one, and returns the space left over.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn flex(&self, pass: &mut Pass<'_>, line: &FlexLine, main_size: Option<f32>) -> f64 {
        let Some(main_size) = main_size else { return 0.0 };
        if self.has_percent_limits
            && pass.rules == Rules::Yoga
            && pass.nodes[self.slot].parent.is_none()
        {
            return self.flex_in_root(pass, line, main_size);
        }
        self.flex_from_bases(pass, line, main_size)
    }

    /// Yoga starts from bases held within limits whose percentages are of the space around the
    /// container. That is known here only of a root.
    #[cold]
    fn flex_in_root(&self, pass: &mut Pass<'_>, line: &FlexLine, main_size: f32) -> f64 {
        let around = Space { size: pass.nodes[self.slot].flex.root_space(), modes: Modes::empty() };
        let (main, mut line_anew) = (self.axis.main(), FlexLine::starting_at(line.items));
        self.for_each_item(pass, line, |node, flex| {
            flex.size = limits(node, main, &around).clamp(flex.basis());
            line_anew.push(node, flex, main, self.gap[main]);
        });
        let free_space = self.flex_from_bases(pass, &line_anew, main_size);
        self.for_each_item(pass, line, |_, flex| flex.size = flex.limits.clamp(flex.size));
        free_space
    }

    #[cfg_attr(for_speed, inline(always))]
    fn flex_from_bases(&self, pass: &mut Pass<'_>, line: &FlexLine, main_size: f32) -> f64 {
        let free_space = line.free_space(main_size);
        let flexes = if free_space > 0.0 { line.grow } else { line.shrink } > 0.0;
        // Text must not wrap because float error shrank it.
        if !flexes || free_space.abs() <= tolerance(main_size).into() {
            free_space
        } else if pass.rules == Rules::YogaIterative {
            self.flex_in_rounds(pass, line, free_space)
        } else {
            self.flex_in_two_passes(pass, line, free_space as f32).into()
        }
    }

    /// The first pass takes out of the pool what the items that meet a limit can use. The second
    /// shares out the rest among all the items again, and does not look back, so space can be left.
    #[inline(never)]
    fn flex_in_two_passes(&self, pass: &mut Pass<'_>, line: &FlexLine, free_space: f32) -> f32 {
        // Grow factors that sum to less than one take only that part of the space.
        let grow = max(line.grow, 1.0);
        let mut pool =
            Pool { main: self.axis.main(), space: free_space, grow, shrink: line.shrink };

        let mut taken = 0.0;
        self.for_each_item(pass, line, |node, flex| {
            // An item that comes to its limit but for float error has not met it.
            let meets_limit = |(target, size): &(f32, f32)| (target - size).abs() > 1e-4;
            if let Some((_, size)) = pool.target(node, flex).filter(meets_limit) {
                taken += size - flex.size;
                pool.withdraw(node, flex);
            }
        });
        pool.space -= taken;

        let mut remaining = free_space;
        self.for_each_item(pass, line, |node, flex| {
            if let Some((_, size)) = pool.target(node, flex) {
                remaining -= size - flex.size;
                flex.size = flex.limits.clamp(size);
            }
        });
        remaining
    }

    /// The browser's way, which goes on until no item meets a limit.
    #[inline(never)]
    fn flex_in_rounds(&self, pass: &mut Pass<'_>, line: &FlexLine, free_space: f64) -> f64 {
        let mut pool = math::Pool::EMPTY;
        self.for_each_item(pass, line, |node, flex| {
            flex.size = flex.basis();
            if free_space > 0.0 {
                pool.add_growing(flex, node.style.flex_grow);
            } else {
                pool.add_shrinking(flex, node.style.flex_shrink, node.frames(self.axis.main()));
            }
        });
        let mut items = LineItems { pass, items: line.items, len: line.len };
        let flexed = pool.flex(&mut items, free_space);
        items.sweep(|flex| flex.size = flex.flexed(flexed.per_weight));
        flexed.free_space
    }

    #[cfg_attr(for_speed, inline(always))]
    fn for_each_item(
        &self,
        pass: &mut Pass<'_>,
        line: &FlexLine,
        mut visit: impl FnMut(&BoxModel<'_>, &mut FlexInfo),
    ) {
        let mut items = line.items;
        for _ in 0..line.len {
            let Some((slot, node)) = items.next(pass.nodes) else { break };
            visit(&pass.styles.model(slot, node, self.space.containing_width()), &mut node.flex);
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
    fn target(&self, node: &BoxModel<'_>, flex: &FlexInfo) -> Option<(f32, f32)> {
        let size = flex.size;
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
            (false, true) if flex.limits.max < f32::INFINITY => flex.limits.max,
            (false, true) => size,
            (false, false) => size - weight,
        };
        let least = max(flex.limits.min, node.frames(self.main));
        Some((target, Limits { min: least, ..flex.limits }.clamp(target)))
    }

    fn withdraw(&mut self, node: &BoxModel<'_>, flex: &FlexInfo) {
        let (total, weight) = if self.space > 0.0 {
            (&mut self.grow, node.style.flex_grow)
        } else {
            (&mut self.shrink, node.style.flex_shrink * flex.basis())
        };
        // The space must not be divided by what float error leaves of the sum.
        *total = if *total - weight > 1e-4 * weight { *total - weight } else { 0.0 };
    }
}
