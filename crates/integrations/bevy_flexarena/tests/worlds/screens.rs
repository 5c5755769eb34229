//! Screens as games have them.

use bevy_color::Color;
use bevy_ecs::prelude::*;
use bevy_math::{Rot2, Vec2};
use bevy_text::{EditableText, FontSize, TextFont, TextSpan};
use bevy_ui::prelude::*;

use crate::game::picture;

/// The node that a screen's edits go to.
#[derive(Component)]
pub(crate) struct Lively;

pub(crate) fn under(world: &mut World, parent: Entity, bundle: impl Bundle) -> Entity {
    world.spawn((bundle, ChildOf(parent))).id()
}

fn label(text: impl Into<String>, size: f32) -> impl Bundle {
    (Text::new(text), TextFont { font_size: FontSize::Px(size), ..TextFont::default() })
}

fn boxed(width: Val, height: Val) -> Node {
    Node { width, height, ..Node::DEFAULT }
}

fn row(gap: i32) -> Node {
    Node { column_gap: px(gap), align_items: AlignItems::Center, ..Node::DEFAULT }
}

fn column(gap: i32) -> Node {
    Node { flex_direction: FlexDirection::Column, row_gap: px(gap), ..Node::DEFAULT }
}

fn framed(node: Node) -> Node {
    Node {
        padding: UiRect::axes(px(12), px(6)),
        border: UiRect::all(px(2)),
        border_radius: BorderRadius::all(px(6)),
        ..node
    }
}

fn centred(node: Node) -> Node {
    Node { justify_content: JustifyContent::Center, align_items: AlignItems::Center, ..node }
}

fn whole(node: Node) -> Node {
    Node { width: percent(100), height: percent(100), ..node }
}

fn pinned(UiRect { left, right, top, bottom }: UiRect, node: Node) -> Node {
    Node { position_type: PositionType::Absolute, left, right, top, bottom, ..node }
}

pub(crate) fn menu(world: &mut World) {
    let root = world.spawn(whole(centred(column(14)))).id();
    let logo = ImageNode::new(picture(world, 480, 120));
    under(world, root, (logo, boxed(vw(30), auto())));
    let title = under(world, root, (label("Ember", 48.0), Lively));
    under(world, title, TextSpan::new(" and ash"));
    for name in ["Continue", "New game", "Settings", "Quit"] {
        let outline = Outline::new(px(2), percent(1), Color::WHITE);
        let button = under(world, root, (framed(centred(boxed(px(260), px(56)))), outline));
        under(world, button, label(name, 24.0));
    }
    let corner = UiRect { right: vmin(2), bottom: vmin(2), ..UiRect::AUTO };
    let tilt = UiTransform {
        rotation: Rot2::degrees(-8.0),
        ..UiTransform::from_translation(Val2::percent(-10, 0))
    };
    under(world, root, (label("version 1.4", 14.0), pinned(corner, Node::DEFAULT), tilt));
}

pub(crate) fn settings(world: &mut World) {
    let root = world.spawn(whole(centred(Node::DEFAULT))).id();
    let panel = Node { width: percent(60), max_width: px(640), ..framed(column(10)) };
    let panel = under(world, root, panel);
    under(world, panel, label("Settings", 30.0));
    let advice =
        "Changes to the picture take effect at once. Those to the sound wait for the next scene.";
    under(world, panel, (label(advice, 16.0), Lively));
    for (name, share) in [("Music", 70), ("Effects", 35), ("Brightness", 50)] {
        let line = under(world, panel, row(12));
        under(world, line, (label(name, 18.0), boxed(px(140), auto())));
        let track = under(world, line, Node { flex_grow: 1.0, ..boxed(auto(), px(8)) });
        let knob = UiRect { left: percent(share), top: px(-4), ..UiRect::AUTO };
        under(world, track, pinned(knob, boxed(px(16), px(16))));
    }
    let line = under(world, panel, row(12));
    under(world, line, label("Name", 18.0));
    under(
        world,
        line,
        (
            EditableText { visible_width: Some(12.0), ..EditableText::new("Wren") },
            framed(Node::DEFAULT),
        ),
    );
    under(
        world,
        panel,
        (
            EditableText { visible_lines: Some(3.0), ..EditableText::default() },
            framed(Node::DEFAULT),
        ),
    );
    let buttons = under(world, panel, Node { justify_content: JustifyContent::End, ..row(8) });
    for name in ["Cancel", "Apply"] {
        let button = under(world, buttons, framed(Node::DEFAULT));
        under(world, button, label(name, 18.0));
    }
}

