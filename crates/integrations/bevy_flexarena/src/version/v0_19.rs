//! Bevy 0.19, whose lengths do not depend on fonts.

use std::marker::PhantomData;

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_math::{Affine2, Vec2};
use bevy_text::{RemSize, TextFont};
use bevy_ui::{BorderRadius, ComputedNode, Outline, ResolvedBorderRadius, UiTransform, Val};

use crate::changes::Changes;
use crate::screen::Screen;

pub(crate) const IS_0_19: bool = true;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct FontSizes;

#[derive(SystemParam)]
pub(crate) struct Fonts<'w, 's>(PhantomData<(&'w (), &'s ())>);

impl Fonts<'_, '_> {
    pub(crate) fn sizes_of(&self, _: Entity) -> FontSizes {
        FontSizes
    }
}

impl FontSizes {
    pub(crate) fn length(self, value: Val, base: f32, screen: Screen) -> Option<f32> {
        value.resolve(screen.scale, base, screen.size).ok()
    }

    pub(crate) fn radii(
        self,
        radii: &BorderRadius,
        size: Vec2,
        screen: Screen,
    ) -> ResolvedBorderRadius {
        radii.resolve(screen.scale, size, screen.size)
    }

    pub(crate) fn matrix(self, transform: &UiTransform, size: Vec2, screen: Screen) -> Affine2 {
        transform.compute_affine(screen.scale, size, screen.size)
    }
}

pub(crate) fn font_size(font: &TextFont, screen_size: Vec2, rem: &RemSize) -> f32 {
    font.font_size.eval(screen_size, rem.0)
}

/// Only a new size or scale counts as a change, and an outline stays when its component is removed.
#[inline]
pub(crate) fn write(
    old: &mut Mut<ComputedNode>,
    mut new: ComputedNode,
    outline: Option<&Outline>,
    _: FontSizes,
) {
    if outline.is_none() {
        (new.outline_width, new.outline_offset) = (old.outline_width, old.outline_offset);
    }
    let sizes = |it: &ComputedNode| (it.size, it.unrounded_size, it.inverse_scale_factor);
    if sizes(old) != sizes(&new) {
        old.set_changed();
    }
    *old.bypass_change_detection() = new;
}

/// What only this version can change.
#[derive(SystemParam)]
pub(crate) struct MoreWatched<'w, 's>(PhantomData<(&'w (), &'s ())>);

impl MoreWatched<'_, '_> {
    pub(crate) fn find(&mut self, _: &mut Changes) {}

    pub(crate) fn fixed_nodes(&self) -> impl Iterator<Item = Entity> {
        std::iter::empty()
    }
}
