#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod arena;
mod bounds;
#[cfg(test)]
mod cost;
mod definitions;
mod error;
mod geometry;
mod layout;
mod measure;
mod paint;
mod reserved;
mod rounding;
#[cfg(feature = "serde")]
mod stored;
mod style;
mod tree;

pub use arena::NodeId;
#[cfg(has_definitions)]
pub use definitions::{CssValue, Definition, Definitions, PortableStyle};
pub use error::Error;
pub use geometry::{Edges, Point, Rect, Size};
#[cfg(feature = "grid")]
pub use layout::GridLayout;
pub use layout::{Layout, Rules, ScrollRange};
pub use measure::{Baseline, Constraint, Constraints, Measurer};
pub use paint::{PaintBox, PaintOrder, VisibleBoxes};
pub use rounding::Rounding;
#[cfg(feature = "calc")]
pub use style::Calc;
#[cfg(feature = "image")]
pub use style::NaturalSize;
pub use style::{
    Align, BoxSizing, Direction, Display, Edge, FlexDirection, FlexWrap, Justify, Length,
    LengthKind, Overflow, ParseError, Position, Safety, Style, percent, px,
};
#[cfg(feature = "grid")]
pub use style::{
    GridArea, GridAreas, GridAutoFlow, GridLine, GridLineKind, GridTemplate, GridTemplateId,
    NamedLine, Repeat, Track, TrackMax, TrackRun, Tracks, fr, line, span,
};
pub use tree::{AvailableSpace, Capacity, Tree};
