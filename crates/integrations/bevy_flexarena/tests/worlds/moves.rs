//! Where a game may still see a box move. The first box of each case is that of Bevy 0.19, and the second that of
//! Chromium 156 for the same styles in CSS.

use bevy_ui::prelude::*;

use crate::cases::{Case, leaf, parent};
use crate::game::Engine;
use crate::nodes::{fixed, node};

#[track_caller]
fn assert_moves(case: Case, bevy_0_19: [i16; 4], chromium: [i16; 4]) {
    let stock = case.box_with(Engine::Stock);
    assert!(stock == bevy_0_19 || cfg!(bevy_0_20), "Bevy has {stock:?}");
    assert_eq!([Engine::Flexarena, Engine::Browser].map(|it| case.box_with(it)), [chromium; 2]);
}

#[test]
fn a_grid_scrolls_to_its_last_row() {
    let grid = Node { display: Display::Grid, overflow: Overflow::scroll_y(), ..fixed(100, 100) };
    let row = || leaf(fixed(80, 80));
    assert_moves(parent(grid, [row(), row(), row().watched()]), [0, 160, 80, 80], [0, 20, 80, 80]);
}

#[test]
fn a_row_that_fits_its_content_heeds_its_items_limits() {
    let item = leaf(node!(width: px(160), max_width: px(80), height: px(10)));
    assert_moves(parent(node!(), [item]), [0, 0, 160, 10], [0, 0, 80, 10]);
    let item = parent(node!(flex_basis: px(20)), [leaf(fixed(30, 10))]);
    assert_moves(parent(node!(), [item]), [0, 0, 20, 10], [0, 0, 30, 10]);
}

#[test]
fn a_percent_padding_widens_a_flex_item() {
    let item = parent(node!(padding: UiRect::left(percent(10))), [leaf(fixed(30, 10))]);
    assert_moves(parent(fixed(200, 10), [item.watched()]), [0, 0, 30, 10], [0, 0, 50, 10]);
}
