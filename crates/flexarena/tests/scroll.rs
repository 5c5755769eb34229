//! Scroll offsets and ranges.

use flexarena::{
    Direction, Edge, FlexDirection, FlexWrap, Justify, Length, NodeId, Overflow, Point, Position,
    Rounding, Size, Style, Tree, px,
};

const SCROLLER: Style = Style::new().overflow(Overflow::Scroll);

fn sized(width: f32, height: f32) -> Style {
    Style::new().size(px(width), px(height)).flex_shrink(0.0)
}

/// Lays out a chain of nodes, each inside the one before, in 100 by 100. Returns the outermost.
fn nest(styles: &[Style]) -> (Tree, NodeId) {
    let mut tree = Tree::new();
    let root = styles.iter().rev().fold(None, |child: Option<NodeId>, &style| {
        tree.insert_with_children(style, child.as_slice()).ok()
    });
    tree.compute(root.unwrap(), (100.0, 100.0)).unwrap();
    (tree, root.unwrap())
}

fn content_size(styles: &[Style]) -> (f32, f32) {
    let (tree, root) = nest(styles);
    let Size { width, height } = tree.scroll_range(root).unwrap().content_size;
    (width, height)
}

#[test]
fn scrolling_costs_no_layout_and_leaves_boxes_alone() {
    let (mut tree, root) = nest(&[SCROLLER, sized(300.0, 300.0)]);
    tree.set_scroll_offset(root, (10.0, 20.0)).unwrap();
    assert!(!tree.is_dirty(root).unwrap());
    tree.compute(root, (100.0, 100.0)).unwrap();
    assert_eq!(tree.changed().count(), 0);
    let page = tree.paint_order(root).unwrap().last().unwrap();
    assert_eq!(page.rect().origin(), Point::new(-10.0, -20.0));
    assert_eq!(page.layout().rect().origin(), Point::ZERO);
}

#[test]
fn an_offset_shows_on_the_grid_and_only_where_the_box_scrolls() {
    for (overflow, y) in [(Overflow::Hidden, -10.5), (Overflow::Clip, 0.0)] {
        let (mut tree, root) = nest(&[Style::new().overflow(overflow), sized(300.0, 300.0)]);
        tree.set_rounding(Rounding::to_scale(2.0));
        tree.compute(root, (100.0, 100.0)).unwrap();
        tree.set_scroll_offset(root, (0.0, 10.4)).unwrap();
        assert_eq!(tree.paint_order(root).unwrap().last().unwrap().rect().y, y);
        assert_eq!(tree.scroll_offset(root), Ok(Point::new(0.0, 10.4)));
    }
}

#[test]
fn a_clipped_axis_does_not_scroll_with_the_other() {
    for (overflow, x) in [(Overflow::Clip, 0.0), (Overflow::Visible, 200.0)] {
        let (mut tree, root) = nest(&[SCROLLER.overflow_x(overflow), sized(300.0, 400.0)]);
        assert_eq!(tree.scroll_range(root).unwrap().max, Point::new(x, 300.0));
        tree.set_scroll_offset(root, (200.0, 300.0)).unwrap();
        let page = tree.paint_order(root).unwrap().last().unwrap();
        assert_eq!(page.rect().origin(), Point::new(-x, -300.0));
    }
}

#[test]
fn odd_offsets_have_one_meaning() {
    let (mut tree, root) = nest(&[SCROLLER, sized(300.0, 400.0)]);
    tree.set_scroll_offset(root, (f32::NAN, f32::INFINITY)).unwrap();
    assert_eq!(tree.scroll_offset(root), Ok(Point::new(0.0, Length::LIMIT)));
    tree.scroll_by(root, (f32::INFINITY, f32::NAN)).unwrap();
    assert_eq!(tree.scroll_offset(root), Ok(Point::new(200.0, 300.0)));
    assert_eq!(tree.scroll_by(root, (-50.0, f32::NEG_INFINITY)), Ok(Point::new(-50.0, -300.0)));
}

#[test]
fn right_to_left_and_reversed_containers_scroll_to_negative_offsets() {
    let rtl = SCROLLER.direction(Direction::Rtl);
    for (style, travel) in [
        (SCROLLER, (200.0, 300.0)),
        (rtl, (-200.0, 300.0)),
        (SCROLLER.flex_direction(FlexDirection::RowReverse), (-200.0, 300.0)),
        (rtl.flex_direction(FlexDirection::RowReverse), (200.0, 300.0)),
        (SCROLLER.flex_direction(FlexDirection::ColumnReverse), (200.0, -300.0)),
        (SCROLLER.flex_wrap(FlexWrap::WrapReverse), (200.0, -300.0)),
        (
            rtl.flex_direction(FlexDirection::Column).flex_wrap(FlexWrap::WrapReverse),
            (200.0, 300.0),
        ),
    ] {
        let (tree, root) = nest(&[style, sized(300.0, 400.0)]);
        let range = tree.scroll_range(root).unwrap();
        assert_eq!(range.min + range.max, travel.into(), "{style:?}");
        assert_eq!(range.content_size, Size::new(300.0, 400.0));
    }
}

