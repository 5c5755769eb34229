//! The driver of a layout. It gathers each container's items for an algorithm, answers that one's
//! questions from the caches, and writes the boxes.
//!
//! A layout has two phases. [`revalidate`] climbs from each edit for as long as answers change, and
//! [`descend`] comes down from the root, placing the children of each box that needs it.

mod budget;
mod buffers;
mod descend;
mod gather;
#[cfg_attr(not(feature = "grid"), path = "no_grid.rs")]
mod grid;
mod index;
mod lines;
mod modes;
mod out_of_flow;
mod partial;
mod pass;
mod place;
mod questions;
mod revalidate;
mod root;
#[cfg(feature = "order")]
mod sort;
mod stack;
mod text;
mod visit;
#[cfg_attr(not(feature = "yoga"), path = "no_yoga.rs")]
mod yoga;

pub(crate) use buffers::Buffers;
pub(crate) use pass::{Driver, Host};
