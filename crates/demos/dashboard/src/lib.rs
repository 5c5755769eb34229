//! A home energy dashboard for a small screen: laid out by flexarena, drawn by
//! `embedded-graphics`, and the same code on a desktop machine and on a microcontroller.
//!
//! It allocates only in [`Dashboard::new`], needs no frame buffer, and redraws only what changed.

#![no_std]

mod band;
mod damage;
mod dashboard;
mod dial;
mod look;
mod readings;
mod scene;
mod script;
mod text;
mod theme;
mod view;

pub use dashboard::Dashboard;
pub use readings::Readings;
pub use script::{FRAMES, LANDSCAPE, PORTRAIT, screen_at, trace};
