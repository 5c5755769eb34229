//! Layers, transforms, popups and scroll anchoring, where the screens from Chromium cannot show them.
#![cfg(feature = "full")]

use flexarena::{
    Anchor, AnchorSize, Capacity, Constraints, Display, Edge, Error, FlexDirection, GridTemplate,
    Isolation, NodeId, Overflow, PointerEvents, Position, PositionArea, Rect, Rounding, Size,
    Style, Tracks, Transform, Tree, Visibility, px,
};

type Outcome = Result<(), Error>;

const SCREEN: (f32, f32) = (200.0, 200.0);
const BOX: Style = Style::new().size(px(40.0), px(20.0)).flex_shrink(0.0);
const POPUP: Style = BOX.position(Position::Fixed);
const LIST: Style = Style::column().overflow(Overflow::Scroll);

/// A root with a child of each style.
fn family<const N: usize>(
    root: Style,
    children: [Style; N],
) -> Result<(Tree, NodeId, [NodeId; N]), Error> {
    let mut tree = Tree::new();
    let children = children.map(|style| tree.insert(style).unwrap());
    let root = tree.insert_with_children(root, &children)?;
    tree.compute(root, SCREEN)?;
    Ok((tree, root, children))
}

fn shown(tree: &Tree, id: NodeId) -> Option<Rect> {
    tree.paint_box(id).unwrap().filter(|it| it.is_visible()).map(|it| it.rect())
}

fn order(tree: &Tree, root: NodeId) -> Vec<NodeId> {
    tree.paint_order(root).unwrap().map(|it| it.node()).collect()
}

#[test]
fn an_effect_costs_no_layout() -> Outcome {
    let mut tree = Tree::new();
    let [a, b] = [(); 2].map(|()| tree.insert_measured(Style::new(), ()).unwrap());
    let root = tree.insert_with_children(Style::row(), &[a, b])?;
    tree.compute(root, SCREEN)?;
    tree.update_style(a, |it| {
        it.z_index(3).isolation(Isolation::Isolate).pointer_events(PointerEvents::None)
    })?;
    tree.update_style(b, |it| it.visibility(Visibility::Hidden))?;
    tree.set_transform(a, Transform::IDENTITY.rotate(10.0))?;
    assert!(!tree.is_dirty(root)?);
    tree.compute_with_fn(root, SCREEN, |_, (), _: Constraints| -> Size {
        panic!("a text is measured")
    })?;
    assert_eq!((tree.changed().count(), order(&tree, root)), (0, vec![root, b, a]));
    Ok(())
}

#[test]
fn skipping_descendants_leaves_out_the_layers_of_a_stacking_context_only() -> Outcome {
    for (isolation, is_painted) in [(Isolation::Auto, true), (Isolation::Isolate, false)] {
        let (mut tree, root, [panel]) = family(Style::row(), [BOX.isolation(isolation)])?;
        let layer = tree.insert_under(panel, BOX.z_index(1))?;
        tree.insert_under(panel, BOX)?;
        tree.compute(root, SCREEN)?;
        let mut walk = tree.paint_order(root)?;
        assert_eq!(walk.nth(1).map(|it| it.node()), Some(panel));
        walk.skip_descendants();
        assert!(walk.map(|it| it.node()).eq(is_painted.then_some(layer)));
    }
    Ok(())
}

#[test]
fn a_clip_outside_a_turned_box_and_one_inside_both_count() -> Outcome {
    let square = Style::new().size(px(100.0), px(100.0)).flex_shrink(0.0).overflow(Overflow::Clip);
    let (mut tree, root, [turned]) = family(square, [square])?;
    let inner = tree.insert_under(turned, square.size(px(300.0), px(300.0)))?;
    tree.set_transform(turned, Transform::IDENTITY.rotate(45.0))?;
    tree.set_transform(inner, Transform::IDENTITY.rotate(-45.0).scale(3.0, 3.0))?;
    tree.compute(root, SCREEN)?;

    let item = tree.paint_box(inner)?.unwrap();
    assert!(item.has_slanted_clip() && !tree.paint_box(turned)?.unwrap().has_slanted_clip());
    assert_eq!(item.clip(), Some(Rect::new(0.0, 0.0, 100.0, 100.0)));
    let clips = tree.clips(inner)?.map(|it| (it.node, it.rect.size(), it.matrix.is_axis_aligned()));
    assert!(
        clips.eq([(turned, Size::new(100.0, 100.0), false), (root, Size::new(100.0, 100.0), true)])
    );
    assert_eq!(
        [(50.0, 50.0), (3.0, 3.0), (105.0, 50.0)].map(|it| tree.hit_test(root, it)),
        [Ok(Some(inner)), Ok(Some(root)), Ok(None)]
    );
    Ok(())
}

