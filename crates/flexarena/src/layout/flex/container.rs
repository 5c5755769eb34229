//! The steps of laying out one flex container.

use super::place::Destination;
use super::stack::Stack;
use crate::arena::{BoxModel, Flags, HeightBound, Items, Line, Node, Slot};
use crate::geometry::{Axis, Rect, max};
use crate::layout::Pass;
use crate::layout::math::{MainAxis, with_tolerance};
use crate::layout::sizing::{Extent, Fit, Offer, Span};
use crate::style::Style;

/// A container's style, resolved for one content box.
pub(super) struct Container<'a, A> {
    pub(super) axis: A,
    pub(super) slot: Slot,
    pub(super) style: &'a Style,
    pub(super) items: Items,
    /// The content box, as offered to an item that does not stretch.
    pub(super) offer: Offer,
    pub(super) bound: HeightBound,
    /// Items stretch before there are lines: only a lone line has its cross size that early.
    stretches_early: bool,
    pub(super) is_rtl: bool,
    /// The main size at which lines break.
    pub(super) line_limit: f64,
    pub(super) main_gap: f32,
    pub(super) cross_gap: f32,
}

impl<'a, A: MainAxis> Container<'a, A> {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn new(
        axis: A,
        slot: Slot,
        node: &Node,
        style: &'a Style,
        offer: Offer,
        bound: HeightBound,
    ) -> Self {
        let main_size =
            if axis.is_row() { offer.base[axis.main()].get() } else { Some(bound.wrap_height()) };
        let gap = |axis: Axis| style.gap[axis].resolve_or_zero(offer.base[axis].get());
        Self {
            axis,
            slot,
            style,
            items: Items::of(slot, node),
            offer,
            bound,
            stretches_early: !style.wraps() && offer.room[axis.cross()].get().is_some(),
            is_rtl: node.is_rtl(),
            line_limit: main_size
                .filter(|_| style.wraps())
                .map_or(f32::INFINITY, with_tolerance)
                .into(),
            main_gap: gap(axis.main()),
            cross_gap: gap(axis.cross()),
        }
    }

    /// Finds the place of each item in `content_box`.
    #[inline(never)]
    pub(super) fn run_steps(&self, pass: &mut Pass<'_>, content_box: Rect, to: Destination<'_>) {
        let (main_size, cross_size) =
            (content_box.size()[self.axis.main()], content_box.size()[self.axis.cross()]);
        if self.style.wraps() {
            // Take the first steps below for each line, and find its cross size.
            let first_line = pass.lines.len();
            let stack =
                self.stack_lines(pass, self.items, Stack::EMPTY, main_size, |_, _, _| false);
            // Align the lines, then justify and align the items in each.
            return self.place_all_lines(pass, first_line, stack, content_box, to);
        }
        // Find each item's basis, and collect the items into a line.
        let Some(collected) = self.next_line(pass, &mut { self.items }) else { return };
        // Grow or shrink them.
        let flexed = self.flex_line(pass, &collected, main_size);
        // A lone line fills the container. Justify the items along it, and align them across it.
        let line = Line { len: collected.len, free_space: flexed.free_space, cross_size };
        let origin = f64::from(content_box.origin()[self.axis.cross()]);
        let lane = self.lane(collected.traits, flexed.per_weight, content_box, origin);
        self.place_line(pass, self.items, &line, &lane, to);
    }

    /// The height of the content at `width`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn height(&self, pass: &mut Pass<'_>, width: f32) -> f32 {
        if self.axis.is_row() { self.row_height(pass, width) } else { self.column_height(pass) }
    }

    /// A row is as tall as its lines together.
    #[inline(never)]
    fn row_height(&self, pass: &mut Pass<'_>, width: f32) -> f32 {
        if let Some(stack) = self.restack(pass, width) {
            return stack.size(self.cross_gap);
        }
        let (mut items, mut stack) = (self.items, Stack::EMPTY);
        while let Some((line, traits)) = self.next_sized_line(pass, &mut items, Some(width)) {
            stack.add(&line, traits);
        }
        stack.size(self.cross_gap)
    }

    /// A column is as tall as its longest line before flexing.
    #[inline(never)]
    fn column_height(&self, pass: &mut Pass<'_>) -> f32 {
        let (mut items, mut height) = (self.items, 0.0);
        while let Some(line) = self.next_line(pass, &mut items) {
            height = max(height, line.main_size as f32);
        }
        height
    }

    /// Notes that the items' scratch space is about to be overwritten.
    #[inline]
    pub(super) fn drop_arrangement(&self, pass: &mut Pass<'_>) {
        if self.style.wraps() {
            pass.nodes[self.slot].flags -= Flags::KEEPS_ARRANGEMENT;
        }
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn item<'p>(&self, pass: &Pass<'p>, slot: Slot) -> BoxModel<'p> {
        pass.model(slot, self.offer.containing_width())
    }

    /// What an item is offered across the main axis: in a line of `line_size`, or before lines.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn span(&self, item: &BoxModel<'_>, line_size: Option<f32>) -> Span {
        let base = self.offer.base[self.axis.cross()];
        let stretches =
            (line_size.is_some() || self.stretches_early) && self.align(item).stretches();
        Span { base, room: line_size.map_or(base, |size| Extent::new(Some(size))), stretches }
    }

    /// The same as a whole offer.
    pub(super) fn offer_to(&self, item: &BoxModel<'_>, line_size: Option<f32>) -> Offer {
        let (mut offer, span) = (self.offer, self.span(item, line_size));
        offer.room[self.axis.cross()] = span.room;
        offer.fit[self.axis.cross()] = if span.stretches { Fit::Stretch } else { Fit::Content };
        offer
    }
}
