//! The focus, which the arrow keys move as a gamepad's D-pad would.

use bevy_ecs::prelude::*;
use flexarena::{Edges, FocusDirection, NodeId, ScrollAlign, ScrollIntoView};

use super::components::Root;
use super::input::{Clicked, Interactive, Pointer};
use super::resources::Ui;

/// Enough to keep the focus from under a sticky header.
const MARGIN: Edges = Edges { top: 32.0, ..Edges::ZERO };

#[derive(Clone, Copy)]
pub(crate) enum Key {
    Arrow(FocusDirection),
    Enter,
}

/// Those that were pressed since the last frame.
#[derive(Resource, Default)]
pub(crate) struct Keys(pub(crate) Vec<Key>);

#[derive(Resource, Default)]
pub(crate) struct Focused(pub(crate) Option<Entity>);

/// Marks a box that the focus stays in, while it is shown.
#[derive(Component)]
pub(crate) struct Modal;

type Scope = Or<(With<Root>, With<Modal>)>;

pub(super) fn navigate(
    mut ui: ResMut<Ui>,
    (mut keys, mut pointer): (ResMut<Keys>, ResMut<Pointer>),
    (mut focused, mut clicked): (ResMut<Focused>, ResMut<Clicked>),
    scopes: Query<Entity, Scope>,
    interactive: Query<(), With<Interactive>>,
) -> Result {
    for key in keys.0.drain(..) {
        pointer.position = None;
        let Key::Arrow(direction) = key else {
            clicked.0.extend(focused.0);
            continue;
        };
        let shown = |entity| ui.tree.paint_box(ui.node(entity)?).ok()?.filter(|it| it.is_visible());
        let Some(scope) = scopes.iter().filter_map(shown).max_by_key(|it| it.depth()) else {
            continue;
        };
        let is_inside = |node: &NodeId| {
            std::iter::successors(Some(*node), |&it| ui.tree.parent(it).ok()?)
                .any(|it| it == scope.node())
        };
        let accepts = |node| ui.entity(node).is_some_and(|entity| interactive.contains(entity));
        let next = match focused.0.and_then(shown).map(|it| it.node()).filter(is_inside) {
            Some(from) => ui.tree.nearest_in_direction(scope.node(), from, direction, accepts)?,
            None => ui
                .tree
                .visible_boxes(scope.node(), scope.rect())?
                .map(|it| it.node())
                .find(|&it| accepts(it)),
        };
        if let Some(next) = next {
            ui.tree.scroll_into_view(
                next,
                ScrollIntoView::from(ScrollAlign::Nearest).margin(MARGIN),
            )?;
            focused.0 = ui.entity(next);
        }
    }
    Ok(())
}