#[test]
fn a_flattened_box_is_not_shown() -> Outcome {
    let (mut tree, root, [card]) = family(Style::row(), [BOX])?;
    tree.set_transform(card, Transform::IDENTITY.rotate(30.0).scale(0.0, 1.0))?;
    let item = tree.paint_box(card)?.unwrap();
    assert_eq!((item.visible_rect(), item.to_local((20.0, 10.0))), (None, None));
    assert_eq!(tree.hit_test(root, (20.0, 10.0))?, Some(root));
    Ok(())
}

#[test]
fn a_popup_follows_its_anchor_and_changes_sides_without_a_layout() -> Outcome {
    let (mut tree, root, [_, button, _, menu]) =
        family(LIST, [BOX.height(px(300.0)), BOX.width(px(90.0)), BOX.height(px(300.0)), POPUP])?;
    let anchor = Anchor::new(button, PositionArea::BOTTOM).flip().min_width(AnchorSize::Width);
    tree.set_anchor(menu, anchor.hides_when_clipped(true))?;
    tree.compute(root, SCREEN)?;
    for (offset, y) in
        [(0.0, None), (130.0, Some(150.0)), (200.0, Some(120.0)), (319.0, Some(1.0)), (320.0, None)]
    {
        tree.clear_moved();
        tree.set_scroll_offset(root, (0.0, offset))?;
        assert_eq!(shown(&tree, menu), y.map(|y| Rect::new(0.0, y, 90.0, 20.0)));
        assert_eq!(tree.moved().any(|it| it == menu), offset > 0.0);
    }
    assert!(!tree.is_dirty(root)?);
    Ok(())
}

#[test]
fn a_popup_without_a_usable_anchor_is_hidden() -> Outcome {
    let (mut tree, root, [button, first, second]) = family(Style::column(), [BOX, POPUP, POPUP])?;
    let (inside, elsewhere) = (tree.insert_under(first, BOX)?, tree.insert(BOX)?);
    tree.compute(elsewhere, SCREEN)?;
    tree.set_anchor(second, Anchor::new(inside, PositionArea::BOTTOM))?;
    let mut are_shown = |anchor, edit: &dyn Fn(&mut Tree) -> Outcome| {
        tree.set_anchor(first, Anchor::new(anchor, PositionArea::BOTTOM).width(AnchorSize::Width))?;
        edit(&mut tree).and_then(|()| tree.compute(root, SCREEN))?;
        Ok::<_, Error>([first, inside, second].map(|it| shown(&tree, it).is_some()))
    };
    assert_eq!(are_shown(button, &|_| Ok(()))?, [true; 3]);
    for anchor in [first, inside, second, elsewhere] {
        assert_eq!(are_shown(anchor, &|_| Ok(()))?, [false; 3]);
    }
    assert_eq!(
        are_shown(button, &|tree| tree.set_style(button, BOX.display(Display::None)))?,
        [false; 3]
    );
    assert_eq!(are_shown(button, &|tree| tree.set_style(button, BOX))?, [true; 3]);
    assert_eq!(are_shown(button, &|tree| tree.remove(button))?, [false; 3]);
    assert_eq!(
        tree.set_anchor(second, Anchor::new(button, PositionArea::TOP)),
        Err(Error::StaleNode(button))
    );
    assert_eq!(tree.set_anchor(first, tree.anchor(first)?), Err(Error::StaleNode(button)));
    Ok(())
}

#[test]
fn breaking_a_cycle_of_anchors_sizes_the_other_popups_in_it() -> Outcome {
    let (mut tree, root, [button, first, second]) = family(Style::column(), [BOX, POPUP, POPUP])?;
    tree.set_anchor(first, Anchor::new(second, PositionArea::BOTTOM))?;
    tree.set_anchor(second, Anchor::new(first, PositionArea::BOTTOM).height(AnchorSize::Width))?;
    tree.compute(root, SCREEN)?;
    tree.set_anchor(first, Anchor::new(button, PositionArea::BOTTOM))?;
    tree.compute(root, SCREEN)?;
    assert_eq!(shown(&tree, second), Some(Rect::new(0.0, 40.0, 40.0, 40.0)));
    Ok(())
}

