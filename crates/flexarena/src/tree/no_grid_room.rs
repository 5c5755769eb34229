//! What stands in for `grid_room.rs` without the `grid` feature, when no node is a grid.

use super::Tree;
use crate::error::Error;
use crate::node_id::{NodeId, Slot};
use crate::style::Style;

impl<C> Tree<C> {
    pub(super) fn has_grids(&self) -> bool {
        false
    }

    pub(super) fn release_grid(&mut self, _: Slot) {}

    pub(super) fn count_grid_child(&mut self, _: Slot, _arrived: bool) {}

    pub(super) fn keep_room_in_grid(&mut self, _: Slot, _: usize) -> Result<(), Error> {
        Ok(())
    }

    pub(super) fn insert_grid(
        &mut self,
        _: &Style,
        _: bool,
        _: &[NodeId],
    ) -> Result<NodeId, Error> {
        unreachable!()
    }

    pub(super) fn restyle_with_grids(&mut self, _: Slot, _: &Style) -> Result<(), Error> {
        unreachable!()
    }

    pub(super) fn reserve_grid_children(
        &mut self,
        _: Slot,
        _: &[NodeId],
        _: bool,
    ) -> Result<(), Error> {
        unreachable!()
    }

    pub(super) fn reserve_grid_items(&mut self, _: Slot, _: usize, _: usize) -> Result<(), Error> {
        unreachable!()
    }
}
