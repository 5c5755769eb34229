//! Where a game sees a box move. Each `chromium` box is that of Chromium 156 for the same styles in CSS.

use bevy_ecs::prelude::*;
use bevy_math::Vec2;
use bevy_ui::prelude::*;

use crate::game::{Engine, Game, picture};
use crate::screens::under;

macro_rules! node {
    ($($field:ident: $value:expr),*) => { Node { $($field: $value,)* ..Node::DEFAULT } };
}
pub(crate) use node;

/// The left, top, width and height of a node on the screen.
pub(crate) fn rect(world: &World, entity: Entity) -> [f32; 4] {
    let size = world.get::<ComputedNode>(entity).unwrap().size;
    let corner = world.get::<UiGlobalTransform>(entity).unwrap().translation - size / 2.0;
    [corner.x, corner.y, size.x, size.y]
}

/// Checks the box of the node that `build` returns, which it has put under a `root`.
#[track_caller]
fn assert_moves(
    scale: f32,
    root: impl Bundle + Clone,
    build: fn(&mut World, Entity) -> Entity,
    stock: [i16; 4],
    chromium: [i16; 4],
) {
    assert_ne!(stock, chromium);
    let boxes = [Engine::Stock, Engine::Flexarena].map(|engine| {
        let mut game = Game::new(engine, scale);
        let root = game.world().spawn(root.clone()).id();
        let entity = build(game.world(), root);
        game.app.update();
        rect(game.world(), entity)
    });
    assert_eq!(boxes, [stock, chromium].map(|it| it.map(f32::from)));
}

fn image(world: &mut World, parent: Entity) -> Entity {
    let image = ImageNode::new(picture(world, 60, 30));
    under(world, parent, image)
}

fn fixed(width: i32, height: i32) -> Node {
    node!(width: px(width), height: px(height), flex_shrink: 0.0)
}

#[test]
fn a_border_has_whole_pixels() {
    let root = node!(border: UiRect::all(px(1)));
    assert_moves(
        1.5,
        root,
        |world, root| under(world, root, fixed(20, 20)),
        [2, 2, 30, 30],
        [1, 1, 30, 30],
    );
}

#[test]
fn an_image_does_not_blow_up_a_parent_that_fits_it() {
    assert_moves(1.0, node!(), image, [0, 0, 1440, 720], [0, 0, 60, 30]);
}

#[test]
fn an_image_is_not_stretched_in_a_block_or_a_grid() {
    assert_moves(
        1.0,
        node!(display: Display::Block, width: px(200)),
        image,
        [0, 0, 200, 30],
        [0, 0, 60, 30],
    );
    assert_moves(
        1.0,
        Node { display: Display::Grid, ..fixed(200, 50) },
        image,
        [0, 0, 200, 100],
        [0, 0, 60, 30],
    );
}

#[test]
fn a_wrapped_text_takes_all_the_width_that_it_may() {
    let root = node!(width: px(100), flex_direction: FlexDirection::Column, align_items: AlignItems::Center);
    assert_moves(
        1.0,
        root,
        |world, root| under(world, root, Text::new("aaaa bbbb")),
        [20, 0, 60, 48],
        [0, 0, 100, 48],
    );
}

#[test]
fn texts_align_on_their_first_lines() {
    let build = |world: &mut World, root| {
        under(world, root, Text::new("a\nb"));
        under(world, root, Text::new("c"))
    };
    assert_moves(
        1.0,
        node!(align_items: AlignItems::Baseline),
        build,
        [12, 24, 12, 24],
        [12, 0, 12, 24],
    );
}

#[test]
fn a_flex_basis_does_not_widen_a_row_that_fits_its_content() {
    let build =
        |world: &mut World, root| under(world, root, node!(flex_basis: px(40), height: px(10)));
    assert_moves(1.0, node!(), build, [0, 0, 40, 10], [0, 0, 0, 10]);
}

#[test]
fn a_percentage_counts_in_a_parent_that_fits_its_content() {
    let build = |world: &mut World, root| {
        let half = under(world, root, node!(width: percent(50)));
        under(world, half, fixed(80, 10));
        half
    };
    assert_moves(1.0, node!(), build, [0, 0, 80, 10], [0, 0, 40, 10]);
}

