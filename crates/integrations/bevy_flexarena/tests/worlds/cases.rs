//! Small trees, and the box of one node in each.

use bevy_ecs::prelude::*;
use bevy_ui::prelude::*;

use crate::game::{Engine, Game, picture};
use crate::nodes::rect;

/// A node with its content or its children.
#[derive(Clone)]
pub(crate) struct Case {
    node: Node,
    content: Content,
    is_watched: bool,
    scale: f32,
}

#[derive(Clone)]
enum Content {
    Children(Vec<Case>),
    Text(String),
    Image(u32, u32),
}

pub(crate) fn parent<const N: usize>(node: Node, children: [Case; N]) -> Case {
    Case { node, content: Content::Children(children.into()), is_watched: false, scale: 1.0 }
}

pub(crate) fn leaf(node: Node) -> Case {
    parent(node, [])
}

/// Each letter is 12 by 24 pixels.
pub(crate) fn text(node: Node, text: &str) -> Case {
    Case { content: Content::Text(text.into()), ..leaf(node) }
}

pub(crate) fn image(node: Node, width: u32, height: u32) -> Case {
    Case { content: Content::Image(width, height), ..leaf(node) }
}

impl Case {
    /// Makes this the node whose box counts. Without one, that is the root.
    pub(crate) fn watched(self) -> Self {
        Self { is_watched: true, ..self }
    }

    pub(crate) fn at_scale(self, scale: f32) -> Self {
        Self { scale, ..self }
    }

    /// With every box scrolled as far as it goes.
    pub(crate) fn box_with(&self, engine: Engine) -> [i16; 4] {
        let (mut game, mut watched) = (Game::new(engine, self.scale), None);
        let root = self.spawn(game.world(), &mut watched);
        game.app.update();
        rect(game.world(), watched.unwrap_or(root)).map(|it| it as i16)
    }

    fn spawn(&self, world: &mut World, watched: &mut Option<Entity>) -> Entity {
        let entity = world.spawn((self.node.clone(), ScrollPosition([1e4; 2].into()))).id();
        *watched = watched.or(self.is_watched.then_some(entity));
        match &self.content {
            Content::Children(children) => {
                let children: Vec<_> = children.iter().map(|it| it.spawn(world, watched)).collect();
                world.entity_mut(entity).add_children(&children);
            }
            Content::Text(text) => _ = world.entity_mut(entity).insert(Text::new(text)),
            &Content::Image(width, height) => {
                let image = ImageNode::new(picture(world, width, height));
                world.entity_mut(entity).insert(image);
            }
        }
        entity
    }
}
