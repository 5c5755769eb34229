//! The paint-order walk, hit testing and the outline.

use flexarena::{
    Display, Edge, Error, Length, NodeId, Overflow, PaintBox, Position, Rect, Rounding, Style,
    Tree, px,
};

fn sized(width: f32, height: f32) -> Style {
    Style::new().size(px(width), px(height)).flex_shrink(0.0)
}

fn at(x: f32, y: f32, style: Style) -> Style {
    style.position(Position::Absolute).inset_at(Edge::Left, px(x)).inset_at(Edge::Top, px(y))
}

/// Lays out nodes given as the index of their parent and their style, under a root of 200 by 200.
fn build<const N: usize>(nodes: [(usize, Style); N]) -> (Tree, Vec<NodeId>) {
    let mut tree = Tree::new();
    let mut ids = vec![tree.insert(Style::new()).unwrap()];
    for (parent, style) in nodes {
        let id = tree.insert(style).unwrap();
        tree.append(ids[parent], id).unwrap();
        ids.push(id);
    }
    tree.compute(ids[0], (200.0, 200.0)).unwrap();
    (tree, ids)
}

fn painted(tree: &Tree, id: NodeId) -> PaintBox {
    tree.paint_box(id).unwrap().unwrap()
}

#[test]
fn only_nodes_with_a_box_are_walked() {
    let (mut tree, ids) = build([
        (0, Style::new().display(Display::None)),
        (1, sized(5.0, 5.0)),
        (0, sized(10.0, 10.0)),
        (0, Style::new().display(Display::Contents).overflow(Overflow::Hidden)),
        (4, sized(20.0, 20.0)),
    ]);
    let fresh = tree.insert(Style::new()).unwrap();
    tree.append(ids[0], fresh).unwrap();

    let walk = tree.paint_order(ids[0]).unwrap();
    let seen: Vec<_> = walk.map(|b| (b.node(), b.depth(), b.rect().x, b.clip())).collect();
    assert_eq!(seen, [(ids[0], 0, 0.0, None), (ids[3], 1, 0.0, None), (ids[5], 1, 10.0, None)]);
    for id in [ids[1], ids[2], ids[4], fresh] {
        assert_eq!(tree.paint_box(id), Ok(None));
    }
}

#[test]
fn descendants_can_be_skipped() {
    let (tree, ids) = build([(0, sized(10.0, 10.0)), (1, sized(5.0, 5.0)), (0, sized(9.0, 9.0))]);
    let mut walk = tree.paint_order(ids[0]).unwrap();
    walk.skip_descendants();
    assert_eq!(walk.nth(1).unwrap().node(), ids[1]);
    walk.skip_descendants();
    assert_eq!(walk.next(), Some(painted(&tree, ids[3])));
    assert_eq!((walk.next(), walk.next()), (None, None));
}

#[test]
fn clips_are_padding_boxes_and_add_up() {
    let frame = |style: Style| style.border(2.0).padding(px(3.0)).overflow(Overflow::Hidden);
    let (tree, ids) = build([
        (0, frame(sized(50.0, 50.0))),
        (1, frame(sized(100.0, 20.0))),
        (2, sized(300.0, 300.0)),
        (0, sized(10.0, 10.0)),
    ]);
    let clips: Vec<_> = tree.paint_order(ids[0]).unwrap().map(|item| item.clip()).collect();
    let (outer, inner) = (Rect::new(2.0, 2.0, 46.0, 46.0), Rect::new(7.0, 7.0, 41.0, 16.0));
    assert_eq!(clips, [None, None, Some(outer), Some(inner), None]);
    assert_eq!(painted(&tree, ids[2]).content_clip(), Some(inner));
    assert_eq!(painted(&tree, ids[2]).content_box(), Rect::new(10.0, 10.0, 90.0, 10.0));
    assert_eq!(painted(&tree, ids[3]).visible_rect(), Some(Rect::new(10.0, 10.0, 38.0, 13.0)));
}

#[test]
fn only_clip_leaves_the_other_axis_open() {
    let clip_of = |overflow| {
        let (tree, ids) = build([(0, sized(50.0, 60.0).overflow_x(overflow))]);
        painted(&tree, ids[1]).content_clip()
    };
    let open = Rect::new(0.0, -Length::LIMIT, 50.0, 2.0 * Length::LIMIT);
    assert_eq!(clip_of(Overflow::Clip), Some(open));
    assert_eq!(clip_of(Overflow::Hidden), Some(Rect::new(0.0, 0.0, 50.0, 60.0)));
}

