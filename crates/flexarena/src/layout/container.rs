//! The steps of laying out one flex container.

use super::Pass;
use super::baseline::BaselineSearch;
use super::flow::{COLUMN, MainAxis, ROW, main_axis};
use super::lines::with_tolerance;
use super::offer::{Extent, Fit, Offer};
use super::plain::Span;
use crate::arena::{HeightBound, Items, Line, Node, NodeId};
use crate::geometry::{Axis, Point, Rect, Size, max};
use crate::measure::Baseline;
use crate::style::{Align, FlexWrap};

/// A container's style, resolved for one content box.
pub(super) struct Container<A> {
    pub(super) axis: A,
    pub(super) id: NodeId,
    pub(super) items: Items,
    /// The content box, as offered to an item that does not stretch.
    pub(super) offer: Offer,
    /// Items stretch before there are lines: only a lone line has its cross size that early.
    stretches_early: bool,
    pub(super) align_items: Align,
    pub(super) wrap: FlexWrap,
    pub(super) is_rtl: bool,
    /// The main size at which lines break.
    pub(super) line_limit: f32,
    pub(super) main_gap: f32,
    pub(super) cross_gap: f32,
    /// Whether an item has an auto margin on the main axis. It is known once lines are collected.
    pub(super) has_auto_margins: bool,
}

impl<A: MainAxis> Container<A> {
    /// The container `id` with its content box on `offer`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn new(axis: A, id: NodeId, node: &Node, offer: Offer, bound: HeightBound) -> Self {
        let wraps = node.style.flex_wrap != FlexWrap::NoWrap;
        let (main, cross) = (axis.get(), axis.get().other());
        let main_size = if main == Axis::Horizontal {
            offer.base[main].get()
        } else {
            Some(bound.wrap_height())
        };

        let gap = |axis: Axis| node.style.gap[axis].resolve_or_zero(offer.base[axis].get());
        Self {
            axis,
            id,
            items: Items::of(id, node),
            offer,
            stretches_early: !wraps && offer.room[cross].get().is_some(),
            align_items: node.style.align_items,
            wrap: node.style.flex_wrap,
            is_rtl: node.is_rtl(),
            line_limit: main_size.filter(|_| wraps).map_or(f32::INFINITY, with_tolerance),
            main_gap: gap(main),
            cross_gap: gap(cross),
            has_auto_margins: false,
        }
    }

    #[cfg_attr(for_speed, inline(always))]
    fn at_width(axis: A, id: NodeId, node: &Node, width: f32, bound: HeightBound) -> Self {
        Self::new(axis, id, node, Offer::of(Some(width), bound.definite_height()), bound)
    }

    pub(super) fn main(&self) -> Axis {
        self.axis.get()
    }

    pub(super) fn cross(&self) -> Axis {
        self.main().other()
    }

    pub(super) fn is_row(&self) -> bool {
        self.main() == Axis::Horizontal
    }

    pub(super) fn wraps(&self) -> bool {
        self.wrap != FlexWrap::NoWrap
    }

    /// What an item is offered across the main axis: in a line of `line_size`, or before lines.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn span(&self, item: &Node, line_size: Option<f32>) -> Span {
        let base = self.offer.base[self.cross()];
        let stretches = (line_size.is_some() || self.stretches_early) && self.stretches(item);
        Span { base, room: line_size.map_or(base, |size| Extent::new(Some(size))), stretches }
    }

    /// The same as a whole offer.
    pub(super) fn offer_to(&self, item: &Node, line_size: Option<f32>) -> Offer {
        let (mut offer, span) = (self.offer, self.span(item, line_size));
        offer.room[self.cross()] = span.room;
        offer.fit[self.cross()] = if span.stretches { Fit::Stretch } else { Fit::Content };
        offer
    }
}

