//! Collecting items into lines.

use super::container::Container;
use crate::arena::{Items, Node};
use crate::geometry::Axis;
use crate::layout::Pass;
use crate::layout::flow::MainAxis;
use crate::layout::lines::with_tolerance;

/// A run of items that have their bases.
#[derive(Clone, Copy)]
pub(super) struct FlexLine {
    /// The cursor at its first item.
    pub(super) items: Items,
    pub(super) len: u32,
    /// The bases with their margins and gaps.
    pub(super) base_size: f32,
    /// The same, with each basis held within its limits.
    pub(super) main_size: f32,
    /// The sum of the grow factors.
    pub(super) grow: f32,
    /// The sum of the shrink factors, each scaled by its basis.
    pub(super) shrink: f32,
}

impl FlexLine {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn starting_at(items: Items) -> Self {
        Self { items, len: 0, base_size: 0.0, main_size: 0.0, grow: 0.0, shrink: 0.0 }
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn push(&mut self, node: &Node, main: Axis, gap: f32) {
        let extra = node.flex.margins[main] + if self.len > 0 { gap } else { 0.0 };
        self.len += 1;
        self.base_size += node.flex.size[main] + extra;
        self.main_size += node.main_size(main) + extra;
        self.grow += node.style.flex_grow;
        self.shrink += node.style.flex_shrink * node.flex.size[main];
    }
}

impl<A: MainAxis> Container<A> {
    /// Takes as many items from `rest` as fit a line, and at least one. Of a rest that does not
    /// fit, only the items and their number are kept up to date.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn next_line(&self, pass: &mut Pass<'_>, rest: &mut FlexLine) -> Option<FlexLine> {
        if rest.len == 0 {
            return None;
        }
        let limit = with_tolerance(self.space.size[self.main()]);
        let line = if self.wraps && rest.main_size > limit {
            self.break_line(pass, &mut rest.items, limit)
        } else {
            *rest
        };
        rest.len -= line.len;
        Some(line)
    }

    fn break_line(&self, pass: &mut Pass<'_>, items: &mut Items, limit: f32) -> FlexLine {
        let mut line = FlexLine::starting_at(*items);
        while let Some((id, node)) = items.next(pass.arena) {
            let mut longer = line;
            longer.push(node, self.main(), self.gap[self.main()]);
            if longer.main_size > limit && line.len > 0 {
                items.rewind_to(id);
                break;
            }
            line = longer;
        }
        line
    }
}
