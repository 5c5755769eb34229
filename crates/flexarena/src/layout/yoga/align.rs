//! Justifying, stretching and aligning the items of a line.

use super::container::{Container, Destination, is_about};
use super::offer::Offer;
use super::space::Modes;
use crate::arena::{BoxModel, FlexInfo, Items, Line, Traits};
use crate::geometry::{Point, Rect, Size, max};
use crate::layout::math::{Flow, MainAxis, Rail, Side};
use crate::layout::pass::{Pass, Placement};
use crate::layout::sizing::LineItems;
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
    position: f64,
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
        position: f64,
        size: f32,
        ascent: f32,
        is_packed: bool,
    ) -> Self {
        Self { content_box, size, among_lines: Some(AmongLines { position, ascent, is_packed }) }
    }
}

impl<A: MainAxis> Container<'_, A> {
    /// Places the items of `line` from `items` on, and returns the cursor past them.
    #[inline(never)]
    pub(super) fn place_line(
        &mut self,
        pass: &mut Pass<'_>,
        mut items: Items,
        line: &Line,
        lane: &Lane,
        to: &mut Destination<'_>,
    ) -> Items {
        let (main, cross) = (self.axis.main(), self.axis.cross());
        let (mut rail, main_auto_margin) = self.justify_line(pass, items, line, lane.content_box);
        let (main_flow, flow) =
            (Flow::main(self.style, self.is_rtl), Flow::cross(self.style, self.is_rtl));
        for _ in 0..line.len {
            let Some((slot, node)) = items.next(pass.nodes) else { break };
            let (flex, node) =
                (node.flex, &pass.styles.model(slot, node, self.space.containing_width()));
            let offer = self.final_offer(node, &flex, line, lane);
            let mut size = Size::ZERO;
            size[main] = max(flex.size, node.frames(main));
            size[cross] = match offer.exact_size(node, cross) {
                Some(size) => size,
                None if lane.among_lines.is_some() => flex.cross_size(),
                None => offer.size(pass, node, cross),
            };

            let (mut margin, mut auto_margin) = (node.margin, Point::ZERO);
            if node.has(Traits::AUTO_MARGINS) {
                auto_margin[main] = main_auto_margin;
                if lane.among_lines.is_none() && node.has_auto_margin(cross) {
                    let free_space = lane.size - size[cross] - node.margins(cross);
                    auto_margin[cross] = max(free_space, 0.0) / node.auto_margin_count(cross);
                }
                margin = node.used_margin(auto_margin);
            }
            let mut position = [0.0; 2];
            position[main] = rail.take(size[main], margin.along(main));
            position[cross] =
                self.align_item(node, &flex, size[cross], margin.along(cross), lane, flow);
            if !self.axis.is_row() && lane.among_lines.is_some() {
                let height = offer.exact_size(node, main).unwrap_or(size.height);
                position[main] += f64::from(main_flow.flex_start.offset(size.height - height));
                size.height = height;
            }
            let placement = Placement { position, size, bound: offer.bound(node), auto_margin };
            match to {
                Destination::Layout(visit) => pass.place(visit, node, &placement),
                Destination::Search(search) => {
                    search.consider(node, &flex, &placement, &offer, self.align(node))
                }
            }
        }
        items
    }

    /// The position across the container of an item of `size`, with these near and far margins.
    #[cfg_attr(for_speed, inline(always))]
    fn align_item(
        &self,
        item: &BoxModel<'_>,
        flex: &FlexInfo,
        size: f32,
        margins: (f32, f32),
        lane: &Lane,
        flow: Flow,
    ) -> f64 {
        let (cross, align) = (self.axis.cross(), self.align(item));
        let is_reversed = flow.flex_start == Side::Far;
        // From here on, near is the flex start. Wrap-reverse mirrors an item's margins too.
        let side = flow.align_side(align, item.is_rtl()).flipped_if(is_reversed);
        let leading = if flow.start == Side::Near { margins.0 } else { margins.1 };
        let free_space = lane.size - size - item.margins(cross);
        let (origin, extent, offset) = match lane.among_lines {
            None => {
                let side = if item.has_auto_margin(cross) { Side::Near } else { side };
                let (origin, extent) = (lane.content_box.origin(), lane.content_box.size());
                (origin[cross].into(), extent[cross], leading + side.offset(free_space))
            }
            // Among lines, the start and the centre take no notice of margins.
            Some(AmongLines { position, ascent, .. }) => {
                let offset = match align {
                    Align::Baseline => ascent - flex.baseline(),
                    Align::Stretch => leading,
                    _ if side == Side::Far => leading + free_space,
                    _ => side.offset(lane.size - size),
                };
                (position, lane.size, offset)
            }
        };
        origin + f64::from(if is_reversed { extent - size - offset } else { offset })
    }

    /// The offer to an item that stretches across `line`. In lines that are `packed` it only
    /// comes to its own size, without a limit.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn stretched_offer(
        &self,
        item: &BoxModel<'_>,
        main_size: f32,
        line: &Line,
        is_packed: bool,
    ) -> Offer {
        let mut offer = self.flexed_offer(item, main_size);
        self.stretch(item, &mut offer, line, is_packed);
        offer
    }

    #[cfg_attr(for_speed, inline(always))]
    fn stretch(&self, item: &BoxModel<'_>, offer: &mut Offer, line: &Line, is_packed: bool) {
        if !item.has(Traits::RATIO) {
            offer.space.fix(self.axis.cross(), line.cross_size - item.margins(self.axis.cross()));
        }
        if is_packed {
            offer.waive(item, self.axis.cross(), self.space.modes & Modes::FINAL);
        }
    }

    /// The offer to an item whose line has its place.
    #[cfg_attr(for_speed, inline(always))]
    fn final_offer(&self, item: &BoxModel<'_>, flex: &FlexInfo, line: &Line, lane: &Lane) -> Offer {
        let (cross, margins) = (self.axis.cross(), item.margin.sums());
        let mut offer = self.flexed_offer(item, flex.size);
        if !self.may_stretch(item) {
            return offer;
        }
        if !item.has_auto_margin(cross) {
            self.stretch(item, &mut offer, line, lane.among_lines.is_some_and(|it| it.is_packed));
        }
        // Among lines an item is stretched again, whatever its ratio and auto margins, unless it
        // seems to fit. In a column it then gets its horizontal margins for its vertical ones.
        if lane.among_lines.is_some()
            && (margins.width != 0.0 || !is_about(lane.size, flex.cross_size()))
        {
            offer.space.fix(cross, lane.size - margins[cross]);
            if !self.axis.is_row() {
                offer.space.size.height += margins.width - margins.height;
            }
        }
        offer
    }

    /// The rail that a line's items go along, and the size of each auto margin on it. Such margins
    /// take the place of `justify-content`, even when there is no space for them.
    #[cfg_attr(for_speed, inline(always))]
    fn justify_line(
        &self,
        pass: &mut Pass<'_>,
        items: Items,
        line: &Line,
        content_box: Rect,
    ) -> (Rail, f32) {
        let auto_margins = if self.has_auto_margins {
            LineItems { pass, items, len: line.len }.count_auto_margins(self.axis.main())
        } else {
            0.0
        };
        let rail =
            Rail::new(Flow::main(self.style, self.is_rtl), content_box, self.gap[self.axis.main()]);
        if auto_margins > 0.0 {
            (rail, max(line.free_space as f32, 0.0) / auto_margins)
        } else {
            (justified(rail, self.style.get_justify_content(), line.free_space, line.len), 0.0)
        }
    }
}

/// With no space to spread, boxes go to the flex start. Yoga has no `safe` alignment.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn justified(rail: Rail, justify: Justify, free_space: f64, count: u32) -> Rail {
    if free_space < 0.0 && matches!(justify, Justify::SpaceAround | Justify::SpaceEvenly) {
        rail
    } else {
        rail.justified(justify, Safety::Unsafe, free_space, count)
    }
}
