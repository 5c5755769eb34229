//! Where Bevy's layout and the browser disagree. The first box of each case is that of Bevy 0.19, and the second
//! that of Chromium 156 for the same styles in CSS.

use bevy_ui::prelude::*;

use crate::cases::{Case, image, leaf, parent, text};
use crate::game::Engine;
use crate::nodes::{absolute, column, fixed, node};

#[track_caller]
fn assert_follows_bevy(case: Case, bevy_0_19: [i16; 4], chromium: [i16; 4]) {
    let stock = case.box_with(Engine::Stock);
    assert!(stock == bevy_0_19 || cfg!(bevy_0_20), "Bevy has {stock:?}");
    assert_eq!(case.box_with(Engine::Flexarena), stock);
    assert_eq!(case.box_with(Engine::Browser), chromium);
}

#[test]
fn a_root_that_overflows_starts_at_the_top() {
    assert_follows_bevy(
        parent(node!(align_self: AlignSelf::Stretch), [leaf(fixed(10, 900))]),
        [0, 0, 10, 900],
        [0, 0, 10, 900],
    );
    assert_follows_bevy(
        parent(node!(align_self: AlignSelf::Center), [leaf(fixed(10, 800))]),
        [0, 0, 10, 800],
        [0, 0, 10, 800],
    );
}

#[test]
fn a_border_may_have_a_fraction_of_a_pixel() {
    let root = parent(node!(border: UiRect::all(px(1))), [leaf(fixed(20, 20)).watched()]);
    assert_follows_bevy(root.at_scale(1.5), [2, 2, 30, 30], [1, 1, 30, 30]);
}

#[test]
fn auto_margins_centre_an_absolute_box_without_insets() {
    let modal = leaf(absolute(Node { margin: UiRect::all(auto()), ..fixed(100, 50) }));
    assert_follows_bevy(
        parent(fixed(400, 200), [modal.watched()]),
        [150, 75, 100, 50],
        [0, 0, 100, 50],
    );
}

#[test]
fn an_auto_margin_at_the_start_of_a_reversed_line_pushes_nothing() {
    let root = Node { flex_direction: FlexDirection::ColumnReverse, ..fixed(100, 100) };
    let item = leaf(Node { margin: UiRect::bottom(auto()), ..fixed(20, 20) });
    assert_follows_bevy(parent(root, [item.watched()]), [0, 80, 20, 20], [0, 0, 20, 20]);
}

#[test]
fn a_row_that_fits_its_content_does_not_wrap_its_text() {
    let row = parent(node!(), [text(node!(), "aaaa bbbbb")]).watched();
    let root = Node { align_items: AlignItems::Center, ..column(fixed(100, 100)) };
    assert_follows_bevy(parent(root, [row]), [-10, 0, 120, 24], [0, 0, 100, 48]);
}

#[test]
fn a_menu_is_as_wide_as_its_rows() {
    let label = || text(node!(), "aaaa bbbbb");
    let under_a_button = |menu: Case| parent(fixed(40, 40), [menu.watched()]);
    assert_follows_bevy(
        under_a_button(parent(absolute(node!()), [label()])),
        [0, 0, 120, 24],
        [0, 0, 60, 48],
    );
    for min_width in [auto(), px(24)] {
        let row = parent(node!(height: px(24), min_width: min_width), [label()]);
        assert_follows_bevy(
            under_a_button(parent(absolute(column(node!())), [row])),
            [0, 0, 120, 24],
            [0, 0, 60, 24],
        );
    }
}

#[test]
fn fr_columns_that_fit_their_content_do_not_wrap_it() {
    let grid = node!(display: Display::Grid, grid_template_columns: GridTrack::fr(1.0));
    let grid = parent(grid, [text(node!(), "aaaa bbbbb")]).watched();
    let root = Node { align_items: AlignItems::Start, ..column(fixed(100, 100)) };
    assert_follows_bevy(parent(root, [grid]), [0, 0, 120, 24], [0, 0, 100, 48]);
}

