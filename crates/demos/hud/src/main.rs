//! A game HUD whose layout tree is a `bevy_ecs` resource, with text shaped by `cosmic-text`.
//!
//! [`ui`] is the backend that any game could reuse, [`scene`] is this game's HUD, and [`paint`]
//! draws it.

mod color;
mod hud;
mod options;
mod paint;
mod scene;
#[cfg(test)]
mod tests;
mod ui;
mod window;

use std::path::Path;
use std::process::ExitCode;

use anyhow::{Context, Result};

use crate::hud::Hud;
use crate::options::{Options, USAGE};

fn main() -> ExitCode {
    let outcome = match Options::parse(lexopt::Parser::from_env()) {
        Ok(Some(options)) => match &options.png {
            Some(path) => write_png(&options, path),
            None => window::run(&options),
        },
        Ok(None) => {
            println!("{USAGE}");
            Ok(())
        }
        Err(error) => {
            eprintln!("demo-hud: {error}\n\n{USAGE}");
            return ExitCode::from(2);
        }
    };
    outcome.map_or_else(
        |error| {
            eprintln!("demo-hud: {error:#}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn write_png(options: &Options, path: &Path) -> Result<()> {
    let mut hud = Hud::new(options.screen(), options.is_rtl);
    // The pointer acts on what was on the screen, so there must have been a frame.
    hud.update(0.0);
    for &key in &options.keys {
        hud.press(key);
        hud.update(0.0);
    }
    hud.pointer().position = options.pointer;
    hud.pointer().wheel.y = options.scroll;
    hud.update(0.0);
    hud.draw()?.save_png(path).with_context(|| format!("cannot write {}", path.display()))
}
