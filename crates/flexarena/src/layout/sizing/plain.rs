//! Shortcuts for plain boxes, which most are.
//!
//! A plain box sizes its border box with pixels, percentages or `auto`, has its limits in pixels and
//! no auto margins, and has a width that no height can change. These give the same bits as the
//! [general rules](super::size), without looking for what cannot be there.

use super::{Extent, Intrinsic};
use crate::arena::{BoxModel, Flags, HeightBound, Node, Slot, Styles, Traits};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Limits, Size, max, min};
use crate::layout::Pass;
use crate::style::Length;

/// What a plain box is offered on one axis.
#[derive(Clone, Copy)]
pub(in crate::layout) struct Span {
    /// What percentages are taken of.
    pub(in crate::layout) base: Extent,
    /// The space for the margin box.
    pub(in crate::layout) room: Extent,
    /// An `auto` size fills the room, which is then known.
    pub(in crate::layout) stretches: bool,
}

impl Span {
    pub(in crate::layout) const UNKNOWN: Self =
        Self { base: Extent::UNKNOWN, room: Extent::UNKNOWN, stretches: false };
}

impl Styles {
    /// The model of a plain box whose edges need no working out.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn plain_model(&self, slot: Slot, node: &Node) -> Option<BoxModel<'_>> {
        self.literal_model(slot, node, Traits::PLAIN).filter(BoxModel::is_plain)
    }
}

impl BoxModel<'_> {
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn is_plain(&self) -> bool {
        !cfg!(for_size)
            && self.has(Traits::PLAIN)
            && (!self.flags.contains(Flags::WIDTH_FROM_HEIGHT)
                || self.style.size[Horizontal].is_px())
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn plain_length(
        &self,
        axis: Axis,
        length: Length,
        base: Extent,
    ) -> Option<f32> {
        length.resolve_plain(base.get()).map(|size| max(size, self.frames(axis)))
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn plain_limits(&self, axis: Axis) -> Limits {
        // As a number `auto` is NaN, for which `min` and `max` give their second argument.
        let (least, most) = (self.style.min_size[axis].as_px(), self.style.max_size[axis].as_px());
        let frame = self.frames(axis);
        Limits { min: max(least, frame), max: min(max(frame, most), f32::MAX) }
    }

    /// The size on `axis`, unless it is up to the content.
    #[cfg_attr(for_speed, inline(always))]
    fn stated_size(&self, axis: Axis, span: Span) -> Option<f32> {
        let size = match self.style.size[axis] {
            Length::AUTO => span.room.get().filter(|_| span.stretches)? - self.margins(axis),
            length => length.resolve_plain(span.base.get())?,
        };
        Some(self.plain_limits(axis).clamp(size))
    }
}

impl Pass<'_> {
    /// [`Self::size`] for a plain box, which is offered a `span` on each axis.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn plain_size(
        &mut self,
        item: &BoxModel<'_>,
        span: impl Fn(Axis) -> Span,
    ) -> (Size, HeightBound) {
        let width = self.plain_width(item, span(Horizontal), Intrinsic::Max);
        let (height, bound) = self.plain_height(item, span(Vertical), width);
        (Size::new(width, height), bound)
    }

    /// The width of a plain box. Without room, it is what the box adds to the `intrinsic` width.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn plain_width(
        &mut self,
        item: &BoxModel<'_>,
        span: Span,
        intrinsic: Intrinsic,
    ) -> f32 {
        if let Some(width) = item.stated_size(Horizontal, span) {
            return width;
        }
        let room = span.room.get().map(|room| room - item.margins(Horizontal));
        let width =
            self.plain_content_width(item, if room.is_some() { Intrinsic::Max } else { intrinsic });
        item.plain_limits(Horizontal).clamp(match room {
            Some(room) if room < width => {
                max(room, self.narrowest(item.slot) + item.frames(Horizontal))
            }
            _ => width,
        })
    }

    /// The min- or max-content width of a plain box whose own width is open.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn plain_content_width(
        &mut self,
        item: &BoxModel<'_>,
        which: Intrinsic,
    ) -> f32 {
        self.content_width(item.slot, HeightBound::NONE, which) + item.frames(Horizontal)
    }

    #[inline(never)]
    fn narrowest(&mut self, slot: Slot) -> f32 {
        self.content_width(slot, HeightBound::NONE, Intrinsic::Min)
    }

    /// The height of a plain box of `width`, and what its own items get to know of it.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn plain_height(
        &mut self,
        item: &BoxModel<'_>,
        span: Span,
        width: f32,
    ) -> (f32, HeightBound) {
        self.plain_height_with(item, span, width, |bound| bound)
    }

    /// The same, where `amend` has a say in what the items get to know.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn plain_height_with(
        &mut self,
        item: &BoxModel<'_>,
        span: Span,
        width: f32,
        amend: impl FnOnce(HeightBound) -> HeightBound,
    ) -> (f32, HeightBound) {
        match item.stated_size(Vertical, span) {
            Some(height) => (height, amend(HeightBound::definite(height - item.frames(Vertical)))),
            None => {
                let bound = amend(HeightBound::NONE);
                (item.plain_limits(Vertical).clamp(self.own_height(item, width, bound)), bound)
            }
        }
    }
}