#[test]
fn a_percent_inset_moves_a_box_in_a_block() {
    let build =
        |world: &mut World, root| under(world, root, Node { top: percent(10), ..fixed(20, 20) });
    assert_moves(
        1.0,
        Node { display: Display::Block, ..fixed(200, 100) },
        build,
        [0, 0, 20, 20],
        [0, 10, 20, 20],
    );
}

#[test]
fn an_aspect_ratio_follows_a_stretched_side() {
    let build = |world: &mut World, root| under(world, root, node!(aspect_ratio: Some(0.5)));
    assert_moves(1.0, fixed(200, 100), build, [0, 0, 0, 100], [0, 0, 50, 100]);
}

#[test]
fn a_maximum_counts_in_the_size_of_a_root_and_of_a_track() {
    let build = |world: &mut World, root| {
        under(world, root, node!(width: px(160), max_width: px(80), height: px(10)));
        root
    };
    assert_moves(1.0, node!(), build, [0, 0, 160, 10], [0, 0, 80, 10]);
}

#[test]
fn an_empty_grid_is_as_large_as_its_tracks() {
    let root =
        node!(display: Display::Grid, grid_template_columns: GridTrack::px(40.0), height: px(10));
    assert_moves(1.0, root, |_, root| root, [0, 0, 0, 10], [0, 0, 40, 10]);
}

#[test]
fn a_block_heeds_justify_self_and_align_content() {
    let root =
        Node { display: Display::Block, align_content: AlignContent::End, ..fixed(200, 100) };
    let build = |world: &mut World, root| {
        under(world, root, Node { justify_self: JustifySelf::End, ..fixed(20, 20) })
    };
    assert_moves(1.0, root, build, [0, 0, 20, 20], [180, 80, 20, 20]);
}

#[test]
fn wrap_reverse_overflows_at_the_top() {
    let root = Node { flex_wrap: FlexWrap::WrapReverse, ..fixed(100, 20) };
    assert_moves(
        1.0,
        root,
        |world, root| under(world, root, fixed(50, 50)),
        [0, 0, 50, 50],
        [0, -30, 50, 50],
    );
}

#[test]
fn an_auto_margin_pushes_the_right_way_in_a_reversed_line() {
    let root = Node { flex_direction: FlexDirection::ColumnReverse, ..fixed(100, 100) };
    let build = |world: &mut World, root| {
        under(world, root, Node { margin: UiRect::bottom(auto()), ..fixed(20, 20) })
    };
    assert_moves(1.0, root, build, [0, 80, 20, 20], [0, 0, 20, 20]);
}

#[test]
fn a_box_that_scrolls_on_one_axis_may_shrink_on_the_other() {
    let build = |world: &mut World, root| {
        let list = under(world, root, node!(overflow: Overflow::scroll_y()));
        under(world, list, fixed(160, 10));
        list
    };
    assert_moves(1.0, node!(width: px(100)), build, [0, 0, 160, 10], [0, 0, 100, 10]);
}

fn scrolled_to_the_end(node: Node) -> impl Bundle + Clone {
    (
        Node { width: px(100), height: px(100), overflow: Overflow::scroll_y(), ..node },
        ScrollPosition(Vec2::splat(1e4)),
    )
}

#[test]
fn a_grid_scrolls_to_its_last_row() {
    let build = |world: &mut World, root| [(); 3].map(|()| under(world, root, fixed(80, 80)))[2];
    assert_moves(
        1.0,
        scrolled_to_the_end(node!(display: Display::Grid)),
        build,
        [0, 160, 80, 80],
        [0, 20, 80, 80],
    );
}

#[test]
fn a_list_scrolls_past_its_border_and_its_last_margin() {
    let root = scrolled_to_the_end(
        node!(flex_direction: FlexDirection::Column, border: UiRect::bottom(px(4))),
    );
    let build = |world: &mut World, root| {
        under(world, root, Node { margin: UiRect::bottom(px(10)), ..fixed(80, 200) })
    };
    assert_moves(1.0, root, build, [0, -100, 80, 200], [0, -114, 80, 200]);
}
