//! What Bevy 0.20 has added comes out as it does with its own layout.

use bevy_color::Color;
use bevy_ecs::prelude::*;
use bevy_math::Vec2;
use bevy_text::{EmSize, LineBreak, RemSize, TextLayout, TextSpan};
use bevy_ui::FixedNode;
use bevy_ui::prelude::*;
use bevy_ui::widget::InlineImage;

use crate::compare::assert_both_agree;
use crate::game::{Engine, Game, picture};
use crate::nodes::{each, fixed, node};
use crate::screens::{Lively, under};

#[test]
fn lengths_follow_font_sizes() {
    assert_both_agree(1.5, 3, &[], |game, step| match step {
        0 => {
            let grid = Node {
                display: Display::Grid,
                grid_template_columns: vec![GridTrack::em(3.0), GridTrack::rem(4.0)],
                border_radius: BorderRadius::all(Val::Em(0.5)),
                ..fixed(600, 300)
            };
            let root = game.world().spawn((grid, EmSize(30.0))).id();
            for unit in [Val::Em, Val::Rem] {
                let shift = UiTransform::from_translation(Val2::new(unit(1.0), unit(2.0)));
                let outline = Outline::new(unit(0.25), unit(0.5), Color::WHITE);
                under(
                    game.world(),
                    root,
                    (node!(height: unit(3.0), margin: UiRect::top(unit(1.0))), shift, outline),
                );
            }
        }
        1 => each::<EmSize>(game, |mut it| it.0 *= 0.5),
        _ => game.world().insert_resource(RemSize(32.0)),
    });
}

#[test]
fn a_fixed_node_leaves_its_parent_and_comes_back() {
    assert_both_agree(1.0, 4, &[], |game, step| {
        let world = game.world();
        if step == 0 {
            let scroller = Node { left: px(50), overflow: Overflow::scroll(), ..fixed(100, 100) };
            let root = world.spawn((scroller, ScrollPosition(Vec2::splat(20.0)))).id();
            let badge =
                under(world, root, (FixedNode, Lively, node!(width: percent(50), height: px(20))));
            under(world, badge, fixed(10, 10));
            under(world, root, fixed(300, 300));
            return;
        }
        let badge = world.query_filtered::<Entity, With<Lively>>().single(world).unwrap();
        match step {
            1 => _ = world.entity_mut(badge).remove::<FixedNode>(),
            2 => _ = world.entity_mut(badge).insert(FixedNode),
            _ => _ = world.despawn(badge),
        }
    });
}

#[test]
fn safe_alignments_overflow_at_the_end() {
    assert_both_agree(1.0, 1, &["content_size"], |game, _| {
        let plain = || Node { margin: UiRect::all(px(200)), ..fixed(50, 50) };
        let grid = || Node {
            display: Display::Grid,
            grid_template_columns: GridTrack::px(50.0),
            ..plain()
        };
        for (parent, child) in [
            (
                Node {
                    justify_content: JustifyContent::CenterSafe,
                    align_items: AlignItems::EndSafe,
                    ..plain()
                },
                fixed(90, 90),
            ),
            (
                Node {
                    flex_wrap: FlexWrap::Wrap,
                    align_content: AlignContent::FlexEndSafe,
                    ..plain()
                },
                fixed(90, 90),
            ),
            (plain(), Node { align_self: AlignSelf::CenterSafe, ..fixed(90, 90) }),
            (Node { justify_items: JustifyItems::EndSafe, ..grid() }, fixed(90, 90)),
            (grid(), Node { justify_self: JustifySelf::CenterSafe, ..fixed(90, 90) }),
        ] {
            let root = game.world().spawn(parent).id();
            under(game.world(), root, child);
        }
    });
}

#[test]
fn an_inline_image_takes_room_in_its_text() {
    assert_both_agree(1.5, 3, &[], |game, step| match step {
        0 => {
            let world = game.world();
            let root =
                world.spawn(node!(width: px(130), flex_direction: FlexDirection::Column)).id();
            for linebreak in [LineBreak::WordBoundary, LineBreak::NoWrap] {
                let (text, image) = (
                    under(world, root, (Text::new("one "), TextLayout::linebreak(linebreak))),
                    picture(world, 60, 40),
                );
                under(world, text, InlineImage { image, ..Default::default() });
                under(world, text, TextSpan::new(" two"));
            }
        }
        1 => each::<InlineImage>(game, |mut it| it.height = Some(80.0)),
        _ => {}
    });
}

#[test]
fn any_new_value_counts_as_a_change() {
    let counts = [Engine::Stock, Engine::Flexarena].map(|engine| {
        let mut game = Game::new(engine, 1.0);
        let entity =
            game.world().spawn((fixed(50, 50), Outline::new(px(2), px(1), Color::WHITE))).id();
        let edits: [fn(&mut EntityWorldMut); 4] = [
            |_| {},
            |it| it.get_mut::<Node>().unwrap().padding.left = px(4),
            |it| it.get_mut::<Node>().unwrap().left = px(4),
            |it| _ = it.remove::<Outline>(),
        ];
        edits.map(|edit| {
            edit(&mut game.world().entity_mut(entity));
            game.app.update();
            let changed =
                game.world().run_system_cached(|it: Query<(), Changed<ComputedNode>>| it.count());
            (changed.unwrap(), game.world().get::<ComputedNode>(entity).unwrap().outline_width)
        })
    });
    assert_eq!(counts, [[(1, 2.0), (1, 2.0), (0, 2.0), (1, 0.0)]; 2]);
}
