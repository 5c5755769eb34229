//! Each node's style, which also depends on its content and on its parent.

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_ui::{ComputedUiRenderTargetInfo, Node};
use flexarena::{Error, NodeId, Position};

use super::entity_lineage;
use crate::changes::Changes;
use crate::content::Content;
use crate::css::CssStyle;
use crate::mirror::Mirror;
use crate::popup::Popup;
use crate::rules::LayoutRules;
use crate::screen::Screen;
use crate::style::quirks::Subject;
use crate::style::{self, Units};
use crate::version::Fonts;
use crate::warnings::Trouble;

#[derive(SystemParam)]
pub(crate) struct Styles<'w, 's> {
    nodes: Query<'w, 's, (&'static Node, Option<&'static CssStyle>, Has<Popup>)>,
    screens: Query<'w, 's, &'static ComputedUiRenderTargetInfo>,
    parents: Query<'w, 's, &'static ChildOf>,
    fonts: Fonts<'w, 's>,
    /// The nodes to restyle. Each is listed in its record until then.
    queue: Local<'s, Vec<NodeId>>,
}

impl Styles<'_, '_> {
    pub(crate) fn copy(&mut self, changes: &Changes, mirror: &mut Mirror) {
        if let Some(rules) = changes.new_rules {
            mirror.set_rules(rules, &changes.style);
        }
        for viewport in &mut mirror.viewports {
            viewport.screen = self.screen(viewport.root);
        }
        for &entity in &changes.style {
            self.enqueue(mirror.node(entity), mirror);
        }
        for &entity in &changes.screen {
            let Some(node) = mirror.node(entity) else { continue };
            let (record, screen) = (&mirror.records[node], self.screen(entity));
            if record.styled_for.is_some_and(|old| old.is_like(screen, record.has_viewport_units)) {
                mirror.touched.extend(record.output.is_decorated.then_some(node));
            } else {
                self.enqueue(Some(node), mirror);
            }
        }
        let mut next = 0;
        while let Some(&node) = self.queue.get(next) {
            self.restyle_if_listed(node, mirror);
            next += 1;
        }
        self.queue.clear();
    }

    /// A node's screen, or an ancestor's: one that has just changed parents may have none for a frame.
    fn screen(&self, entity: Entity) -> Screen {
        entity_lineage(&self.parents, entity)
            .find_map(|it| self.screens.get(it).ok())
            .map_or(Screen::NONE, Screen::from)
    }

    fn enqueue(&mut self, node: Option<NodeId>, mirror: &mut Mirror) {
        self.queue.extend(node.filter(|&it| mirror.records[it].enlist()));
    }

    /// Its parent is restyled first. That recurses, within the tree's limit on depth.
    fn restyle_if_listed(&mut self, id: NodeId, mirror: &mut Mirror) {
        if !mirror.records[id].is_listed {
            return;
        }
        let parent = mirror.tree.parent(id).ok().flatten();
        parent.into_iter().for_each(|it| self.restyle_if_listed(it, mirror));
        mirror.records[id].is_listed = false;
        mirror.touched.push(id);

        let before = mirror.records[id].container;
        if let Err(error) = self.restyle(id, parent, mirror) {
            mirror.records[id]
                .warn_once(Trouble::Style, format_args!("its style is not applied: {error}"));
        }
        let Mirror { tree, records, .. } = mirror;
        if records[id].container != before {
            let children = tree.children(id).into_iter().flatten();
            self.queue.extend(children.filter(|&it| records[it].enlist()));
        }
    }

    fn restyle(
        &self,
        id: NodeId,
        parent: Option<NodeId>,
        mirror: &mut Mirror,
    ) -> Result<(), Error> {
        let entity = mirror.records[id].entity;
        let Ok((node, css, is_popup)) = self.nodes.get(entity) else { return Ok(()) };
        let (screen, is_leaf) = (self.screen(entity), mirror.is_leaf(id));
        let viewport = parent.filter(|&it| mirror.is_viewport(it));
        let Mirror { tree, records, followers, pins, rules, .. } = mirror;
        let container = parent.map(|it| records[it].container).unwrap_or_default();
        let record = &mut records[id];

        let mut units = Units::new(screen, self.fonts.sizes_of(entity));
        let areas = css.map(|it| &it.areas);
        let template =
            style::template(node, areas, id, &mut units, &mut record.tracks, tree, |error| {
                let message =
                    format_args!("a list of its grid tracks or areas is ignored: {error}");
                record.warnings.once(entity, Trouble::Tracks, message);
            })?;
        let mut style = style::of_node(node, &mut units);
        if let Some(template) = template {
            style = style.grid_template(template);
        }
        if let Some(css) = css {
            style = css.apply(style, &mut units, tree, |error| {
                let message = format_args!("a value in its `CssStyle` is ignored: {error}");
                record.warn_once(Trouble::Css, message);
            });
        }
        if is_popup {
            style = style.position(Position::Absolute);
        }
        let content = if is_leaf { &record.content } else { &Content::Nothing };
        style::for_content(&mut style, content, screen.scale, container);
        if let Some(viewport) = viewport {
            let around = style::root::viewport(&style, tree)?;
            tree.set_style(viewport, around)?;
        }
        let has_fr_columns = record.tracks.as_ref().is_some_and(|it| it.has_fr_columns);
        let mut subject = Subject { style, content, is_leaf, has_fr_columns, parent: container };
        let findings = match rules {
            LayoutRules::Bevy => subject.translate(tree)?,
            LayoutRules::Browser => subject.as_in_the_browser(),
        };
        let style = subject.style;
        (record.container, record.pin, record.hugging) =
            (findings.container, findings.pin, findings.hugging);
        if record.pin.is_some() {
            pins.wanted_by.insert(id);
        }
        let is_measured = content.is_measured();

        let is_rescaled =
            record.styled_for.replace(screen).is_none_or(|it| it.scale != screen.scale);
        record.has_viewport_units = units.has_used_viewport;
        record.output.is_follower = is_popup || style.get_position() == Position::Sticky;
        if record.output.is_follower {
            followers.insert(id);
        }
        if is_measured && is_rescaled || is_measured != tree.context(id)?.is_some() {
            // Any node with a context is asked for its baseline.
            if is_measured {
                tree.set_context(id, ())?
            } else {
                tree.take_context(id)?
            };
            tree.set_measured(id, is_measured)?;
        }
        tree.set_style(id, style)
    }
}
