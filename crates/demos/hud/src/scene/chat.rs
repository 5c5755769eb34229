//! A log that stays at its newest message until the player scrolls back.

use bevy_ecs::prelude::*;
use flexarena::{FlexDirection, Length, Style, percent, px};

use super::clock::Clock;
use super::theme::{
    BLUE, FAINT, GOLD, GREEN, INK, ON_BASELINE, PANEL, RED, SCROLLER, VIOLET, framed, heading,
    styled_text, text,
};
use crate::color::Rgba;
use crate::ui::{Face, Flex};

const SECONDS_APART: f32 = 3.0;
const MOST_KEPT: usize = 40;

const MESSAGES: [(&str, Rgba, &str); 12] = [
    ("Bram", BLUE, "The bridge is out. We go around by the mill."),
    ("Wren", GREEN, "Again?"),
    ("Oskar", RED, "I have rope, if anyone has a plan to go with it."),
    ("Bram", BLUE, "No rope. Not after last time."),
    ("Wren", GREEN, "Selling forty clovers, three leaves each."),
    ("Oskar", RED, "Who has the key to the tower?"),
    ("Wren", GREEN, "Isolde's seal opens everything."),
    ("Bram", BLUE, "Wolves on the north ridge. Stay on the path until the beacon is lit."),
    ("Noa", VIOLET, "אני בדרך, חכו לי ליד הגשר"),
    ("Samir", GOLD, "نلتقي عند البرج بعد الغروب"),
    ("Oskar", RED, "Three minutes. I stopped to look at the sunset, and regret nothing."),
    ("Wren", GREEN, "Ready when you are."),
];

/// The parent of the messages.
#[derive(Component, Default)]
pub(crate) struct Log {
    received: usize,
}

pub(super) fn panel() -> impl Bundle {
    let log = (Log::default(), Flex(Style::column().flex_shrink(0.0).gap(px(5.0))));
    // In a reversed column an offset of zero is the bottom, however much is added there.
    let scroller = SCROLLER.flex_direction(FlexDirection::ColumnReverse).flex(1.0);
    let panel = framed(Style::column()).size(percent(34.0), px(232.0)).min_width(px(200.0));
    (
        // Text gives way more gracefully than slots do.
        Flex(panel.flex_shrink(1e6).max_height(percent(100.0)).gap(px(8.0))),
        PANEL,
        children![heading("Party", "6 online"), (Flex(scroller), children![log])],
    )
}

fn message(index: usize) -> impl Bundle {
    let (name, color, words) = MESSAGES[index % MESSAGES.len()];
    let time = format!("{:02}:{:02}", (19 + index / 60) % 24, index % 60);
    (
        Flex(ON_BASELINE),
        children![
            text(&time, Face::Plain, 9.0, FAINT),
            text(name, Face::Bold, 12.0, color),
            styled_text(Style::new().min_width(Length::ZERO), words, Face::Plain, 12.0, INK),
        ],
    )
}

pub(super) fn receive(
    clock: Res<Clock>,
    log: Single<(Entity, &mut Log, Option<&Children>)>,
    mut commands: Commands,
) {
    let (entity, mut log, shown) = log.into_inner();
    let due = MESSAGES.len() + (clock.0 / SECONDS_APART) as usize;
    let new = log.received.max(due.saturating_sub(MOST_KEPT))..due;
    let shown = shown.map_or(&[][..], |children| children);
    for &old in shown.iter().rev().skip(MOST_KEPT - new.len()) {
        commands.entity(old).despawn();
    }
    for index in new {
        commands.spawn((message(index), ChildOf(entity)));
        log.received = index + 1;
    }
}
