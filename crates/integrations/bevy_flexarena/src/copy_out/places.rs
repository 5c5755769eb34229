//! The walk from the root down, which writes each `UiGlobalTransform`.

use bevy_ecs::prelude::*;
use bevy_math::{Affine2, Vec2};
use flexarena::{Error, NodeId};

use super::Walk;

/// All that the places of a node's children depend on.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Frame {
    /// Of its centre.
    transform: Affine2,
    size: Vec2,
    scroll: Vec2,
}

impl Walk<'_, '_, '_> {
    #[inline]
    pub(super) fn place(
        &mut self,
        id: NodeId,
        parent: &Frame,
        has_parent_moved: bool,
    ) -> Result<(), Error> {
        let is_due = has_parent_moved || self.records[id].output.visited_in == self.number;
        if is_due { self.place_anew(id, parent) } else { Ok(()) }
    }

    fn place_anew(&mut self, id: NodeId, parent: &Frame) -> Result<(), Error> {
        let (record, tree) = (&mut self.records[id], self.tree);
        let (output, Ok(mut global)) = (&mut record.output, self.places.get_mut(record.entity))
        else {
            return Ok(());
        };
        let mut local = output.local;
        local.translation -=
            Vec2::select(output.ignores_scroll, Vec2::ZERO, parent.scroll) + parent.size / 2.0;
        let frame =
            Frame { transform: parent.transform * local, size: output.size, scroll: output.scroll };
        global.set_if_neq(frame.transform.into());
        let has_moved = std::mem::replace(&mut output.frame, frame) != frame;
        tree.children(id)?.try_for_each(|child| self.place(child, &frame, has_moved))
    }
}
