//! The UI backend: components that describe boxes, and systems that keep a layout tree in step.

mod components;
mod focus;
mod hover;
mod input;
mod resources;
mod sync;
mod text;

use bevy_ecs::prelude::*;
use bevy_ecs::schedule::ScheduleConfigs;
use bevy_ecs::system::ScheduleSystem;

pub(crate) use components::{Anchored, Flex, Root, Template, Transformed};
pub(crate) use focus::{Focused, Key, Keys, Modal};
pub(crate) use hover::{Hovered, hover};
pub(crate) use input::{Clicked, Interactive, Pointer};
pub(crate) use resources::{Screen, Ui, Work};
pub(crate) use text::{Face, Fonts, Shaped, Text};

pub(crate) type Systems = ScheduleConfigs<ScheduleSystem>;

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
