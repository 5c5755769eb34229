//! The pointer: what it scrolls and what it clicks.

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use flexarena::{NodeId, Overflow, Point};

use super::components::Root;
use super::resources::Ui;

/// What the player has done since the last frame, in logical pixels.
#[derive(Resource, Default)]
pub(crate) struct Pointer {
    pub(crate) position: Option<Point>,
    /// How far to scroll right and down.
    pub(crate) wheel: Point,
    clicks: Vec<Point>,
}

impl Pointer {
    pub(crate) fn click(&mut self) {
        self.clicks.extend(self.position);
    }
}

/// Marks a box that takes hovers and clicks, on its descendants too, and the focus.
#[derive(Component, Default)]
pub(crate) struct Interactive;

/// The targets of this frame's clicks.
#[derive(Resource, Default)]
pub(crate) struct Clicked(pub(crate) Vec<Entity>);

#[derive(SystemParam)]
pub(crate) struct Picker<'w, 's> {
    root: Single<'w, 's, Entity, With<Root>>,
    interactive: Query<'w, 's, (), With<Interactive>>,
}

impl Picker<'_, '_> {
    fn hit(&self, ui: &Ui, point: Point) -> Option<NodeId> {
        ui.tree.hit_test(ui.node(*self.root)?, point).ok()?
    }

    pub(super) fn target(&self, ui: &Ui, point: Point) -> Option<Entity> {
        std::iter::successors(self.hit(ui, point), |&node| ui.tree.parent(node).ok()?)
            .filter_map(|node| ui.entity(node))
            .find(|&entity| self.interactive.contains(entity))
    }
}

/// The innermost box under the pointer scrolls first, and passes on what it cannot use.
pub(super) fn scroll(mut ui: ResMut<Ui>, picker: Picker, mut pointer: ResMut<Pointer>) -> Result {
    let mut distance = std::mem::take(&mut pointer.wheel);
    let mut next = pointer.position.and_then(|point| picker.hit(&ui, point));
    while let Some(node) = next.filter(|_| distance != Point::ZERO) {
        if ui.tree.style(node)?.get_overflow_y() == Overflow::Scroll {
            distance = distance - ui.tree.scroll_by(node, distance)?;
        }
        // Not the parent: a fixed menu does not scroll the list that its button is in.
        next = ui.tree.clips(node)?.next().map(|clip| clip.node);
    }
    Ok(())
}

pub(super) fn click(
    ui: Res<Ui>,
    picker: Picker,
    mut pointer: ResMut<Pointer>,
    mut clicked: ResMut<Clicked>,
) {
    clicked.0.clear();
    clicked.0.extend(pointer.clicks.drain(..).filter_map(|point| picker.target(&ui, point)));
}
