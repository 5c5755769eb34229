//! The game's time.

use bevy_ecs::prelude::*;

/// Seconds of game time.
#[derive(Resource)]
pub(crate) struct Clock(pub(crate) f32);
