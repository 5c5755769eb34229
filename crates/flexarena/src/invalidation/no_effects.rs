//! What stands in for `effects.rs` when no feature changes how boxes are shown.

use super::edits::Arena;
use super::effect_flags::EffectFlags;
use super::node::Node;
use crate::node_id::Slot;

impl Node {
    pub(crate) fn effects(&self) -> EffectFlags {
        EffectFlags::empty()
    }

    pub(super) fn mark_layers_stale(&mut self) {}
}

impl Arena {
    pub(super) fn note_effects_arrived(&mut self, _: Slot) {}

    pub(super) fn note_effects_left(&mut self, _: Slot, _: Slot) {}
}
