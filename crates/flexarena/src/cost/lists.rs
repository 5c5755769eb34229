//! A call on a long list costs what it touches, and not the length of the list.

use alloc::vec::Vec;

use super::{TextTree, Words, count, lookups};
use crate::{Edge, Error, FlexWrap, Justify, NodeId, Overflow, Position, Rect, Style, px};

const WIDTH: f32 = 800.0;
const SCROLLER: Style = Style::column().overflow(Overflow::Scroll);
const CELL: Style = Style::new().width(px(90.0)).height(px(20.0)).flex_shrink(0.0);

/// Both are whole runs and whole lines, so that the middle is at the same place in each.
const SHORT: usize = 2048;
const LONG: usize = 10 * SHORT;

/// A laid out list of cells with a label each, scrolled to the middle.
struct List {
    tree: TextTree,
    root: NodeId,
    list: NodeId,
    middle: NodeId,
    len: usize,
}

impl List {
    fn new(style: Style, len: usize) -> Result<Self, Error> {
        let mut tree = TextTree::new();
        let root = tree.insert(SCROLLER)?;
        let list = tree.insert_under(root, style.flex_shrink(0.0))?;
        for _ in 0..len {
            let (cell, label) =
                (tree.insert_under(list, CELL)?, tree.insert_measured(Style::new(), 1)?);
            tree.append(cell, label)?;
        }
        lookups(&mut tree, root, WIDTH, |_| Ok(()));
        let middle = tree.child_at(list, len / 2 + 1)?;
        tree.scroll_by(root, (0.0, tree.layout(middle)?.y()))?;
        // The first search after a layout fills in the index.
        tree.hit_test(root, (5.0, 5.0))?;
        tree.scroll_range(list)?;
        Ok(Self { tree, root, list, middle, len })
    }
}

/// The lookups that `call` makes on a short and on a long list.
fn costs(style: Style, call: impl Fn(&mut List) -> Result<(), Error>) -> [u64; 2] {
    [SHORT, LONG].map(|len| {
        let mut list = List::new(style, len).unwrap();
        count(|| call(&mut list))
    })
}

#[track_caller]
fn assert_constant(style: Style, call: impl Fn(&mut List) -> Result<(), Error>) {
    let [short, long] = costs(style, call);
    assert!(2 * long <= 3 * short, "{short} lookups in a short list, and {long} in a long one");
}

#[test]
fn a_full_walk_grows_with_the_list() {
    let [short, long] =
        costs(Style::column(), |it| it.tree.paint_order(it.root).map(|walk| walk.for_each(drop)));
    assert!(long > 9 * short);
}

#[test]
fn searches_go_straight_to_the_rows_in_view() {
    let screen = Rect::new(0.0, 0.0, WIDTH, 600.0);
    assert_constant(Style::column(), |it| it.tree.hit_test(it.root, (5.0, 5.0)).map(drop));
    assert_constant(Style::column(), |it| {
        it.tree.visible_boxes(it.root, screen).map(|walk| walk.for_each(drop))
    });
}

#[test]
fn the_first_search_after_a_layout_costs_less_than_that_layout() -> Result<(), Error> {
    let List { mut tree, root, .. } = List::new(Style::column(), LONG)?;
    let layout = lookups(&mut tree, root, WIDTH - 1.0, |_| Ok(()));
    let search = count(|| tree.hit_test(root, (5.0, 5.0)).map(drop));
    assert!(search < layout, "{layout} lookups in the layout, and {search} in the search");
    Ok(())
}

#[test]
fn scrolling_visits_no_row() {
    for style in [Style::column(), SCROLLER.height(px(300.0))] {
        assert_constant(style, |it| it.tree.scroll_by(it.root, (0.0, 9.0)).map(drop));
        assert_constant(style, |it| it.tree.scroll_range(it.list).map(drop));
    }
}

#[test]
fn an_edit_to_a_row_and_the_next_search_leave_the_other_rows_alone() {
    assert_constant(Style::column(), |it| {
        let label = it.tree.child_at(it.middle, 0)?;
        it.tree.set_style(label, Style::new().width(px(200.0)).flex_shrink(0.0))?;
        it.tree.compute_with(it.root, (WIDTH, 600.0), &mut Words)?;
        it.tree.hit_test(it.root, (5.0, 5.0)).map(drop)
    });
}

#[test]
fn inserting_near_an_end_is_constant() {
    let indices: [fn(usize) -> usize; 4] = [|_| 0, |_| 10, |len| len - 10, |len| len];
    for index in indices {
        assert_constant(Style::column(), |it| {
            let cell = it.tree.insert(CELL)?;
            it.tree.insert_child(it.list, index(it.len), cell)
        });
    }
}

#[test]
fn a_loop_over_all_indices_is_linear() {
    let orders: [fn(usize, usize) -> usize; 2] = [|step, _| step, |step, len| len - 1 - step];
    for order in orders {
        let [short, long] = costs(Style::column(), |it| {
            (0..it.len).try_for_each(|step| {
                let cell = it.tree.child_at(it.list, order(step, it.len))?;
                it.tree.child_at(cell, 0).map(drop)
            })
        });
        assert!(long < 11 * short, "{short} lookups in a short list, and {long} in a long one");
    }
}

#[test]
fn putting_each_child_where_it_is_is_linear() {
    let [short, long] = costs(Style::column(), |it| {
        let children: Vec<_> = it.tree.children(it.list)?.collect();
        (0..it.len).try_for_each(|index| it.tree.insert_child(it.list, index, children[index]))
    });
    assert!(long < 11 * short, "{short} lookups in a short list, and {long} in a long one");
}

#[test]
fn an_edit_in_a_wrapping_row_leaves_the_other_lines_alone() {
    let wrapping = Style::row().flex_wrap(FlexWrap::Wrap);
    for style in [wrapping, wrapping.align_content(Justify::Center)] {
        let [short, long] = [SHORT, LONG].map(|len| {
            let List { mut tree, root, middle, .. } = List::new(style, len).unwrap();
            lookups(&mut tree, root, WIDTH, |tree| tree.set_style(middle, CELL.width(px(95.0))))
        });
        assert!(
            short.abs_diff(long) < 16,
            "{short} lookups in a short row, and {long} in a long one"
        );
    }
}

#[test]
fn moving_every_row_costs_no_more_than_placing_them() -> Result<(), Error> {
    let List { mut tree, root, list, len, .. } = List::new(Style::column(), SHORT)?;
    let [placing, moving] = [20.0, 21.0].map(|pitch| {
        lookups(&mut tree, root, WIDTH, |tree| {
            (0..len).try_for_each(|index| {
                let top = px(pitch * index as f32);
                let style = CELL.position(Position::Absolute).inset_at(Edge::Top, top);
                tree.set_style(tree.child_at(list, index)?, style)
            })
        })
    });
    assert!(moving < 2 * placing, "{placing} lookups to place the rows, and {moving} to move them");
    Ok(())
}
