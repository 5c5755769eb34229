//! The UI backend: components that describe boxes, and systems that keep a [`Tree`] in step.

mod focus;
mod input;
mod sync;
mod text;

use bevy_ecs::entity::EntityHashMap;
use bevy_ecs::prelude::*;
use bevy_ecs::schedule::ScheduleConfigs;
use bevy_ecs::system::ScheduleSystem;
use flexarena::{Anchor, GridTemplate, NodeId, Size, Style, Transform, Tree};

pub(crate) use focus::{Focused, Key, Keys, Modal};
pub(crate) use input::{Clicked, Hovered, Interactive, Pointer, hover};
pub(crate) use text::{Face, Fonts, Shaped, Text};

pub(crate) type Systems = ScheduleConfigs<ScheduleSystem>;

/// Makes an entity a box. Its place in the tree is its place in Bevy's hierarchy.
#[derive(Component, Clone, Copy, PartialEq)]
pub(crate) struct Flex(pub(crate) Style);

/// The tracks of a box that is a grid. They are too long for its style.
#[derive(Component)]
pub(crate) struct Template(pub(crate) GridTemplate);

/// Moves a box after layout.
#[derive(Component, PartialEq)]
pub(crate) struct Transformed(pub(crate) Transform);

/// Makes a fixed box a popup: beside that entity, as the function says.
#[derive(Component)]
pub(crate) struct Anchored(pub(crate) Entity, pub(crate) fn(NodeId) -> Anchor);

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
    world.init_resource::<Keys>();
    world.init_resource::<Focused>();
    world.init_resource::<Hovered>();
    world.init_resource::<Clicked>();
}

/// Hands the wheel, the clicks and the keys to the boxes that the player saw.
pub(crate) fn input_systems() -> Systems {
    (input::scroll, input::click, focus::navigate).chain()
}

/// Copies what has changed into the tree, and lays it out.
pub(crate) fn layout_systems() -> Systems {
    (sync::removals, sync::styles, sync::texts, sync::children, sync::effects, sync::lay_out)
        .chain()
}
