//! A game without a window, with either layout.

use bevy_app::{App, PostUpdate, TaskPoolPlugin};
use bevy_asset::{AssetApp, AssetPlugin, Assets, Handle};
use bevy_camera::{Camera, Camera2d, RenderTargetInfo};
use bevy_ecs::prelude::*;
use bevy_ecs::schedule::{ScheduleCleanupPolicy, SingleThreadedExecutor};
use bevy_flexarena::{FlexarenaPlugin, LayoutRules};
use bevy_image::{Image, TextureAtlasLayout};
use bevy_math::UVec2;
use bevy_ui::{IsDefaultUiCamera, UiPlugin, UiSystems, ui_layout_system};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Engine {
    Stock,
    Flexarena,
    /// The plugin with the browser's rules.
    Browser,
}

pub(crate) struct Game {
    pub(crate) app: App,
    pub(crate) camera: Entity,
}

impl Game {
    /// Its screen is 1280 by 720 logical pixels.
    pub(crate) fn new(engine: Engine, scale: f32) -> Self {
        let mut app = App::new();
        if engine != Engine::Stock {
            app.add_plugins(FlexarenaPlugin);
        }
        if engine == Engine::Browser {
            app.insert_resource(LayoutRules::Browser);
        }
        app.add_plugins((
            TaskPoolPlugin::default(),
            AssetPlugin::default(),
            bevy_time::TimePlugin,
            bevy_input::InputPlugin,
            bevy_input_focus::InputFocusPlugin,
            bevy_a11y::AccessibilityPlugin,
            bevy_text::TextPlugin,
            UiPlugin,
        ));
        app.init_asset::<Image>().init_asset::<TextureAtlasLayout>();
        app.edit_schedule(PostUpdate, |it| _ = it.set_executor(SingleThreadedExecutor::new()));
        let camera = app.world_mut().spawn((Camera2d, IsDefaultUiCamera)).id();
        let mut game = Self { app, camera };
        game.set_screen(camera, [1280, 720], scale);
        game
    }

    /// A game that runs its layout system inside `wrapper`, to time it or to count its allocations.
    pub(crate) fn wrapped(
        engine: Engine,
        mut wrapper: impl FnMut(&mut dyn FnMut()) + Send + Sync + 'static,
    ) -> Self {
        let mut game = Self::new(Engine::Stock, 1.0);
        let policy = ScheduleCleanupPolicy::RemoveSystemsOnly;
        assert_eq!(
            game.app.remove_systems_in_set(PostUpdate, ui_layout_system, policy).ok(),
            Some(1)
        );
        let mut system: Box<dyn System<In = (), Out = ()>> = match engine {
            Engine::Stock => Box::new(IntoSystem::into_system(ui_layout_system)),
            Engine::Flexarena | Engine::Browser => Box::new(bevy_flexarena::layout_system()),
        };
        system.initialize(game.world());
        let run = move |world: &mut World| wrapper(&mut || system.run((), world).unwrap());
        game.app.add_systems(PostUpdate, run.in_set(UiSystems::Layout));
        game
    }

    pub(crate) fn world(&mut self) -> &mut World {
        self.app.world_mut()
    }

    pub(crate) fn set_screen(&mut self, camera: Entity, logical_size: [u32; 2], scale_factor: f32) {
        let physical_size = (UVec2::from(logical_size).as_vec2() * scale_factor).as_uvec2();
        let mut camera = self.world().get_mut::<Camera>(camera).unwrap();
        camera.computed.target_info = Some(RenderTargetInfo { physical_size, scale_factor });
    }
}

pub(crate) fn picture(world: &mut World, width: u32, height: u32) -> Handle<Image> {
    let mut image = Image::default();
    let size = &mut image.texture_descriptor.size;
    (size.width, size.height, image.data) = (width, height, None);
    world.resource_mut::<Assets<Image>>().add(image)
}
