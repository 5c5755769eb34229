//! Each node's content and style.

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_math::BVec2;
use bevy_ui::{ComputedUiRenderTargetInfo, Node};
use flexarena::{Error, NodeId};

use crate::changes::Changes;
use crate::content::{Content, ContentSources, Probes, Rulers};
use crate::mirror::{Mirror, Trouble};
use crate::style::{self, Screen, Units};

/// Bevy does not rule out that an entity is its own ancestor.
const MOST_LEVELS: usize = 1024;

#[derive(SystemParam)]
pub(crate) struct Sources<'w, 's> {
    nodes: Query<'w, 's, &'static Node>,
    screens: Query<'w, 's, &'static ComputedUiRenderTargetInfo>,
    parents: Query<'w, 's, &'static ChildOf>,
    content: ContentSources<'w, 's>,
    /// The nodes whose content takes all the room there is, and so whose style follows their parent's.
    fillers: Local<'s, Vec<Entity>>,
}

impl Sources<'_, '_> {
    /// A node that has just moved may have none of its own for a frame.
    pub(crate) fn screen(&self, entity: Entity) -> Screen {
        let lineage = std::iter::once(entity).chain(self.parents.iter_ancestors(entity));
        lineage
            .take(MOST_LEVELS)
            .find_map(|it| self.screens.get(it).ok())
            .map_or(Screen::NONE, Screen::from)
    }

    pub(crate) fn copy_content(
        &mut self,
        changes: &mut Changes,
        mirror: &mut Mirror,
        probes: &mut Probes,
        rulers: &mut Rulers,
    ) {
        changes.content.sort_unstable();
        changes.content.dedup();
        for &entity in &changes.content {
            let Some(node) = mirror.node(entity) else { continue };
            let old = &mirror.records[node].content;
            if let Some(content) = self.content.read(entity, old, rulers) {
                let is_retyped = matches!((old, &content), (Content::Text(_), Content::Text(_)));
                mirror.records[node].content = content;
                _ = mirror.tree.mark_dirty(node);
                if is_retyped {
                    mirror.touched.push(node);
                } else if mirror.records[node].styled_for.is_some() {
                    changes.style.push(entity);
                }
            }
        }
        let is_due = |&node: &NodeId| {
            matches!(mirror.records[node].content, Content::Unread) && mirror.is_leaf(node)
        };
        probes.queue(changes.style.iter().filter_map(|&it| mirror.node(it)).filter(is_due));
        probes.read_queue(&mut mirror.records, &mut self.content, rulers);
    }

    pub(crate) fn copy_styles(&mut self, changes: &Changes, mirror: &mut Mirror) {
        for &entity in &changes.style {
            self.restyle(entity, mirror);
        }
        for &entity in &changes.screen {
            let Some(node) = mirror.node(entity) else { continue };
            let (record, screen) = (&mirror.records[node], self.screen(entity));
            if record.styled_for.is_some_and(|old| old.is_like(screen, record.has_viewport_units)) {
                mirror.touched.push(node);
            } else {
                self.restyle(entity, mirror);
            }
        }
        if !changes.style.is_empty() {
            self.restyle_fillers(mirror);
        }
    }

    fn restyle_fillers(&mut self, mirror: &mut Mirror) {
        let count = self.fillers.len();
        for index in 0..count {
            self.restyle(self.fillers[index], mirror);
        }
        self.fillers.drain(..count);
        self.fillers.sort_unstable();
        self.fillers.dedup();
    }

    fn restyle(&mut self, entity: Entity, mirror: &mut Mirror) {
        let Some(node) = mirror.node(entity) else { return };
        mirror.touched.push(node);
        if let Err(error) = self.try_restyle(entity, node, mirror) {
            mirror.records[node]
                .warn_once(Trouble::Style, format_args!("its style is not applied: {error}"));
        }
    }

    fn try_restyle(
        &mut self,
        entity: Entity,
        id: NodeId,
        mirror: &mut Mirror,
    ) -> Result<(), Error> {
        let Ok(node) = self.nodes.get(entity) else { return Ok(()) };
        let (screen, is_leaf) = (self.screen(entity), mirror.is_leaf(id));
        let Mirror { tree, records, .. } = mirror;

        let mut units = Units::new(screen);
        let template = style::template(node, id, &mut units, &mut records[id], tree)?;
        let mut style = style::of_node(node, &mut units).grid_template(template);
        let content = if is_leaf { &records[id].content } else { &Content::Nothing };
        if let Some((size, visual_box)) = content.image(screen.scale) {
            style = style::as_image(style, size, visual_box);
        }
        if content.fills() != BVec2::FALSE {
            let parent = tree.parent(id)?.and_then(|it| self.nodes.get(records[it].entity).ok());
            style = style::filling(style, content.fills(), parent);
            self.fillers.push(entity);
        }
        let is_measured = content.is_measured();

        let record = &mut records[id];
        let is_rescaled =
            record.styled_for.replace(screen).is_none_or(|it| it.scale != screen.scale);
        record.has_viewport_units = units.has_used_viewport;
        if is_measured && is_rescaled || is_measured != tree.is_measured(id)? {
            tree.set_context(id, ())?;
            tree.set_measured(id, is_measured)?;
        }
        tree.set_style(id, style)
    }
}
