//! The world, and the order of a frame.

use anyhow::{Result, anyhow};
use bevy_ecs::prelude::*;
use tiny_skia::Pixmap;

use crate::paint::{self, Canvas};
use crate::scene::{self, Clock};
use crate::ui::{self, Key, Keys, Pointer, Screen};

pub(crate) struct Hud {
    pub(crate) world: World,
    /// The game, and what the player did to the last frame.
    play: Schedule,
    layout: Schedule,
    /// What depends on where the boxes now are.
    react: Schedule,
}

fn schedule<M>(systems: impl IntoScheduleConfigs<bevy_ecs::system::ScheduleSystem, M>) -> Schedule {
    let mut schedule = Schedule::default();
    schedule.add_systems(systems);
    schedule
}

impl Hud {
    pub(crate) fn new(screen: Screen, is_rtl: bool) -> Self {
        let mut world = World::new();
        ui::install(&mut world, screen);
        scene::spawn(&mut world, is_rtl);
        Self {
            world,
            play: schedule((ui::input_systems(), scene::play_systems()).chain()),
            layout: schedule(ui::layout_systems()),
            react: schedule((ui::hover, scene::hover_systems()).chain()),
        }
    }

    pub(crate) fn pointer(&mut self) -> Mut<'_, Pointer> {
        self.world.resource_mut()
    }

    pub(crate) fn press(&mut self, key: Key) {
        self.world.resource_mut::<Keys>().0.push(key);
    }

    pub(crate) fn resize(&mut self, screen: Screen) {
        self.world.insert_resource(screen);
    }

    /// Brings everything up to `seconds` of game time.
    pub(crate) fn update(&mut self, seconds: f32) {
        self.world.insert_resource(Clock(seconds));
        self.world.insert_resource(ui::Work::default());
        self.play.run(&mut self.world);
        self.layout.run(&mut self.world);
        // A second layout costs only what it changes, so the tooltip need not lag a frame.
        self.react.run(&mut self.world);
        self.layout.run(&mut self.world);
        self.world.clear_trackers();
    }

    pub(crate) fn draw(&mut self) -> Result<&Pixmap> {
        let screen = *self.world.resource::<Screen>();
        if self.world.get_resource::<Canvas>().is_none_or(|canvas| canvas.screen() != screen) {
            self.world.insert_resource(Canvas::new(screen, paint::backdrop)?);
        }
        self.world
            .run_system_cached::<(), _, _>(paint::paint)
            .map_err(|error| anyhow!("{error}"))?;
        Ok(self.world.resource::<Canvas>().pixmap())
    }
}
