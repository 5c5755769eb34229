//! A grid with as many columns as fit the panel, which scrolls when it outgrows that.

use bevy_ecs::prelude::*;
use bevy_ecs::spawn::SpawnIter;
use flexarena::{
    Display, Edge, GridTemplate, Justify, Length, Position, Repeat, Style, Tracks, percent, px,
};

use super::items::{Item, PACK};
use super::theme::{CENTERED, INK, PANEL, SCROLLER, framed, heading, styled_text, text};
use crate::paint::Look;
use crate::ui::{Face, Flex, Template};

const SLOT_SIZE: Length = px(48.0);

pub(super) fn panel() -> impl Bundle {
    let slots = SCROLLER.display(Display::Grid).gap(px(6.0)).justify_content(Justify::Center);
    let columns = Tracks::new().repeat(Repeat::AutoFill, [SLOT_SIZE]);
    let panel = framed(Style::column()).width(percent(28.2)).min_width(px(150.0));
    (
        Flex(panel.max_height(percent(72.0)).gap(px(10.0))),
        PANEL,
        children![
            heading("Pack", &format!("{} of 40", PACK.len())),
            (
                Flex(slots),
                Template(GridTemplate::new().columns(columns)),
                Children::spawn(SpawnIter(PACK.iter().map(slot)))
            ),
        ],
    )
}

pub(super) fn slot(item: &Item) -> impl Bundle {
    let (_, color) = item.kind;
    let corner = Style::new().position(Position::Absolute);
    let corner = corner.inset_at(Edge::End, px(4.0)).inset_at(Edge::Bottom, px(1.0));
    (
        *item,
        Flex(CENTERED.size(SLOT_SIZE, SLOT_SIZE).flex_shrink(0.0).border(1.0)),
        Look {
            fill: [color.alpha(0x0c), color.alpha(0x40)],
            border: color.alpha(0x80),
            radius: 8.0,
        },
        children![
            text(item.icon, Face::Plain, 28.0, color),
            styled_text(corner, item.badge, Face::Bold, 10.0, INK),
        ],
    )
}
