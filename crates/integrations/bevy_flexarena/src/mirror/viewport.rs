//! The box that each root is laid out in.

use bevy_ecs::prelude::*;
use flexarena::NodeId;

use crate::screen::Screen;

#[derive(Clone, Copy)]
pub(crate) struct Viewport {
    /// Its first child is the root.
    pub(crate) node: NodeId,
    pub(crate) root: Entity,
    pub(crate) screen: Screen,
    /// If the root is a popup, a second child that lies where its anchor is shown.
    pub(crate) anchor: Option<NodeId>,
}

impl Viewport {
    /// The size that it is laid out in.
    pub(crate) fn space(&self) -> (f32, f32) {
        self.screen.size.into()
    }
}
