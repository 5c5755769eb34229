//! The switch that mirrors the HUD, by changing one property of the root.

use bevy_ecs::prelude::*;
use flexarena::{Direction, Edge, Style, px};

use super::theme::{CENTERED, FAINT, GOLD, INK, PANEL, TRACK, solid, text};
use crate::paint::Look;
use crate::ui::{Clicked, Face, Flex, Interactive, Root};

#[derive(Component)]
#[require(Interactive)]
pub(crate) struct Switch;

#[derive(Component)]
pub(super) struct Knob;

pub(super) fn direction(is_rtl: bool) -> Direction {
    if is_rtl { Direction::Rtl } else { Direction::Ltr }
}

pub(super) fn switch() -> impl Bundle {
    // The knob sits at the start, so it changes sides with everything else.
    let knob = (Knob, Flex(Style::new().size(px(14.0), px(14.0))), TRACK);
    let track = Style::row().width(px(36.0)).padding(px(3.0)).flex_shrink(0.0);
    let pill = CENTERED.gap(px(8.0)).border(1.0).padding(px(7.0)).padding_at(Edge::Start, px(14.0));
    (
        Switch,
        Flex(pill),
        Look { radius: f32::INFINITY, ..PANEL },
        children![
            text("Right to left", Face::Plain, 12.0, INK),
            (Flex(track), TRACK, children![knob])
        ],
    )
}

pub(super) fn toggle(
    clicked: Res<Clicked>,
    switch: Single<Entity, With<Switch>>,
    mut root: Single<&mut Flex, With<Root>>,
) {
    for _ in clicked.0.iter().filter(|&&target| target == *switch) {
        root.0 = root.0.direction(direction(root.0.get_direction() != Direction::Rtl));
    }
}

pub(super) fn show(root: Single<&Flex, With<Root>>, mut knob: Single<&mut Look, With<Knob>>) {
    let color = if root.0.get_direction() == Direction::Rtl { GOLD } else { FAINT };
    knob.set_if_neq(solid([color; 2]));
}
