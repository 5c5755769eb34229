//! Shortcuts for plain items, which most are.
//!
//! A plain item sizes its border box with pixels, percentages or `auto`, has its limits and edges
//! in pixels, and has a width that no height can change. These give the same bits as the general
//! rules in [`sizing`](super::sizing), without looking for what cannot be there.

use super::Pass;
use super::container::Container;
use super::flow::{Flow, MainAxis};
use super::offer::{Extent, Intrinsic, Limits};
use crate::arena::{Flags, HeightBound, Node, NodeId};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Size, max, min};
use crate::style::Length;

/// What a plain item is offered on one axis.
#[derive(Clone, Copy)]
pub(super) struct Span {
    /// What percentages are taken of.
    pub(super) base: Extent,
    /// The space for the margin box.
    pub(super) room: Extent,
    /// An `auto` size fills the room, which is then known.
    pub(super) stretches: bool,
}

impl Span {
    pub(super) const UNKNOWN: Self =
        Self { base: Extent::UNKNOWN, room: Extent::UNKNOWN, stretches: false };
}

impl Node {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn is_plain(&self) -> bool {
        let width_ignores_height =
            !self.has(Flags::WIDTH_FROM_HEIGHT) || self.style.size[Horizontal].is_px();
        !cfg!(for_size) && self.has(Flags::PLAIN) && width_ignores_height
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn plain_length(&self, axis: Axis, length: Length, base: Extent) -> Option<f32> {
        length.resolve(base.get()).map(|size| max(size, self.flex.frame[axis]))
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn plain_limits(&self, axis: Axis) -> Limits {
        // As a number `auto` is NaN, for which `min` and `max` give their second argument.
        let (least, most) = (self.style.min_size[axis].as_px(), self.style.max_size[axis].as_px());
        let frame = self.flex.frame[axis];
        Limits { min: max(least, frame), max: min(max(frame, most), f32::INFINITY) }
    }

    /// The size on `axis`, unless it is up to the content.
    #[cfg_attr(for_speed, inline(always))]
    fn plain_size(&self, axis: Axis, span: Span) -> Option<f32> {
        let size = match self.style.size[axis] {
            Length::AUTO => span.room.get().filter(|_| span.stretches)? - self.flex.margins[axis],
            length => length.resolve(span.base.get())?,
        };
        Some(self.plain_limits(axis).clamp(size))
    }

    /// What the items of a plain item get to know of the `height` that it has in a column.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn plain_bound_in_column(&self, column_height: Extent, height: f32) -> HeightBound {
        let is_definite = column_height.get().is_some() || self.basis(Vertical).is_px();
        if is_definite {
            HeightBound::definite(height - self.flex.frame.height)
        } else {
            HeightBound::NONE
        }
    }

    /// The border box of a plain item in a line of `line_size`, if its style and cache settle it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn ready_size(
        &self,
        container: &Container<impl MainAxis>,
        line_size: f32,
    ) -> Option<(Size, HeightBound)> {
        if !self.is_plain() {
            return None;
        }
        let (main_size, frame) = (self.main_size(container.main()), self.flex.frame);
        let known = self.plain_size(container.cross(), container.span(self, Some(line_size)));
        if !container.is_row() {
            let width = known.or_else(|| {
                let widest = self.cache.width(HeightBound::NONE, Intrinsic::Max)? + frame.width;
                (widest <= line_size - self.flex.margins.width)
                    .then(|| self.plain_limits(Horizontal).clamp(widest))
            })?;
            return Some((
                Size::new(width, main_size),
                self.plain_bound_in_column(container.offer.base[Vertical], main_size),
            ));
        }
        if let Some(height) = known {
            return Some((
                Size::new(main_size, height),
                HeightBound::definite(height - frame.height),
            ));
        }
        let height =
            self.cache.height(max(main_size - frame.width, 0.0), HeightBound::NONE)? + frame.height;
        Some((Size::new(main_size, self.plain_limits(Vertical).clamp(height)), HeightBound::NONE))
    }
}

impl<A: MainAxis> Container<A> {
    /// How far from the near side of its line a plain item's margin box goes, with `space` beside
    /// its border box, unless that takes a baseline or a look at `safe`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn plain_offset(&self, item: &Node, cross: Flow, space: f32) -> Option<f32> {
        let (align, free_space) = (self.align(item), space - item.flex.margins[self.cross()]);
        if align.stretches() {
            return Some(cross.flex_start.offset(free_space));
        }
        (free_space >= 0.0 && align.baseline().is_none())
            .then(|| cross.align_side(align, item.is_rtl()).offset(free_space))
    }
}

impl Pass<'_> {
    /// The width of a plain item. Without room, it is what the item adds to the `intrinsic` width.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn plain_width(&mut self, id: NodeId, span: Span, intrinsic: Intrinsic) -> f32 {
        let node = &self.arena[id];
        if let Some(width) = node.plain_size(Horizontal, span) {
            return width;
        }
        let (limits, frame) = (node.plain_limits(Horizontal), node.flex.frame.width);
        let room = span.room.get().map(|room| room - node.flex.margins.width);
        let which = if room.is_some() { Intrinsic::Max } else { intrinsic };
        let width = self.content_width(id, HeightBound::NONE, which) + frame;
        limits.clamp(match room {
            Some(room) if room < width => max(room, self.plain_min_content(id)),
            _ => width,
        })
    }

    #[inline(never)]
    fn plain_min_content(&mut self, id: NodeId) -> f32 {
        self.content_width(id, HeightBound::NONE, Intrinsic::Min) + self.arena[id].flex.frame.width
    }

    /// The height of a plain item of `width`, and what its own items get to know of it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn plain_height(
        &mut self,
        id: NodeId,
        span: Span,
        width: f32,
    ) -> (f32, HeightBound) {
        let node = &self.arena[id];
        match node.plain_size(Vertical, span) {
            Some(height) => (height, HeightBound::definite(height - node.flex.frame.height)),
            None => {
                let limits = node.plain_limits(Vertical);
                (limits.clamp(self.own_height(id, width, HeightBound::NONE)), HeightBound::NONE)
            }
        }
    }
}
