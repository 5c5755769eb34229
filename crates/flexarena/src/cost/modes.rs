//! Blocks and grids take linear time, and an edit in a cell stays there.

use alloc::format;

use super::{TextTree, count, lookups};
use crate::{
    Align, Capacity, Error, GridTemplate, Length, NamedLine, NodeId, Style, Track, Tracks, fr,
    line, percent, px, span,
};

const WIDTH: f32 = 800.0;

/// The lookups of a first layout, an edit at the bottom and a resize, of boxes that are each after a
/// text in the one before.
fn chain(depth: usize, style: impl Fn(&mut TextTree) -> Style) -> Result<u64, Error> {
    let mut tree = TextTree::new();
    let style = style(&mut tree);
    let (text, image) =
        (tree.insert_measured(Style::new(), 4)?, tree.insert(Style::image(40.0, 20.0))?);
    let root =
        (0..depth).try_fold(tree.insert_with_children(style, &[text, image])?, |inner, _| {
            let text = tree.insert_measured(Style::new(), 3)?;
            tree.insert_with_children(style, &[text, inner])
        })?;
    let cost = lookups(&mut tree, root, WIDTH, |_| Ok(()))
        + lookups(&mut tree, root, WIDTH, |tree| tree.set_context(text, 9).map(drop))
        + lookups(&mut tree, root, WIDTH - 100.0, |_| Ok(()));
    assert!(tree.is_exact(root)?);
    Ok(cost)
}

fn grid(tree: &mut TextTree, columns: &[Track]) -> Style {
    let columns: Tracks = columns.iter().copied().collect();
    Style::grid(tree.define(GridTemplate::new().columns(columns)).unwrap())
}

#[test]
fn nested_blocks_take_linear_time() -> Result<(), Error> {
    let block = Style::block().margin(px(1.0));
    for style in [
        block,
        block.padding(px(1.0)),
        block.width(Length::FIT_CONTENT),
        block.height(percent(90.0)),
    ] {
        let [shallow, deep] = [chain(50, |_| style)?, chain(100, |_| style)?];
        assert!(deep < shallow * 21 / 10, "{style:?}: {shallow}, then {deep}");
    }
    Ok(())
}

#[test]
fn nested_grids_take_linear_time() -> Result<(), Error> {
    let columns: [&[Track]; 4] =
        [&[], &[fr(1.0); 2], &[Track::AUTO; 2], &[Track::fit_content(px(90.0)), fr(1.0)]];
    for (columns, align) in
        columns.into_iter().flat_map(|it| [(it, Align::Normal), (it, Align::Center)])
    {
        let style = |tree: &mut TextTree| grid(tree, columns).align_items(align).padding(px(1.0));
        let [shallow, deep] = [chain(50, style)?, chain(100, style)?];
        assert!(deep < shallow * 21 / 10, "{columns:?}, {align:?}: {shallow}, then {deep}");
    }
    Ok(())
}

/// A table of texts that are as wide as their columns, but for the last, which it also returns.
fn table(rows: usize) -> Result<(TextTree, NodeId, NodeId), Error> {
    let mut tree = TextTree::new();
    let style = grid(&mut tree, &[Track::AUTO; 4]);
    let (root, mut cell) = (tree.insert(style)?, NodeId::from(0));
    for index in (0..4 * rows).rev() {
        cell = tree.insert_measured(Style::new(), if index == 0 { 1 } else { 3 })?;
        tree.append(root, cell)?;
    }
    lookups(&mut tree, root, WIDTH, |_| Ok(()));
    Ok((tree, root, cell))
}

#[test]
fn an_edit_that_leaves_the_tracks_touches_only_its_cell() -> Result<(), Error> {
    let cost = |rows, words| {
        let (mut tree, root, cell) = table(rows)?;
        Ok(lookups(&mut tree, root, WIDTH, |tree| tree.set_context(cell, words).map(drop)))
    };
    assert_eq!(cost(100, 2)?, cost(1000, 2)?);
    assert!(cost(1000, 4)? > 5 * cost(100, 4)?);
    Ok(())
}

#[test]
fn edits_to_every_cell_take_linear_time() -> Result<(), Error> {
    let cost = |rows| {
        let (mut tree, root, _) = table(rows)?;
        // Every row grows, so the search for a cell that keeps it as it was finds none.
        Ok(lookups(&mut tree, root, WIDTH, |tree| {
            (0..4 * rows)
                .try_for_each(|at| tree.set_context(tree.child_at(root, at)?, 20).map(drop))
        }))
    };
    let [short, long] = [cost(100)?, cost(1000)?];
    assert!(long < 11 * short, "{short} lookups in a short table, and {long} in a long one");
    Ok(())
}

/// Ten times the items cost less than `factor` times as much.
#[track_caller]
fn assert_grows_less_than(factor: u64, items: u32, cost: impl Fn(u32) -> Result<u64, Error>) {
    let [few, many] = [items, 10 * items].map(|items| cost(items).unwrap());
    assert!(many < factor * few, "{few} lookups with few items, and {many} with many");
}

#[test]
fn replacing_each_item_of_a_full_grid_takes_linear_time() {
    assert_grows_less_than(11, 200, |items| {
        let items = items as usize;
        let capacity = Capacity::new(items + 1).definitions(1).grids(1, items, 2).fixed();
        let mut tree = TextTree::try_with_capacity(capacity)?;
        let style = grid(&mut tree, &[fr(1.0); 2]);
        let root = tree.insert(style)?;
        (0..items).try_for_each(|_| tree.insert_under(root, Style::new()).map(drop))?;
        Ok(count(|| {
            (0..items).try_for_each(|_| {
                tree.remove(tree.child_at(root, 0)?)?;
                tree.insert_under(root, Style::new()).map(drop)
            })
        }))
    });
}

#[test]
fn items_with_long_spans_take_far_less_than_quadratic_time() {
    assert_grows_less_than(40, 400, |items| {
        let mut tree = TextTree::new();
        let style = grid(&mut tree, &[fr(1.0); 8]);
        let root = tree.insert(style)?;
        for index in 0..items {
            let [start, rows] = [7919, 5003].map(|prime| 1 + index * prime % (items / 2));
            let style = Style::new().grid_column_start(line(1 + index as i32 % 8));
            let item = tree.insert_measured(style.grid_row(line(start as i32), span(rows)), 3)?;
            tree.append(root, item)?;
        }
        let cost = lookups(&mut tree, root, WIDTH, |_| Ok(()));
        assert!(tree.is_exact(root)?);
        Ok(cost)
    });
}

#[test]
fn finding_a_named_line_hardly_depends_on_how_many_there_are() -> Result<(), Error> {
    let cost = |lines: usize| {
        let mut tree = TextTree::new();
        let add_line = |tracks: Tracks, index| tracks.line(format!("line-{index}")).track(px(1.0));
        let columns = (0..lines).fold(Tracks::new(), add_line);
        let template = tree.define(GridTemplate::new().columns(columns))?;
        let root = tree.insert(Style::grid(template))?;
        for index in 0..1000 {
            let name = tree.define(NamedLine::new(format!("line-{}", index % lines)))?;
            tree.insert_under(root, Style::new().grid_column_start(name))?;
        }
        Ok(lookups(&mut tree, root, WIDTH, |_| Ok(())))
    };
    let [few, many] = [cost(48)?, cost(480)?];
    assert!(many < 2 * few, "{few} lookups with few names, and {many} with many");
    Ok(())
}
