//! Sizing lines across the container, and aligning them in it.

use super::align::{Lane, justified};
use super::container::{Container, Destination};
use super::lines::FlexLine;
use crate::arena::{BoxModel, FlexInfo, Items, Line};
use crate::geometry::Axis::Vertical;
use crate::geometry::{Rect, max};
use crate::layout::Pass;
use crate::layout::math::{Flow, MainAxis, Rail};
use crate::style::{Align, Justify};

/// How far the items of a line reach on either side of its baseline.
#[derive(Default)]
struct Reach {
    ascent: f32,
    descent: f32,
}

impl Reach {
    fn add(&mut self, item: &BoxModel<'_>, flex: &FlexInfo) {
        let ascent = flex.baseline() + item.margin.top;
        let descent = flex.cross_size() + item.margins(Vertical) - ascent;
        (self.ascent, self.descent) = (max(self.ascent, ascent), max(self.descent, descent));
    }
}

impl<A: MainAxis> Container<'_, A> {
    /// Gives the items of a line their cross sizes before stretching, and returns the line's.
    pub(super) fn line_cross_size(&mut self, pass: &mut Pass<'_>, line: &FlexLine) -> f32 {
        let (mut size, mut reach) = (0.0, Reach::default());
        let mut items = line.items;
        for _ in 0..line.len {
            let Some((slot, node)) = items.next(pass.nodes) else { break };
            let (main_size, node) =
                (node.flex.size, &pass.styles.model(slot, node, self.space.containing_width()));
            let offer = self.flexed_offer(node, main_size);
            let cross_size = self.item_size(pass, node, self.axis.cross(), &offer);
            pass.nodes[slot].flex.set_cross_size(cross_size);
            size = max(size, cross_size + node.margins(self.axis.cross()));
            if self.has_baselines {
                // Every item counts here, whether it is aligned on its baseline or not.
                self.find_baseline(pass, node, &offer);
                reach.add(node, &pass.nodes[slot].flex);
            }
        }
        if self.has_baselines { reach.ascent + reach.descent } else { size }
    }

    /// Places the lines from `first` to the top of the stack, which take up `used`, and their items.
    #[inline(never)]
    pub(super) fn place_lines(
        &mut self,
        pass: &mut Pass<'_>,
        first: usize,
        used: f32,
        content_box: Rect,
        to: &mut Destination<'_>,
    ) {
        let (lines, gap) = (first..pass.lines.len(), self.gap[self.axis.cross()]);
        let count = lines.len() as u32;
        let free_space = content_box.size()[self.axis.cross()] - used;
        let align = self.style.get_align_content();
        let stretches = matches!(align, Justify::Normal | Justify::Stretch);
        let growth = if stretches { max(free_space, 0.0) / count as f32 } else { 0.0 };
        let rail = Rail::new(Flow::cross(self.style, self.is_rtl), content_box, gap);
        let mut rail = justified(rail, align, free_space.into(), count);

        let mut items = self.items;
        // A baseline comes from the first line.
        for index in lines.take(if matches!(to, Destination::Search(_)) { 1 } else { usize::MAX }) {
            let line = pass.lines.get(index, items, pass.nodes);
            let is_packed = self.wraps && !stretches;
            let (size, ascent) = self.refit_line(pass, items, &line, is_packed);
            let size = size + growth;
            let position = rail.take(size, (0.0, 0.0));
            let lane = Lane::in_lines(content_box, position, size, ascent, is_packed);
            items = self.place_line(pass, items, &line, &lane, to);
        }
    }

    /// The cross size and the ascent that a line's items are aligned in. By now its items have been
    /// stretched once, and only those that are aligned on the baseline count towards that.
    fn refit_line(
        &mut self,
        pass: &mut Pass<'_>,
        mut items: Items,
        line: &Line,
        is_packed: bool,
    ) -> (f32, f32) {
        let cross = self.axis.cross();
        let (mut size, mut reach) = (0.0, Reach::default());
        for _ in 0..line.len {
            let Some((slot, node)) = items.next(pass.nodes) else { break };
            let (flex, node) =
                (node.flex, &pass.styles.model(slot, node, self.space.containing_width()));
            let (margins, mut cross_size) = (node.margins(cross), flex.cross_size());
            if self.align(node) == Align::Baseline {
                reach.add(node, &flex);
            } else if self.stretches(node) {
                cross_size =
                    self.stretched_offer(node, flex.size, line, is_packed).size(pass, node, cross);
                pass.nodes[slot].flex.set_cross_size(cross_size);
            }
            size = max(size, cross_size + margins);
        }
        (max(size, reach.ascent + reach.descent), reach.ascent)
    }
}
