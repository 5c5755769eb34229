//! Aligning a box in a space that it has to itself.

use crate::arena::BoxModel;
use crate::geometry::{Point, max};
use crate::layout::math::Flow;
use crate::style::{Align, Safety};

impl BoxModel<'_> {
    /// How far into its space the border box starts, if the margin box leaves `free_space`, and what
    /// each auto margin comes to. Those overrule the alignment, and never overflow at the start.
    pub(in crate::layout) fn align_in(
        &self,
        flow: Flow,
        (align, safety): (Align, Safety),
        free_space: f32,
    ) -> (f32, f32) {
        let axis = flow.axis;
        if !self.has_auto_margin(axis) {
            let side = flow.safely(flow.align_side(align, self.is_rtl()), safety, free_space < 0.0);
            return (side.offset(free_space) + self.margin.along(axis).0, 0.0);
        }
        let taken = max(free_space, 0.0);
        let each = taken / self.auto_margin_count(axis);
        let margin = self.used_margin(Point::new(each, each)).along(axis).0;
        (flow.start.offset(free_space - taken) + margin, each)
    }
}
