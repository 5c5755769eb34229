//! What grids do besides placing boxes, which `flexarena-cases` holds to the browser's.

#![cfg(feature = "grid")]

use flexarena::{
    Capacity, Direction, Display, Error, GridArea, GridAutoFlow, GridLine, GridTemplate, NodeId,
    Overflow, Rect, Size, Style, Tracks, Tree, fr, line, px, span,
};

type Outcome = Result<(), Error>;

/// Adds a grid with 10 px rows, and `columns` in CSS.
fn grid(tree: &mut Tree, columns: &str, style: Style) -> Result<NodeId, Error> {
    let columns: Tracks = columns.parse().expect("valid tracks");
    let template = tree.define(GridTemplate::new().columns(columns).auto_rows([px(10.0)]))?;
    tree.insert(style.display(Display::Grid).grid_template(template))
}

#[test]
fn the_tracks_and_the_areas_can_be_read() -> Outcome {
    let mut tree = Tree::new();
    let root = grid(&mut tree, "repeat(2, 10px 20px)", Style::new().gap(px(2.0)).padding(px(1.0)))?;
    let early = tree.insert_under(root, Style::new().grid_row_start(line(-2)))?;
    let wide = tree
        .insert_under(root, Style::new().grid_column(line(2), span(3)).grid_row_start(line(1)))?;
    assert!(tree.grid(root)?.is_none() && tree.grid_area(wide)?.is_none());
    tree.compute(root, (100.0, 100.0))?;

    let tracks = tree.grid(root)?.unwrap();
    assert!(tracks.columns().eq([1.0..11.0, 13.0..33.0, 35.0..45.0, 47.0..67.0]));
    assert!(tracks.rows().eq([1.0..11.0, 13.0..23.0]));
    assert_eq!(tracks.template_start(), (0, 1));
    assert_eq!(tree.grid_area(early)?, Some(GridArea::new(0..1, 0..1)));
    assert_eq!(tracks.rect(&tree.grid_area(wide)?.unwrap()), Some(tree.layout(wide)?.rect()));
    assert_eq!(tracks.rect(&GridArea::new(3..5, 0..1)), None);
    assert_eq!(tracks.cell_at((35.0, 22.9)), Some(GridArea::new(2..3, 1..2)));
    for outside in [(12.0, 5.0), (67.0, 5.0), (f32::NAN, 5.0)] {
        assert_eq!(tracks.cell_at(outside), None);
    }
    assert!(tree.grid(wide)?.is_none() && tree.grid_area(root)?.is_none());
    Ok(())
}

#[test]
fn columns_count_from_where_text_starts() -> Outcome {
    let mut tree = Tree::new();
    let root = grid(&mut tree, "repeat(auto-fit, 30px)", Style::new().direction(Direction::Rtl))?;
    for column in [1, 3] {
        tree.insert_under(root, Style::new().grid_column_start(line(column)))?;
    }
    tree.compute(root, (100.0, 100.0))?;
    let tracks = tree.grid(root)?.unwrap();
    assert!(tracks.columns().eq([70.0..100.0, 70.0..70.0, 40.0..70.0]));
    assert_eq!(tracks.cell_at((50.0, 5.0)), Some(GridArea::new(2..3, 0..1)));
    Ok(())
}

#[test]
fn a_grid_without_children_has_its_tracks_and_scrolls_to_them() -> Outcome {
    let mut tree = Tree::new();
    let template = tree.define(GridTemplate::new().columns([fr(1.0); 2]).rows([px(80.0); 2]))?;
    let root = tree.insert(Style::grid(template).overflow(Overflow::Scroll).padding(px(5.0)))?;
    tree.compute(root, (100.0, 100.0))?;
    assert!(tree.grid(root)?.unwrap().columns().eq([5.0..50.0, 50.0..95.0]));
    assert_eq!(tree.scroll_range(root)?.content_size, Size::new(100.0, 170.0));
    Ok(())
}

#[test]
fn thousands_of_tracks_fit_the_room_of_one() -> Outcome {
    for (columns, count, left) in [
        ("1px", 1, 0.0),
        ("repeat(10000, 1px)", 10_000, 9999.0),
        ("repeat(auto-fill, 0.01px)", 800, 7.99),
        ("repeat(4000000, 1px)", GridLine::LIMIT as usize, 99_999.0),
    ] {
        let mut tree =
            Tree::try_with_capacity(Capacity::new(2).definitions(1).grids(1, 1, 1).fixed())?;
        let root = grid(&mut tree, columns, Style::new())?;
        let item = tree.insert_under(
            root,
            Style::new().grid_column_end(line(-1)).grid_row_start(line(9000)),
        )?;
        tree.compute(root, (800.0, 600.0))?;
        assert_eq!(tree.grid(root)?.unwrap().columns().len(), count, "{columns}");
        assert_eq!(
            tree.unrounded_layout(item)?.rect().origin(),
            (left, 89_990.0).into(),
            "{columns}"
        );
    }
    Ok(())
}

