//! Finding what has changed since the last frame. On an idle frame nothing else runs.

use bevy_ecs::change_detection::Tick;
use bevy_ecs::entity_disabling::Disabled;
use bevy_ecs::prelude::*;
use bevy_ecs::query::ArchetypeFilter;
use bevy_ecs::system::SystemParam;
use bevy_ui::experimental::{UiChildren, UiRootNodes};
use bevy_ui::{
    ComputedNode, ComputedUiRenderTargetInfo, ComputedUiTargetCamera, ContentSize, IgnoreScroll,
    LayoutConfig, Node, Outline, ScrollPosition, UiGlobalTransform, UiTransform,
};

use crate::version::MoreWatched;
use crate::{CssStyle, LayoutContent, LayoutRules, Popup};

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
    /// Something that goes into its output, but not into layout.
    pub(crate) look: Vec<Entity>,
    /// Popups and fixed nodes are among these, although they have parents.
    pub(crate) roots: Roster,
    pub(crate) rules: LayoutRules,
    ghosts: Roster,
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

/// A set that no component's changes tell of, as it is on this frame and as it was on the last.
#[derive(Default)]
pub(crate) struct Roster {
    now: Vec<Entity>,
    before: Vec<Entity>,
}

impl Roster {
    fn update(&mut self, members: impl Iterator<Item = Entity>) {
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

    fn newcomers_and_leavers(&self) -> impl Iterator<Item = Entity> {
        let is_in_one = |it: &Entity| self.contains(*it) != self.before.binary_search(it).is_ok();
        self.now.iter().chain(&self.before).copied().filter(is_in_one)
    }
}

/// Every ghost node has a camera. So have other entities under a node, such as text spans.
type NodeOrGhost = Or<(With<Node>, With<ComputedUiTargetCamera>)>;
type ParentWithoutNode = (With<Children>, With<ComputedUiTargetCamera>, Without<Node>);

#[derive(SystemParam)]
pub(crate) struct Watched<'w, 's> {
    nodes: Ticks<'w, 's, Node>,
    removed_nodes: RemovedComponents<'w, 's, Node>,
    enabled: RemovedComponents<'w, 's, Disabled>,
    css: Optional<'w, 's, CssStyle>,
    popups: Optional<'w, 's, Popup>,
    rules: Option<Res<'w, LayoutRules>>,
    screens: Ticks<'w, 's, ComputedUiRenderTargetInfo>,
    measures: Ticks<'w, 's, ContentSize>,
    own_measures: Optional<'w, 's, LayoutContent>,
    children: Optional<'w, 's, Children, NodeOrGhost>,
    rounding: Optional<'w, 's, LayoutConfig>,
    transforms: Ticks<'w, 's, UiTransform>,
    scrolling: Optional<'w, 's, ScrollPosition>,
    ignored_scrolling: Optional<'w, 's, IgnoreScroll>,
    outlines: Optional<'w, 's, Outline>,
    // Bevy writes these two on every frame, so what others write there must not last.
    boxes: Ticks<'w, 's, ComputedNode>,
    places: Ticks<'w, 's, UiGlobalTransform>,
    // `GhostNode` cannot be named, as it is there only if the game turns Bevy's feature on.
    possible_ghosts: Query<'w, 's, Entity, ParentWithoutNode>,
    ui: UiChildren<'w, 's>,
    roots: UiRootNodes<'w, 's>,
    more: MoreWatched<'w, 's>,
}

impl Watched<'_, '_> {
    pub(crate) fn find(&mut self, changes: &mut Changes) {
        changes.removed.extend(self.removed_nodes.read());
        self.nodes.find(&mut changes.style);
        let is_all_restyled = changes.style.len() == self.nodes.query.count();
        for entity in self.enabled.read().filter(|&it| self.nodes.query.contains(it)) {
            changes.style.push(entity);
            changes.subtree.push(entity);
            changes.children.push(entity);
        }
        self.css.find(&mut changes.style);
        self.popups.find(&mut changes.style);
        let rules = self.rules.as_deref().copied().unwrap_or_default();
        if std::mem::replace(&mut changes.rules, rules) != rules {
            changes.style.extend(self.nodes.entities());
        }
        self.measures.find(&mut changes.content);
        self.own_measures.find(&mut changes.content);
        self.children.find(&mut changes.children);
        self.rounding.find(&mut changes.look);
        self.scrolling.find(&mut changes.look);
        self.ignored_scrolling.find(&mut changes.look);
        self.outlines.find(&mut changes.look);
        // These come with every node, so on a new screen they would list each one four times more.
        if !is_all_restyled {
            self.screens.find(&mut changes.screen);
            self.transforms.find(&mut changes.look);
            self.boxes.find(&mut changes.look);
            self.places.find(&mut changes.look);
        }

        self.more.find(changes);

        let detached = self.popups.ticks.entities().chain(self.more.fixed_nodes());
        changes.roots.update(self.roots.iter().chain(detached));
        changes.ghosts.update(self.possible_ghosts.iter().filter(|&it| self.ui.is_ui_node(it)));
        for roster in [&changes.roots, &changes.ghosts].into_iter().filter(|it| it.has_changed()) {
            changes.role.extend(roster.newcomers_and_leavers());
        }
    }
}

/// What `Changed<T>` finds, but several times as fast where little has changed.
#[derive(SystemParam)]
pub(crate) struct Ticks<'w, 's, T: Component, F: ArchetypeFilter + 'static = With<Node>> {
    query: Query<'w, 's, (Entity, Ref<'static, T>), F>,
}

impl<T: Component, F: ArchetypeFilter> Ticks<'_, '_, T, F> {
    fn entities(&self) -> impl Iterator<Item = Entity> {
        self.query.iter().map(|(entity, _)| entity)
    }

    pub(crate) fn find(&self, found: &mut Vec<Entity>) {
        const CHUNK: usize = 64;
        let Ok(tables) = self.query.contiguous_iter() else {
            let changed = self.query.iter().filter(|(_, value)| value.is_changed());
            return found.extend(changed.map(|(entity, _)| entity));
        };
        for (entities, column) in tables {
            let (last_run, this_run) = (column.last_run_tick(), column.this_run_tick());
            let age = |tick: Tick| this_run.get().wrapping_sub(tick.get());
            let is_new = |&tick: &Tick| age(tick) < age(last_run);
            let ticks = column.changed_ticks_slice();
            for (entities, ticks) in entities.chunks(CHUNK).zip(ticks.chunks(CHUNK)) {
                // Without a branch, this is a few vector instructions.
                if ticks.iter().fold(false, |any, tick| any | is_new(tick)) {
                    let changed = entities.iter().zip(ticks).filter(|(_, tick)| is_new(tick));
                    found.extend(changed.map(|(&entity, _)| entity));
                }
            }
        }
    }
}

/// A component whose removal is a change too.
#[derive(SystemParam)]
struct Optional<'w, 's, T: Component, F: ArchetypeFilter + 'static = With<Node>> {
    ticks: Ticks<'w, 's, T, F>,
    removed: RemovedComponents<'w, 's, T>,
}

impl<T: Component, F: ArchetypeFilter> Optional<'_, '_, T, F> {
    fn find(&mut self, found: &mut Vec<Entity>) {
        self.ticks.find(found);
        found.extend(self.removed.read());
    }
}
