#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod arena;
#[cfg(test)]
mod cost;
mod error;
mod geometry;
mod layout;
mod measure;
#[cfg(feature = "serde")]
mod stored;
mod style;
mod tree;

pub use arena::NodeId;
pub use error::Error;
pub use geometry::{Edges, Point, Rect, Size};
pub use layout::{Rounding, Rules};
pub use measure::{Baseline, Constraint, Constraints, Measurer};
pub use style::{
    Align, BoxSizing, Direction, Display, Edge, FlexDirection, FlexWrap, Justify, Length,
    LengthKind, Overflow, Position, Safety, Style, percent, px,
};
pub use tree::{AvailableSpace, Layout, PaintBox, PaintOrder, ScrollRange, Tree};
