//! What an example gets in place of a window, a GPU, a clock and a command line.

use std::cell::Cell;
use std::time::Duration;

use bevy::app::PluginGroupBuilder;
use bevy::log::LogPlugin;
use bevy::prelude::*;

use bevy::time::TimeUpdateStrategy;

thread_local! {
    static ARGUMENTS: Cell<&'static [&'static str]> = const { Cell::new(&[]) };
    static APP: Cell<Option<App>> = const { Cell::new(None) };
}

/// The app that `main` would have run.
pub(crate) fn app_of(main: fn(), arguments: &'static [&'static str]) -> App {
    ARGUMENTS.set(arguments);
    main();
    APP.take().expect("the example runs an app with `DefaultPlugins`")
}

pub(crate) fn arguments<T: argh::FromArgs>() -> T {
    T::from_args(&["example"], ARGUMENTS.get()).expect("the example takes these arguments")
}

pub(crate) struct DefaultPlugins;

impl PluginGroup for DefaultPlugins {
    fn build(self) -> PluginGroupBuilder {
        let plugins = bevy::DefaultPlugins.build();
        #[cfg(feature = "all")]
        let plugins = without_gpu(plugins);
        plugins
            .disable::<LogPlugin>()
            .add_before::<AssetPlugin>(crate::assets::stand_in)
            .add(hand_over)
    }
}

#[cfg(feature = "all")]
fn without_gpu(plugins: PluginGroupBuilder) -> PluginGroupBuilder {
    use bevy::render::{RenderPlugin, settings::WgpuSettings};

    // Despawning what would be drawn needs this all the same.
    #[cfg(not(bevy_0_20))]
    let plugins = plugins.add(bevy::render::sync_world::SyncWorldPlugin);
    let render_creation = WgpuSettings { backends: None, ..default() }.into();
    plugins.set(RenderPlugin { render_creation, ..default() })
}

fn hand_over(app: &mut App) {
    app.insert_resource(TimeUpdateStrategy::ManualDuration(Duration::from_millis(50)));
    app.set_runner(|app| {
        APP.set(Some(app));
        AppExit::Success
    });
}

#[derive(Resource)]
pub(crate) struct WinitSettings;

impl WinitSettings {
    pub(crate) fn continuous() -> Self {
        Self
    }
}
