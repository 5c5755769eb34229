//! Bringing the mirror up to date with Bevy's components.

mod anchors;
mod content;
mod hierarchy;
mod styles;

pub(crate) use anchors::{Anchors, LONGEST_CHAIN};
pub(crate) use hierarchy::Hierarchy;
pub(crate) use styles::Styles;

/// Bevy does not rule out that an entity is its own ancestor.
const MOST_LEVELS: usize = 1024;
