//! Aligning a box in a space that it has to itself.

use super::flow::Flow;
use super::side::Side;
use crate::geometry::{Point, Rect, max};
use crate::layout::boundary::BoxModel;
use crate::style::{Align, Safety};

/// Where an absolute box goes on an axis on which both its insets are `auto`.
///
/// <https://www.w3.org/TR/css-position-3/#staticpos-rect>
pub(crate) struct StaticPosition {
    /// The static-position rectangle, from the parent's corner.
    pub(crate) area: Rect,
    pub(crate) side: Side,
    /// Whether a box that overflows goes to the start instead.
    pub(crate) is_safe: bool,
}

impl BoxModel<'_> {
    /// How far into its space the border box starts, if the margin box leaves `free_space`, and what
    /// each `auto` margin comes to. Those overrule the alignment, and never overflow at the start.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn align_in(
        &self,
        flow: Flow,
        (align, safety): (Align, Safety),
        free_space: f32,
    ) -> (f32, f32) {
        let axis = flow.axis;
        if !self.has_auto_margin(axis) {
            let side = flow.align_side(align, self.node.is_rtl());
            let side = flow.safely(side, safety, free_space < 0.0);
            return (side.offset(free_space) + self.margin.along(axis).0, 0.0);
        }
        let taken = max(free_space, 0.0);
        let each = taken / self.auto_margin_count(axis);
        let margin = self.used_margin(Point::new(each, each)).along(axis).0;
        (flow.start.offset(free_space - taken) + margin, each)
    }
}
