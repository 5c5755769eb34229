//! Where nodes live: their slots, the links between them, and the table of their styles.
//!
//! It knows nothing of layout. Whatever else a node holds is the type parameter `T`.

mod bookmarks;
mod child_at;
mod dead_link;
mod links;
mod node;
mod nodes;
mod styles;
mod traits;

pub(crate) use dead_link::dead_link;
pub(crate) use node::Node;
pub(crate) use nodes::Nodes;
pub(crate) use styles::{StyleError, StyleKey, Styles};
pub(crate) use traits::Traits;
