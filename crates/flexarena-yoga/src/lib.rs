#![doc = include_str!("../README.md")]

extern crate alloc;

mod api;
mod config;
mod log;
mod mirror;
mod node;
mod pixel_grid;
mod style;
mod value;
