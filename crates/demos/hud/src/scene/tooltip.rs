//! What the hovered item is, on whichever side of it there is room.

use bevy_ecs::prelude::*;
use flexarena::{
    Anchor, Display, Edge, Justify, NodeId, PointerEvents, Position, PositionArea, Style, px,
};

use super::items::Item;
use super::theme::{INK, ON_BASELINE, PANEL, POPUP_FILL, framed, text};
use crate::paint::Look;
use crate::ui::{Anchored, Face, Flex, Hovered};

const STYLE: Style = framed(Style::column())
    .position(Position::Fixed)
    .z_index(20)
    .pointer_events(PointerEvents::None)
    .margin_at(Edge::Horizontal, px(8.0))
    .max_width(px(250.0))
    .gap(px(6.0));

fn beside(slot: NodeId) -> Anchor {
    Anchor::new(slot, PositionArea::END_SPAN_BOTTOM).flip().hides_when_clipped(true)
}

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
    let Some((slot, item)) = about.and_then(|slot| Some((slot, items.get(slot).ok()?))) else {
        commands.entity(entity).insert(Flex(STYLE.display(Display::None)));
        return;
    };
    let (kind, color) = item.kind;
    let title = (
        Flex(ON_BASELINE.gap(px(14.0)).justify_content(Justify::SpaceBetween)),
        children![text(item.name, Face::Title, 17.0, color), text(kind, Face::Plain, 11.0, color)],
    );
    commands.entity(entity).despawn_related::<Children>().insert((
        Flex(STYLE),
        Anchored(slot, beside),
        Look { fill: POPUP_FILL, border: color, ..PANEL },
        children![title, text(item.lore, Face::Italic, 12.0, INK)],
    ));
}