#[test]
fn an_absolute_box_escapes_static_scrollers_below_its_containing_block() {
    let scroller = sized(50.0, 50.0).overflow(Overflow::Scroll);
    let (mut tree, ids) = build([
        (0, sized(150.0, 150.0).overflow(Overflow::Scroll)),
        (1, scroller.position(Position::Static).margin(px(5.0))),
        (2, at(100.0, 100.0, sized(10.0, 10.0))),
        (2, sized(10.0, 100.0)),
    ]);
    tree.set_scroll_offset(ids[1], (1.0, 2.0)).unwrap();
    tree.set_scroll_offset(ids[2], (0.0, 30.0)).unwrap();

    let (escaped, held) = (painted(&tree, ids[3]), painted(&tree, ids[4]));
    assert_eq!(escaped.rect(), Rect::new(99.0, 98.0, 10.0, 10.0));
    assert_eq!(escaped.clip(), Some(Rect::new(0.0, 0.0, 150.0, 150.0)));
    assert_eq!(held.rect(), Rect::new(4.0, -27.0, 10.0, 100.0));
    assert_eq!(held.clip(), Some(Rect::new(4.0, 3.0, 50.0, 50.0)));
    assert_eq!(tree.hit_test(ids[0], (100.0, 100.0)), Ok(Some(ids[3])));
}

#[test]
fn hits_respect_order_clips_and_scrolling() {
    let (mut tree, ids) = build([
        (0, sized(50.0, 50.0).overflow(Overflow::Scroll).border(1.0)),
        (1, sized(40.0, 40.0)),
        (1, sized(40.0, 40.0)),
        (0, at(0.0, 30.0, sized(10.0, 10.0))),
    ]);
    let hit = |tree: &Tree, x, y| tree.hit_test(ids[0], (x, y)).unwrap();
    assert_eq!(hit(&tree, 20.0, 20.0), Some(ids[2]));
    assert_eq!(hit(&tree, 5.0, 35.0), Some(ids[4]));
    assert_eq!(hit(&tree, 49.5, 20.0), Some(ids[1]));
    assert_eq!(hit(&tree, 60.0, 20.0), Some(ids[0]));
    assert_eq!(hit(&tree, f32::NAN, 20.0), None);
    tree.set_scroll_offset(ids[1], (30.0, 0.0)).unwrap();
    assert_eq!(hit(&tree, 20.0, 20.0), Some(ids[3]));
}

#[test]
fn a_huge_subtree_does_not_disturb_the_boxes_after_it() {
    let (mut tree, ids) = build([
        (0, sized(9.0, 9.0).margin(px(0.3))),
        (1, at(1e9, 1e9, sized(1.0, 1.0))),
        (2, sized(1.0, 1.0)),
        (1, sized(1.0, 1.0)),
    ]);
    tree.set_rounding(Rounding::NONE);
    tree.compute(ids[0], (200.0, 200.0)).unwrap();
    let last = tree.paint_order(ids[0]).unwrap().last().unwrap();
    assert_eq!(last.rect(), Rect::new(0.3, 0.3, 1.0, 1.0));
}

#[test]
fn text_gets_its_box_before_rounding() {
    let (mut tree, ids) = build([
        (0, sized(50.0, 50.0).margin(px(10.25)).overflow(Overflow::Scroll)),
        (1, sized(20.5, 20.5).margin(px(0.125)).padding(px(1.125))),
    ]);
    tree.set_scroll_offset(ids[1], (0.0, 4.0)).unwrap();
    for rounding in [Rounding::to_scale(1.0), Rounding::to_scale(2.0), Rounding::NONE] {
        tree.set_rounding(rounding);
        tree.compute(ids[0], (200.0, 200.0)).unwrap();
        let content = painted(&tree, ids[2]).unrounded_content_box();
        assert_eq!(content, Rect::new(11.5, 7.5, 18.25, 18.25));
    }
}

/// A seeded tree with every kind of box, scrolled by odd amounts.
fn mixed_tree(mut seed: u32, rounding: Rounding) -> (Tree, NodeId) {
    let mut below = |limit: usize| {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (seed >> 16) as usize % limit
    };
    let mut tree = Tree::new();
    tree.set_rounding(rounding);
    let mut ids = vec![tree.insert(Style::new()).unwrap()];
    // About thirty levels, which is more than a walk keeps at hand.
    for _ in 0..120 {
        let [width, height, inset, scroll] = [0; 4].map(|_| below(900) as f32 / 7.0);
        let overflows = [Overflow::Visible, Overflow::Visible, Overflow::Clip, Overflow::Scroll];
        let style = sized(width, height)
            .position([Position::Static, Position::Relative, Position::Absolute][below(3)])
            .display(if below(8) == 0 { Display::Contents } else { Display::Flex })
            .inset_at(Edge::Top, px(inset / 4.0))
            .border(below(3) as f32 * 0.7)
            .overflow_x(overflows[below(4)]);
        let id = tree.insert(style).unwrap();
        tree.set_scroll_offset(id, (scroll / 9.0, scroll / 5.0)).unwrap();
        tree.append(ids[ids.len() - 1 - below(ids.len().min(6))], id).unwrap();
        ids.push(id);
    }
    tree.compute(ids[0], (200.0, 200.0)).unwrap();
    (tree, ids[0])
}

