//! The UI backend: components that describe boxes, and systems that keep a [`Tree`] in step.

mod input;
mod sync;
mod text;

use bevy_ecs::entity::EntityHashMap;
use bevy_ecs::prelude::*;
use bevy_ecs::schedule::ScheduleConfigs;
use bevy_ecs::system::ScheduleSystem;
use flexarena::{GridTemplate, NodeId, Size, Style, Tree};

pub(crate) use input::{Clicked, Hovered, Interactive, Pointer, PointerLayer, hover};
pub(crate) use text::{Face, Fonts, Shaped, Text};

pub(crate) type Systems = ScheduleConfigs<ScheduleSystem>;

/// Makes an entity a box. Its place in the tree is its place in Bevy's hierarchy.
#[derive(Component, Clone, Copy, PartialEq)]
pub(crate) struct Flex(pub(crate) Style);

/// The tracks of a box that is a grid. They are too long for its style.
#[derive(Component)]
pub(crate) struct Template(pub(crate) GridTemplate);

/// Marks the box that fills the screen.
#[derive(Component)]
pub(crate) struct Root;

/// The tree, in which each node's context is its entity.
#[derive(Resource, Default)]
pub(crate) struct Ui {
    pub(crate) tree: Tree<Entity>,
    nodes: EntityHashMap<NodeId>,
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

pub(crate) fn install(world: &mut World, screen: Screen) {
    world.insert_resource(screen);
    world.init_resource::<Ui>();
    world.init_resource::<Fonts>();
    world.init_resource::<Pointer>();
    world.init_resource::<Hovered>();
    world.init_resource::<Clicked>();
}

/// Hands the wheel and the clicks to the boxes that the player saw.
pub(crate) fn input_systems() -> Systems {
    (input::scroll, input::click).chain()
}

/// Copies what has changed into the tree, and lays it out.
pub(crate) fn layout_systems() -> Systems {
    (sync::removals, sync::styles, sync::texts, sync::children, sync::lay_out).chain()
}
