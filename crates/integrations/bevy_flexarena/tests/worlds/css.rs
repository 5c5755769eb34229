//! What a `CssStyle` adds to a node.

use bevy_ecs::prelude::*;
use bevy_flexarena::{CssLength, CssStyle, calc};
use bevy_math::Vec2;
use bevy_ui::prelude::*;

use crate::game::{Engine, Game};
use crate::log::warnings;
use crate::nodes::{fixed, node, rect};
use crate::screens::under;

/// Runs a `test` at scale 2 under each of the rules, with a root that has this `node`.
fn with_root(node: Node, test: impl Fn(&mut Game, Entity)) {
    for engine in [Engine::Flexarena, Engine::Browser] {
        let mut game = Game::new(engine, 2.0);
        let root = game.world().spawn(node.clone()).id();
        test(&mut game, root);
    }
}

/// In logical pixels, after a frame.
fn rects<const N: usize>(game: &mut Game, entities: [Entity; N]) -> [[i32; 4]; N] {
    game.app.update();
    entities.map(|it| rect(game.world(), it).map(|it| (it / 2.0) as i32))
}

#[test]
fn a_calculation_takes_any_unit_and_follows_the_window() {
    with_root(fixed(400, 10), |game, root| {
        let style = CssStyle::new()
            .width((calc(percent(50)) - vw(10)).clamp(px(20), px(150)))
            .margin_left(calc(percent(10)) + px(2));
        let child = under(game.world(), root, (node!(width: px(1)), style));
        assert_eq!(rects(game, [child]), [[42, 0, 72, 10]]);
        for (window, width) in [(300, 150), (1900, 20)] {
            game.set_screen(game.camera, [window, 600], 2.0);
            assert_eq!(rects(game, [child]), [[42, 0, width, 10]]);
        }
        game.world().entity_mut(child).remove::<CssStyle>();
        assert_eq!(rects(game, [child]), [[0, 0, 1, 10]]);
    });
}

#[test]
fn each_keyword_sizes_a_text() {
    let column = Node {
        flex_direction: FlexDirection::Column,
        align_items: AlignItems::Start,
        ..fixed(100, 400)
    };
    with_root(column, |game, root| {
        let keywords = [
            CssLength::MIN_CONTENT,
            CssLength::MAX_CONTENT,
            CssLength::FIT_CONTENT,
            CssLength::STRETCH,
        ];
        let texts = keywords.map(|it| {
            under(game.world(), root, (Text::new("aaaa bbbbb"), CssStyle::new().width(it)))
        });
        assert_eq!(rects(game, texts).map(|it| it[2]), [60, 120, 100, 100]);
    });
}

#[test]
fn the_children_of_contents_are_items_in_their_order() {
    with_root(Node { column_gap: px(5), ..fixed(400, 10) }, |game, root| {
        let first = under(game.world(), root, fixed(10, 10));
        let wrapper = under(
            game.world(),
            root,
            (node!(padding: UiRect::all(px(9))), CssStyle::new().contents()),
        );
        let second = under(game.world(), wrapper, fixed(20, 10));
        let third = under(game.world(), wrapper, (fixed(30, 10), CssStyle::new().order(-1)));
        assert_eq!(rects(game, [first, second, third]).map(|it| it[0]), [35, 50, 0]);
        game.world().get_mut::<Node>(wrapper).unwrap().display = Display::None;
        assert_eq!(rects(game, [first, third]), [[0, 0, 10, 10], [0; 4]]);
    });
}

#[test]
fn items_go_to_their_named_areas() {
    let columns = vec![GridTrack::px(100.0), GridTrack::flex(1.0)];
    let grid = Node { display: Display::Grid, grid_template_columns: columns, ..fixed(400, 200) };
    with_root(grid, |game, root| {
        let items =
            ["main", "head"].map(|it| under(game.world(), root, CssStyle::new().grid_area(it)));
        for (areas, expected) in [
            (["head head", ". main"], [[100, 100, 300, 100], [0, 0, 400, 100]]),
            (["main head", "main ."], [[0, 0, 100, 200], [100, 0, 300, 100]]),
        ] {
            game.world().entity_mut(root).insert(CssStyle::new().grid_template_areas(areas));
            assert_eq!(rects(game, items), expected);
        }
    });
}

#[test]
fn a_header_sticks_until_its_section_ends() {
    let column = Node { flex_direction: FlexDirection::Column, ..fixed(100, 100) };
    with_root(Node { overflow: Overflow::scroll_y(), ..column.clone() }, |game, root| {
        let [section, _] =
            [(); 2].map(|()| under(game.world(), root, Node { height: px(300), ..column.clone() }));
        let header = under(
            game.world(),
            section,
            (Node { top: px(5), ..fixed(100, 20) }, CssStyle::new().sticky()),
        );
        let label = under(game.world(), header, fixed(10, 10));
        for (offset, top) in [(0.0, 5), (150.0, 5), (290.0, -10), (100.0, 5)] {
            game.world().entity_mut(root).insert(ScrollPosition(Vec2::new(0.0, offset)));
            assert_eq!(rects(game, [header, label]).map(|it| it[1]), [top; 2], "at {offset}");
        }
        game.world().entity_mut(header).remove::<CssStyle>();
        assert_eq!(rects(game, [header])[0][1], -95);
    });
}

#[test]
fn a_bad_value_is_named_and_the_others_stand() {
    with_root(Node { display: Display::Grid, ..fixed(400, 200) }, |game, root| {
        let endless = (0..10_000).fold(calc(px(1)), |sum, _| sum.max(percent(1)));
        let bad = [calc(auto()) + px(1), CssLength::STRETCH - px(1), endless];
        let items = bad.map(|it| {
            under(game.world(), root, (fixed(7, 0), CssStyle::new().width(it).height(px(9))))
        });
        game.world().entity_mut(root).insert(CssStyle::new().grid_template_areas(["a b", "b a"]));
        let logged = warnings(|| game.app.update());
        for entity in items.into_iter().chain([root]) {
            assert_eq!(
                logged.iter().filter(|it| it.contains(&format!("UI node {entity}:"))).count(),
                1,
                "{logged:?}"
            );
        }
        assert_eq!(rects(game, items).map(|it| [it[2], it[3]]), [[7, 9]; 3]);
    });
}