#[test]
fn margins_and_end_padding_count_only_in_a_box_that_scrolls() {
    let item = sized(200.0, 200.0).margin(px(5.0));
    let frame = |style: Style| style.padding(px(10.0)).border(1.0);
    assert_eq!(content_size(&[frame(SCROLLER), item]), (230.0, 230.0));
    assert_eq!(content_size(&[frame(Style::new()), item]), (215.0, 215.0));
    assert_eq!(content_size(&[frame(SCROLLER), item.position(Position::Absolute)]), (215.0, 215.0));
}

#[test]
fn an_offset_item_counts_where_it_was_and_where_it_is() {
    let item = sized(200.0, 200.0).margin(px(5.0));
    let moved = item.inset_at(Edge::Left, px(50.0)).inset_at(Edge::Top, px(-50.0));
    assert_eq!(content_size(&[SCROLLER.padding(px(10.0)), moved]), (265.0, 230.0));
}

#[test]
fn descendants_count_unless_they_are_clipped_or_escape() {
    let (item, big) = (sized(50.0, 50.0), sized(300.0, 400.0));
    let fixed = item.position(Position::Static).overflow(Overflow::Hidden);
    let absolute = big.position(Position::Absolute);
    assert_eq!(content_size(&[SCROLLER, item, big]), (300.0, 400.0));
    assert_eq!(content_size(&[SCROLLER, item.overflow_x(Overflow::Clip), big]), (100.0, 400.0));
    assert_eq!(content_size(&[SCROLLER, fixed, big]), (100.0, 100.0));
    assert_eq!(content_size(&[SCROLLER, fixed, absolute]), (300.0, 400.0));

    let (tree, root) = nest(&[SCROLLER, fixed, absolute]);
    let fixed = tree.children(root).unwrap().next().unwrap();
    assert_eq!(tree.scroll_range(fixed).unwrap().content_size, Size::new(50.0, 50.0));
}

#[test]
fn an_item_without_area_counts_unless_its_container_has_none_either() {
    assert_eq!(content_size(&[SCROLLER, sized(0.0, 400.0)]), (100.0, 400.0));
    assert_eq!(content_size(&[SCROLLER.width(px(0.0)), sized(0.0, 400.0)]), (0.0, 100.0));
    let to_the_left = sized(50.0, 400.0).inset_at(Edge::Right, px(50.0));
    assert_eq!(content_size(&[Style::new().width(px(0.0)), to_the_left]), (0.0, 400.0));
    let scroller = SCROLLER.width(px(0.0)).justify_content(Justify::End);
    assert_eq!(content_size(&[scroller, sized(50.0, 400.0)]), (0.0, 100.0));
}

#[test]
fn an_absolute_box_without_area_or_before_the_start_does_not_count() {
    let absolute = |width| sized(width, 400.0).position(Position::Absolute);
    assert_eq!(content_size(&[SCROLLER, absolute(0.0)]), (100.0, 100.0));
    let before = |left| absolute(50.0).inset_at(Edge::Left, px(left));
    assert_eq!(content_size(&[SCROLLER, before(-50.0)]), (100.0, 100.0));
    assert_eq!(content_size(&[SCROLLER, before(-49.0)]), (100.0, 400.0));
}

#[test]
fn small_steps_add_up_far_down_a_list() {
    for step in [0.05, 0.1, -0.05] {
        let (mut tree, root) = nest(&[SCROLLER, sized(100.0, 2_000_000.0)]);
        tree.set_scroll_offset(root, (0.0, 1_500_000.0)).unwrap();
        let moved: f32 = (0..100).map(|_| tree.scroll_by(root, (0.0, step)).unwrap().y).sum();
        assert_eq!(tree.scroll_offset(root).unwrap().y, 1_500_000.0 + 100.0 * step);
        assert!(
            (moved - 100.0 * step).abs() < 0.001,
            "steps of {step} say that they moved {moved}"
        );
    }
}

#[test]
fn an_offset_that_was_restored_survives_scrolling_before_the_first_layout() {
    let mut tree = Tree::new();
    let root = tree.insert(SCROLLER).unwrap();
    tree.insert_under(root, sized(100.0, 500.0)).unwrap();
    tree.set_scroll_offset(root, (0.0, 300.0)).unwrap();
    assert_eq!(tree.scroll_by(root, (0.0, 10.0)), Ok(Point::ZERO));
    tree.compute(root, (100.0, 100.0)).unwrap();
    assert_eq!(tree.scroll_offset(root), Ok(Point::new(0.0, 300.0)));
}
