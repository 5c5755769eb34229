//! Collecting items into lines.

use super::container::Container;
use crate::arena::{BoxModel, FlexInfo, Items};
use crate::geometry::Axis;
use crate::layout::Pass;
use crate::layout::math::{MainAxis, with_tolerance};

/// A run of items that have their bases.
#[derive(Clone, Copy)]
pub(super) struct FlexLine {
    /// The cursor at its first item.
    pub(super) items: Items,
    pub(super) len: u32,
    /// The bases with their margins and gaps.
    base_size: f64,
    /// The same, with each basis held within its limits.
    main_size: f64,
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
    pub(super) fn push(&mut self, node: &BoxModel<'_>, flex: &FlexInfo, main: Axis, gap: f32) {
        let extra = f64::from(node.margins(main)) + if self.len > 0 { gap.into() } else { 0.0 };
        self.len += 1;
        self.base_size += f64::from(flex.basis()) + extra;
        self.main_size += f64::from(flex.size) + extra;
        self.grow += node.style.flex_grow;
        self.shrink += node.style.flex_shrink * flex.basis();
    }

    #[inline]
    pub(super) fn base_size(&self) -> f32 {
        self.base_size as f32
    }

    #[inline]
    pub(super) fn main_size(&self) -> f32 {
        self.main_size as f32
    }

    /// What the line leaves of `main_size`. One that is as long but for rounding leaves nothing.
    #[inline]
    pub(super) fn free_space(&self, main_size: f32) -> f64 {
        if self.main_size() == main_size { 0.0 } else { f64::from(main_size) - self.main_size }
    }
}

impl<A: MainAxis> Container<'_, A> {
    /// Takes as many items from `rest` as fit a line, and at least one. Of a rest that does not
    /// fit, only the items and their number are kept up to date.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn next_line(&self, pass: &mut Pass<'_>, rest: &mut FlexLine) -> Option<FlexLine> {
        if rest.len == 0 {
            return None;
        }
        let limit = with_tolerance(self.space.size[self.axis.main()]);
        let line = if self.wraps && rest.main_size() > limit {
            self.break_line(pass, &mut rest.items, limit)
        } else {
            *rest
        };
        rest.len -= line.len;
        Some(line)
    }

    fn break_line(&self, pass: &mut Pass<'_>, items: &mut Items, limit: f32) -> FlexLine {
        let mut line = FlexLine::starting_at(*items);
        while let Some((slot, node)) = items.next(pass.nodes) {
            let mut longer = line;
            longer.push(
                &pass.styles.model(slot, node, self.space.containing_width()),
                &node.flex,
                self.axis.main(),
                self.gap[self.axis.main()],
            );
            if longer.main_size() > limit && line.len > 0 {
                *items = items.at(slot);
                break;
            }
            line = longer;
        }
        line
    }
}
