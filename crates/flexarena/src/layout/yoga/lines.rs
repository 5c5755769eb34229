//! Collecting items into flex lines.
//!
//! <https://www.w3.org/TR/css-flexbox-1/#algo-line-break>

use super::container::YogaContainer;
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{Item, with_tolerance};
use crate::style::Style;

/// The sums over the items of a line, before flexing.
#[derive(Clone, Copy)]
pub(super) struct FlexLine {
    len: usize,
    /// The outer flex base sizes, with the gaps.
    base_size: f64,
    /// The outer hypothetical main sizes, with the gaps.
    main_size: f64,
    /// The sum of the grow factors.
    pub(super) grow: f32,
    /// The sum of the shrink factors, each scaled by its base size.
    pub(super) shrink: f32,
}

impl FlexLine {
    pub(super) const EMPTY: Self =
        Self { len: 0, base_size: 0.0, main_size: 0.0, grow: 0.0, shrink: 0.0 };

    pub(super) fn push(&mut self, item: &Item, style: &Style, gap: f32) {
        let extra = f64::from(item.margins) + if self.len > 0 { gap.into() } else { 0.0 };
        self.len += 1;
        self.base_size += f64::from(item.flex_base_size) + extra;
        self.main_size += f64::from(item.main_size) + extra;
        self.grow += style.flex_grow;
        self.shrink += style.flex_shrink * item.flex_base_size;
    }

    pub(super) fn base_size(&self) -> f32 {
        self.base_size as f32
    }

    pub(super) fn main_size(&self) -> f32 {
        self.main_size as f32
    }

    /// The free space in `main_size`. It is zero if the line's size rounds to that as an `f32`.
    pub(super) fn free_space(&self, main_size: f32) -> f64 {
        if self.main_size() == main_size { 0.0 } else { f64::from(main_size) - self.main_size }
    }
}

impl<A: MainAxis> YogaContainer<'_, A> {
    /// Takes as many items from `rest` as fit on a line, and at least one. `all_items` has the sums
    /// over all the container's items.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn next_line<'i>(
        &self,
        rest: &mut &'i mut [Item],
        all_items: &FlexLine,
    ) -> Option<(&'i mut [Item], FlexLine)> {
        rest.first()?;
        let available_size = with_tolerance(self.available.size[self.axis.main()]);
        let line = if self.wraps && all_items.main_size() > available_size {
            self.collect_line(rest, available_size)
        } else {
            *all_items
        };
        let items;
        (items, *rest) = core::mem::take(rest).split_at_mut_checked(line.len)?;
        Some((items, line))
    }

    /// The line of as many leading `items` as fit in `available_size`, and at least one.
    pub(super) fn collect_line(&self, items: &[Item], available_size: f32) -> FlexLine {
        let mut line = FlexLine::EMPTY;
        for item in items {
            let mut longer = line;
            longer.push(item, &self.styles[item.node().style].style, self.gap[self.axis.main()]);
            if longer.main_size() > available_size && line.len > 0 {
                break;
            }
            line = longer;
        }
        line
    }

    /// Whether the container's main size stops at the available size, so that its items overflow.
    /// That is so if it scrolls, and both it and some item have a flex grow factor.
    pub(super) fn is_clamped_to_available(&self, all_items: &FlexLine) -> bool {
        self.scrolls
            && all_items.grow > 0.0
            && !self.available.is_exact(self.axis.main())
            && self.style.flex_grow > 0.0
    }
}
