//! Sizing lines across the container, and aligning them in it.

use super::align::{Lane, justified};
use super::baseline::{self, Search};
use super::container::Container;
use super::lines::FlexLine;
use crate::arena::{Items, Line, Node};
use crate::geometry::{Rect, max};
use crate::layout::Pass;
use crate::layout::flow::{Flow, MainAxis};
use crate::layout::justify::Track;
use crate::style::{Align, Justify};

/// How far the items of a line reach on either side of its baseline.
#[derive(Default)]
struct Reach {
    ascent: f32,
    descent: f32,
}

impl Reach {
    fn add(&mut self, item: &Node, containing_width: f32) {
        let ascent = baseline::kept(item) + item.margin(containing_width).top;
        let descent = item.flex.size.height + item.flex.margins.height - ascent;
        (self.ascent, self.descent) = (max(self.ascent, ascent), max(self.descent, descent));
    }
}

impl<A: MainAxis> Container<A> {
    /// Gives the items of a line their cross sizes before stretching, and returns the line's.
    pub(super) fn line_cross_size(&mut self, pass: &mut Pass<'_>, line: &FlexLine) -> f32 {
        let (mut size, mut reach) = (0.0, Reach::default());
        let mut items = line.items;
        for _ in 0..line.len {
            let Some((id, node)) = items.next(pass.arena) else { break };
            let offer = self.flexed_offer(node);
            let cross_size = self.item_size(pass, id, self.cross(), &offer);
            let node = &mut pass.arena[id];
            node.flex.size[self.cross()] = cross_size;
            size = max(size, cross_size + node.flex.margins[self.cross()]);
            if self.has_baselines {
                // Every item counts here, whether it is aligned on its baseline or not.
                self.find_baseline(pass, id, &offer);
                reach.add(&pass.arena[id], self.space.containing_width());
            }
        }
        if self.has_baselines { reach.ascent + reach.descent } else { size }
    }

    /// Places the lines from `first` to the top of the stack, and their items.
    #[inline(never)]
    pub(super) fn place_lines(
        &mut self,
        pass: &mut Pass<'_>,
        first: usize,
        content_box: Rect,
        mut search: Option<&mut Search>,
    ) {
        let (lines, gap) = (first..pass.lines.len(), self.gap[self.cross()]);
        let count = lines.len() as u32;
        let used: f32 = lines.clone().map(|index| pass.lines.get(index).cross_size + gap).sum();
        let free_space = content_box.size()[self.cross()] - (used - gap);
        let node = &pass.arena[self.id];
        let align = node.style.align_content;
        let stretches = matches!(align, Justify::Normal | Justify::Stretch);
        let growth = if stretches { max(free_space, 0.0) / count as f32 } else { 0.0 };
        let track = Track::new(Flow::cross(node), content_box, gap);
        let mut track = justified(track, align, free_space, count);

        let mut items = self.items;
        // A baseline comes from the first line.
        for index in lines.take(if search.is_some() { 1 } else { usize::MAX }) {
            let line = pass.lines.get(index);
            let is_packed = self.wraps && !stretches;
            let (size, ascent) = self.refit_line(pass, items, &line, is_packed);
            let size = size + growth;
            let position = track.take(size, (0.0, 0.0));
            let lane = Lane::in_lines(content_box, position, size, ascent, is_packed);
            items = self.place_line(pass, items, &line, &lane, search.as_deref_mut());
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
        let cross = self.cross();
        let (mut size, mut reach) = (0.0, Reach::default());
        for _ in 0..line.len {
            let Some((id, node)) = items.next(pass.arena) else { break };
            let margins = node.flex.margins[cross];
            let mut cross_size = node.flex.size[cross];
            if self.align(node) == Align::Baseline {
                reach.add(node, self.space.containing_width());
            } else if self.stretches(node) {
                cross_size = self.stretched_offer(node, line, is_packed).size(pass, id, cross);
                pass.arena[id].flex.size[cross] = cross_size;
            }
            size = max(size, cross_size + margins);
        }
        (max(size, reach.ascent + reach.descent), reach.ascent)
    }
}
