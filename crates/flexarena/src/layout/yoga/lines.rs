//! Collecting items into lines.

use super::container::YogaContainer;
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{Item, with_tolerance};
use crate::style::Style;

/// Some items that have their base sizes, added up.
#[derive(Clone, Copy)]
pub(super) struct FlexLine {
    len: usize,
    /// The base sizes with their margins and gaps.
    base_size: f64,
    /// The same, with each held within its limits.
    main_size: f64,
    /// The sum of the grow factors.
    pub(super) grow: f32,
    /// The sum of the shrink factors, each scaled by its base size.
    pub(super) shrink: f32,
}

impl FlexLine {
    pub(super) const EMPTY: Self =
        Self { len: 0, base_size: 0.0, main_size: 0.0, grow: 0.0, shrink: 0.0 };

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn push(&mut self, item: &Item, style: &Style, gap: f32) {
        let extra = f64::from(item.margins) + if self.len > 0 { gap.into() } else { 0.0 };
        self.len += 1;
        self.base_size += f64::from(item.flex_base_size) + extra;
        self.main_size += f64::from(item.main_size) + extra;
        self.grow += style.flex_grow;
        self.shrink += style.flex_shrink * item.flex_base_size;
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

impl<A: MainAxis> YogaContainer<'_, A> {
    /// Takes as many items from `rest` as fit a line, and at least one. `all` is the sum of all the
    /// container's items.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn next_line<'i>(
        &self,
        rest: &mut &'i mut [Item],
        all: &FlexLine,
    ) -> Option<(&'i mut [Item], FlexLine)> {
        rest.first()?;
        let limit = with_tolerance(self.space.size[self.axis.main()]);
        let line =
            if self.wraps && all.main_size() > limit { self.sum_up_to(rest, limit) } else { *all };
        let items;
        (items, *rest) = core::mem::take(rest).split_at_mut_checked(line.len)?;
        Some((items, line))
    }

    /// The sum of the first `items`, as far as they fit the `limit`.
    pub(super) fn sum_up_to(&self, items: &[Item], limit: f32) -> FlexLine {
        let mut line = FlexLine::EMPTY;
        for item in items {
            let mut longer = line;
            longer.push(item, &self.styles[item.node().style].style, self.gap[self.axis.main()]);
            if longer.main_size() > limit && line.len > 0 {
                break;
            }
            line = longer;
        }
        line
    }

    /// Whether the box stops at its limit on the main axis, and lets `all` its items overflow. One
    /// that scrolls does if both it and some item grow.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn keeps_to_limit(&self, all: &FlexLine) -> bool {
        self.scrolls
            && all.grow > 0.0
            && !self.space.is_exact(self.axis.main())
            && self.style.scrolling().1
    }
}
