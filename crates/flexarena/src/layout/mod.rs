//! The layout algorithms: arithmetic over a container's items, which never touches a node.
//!
//! The driver gathers the items. An algorithm can then only ask about an item's content and give it
//! a place, through [`LayoutTree`](boundary::LayoutTree). For a partial layout, a mode's own trait adds
//! a few more questions.
//!
//! | folder | its job | what it imports from here |
//! |---|---|---|
//! | [`boundary`] | the types that pass between the driver and an algorithm | nothing |
//! | [`alignment`] | from alignment keywords to offsets | `boundary` |
//! | [`sizing`] | the width and the height of one box | `boundary` |
//! | [`flexible_lengths`] | growing and shrinking the items of a line | `boundary` |
//! | [`flex`], [`block`], `grid` | the layout modes | the four above |
//! | [`positioned`] | roots, absolute boxes and relative offsets | the same, and the modes |
//! | `yoga` | Yoga's rules, which replace `sizing`, the modes and `positioned` | `boundary`, `alignment`, `flexible_lengths` |

pub(crate) mod alignment;
pub(crate) mod block;
pub(crate) mod boundary;
pub(crate) mod flex;
mod flexible_lengths;
#[cfg(feature = "grid")]
pub(crate) mod grid;
pub(crate) mod positioned;
pub(crate) mod sizing;
#[cfg(feature = "yoga")]
pub(crate) mod yoga;
