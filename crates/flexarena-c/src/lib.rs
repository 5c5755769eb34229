#![doc = include_str!("../README.md")]
#![deny(clippy::undocumented_unsafe_blocks)]
#![cfg_attr(target_os = "none", no_std)]

extern crate alloc;

// The doc comments of the exported items become the header's comments, so they use the C names.
// Functions appear there in the order of the modules below; blank lines keep rustfmt from sorting.

mod boundary;
mod engine;
#[cfg(has_immediate)]
mod frame_state;
mod geometry;
mod measure;
mod platform;
#[cfg(any(has_calc, has_grid))]
mod refusal;
mod state;
mod status;
mod style;
#[cfg(any(has_anchor, has_navigation))]
mod variants;

mod tree;

mod settings;

mod structure;

mod styling;

#[cfg(any(has_calc, has_grid))]
mod definitions;

#[cfg(has_grid)]
mod grid_definitions;

mod context;

mod compute;

mod results;

#[cfg(has_grid)]
mod grid;

mod paint;

mod scroll;

#[cfg(has_transform)]
mod transform;

#[cfg(has_anchor)]
mod anchor;

#[cfg(has_navigation)]
mod navigation;

#[cfg(has_immediate)]
mod frames;

#[cfg(all(feature = "inspector", not(target_os = "none")))]
mod inspect;

#[cfg(test)]
mod tests;
