//! This game's HUD. Each part spawns its boxes, and changes only components from then on.

mod chat;
mod clock;
mod dropdown;
mod inventory;
mod items;
mod journal;
mod player;
mod switch;
mod theme;
mod tooltip;

use bevy_ecs::prelude::*;
use flexarena::{Align, FlexWrap, Justify, Length, Style, px};

pub(crate) use self::clock::Clock;
use self::theme::{GOLD, INK, PANEL, text};
#[cfg(test)]
pub(crate) use self::{
    chat::Log,
    dropdown::Menu,
    items::Item,
    journal::{Journal, JournalButton},
    switch::Switch,
    tooltip::Tooltip,
};
use crate::ui::{Face, Flex, Root, Systems};

pub(crate) fn spawn(world: &mut World, is_rtl: bool) {
    let top = (
        Flex(Style::row().gap(px(16.0)).align_items(Align::Start).flex_shrink(0.0)),
        children![
            (Flex(Style::row().flex(1.0)), children![player::card()]),
            zone(),
            (
                Flex(Style::row().flex(1.0).justify_content(Justify::End).gap(px(8.0))),
                children![journal::button(), switch::switch()]
            ),
        ],
    );
    let bottom = Style::row().flex(1.0).min_height(Length::ZERO).gap(px(16.0));
    let bottom = (
        Flex(bottom.align_items(Align::End).justify_content(Justify::SpaceBetween)),
        children![chat::panel(), spells(), inventory::panel()],
    );
    let panels = Style::column().flex(1.0).min_width(Length::ZERO).padding(px(20.0)).gap(px(16.0));
    world.spawn((
        Root,
        Flex(Style::row().direction(switch::direction(is_rtl))),
        children![(Flex(panels), children![top, bottom]), journal::panel(), tooltip::tooltip()],
    ));
}

fn zone() -> impl Bundle {
    (
        Flex(Style::column().align_items(Align::Center).gap(px(2.0))),
        children![
            text("Emberfall Vale", Face::Title, 24.0, INK),
            text("Dusk, the ninth day", Face::Italic, 13.0, GOLD),
        ],
    )
}

fn spells() -> impl Bundle {
    let style = Style::row().flex_wrap(FlexWrap::WrapReverse).justify_content(Justify::Center);
    let slots = items::SPELLS.iter().map(inventory::slot);
    let style = style.gap(px(6.0)).padding(px(8.0)).border(1.0);
    (Flex(style), PANEL, Children::spawn(bevy_ecs::spawn::SpawnIter(slots)))
}

pub(crate) fn play_systems() -> Systems {
    (
        player::fill_bars,
        player::count,
        chat::receive,
        switch::toggle,
        switch::show,
        journal::slide,
        dropdown::open_and_choose,
    )
        .chain()
}

pub(crate) fn hover_systems() -> Systems {
    tooltip::describe.into_configs()
}
