//! Short ways to make, change and read nodes.

use bevy_ecs::component::Mutable;
use bevy_ecs::prelude::*;
use bevy_ui::prelude::*;

use crate::game::Game;

macro_rules! node {
    ($($field:ident: $value:expr),*) => { Node { $($field: $value,)* ..Node::DEFAULT } };
}
pub(crate) use node;

pub(crate) fn fixed(width: i32, height: i32) -> Node {
    node!(width: px(width), height: px(height), flex_shrink: 0.0)
}

pub(crate) fn column(node: Node) -> Node {
    Node { flex_direction: FlexDirection::Column, ..node }
}

pub(crate) fn absolute(node: Node) -> Node {
    Node { position_type: PositionType::Absolute, ..node }
}

pub(crate) fn each<T: Component<Mutability = Mutable>>(
    game: &mut Game,
    change: impl FnMut(Mut<T>),
) {
    game.world().query::<&mut T>().iter_mut(game.world()).for_each(change);
}

/// The left, top, width and height of a node on the screen.
pub(crate) fn rect(world: &World, entity: Entity) -> [f32; 4] {
    let size = world.get::<ComputedNode>(entity).unwrap().size;
    let corner = world.get::<UiGlobalTransform>(entity).unwrap().translation - size / 2.0;
    [corner.x, corner.y, size.x, size.y]
}
