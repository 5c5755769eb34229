//! Giving each item of a line its place.

use super::Pass;
use super::baseline::{BaselineGroups, BaselineSearch};
use super::container::Container;
use super::flow::{Flow, MainAxis};
use super::justify::Track;
use crate::arena::{Flags, HeightBound, Items, Line, NodeId, Placement};
use crate::geometry::{Edges, Rect, Size};
use crate::style::FlexWrap;

/// A line whose items are being placed, one after another.
struct Placing<'a> {
    line: Line,
    first_item: Items,
    line_box: Rect,
    track: Track,
    cross: Flow,
    /// What each auto margin on the main axis comes to.
    auto_margin: f32,
    /// Found when the first item needs them.
    groups: Option<BaselineGroups>,
    search: Option<&'a mut BaselineSearch>,
}

impl Placing<'_> {
    /// The place of the next item, whose margin box is `offset` from the near side of the line.
    #[cfg_attr(for_speed, inline(always))]
    fn take(
        &mut self,
        container: &Container<impl MainAxis>,
        (size, bound): (Size, HeightBound),
        margin: Edges,
        offset: f32,
    ) -> Placement {
        let (main, cross) = (container.main(), container.cross());
        let mut rect = Rect::ZERO;
        rect.set_span(main, self.track.take(size[main], margin.along(main)), size[main]);
        rect.set_span(
            cross,
            self.line_box.origin()[cross] + (offset + margin.along(cross).0),
            size[cross],
        );
        Placement {
            rect,
            bound,
            containing_width: container.offer.containing_width(),
            auto_margin: Size::ZERO,
        }
    }
}

impl Pass<'_> {
    /// Places the items of `line` in `line_box`, and returns the cursor past them.
    #[inline(never)]
    pub(super) fn place_line(
        &mut self,
        container: &Container<impl MainAxis>,
        first_item: Items,
        line: Line,
        line_box: Rect,
        search: Option<&mut BaselineSearch>,
    ) -> Items {
        let (track, auto_margin) = self.justify_line(container, first_item, &line, line_box);
        let cross =
            Flow::new(container.cross(), container.is_rtl, container.wrap == FlexWrap::WrapReverse);
        let assigns = search.is_none();
        let mut placing =
            Placing { line, first_item, line_box, track, cross, auto_margin, groups: None, search };
        let mut items = first_item;
        for _ in 0..line.len {
            let Some((id, node)) = items.next(self.arena) else { break };
            // The shortcut: a plain item that needs no question asked.
            let ready = node.ready_size(container, line.cross_size).filter(|_| assigns);
            let offset = ready.and_then(|(size, _)| {
                container.plain_offset(node, cross, line.cross_size - size[container.cross()])
            });
            if let (Some(sized), Some(offset)) = (ready, offset) {
                let margin = node.style.margin.physical(node.is_rtl()).as_px();
                node.assign(&placing.take(container, sized, margin, offset));
            } else {
                self.place_item(container, &mut placing, id);
            }
        }
        items
    }

    #[inline(never)]
    fn place_item(
        &mut self,
        container: &Container<impl MainAxis>,
        placing: &mut Placing<'_>,
        id: NodeId,
    ) {
        let (main, cross, line) = (container.main(), container.cross(), placing.line);
        let (size, bound) = self.item_size(container, id, Some(line.cross_size));
        let node = &self.arena[id];
        let containing_width = container.offer.containing_width();
        let mut free_space = line.cross_size - size[cross] - node.flex.margins[cross];
        let mut margin = node.margin(containing_width);
        let mut auto_margin = Size::ZERO;
        if node.has(Flags::AUTO_MARGIN_X | Flags::AUTO_MARGIN_Y) {
            auto_margin[main] = placing.auto_margin;
            if node.has_auto_margin(cross) && free_space > 0.0 {
                auto_margin[cross] =
                    core::mem::take(&mut free_space) / node.auto_margin_count(cross);
            }
            margin = node.used_margin(containing_width, auto_margin);
        }

        let align = container.align(node);
        let (_, safety) = node.alignment_in(&self.arena[container.id]);
        let side = placing.cross.align_side(align, node.is_rtl());
        let mut offset = placing.cross.offset(side, safety, free_space);
        if let Some(which) = align.baseline() {
            let groups = placing.groups.get_or_insert_with(|| {
                self.baseline_groups(container, placing.first_item, line.len)
            });
            if let Some(baseline) = groups.baseline(which, placing.cross, line.cross_size) {
                offset = baseline - self.ascent(container, id, size, bound, which);
            }
        }

        let placement =
            Placement { auto_margin, ..placing.take(container, (size, bound), margin, offset) };
        match &mut placing.search {
            None => self.arena[id].assign(&placement),
            Some(search) => {
                search.consider(id, &placement, align.baseline().filter(|_| container.is_row()))
            }
        }
    }
}
