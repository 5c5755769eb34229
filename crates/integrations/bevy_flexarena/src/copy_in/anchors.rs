//! Telling each popup where its anchor is shown.
//!
//! The engine knows neither Bevy's transforms nor its cameras. So a popup has a viewport of its own, with
//! a stand-in for its anchor.

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_math::{BVec2, Rect, Vec2};
use bevy_ui::{Node, OverflowAxis, OverrideClip};
use flexarena::{Display, Edge, Error, NodeId, Position, Style, px};

use super::entity_lineage;
use crate::mirror::{Mirror, lineage};
use crate::popup::Popup;

/// The most popups that may each be anchored in the one before.
pub(crate) const LONGEST_CHAIN: usize = 8;

#[derive(SystemParam)]
pub(crate) struct Anchors<'w, 's> {
    popups: Query<'w, 's, &'static Popup>,
    nodes: Query<'w, 's, (&'static Node, Has<OverrideClip>)>,
    parents: Query<'w, 's, &'static ChildOf>,
}

impl Anchors<'_, '_> {
    /// Returns whether any popup must be placed again.
    pub(crate) fn copy(&self, mirror: &mut Mirror) -> bool {
        (0..mirror.viewports.len())
            .fold(false, |any, index| any | (self.copy_one(index, mirror) == Ok(true)))
    }

    fn copy_one(&self, index: usize, mirror: &mut Mirror) -> Result<bool, Error> {
        let viewport = mirror.viewports[index];
        let popup = self.popups.get(viewport.root).ok();
        if popup.is_none() && viewport.anchor.is_none() {
            return Ok(false);
        }
        let root = mirror.tree.child_at(viewport.node, 0)?;
        let stand_in = match viewport.anchor {
            Some(node) => node,
            None => {
                let node = mirror.insert_node(Entity::PLACEHOLDER)?;
                mirror.tree.append(viewport.node, node)?;
                *mirror.viewports[index].anchor.insert(node)
            }
        };
        let place = popup.and_then(|popup| self.place_of_anchor(viewport.root, popup, mirror));
        let display =
            if popup.is_some() && place.is_none() { Display::None } else { Display::Grid };
        let (tree, anchor) = (&mut mirror.tree, popup.map(|it| it.anchored_to(stand_in)));
        let has_moved = tree.anchor(root)? != anchor;
        tree.set_anchor(root, anchor)?;
        tree.set_style(stand_in, covering(place.unwrap_or_default()))?;
        tree.update_style(viewport.node, |it| it.display(display))?;
        Ok(has_moved || tree.is_dirty(viewport.node)?)
    }

    /// Where a popup's anchor is on the screen, or `None` if the popup is to be hidden.
    fn place_of_anchor(&self, entity: Entity, popup: &Popup, mirror: &Mirror) -> Option<Rect> {
        let anchor = mirror.node(popup.anchor)?;
        let place = mirror.records[anchor].output.placement.bounds();
        let is_clipped = popup.hides_when_clipped && self.is_clipped_away(anchor, place, mirror);
        (!is_clipped && !self.is_hidden(entity) && self.is_placed(popup.anchor, mirror))
            .then_some(place)
    }

    /// Whether a node or an ancestor has `Display::None`.
    fn is_hidden(&self, entity: Entity) -> bool {
        let mut nodes =
            entity_lineage(&self.parents, entity).filter_map(|it| self.nodes.get(it).ok());
        nodes.any(|(node, _)| node.display == bevy_ui::Display::None)
    }

    /// Whether a node has a box. If it is inside a popup, that one's anchor needs one too, and so on for at most
    /// [`LONGEST_CHAIN`] popups, which also ends a cycle.
    fn is_placed(&self, mut entity: Entity, mirror: &Mirror) -> bool {
        let mut chain = 0..LONGEST_CHAIN;
        loop {
            let (Some(node), Some(_)) = (mirror.node(entity), chain.next()) else { return false };
            if lineage(&mirror.tree, node)
                .any(|it| mirror.tree.style(it).is_ok_and(|it| it.get_display() == Display::None))
            {
                return false;
            }
            let top = lineage(&mirror.tree, node).last();
            let Some(viewport) = mirror.viewports.iter().find(|it| Some(it.node) == top) else {
                return false;
            };
            let Ok(popup) = self.popups.get(viewport.root) else { return true };
            entity = popup.anchor;
        }
    }

    fn is_clipped_away(&self, anchor: NodeId, place: Rect, mirror: &Mirror) -> bool {
        let mut shown = place;
        for (index, id) in lineage(&mirror.tree, anchor).enumerate() {
            let record = &mirror.records[id];
            let Ok((node, overrides_clip)) = self.nodes.get(record.entity) else { break };
            let clips = [node.overflow.x, node.overflow.y]
                .map(|it| index > 0 && it != OverflowAxis::Visible);
            let (clips, clip) = (BVec2::from(clips), record.output.placement.bounds());
            shown.min = Vec2::select(clips, shown.min.max(clip.min), shown.min);
            shown.max = Vec2::select(clips, shown.max.min(clip.max), shown.max);
            if overrides_clip {
                break;
            }
        }
        shown != place && shown.min.cmpge(shown.max).any()
    }
}

fn covering(place: Rect) -> Style {
    Style::new()
        .position(Position::Absolute)
        .inset_at(Edge::Left, px(place.min.x))
        .inset_at(Edge::Top, px(place.min.y))
        .size(px(place.width()), px(place.height()))
}
