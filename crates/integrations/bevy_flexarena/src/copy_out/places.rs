//! Each node's `UiGlobalTransform`.

use bevy_ecs::prelude::*;
use bevy_math::{Affine2, Vec2};
use flexarena::{Error, NodeId};

use super::walk::Walk;
use crate::mirror::{Placement, lineage};

impl Walk<'_, '_, '_> {
    /// Places a node whose box is as it was, and its descendants.
    pub(super) fn place_subtree(&mut self, id: NodeId, parent: &Placement) -> Result<(), Error> {
        if self.place(id, parent)? { self.place_children(id) } else { Ok(()) }
    }

    pub(super) fn place_children(&mut self, id: NodeId) -> Result<(), Error> {
        let placement = self.records[id].output.placement;
        self.for_each_child(id, |walk, child| walk.place_subtree(child, &placement))
    }

    /// Returns whether it has moved.
    #[inline]
    pub(super) fn place(&mut self, id: NodeId, parent: &Placement) -> Result<bool, Error> {
        let shift = if self.records[id].output.is_follower { self.shift(id)? } else { Vec2::ZERO };
        let record = &mut self.records[id];
        let (output, Ok(mut global)) = (&mut record.output, self.places.get_mut(record.entity))
        else {
            return Ok(false);
        };
        let mut local = Affine2::from_cols_array(&output.local);
        local.translation += shift
            - Vec2::select(output.ignores_scroll, Vec2::ZERO, parent.scroll)
            - parent.size / 2.0;
        let transform = Affine2::from_cols_array(&parent.transform) * local;
        global.set_if_neq(transform.into());
        let transform = transform.to_cols_array();
        Ok(std::mem::replace(&mut output.placement.transform, transform) != transform)
    }

    /// How far from its box the engine shows a sticky node or a popup.
    fn shift(&self, id: NodeId) -> Result<Vec2, Error> {
        let tree = &*self.tree;
        let around = lineage(tree, id).skip(1).find_map(|it| tree.paint_box(it).ok()?);
        let (Some(shown), Some(around)) = (tree.paint_box(id)?, around) else {
            return Ok(Vec2::ZERO);
        };
        let corner = |rect: flexarena::Rect| Vec2::new(rect.x, rect.y);
        let scroll = self.records[around.node()].output.placement.scroll;
        let shift =
            corner(shown.rect()) - (corner(around.rect()) - scroll + corner(shown.layout().rect()));
        Ok(if self.records[id].output.is_rounded { shift.round() } else { shift })
    }
}
