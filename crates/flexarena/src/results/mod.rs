//! Reading what a layout left in the nodes, and the tables that it keeps beside them.

mod ancestors;
mod changed;
mod displaced;
mod edges;
#[cfg_attr(not(feature = "grid"), path = "no_grid.rs")]
mod grid;
mod layout;
mod overflow;
#[cfg(has_effects)]
mod scroll_anchoring;
mod scroll_range;
mod search;
mod view;

#[cfg(feature = "grid")]
pub use grid::GridLayout;
pub use layout::Layout;
#[cfg(feature = "serde")]
pub(crate) use layout::OnGrid;
pub use scroll_range::ScrollRange;
pub(crate) use view::{Tables, View};
