//! What stands in for `grid.rs` without the `grid` feature, when no node is a grid.

use super::view::View;
use crate::geometry::{Maybe, Rect};
use crate::layout::boundary::ContainingBlock;
use crate::node_id::Slot;
use crate::style::Style;

impl View<'_> {
    pub(super) fn implicit_grid_rect(self, _: Slot) -> Option<Rect> {
        None
    }

    pub(super) fn grid_area_size(self, _item: Slot, _container: Slot) -> Option<[Maybe; 2]> {
        None
    }

    pub(crate) fn grid_area_of_absolute(self, block: &ContainingBlock, _: &Style) -> Rect {
        block.padding_box
    }
}