#[test]
fn items_past_the_last_line_pile_up() -> Outcome {
    for style in [Style::new(), Style::new().grid_column_start(line(1))] {
        for flow in [GridAutoFlow::Row, GridAutoFlow::RowDense, GridAutoFlow::Column] {
            let mut tree = Tree::new();
            let root = grid(&mut tree, "1px", Style::new().grid_auto_flow(flow))?;
            for _ in 0..150 {
                tree.insert_under(root, style.grid_row_end(span(u32::MAX)))?;
            }
            tree.compute(root, (800.0, 600.0))?;
            let is_side_by_side = flow == GridAutoFlow::Column && style == Style::new();
            let rows = GridLine::LIMIT as usize * if is_side_by_side { 1 } else { 100 };
            assert_eq!(tree.grid(root)?.unwrap().rows().len(), rows);
        }
    }
    Ok(())
}

#[test]
fn dense_flow_fills_every_hole_of_a_long_grid_in_order() -> Outcome {
    let mut tree = Tree::new();
    let root =
        grid(&mut tree, "repeat(3, 10px)", Style::new().grid_auto_flow(GridAutoFlow::RowDense))?;
    let mut small = Vec::new();
    for index in 0..100_000 {
        let item = tree.insert_under(
            root,
            Style::new().grid_column_end(span(if index % 3 == 2 { 1 } else { 2 })),
        )?;
        small.extend((index % 3 == 2).then_some(item));
    }
    tree.compute(root, (800.0, 600.0))?;
    for (row, item) in small.into_iter().enumerate() {
        assert_eq!(tree.layout(item)?.rect(), Rect::new(20.0, 10.0 * row as f32, 10.0, 10.0));
    }
    Ok(())
}

#[test]
fn a_fixed_tree_refuses_what_its_grids_have_no_room_for() -> Outcome {
    let capacity = Capacity::new(9).definitions(2).grids(1, 3, 2).fixed();
    let mut tree = Tree::try_with_capacity(capacity)?;
    let root = grid(&mut tree, "1fr 1fr", Style::new())?;
    let [first, second] = [(); 2].map(|()| tree.insert_under(root, Style::new()).unwrap());
    let inner = [(); 2].map(|()| tree.insert_under(second, Style::new()).unwrap());
    let third = tree.insert_under(root, Style::new())?;
    let spare = tree.insert(Style::new())?;
    tree.compute(root, (100.0, 100.0))?;

    let long = tree.define(GridTemplate::new().columns([fr(1.0); 3]))?;
    for refusal in [
        tree.append(root, spare),
        tree.insert_under(root, Style::new()).map(drop),
        tree.set_children(root, &[first, second, third, spare]),
        tree.set_style(second, Style::new().display(Display::Contents)),
        tree.set_style(root, Style::grid(long)),
    ] {
        assert!(matches!(refusal, Err(Error::GridTooLarge { items: 3, tracks: 2, .. })));
    }
    let another = tree.set_style(spare, Style::new().display(Display::Grid));
    assert!(matches!(another, Err(Error::TooManyGrids { limit: 1, .. })));
    assert!(tree.len() == 7 && !tree.is_dirty(root)?);

    // What keeps the number of items needs no room, and a grid that is gone leaves its own.
    tree.insert_child(root, 0, third)?;
    tree.set_children(root, &[spare, inner[0], inner[1]])?;
    tree.remove(root)?;
    tree.set_style(first, Style::new().display(Display::Grid))
}

#[test]
fn a_new_item_has_no_area_until_its_layout() -> Outcome {
    let mut tree = Tree::new();
    let root = grid(&mut tree, "10px", Style::new())?;
    let old = tree.insert_under(root, Style::new())?;
    tree.compute(root, (100.0, 100.0))?;
    assert!(tree.outline(root)?.to_string().contains(" grid "));
    tree.remove(old)?;
    let new = tree.insert_under(root, Style::new())?;
    assert_eq!(tree.grid_area(new)?, None);
    Ok(())
}

#[test]
fn an_item_may_move_within_a_full_grid() -> Outcome {
    let mut tree = Tree::try_with_capacity(Capacity::new(5).definitions(1).grids(1, 3, 1).fixed())?;
    let root = grid(&mut tree, "10px", Style::new())?;
    let wrapper = tree.insert_under(root, Style::new().display(Display::Contents))?;
    let (inner, outer) =
        (tree.insert_under(wrapper, Style::new())?, tree.insert_under(root, Style::new())?);
    tree.append(root, inner)?;
    tree.append(wrapper, outer)?;
    let extra = tree.insert(Style::new())?;
    assert!(matches!(tree.insert_child(root, 9, extra), Err(Error::IndexOutOfRange { .. })));
    assert!(matches!(tree.insert_child(root, 0, extra), Err(Error::GridTooLarge { .. })));
    Ok(())
}

#[test]
fn a_refusal_says_what_capacity_would_do() -> Outcome {
    let fill = |items, tracks| {
        let capacity = Capacity::new(8).definitions(1).grids(1, items, tracks).fixed();
        let mut tree = Tree::try_with_capacity(capacity)?;
        let root = grid(&mut tree, "repeat(2, 40px 1fr)", Style::new())?;
        (0..7).try_for_each(|_| tree.insert_under(root, Style::new()).map(drop))
    };
    let Err(error @ Error::GridTooLarge { needed_items, needed_tracks, .. }) = fill(12, 3) else {
        panic!("the seventh item fits");
    };
    assert!(error.to_string().contains(&format!("needs room for {needed_items} items")), "{error}");
    fill(needed_items, needed_tracks)
}