#[test]
fn a_popup_repeats_its_columns_up_to_the_limit_from_its_anchor() -> Outcome {
    let (mut tree, root, [button, menu]) = family(Style::column(), [BOX, POPUP])?;
    let columns: Tracks = "repeat(auto-fill, 15px)".parse().unwrap();
    let grid = Style::grid(tree.define(GridTemplate::new().columns(columns))?);
    tree.set_style(menu, grid.position(Position::Fixed))?;
    let below = Anchor::new(button, PositionArea::BOTTOM);
    for (anchor, width) in [
        (below.max_width(AnchorSize::Width), 30.0),
        (below.min_width(AnchorSize::Width), 45.0),
        (below, 15.0),
    ] {
        tree.set_anchor(menu, anchor)?;
        tree.compute(root, SCREEN)?;
        assert_eq!(tree.layout(menu)?.width(), width);
    }
    Ok(())
}

#[test]
fn a_chain_of_popups_ends_at_the_eighth() -> Outcome {
    let (mut tree, root, [mut last]) = family(Style::column(), [BOX.width(px(70.0))])?;
    let mut chain = Vec::new();
    for _ in 0..5000 {
        let popup = tree.insert_under(root, POPUP)?;
        tree.set_anchor(popup, Anchor::new(last, PositionArea::BOTTOM).width(AnchorSize::Width))?;
        chain.push(popup);
        last = popup;
    }
    tree.compute(root, SCREEN)?;
    let places: Vec<_> = chain.iter().rev().filter_map(|&it| shown(&tree, it)).collect();
    assert_eq!((places.len(), places[0]), (8, Rect::new(0.0, 160.0, 70.0, 20.0)));
    Ok(())
}

#[test]
fn a_fixed_tree_names_the_effect_that_it_has_no_room_for() -> Outcome {
    let mut tree = Tree::<()>::try_with_capacity(Capacity::new(4).layers(1).fixed())?;
    let (layer, plain) = (tree.insert(BOX.z_index(1))?, tree.insert(BOX.z_index(0))?);
    let refusals = [
        tree.insert(BOX.z_index(2)).map(drop),
        tree.set_style(plain, BOX.z_index(2)),
        tree.set_transform(plain, Transform::IDENTITY),
    ];
    let messages = refusals.map(|it| it.unwrap_err().to_string());
    assert_eq!(
        messages,
        ["1 layers", "1 layers", "0 transforms"]
            .map(|it| format!("the tree has room for only {it}"))
    );
    assert_eq!(
        (tree.len(), tree.style(plain)?.get_z_index(), tree.transform(plain)?),
        (2, Some(0), None)
    );
    tree.remove(layer)?;
    tree.set_style(plain, BOX.z_index(2))
}

/// A row with a fractional height, around a smaller box.
fn add_row(tree: &mut Tree, list: NodeId, index: usize, number: usize) -> Outcome {
    let label =
        tree.insert(Style::new().size(px(30.3), px(7.0 + (number * 37 % 23) as f32 * 0.7)))?;
    let row = tree.insert_with_children(
        Style::row().flex_shrink(0.0).padding(px(1.0)).border(1.0),
        &[label],
    )?;
    tree.insert_child(list, index, row)
}

