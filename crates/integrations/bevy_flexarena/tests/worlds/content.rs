//! Images in each mode, text inputs, and measures of a game's own.

use bevy_asset::Assets;
use bevy_ecs::prelude::*;
use bevy_flexarena::LayoutContent;
use bevy_image::{Image, TextureAtlas, TextureAtlasLayout};
use bevy_math::{Rect, UVec2, Vec2};
use bevy_text::{EditableText, LineBreak, TextFont, TextLayout};
use bevy_ui::prelude::*;
use bevy_ui::{AvailableSpace, ContentSize, Measure, MeasureArgs, NodeMeasure};

use crate::compare::assert_both_agree;
use crate::game::{Engine, Game, picture};
use crate::log::warnings;
use crate::nodes::{each, node, rect};
use crate::screens::under;

fn shelf(world: &mut World, flex_direction: FlexDirection) -> Entity {
    world
        .spawn(
            node!(width: px(900), flex_direction: flex_direction, align_items: AlignItems::Start),
        )
        .id()
}

#[test]
fn images_in_each_mode_agree() {
    let tiled = || NodeImageMode::Tiled { tile_x: true, tile_y: true, stretch_value: 1.0 };
    assert_both_agree(1.5, 5, &["content_size"], |game, step| match step {
        0 => {
            let world = game.world();
            let (root, plain) =
                (shelf(world, FlexDirection::Row), ImageNode::new(picture(world, 60, 30)));
            let cells = TextureAtlasLayout::from_grid(UVec2::new(20, 10), 3, 3, None, None);
            let layout = world.resource_mut::<Assets<TextureAtlasLayout>>().add(cells);
            let framed = node!(padding: UiRect::all(px(4)), border: UiRect::all(px(2)));
            for image in [
                ImageNode::default(),
                plain.clone().with_rect(Rect::new(0.0, 0.0, 16.0, 24.0)),
                ImageNode {
                    texture_atlas: Some(TextureAtlas { layout, index: 4 }),
                    ..plain.clone()
                },
                ImageNode { visual_box: VisualBox::PaddingBox, ..plain.clone() },
                ImageNode { visual_box: VisualBox::BorderBox, ..plain.clone() },
                plain.clone().with_mode(NodeImageMode::Stretch),
                plain.clone().with_mode(NodeImageMode::Sliced(Default::default())),
                plain.clone().with_mode(tiled()),
            ] {
                under(world, root, (image, framed.clone()));
            }
            under(
                world,
                root,
                (
                    ImageNode { visual_box: VisualBox::BorderBox, ..plain.clone() },
                    Node { width: px(120), ..framed.clone() },
                ),
            );
            for size in [
                Node { width: px(100), ..framed.clone() },
                Node { height: px(90), ..framed.clone() },
            ] {
                under(
                    world,
                    root,
                    (ImageNode { visual_box: VisualBox::PaddingBox, ..plain.clone() }, size),
                );
            }
            let with_a_child = under(world, root, plain);
            under(world, with_a_child, node!(width: px(8), height: px(8)));
        }
        2 => each::<ImageNode>(game, |mut it| it.image_mode = tiled()),
        3 => each::<ImageNode>(game, |mut it| it.image_mode = NodeImageMode::Auto),
        _ => {}
    });
}

#[test]
fn an_image_gets_its_size_when_it_has_loaded() {
    let mut game = Game::new(Engine::Flexarena, 2.0);
    let world = game.world();
    let (root, handle) = (shelf(world, FlexDirection::Row), picture(world, 60, 30));
    let asset = world.resource_mut::<Assets<Image>>().remove(&handle).unwrap();
    let image = under(world, root, ImageNode::new(handle.clone()));
    game.app.update();
    assert_eq!(rect(game.world(), image), [0.0; 4]);
    game.world().resource_mut::<Assets<Image>>().insert(&handle, asset).unwrap();
    game.app.update();
    assert_eq!(rect(game.world(), image), [0.0, 0.0, 120.0, 60.0]);
}

#[test]
fn texts_with_each_kind_of_line_break_agree() {
    assert_both_agree(1.5, 3, &[], |game, step| match step {
        0 => {
            let root = game
                .world()
                .spawn(node!(width: px(100), flex_direction: FlexDirection::Column))
                .id();
            for kind in [
                LineBreak::WordBoundary,
                LineBreak::AnyCharacter,
                LineBreak::WordOrCharacter,
                LineBreak::NoWrap,
            ] {
                under(
                    game.world(),
                    root,
                    (Text::new("one unbreakable word"), TextLayout::linebreak(kind)),
                );
            }
        }
        1 => each::<TextFont>(game, |mut it| it.font_size = 12.0.into()),
        _ => each::<Text>(game, |mut it| it.0.clear()),
    });
}