#[test]
fn a_flex_basis_widens_a_row_that_fits_its_content() {
    let item = leaf(node!(flex_basis: px(40), height: px(10)));
    assert_follows_bevy(parent(node!(), [item.watched()]), [0, 0, 40, 10], [0, 0, 0, 10]);
}

#[test]
fn a_spacer_doubles_the_padding_of_its_row() {
    let row = parent(node!(padding: UiRect::left(px(8))), [leaf(node!(flex_grow: 1.0))]);
    assert_follows_bevy(parent(fixed(200, 10), [row.watched()]), [0, 0, 16, 10], [0, 0, 8, 10]);
}

#[test]
fn a_box_that_scrolls_on_one_axis_does_not_shrink_on_the_other() {
    let list = parent(node!(overflow: Overflow::scroll_y()), [leaf(fixed(160, 10))]);
    assert_follows_bevy(
        parent(node!(width: px(100)), [list.watched()]),
        [0, 0, 160, 10],
        [0, 0, 100, 10],
    );
}

#[test]
fn a_wrapped_text_is_as_wide_as_its_longest_line() {
    let root = Node { align_items: AlignItems::Center, ..column(node!(width: px(100))) };
    assert_follows_bevy(
        parent(root, [text(node!(), "aaaa bbbb").watched()]),
        [20, 0, 60, 48],
        [0, 0, 100, 48],
    );
    let label = text(absolute(node!(right: px(0))), "aaaa bbbb");
    assert_follows_bevy(
        parent(fixed(100, 100), [label.watched()]),
        [40, 0, 60, 48],
        [0, 0, 100, 48],
    );
}

#[test]
fn the_margins_of_a_root_count_twice_for_its_text() {
    let root = text(node!(margin: UiRect::horizontal(px(100))), &("aaaa ".repeat(30) + "a"));
    assert_follows_bevy(root, [100, 0, 840, 72], [100, 0, 1080, 48]);
}

#[test]
fn a_text_wraps_at_its_minimum_width() {
    let label = text(node!(min_width: px(80)), "aaaa bbbbb");
    assert_follows_bevy(
        parent(fixed(200, 100), [label.watched()]),
        [0, 0, 80, 100],
        [0, 0, 120, 100],
    );
}

#[test]
fn texts_align_on_their_bottoms() {
    let texts = [text(node!(), "a\nb"), text(node!(), "c").watched()];
    assert_follows_bevy(
        parent(node!(align_items: AlignItems::Baseline), texts),
        [12, 24, 12, 24],
        [12, 0, 12, 24],
    );
}

#[test]
fn an_image_takes_the_room_that_its_parent_was_offered() {
    assert_follows_bevy(
        parent(node!(), [image(node!(), 60, 30).watched()]),
        [0, 0, 1440, 720],
        [0, 0, 60, 30],
    );
}

#[test]
fn an_image_is_stretched_like_any_box() {
    let picture = || image(node!(), 60, 30).watched();
    assert_follows_bevy(
        parent(node!(display: Display::Block, width: px(200)), [picture()]),
        [0, 0, 200, 30],
        [0, 0, 60, 30],
    );
    assert_follows_bevy(
        parent(Node { display: Display::Grid, ..fixed(200, 50) }, [picture()]),
        [0, 0, 200, 100],
        [0, 0, 60, 30],
    );
    assert_follows_bevy(
        parent(Node { flex_wrap: FlexWrap::Wrap, ..fixed(400, 100) }, [picture()]),
        [0, 0, 200, 100],
        [0, 0, 60, 100],
    );
    let cell = node!(display: Display::Grid, grid_template_columns: GridTrack::px(64.0), grid_template_rows: GridTrack::px(64.0));
    assert_follows_bevy(
        parent(cell, [image(node!(), 256, 256).watched()]),
        [0, 0, 64, 64],
        [0, 0, 256, 256],
    );
    let backdrop = absolute(node!(left: px(0), right: px(0), top: px(0), bottom: px(0)));
    assert_follows_bevy(
        parent(fixed(200, 100), [image(backdrop, 60, 30).watched()]),
        [0, 0, 200, 100],
        [0, 0, 60, 30],
    );
}

