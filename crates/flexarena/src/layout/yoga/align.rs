//! Justifying, stretching and aligning the items of a line.

use super::baseline::{self, Search};
use super::container::{Container, is_about};
use super::offer::Offer;
use super::space::Modes;
use crate::arena::{Flags, Items, Line, Node, Placement};
use crate::geometry::{Rect, Size, max};
use crate::layout::Pass;
use crate::layout::flow::{Flow, MainAxis, Side};
use crate::layout::justify::Track;
use crate::style::{Align, Justify, Safety};

/// Where a line is across its container.
#[derive(Clone, Copy)]
pub(super) struct Lane {
    content_box: Rect,
    size: f32,
    /// Yoga aligns in another way wherever a container wraps or has baselines.
    among_lines: Option<AmongLines>,
}

#[derive(Clone, Copy)]
struct AmongLines {
    position: f32,
    /// How far the shared baseline is from the line's start.
    ascent: f32,
    /// The container wraps, and does not stretch its lines.
    is_packed: bool,
}

impl Lane {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn lone(content_box: Rect, line: &Line) -> Self {
        Self { content_box, size: line.cross_size, among_lines: None }
    }

    #[inline]
    pub(super) fn in_lines(
        content_box: Rect,
        position: f32,
        size: f32,
        ascent: f32,
        is_packed: bool,
    ) -> Self {
        Self { content_box, size, among_lines: Some(AmongLines { position, ascent, is_packed }) }
    }
}

impl<A: MainAxis> Container<A> {
    /// Places the items of `line` from `items` on, and returns the cursor past them.
    #[inline(never)]
    pub(super) fn place_line(
        &mut self,
        pass: &mut Pass<'_>,
        mut items: Items,
        line: &Line,
        lane: &Lane,
        mut search: Option<&mut Search>,
    ) -> Items {
        let (main, cross) = (self.main(), self.cross());
        let (mut track, main_auto_margin) = self.justify_line(pass, items, line, lane.content_box);
        let parent = &pass.arena[self.id];
        let (main_flow, flow) = (Flow::main(parent), Flow::cross(parent));
        let containing_width = self.space.containing_width();
        for _ in 0..line.len {
            let Some((id, node)) = items.next(pass.arena) else { break };
            let offer = self.final_offer(node, line, lane);
            let size = match offer.exact_size(node, cross) {
                Some(size) => size,
                None if lane.among_lines.is_some() => node.flex.size[cross],
                None => offer.size(pass, id, cross),
            };

            let node = &mut pass.arena[id];
            let (mut margin, mut auto_margin) = (node.margin(containing_width), Size::ZERO);
            if node.has(Flags::AUTO_MARGIN_X | Flags::AUTO_MARGIN_Y) {
                auto_margin[main] = main_auto_margin;
                if lane.among_lines.is_none() && node.has_auto_margin(cross) {
                    let free_space = lane.size - size - node.flex.margins[cross];
                    auto_margin[cross] = max(free_space, 0.0) / node.auto_margin_count(cross);
                }
                margin = node.used_margin(containing_width, auto_margin);
            }
            let (mut rect, main_size) =
                (Rect::ZERO, max(node.main_size(main), node.flex.frame[main]));
            rect.set_span(main, track.take(main_size, margin.along(main)), main_size);
            rect.set_span(
                cross,
                self.align_item(node, size, margin.along(cross), lane, flow),
                size,
            );
            if !self.is_row() && lane.among_lines.is_some() {
                rect.height = offer.exact_size(node, main).unwrap_or(main_size);
                rect.y += main_flow.flex_start.offset(main_size - rect.height);
            }
            match search.as_deref_mut() {
                None => {
                    let bound = offer.bound(node);
                    node.assign(&Placement { rect, bound, containing_width, auto_margin });
                }
                Some(search) => search.consider(id, node, rect, &offer, self.align(node)),
            }
        }
        items
    }

