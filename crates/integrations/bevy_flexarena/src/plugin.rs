//! Putting our system in the place of Bevy's.

use bevy_app::{App, MainScheduleOrder, Plugin, PostUpdate};
use bevy_ecs::prelude::*;
use bevy_ecs::schedule::{ScheduleCleanupPolicy, ScheduleLabel};
use bevy_ecs::system::{Adapt, IntoAdapterSystem, RunSystemError};
use bevy_log::error;
use bevy_ui::{UiSystems, ui_layout_system};

use crate::rules::LayoutRules;
use crate::system::layout_system;

/// Lays the UI out with flexarena. Add it anywhere among the app's plugins.
#[derive(Clone, Debug, Default)]
pub struct FlexarenaPlugin;

#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
struct BeforePostUpdate;

impl Plugin for FlexarenaPlugin {
    fn build(&self, app: &mut App) {
        // Removing a system initialises all the others, whose `Local`s may need what has run before them.
        app.world_mut()
            .get_resource_or_init::<MainScheduleOrder>()
            .insert_before(PostUpdate, BeforePostUpdate);
        app.init_resource::<LayoutRules>()
            .add_systems(BeforePostUpdate, replace_layout_system.run_if(run_once));
    }
}

fn replace_layout_system(world: &mut World) {
    let replaced = world.try_schedule_scope(PostUpdate, |world, schedule| {
        let keep_the_order = ScheduleCleanupPolicy::RemoveSystemsOnlyAllowBreakages;
        let removed = schedule.remove_systems_in_set(ui_layout_system, world, keep_the_order);
        if removed.as_ref().is_ok_and(|&count| count > 0) {
            // Bevy's system comes back only to lend its name, for `.after(ui_layout_system)`.
            let system = IntoAdapterSystem::new(Skip, ui_layout_system).pipe(layout_system());
            schedule.add_systems(
                system.in_set(UiSystems::Layout).ambiguous_with(bevy_sprite::update_text2d_layout),
            );
        }
        removed
    });
    if !matches!(replaced, Ok(Ok(1..))) {
        error!("FlexarenaPlugin found no `ui_layout_system` to replace. Is `UiPlugin` missing?");
    }
}

/// Turns a system into one that does nothing.
struct Skip;

impl<S: System<In = ()>> Adapt<S> for Skip {
    type In = ();
    type Out = ();

    fn adapt(
        &mut self,
        (): (),
        _: impl FnOnce(()) -> Result<S::Out, RunSystemError>,
    ) -> Result<(), RunSystemError> {
        Ok(())
    }
}
