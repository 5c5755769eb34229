//! Finding the cross size of each flex line, and aligning the lines.

use super::container::{Task, YogaContainer};
use super::placing::{Destination, LineBox, distribute};
use super::tree::YogaTree;
use crate::geometry::Axis::Vertical;
use crate::geometry::{Rect, max};
use crate::layout::alignment::{Cursor, Flow, MainAxis};
use crate::layout::boundary::{BoxModel, Item, YogaLineInfo};
use crate::style::Align;

/// How far the items of a line extend above and below its baseline.
#[derive(Default)]
struct BaselineExtent {
    ascent: f32,
    descent: f32,
}

impl BaselineExtent {
    fn add(&mut self, item: &BoxModel<'_>, info: YogaLineInfo) {
        let ascent = info.baseline + item.margin.top;
        let descent = info.cross_size + item.margins(Vertical) - ascent;
        (self.ascent, self.descent) = (max(self.ascent, ascent), max(self.descent, descent));
    }
}

impl<A: MainAxis> YogaContainer<'_, A> {
    /// Finds the [hypothetical cross size](https://www.w3.org/TR/css-flexbox-1/#algo-cross-item) of
    /// each item, and returns the
    /// [line's cross size](https://www.w3.org/TR/css-flexbox-1/#algo-cross-line). `free_space` is
    /// what the line leaves on the main axis.
    pub(super) fn line_cross_size(
        &mut self,
        tree: &mut impl YogaTree,
        items: &[Item],
        free_space: f64,
    ) -> f32 {
        let (mut line_size, mut extent) = (0.0, BaselineExtent::default());
        for item in items {
            let model = &self.model(item);
            let space = self.space_after_flexing(model, self.flexed_size(item, model));
            let size = self.item_size(tree, model, self.axis.cross(), &space);
            line_size = max(line_size, size + model.margins(self.axis.cross()));
            let mut info =
                YogaLineInfo { cross_size: size, baseline: 0.0, free_space: free_space as f32 };
            // Unlike in CSS, every item counts here, whether it is baseline-aligned or not.
            if self.has_baselines && !self.has_unmeasured_baseline(tree, model, &space) {
                info.baseline = self.find_baseline(tree, model, (item.main_size, size), &space);
                extent.add(model, info);
            }
            if matches!(self.task, Task::Place { .. }) {
                info.keep(tree, item);
            }
        }
        if self.has_baselines { extent.ascent + extent.descent } else { line_size }
    }

    /// [Stretches](https://www.w3.org/TR/css-flexbox-1/#algo-line-stretch) or
    /// [aligns](https://www.w3.org/TR/css-flexbox-1/#algo-line-align) the buffer's lines from
    /// `first` on, and places their `items`. `lines_size` includes the gaps.
    #[inline(never)]
    pub(super) fn place_lines<T: YogaTree>(
        &mut self,
        tree: &mut T,
        mut items: &[Item],
        (first, lines_size): (usize, f32),
        content_box: Rect,
        to: &mut Destination<'_, T>,
    ) {
        let (lines, gap) = (first..tree.line_count(), self.gap[self.axis.cross()]);
        let count = lines.len() as u32;
        let free_space = content_box.size()[self.axis.cross()] - lines_size;
        let align = self.style.get_align_content();
        let stretches = align.stretches();
        let growth = if stretches { max(free_space, 0.0) / count as f32 } else { 0.0 };
        let flow = Flow::cross(self.style, self.node.is_rtl());
        let spacing = distribute(flow, align, free_space.into(), count);
        let mut cursor = Cursor::new(flow, content_box, gap, spacing);

        // A baseline comes from the first line.
        for index in lines.take(if matches!(to, Destination::Baseline(_)) { 1 } else { usize::MAX })
        {
            let line = tree.line(index);
            let Some((line_items, rest)) = items.split_at_checked(line.len as usize) else { break };
            let is_packed = self.wraps && !stretches;
            let (size, ascent) =
                self.stretch_and_resize_line(tree, line_items, line.cross_size, is_packed);
            let free_space = line_items
                .first()
                .map_or(0.0, |item| YogaLineInfo::of(tree, item).free_space.into());
            let position = cursor.advance(size + growth, (0.0, 0.0));
            let mut line_box = LineBox::single(content_box, free_space, line.cross_size).aligned(
                position,
                size + growth,
                ascent,
                is_packed,
            );
            if self.has_auto_margins {
                line_box.next_auto_margins =
                    self.auto_margin_count(rest.get(..1).unwrap_or_default());
            }
            self.place_line(tree, line_items, &line_box, to);
            items = rest;
        }
    }

    /// [Stretches](https://www.w3.org/TR/css-flexbox-1/#algo-stretch) a line's items, and returns
    /// the line's cross size and ascent after that. This time only baseline-aligned items count
    /// towards the ascent.
    fn stretch_and_resize_line(
        &mut self,
        tree: &mut impl YogaTree,
        items: &[Item],
        line_size: f32,
        is_packed: bool,
    ) -> (f32, f32) {
        let (axis, mut size, mut extent) = (self.axis.cross(), 0.0, BaselineExtent::default());
        for item in items {
            let (model, mut info) = (&self.model(item), YogaLineInfo::of(tree, item));
            if self.align(model) == Align::Baseline {
                extent.add(model, info);
            } else if self.stretches(model) {
                let mut space = self.space_after_flexing(model, item.main_size);
                self.stretch(model, &mut space, line_size, is_packed);
                info.cross_size = space.size(tree, model, axis);
                info.keep(tree, item);
            }
            size = max(size, info.cross_size + model.margins(axis));
        }
        (max(size, extent.ascent + extent.descent), extent.ascent)
    }
}
