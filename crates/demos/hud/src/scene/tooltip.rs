//! What the hovered item is. It is the root's last child, so it is on top and no panel clips it.

use bevy_ecs::prelude::*;
use flexarena::{Display, Edge, Justify, Position, Rect, Size, Style, px};

use super::items::Item;
use super::theme::{INK, ON_BASELINE, PANEL, framed, text};
use crate::paint::{Look, Rgba};
use crate::ui::{Face, Flex, Hovered, Screen, Ui};

const STYLE: Style =
    framed(Style::column()).position(Position::Absolute).max_width(px(250.0)).gap(px(6.0));

#[derive(Component, Default)]
pub(crate) struct Tooltip {
    about: Option<Entity>,
}

pub(super) fn tooltip() -> impl Bundle {
    (Tooltip::default(), Flex(STYLE.display(Display::None)))
}

pub(super) fn describe(
    hovered: Res<Hovered>,
    items: Query<&Item>,
    tooltip: Single<(Entity, &mut Tooltip)>,
    mut commands: Commands,
) {
    let (entity, mut tooltip) = tooltip.into_inner();
    let about = hovered.0.filter(|&entity| items.contains(entity));
    if std::mem::replace(&mut tooltip.about, about) == about {
        return;
    }
    let Some(item) = about.and_then(|entity| items.get(entity).ok()) else { return };
    let (kind, color) = item.kind;
    let title = (
        Flex(ON_BASELINE.gap(px(14.0)).justify_content(Justify::SpaceBetween)),
        children![text(item.name, Face::Title, 17.0, color), text(kind, Face::Plain, 11.0, color)],
    );
    commands.entity(entity).despawn_related::<Children>().insert((
        Look { fill: [Rgba(0x211e42ff), Rgba(0x121128ff)], border: color, ..PANEL },
        children![title, text(item.lore, Face::Italic, 12.0, INK)],
    ));
}

pub(super) fn place(ui: Res<Ui>, screen: Res<Screen>, tooltip: Single<(&Tooltip, &mut Flex)>) {
    let (tooltip, mut flex) = tooltip.into_inner();
    let slot = tooltip.about.and_then(|entity| ui.tree.paint_box(ui.node(entity)?).ok()?);
    flex.set_if_neq(Flex(match slot.and_then(|slot| slot.visible_rect()) {
        Some(slot) => beside(slot, screen.logical_size()),
        None => STYLE.display(Display::None),
    }));
}

/// Next to `slot`, towards the middle of the screen, where there is most room.
fn beside(slot: Rect, screen: Size) -> Style {
    const GAP: f32 = 8.0;
    let (to_right, to_bottom) = (screen.width - slot.right(), screen.height - slot.bottom());
    let (side, x) = if slot.x < to_right { (Edge::Left, slot.x) } else { (Edge::Right, to_right) };
    let (end, y) = if slot.y < to_bottom { (Edge::Top, slot.y) } else { (Edge::Bottom, to_bottom) };
    let is_nearer_a_side = x / screen.width < y / screen.height;
    let (x, y) =
        if is_nearer_a_side { (x + slot.width + GAP, y) } else { (x, y + slot.height + GAP) };
    STYLE.inset_at(side, px(x)).inset_at(end, px(y))
}