pub(crate) fn inventory(world: &mut World) {
    let page = Node {
        display: Display::Grid,
        grid_template_columns: vec![GridTrack::flex(1.0), GridTrack::px(280.0)],
        grid_template_rows: vec![GridTrack::auto(), GridTrack::flex(1.0)],
        column_gap: px(16),
        ..whole(Node::DEFAULT)
    };
    let root = world.spawn(page).id();
    under(
        world,
        root,
        (label("Inventory", 30.0), Node { grid_column: GridPlacement::span(2), ..Node::DEFAULT }),
    );
    let bag = Node {
        display: Display::Grid,
        grid_template_columns: RepeatedGridTrack::px(GridTrackRepetition::AutoFill, 64.0),
        grid_auto_rows: GridTrack::px(64.0),
        grid_auto_flow: GridAutoFlow::RowDense,
        column_gap: px(6),
        row_gap: px(6),
        ..Node::DEFAULT
    };
    let bag = under(world, root, bag);
    for index in 0..40 {
        let [columns, rows] =
            [index % 7 == 0, index % 5 == 0].map(|it| GridPlacement::span(1 + u16::from(it)));
        item(world, bag, Node { grid_column: columns, grid_row: rows, ..Node::DEFAULT }, index);
    }
    let details = under(world, root, Node { display: Display::Block, ..Node::DEFAULT });
    let portrait = ImageNode::new(picture(world, 256, 128));
    under(world, details, (portrait, boxed(percent(100), auto())));
    let lore =
        label("A blade that remembers every hand that held it, and forgives none of them.", 16.0);
    under(
        world,
        details,
        (lore, Node { margin: UiRect::vertical(px(8)), ..Node::DEFAULT }, Lively),
    );
}

fn item(world: &mut World, parent: Entity, slot: Node, count: usize) {
    let slot = under(world, parent, centred(Node { border: UiRect::all(px(2)), ..slot }));
    let icon = ImageNode::new(picture(world, 32, 32));
    under(world, slot, icon);
    let corner = UiRect { right: px(2), bottom: px(2), ..UiRect::AUTO };
    under(world, slot, (label(count.to_string(), 12.0), pinned(corner, Node::DEFAULT)));
}

pub(crate) fn list(world: &mut World) {
    let root = world.spawn(whole(centred(column(8)))).id();
    under(world, root, (label("Saved games", 30.0), Lively));
    let list = Node {
        width: px(420),
        height: percent(60),
        overflow: Overflow::scroll_y(),
        scrollbar_width: 12.0,
        padding: UiRect::all(px(8)),
        ..column(4)
    };
    let list = under(world, root, (list, ScrollPosition(Vec2::new(0.0, 300.0))));
    under(world, list, (label("Newest first", 14.0), IgnoreScroll([false, true].into())));
    for index in 0..60 {
        let line = under(
            world,
            list,
            framed(Node { justify_content: JustifyContent::SpaceBetween, ..row(8) }),
        );
        under(world, line, label(format!("Chapter {index}"), 18.0));
        under(world, line, label("2 h 14 min", 14.0));
    }
}

/// It has 300 nodes.
pub(crate) fn hud(world: &mut World) {
    let root = world.spawn(whole(Node::DEFAULT)).id();
    let auto = UiRect::AUTO;
    let party = under(world, root, pinned(UiRect { left: px(16), top: px(16), ..auto }, column(8)));
    for name in ["Wren", "Osric", "Maud", "Tam", "Isolde"] {
        let member = under(world, party, framed(row(8)));
        let face = ImageNode::new(picture(world, 96, 96));
        under(world, member, (face, boxed(px(48), px(48))));
        let state = under(world, member, column(2));
        under(world, state, label(name, 14.0));
        for share in [80, 45] {
            let bar = under(world, state, boxed(px(160), px(8)));
            under(world, bar, boxed(percent(share), percent(100)));
        }
        let charms = under(world, state, row(2));
        (0..6).for_each(|_| _ = under(world, charms, boxed(px(12), px(12))));
    }

    let quests = Node { width: vw(22), ..framed(column(4)) };
    let quests = under(world, root, pinned(UiRect { right: px(16), top: px(16), ..auto }, quests));
    for index in 0..12 {
        let quest =
            under(world, quests, Node { justify_content: JustifyContent::SpaceBetween, ..row(6) });
        under(world, quest, label(format!("Errand {index}"), 14.0));
        under(world, quest, label("3/8", 14.0));
    }

    let chat =
        Node { width: percent(30), height: px(160), overflow: Overflow::scroll_y(), ..column(2) };
    let chat = under(world, root, pinned(UiRect { left: px(16), bottom: px(16), ..auto }, chat));
    for index in 0..42 {
        under(
            world,
            chat,
            label("The bridge is out, so we go by the mill. ".repeat(1 + index % 2).trim(), 14.0),
        );
    }

    let bar = Node {
        display: Display::Grid,
        grid_template_columns: RepeatedGridTrack::px(12, 44.0),
        grid_auto_rows: GridTrack::px(44.0),
        ..Node::DEFAULT
    };
    let bar = under(world, root, pinned(UiRect { right: px(16), bottom: px(16), ..auto }, bar));
    (0..47).for_each(|index| item(world, bar, Node::DEFAULT, index));
    let score = pinned(UiRect { left: percent(48), top: px(16), ..auto }, Node::DEFAULT);
    under(world, root, (label("1250", 30.0), score, Lively));
}

/// Gives the lively node the text of a `frame`. Each is of another length than the one before.
pub(crate) fn edit(world: &mut World, frame: usize) {
    let mut texts = world.query_filtered::<&mut Text, With<Lively>>();
    let text = &mut texts.single_mut(world).unwrap().0;
    if frame.is_multiple_of(2) { text.push('0') } else { _ = text.pop() }
}
