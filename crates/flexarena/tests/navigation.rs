//! Scrolling a box into view, and moving the focus by direction.
#![cfg(feature = "full")]

use flexarena::ScrollAlign::{Center, End, Nearest, Start};
use flexarena::{
    Direction, Edges, Error, FlexWrap, FocusDirection, NodeId, Overflow, Point, ScrollIntoView,
    Style, Transform, Tree, Visibility, px,
};

type Outcome = Result<(), Error>;

const fn sized(width: f32, height: f32) -> Style {
    Style::column().size(px(width), px(height)).flex_shrink(0.0)
}

const fn scroller(width: f32, height: f32) -> Style {
    sized(width, height).overflow(Overflow::Scroll)
}

fn add(tree: &mut Tree, parent: NodeId, style: Style, count: usize) -> Result<Vec<NodeId>, Error> {
    (0..count).map(|_| tree.insert_under(parent, style)).collect()
}

/// The offsets are Chromium's.
#[test]
fn nested_scrollers_each_align_the_box() -> Outcome {
    let mut tree = Tree::new();
    let outer = tree.insert(scroller(200.0, 150.0).border(4.0))?;
    let inner = add(&mut tree, outer, scroller(100.0, 100.0).padding(px(5.0)), 6)?[3];
    let row = add(&mut tree, inner, sized(80.0, 20.0), 30)?[12];
    tree.compute(outer, (400.0, 400.0))?;
    for (align, wanted) in [
        (Start, [245.0, 300.0]),
        (Center, [205.0, 279.0]),
        (End, [165.0, 258.0]),
        (Nearest, [165.0, 258.0]),
    ] {
        [inner, outer].into_iter().try_for_each(|it| tree.set_scroll_offset(it, Point::ZERO))?;
        tree.scroll_into_view(row, align)?;
        assert_eq!(
            [tree.scroll_offset(inner)?.y, tree.scroll_offset(outer)?.y],
            wanted,
            "{align:?}"
        );
    }
    Ok(())
}

#[test]
fn the_nearest_edge_takes_the_least_scrolling() -> Outcome {
    let mut tree = Tree::new();
    let list = tree.insert(scroller(100.0, 100.0))?;
    let rows = [20.0, 300.0, 20.0, 400.0]
        .map(|height| tree.insert_under(list, sized(50.0, height)).unwrap());
    tree.compute(list, (400.0, 400.0))?;
    for (row, from, to) in [
        (2, 300.5, 300.5),
        (2, 0.0, 240.0),
        (2, 500.0, 320.0),
        (1, 100.0, 100.0),
        (1, 0.0, 20.0),
        (1, 400.0, 220.0),
    ] {
        tree.set_scroll_offset(list, (0.0, from))?;
        tree.scroll_into_view(rows[row], Nearest)?;
        assert_eq!(tree.scroll_offset(list)?.y, to, "row {row} from {from}");
    }
    Ok(())
}

#[test]
fn the_start_follows_the_direction_the_margin_and_a_transform() -> Outcome {
    let mut tree = Tree::new();
    let strip = tree.insert(Style::row().overflow(Overflow::Scroll).direction(Direction::Rtl))?;
    let card = add(&mut tree, strip, sized(50.0, 50.0), 20)?[8];
    tree.compute(strip, (100.0, 100.0))?;
    tree.scroll_into_view(
        card,
        ScrollIntoView::new(Nearest, Start).margin(Edges { right: 8.0, ..Edges::ZERO }),
    )?;
    assert_eq!(tree.scroll_offset(strip)?, Point::new(-392.0, 0.0));
    tree.set_transform(card, Transform::IDENTITY.scale(2.0, 1.0))?;
    tree.set_transform(strip, Transform::IDENTITY.rotate(40.0).scale(0.5, 0.5))?;
    tree.scroll_into_view(card, Start)?;
    assert_eq!(tree.scroll_offset(strip)?, Point::new(-375.0, 0.0));
    Ok(())
}

#[test]
fn the_focus_stays_in_line_and_passes_what_is_refused_or_hidden() -> Outcome {
    let mut tree = Tree::new();
    let pad = tree.insert(Style::row().flex_wrap(FlexWrap::Wrap))?;
    let keys = add(&mut tree, pad, sized(30.0, 30.0), 25)?;
    tree.compute(pad, (150.0, 150.0))?;
    let directions =
        [FocusDirection::Left, FocusDirection::Up, FocusDirection::Right, FocusDirection::Down];
    let next = |tree: &Tree, from: usize, direction, accepted: &[NodeId]| {
        let found = tree
            .nearest_in_direction(pad, keys[from], direction, |it| accepted.contains(&it))
            .unwrap();
        keys.iter().position(|&it| Some(it) == found)
    };
    assert_eq!(directions.map(|it| next(&tree, 12, it, &keys)), [11, 7, 13, 17].map(Some));
    assert_eq!(directions.map(|it| next(&tree, 0, it, &keys)), [None, None, Some(1), Some(5)]);
    assert_eq!(next(&tree, 0, FocusDirection::Right, &[keys[3], keys[11]]), Some(3));
    tree.update_style(keys[1], |it| it.visibility(Visibility::Hidden))?;
    assert_eq!(next(&tree, 0, FocusDirection::Right, &keys[..5]), Some(2));
    Ok(())
}

#[test]
fn the_focus_never_goes_to_the_root() -> Outcome {
    let mut tree = Tree::new();
    let root = tree.insert(Style::row())?;
    let outside = tree.insert_under(root, sized(10.0, 10.0).margin(px(-20.0)))?;
    tree.compute(root, (100.0, 100.0))?;
    assert_eq!(tree.nearest_in_direction(root, outside, FocusDirection::Right, |_| true)?, None);
    Ok(())
}

#[test]
fn the_focus_goes_through_its_own_scroller_and_only_to_what_shows_of_another() -> Outcome {
    let mut tree = Tree::new();
    let root = tree.insert(Style::column())?;
    let lists = add(&mut tree, root, scroller(100.0, 100.0), 2)?;
    let [upper, lower] =
        [0, 1].map(|it| add(&mut tree, lists[it], sized(100.0, 20.0), 500).unwrap());
    tree.compute(root, (100.0, 200.0))?;
    tree.set_scroll_offset(lists[1], (0.0, 2000.0))?;
    let down = |from, accepts: &dyn Fn(NodeId) -> bool| {
        tree.nearest_in_direction(root, from, FocusDirection::Down, accepts)
    };
    assert_eq!(down(upper[4], &|it| !lists.contains(&it))?, Some(upper[5]));
    assert_eq!(down(upper[4], &|it| it == upper[499] || lower.contains(&it))?, Some(upper[499]));
    assert_eq!(down(upper[4], &|it| lower.contains(&it))?, Some(lower[100]));
    Ok(())
}
