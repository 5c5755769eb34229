//! What makes an entity a box.

use bevy_ecs::prelude::*;
use flexarena::{Anchor, GridTemplate, NodeId, Style, Transform};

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
