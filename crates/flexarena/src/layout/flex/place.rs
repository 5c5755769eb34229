//! Giving each item of a line its place.

use super::Container;
use super::baseline::{BaselineGroups, BaselineSearch};
use crate::arena::{BoxModel, HeightBound, Items, Line, Slot, Traits};
use crate::geometry::{Edges, Point, Rect, Size};
use crate::layout::math::{Flow, MainAxis, Rail};
use crate::layout::pass::{Pass, Placement, Visit};
use crate::layout::sizing::{Extent, LineItems, Span};
use crate::style::{Align, Safety};

/// What the places of items are found for.
pub(super) enum Destination<'a> {
    Layout(&'a mut Visit),
    Search(&'a mut BaselineSearch),
}

impl Destination<'_> {
    pub(super) fn reborrow(&mut self) -> Destination<'_> {
        match self {
            Self::Layout(visit) => Destination::Layout(visit),
            Self::Search(search) => Destination::Search(search),
        }
    }
}

/// Where a line is, and what is left to do to its items.
#[derive(Clone, Copy)]
pub(super) struct Lane {
    pub(super) content_box: Rect,
    /// The near side of the line.
    pub(super) origin: f64,
    pub(super) per_weight: f32,
    /// Whether any item has auto margins.
    pub(super) traits: Traits,
}

impl Lane {
    #[inline]
    pub(super) fn new(content_box: Rect, origin: f64) -> Self {
        Self { content_box, origin, per_weight: 0.0, traits: Traits::empty() }
    }
}

/// A line whose items are being placed, one after another.
struct Placing {
    line: Line,
    lane: Lane,
    first_item: Items,
    /// What each auto margin on the main axis comes to.
    auto_margin: f32,
}

