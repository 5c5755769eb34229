//! A button that opens a menu. That is fixed, so the list that the button scrolls in does not clip it.

use bevy_ecs::prelude::*;
use bevy_ecs::spawn::SpawnIter;
use flexarena::{Anchor, AnchorSize, Edge, Justify, NodeId, Position, PositionArea, Style, px};

use super::theme::{CENTERED, FAINT, GOLD, GREEN, PANEL, POPUP_FILL, RED, text};
use crate::color::Rgba;
use crate::paint::Look;
use crate::ui::{Anchored, Clicked, Face, Flex, Focused, Interactive, Modal, Text};

const CHOICES: [(&str, Rgba); 4] =
    [("Follow", GREEN), ("Pin", GOLD), ("Later", FAINT), ("Abandon", RED)];

#[derive(Component)]
#[require(Interactive)]
pub(crate) struct Dropdown;

/// The open one, with its button.
#[derive(Component)]
pub(crate) struct Menu(Entity);

#[derive(Component)]
#[require(Interactive)]
pub(super) struct Choice(&'static str, Rgba);

pub(super) fn dropdown(chosen: &str, color: Rgba) -> impl Bundle + use<> {
    let style = CENTERED
        .justify_content(Justify::SpaceBetween)
        .width(px(92.0))
        .border(1.0)
        .padding(px(3.0))
        .padding_at(Edge::Horizontal, px(8.0));
    (
        Dropdown,
        Flex(style),
        Look { radius: 6.0, ..PANEL },
        children![text(chosen, Face::Plain, 11.0, color), text("▾", Face::Plain, 11.0, FAINT)],
    )
}

fn below(button: NodeId) -> Anchor {
    Anchor::new(button, PositionArea::BOTTOM_SPAN_END)
        .flip()
        .min_width(AnchorSize::Width)
        .hides_when_clipped(true)
}

fn menu(button: Entity) -> impl Bundle {
    let style = Style::column()
        .position(Position::Fixed)
        .z_index(10)
        .margin_at(Edge::Vertical, px(3.0))
        .border(1.0)
        .padding(px(3.0));
    let choice = |(name, color)| {
        let look = Look { fill: [Rgba(0); 2], border: Rgba(0), radius: 4.0 };
        (
            Choice(name, color),
            Flex(Style::row().border(1.0).padding(px(4.0))),
            look,
            children![text(name, Face::Plain, 11.0, color)],
        )
    };
    let look = Look { fill: POPUP_FILL, border: GOLD, radius: 6.0 };
    (
        Menu(button),
        Modal,
        ChildOf(button),
        Anchored(button, below),
        Flex(style),
        look,
        Children::spawn(SpawnIter(CHOICES.into_iter().map(choice))),
    )
}

/// A click on a button opens its menu, and the next click closes that.
pub(super) fn open_and_choose(
    (clicked, mut focused): (Res<Clicked>, ResMut<Focused>),
    open: Option<Single<(Entity, &Menu)>>,
    (buttons, choices): (Query<&Children, With<Dropdown>>, Query<&Choice>),
    mut texts: Query<&mut Text>,
    mut commands: Commands,
) -> Result {
    let Some(&target) = clicked.0.last() else { return Ok(()) };
    let was_open = open.map(|it| (it.0, it.1.0));
    if let Some((menu, button)) = was_open {
        if let Ok(&Choice(name, color)) = choices.get(target) {
            let mut label = texts.get_mut(buttons.get(button)?[0])?;
            (label.content, label.color) = (name.into(), color);
            focused.0 = Some(button);
        }
        commands.entity(menu).despawn();
    }
    if buttons.contains(target) && was_open.is_none_or(|(_, button)| button != target) {
        commands.spawn(menu(target));
    }
    Ok(())
}