#[test]
fn the_walk_agrees_with_single_boxes_and_stays_on_the_grid() {
    let facts = |b: PaintBox| (b.depth(), b.rect(), b.content_box(), b.clip(), b.content_clip());
    for (seed, scale) in (0..100).zip([1.0, 1.25, 1.5, 3.0, 0.0].into_iter().cycle()) {
        let (tree, root) = mixed_tree(seed, Rounding::to_scale(scale));
        for item in tree.paint_order(root).unwrap() {
            assert_eq!(facts(item), facts(painted(&tree, item.node())));
            let Rect { x, y, width, height } = item.visible_rect().unwrap_or(item.rect());
            for value in [x, y, width, height].into_iter().filter(|_| scale > 0.0) {
                assert_eq!(value, (value * scale).round() / scale);
            }
        }
    }
}

#[test]
fn a_hit_is_the_last_box_painted_there() {
    for seed in 0..40 {
        let (tree, root) = mixed_tree(seed, Rounding::default());
        for point in (0..25).map(|i| ((i % 5 * 30) as f32, (i / 5 * 30) as f32)) {
            let last = tree.paint_order(root).unwrap().filter(|item| item.contains(point)).last();
            assert_eq!(tree.hit_test(root, point).unwrap(), last.map(|item| item.node()));
        }
    }
}

#[test]
fn the_outline_shows_every_node_with_its_label() {
    let (mut tree, ids) = build([
        (0, Style::new().display(Display::Contents)),
        (1, at(1.0, 2.0, sized(3.0, 4.0))),
        (0, Style::new().display(Display::None)),
    ]);
    tree.set_scroll_offset(ids[0], (0.0, 7.0)).unwrap();
    let outline = tree.outline_with(ids[0], |id, _| (id == ids[2]).then_some("badge")).unwrap();
    let expected = "\
#1v1 row 200 x 200 at 0, 0 [scrolled 0, 7]
  #2v1 contents
    #3v1 leaf 3 x 4 at 1, 2 [absolute]: badge
  #4v1 hidden
";
    assert_eq!(outline.to_string(), expected);
}

#[test]
fn a_stale_handle_is_refused() {
    let (mut tree, ids) = build([]);
    tree.clear();
    let stale = Some(Error::StaleNode(ids[0]));
    assert_eq!(tree.paint_order(ids[0]).err(), stale);
    assert_eq!(tree.paint_box(ids[0]).err(), stale);
    assert_eq!(tree.hit_test(ids[0], (0.0, 0.0)).err(), stale);
    assert_eq!(tree.outline(ids[0]).err(), stale);
    assert_eq!(tree.scroll_range(ids[0]).err(), stale);
    assert_eq!(tree.set_scroll_offset(ids[0], (0.0, 0.0)).err(), stale);
}

#[cfg(feature = "fixed")]
#[test]
fn scrolling_and_clips_reach_a_fixed_box_only_from_the_box_that_holds_it() {
    for (holds, corner, hit) in [(false, 150.0, 3), (true, 120.0, 0)] {
        let pane = sized(50.0, 50.0).overflow(Overflow::Scroll).always_containing_block(holds);
        let toast = at(150.0, 150.0, sized(20.0, 20.0)).position(Position::Fixed);
        let (mut tree, ids) = build([(0, pane), (1, sized(90.0, 90.0)), (2, toast)]);
        tree.set_scroll_offset(ids[1], (30.0, 30.0)).unwrap();

        let toast = painted(&tree, ids[3]);
        assert_eq!(toast.rect(), Rect::new(corner, corner, 20.0, 20.0));
        assert_eq!(toast.clip().is_some(), holds);
        assert_eq!(tree.hit_test(ids[0], (corner + 5.0, corner + 5.0)), Ok(Some(ids[hit])));
        assert_eq!(
            tree.scroll_range(ids[1]).unwrap().content_size.width,
            if holds { 170.0 } else { 90.0 }
        );
    }
}

#[cfg(feature = "scrollbar")]
#[test]
fn a_scrollbar_is_outside_the_clip_and_lengthens_the_range() {
    let pane = sized(50.0, 50.0).overflow(Overflow::Scroll).scrollbar_width(8.0);
    for (direction, left) in [(flexarena::Direction::Ltr, 0.0), (flexarena::Direction::Rtl, 8.0)] {
        let (tree, ids) = build([(0, pane.direction(direction)), (1, sized(90.0, 90.0))]);
        assert_eq!(tree.layout(ids[1]).unwrap().scrollbars(), flexarena::Size::new(8.0, 8.0));
        assert_eq!(painted(&tree, ids[2]).clip(), Some(Rect::new(left, 0.0, 42.0, 42.0)));
        assert_eq!(tree.hit_test(ids[0], (20.0, 45.0)), Ok(Some(ids[1])));
        assert_eq!(tree.scroll_range(ids[1]).unwrap().max.y, 48.0);
    }
}
