//! Where Bevy's layout is plainly broken, and the plugin does not follow it. The guide names these.

use crate::boxes::lineage;
use bevy::prelude::*;

/// Whether a node is one that Bevy gets wrong, in the world with Bevy's layout.
pub(crate) type Fault = fn(&World, Entity) -> bool;

pub(crate) fn of(example: &str) -> Option<Fault> {
    match (example, cfg!(bevy_0_20)) {
        ("drag_to_scroll" | "scroll", false) => Some(is_in_scrolled_grid),
        ("testbed_ui", false) => {
            Some(|world, it| is_taller_than_its_grid(world, it) || is_in_overwide_column(world, it))
        }
        ("testbed_ui" | "overflow_transform", true) => Some(is_in_overwide_column),
        ("image_node_resizing", true) => Some(is_in_overwide_root),
        _ => None,
    }
}

/// Bevy 0.19 does not scroll to the cells that overflow a grid.
fn is_in_scrolled_grid(world: &World, entity: Entity) -> bool {
    let is_scrolled = |it| world.get::<ScrollPosition>(it).is_some_and(|it| it.0 != Vec2::ZERO);
    let mut from_grid = lineage(world, entity).skip_while(|&it| !is_grid(world, it));
    from_grid.any(is_scrolled)
}

/// Bevy 0.19 makes a row as high as its texts would be with a line for each word.
fn is_taller_than_its_grid(world: &World, entity: Entity) -> bool {
    let height = |it| world.get::<ComputedNode>(it).map(|it| it.size.y);
    let grid = world.get::<ChildOf>(entity).map(ChildOf::parent).filter(|&it| is_grid(world, it));
    grid.is_some_and(|grid| height(entity) > height(grid))
}

/// In a column that is wider than its room, Bevy leaves space for the lines that its texts would have in that room.
fn is_in_overwide_column(world: &World, entity: Entity) -> bool {
    let is_column =
        |it| world.get::<Node>(it).is_some_and(|it| it.flex_direction == FlexDirection::Column);
    lineage(world, entity).any(|it| is_column(it) && is_overwide(world, it) == Some(true))
}

/// Bevy 0.20 makes a root of 100% wider than the window, for images that then do not need the room.
fn is_in_overwide_root(world: &World, entity: Entity) -> bool {
    lineage(world, entity).last().and_then(|root| is_overwide(world, root)) == Some(true)
}

/// Whether a node is a quarter wider than its parent or its window, which is when their texts wrap otherwise.
fn is_overwide(world: &World, entity: Entity) -> Option<bool> {
    let room = match world.get::<ChildOf>(entity) {
        Some(parent) => world.get::<ComputedNode>(parent.0)?.size.x,
        None => world.get::<ComputedUiRenderTargetInfo>(entity)?.physical_size().x as f32,
    };
    Some(world.get::<ComputedNode>(entity)?.size.x > 1.25 * room)
}

fn is_grid(world: &World, entity: Entity) -> bool {
    world.get::<Node>(entity).is_some_and(|it| it.display == Display::Grid)
}
