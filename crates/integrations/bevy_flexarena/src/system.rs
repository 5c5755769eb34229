//! The steps of one frame.

use bevy_ecs::prelude::*;

use crate::changes::Changes;
use crate::content::TextAccess;
use crate::copy_in::{Anchors, ContentSources, Hierarchy, LONGEST_CHAIN, Probes, Styles};
use crate::copy_out::Targets;
use crate::inspect::Inspections;
use crate::mirror::Mirror;
use crate::watch::Watched;

/// The system that the plugin puts in `UiSystems::Layout`. It is public only for the tests and the
/// benchmark, and may change.
#[doc(hidden)]
pub fn layout_system() -> impl System<In = (), Out = ()> {
    IntoSystem::into_system(lay_out_ui)
}

#[derive(Default)]
struct State {
    mirror: Mirror,
    changes: Changes,
    probes: Probes,
}

fn lay_out_ui(
    mut state: Local<State>,
    mut hierarchy: Hierarchy,
    mut styles: Styles,
    anchors: Anchors,
    inspections: Option<ResMut<Inspections>>,
    mut world: ParamSet<(Watched, (ContentSources, TextAccess), Targets)>,
) {
    let State { mirror, changes, probes } = &mut *state;
    world.p0().find(changes, mirror.rules);
    let inspections = inspections.filter(|it| !it.is_empty());
    if changes.is_empty() && inspections.is_none() {
        return;
    }

    if changes.affect_layout() {
        mirror.pins.lift(&mut mirror.tree);
    }
    hierarchy.copy(changes, mirror);
    let (mut content, mut text_access) = world.p1();
    content.copy(changes, mirror, probes, &mut text_access);
    styles.copy(changes, mirror);

    let mut targets = world.p2();
    // A popup can be placed once its anchor has been.
    for round in 0..=LONGEST_CHAIN {
        mirror.lay_out(&mut targets.text_access);
        targets.copy_boxes(changes, mirror);
        changes.clear();
        if round == LONGEST_CHAIN || !anchors.copy(mirror) {
            break;
        }
        mirror.pins.lift(&mut mirror.tree);
    }
    if let Some(mut inspections) = inspections {
        inspections.write(mirror, &mut targets.text_access);
    }
}
