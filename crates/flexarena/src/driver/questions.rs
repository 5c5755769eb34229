//! Answering an algorithm's questions, from a cache if it can be done.

use super::pass::Driver;
use super::visit::Visit;
use crate::geometry::Size;
use crate::invalidation::Node;
use crate::layout::boundary::{
    BoxModel, ContentSpace, EscapingMargins, IntrinsicSize, ItemInfo, LayoutBox, LayoutTree, Line,
    Placement,
};
use crate::measure::Baseline;
use crate::node_id::Slot;

impl LayoutTree for Driver<'_, '_> {
    type Target = Visit;

    #[cfg_attr(for_speed, inline(always))]
    fn content_width(&mut self, node: LayoutBox, space: ContentSpace, which: IntrinsicSize) -> f32 {
        let cache = &self.nodes[node.slot];
        match node.is_text() {
            true => cache
                .cached_text_width(which)
                .unwrap_or_else(|| self.measure_width(node.slot, which)),
            false => cache
                .cached_width(space, which)
                .unwrap_or_else(|| self.find_width(node.slot, space, which)),
        }
    }

    #[cfg_attr(for_speed, inline(always))]
    fn content_height(&mut self, node: LayoutBox, width: f32, space: ContentSpace) -> f32 {
        let cache = &self.nodes[node.slot];
        match node.is_text() {
            true => {
                cache
                    .cached_text_size(width)
                    .unwrap_or_else(|| self.measure_wrapped(node.slot, width))
                    .height
            }
            false => cache
                .cached_height(width, space)
                .unwrap_or_else(|| self.find_height(node.slot, width, space)),
        }
    }

    fn escaping_margins(&self, block: LayoutBox) -> EscapingMargins {
        self.nodes[block.slot].cached_margins()
    }

    fn content_baseline(
        &mut self,
        node: LayoutBox,
        size: Size,
        space: ContentSpace,
        which: Baseline,
    ) -> Option<f32> {
        let question = (size, if node.is_leaf() { ContentSpace::INDEFINITE } else { space });
        let last = self.nodes[node.slot].last_baseline_question();
        let question @ (size, space) =
            self.stand_in(node.slot, |_| last.filter(|&it| it != question)).unwrap_or(question);
        if let Some(baseline) =
            self.nodes[node.slot].last_baseline(which).filter(|_| last == Some(question))
        {
            return baseline;
        }
        let baseline = self.baseline_from_host(node.slot, size, which).or_else(|| {
            Some(node)
                .filter(|it| !it.is_leaf())
                .and_then(|it| self.baseline_by_mode(self.children(it.slot), size, space, which))
        });
        self.nodes[node.slot].store_baseline(question, which, baseline);
        baseline
    }

    #[cfg_attr(for_speed, inline(always))]
    fn place(&mut self, visit: &mut Visit, child: &BoxModel<'_>, placement: &Placement) {
        self.place_box(visit, child, placement);
    }

    fn info(&self, child: LayoutBox) -> ItemInfo {
        self.nodes[child.slot].info
    }

    fn set_info(&mut self, child: LayoutBox, info: ItemInfo) {
        self.nodes[child.slot].info = info;
    }

    fn line_count(&self) -> usize {
        self.pass.lines.len()
    }

    fn line(&mut self, index: usize) -> Line {
        self.pass.lines.get(index)
    }

    fn push_line(&mut self, line: Line) {
        self.pass.lines.push(line);
    }

    fn truncate_lines(&mut self, count: usize) {
        self.pass.lines.truncate(count);
    }
}

impl Driver<'_, '_> {
    /// Once the [budget](super::budget) is spent, an `old` question or answer in a node's cache stands
    /// in for a new one. Nothing is evicted from then on, so the rest takes linear time. The same goes
    /// for a node that has spent the budget of an earlier layout.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn stand_in<T>(
        &mut self,
        slot: Slot,
        old: impl FnOnce(&Node) -> Option<T>,
    ) -> Option<T> {
        let node = &self.nodes[slot];
        let stand_in =
            (self.pass.budget.is_spent() || node.is_too_costly()).then(|| old(node))??;
        self.note_stand_in(slot);
        Some(stand_in)
    }

    #[cold]
    fn note_stand_in(&mut self, slot: Slot) {
        let budget = &mut self.pass.budget;
        if budget.is_spent() {
            budget.ran_out_at.get_or_insert(slot);
        }
        self.nodes.note_stand_in(slot);
    }

    #[cfg_attr(for_speed, inline(never))]
    fn find_width(&mut self, slot: Slot, mut space: ContentSpace, which: IntrinsicSize) -> f32 {
        if space != ContentSpace::INDEFINITE {
            let last = |node: &Node| node.last_width_question().filter(|&it| it != space);
            space = self.stand_in(slot, last).unwrap_or(space);
            if let Some(width) = self.nodes[slot].cached_width(space, which) {
                return width;
            }
        }
        let width = self.width_by_mode(self.children(slot), space, which);
        self.nodes[slot].store_width(space, which, width);
        width
    }

    #[cfg_attr(for_speed, inline(never))]
    fn find_height(&mut self, slot: Slot, width: f32, space: ContentSpace) -> f32 {
        if let Some((.., height)) = self.stand_in(slot, Node::last_height) {
            return height;
        }
        let answer = self.height_by_mode(self.children(slot), width, space);
        self.nodes[slot].store_height(width, space, answer);
        answer.0
    }
}