#[test]
fn text_inputs_agree_as_their_settings_change() {
    assert_both_agree(2.0, 5, &["content_size"], |game, step| match step {
        0 => {
            for direction in [FlexDirection::Row, FlexDirection::Column] {
                let root = shelf(game.world(), direction);
                for visible_width in [None, Some(8.0)] {
                    under(
                        game.world(),
                        root,
                        (Node::DEFAULT, EditableText { visible_width, ..EditableText::new("abc") }),
                    );
                }
            }
        }
        2 => each::<TextFont>(game, |mut it| it.font_size = 30.0.into()),
        3 => each::<EditableText>(game, |mut it| it.visible_lines = Some(2.0)),
        4 => each::<Node>(game, |mut it| it.flex_direction = FlexDirection::Column),
        _ => {}
    });
}

/// Ten squares of 20 pixels, in as many rows as they need.
fn squares(width: f32) -> Vec2 {
    let in_a_row = (width / 20.0).floor().clamp(1.0, 10.0);
    Vec2::new(in_a_row, (10.0 / in_a_row).ceil()) * 20.0
}

struct Custom(fn(MeasureArgs) -> Vec2);

impl Measure for Custom {
    fn measure(&mut self, arguments: MeasureArgs) -> Vec2 {
        self.0(arguments)
    }
}

fn measured(measure: fn(MeasureArgs) -> Vec2) -> (Node, ContentSize) {
    let mut content = ContentSize::default();
    content.set(NodeMeasure::Custom(Box::new(Custom(measure))));
    (Node::DEFAULT, content)
}

#[test]
fn a_custom_measure_needs_no_change() {
    let wrapping = |it: MeasureArgs| match it.available_width {
        AvailableSpace::Definite(width) => squares(it.known_width.unwrap_or(width)),
        AvailableSpace::MinContent => squares(0.0),
        AvailableSpace::MaxContent => squares(f32::INFINITY),
    };
    let logged = warnings(|| {
        assert_both_agree(1.0, 3, &[], |game, step| match step {
            0 => {
                let root = game
                    .world()
                    .spawn(node!(width: percent(10), flex_direction: FlexDirection::Column))
                    .id();
                for index in 0..100 {
                    match index % 9 {
                        0 => under(game.world(), root, measured(wrapping)),
                        1 => under(
                            game.world(),
                            root,
                            (Node::DEFAULT, ContentSize::fixed_size(Vec2::splat(index as f32))),
                        ),
                        _ => under(game.world(), root, Node::DEFAULT),
                    };
                }
            }
            1 => game.set_screen(game.camera, [600, 400], 1.0),
            _ => each::<ContentSize>(game, |mut it| it.clear()),
        });
    });
    assert_eq!(logged, [""; 0]);
}

#[test]
fn a_measure_that_cannot_be_followed_is_named_once() {
    let mut game = Game::new(Engine::Flexarena, 1.0);
    let square = |it: MeasureArgs| Vec2::splat(it.resolve_width().effective.unwrap_or(20.0));
    let entity = game.world().spawn_empty().id();
    let logged = warnings(|| {
        for _ in 0..3 {
            game.world().entity_mut(entity).insert(measured(square));
            game.app.update();
        }
    });
    assert_eq!(logged.len(), 1, "{logged:?}");
    assert!(
        logged[0].contains(&format!("UI node {entity}:")) && logged[0].contains("LayoutContent")
    );
}

#[test]
fn layout_content_is_in_logical_pixels() {
    let mut game = Game::new(Engine::Flexarena, 2.0);
    let (world, size) = (game.world(), Vec2::new(30.0, 10.0));
    let entities = [
        (LayoutContent::fixed(size), auto()),
        (LayoutContent::image(size), px(60)),
        (LayoutContent::wrapping(squares), px(100)),
    ]
    .map(|(content, width)| world.spawn((content, node!(width: width))).id());
    let sizes = |game: &mut Game| {
        game.app.update();
        entities.map(|it| game.world().get::<ComputedNode>(it).unwrap().size.to_array())
    };
    assert_eq!(sizes(&mut game), [[60.0, 20.0], [120.0, 40.0], [200.0, 80.0]]);
    game.world().insert_resource(UiScale(0.5));
    assert_eq!(sizes(&mut game), [[30.0, 10.0], [60.0, 20.0], [100.0, 40.0]]);
    entities.into_iter().for_each(|it| _ = game.world().entity_mut(it).remove::<LayoutContent>());
    assert_eq!(sizes(&mut game), [[0.0, 0.0], [60.0, 0.0], [100.0, 0.0]]);
}
