//! Bevy's own examples, as apps without a window that a test can run frame by frame.

mod assets;
mod headless;

use bevy::prelude::*;

use headless::{DefaultPlugins, WinitSettings, arguments};

#[allow(warnings, clippy::all, reason = "this is Bevy's code")]
pub mod examples {
    include!(concat!(env!("OUT_DIR"), "/modules.rs"));
}

// `with_examples!(then)` gives the macro `then` the name of each module.
include!(concat!(env!("OUT_DIR"), "/list.rs"));

#[derive(Clone, Copy)]
pub struct Example {
    main: fn(),
    /// The keys that its source names.
    pub keys: &'static [KeyCode],
}

impl Example {
    /// Its app for these command-line `arguments`, with the plugins that `add` adds, before its first frame.
    pub fn start(self, arguments: &'static [&'static str], add: impl FnOnce(&mut App)) -> App {
        let mut app = headless::app_of(self.main, arguments);
        add(&mut app);
        app.finish();
        app.cleanup();
        app
    }
}
