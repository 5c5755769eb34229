#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]
// Code that only some features call has no `cfg` of its own. A full build finds what is really dead.
#![cfg_attr(not(feature = "full"), allow(dead_code, unreachable_pub, unused_imports))]

extern crate alloc;

mod atomic;
mod bits;
mod bounds;
#[cfg(test)]
mod cost;
mod definitions;
mod driver;
#[cfg(has_effects)]
mod effects;
mod error;
mod fragment;
mod geometry;
mod hints;
mod invalidation;
mod layout;
mod measure;
mod node_id;
mod paint;
mod reserved;
mod results;
mod rounding;
mod rules;
mod shortcuts;
#[cfg(feature = "grid")]
mod sort;
mod storage;
#[cfg(feature = "serde")]
mod stored;
mod style;
mod tree;

#[cfg(has_definitions)]
pub use definitions::{CssValue, Definition, Definitions, Handles, PortableStyle};
#[cfg(feature = "anchor")]
pub use effects::{Anchor, AnchorSize, AreaColumn, AreaRow, Flip, PositionArea};
#[cfg(feature = "transform")]
pub use effects::{Matrix, Transform};
pub use error::Error;
pub use geometry::{Edges, Point, Rect, Size};
pub use measure::{Baseline, Constraint, Constraints, IntrinsicSizes, Measurer};
pub use node_id::NodeId;
#[cfg(feature = "transform")]
pub use paint::Clip;
pub use paint::{PaintBox, PaintOrder, VisibleBoxes};
#[cfg(feature = "grid")]
pub use results::GridLayout;
pub use results::{Layout, ScrollRange};
pub use rounding::Rounding;
#[cfg(feature = "yoga")]
pub use rounding::YogaRounding;
pub use rules::Rules;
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
#[cfg(feature = "layers")]
pub use style::{Isolation, PointerEvents, Visibility};
pub use tree::{AvailableSpace, Capacity, Tree};
#[cfg(feature = "navigation")]
pub use tree::{FocusDirection, ScrollAlign, ScrollIntoView};
