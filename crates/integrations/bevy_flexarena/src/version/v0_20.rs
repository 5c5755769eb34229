//! Bevy 0.20, which has `em`, `rem` and `FixedNode`.

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_math::{Affine2, Vec2};
use bevy_text::{EmSize, RemSize, TextFont};
use bevy_ui::{
    BorderRadius, ComputedNode, FixedNode, Node, Outline, ResolvedBorderRadius, UiTransform, Val,
};

use crate::changes::Changes;
use crate::screen::Screen;
use crate::ticks::Ticks;

pub(crate) const IS_0_19: bool = false;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct FontSizes {
    em: EmSize,
    rem: RemSize,
}

#[derive(SystemParam)]
pub(crate) struct Fonts<'w, 's> {
    ems: Query<'w, 's, &'static EmSize>,
    rem: Res<'w, RemSize>,
}

impl Fonts<'_, '_> {
    pub(crate) fn sizes_of(&self, entity: Entity) -> FontSizes {
        FontSizes { em: self.ems.get(entity).copied().unwrap_or_default(), rem: *self.rem }
    }
}

impl FontSizes {
    pub(crate) fn length(self, value: Val, base: f32, screen: Screen) -> Option<f32> {
        value.resolve(screen.scale, base, screen.size, self.em, self.rem).ok()
    }

    pub(crate) fn radii(
        self,
        radii: &BorderRadius,
        size: Vec2,
        screen: Screen,
    ) -> ResolvedBorderRadius {
        radii.resolve(screen.scale, size, screen.size, self.em, self.rem)
    }

    pub(crate) fn matrix(self, transform: &UiTransform, size: Vec2, screen: Screen) -> Affine2 {
        transform.compute_affine(screen.scale, size, screen.size, self.em, self.rem)
    }
}

pub(crate) fn font_size(font: &TextFont, screen_size: Vec2, rem: &RemSize) -> f32 {
    font.font_size.eval(screen_size, *rem)
}

/// Any new value counts as a change.
#[inline]
pub(crate) fn write(
    old: &mut Mut<ComputedNode>,
    new: ComputedNode,
    _: Option<&Outline>,
    fonts: FontSizes,
) {
    old.set_if_neq(ComputedNode { em_size: fonts.em, rem_size: fonts.rem, ..new });
}

/// What only this version can change.
#[derive(SystemParam)]
pub(crate) struct MoreWatched<'w, 's> {
    ems: Ticks<'w, 's, EmSize>,
    rem: Res<'w, RemSize>,
    nodes: Query<'w, 's, Entity, With<Node>>,
    fixed_nodes: Query<'w, 's, Entity, With<FixedNode>>,
}

impl MoreWatched<'_, '_> {
    pub(crate) fn find(&mut self, changes: &mut Changes) {
        self.ems.find(&mut changes.style);
        if self.rem.is_changed() {
            changes.style.extend(self.nodes);
        }
    }

    pub(crate) fn fixed_nodes(&self) -> impl Iterator<Item = Entity> {
        self.fixed_nodes.iter()
    }
}
