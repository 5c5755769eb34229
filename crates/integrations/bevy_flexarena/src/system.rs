//! The steps of one frame.

use bevy_ecs::prelude::*;
use bevy_ui::experimental::UiRootNodes;

use crate::changes::{Changes, Watched};
use crate::content::{Probes, Rulers};
use crate::copy_in::{Hierarchy, Sources};
use crate::copy_out::Targets;
use crate::mirror::Mirror;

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
    roots: UiRootNodes,
    mut world: ParamSet<(Watched, (Sources, Hierarchy, Rulers), Targets)>,
) {
    let State { mirror, changes, probes } = &mut *state;
    world.p0().find(roots.iter(), changes);
    if changes.is_empty() {
        return;
    }

    let (mut sources, mut hierarchy, mut rulers) = world.p1();
    hierarchy.copy(changes, mirror);
    sources.copy_content(changes, mirror, probes, &mut rulers);
    sources.copy_styles(changes, mirror);
    mirror.lay_out(|root| sources.screen(root), &mut rulers);

    world.p2().copy_boxes(changes, mirror);
    changes.clear();
}
