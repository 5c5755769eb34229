//! Yoga's rules.
//!
//! A box is sized in an [`Available`] space: on each axis an exact size, a limit, or nothing. Yoga asks
//! for both dimensions at once and relies on a large cache. Here a parent asks for one, so that each
//! question goes through a subtree only once, and an answer is kept with the whole [range](validity)
//! of spaces that it holds in. [`steps`] lists the steps.

mod absolute;
mod available;
mod base_size;
mod baseline;
mod constraint_space;
mod container;
mod cross_size;
mod item;
mod lines;
mod main_size;
mod measurement;
mod measuring;
mod placing;
mod relative;
mod steps;
mod tree;
mod validity;

pub(crate) use absolute::{place_absolute, place_root};
pub(crate) use available::{Available, Modes};
pub(crate) use baseline::{BASELINE_ROWS, baseline_item};
pub(crate) use measurement::Measurement;
pub(crate) use measuring::measure;
pub(crate) use relative::relative_offset;
pub(crate) use steps::{baseline_by_placing, lay_out};
pub(crate) use tree::YogaTree;
pub(crate) use validity::{Answer, Cost, Validity};
