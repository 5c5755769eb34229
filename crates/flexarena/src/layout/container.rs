//! The steps of laying out one flex container.

use super::Pass;
use super::baseline::BaselineSearch;
use super::flow::{Flow, main_axis};
use super::justify::Track;
use super::offer::{Fit, Offer};
use crate::arena::{HeightBound, Items, Line, Node, NodeId};
use crate::geometry::{Axis, Point, Rect, Size, max};
use crate::measure::Baseline;
use crate::style::{Align, FlexWrap, Justify};

/// A container's style, resolved for one content box. The steps are compiled once for rows and
/// once for columns, so that they never branch on the axis.
pub(super) struct Container<const ROW: bool> {
    pub(super) id: NodeId,
    pub(super) items: Items,
    /// What an item is offered before there are lines, if it does not stretch and if it does.
    offers: [Offer; 2],
    pub(super) align_items: Align,
    pub(super) wraps: bool,
    /// The main size at which lines break.
    pub(super) line_limit: f32,
    pub(super) main_gap: f32,
    pub(super) cross_gap: f32,
    /// Whether an item has an auto margin on the main axis. It is known once lines are collected.
    pub(super) has_auto_margins: bool,
}

impl<const ROW: bool> Container<ROW> {
    pub(super) const MAIN: Axis = if ROW { Axis::Horizontal } else { Axis::Vertical };
    pub(super) const CROSS: Axis = Self::MAIN.other();

    /// The container `id` with its content box on `offer`.
    #[inline(always)]
    pub(super) fn new(id: NodeId, node: &Node, mut offer: Offer, bound: HeightBound) -> Self {
        let wraps = node.style.flex_wrap != FlexWrap::NoWrap;
        let main_size = if ROW { offer.base[Self::MAIN] } else { Some(bound.wrap_height()) };
        if !ROW && offer.base[Self::CROSS].is_some() {
            offer.fit[1] = Fit::Measured;
        }
        // Only a lone line has its cross size before its items have theirs.
        let mut stretching = offer;
        if !wraps && offer.room[Self::CROSS].is_some() {
            stretching.fit[Self::CROSS as usize] = Fit::Stretch;
        }
        let gap = |axis: Axis| node.style.gap[axis].resolve_or_zero(offer.base[axis]);
        Self {
            id,
            items: Items::starting_at(node.first_child),
            offers: [offer, stretching],
            align_items: node.style.align_items,
            wraps,
            line_limit: main_size.filter(|_| wraps).unwrap_or(f32::INFINITY),
            main_gap: gap(Self::MAIN),
            cross_gap: gap(Self::CROSS),
            has_auto_margins: false,
        }
    }

    #[inline(always)]
    fn at_width(id: NodeId, node: &Node, width: f32, bound: HeightBound) -> Self {
        Self::new(id, node, Offer::of(Some(width), bound.definite_height()), bound)
    }

    #[inline(always)]
    pub(super) fn offer(&self, item: &Node) -> &Offer {
        &self.offers[usize::from(self.stretches(item))]
    }

    #[inline(always)]
    pub(super) fn plain_offer(&self) -> &Offer {
        &self.offers[0]
    }
}

impl Pass<'_> {
    /// The height of a container's content at `width`.
    pub(super) fn container_height(&mut self, id: NodeId, width: f32, bound: HeightBound) -> f32 {
        let node = &self.arena[id];
        match main_axis(node) {
            Axis::Horizontal => {
                self.row_height(&Container::at_width(id, node, width, bound), width)
            }
            Axis::Vertical => self.column_height(&Container::at_width(id, node, width, bound)),
        }
    }

    /// A row is as tall as its lines together.
    fn row_height(&mut self, row: &Container<true>, width: f32) -> f32 {
        let mut height = -row.cross_gap;
        let mut lines = row.line_breaker();
        while let Some(line) = self.next_line(row, &mut lines) {
            self.flex_line(row, &line, width);
            height += row.cross_gap + self.line_cross_size(row, line.items, line.len);
        }
        max(height, 0.0)
    }

    /// A column is as tall as its longest line before flexing.
    fn column_height(&mut self, column: &Container<false>) -> f32 {
        let mut height = 0.0;
        let mut lines = column.line_breaker();
        while let Some(line) = self.next_line(column, &mut lines) {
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
            Axis::Horizontal => self.run_steps::<true>(id, content_box, bound, search),
            Axis::Vertical => self.run_steps::<false>(id, content_box, bound, search),
        }
    }

    fn run_steps<const ROW: bool>(
        &mut self,
        id: NodeId,
        content_box: Rect,
        bound: HeightBound,
        mut search: Option<&mut BaselineSearch>,
    ) {
        // Find the axes and the space on each.
        let mut container =
            Container::<ROW>::at_width(id, &self.arena[id], content_box.width, bound);
        let (main_size, cross_size) = (
            content_box.size()[Container::<ROW>::MAIN],
            content_box.size()[Container::<ROW>::CROSS],
        );

        // Find each item's basis, collect the items into lines, flex them, and size each line.
        let first_line = self.lines.len();
        let mut free_space = cross_size + container.cross_gap;
        let mut breaker = container.line_breaker();
        while let Some(line) = self.next_line(&container, &mut breaker) {
            container.has_auto_margins |= line.has_auto_margins;
            let line = Line {
                len: line.len,
                free_space: self.flex_line(&container, &line, main_size),
                cross_size: if container.wraps {
                    self.line_cross_size(&container, line.items, line.len)
                } else {
                    cross_size
                },
            };
            free_space -= line.cross_size + container.cross_gap;
            self.lines.push(line);
        }

        // Align the lines, then justify and align the items in each.
        let count = self.lines.len() - first_line;
        let (mut track, growth) = self.align_lines(
            &container,
            content_box,
            if container.wraps { free_space } else { 0.0 },
            count as u32,
        );
        let (mut items, is_searching) = (container.items, search.is_some());
        for index in 0..count {
            let mut line = self.lines.get(first_line + index);
            line.cross_size += growth;
            let mut line_box = content_box;
            line_box.set_span(
                Container::<ROW>::CROSS,
                track.take(line.cross_size, (0.0, 0.0)),
                line.cross_size,
            );
            let search = search.as_deref_mut().filter(|search| search.wants_line(index, count));
            if is_searching && search.is_none() {
                (0..line.len).for_each(|_| _ = items.next(self.arena));
            } else {
                self.place_line(&container, &mut items, &line, line_box, search);
            }
        }
        self.lines.truncate(first_line);
    }

    /// The track that the lines go along, and how much each one grows.
    #[inline]
    fn align_lines<const ROW: bool>(
        &self,
        container: &Container<ROW>,
        content_box: Rect,
        free_space: f32,
        count: u32,
    ) -> (Track, f32) {
        let node = &self.arena[container.id];
        let (align, safety) = (node.style.align_content, node.style.get_align_content_safety());
        let stretches = matches!(align, Justify::Normal | Justify::Stretch) && free_space > 0.0;
        let track = Track::new(Flow::cross(node), content_box, container.cross_gap);
        if stretches {
            (track, free_space / count as f32)
        } else {
            (track.justified(align, safety, free_space, count), 0.0)
        }
    }
}
