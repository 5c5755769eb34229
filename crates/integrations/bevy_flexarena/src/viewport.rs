//! The box that each root is laid out in.

use bevy_ecs::prelude::*;
use flexarena::{Error, NodeId};

use crate::mirror::Mirror;
use crate::style::{Container, Screen};

#[derive(Clone, Copy)]
pub(crate) struct Viewport {
    /// Its first child is the root.
    pub(crate) node: NodeId,
    pub(crate) root: Entity,
    pub(crate) screen: Screen,
    /// If the root is a popup, a second child that lies where its anchor is shown.
    pub(crate) anchor: Option<NodeId>,
}

impl Mirror {
    pub(crate) fn open_viewport(&mut self, root: NodeId) -> Result<(), Error> {
        let node = self.insert_node(Entity::PLACEHOLDER)?;
        if let Err(error) = self.tree.append(node, root) {
            self.tree.remove(node)?;
            return Err(error);
        }
        self.records[node].container = Container::viewport();
        let entity = self.records[root].entity;
        self.viewports.push(Viewport { node, root: entity, screen: Screen::NONE, anchor: None });
        self.touch_subtree(root);
        Ok(())
    }

    pub(crate) fn close_viewport(&mut self, index: usize) -> Result<(), Error> {
        let Viewport { node, root, anchor, .. } = self.viewports.swap_remove(index);
        self.node(root).into_iter().try_for_each(|it| self.tree.set_anchor(it, None))?;
        anchor.into_iter().chain([node]).try_for_each(|it| self.remove(it))
    }

    pub(crate) fn is_viewport(&self, node: NodeId) -> bool {
        self.records[node].entity == Entity::PLACEHOLDER
    }
}
