#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod arena;
mod bounds;
#[cfg(test)]
mod cost;
mod error;
mod geometry;
mod layout;
mod measure;
mod paint;
mod rounding;
#[cfg(feature = "serde")]
mod stored;
mod style;
mod tree;

pub use arena::NodeId;
pub use error::Error;
pub use geometry::{Edges, Point, Rect, Size};
pub use layout::{Layout, Rules, ScrollRange};
pub use measure::{Baseline, Constraint, Constraints, Measurer};
pub use paint::{PaintBox, PaintOrder, VisibleBoxes};
pub use rounding::Rounding;
pub use style::{
    Align, BoxSizing, Direction, Display, Edge, FlexDirection, FlexWrap, Justify, Length,
    LengthKind, Overflow, Position, Safety, Style, percent, px,
};
pub use tree::{AvailableSpace, Capacity, Tree};
