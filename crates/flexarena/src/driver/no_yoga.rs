//! Stubs for `yoga.rs` without the `yoga` feature. No tree can then have Yoga's rules, so none is
//! called.

use super::pass::Driver;
use super::visit::Visit;
use crate::geometry::{Maybe, Size};
use crate::invalidation::OldAnswers;
use crate::layout::boundary::{
    BoxModel, ContainingBlock, ContentBox, LayoutBox, Parent, Placement,
};
use crate::measure::Baseline;
use crate::node_id::Slot;

impl Driver<'_, '_> {
    pub(super) fn place_root_under_yoga(&mut self, _: &BoxModel<'_>, _: [Maybe; 2]) -> Placement {
        unreachable!()
    }

    pub(super) fn place_absolute_under_yoga(
        &mut self,
        _: &BoxModel<'_>,
        _: &Parent<'_>,
        _: &ContainingBlock,
    ) -> Placement {
        unreachable!()
    }

    pub(super) fn lay_out_under_yoga(&mut self, _: Slot, _: &ContentBox, _: &mut Visit) {
        unreachable!()
    }

    pub(super) fn lay_out_yoga_text(&mut self, _: Slot, _: f32, _: bool) -> Size {
        unreachable!()
    }

    pub(super) fn answers_differ_under_yoga(&mut self, _: LayoutBox, _: &OldAnswers) -> bool {
        unreachable!()
    }

    pub(super) fn placed_baseline_under_yoga(&mut self, _: Slot, _: Baseline) -> Option<f32> {
        unreachable!()
    }
}
