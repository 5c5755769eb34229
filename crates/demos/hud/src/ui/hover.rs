//! The box to highlight.

use bevy_ecs::prelude::*;

use super::focus::Focused;
use super::input::{Picker, Pointer};
use super::resources::Ui;

/// What the pointer is over, or else what has the focus.
#[derive(Resource, Default)]
pub(crate) struct Hovered(pub(crate) Option<Entity>);

pub(crate) fn hover(
    ui: Res<Ui>,
    picker: Picker,
    pointer: Res<Pointer>,
    focused: Res<Focused>,
    mut hovered: ResMut<Hovered>,
) {
    hovered.0 = pointer.position.map_or(focused.0, |point| picker.target(&ui, point));
}
