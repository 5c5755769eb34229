//! The same worlds with Bevy's layout and with the plugin.

mod agreement;
mod cases;
mod compare;
mod content;
mod css;
mod frames;
mod game;
mod inspector;
mod log;
mod moves;
mod nodes;
mod popups;
mod quirks;
mod random;
mod screens;
#[cfg(bevy_0_20)]
mod v0_20;
