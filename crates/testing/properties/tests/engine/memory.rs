//! Memory follows the largest live tree, and a host can reserve it and give it back.

use flexarena::{Error, GridTemplate, NodeId, Style, Tree, fr};
use flexarena_properties::checks::{
    equals_rebuild, memory_follows_the_largest_tree, the_peak_is_room_enough,
};
use flexarena_properties::{Content, Numbers, Ruler, Script, for_seeds, verify};

use crate::allocation::{counted, without_allocating};
use crate::{Outcome, SCREEN, WORDS};

fn add_grid(tree: &mut Tree<Content>, cells: usize) -> Result<NodeId, Error> {
    let columns = tree.define(GridTemplate::new().columns([fr(1.0); 4]))?;
    let grid = tree.insert(Style::grid(columns))?;
    (0..cells).try_for_each(|_| tree.insert_under(grid, Style::new()).map(drop))?;
    Ok(grid)
}

/// The heap that a tree has after a `history`.
fn bytes_after(history: impl Fn(&mut Tree<Content>) -> Result<(), Error>) -> Result<i64, Error> {
    let (heap, tree) = counted(|| {
        let mut tree = Tree::new();
        history(&mut tree).map(|()| tree)
    });
    tree.map(|_| heap.bytes_current)
}

#[test]
fn no_history_leaves_a_tree_with_much_more_than_it_has_needed() {
    let check =
        |script: &Script| memory_follows_the_largest_tree(script, |it| counted(it).0.bytes_current);
    for_seeds(100, Numbers::Tame, |source| verify(Script::edits(source), check));
    for_seeds(100, Numbers::Tame, |source| verify(Script::passing_grids(source), check));
}

#[test]
fn a_fixed_tree_with_the_peak_of_a_run_takes_that_run() {
    for script in [Script::edits, Script::passing_grids, Script::screens] {
        for_seeds(60, Numbers::Tame, |source| verify(script(source), the_peak_is_room_enough));
    }
}

#[test]
fn small_grids_do_not_inherit_the_room_of_large_ones() -> Outcome {
    let once = bytes_after(|tree| add_grid(tree, 2000).map(drop))?;
    let removing = bytes_after(|tree| {
        (0..50).try_for_each(|_| {
            let large = add_grid(tree, 2000)?;
            tree.remove(large)?;
            add_grid(tree, 0).map(drop)
        })
    })?;
    let clearing = bytes_after(|tree| {
        (0..50).try_for_each(|round| {
            tree.clear();
            (0..round).try_for_each(|_| add_grid(tree, 0).map(drop))?;
            add_grid(tree, 2000).map(drop)
        })
    })?;
    assert!(removing.max(clearing) < 2 * once, "{removing} and {clearing} bytes, against {once}");
    Ok(())
}

#[test]
fn a_grid_with_reserved_children_grows_without_allocating() -> Outcome {
    let mut tree = Tree::new();
    let grid = add_grid(&mut tree, 10)?;
    tree.reserve_children(grid, 3000)?;
    // Other grids do not take that room away.
    let other = add_grid(&mut tree, 100)?;
    tree.remove(other)?;
    without_allocating(|| {
        (0..3000).try_for_each(|_| tree.insert_under(grid, Style::new()).map(drop))?;
        tree.compute_with(grid, SCREEN, &mut Ruler::default())
    })?;
    Ok(())
}

#[test]
fn shrinking_gives_back_what_removed_nodes_took() -> Outcome {
    let small = bytes_after(|tree| add_grid(tree, 20).map(drop))?;
    let shrunk = bytes_after(|tree| {
        add_grid(tree, 20)?;
        let large = add_grid(tree, 5000)?;
        tree.remove(large)?;
        tree.shrink_to_fit();
        Ok(())
    })?;
    assert!(shrunk <= small, "{shrunk} bytes, where a new tree takes {small}");
    Ok(())
}

#[test]
fn a_handle_stays_stale_when_its_slot_was_given_back() -> Outcome {
    let mut tree = Tree::new();
    let root = add_grid(&mut tree, 3)?;
    let gone: Vec<_> = (0..100).map(|_| tree.insert(Style::new())).collect::<Result<_, _>>()?;
    gone.iter().try_for_each(|&id| tree.remove(id))?;
    tree.shrink_to_fit();
    for _ in 0..200 {
        let text = tree.insert_measured(Style::new(), WORDS)?;
        tree.append(root, text)?;
    }
    assert!(gone.iter().all(|&id| !tree.contains(id)));
    tree.compute_with(root, SCREEN, &mut Ruler::default())?;
    equals_rebuild(&tree, root, SCREEN)
}
