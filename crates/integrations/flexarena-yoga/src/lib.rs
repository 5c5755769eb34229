#![doc = include_str!("../README.md")]
#![cfg_attr(target_os = "unknown", no_std)]

extern crate alloc;

mod api;
mod config;
#[cfg(target_os = "unknown")]
mod javascript;
mod log;
mod mirror;
mod node;
mod stamp;
mod style;
mod uncounted_cell;
mod value;
