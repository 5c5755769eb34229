//! An edit costs what it affects, and not the size of the tree.

use super::{ALL_RULES, TextTree, lookups};
use crate::{Align, Edge, Error, FlexWrap, NodeId, Position, Rules, Style, px};

const WIDTH: f32 = 800.0;

/// A window with a toolbar, a list of rows and a tooltip. The last two grow with `size`.
struct Window {
    root: NodeId,
    toolbar_label: NodeId,
    list: NodeId,
    row: NodeId,
    row_label: NodeId,
    tooltip: NodeId,
}

impl Window {
    fn new(tree: &mut TextTree, size: usize) -> Result<Self, Error> {
        let toolbar_label = tree.insert_measured(Style::new(), 2)?;
        let toolbar = tree.insert_with_children(Style::row().flex_shrink(0.0), &[toolbar_label])?;
        let list = tree.insert(Style::column().flex_grow(1.0))?;
        let tooltip = Style::row().position(Position::Absolute).flex_wrap(FlexWrap::Wrap);
        let tooltip = tree.insert(tooltip.width(px(200.0)).inset_at(Edge::Left, px(5.0)))?;
        let (mut row, mut row_label) = (list, list);
        for _ in 0..size {
            let icon = tree.insert(Style::new().size(px(16.0), px(16.0)))?;
            row_label = tree.insert_measured(Style::new(), 3)?;
            row = tree.insert_with_children(
                Style::row().align_items(Align::Center),
                &[icon, row_label],
            )?;
            tree.append(list, row)?;
            let word = tree.insert_measured(Style::new(), 1)?;
            tree.append(tooltip, word)?;
        }
        let root = tree.insert_with_children(Style::column(), &[toolbar, list, tooltip])?;
        Ok(Self { root, toolbar_label, list, row, row_label, tooltip })
    }
}

type Edit = fn(&mut TextTree, &Window) -> Result<(), Error>;

fn cost(rules: Rules, size: usize, edit: Edit) -> u64 {
    let mut tree = TextTree::new();
    tree.set_rules(rules);
    let window = Window::new(&mut tree, size).unwrap();
    lookups(&mut tree, window.root, WIDTH, |_| Ok(()));
    lookups(&mut tree, window.root, WIDTH, |tree| edit(tree, &window))
}

#[track_caller]
fn assert_constant(edit: Edit) {
    for &rules in ALL_RULES {
        assert_eq!(cost(rules, 100, edit), cost(rules, 1000, edit), "under {rules:?}");
    }
}

#[test]
fn the_count_grows_with_an_edit_that_affects_everything() {
    let indent: Edit = |tree, it| tree.update_style(it.list, |style| style.padding(px(9.0)));
    for &rules in ALL_RULES {
        let ratio = cost(rules, 1000, indent) / cost(rules, 100, indent);
        assert!((8..=10).contains(&ratio), "{ratio} times as many under {rules:?}");
    }
}

#[test]
fn an_idle_layout_is_constant() {
    assert_constant(|_, _| Ok(()));
}

#[test]
fn an_edit_does_not_enter_the_subtree_beside_it() {
    assert_constant(|tree, it| tree.set_context(it.toolbar_label, 5).map(drop));
}

#[test]
fn an_edit_stops_where_the_answers_stay_the_same() {
    assert_constant(|tree, it| tree.set_context(it.row_label, 5).map(drop));
    assert_constant(|tree, it| tree.update_style(it.row_label, |style| style.width(px(200.0))));
    assert_constant(|tree, it| tree.update_style(it.row, |style| style.column_gap(px(4.0))));
    assert_constant(|tree, it| tree.remove(it.row_label));
}

#[test]
fn moving_an_absolute_box_lays_nothing_out() {
    assert_constant(|tree, it| {
        tree.update_style(it.tooltip, |style| style.inset_at(Edge::Left, px(90.0)))
    });
    assert_constant(|tree, it| {
        tree.update_style(it.tooltip, |style| style.inset_at(Edge::Top, px(90.0)))
    });
}

#[test]
fn offsetting_a_relative_box_lays_nothing_out() {
    assert_constant(|tree, it| {
        tree.update_style(it.list, |style| style.inset_at(Edge::Top, px(-40.0)))
    });
    assert_constant(|tree, it| {
        tree.update_style(it.row, |style| style.inset_at(Edge::Left, px(0.5)))
    });
}
