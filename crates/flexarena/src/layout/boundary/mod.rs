//! What passes between the driver and a layout algorithm.

mod ancestors;
mod box_model;
mod content_space;
mod edges;
mod item;
mod item_info;
mod layout_box;
mod margin_strut;
mod tolerance;
mod tree;

pub(crate) use ancestors::{ContainingBlock, Parent};
pub(crate) use box_model::{BoxModel, with_model};
pub(crate) use content_space::{AdjoiningMargins, ContentSpace, IntrinsicSize};
pub(crate) use edges::{BoxEdges, with_scrollbars};
pub(crate) use item::Item;
#[cfg(feature = "yoga")]
pub(crate) use item_info::YogaLineInfo;
pub(crate) use item_info::{
    FlexInfo, ItemInfo, LineInfo, LineTotals, MainSizes, PlaceInRun, SizeInRun,
};
pub(crate) use layout_box::{BoxFacts, LayoutBox};
pub(crate) use margin_strut::{EscapingMargins, MarginStrut};
pub(crate) use tolerance::{is_same_size, tolerance, with_tolerance};
pub(crate) use tree::{Container, ContentBox, LayoutTree, Line, PlacedItems, Placement};
