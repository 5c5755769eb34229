//! The size of one box under the browser's rules, whatever mode lays out its parent or its children.
//!
//! A parent makes an [`Offer`], and the box takes a size from its style. Only where that leaves it
//! open is its content asked one of the three [`questions`]. Sizes here are those of border boxes.

mod absolute;
#[cfg(has_justify_self)]
mod align;
mod browser;
#[cfg(feature = "grid")]
mod heeding;
mod image;
mod line_items;
mod offer;
mod plain;
mod questions;
mod size;
mod surroundings;

pub(super) use browser::Browser;
pub(super) use line_items::LineItems;
pub(super) use offer::{Extent, Fit, Intrinsic, Offer};
pub(super) use plain::Span;
pub(super) use surroundings::Surroundings;
