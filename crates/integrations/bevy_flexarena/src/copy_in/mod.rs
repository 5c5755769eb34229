//! Bringing the mirror up to date with Bevy's components.

mod anchors;
mod content;
mod hierarchy;
mod styles;

use bevy_ecs::prelude::*;

pub(crate) use anchors::{Anchors, LONGEST_CHAIN};
pub(crate) use content::{ContentSources, Probes};
pub(crate) use hierarchy::Hierarchy;
pub(crate) use styles::Styles;

/// An entity and its ancestors.
fn entity_lineage(parents: &Query<&ChildOf>, entity: Entity) -> impl Iterator<Item = Entity> {
    /// Bevy does not rule out that an entity is its own ancestor.
    const MOST_LEVELS: usize = 1024;
    std::iter::successors(Some(entity), |&it| parents.get(it).ok().map(ChildOf::parent))
        .take(MOST_LEVELS)
}
