//! The player's portrait and bars.

use bevy_ecs::prelude::*;
use flexarena::{Align, Edge, Length, Style, percent, px};

use super::clock::Clock;
use super::theme::{
    CENTERED, FAINT, GOLD, INK, ON_BASELINE, PANEL, TRACK, framed, solid, styled_text, text,
};
use crate::color::Rgba;
use crate::paint::Look;
use crate::ui::{Face, Flex, Text};

/// Something that the game uses up and gives back. On a text it shows as a number, and on any
/// other box as a width.
#[derive(Component, Clone, Copy)]
pub(super) struct Stat {
    most: f32,
    /// The share left at the start, around which it swings.
    usual: f32,
    /// Radians a second.
    pace: f32,
}

impl Stat {
    fn share(self, clock: &Clock) -> f32 {
        self.usual + 0.15 * (clock.0 * self.pace).sin()
    }
}

pub(super) fn card() -> impl Bundle {
    let portrait = (
        Flex(CENTERED.size(px(68.0), px(68.0)).flex_shrink(0.0).border(2.0)),
        Look { border: GOLD, ..solid([Rgba(0x63407aff), Rgba(0x232250ff)]) },
        children![text("♞", Face::Plain, 46.0, INK)],
    );
    let name = (
        Flex(ON_BASELINE),
        children![
            text("Isolde", Face::Title, 20.0, INK),
            text("Warden, level 27", Face::Italic, 12.0, GOLD)
        ],
    );
    let stat = |most, usual, pace| Stat { most, usual, pace };
    let bars = children![
        name,
        bar("Health", stat(920.0, 0.81, 0.5), [Rgba(0xff8a7aff), Rgba(0xd23a52ff)]),
        bar("Mana", stat(340.0, 0.46, 0.8), [Rgba(0x86d0ffff), Rgba(0x3f74e0ff)]),
        bar("Stamina", stat(150.0, 0.66, 1.3), [Rgba(0xb4ec8cff), Rgba(0x3fa864ff)]),
    ];
    (
        Flex(
            framed(Style::row())
                .flex_grow(1.0)
                .max_width(px(330.0))
                .gap(px(14.0))
                .align_items(Align::Center),
        ),
        PANEL,
        children![portrait, (Flex(Style::column().flex(1.0).gap(px(5.0))), bars)],
    )
}

fn bar(name: &str, stat: Stat, colors: [Rgba; 2]) -> impl Bundle {
    let near = Style::new().margin_at(Edge::End, Length::AUTO);
    let label = children![
        styled_text(near, name, Face::Plain, 11.0, FAINT),
        (stat, text("", Face::Bold, 14.0, INK)),
        text(&format!("of {}", stat.most), Face::Plain, 10.0, FAINT),
    ];
    let fill = (stat, Flex(Style::new()), solid(colors));
    (
        Flex(Style::column().gap(px(1.0))),
        children![
            (Flex(ON_BASELINE.gap(px(4.0))), label),
            (Flex(Style::row().height(px(8.0))), TRACK, children![fill]),
        ],
    )
}

pub(super) fn fill_bars(clock: Res<Clock>, mut bars: Query<(&Stat, &mut Flex), Without<Text>>) {
    for (stat, mut flex) in &mut bars {
        flex.0 = flex.0.width(percent(stat.share(&clock) * 100.0));
    }
}

pub(super) fn count(clock: Res<Clock>, mut numbers: Query<(&Stat, &mut Text)>) {
    for (stat, text) in &mut numbers {
        let number = format!("{:.0}", stat.share(&clock) * stat.most);
        text.map_unchanged(|text| &mut text.content).set_if_neq(number);
    }
}
