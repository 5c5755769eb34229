//! Sizing lines across the container, and aligning them in it.

use super::container::{Task, YogaContainer};
use super::placing::{Destination, LineBox, distribute};
use super::tree::YogaTree;
use crate::geometry::Axis::Vertical;
use crate::geometry::{Rect, max};
use crate::layout::alignment::{Cursor, Flow, MainAxis};
use crate::layout::boundary::{BoxModel, Item, YogaLineInfo};
use crate::style::{Align, Justify};

/// How far the items of a line reach on either side of its baseline.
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
    /// Finds the cross sizes of a line's items before stretching, and returns the line's.
    /// The line leaves `free_space` on the main axis.
    pub(super) fn line_cross_size(
        &mut self,
        tree: &mut impl YogaTree,
        items: &[Item],
        free_space: f64,
    ) -> f32 {
        let (mut line_size, mut extent) = (0.0, BaselineExtent::default());
        for item in items {
            let model = &self.model(item);
            let offer = self.flexed_offer(model, item.main_size);
            let size = self.item_size(tree, model, self.axis.cross(), &offer);
            line_size = max(line_size, size + model.margins(self.axis.cross()));
            let mut info =
                YogaLineInfo { cross_size: size, baseline: 0.0, free_space: free_space as f32 };
            if self.has_baselines {
                // Every item counts here, whether it is aligned on its baseline or not.
                info.baseline = self.find_baseline(tree, model, (item.main_size, size), &offer);
                extent.add(model, info);
            }
            if matches!(self.task, Task::Place { .. }) {
                info.keep(tree, item);
            }
        }
        if self.has_baselines { extent.ascent + extent.descent } else { line_size }
    }

    /// Places the `items` of the buffer's lines from `first` on, which together take up `used`.
    #[inline(never)]
    pub(super) fn place_lines<T: YogaTree>(
        &mut self,
        tree: &mut T,
        mut items: &[Item],
        (first, used): (usize, f32),
        content_box: Rect,
        to: &mut Destination<'_, T>,
    ) {
        let (lines, gap) = (first..tree.line_count(), self.gap[self.axis.cross()]);
        let count = lines.len() as u32;
        let free_space = content_box.size()[self.axis.cross()] - used;
        let align = self.style.get_align_content();
        let stretches = matches!(align, Justify::Normal | Justify::Stretch);
        let growth = if stretches { max(free_space, 0.0) / count as f32 } else { 0.0 };
        let cursor = Cursor::new(Flow::cross(self.style, self.node.is_rtl()), content_box, gap);
        let mut cursor = distribute(cursor, align, free_space.into(), count);

        // A baseline comes from the first line.
        for index in lines.take(if matches!(to, Destination::Baseline(_)) { 1 } else { usize::MAX })
        {
            let line = tree.line(index);
            let Some((own, rest)) = items.split_at_checked(line.len as usize) else { break };
            let is_packed = self.wraps && !stretches;
            let (size, ascent) = self.refit_line(tree, own, line.cross_size, is_packed);
            let free_space =
                own.first().map_or(0.0, |item| YogaLineInfo::of(tree, item).free_space.into());
            let position = cursor.advance(size + growth, (0.0, 0.0));
            let line_box = LineBox::single(content_box, free_space, line.cross_size).among_lines(
                position,
                size + growth,
                ascent,
                is_packed,
            );
            self.place_line(tree, own, &line_box, to);
            items = rest;
        }
    }

    /// The cross size and the ascent that a line's items are aligned in. By now its items have been
    /// stretched once, and only those that are aligned on the baseline count towards that.
    fn refit_line(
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
                let mut offer = self.flexed_offer(model, item.main_size);
                self.stretch(model, &mut offer, line_size, is_packed);
                info.cross_size = offer.size(tree, model, axis);
                info.keep(tree, item);
            }
            size = max(size, info.cross_size + model.margins(axis));
        }
        (max(size, extent.ascent + extent.descent), extent.ascent)
    }
}
