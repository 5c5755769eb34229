//! What stands in for `effects.rs` when no feature changes how boxes are shown.

use super::{AvailableSpace, Tree};
use crate::error::Error;
use crate::measure::Measurer;
use crate::node_id::{NodeId, Slot};
use crate::style::Style;

impl<C> Tree<C> {
    pub(super) fn has_effects(&self) -> bool {
        false
    }

    pub(super) fn note_moved(&mut self, _: Slot) {}

    pub(super) fn note_reordered(&mut self, _: Slot) {}

    pub(super) fn release_effects(&mut self, _: Slot) {}

    pub(super) fn insert_with_effects(
        &mut self,
        _: &Style,
        _: bool,
        _: &[NodeId],
    ) -> Result<NodeId, Error> {
        unreachable!()
    }

    pub(super) fn restyle_with_effects(&mut self, _: Slot, _: &Style) -> Result<(), Error> {
        unreachable!()
    }

    pub(super) fn lay_out_with_effects(
        &mut self,
        _: Slot,
        _: AvailableSpace,
        _: &mut (impl Measurer<C> + ?Sized),
    ) {
    }
}
