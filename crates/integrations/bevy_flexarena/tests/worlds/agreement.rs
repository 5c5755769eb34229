//! Whole screens come out as they do with Bevy's own layout.

use bevy_ecs::prelude::*;
use bevy_ui::prelude::*;

use crate::compare::{CONTENT_OF_GRIDS, assert_both_agree};
use crate::screens;

fn assert_screen_agrees(screen: fn(&mut World)) {
    for scale in [1.0, 1.5, 2.0] {
        assert_both_agree(scale, 7, &[CONTENT_OF_GRIDS], |game, step| match step {
            0 => screen(game.world()),
            2 => screens::edit(game.world(), 0),
            3 => game.set_screen(game.camera, [1101, 833], scale),
            4 => {
                let mut positions = game.world().query::<&mut ScrollPosition>();
                positions.iter_mut(game.world()).for_each(|mut it| it.y = 1e5);
            }
            5 => game.world().insert_resource(UiScale(1.0 / scale)),
            _ => {}
        });
    }
}

#[test]
fn a_menu() {
    assert_screen_agrees(screens::menu);
}

#[test]
fn a_settings_form() {
    assert_screen_agrees(screens::settings);
}

#[test]
fn an_inventory_grid() {
    assert_screen_agrees(screens::inventory);
}

#[test]
fn a_scrolling_list() {
    assert_screen_agrees(screens::list);
}

#[test]
fn a_hud() {
    assert_screen_agrees(screens::hud);
}

#[test]
fn every_kind_of_track_and_of_placement() {
    use {GridPlacement as At, MaxTrackSizingFunction as Max, MinTrackSizingFunction as Min};
    let least = [
        Min::Auto,
        Min::MinContent,
        Min::MaxContent,
        Min::Px(30.0),
        Min::Percent(3.0),
        Min::Vw(2.0),
        Min::Vh(5.0),
        Min::VMin(6.0),
        Min::VMax(3.0),
    ];
    let most = [
        Max::Auto,
        Max::MinContent,
        Max::MaxContent,
        Max::Px(70.0),
        Max::Percent(8.0),
        Max::Vw(7.0),
        Max::Vh(12.0),
        Max::VMin(14.0),
        Max::VMax(6.0),
        Max::FitContentPx(80.0),
        Max::FitContentPercent(7.0),
        Max::Fraction(2.0),
    ];
    let filling = |times| {
        RepeatedGridTrack::repeat_many(times, [GridTrack::px(90.0), GridTrack::percent(5.0)])
    };
    let tracks =
        (least.map(|it| (it, Max::Px(0.0))).into_iter()).chain(most.map(|it| (Min::Auto, it)));
    let repetitions = [
        GridTrackRepetition::Count(3),
        GridTrackRepetition::AutoFill,
        GridTrackRepetition::AutoFit,
    ];
    let lists =
        tracks.map(|(least, most)| GridTrack::minmax(least, most)).chain(repetitions.map(filling));
    let places = [
        At::span(2),
        At::start(-3),
        At::end(3),
        At::start_span(2, 3),
        At::end_span(-1, 2),
        At::start_end(4, 2),
    ];
    assert_both_agree(1.5, 2, &[CONTENT_OF_GRIDS], |game, step| {
        if step > 0 {
            return game.set_screen(game.camera, [1500, 640], 1.5);
        }
        for list in lists.clone() {
            let grid = Node {
                display: Display::Grid,
                width: percent(100),
                justify_content: JustifyContent::End,
                grid_template_columns: list,
                grid_auto_rows: GridTrack::vh(10.0),
                ..Node::DEFAULT
            };
            let grid = game.world().spawn(grid).id();
            for _ in 0..7 {
                screens::under(game.world(), grid, Text::new("a"));
            }
            for grid_column in places {
                screens::under(game.world(), grid, Node { grid_column, ..Node::DEFAULT });
            }
        }
    });
}
