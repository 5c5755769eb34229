//! The part of its containing block that an absolute box is placed in.
//!
//! <https://www.w3.org/TR/css-position-3/#resolving-insets>

use crate::geometry::{Axis, Point, max, min};
use crate::layout::alignment::{Flow, Side, StaticPosition};
use crate::layout::boundary::{BoxModel, ContainingBlock};
use crate::layout::sizing::AutoSize;
use crate::storage::Traits;
use crate::style::{Align, Safety};

/// One axis of the inset-modified containing block.
pub(super) struct InsetModifiedContainingBlock {
    near: f32,
    pub(super) size: f32,
    pub(super) auto_size: AutoSize,
    /// Where in it the box goes.
    side: Side,
    /// Where the box goes instead if it overflows.
    overflow_side: Side,
    /// Neither inset is `auto`.
    has_both_insets: bool,
    /// Whether a box that overflows is moved back into the whole containing block.
    stays_inside: bool,
}

impl InsetModifiedContainingBlock {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn new(
        axis: Axis,
        item: &BoxModel<'_>,
        block: &ContainingBlock,
        static_position: impl FnOnce() -> StaticPosition,
    ) -> Self {
        let (start, size) = (block.area.origin()[axis], block.area.size()[axis]);
        let insets = item.insets(axis, Some(size));
        let (near, far) = (start + insets.0.unwrap_or(0.0), start + size - insets.1.unwrap_or(0.0));
        let flow = Flow::new(axis, block.node.is_rtl(), false);
        match insets {
            (None, None) => Self::around(static_position(), near, far, flow),
            (Some(_), None) => Self::between(near, far, Side::Near),
            (None, Some(_)) => Self::between(near, far, Side::Far),
            (Some(_), Some(_)) => Self::between_insets(near, far, flow, item),
        }
    }

    fn between(near: f32, far: f32, side: Side) -> Self {
        let size = far - near;
        Self {
            near: near + side.offset(min(size, 0.0)),
            size: max(size, 0.0),
            auto_size: AutoSize::FitContent,
            side,
            overflow_side: side,
            has_both_insets: false,
            stays_inside: false,
        }
    }

    /// Here `justify-self` is about the horizontal axis and `align-self` about the vertical one,
    /// whatever the parent's direction.
    fn between_insets(near: f32, far: f32, flow: Flow, item: &BoxModel<'_>) -> Self {
        let (align, safety) = item.style.self_alignment(flow.axis, None);
        let side = flow.align_side(align, item.node.is_rtl());
        Self {
            auto_size: AutoSize::of(align),
            side,
            overflow_side: flow.safely(side, safety, true),
            has_both_insets: true,
            stays_inside: safety == Safety::Normal && align != Align::Normal,
            ..Self::between(near, far, flow.start)
        }
    }

    /// With both insets `auto`, it reaches from a static position to the `near` or the `far` edge
    /// of the containing block.
    fn around(position: StaticPosition, near: f32, far: f32, flow: Flow) -> Self {
        let StaticPosition { area, side, is_safe } = position;
        let anchor = area.origin()[flow.axis] + side.offset(area.size()[flow.axis]);
        let half = min(anchor - near, far - anchor);
        let (near, far) = match side {
            Side::Near => (anchor, far),
            Side::Middle => (anchor - half, anchor + half),
            Side::Far => (near, anchor),
        };
        Self {
            overflow_side: if is_safe { flow.start } else { side },
            ..Self::between(near, far, side)
        }
    }

    /// The position of a box of `size`, and what each of its
    /// [`auto` margins](https://www.w3.org/TR/css-position-3/#abspos-margins) comes to.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn place(
        &self,
        axis: Axis,
        item: &BoxModel<'_>,
        size: f32,
        block: &ContainingBlock,
    ) -> (f32, f32) {
        let outer_size = size + item.margins(axis);
        let free_space = self.size - outer_size;
        if self.has_both_insets && item.has_auto_margin(axis) {
            let count = item.auto_margin_count(axis);
            // A box too wide to centre keeps to the start instead.
            if count > 1.0 && free_space < 0.0 && axis == Axis::Horizontal {
                return (
                    self.near + Side::start(axis, block.node.is_rtl()).offset(free_space),
                    0.0,
                );
            }
            let each = free_space / count;
            return (self.near + item.used_margin(Point::new(each, each)).along(axis).0, each);
        }

        let side = if free_space < 0.0 { self.overflow_side } else { self.side };
        let mut position = self.near + side.offset(free_space);
        if self.stays_inside && free_space < 0.0 {
            position = self.keep_inside(axis, position, outer_size, item, block);
        }
        (position + item.margin.along(axis).0, 0.0)
    }

    /// Moves a margin box into what can be seen of the containing block, or scrolled to.
    ///
    /// <https://www.w3.org/TR/css-align-3/#auto-safety-position>
    #[cold]
    fn keep_inside(
        &self,
        axis: Axis,
        position: f32,
        outer_size: f32,
        item: &BoxModel<'_>,
        block: &ContainingBlock,
    ) -> f32 {
        let model = BoxModel::new(item.styles, block.node, block.containing_width);
        let near = block.padding_box.origin()[axis];
        let far = near + block.padding_box.size()[axis];
        let (near, far) = match model.scroll_origin_is_far()[axis] {
            _ if !model.has(Traits::SCROLLS) => (near, far),
            true => (f32::NEG_INFINITY, far),
            false => (near, f32::INFINITY),
        };
        let (least, most) = (min(self.near, near), max(self.near + self.size, far) - outer_size);
        // If it cannot fit, it overflows at the end.
        let starts_far = Side::start(axis, block.node.is_rtl()) == Side::Far;
        max(min(position, most), if starts_far { min(least, most) } else { least })
    }
}
