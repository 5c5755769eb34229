//! [Block layout](https://www.w3.org/TR/CSS2/visuren.html#block-formatting): children one below the
//! other, with their vertical margins collapsed.

mod child;
mod entry;
mod runs;
mod stack;
mod steps;

pub(crate) use entry::{baseline, find_static_tops, height, lay_out, static_position, width};
pub(crate) use runs::{RunPlacer, measure_run};
pub(crate) use stack::Stack;
