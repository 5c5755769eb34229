//! Yoga's rules: flexbox as Yoga 3.2.1 lays it out. [`steps`] lists the steps. Each links to the
//! step of the spec that it stands for, and says where Yoga departs from it.
//!
//! A box is sized in an [`AvailableSpace`], which has one of Yoga's measure modes on each axis:
//! exactly a size, at most a size, or undefined. Percentages resolve against the *owner size*,
//! Yoga's word for the space available to the parent's content, even where CSS would call that
//! indefinite. A box's *limits* are its minimum and maximum sizes.
//!
//! Yoga measures both dimensions at once and relies on a large cache. Here a parent asks for one,
//! which spares most of the steps for the other, and an answer is cached with the whole
//! [range](validity) of available sizes that it is valid for.

mod absolute;
mod available_space;
mod base_size;
mod baseline;
mod constraint_space;
mod container;
mod cross_size;
mod history;
mod item;
mod lines;
mod main_size;
mod measurement;
mod measuring;
mod percent_limits;
mod placing;
mod question;
mod relative;
mod steps;
mod tree;
mod validity;

pub(crate) use absolute::{place_absolute, place_root};
pub(crate) use available_space::{AvailableSpace, SizingFlags};
pub(crate) use baseline::{MAX_BASELINE_DEPTH, baseline_item};
pub(crate) use measurement::Measurement;
pub(crate) use measuring::measure;
pub(crate) use question::{OwnerSize, Question};
pub(crate) use relative::relative_offset;
pub(crate) use steps::{baseline_by_placing, lay_out};
pub(crate) use tree::YogaTree;
pub(crate) use validity::{Answer, Dependencies, ExtraPasses, Validity};