    /// The position across the container of an item of `size`, with these near and far margins.
    #[cfg_attr(for_speed, inline(always))]
    fn align_item(
        &self,
        item: &Node,
        size: f32,
        margins: (f32, f32),
        lane: &Lane,
        flow: Flow,
    ) -> f32 {
        let (cross, align) = (self.cross(), self.align(item));
        let is_reversed = flow.flex_start == Side::Far;
        // From here on, near is the flex start. Wrap-reverse mirrors an item's margins too.
        let side = flow.align_side(align, item.is_rtl()).flipped_if(is_reversed);
        let leading = if flow.start == Side::Near { margins.0 } else { margins.1 };
        let free_space = lane.size - size - item.flex.margins[cross];
        let (origin, extent, offset) = match lane.among_lines {
            None => {
                let side = if item.has_auto_margin(cross) { Side::Near } else { side };
                let (origin, extent) = (lane.content_box.origin(), lane.content_box.size());
                (origin[cross], extent[cross], leading + side.offset(free_space))
            }
            // Among lines, the start and the centre take no notice of margins.
            Some(AmongLines { position, ascent, .. }) => {
                let offset = match align {
                    Align::Baseline => ascent - baseline::kept(item),
                    Align::Stretch => leading,
                    _ if side == Side::Far => leading + free_space,
                    _ => side.offset(lane.size - size),
                };
                (position, lane.size, offset)
            }
        };
        origin + if is_reversed { extent - size - offset } else { offset }
    }

    /// The offer to an item that stretches across `line`. In lines that are `packed` it only
    /// comes to its own size, without a limit.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn stretched_offer(&self, item: &Node, line: &Line, is_packed: bool) -> Offer {
        let mut offer = self.flexed_offer(item);
        self.stretch(item, &mut offer, line, is_packed);
        offer
    }

    #[cfg_attr(for_speed, inline(always))]
    fn stretch(&self, item: &Node, offer: &mut Offer, line: &Line, is_packed: bool) {
        if !item.has(Flags::RATIO) {
            offer.space.fix(self.cross(), line.cross_size - item.flex.margins[self.cross()]);
        }
        if is_packed {
            offer.waive(item, self.cross(), self.space.modes & Modes::FINAL);
        }
    }

    /// The offer to an item whose line has its place.
    #[cfg_attr(for_speed, inline(always))]
    fn final_offer(&self, item: &Node, line: &Line, lane: &Lane) -> Offer {
        let (cross, margins) = (self.cross(), item.flex.margins);
        let mut offer = self.flexed_offer(item);
        if !self.may_stretch(item) {
            return offer;
        }
        if !item.has_auto_margin(cross) {
            self.stretch(item, &mut offer, line, lane.among_lines.is_some_and(|it| it.is_packed));
        }
        // Among lines an item is stretched again, whatever its ratio and auto margins, unless it
        // seems to fit. In a column it then gets its horizontal margins for its vertical ones.
        if lane.among_lines.is_some()
            && (margins.width != 0.0 || !is_about(lane.size, item.flex.size[cross]))
        {
            offer.space.fix(cross, lane.size - margins[cross]);
            if !self.is_row() {
                offer.space.size.height += margins.width - margins.height;
            }
        }
        offer
    }

    /// The track that a line's items go along, and the size of each auto margin on it. Such margins
    /// take the place of `justify-content`, even when there is no space for them.
    #[cfg_attr(for_speed, inline(always))]
    fn justify_line(
        &self,
        pass: &mut Pass<'_>,
        items: Items,
        line: &Line,
        content_box: Rect,
    ) -> (Track, f32) {
        let auto_margins = if self.has_auto_margins {
            pass.count_auto_margins(self.main(), items, line.len)
        } else {
            0.0
        };
        let node = &pass.arena[self.id];
        let track = Track::new(Flow::main(node), content_box, self.gap[self.main()]);
        if auto_margins > 0.0 {
            (track, max(line.free_space, 0.0) / auto_margins)
        } else {
            (justified(track, node.style.justify_content, line.free_space, line.len), 0.0)
        }
    }
}

/// With no space to spread, boxes go to the flex start. Yoga has no `safe` alignment.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn justified(track: Track, justify: Justify, free_space: f32, count: u32) -> Track {
    if free_space < 0.0 && matches!(justify, Justify::SpaceAround | Justify::SpaceEvenly) {
        track
    } else {
        track.justified(justify, Safety::Unsafe, free_space, count)
    }
}
