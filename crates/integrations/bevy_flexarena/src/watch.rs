//! Finding what has changed since the last frame. On an idle frame nothing else runs.

use bevy_ecs::entity_disabling::Disabled;
use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_ui::experimental::{UiChildren, UiRootNodes};
use bevy_ui::{
    ComputedNode, ComputedUiRenderTargetInfo, ComputedUiTargetCamera, ContentSize, IgnoreScroll,
    LayoutConfig, Node, Outline, ScrollPosition, UiGlobalTransform, UiTransform,
};

use crate::changes::Changes;
use crate::content::LayoutContent;
use crate::css::CssStyle;
use crate::popup::Popup;
use crate::rules::LayoutRules;
use crate::ticks::{Optional, Ticks};
use crate::version::MoreWatched;

/// Every ghost node has a camera, but so do other entities under a node, such as text spans.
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
    pub(crate) fn find(&mut self, changes: &mut Changes, old_rules: LayoutRules) {
        changes.removed.extend(self.removed_nodes.read());
        self.nodes.find(&mut changes.style);
        let is_all_restyled = changes.style.len() == self.nodes.count();
        for entity in self.enabled.read().filter(|&it| self.nodes.contains(it)) {
            changes.style.push(entity);
            changes.subtree.push(entity);
            changes.children.push(entity);
        }
        self.css.find(&mut changes.style);
        self.popups.find(&mut changes.style);
        let rules = self.rules.as_deref().copied().unwrap_or_default();
        changes.new_rules = (rules != old_rules).then_some(rules);
        if changes.new_rules.is_some() {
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

        let detached = self.popups.entities().chain(self.more.fixed_nodes());
        changes.roots.update(self.roots.iter().chain(detached));
        changes.ghosts.update(self.possible_ghosts.iter().filter(|&it| self.ui.is_ui_node(it)));
        for roster in [&changes.roots, &changes.ghosts].into_iter().filter(|it| it.has_changed()) {
            changes.role.extend(roster.newcomers_and_leavers());
        }
    }
}
