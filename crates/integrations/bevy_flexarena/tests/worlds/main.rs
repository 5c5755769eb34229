//! The same worlds with Bevy's layout and with the plugin.

mod agreement;
mod compare;
mod content;
mod frames;
mod game;
mod moves;
mod random;
mod screens;
