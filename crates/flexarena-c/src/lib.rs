#![doc = include_str!("../README.md")]
#![deny(clippy::undocumented_unsafe_blocks)]

// The doc comments of the exported items become the header's comments, so they use the C names.
// Functions appear there in the order of the modules below; blank lines keep rustfmt from sorting.

mod boundary;
mod geometry;
mod measure;
mod state;
mod status;

mod tree;

mod settings;

mod structure;

mod style;

mod definitions;

mod context;

mod compute;

mod results;

mod grid;

mod paint;

mod scroll;

#[cfg(test)]
mod tests;