#[test]
fn an_image_does_not_shrink_below_its_width() {
    let root = Node { align_items: AlignItems::Start, ..fixed(70, 100) };
    assert_follows_bevy(
        parent(root, [image(node!(width: px(100)), 60, 30).watched()]),
        [0, 0, 100, 50],
        [0, 0, 70, 35],
    );
}

#[test]
fn a_percentage_of_a_root_that_fits_its_content_is_ignored() {
    let half = parent(node!(width: percent(50)), [leaf(fixed(80, 10))]);
    assert_follows_bevy(parent(node!(), [half.watched()]), [0, 0, 80, 10], [0, 0, 40, 10]);
}

#[test]
fn a_percent_height_counts_in_a_flex_item_that_fits_its_content() {
    let beside_a_post = |it| parent(column(node!()), [parent(node!(), [leaf(fixed(10, 100)), it])]);
    let half = leaf(node!(width: px(10), height: percent(50)));
    assert_follows_bevy(beside_a_post(half.watched()), [10, 0, 10, 50], [10, 0, 10, 0]);
    let square = || leaf(node!(height: percent(100), aspect_ratio: Some(1.0)));
    assert_follows_bevy(
        beside_a_post(parent(node!(), [square(), square()]).watched()),
        [10, 0, 200, 100],
        [10, 0, 0, 100],
    );
}

#[test]
fn an_aspect_ratio_ignores_a_stretched_side() {
    let item = leaf(node!(aspect_ratio: Some(0.5)));
    assert_follows_bevy(parent(fixed(200, 100), [item.watched()]), [0, 0, 0, 100], [0, 0, 50, 100]);
}

#[test]
fn an_empty_grid_has_no_tracks() {
    let grid =
        node!(display: Display::Grid, grid_template_columns: GridTrack::px(40.0), height: px(10));
    assert_follows_bevy(leaf(grid), [0, 0, 0, 10], [0, 0, 40, 10]);
}

#[test]
fn a_block_neither_aligns_nor_moves_by_a_percent_inset() {
    let block = Node { display: Display::Block, ..fixed(200, 100) };
    let item = leaf(Node { top: percent(10), ..fixed(20, 20) });
    assert_follows_bevy(parent(block.clone(), [item.watched()]), [0, 0, 20, 20], [0, 10, 20, 20]);
    let item = leaf(Node { justify_self: JustifySelf::End, ..fixed(20, 20) });
    assert_follows_bevy(
        parent(Node { align_content: AlignContent::End, ..block }, [item.watched()]),
        [0, 0, 20, 20],
        [180, 80, 20, 20],
    );
}

#[test]
fn what_is_reversed_and_spread_out_overflows_at_the_bottom() {
    let root = Node {
        flex_direction: FlexDirection::ColumnReverse,
        justify_content: JustifyContent::SpaceBetween,
        ..fixed(100, 20)
    };
    assert_follows_bevy(
        parent(root, [leaf(fixed(50, 50)).watched()]),
        [0, 0, 50, 50],
        [0, -30, 50, 50],
    );
    let root = Node { flex_wrap: FlexWrap::WrapReverse, ..fixed(100, 20) };
    assert_follows_bevy(
        parent(root, [leaf(fixed(50, 50)).watched()]),
        [0, 0, 50, 50],
        [0, -30, 50, 50],
    );
}

#[test]
fn a_list_scrolls_short_of_its_border_and_its_last_margin() {
    let list = Node {
        overflow: Overflow::scroll_y(),
        border: UiRect::bottom(px(4)),
        ..column(fixed(100, 100))
    };
    let row = leaf(Node { margin: UiRect::bottom(px(10)), ..fixed(80, 200) });
    assert_follows_bevy(parent(list, [row.watched()]), [0, -100, 80, 200], [0, -114, 80, 200]);
}
