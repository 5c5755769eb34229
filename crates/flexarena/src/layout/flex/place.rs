//! Giving each item of a line its place.

use super::Container;
use super::baseline::{BaselineGroups, BaselineSearch};
use crate::arena::{BoxModel, HeightBound, Items, Line, Slot, Traits};
use crate::geometry::{Edges, Point, Rect, Size};
use crate::layout::math::{Flow, MainAxis, Track};
use crate::layout::pass::{Pass, Placement, Visit};
use crate::layout::sizing::{Extent, LineItems, Span};
use crate::style::Safety;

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
pub(super) struct Lane {
    content_box: Rect,
    /// The near side of the line.
    origin: f64,
    per_weight: f32,
    has_auto_margins: bool,
}

/// A line whose items are being placed, one after another.
struct Placing<'a> {
    line: &'a Line,
    lane: &'a Lane,
    first_item: Items,
    cross: Flow,
    /// What each auto margin on the main axis comes to.
    auto_margin: f32,
    /// Found when the first item needs them.
    groups: Option<BaselineGroups>,
}

impl<A: MainAxis> Container<'_, A> {
    /// The lane at `origin` of a line whose items have `traits` among them.
    #[inline]
    pub(super) fn lane(
        &self,
        traits: Traits,
        per_weight: f32,
        content_box: Rect,
        origin: f64,
    ) -> Lane {
        Lane {
            content_box,
            origin,
            per_weight,
            has_auto_margins: traits.contains(Traits::AUTO_MARGINS),
        }
    }

    /// Places the items of `line` from `first_item` on, and returns the cursor past them.
    #[inline(never)]
    pub(super) fn place_line(
        &self,
        pass: &mut Pass<'_>,
        first_item: Items,
        line: &Line,
        lane: &Lane,
        mut to: Destination<'_>,
    ) -> Items {
        let (mut track, auto_margin) = self.justify_line(pass, first_item, line, lane);
        let cross = Flow::cross(self.style, self.is_rtl);
        let mut placing = Placing { line, lane, first_item, cross, auto_margin, groups: None };
        let mut items = first_item;
        for _ in 0..line.len {
            let Some((slot, node)) = items.next(pass.nodes) else { break };
            let main_size = node.flex.flexed(lane.per_weight);
            let item = pass.styles.model(slot, node, self.offer.containing_width());
            match (&mut to, self.plain_alignment(&item, cross)) {
                // The shortcut: a plain item that goes to a side of its line whatever its size.
                (Destination::Layout(visit), Some((stretches, share))) => {
                    let base = self.offer.base[self.axis.cross()];
                    let span = Span { base, room: Extent::known(line.cross_size), stretches };
                    let sized = self.plain_item_size(pass, &item, main_size, span);
                    let offset = share * self.space_beside(&item, sized.0, line);
                    let placement = self.placement(&mut track, lane, sized, item.margin, offset);
                    pass.place(visit, &item, &placement);
                }
                _ => {
                    track =
                        self.place_item(pass, &mut placing, track, slot, main_size, to.reborrow())
                }
            }
        }
        items
    }

    /// Whether a plain item stretches, and the share of the space beside it that comes first, unless
    /// that takes a baseline or a look at `safe`.
    #[cfg_attr(for_speed, inline(always))]
    fn plain_alignment(&self, item: &BoxModel<'_>, cross: Flow) -> Option<(bool, f32)> {
        if !item.is_plain() {
            return None;
        }
        let align = self.align(item);
        if align.stretches() {
            return Some((true, cross.flex_start.share()));
        }
        let is_simple =
            align.baseline().is_none() && item.style.alignment_in(self.style).1 != Safety::Safe;
        is_simple.then(|| (false, cross.align_side(align, item.is_rtl()).share()))
    }

    /// Places any item on `track`, and returns that past it.
    #[inline(never)]
    fn place_item(
        &self,
        pass: &mut Pass<'_>,
        placing: &mut Placing<'_>,
        mut track: Track,
        slot: Slot,
        main_size: f32,
        to: Destination<'_>,
    ) -> Track {
        let (main, cross, line) = (self.axis.main(), self.axis.cross(), placing.line);
        let item = &self.item(pass, slot);
        let (size, bound) = self.general_item_size(pass, slot, main_size, Some(line.cross_size));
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
        let side = placing.cross.align_side(align, item.is_rtl());
        let mut offset = placing.cross.safely(side, safety, free_space < 0.0).offset(free_space);
        if let Some(which) = align.baseline() {
            let groups = placing.groups.get_or_insert_with(|| {
                self.baseline_groups(pass, placing.first_item, line.len, placing.lane.per_weight)
            });
            if let Some(baseline) = groups.baseline(which, placing.cross, line.cross_size) {
                offset = baseline - self.ascent(pass, item, size, bound, which);
            }
        }

        let placement = Placement {
            auto_margin,
            ..self.placement(&mut track, placing.lane, (size, bound), margin, offset)
        };
        match to {
            Destination::Layout(visit) => pass.place(visit, item, &placement),
            Destination::Search(search) => {
                search.consider(slot, &placement, align.baseline().filter(|_| self.axis.is_row()));
            }
        }
        track
    }

    /// What an item of `size` and its margins leave of the line's cross size.
    #[cfg_attr(for_speed, inline(always))]
    fn space_beside(&self, item: &BoxModel<'_>, size: Size, line: &Line) -> f32 {
        line.cross_size - size[self.axis.cross()] - item.margins(self.axis.cross())
    }

    /// The place of the next item on `track`, whose margin box is `offset` from the line's near side.
    #[cfg_attr(for_speed, inline(always))]
    fn placement(
        &self,
        track: &mut Track,
        lane: &Lane,
        (size, bound): (Size, HeightBound),
        margin: Edges,
        offset: f32,
    ) -> Placement {
        let (main, cross) = (self.axis.main(), self.axis.cross());
        let mut position = [0.0; 2];
        position[main] = track.take(size[main], margin.along(main));
        position[cross] = lane.origin + f64::from(offset + margin.along(cross).0);
        Placement { position, size, bound, auto_margin: Point::ZERO }
    }

    /// The track that a line's items go along, and the size of each auto margin on it. Such margins
    /// take the free space before `justify-content` can.
    #[cfg_attr(for_speed, inline(always))]
    fn justify_line(
        &self,
        pass: &mut Pass<'_>,
        items: Items,
        line: &Line,
        lane: &Lane,
    ) -> (Track, f32) {
        let track =
            Track::new(Flow::main(self.style, self.is_rtl), lane.content_box, self.main_gap);
        if lane.has_auto_margins && line.free_space > 0.0 {
            let count =
                LineItems { pass, items, len: line.len }.count_auto_margins(self.axis.main());
            if count > 0.0 {
                return (track, line.free_space as f32 / count);
            }
        }
        let (justify, safety) =
            (self.style.get_justify_content(), self.style.get_justify_content_safety());
        (track.justified(justify, safety, line.free_space, line.len), 0.0)
    }
}