#[test]
fn changes_before_the_viewport_move_nothing_in_it() -> Outcome {
    for (scale, direction) in [1.0, 1.25, 1.5, 0.0]
        .into_iter()
        .flat_map(|it| [(it, FlexDirection::Column), (it, FlexDirection::ColumnReverse)])
    {
        let (mut tree, root, [list]) =
            family(Style::row().padding(px(3.0)), [LIST.flex_direction(direction)])?;
        tree.set_rounding(Rounding::to_scale(scale));
        tree.set_scroll_anchoring(list, true)?;
        (0..200).try_for_each(|number| add_row(&mut tree, list, number, number))?;
        tree.compute(root, SCREEN)?;
        tree.scroll_by(
            list,
            (0.0, if direction == FlexDirection::Column { 1500.0 } else { -1500.0 }),
        )?;
        let view = |tree: &Tree| {
            Vec::from_iter(
                tree.visible_boxes(root, Rect::new(0.0, 0.0, 200.0, 200.0))
                    .unwrap()
                    .skip(2)
                    .map(|it| (it.node(), it.rect(), it.content_box())),
            )
        };
        let before = view(&tree);
        for step in 0..60 {
            let row = tree.child_at(list, step % 7)?;
            match step % 3 {
                0 => add_row(&mut tree, list, step % 5, step)?,
                1 => {
                    tree.update_style(row, |it| it.margin_at(Edge::Top, px(0.35 * step as f32)))?
                }
                _ => tree.remove(row)?,
            }
            tree.compute(root, SCREEN)?;
            let after = view(&tree);
            // Without rounding there is float error, and no pixel.
            let is_same = after == before
                || (scale == 0.0
                    && after.iter().zip(&before).all(|(a, b)| (a.1.y - b.1.y).abs() < 0.001));
            assert!(is_same, "at the scale {scale}, after step {step}:\n{after:?}\n{before:?}");
        }
    }
    Ok(())
}

#[test]
fn scroll_anchoring_follows_neither_a_row_that_is_moved_nor_one_at_the_start() -> Outcome {
    let (mut tree, list, rows) = family(LIST, [BOX; 50])?;
    tree.set_scroll_anchoring(list, true)?;
    tree.insert_child(list, 0, rows[49])?;
    tree.compute(list, SCREEN)?;
    assert_eq!(tree.scroll_offset(list)?.y, 0.0);

    tree.set_scroll_offset(list, (0.0, 420.0))?;
    tree.insert_child(list, 0, rows[20])?;
    tree.compute(list, SCREEN)?;
    assert_eq!(shown(&tree, rows[21]).map(|it| it.y), Some(20.0));
    Ok(())
}

#[test]
fn a_change_that_shows_only_between_pixels_is_listed() -> Outcome {
    let (mut tree, list, rows) = family(LIST, [BOX; 20])?;
    tree.set_scroll_anchoring(list, true)?;
    tree.set_scroll_offset(list, (0.0, 50.0))?;
    // Scroll anchoring takes this up, so the rows below are laid out at x.4 and shown at x.0.
    tree.set_style(rows[0], BOX.height(px(20.4)))?;
    tree.set_style(rows[5], BOX.height(px(20.2)))?;
    tree.compute(list, SCREEN)?;
    assert_eq!(shown(&tree, rows[5]).map(|it| it.height), Some(20.0));

    let rounded = tree.rect(rows[5])?;
    tree.set_style(rows[5], BOX.height(px(20.8)))?;
    tree.compute(list, SCREEN)?;
    assert_eq!(
        (tree.rect(rows[5])?, shown(&tree, rows[5]).map(|it| it.height)),
        (rounded, Some(21.0))
    );
    assert!(tree.changed().any(|it| it == rows[5]) && !tree.lists_unrounded_changes());
    Ok(())
}

#[test]
fn rows_stay_on_the_pixel_grid_after_a_box_that_escapes_their_list() -> Outcome {
    let (mut tree, list, rows) = family(LIST, [BOX; 20])?;
    tree.set_style(rows[4], POPUP)?;
    let turned = tree.insert_under(rows[4], BOX)?;
    tree.set_transform(turned, Transform::IDENTITY.rotate(90.0))?;
    tree.set_scroll_anchoring(list, true)?;
    tree.set_scroll_offset(list, (0.0, 50.0))?;
    tree.compute(list, SCREEN)?;
    tree.set_style(rows[0], BOX.height(px(20.4)))?;
    tree.compute(list, SCREEN)?;
    let row = tree.paint_order(list)?.find(|it| it.node() == rows[5]);
    assert_eq!(row.map(|it| it.rect().y), Some(30.0));
    Ok(())
}

#[test]
fn a_box_that_stops_overriding_pointer_events_inherits_them_again() -> Outcome {
    let (mut tree, root, [button]) = family(
        Style::column().pointer_events(PointerEvents::None),
        [BOX.pointer_events(PointerEvents::Auto)],
    )?;
    assert_eq!(tree.hit_test(root, (5.0, 5.0))?, Some(button));
    tree.set_style(button, BOX)?;
    assert_eq!(tree.hit_test(root, (5.0, 5.0))?, None);
    Ok(())
}
