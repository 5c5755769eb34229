//! What has changed since the last frame.

use bevy_ecs::prelude::*;

use crate::rules::LayoutRules;

/// Entities, by what has changed about them. They may repeat, and need not be nodes.
#[derive(Default)]
pub(crate) struct Changes {
    pub(crate) removed: Vec<Entity>,
    /// New nodes are among these.
    pub(crate) style: Vec<Entity>,
    pub(crate) screen: Vec<Entity>,
    pub(crate) content: Vec<Entity>,
    pub(crate) children: Vec<Entity>,
    /// It has become a ghost or a root, or has ceased to be one.
    pub(crate) role: Vec<Entity>,
    /// It was enabled, so its descendants have missed frames too.
    pub(crate) subtree: Vec<Entity>,
    /// Something that goes into its output but not into layout, such as its transform or its scroll position.
    pub(crate) look: Vec<Entity>,
    /// Popups and fixed nodes are among these, although they have parents.
    pub(crate) roots: Roster,
    pub(crate) ghosts: Roster,
    /// If they are not those of the last layout. Then `style` has every node.
    pub(crate) new_rules: Option<LayoutRules>,
}

impl Changes {
    fn lists(&mut self) -> [&mut Vec<Entity>; 8] {
        let Self { removed, style, screen, content, children, role, subtree, look, .. } = self;
        [removed, style, screen, content, children, role, subtree, look]
    }

    pub(crate) fn affect_layout(&self) -> bool {
        let Self { removed, style, screen, content, children, role, .. } = self;
        [removed, style, screen, content, children, role].iter().any(|list| !list.is_empty())
    }

    pub(crate) fn is_empty(&mut self) -> bool {
        self.lists().iter().all(|list| list.is_empty())
    }

    pub(crate) fn clear(&mut self) {
        self.lists().into_iter().for_each(Vec::clear);
    }
}

/// A set of entities on this frame and on the last, for changes that Bevy's change detection does not show.
#[derive(Default)]
pub(crate) struct Roster {
    now: Vec<Entity>,
    before: Vec<Entity>,
}

impl Roster {
    pub(crate) fn update(&mut self, members: impl Iterator<Item = Entity>) {
        std::mem::swap(&mut self.now, &mut self.before);
        self.now.clear();
        self.now.extend(members);
        self.now.sort_unstable();
        self.now.dedup();
    }

    pub(crate) fn has_changed(&self) -> bool {
        self.now != self.before
    }

    pub(crate) fn members(&self) -> &[Entity] {
        &self.now
    }

    pub(crate) fn contains(&self, entity: Entity) -> bool {
        self.now.binary_search(&entity).is_ok()
    }

    pub(crate) fn newcomers_and_leavers(&self) -> impl Iterator<Item = Entity> {
        let is_in_one = |it: &Entity| self.contains(*it) != self.before.binary_search(it).is_ok();
        self.now.iter().chain(&self.before).copied().filter(is_in_one)
    }
}
