//! A game's own measure, which can only be asked by having Bevy lay out a node that has it: a probe.

use std::sync::{Arc, Mutex, PoisonError};

use bevy_ecs::prelude::*;
use bevy_math::{BVec2, UVec2, Vec2};
use bevy_ui::ui_surface::UiSurface;
use bevy_ui::{Display, LayoutContext, Node, PositionType, Val};

use super::text::TextAccess;

/// More room than any content needs.
pub(crate) const VAST: f32 = 1e6;
/// The box that the probes are laid out in. No world has this entity.
const PARENT: Entity = Entity::PLACEHOLDER;

/// A measure that a probe has taken.
pub(crate) struct CustomMeasure {
    surface: Arc<Mutex<UiSurface>>,
    probe: Entity,
    widest: Vec2,
}

/// How a measure behaves.
pub(crate) struct Shape {
    /// In unlimited room, or in none on an axis that it `fills`.
    pub(crate) size: Vec2,
    /// The axes on which it takes any room that it is offered.
    pub(crate) fills: BVec2,
    /// Whether its size depends on its width, as a text's does.
    pub(crate) wraps: bool,
    /// Whether it does something that these fields cannot describe.
    pub(crate) is_irregular: bool,
}

impl CustomMeasure {
    pub(crate) fn new(surface: Arc<Mutex<UiSurface>>, probe: Entity, widest: Vec2) -> Self {
        Self { surface, probe, widest }
    }

    pub(crate) fn size(&self, width: f32, text_access: &mut TextAccess) -> Vec2 {
        if width >= self.widest.x {
            self.widest
        } else {
            self.ask(Val::Auto, Val::Auto, width, text_access)
        }
    }

    /// Tries it in a few sizes.
    pub(crate) fn shape(&self, text_access: &mut TextAccess) -> Shape {
        let narrowest = self.size(0.0, text_access);
        let fills = self.widest.cmpgt(Vec2::splat(VAST / 2.0));
        let size = Vec2::select(fills, narrowest, self.widest);

        let wider = self.ask(Val::Px(2.0 * size.x + 1.0), Val::Auto, 0.0, text_access);
        let taller = self.ask(Val::Auto, Val::Px(2.0 * size.y + 1.0), VAST, text_access);
        let (narrows, is_filling) = (narrowest != size, fills.any());
        let has_ratio = wider.y != size.y || taller.x != self.widest.x;
        Shape {
            size,
            fills,
            wraps: narrows && !is_filling,
            is_irregular: has_ratio || (narrows && is_filling),
        }
    }

    /// The size of the probe with this `width` and `height` in its style, in a square of `room`.
    fn ask(&self, width: Val, height: Val, room: f32, text_access: &mut TextAccess) -> Vec2 {
        let mut surface = self.surface.lock().unwrap_or_else(PoisonError::into_inner);
        surface.upsert_node(&LayoutContext::DEFAULT, self.probe, &probe_node(width, height), None);
        lay_out_probes(&mut surface, &[self.probe], room, text_access);
        size_of_probe(&mut surface, self.probe)
    }
}

pub(crate) fn probe_node(width: Val, height: Val) -> Node {
    Node { position_type: PositionType::Absolute, width, height, ..Node::DEFAULT }
}

pub(crate) fn lay_out_probes(
    surface: &mut UiSurface,
    probes: &[Entity],
    room: f32,
    text_access: &mut TextAccess,
) {
    let style = Node {
        display: Display::Block,
        width: Val::Px(room),
        height: Val::Px(room),
        ..Node::DEFAULT
    };
    surface.upsert_node(&LayoutContext::DEFAULT, PARENT, &style, None);
    surface.update_children(PARENT, probes.iter().copied());
    surface.compute_layout(PARENT, UVec2::ZERO, &mut text_access.blocks, &mut text_access.fonts);
}

pub(crate) fn size_of_probe(surface: &mut UiSurface, probe: Entity) -> Vec2 {
    surface.get_layout(probe, false).map_or(Vec2::ZERO, |(_, size)| size)
}