impl<A: MainAxis> Container<'_, A> {
    /// Places the items of `line` from `first_item` on, and returns the cursor past them.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn place_line(
        &self,
        pass: &mut Pass<'_>,
        first_item: Items,
        line: Line,
        lane: Lane,
        mut to: Destination<'_>,
    ) -> Items {
        let (mut rail, auto_margin) = self.justify_line(pass, first_item, &line, &lane);
        let (mut items, mut groups) = (first_item, None);
        let usual = self
            .simple_alignment(self.style.get_align_items(), self.style.get_align_items_safety());
        for _ in 0..line.len {
            let Some((slot, node)) = items.next(pass.nodes) else { break };
            let main_size = node.flex.flexed(lane.per_weight);
            let plain = pass.styles.plain_model(slot, node).and_then(|item| {
                let own = || {
                    self.simple_alignment(
                        item.style.get_align_self(),
                        item.style.get_align_self_safety(),
                    )
                };
                Some((item, if item.has(Traits::SELF_ALIGNED) { own() } else { usual }?))
            });
            // The shortcut: a plain item that goes to a side of its line whatever its size.
            if let (Destination::Layout(visit), Some((item, (stretches, share)))) = (&mut to, plain)
            {
                let span = Span {
                    base: self.base[self.axis.cross()],
                    room: Extent::known(line.cross_size),
                    stretches,
                };
                let sized = self.plain_item_size(pass, &item, main_size, span);
                let offset = share * self.space_beside(&item, sized.0, &line);
                let placement = self.placement(&mut rail, &lane, sized, item.margin, offset);
                pass.place(visit, &item, &placement);
            } else {
                let placing = &Placing { line, lane, first_item, auto_margin };
                rail = self.place_item(pass, placing, &mut groups, rail, slot, to.reborrow());
            }
        }
        items
    }

    /// Whether an item stretches, and the share of the space beside it that comes first, unless that
    /// takes a look at its size, its baseline or its direction.
    #[cfg_attr(for_speed, inline(always))]
    fn simple_alignment(&self, align: Align, safety: Safety) -> Option<(bool, f32)> {
        let cross = self.cross_flow();
        match align {
            _ if align.stretches() => Some((true, cross.flex_start.share())),
            Align::SelfStart | Align::SelfEnd | Align::Baseline | Align::LastBaseline => None,
            _ => (safety != Safety::Safe).then(|| (false, cross.align_side(align, false).share())),
        }
    }

    /// Places any item on `rail`, and returns that past it. The baseline `groups` are found when
    /// the first item needs them.
    #[inline(never)]
    fn place_item(
        &self,
        pass: &mut Pass<'_>,
        placing: &Placing,
        groups: &mut Option<BaselineGroups>,
        mut rail: Rail,
        slot: Slot,
        to: Destination<'_>,
    ) -> Rail {
        let (main, cross, line) = (self.axis.main(), self.axis.cross(), &placing.line);
        let (flow, main_size) =
            (self.cross_flow(), pass.nodes[slot].flex.flexed(placing.lane.per_weight));
        let item = &self.item(pass, slot);
        let (size, bound) = self.item_size(pass, item, main_size, Some(line.cross_size));
        let mut free_space = self.space_beside(item, size, line);
        let (mut margin, mut auto_margin) = (item.margin, Point::ZERO);
        if item.has(Traits::AUTO_MARGINS) {
            auto_margin[main] = placing.auto_margin;
            if item.has_auto_margin(cross) && free_space > 0.0 {
                auto_margin[cross] =
                    core::mem::take(&mut free_space) / item.auto_margin_count(cross);
            }
            margin = item.used_margin(auto_margin);
        }

        let (align, (_, safety)) = (self.align(item), item.style.alignment_in(self.style));
        let side = flow.align_side(align, item.is_rtl());
        let mut offset = flow.safely(side, safety, free_space < 0.0).offset(free_space);
        if let Some(which) = align.baseline() {
            let groups = groups.get_or_insert_with(|| {
                self.baseline_groups(pass, placing.first_item, line.len, placing.lane.per_weight)
            });
            if let Some(baseline) = groups.baseline(which, flow, line.cross_size) {
                offset = baseline - self.ascent(pass, item, size, bound, which);
            }
        }

        let placement = Placement {
            auto_margin,
            ..self.placement(&mut rail, &placing.lane, (size, bound), margin, offset)
        };
        match to {
            Destination::Layout(visit) => pass.place(visit, item, &placement),
            Destination::Search(search) => {
                search.consider(slot, &placement, align.baseline().filter(|_| self.axis.is_row()));
            }
        }
        rail
    }

    /// What an item of `size` and its margins leave of the line's cross size.
    #[cfg_attr(for_speed, inline(always))]
    fn space_beside(&self, item: &BoxModel<'_>, size: Size, line: &Line) -> f32 {
        line.cross_size - size[self.axis.cross()] - item.margins(self.axis.cross())
    }

    /// The place of the next item on `rail`, whose margin box is `offset` from the line's near side.
    #[cfg_attr(for_speed, inline(always))]
    fn placement(
        &self,
        rail: &mut Rail,
        lane: &Lane,
        (size, bound): (Size, HeightBound),
        margin: Edges,
        offset: f32,
    ) -> Placement {
        let (main, cross) = (self.axis.main(), self.axis.cross());
        let mut position = [0.0; 2];
        position[main] = rail.take(size[main], margin.along(main));
        position[cross] = lane.origin + f64::from(offset + margin.along(cross).0);
        Placement { position, size, bound, auto_margin: Point::ZERO }
    }

    /// The rail that a line's items go along, and the size of each auto margin on it. Such margins
    /// take the free space before `justify-content` can.
    #[cfg_attr(for_speed, inline(always))]
    fn justify_line(
        &self,
        pass: &mut Pass<'_>,
        items: Items,
        line: &Line,
        lane: &Lane,
    ) -> (Rail, f32) {
        let flow = Flow::new(
            self.axis.main(),
            self.is_rtl(),
            self.style.get_flex_direction().is_reversed(),
        );
        let rail = Rail::new(flow, lane.content_box, self.main_gap(pass));
        if lane.traits.contains(Traits::AUTO_MARGINS) && line.free_space > 0.0 {
            let count =
                LineItems { pass, items, len: line.len }.count_auto_margins(self.axis.main());
            if count > 0.0 {
                return (rail, line.free_space as f32 / count);
            }
        }
        let (justify, safety) =
            (self.style.get_justify_content(), self.style.get_justify_content_safety());
        (rail.justified(justify, safety, line.free_space, line.len), 0.0)
    }
}
