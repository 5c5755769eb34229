//! A panel that slides in. Its list of quests has sticky headers, and a dropdown in each row.

use bevy_ecs::prelude::*;
use bevy_ecs::spawn::SpawnIter;
use flexarena::{
    Align, Edge, FlexDirection, Justify, Length, Position, Style, Transform, Visibility, percent,
    px,
};

use super::clock::Clock;
use super::dropdown::dropdown;
use super::theme::{
    CENTERED, FAINT, GOLD, INK, PANEL, POPUP_FILL, SCROLLER, framed, heading, solid, text,
};
use crate::color::Rgba;
use crate::paint::Look;
use crate::ui::{Clicked, Face, Flex, Interactive, Transformed};

const TOP: f32 = 92.0;
const SECONDS_TO_SLIDE: f32 = 0.3;

const STYLE: Style = framed(Style::column())
    .position(Position::Absolute)
    .inset_at(Edge::Top, px(TOP))
    .inset_at(Edge::Horizontal, Length::ZERO)
    .margin_at(Edge::Horizontal, Length::AUTO)
    .size(px(340.0), px(268.0))
    .gap(px(8.0));

const QUESTS: [(&str, &[&str]); 3] = [
    (
        "Emberfall Vale",
        &["The Broken Bridge", "Forty Clovers", "A Key for the Tower", "Rope, Again"],
    ),
    ("North Ridge", &["Wolves on the Path", "Light the Beacon", "The Shepherd's Debt"]),
    ("The Far Shore", &["Nine Verses", "What the Ferry Carried", "Low Tide", "Home by Dawn"]),
];

#[derive(Component, Default)]
pub(crate) struct Journal {
    is_open: bool,
    /// When it was last opened or closed.
    since: f32,
}

#[derive(Component)]
#[require(Interactive)]
pub(crate) struct JournalButton;

pub(super) fn button() -> impl Bundle {
    let pill = CENTERED.border(1.0).padding_at(Edge::Horizontal, px(14.0));
    (
        JournalButton,
        Flex(pill),
        Look { radius: f32::INFINITY, ..PANEL },
        children![text("Journal", Face::Plain, 12.0, INK)],
    )
}

pub(super) fn panel() -> impl Bundle {
    let list = (
        Flex(SCROLLER.flex_direction(FlexDirection::Column)),
        Children::spawn(SpawnIter(QUESTS.into_iter().map(section))),
    );
    (
        Journal::default(),
        Flex(STYLE),
        Transformed(Transform::IDENTITY),
        Look { fill: POPUP_FILL, ..PANEL },
        children![heading("Journal", "11 quests"), list],
    )
}

fn section((region, quests): (&'static str, &'static [&'static str])) -> impl Bundle {
    let style = Style::row()
        .padding(px(6.0))
        .position(Position::Sticky)
        .inset_at(Edge::Top, Length::ZERO)
        .z_index(1);
    let header = (
        Flex(style),
        Look { radius: 4.0, ..solid([Rgba(0x35305eff); 2]) },
        children![text(region, Face::Bold, 11.0, GOLD)],
    );
    (
        Flex(Style::column().flex_shrink(0.0)),
        Children::spawn((Spawn(header), SpawnIter(quests.iter().map(|&it| quest(it))))),
    )
}

fn quest(name: &'static str) -> impl Bundle {
    let row = Style::row()
        .align_items(Align::Center)
        .justify_content(Justify::SpaceBetween)
        .padding(px(5.0));
    (Flex(row), children![text(name, Face::Italic, 13.0, INK), dropdown("Later", FAINT)])
}

/// Opens and closes it. Once the first frame is laid out, that costs no layout.
pub(super) fn slide(
    (clock, clicked): (Res<Clock>, Res<Clicked>),
    button: Single<Entity, With<JournalButton>>,
    journal: Single<(&mut Journal, &mut Flex, &mut Transformed)>,
) {
    let (mut journal, mut flex, mut transformed) = journal.into_inner();
    for _ in clicked.0.iter().filter(|&&target| target == *button) {
        *journal = Journal { is_open: !journal.is_open, since: clock.0 };
    }
    // A game whose clock has not started does not animate.
    let left = if journal.since > 0.0 {
        (1.0 - (clock.0 - journal.since) / SECONDS_TO_SLIDE).max(0.0).powi(2)
    } else {
        0.0
    };
    let away = if journal.is_open { left } else { 1.0 - left };
    let transform = Transform::IDENTITY
        .translate(px(0.0), percent(-100.0 * away))
        .translate(px(0.0), px(-TOP * away));
    transformed.set_if_neq(Transformed(transform));
    flex.set_if_neq(Flex(STYLE.visibility(if away < 1.0 {
        Visibility::Inherit
    } else {
        Visibility::Hidden
    })));
}
