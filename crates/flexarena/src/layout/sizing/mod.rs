//! The size of one box, whatever mode lays out its parent or its children.
//!
//! A parent gives a box a [`ConstraintSpace`], and the box takes a size from its style. Only where
//! that leaves it open is its content asked. Sizes here are those of border boxes.
//!
//! <https://www.w3.org/TR/css-sizing-3/>

mod aspect_ratio;
mod constraint_space;
mod extrinsic;
mod height;
mod replaced;
mod width;

pub(super) use constraint_space::{AutoSize, ConstraintSpace, HeightSource};
