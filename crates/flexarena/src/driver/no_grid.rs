//! What stands in for `grid.rs` without the `grid` feature. No style is then a grid, so none of it runs.

use super::pass::Driver;
use super::visit::Visit;
use crate::geometry::Size;
use crate::layout::boundary::{Container, ContentBox, ContentSpace, IntrinsicSize};
use crate::measure::Baseline;
use crate::node_id::Slot;

impl Driver<'_, '_> {
    pub(super) fn grid_width(
        &mut self,
        _: Container<'_>,
        _: ContentSpace,
        _: IntrinsicSize,
    ) -> f32 {
        unreachable!()
    }

    pub(super) fn grid_height(&mut self, _: Container<'_>, _: f32, _: ContentSpace) -> f32 {
        unreachable!()
    }

    pub(super) fn grid_baseline(
        &mut self,
        _: Container<'_>,
        _: Size,
        _: ContentSpace,
        _: Baseline,
    ) -> Option<f32> {
        unreachable!()
    }

    pub(super) fn lay_out_grid_lines(&mut self, _: Container<'_>, _: &ContentBox) {
        unreachable!()
    }

    pub(super) fn lay_out_grid(&mut self, _: Container<'_>, _: &ContentBox, _: &mut Visit) {
        unreachable!()
    }

    pub(super) fn lay_out_edited_in_grid(
        &mut self,
        _: Container<'_>,
        _: &ContentBox,
        _: &mut Visit,
    ) -> Option<bool> {
        unreachable!()
    }

    pub(super) fn refresh_for_grid(&mut self, _: Slot, _: bool) -> bool {
        unreachable!()
    }
}