impl Pass<'_> {
    /// The height of a container's content at `width`.
    pub(super) fn container_height(&mut self, id: NodeId, width: f32, bound: HeightBound) -> f32 {
        let node = &self.arena[id];
        match main_axis(node) {
            Axis::Horizontal => {
                self.row_height(&Container::at_width(ROW, id, node, width, bound), width)
            }
            Axis::Vertical => {
                self.column_height(&Container::at_width(COLUMN, id, node, width, bound))
            }
        }
    }

    /// A row is as tall as its lines together.
    fn row_height(&mut self, row: &Container<impl MainAxis>, width: f32) -> f32 {
        let mut height = -row.cross_gap;
        let mut items = row.items;
        while let Some(line) = self.next_line(row, &mut items) {
            self.flex_line(row, &line, width);
            height += row.cross_gap + self.line_cross_size(row, line.items, line.len);
        }
        max(height, 0.0)
    }

    /// A column is as tall as its longest line before flexing.
    fn column_height(&mut self, column: &Container<impl MainAxis>) -> f32 {
        let mut height = 0.0;
        let mut items = column.items;
        while let Some(line) = self.next_line(column, &mut items) {
            height = max(height, line.main_size);
        }
        height
    }

    /// A baseline of a container's content, if it has any items.
    pub(super) fn container_baseline(
        &mut self,
        id: NodeId,
        size: Size,
        bound: HeightBound,
        which: Baseline,
    ) -> Option<f32> {
        self.arena[id].first_child?;
        let mut search = BaselineSearch::new(&self.arena[id], which);
        self.run_container(id, Rect::from_origin_size(Point::ZERO, size), bound, Some(&mut search));
        search.finish(self)
    }

    /// Finds the place of each item in `content_box`, and assigns it or else shows it to `search`.
    pub(super) fn run_container(
        &mut self,
        id: NodeId,
        content_box: Rect,
        bound: HeightBound,
        search: Option<&mut BaselineSearch>,
    ) {
        match main_axis(&self.arena[id]) {
            Axis::Horizontal => self.run_steps(ROW, id, content_box, bound, search),
            Axis::Vertical => self.run_steps(COLUMN, id, content_box, bound, search),
        }
    }

    #[inline(never)]
    fn run_steps(
        &mut self,
        axis: impl MainAxis,
        id: NodeId,
        content_box: Rect,
        bound: HeightBound,
        search: Option<&mut BaselineSearch>,
    ) {
        // Find the axes and the space on each.
        let mut container =
            Container::at_width(axis, id, &self.arena[id], content_box.width, bound);
        let (main_size, cross_size) =
            (content_box.size()[container.main()], content_box.size()[container.cross()]);
        let first_line = self.lines.len();
        let mut items = container.items;

        // Find each item's basis and collect the items into lines.
        while let Some(collected) = self.next_line(&container, &mut items) {
            container.has_auto_margins |= collected.has_auto_margins;
            // Grow or shrink them.
            let free_space = self.flex_line(&container, &collected, main_size);
            let line = Line { len: collected.len, free_space, cross_size };
            if !container.wraps() {
                // A lone line fills the container, so its items can be justified and aligned now.
                self.place_line(&container, collected.items, line, content_box, search);
                return;
            }
            // Find the line's cross size.
            let cross_size = self.line_cross_size(&container, collected.items, line.len);
            self.lines.push(Line { cross_size, ..line });
        }
        // Align the lines, then justify and align the items in each.
        self.place_lines(&container, first_line, content_box, search);
        self.lines.truncate(first_line);
    }

    /// Places the lines from `first` to the top of the stack, and their items.
    #[inline(never)]
    fn place_lines(
        &mut self,
        container: &Container<impl MainAxis>,
        first: usize,
        content_box: Rect,
        mut search: Option<&mut BaselineSearch>,
    ) {
        let cross = container.cross();
        let count = self.lines.len() - first;
        let used: f32 = (first..self.lines.len())
            .map(|index| self.lines.get(index).cross_size + container.cross_gap)
            .sum();
        let free_space = content_box.size()[cross] - (used - container.cross_gap);
        let (mut track, growth) =
            self.align_lines(container, content_box, free_space, count as u32);
        let mut items = container.items;
        for index in 0..count {
            let mut line = self.lines.get(first + index);
            line.cross_size += growth;
            let mut line_box = content_box;
            line_box.set_span(cross, track.take(line.cross_size, (0.0, 0.0)), line.cross_size);
            if search.as_ref().is_some_and(|search| !search.wants_line(index, count)) {
                (0..line.len).for_each(|_| _ = items.next(self.arena));
            } else {
                items = self.place_line(container, items, line, line_box, search.as_deref_mut());
            }
        }
    }
}
