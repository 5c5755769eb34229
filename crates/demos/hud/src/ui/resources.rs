//! The tree, the screen that it fills, and what its layout costs.

use bevy_ecs::entity::EntityHashMap;
use bevy_ecs::prelude::*;
use flexarena::{NodeId, Size, Tree};

/// The tree, in which each node's context is its entity.
#[derive(Resource, Default)]
pub(crate) struct Ui {
    pub(crate) tree: Tree<Entity>,
    pub(super) nodes: EntityHashMap<NodeId>,
}

impl Ui {
    pub(crate) fn node(&self, entity: Entity) -> Option<NodeId> {
        self.nodes.get(&entity).copied()
    }

    pub(crate) fn entity(&self, node: NodeId) -> Option<Entity> {
        self.tree.context(node).ok()?.copied()
    }
}

/// A size in device pixels, and how many of those make a logical pixel.
#[derive(Resource, Clone, Copy, PartialEq)]
pub(crate) struct Screen {
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) scale: f32,
}

impl Screen {
    pub(crate) fn logical_size(self) -> Size {
        Size::new(self.width as f32 / self.scale, self.height as f32 / self.scale)
    }
}

/// What layout had to do in this frame.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Work {
    pub(crate) changed: usize,
    pub(crate) measured: usize,
}
