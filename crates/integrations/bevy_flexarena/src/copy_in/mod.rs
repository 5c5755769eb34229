//! Bringing the mirror up to date with Bevy's components.

mod hierarchy;
mod sources;

pub(crate) use hierarchy::Hierarchy;
pub(crate) use sources::Sources;
