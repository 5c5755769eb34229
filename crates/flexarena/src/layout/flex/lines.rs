//! Breaking items into lines, and aligning those in the container.

use super::container::FlexContainer;
use super::placing::{Destination, LineBox};
use crate::geometry::Axis::Horizontal;
use crate::geometry::{Rect, max};
use crate::layout::alignment::{Cursor, MainAxis, Spacing};
use crate::layout::boundary::{Item, LayoutTree, LineTotals, is_same_size, with_tolerance};
use crate::shortcuts;
use crate::storage::Traits;

/// What `align-content` makes of all the lines.
pub(super) struct LineAlignment {
    pub(super) totals: LineTotals,
    /// It includes the traits of every item that is to be placed.
    pub(super) traits: Traits,
    /// Whether it moves or stretches the lines.
    pub(super) has_effect: bool,
    content_box: Rect,
    cursor: Cursor,
    /// How much each line is stretched.
    growth: f32,
}

impl<A: MainAxis> FlexContainer<'_, A> {
    /// <https://www.w3.org/TR/css-flexbox-1/#algo-line-break>
    pub(super) fn lines<'i>(
        &self,
        mut items: &'i mut [Item],
    ) -> impl Iterator<Item = &'i mut [Item]> {
        core::iter::from_fn(move || {
            let len = Some(self.line_len(items)).filter(|&len| len > 0)?;
            let line;
            (line, items) = core::mem::take(&mut items).split_at_mut_checked(len)?;
            Some(line)
        })
    }

    /// How many of the first `items` fit a line. One always does.
    pub(super) fn line_len(&self, items: &[Item]) -> usize {
        let limit = match self.axis.is_row() {
            true => self.size[Horizontal].get().unwrap_or(f32::INFINITY),
            false => self.space.wrap_height(),
        };
        let (limit, gap) = (f64::from(with_tolerance(limit)), f64::from(self.main_gap));
        let mut length = -gap;
        for (index, item) in items.iter().enumerate() {
            length += item.outer_main_size() + gap;
            if length > limit && index > 0 {
                return index;
            }
        }
        items.len()
    }

    /// [Stretches](https://www.w3.org/TR/css-flexbox-1/#algo-line-stretch) or
    /// [aligns](https://www.w3.org/TR/css-flexbox-1/#algo-line-align) the lines.
    pub(super) fn align_lines(
        &self,
        totals: LineTotals,
        content_box: Rect,
        traits: Traits,
    ) -> LineAlignment {
        let (gap, size) = (self.cross_gap(), content_box.size()[self.axis.cross()]);
        let content = totals.size(gap);
        let free_space = if is_same_size(content, size) { 0.0 } else { size - content };
        let (flow, align) = (self.cross_flow(), self.style.align_content_and_safety());
        let spacing = Spacing::new(flow, align, free_space.into(), totals.count);
        let stretches = align.0.stretches();
        let growth = if stretches { max(free_space, 0.0) / totals.count as f32 } else { 0.0 };
        let cursor = Cursor::new(flow, content_box, gap, spacing);
        let has_effect = !shortcuts::PARTIAL_LAYOUT || spacing != Spacing::NONE || growth != 0.0;
        LineAlignment { totals, traits, has_effect, content_box, cursor, growth }
    }

    /// Places the `items` of the buffer's lines from `first_line` on, which come after those `before`.
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn place_lines<T: LayoutTree>(
        &self,
        tree: &mut T,
        mut items: &[Item],
        (first_line, mut before): (usize, LineTotals),
        alignment: &LineAlignment,
        mut to: Destination<'_, T>,
    ) {
        let LineAlignment { totals, traits, content_box, cursor, growth, .. } = *alignment;
        for index in first_line..tree.line_count() {
            let line = tree.line(index);
            let Some((own, rest)) = items.split_at_checked(line.len as usize) else { break };
            let cross_size = line.cross_size + growth;
            let sizes_before = before.cross_sizes + f64::from(growth) * f64::from(before.count);
            let cross_start =
                cursor.past(sizes_before, before.count).advance(cross_size, (0.0, 0.0));
            if to.wants_line(before.count, totals.count) {
                let line_box = LineBox { content_box, cross_start, cross_size, traits };
                self.place_line(tree, own, &line_box, to.reborrow());
            }
            before.add(line.cross_size);
            items = rest;
        }
    }
}
