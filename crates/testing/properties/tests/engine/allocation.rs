//! What the engine takes from the heap, and when.

use allocation_counter::{AllocationInfo, measure};
use flexarena::{
    Capacity, Error, FlexWrap, GridAutoFlow, GridTemplate, NodeId, Rules, Style, Tracks, Tree, fr,
    px, span,
};
use flexarena_properties::{Content, Numbers, Ruler, Script, checks, for_seeds, verify};

use crate::{Outcome, SCREEN, WORDS, family, under_all_rules};

const WRAPPING: Style = Style::row().flex_wrap(FlexWrap::Wrap);

/// What `work` does to this thread's heap, and what it returns.
pub(crate) fn counted<T>(work: impl FnOnce() -> T) -> (AllocationInfo, T) {
    let mut result = None;
    (measure(|| result = Some(work())), result.expect("the work has run"))
}

pub(crate) fn without_allocating<T>(work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    let (heap, result) = counted(work);
    assert_eq!(heap.count_total, 0);
    result
}

fn lay_out(tree: &mut Tree<Content>, root: NodeId, space: (f32, f32)) -> Result<(), Error> {
    without_allocating(|| tree.compute_with(root, space, &mut Ruler::default()))
}

#[test]
fn no_call_allocates_within_the_capacity() {
    let check =
        |script: &Script| checks::only_growing_allocates(script, |it| measure(it).count_total);
    for_seeds(100, Numbers::Wild, |source| verify(Script::edits(source), check));
    for_seeds(100, Numbers::Tame, |source| verify(Script::any_calls(source), check));
}

#[test]
fn a_hundred_thousand_children_on_thousands_of_lines_allocate_nothing() -> Outcome {
    under_all_rules(|mut tree| {
        let tile = Style::new().size(px(20.0), px(10.0)).flex_grow(1.0);
        let (root, tiles) = family(&mut tree, WRAPPING, 100_000, |tree| tree.insert(tile))?;
        for (width, lines) in [(800.0, 2_500.0), (20.0, 100_000.0)] {
            lay_out(&mut tree, root, (width, f32::INFINITY))?;
            assert_eq!(tree.layout(tiles[99_999])?.rect().bottom(), lines * 10.0);
        }
        Ok(())
    })
}

#[test]
fn nested_wrapping_with_a_line_for_every_node_allocates_nothing() -> Outcome {
    for (levels, width) in [(1, 33), (1, 34), (2, 300), (40, 40), (200, 3)] {
        for rules in crate::ALL_RULES {
            // Exactly full, so that the line buffer has nothing to spare.
            let mut tree = Tree::with_fixed_capacity(levels * width + 1)?;
            tree.set_rules(rules);
            let mut inner = tree.insert(Style::new().size(px(20.0), px(10.0)))?;
            for _ in 0..levels {
                let tile = Style::new().size(px(20.0), px(10.0));
                let outer = family(&mut tree, WRAPPING, width - 1, |tree| tree.insert(tile))?.0;
                tree.append(outer, inner)?;
                inner = outer;
            }
            lay_out(&mut tree, inner, (30.0, f32::INFINITY))?;
            assert_eq!(tree.layout(inner)?.height(), (levels * (width - 1) + 1) as f32 * 10.0);
        }
    }
    Ok(())
}

#[test]
fn rebuilding_every_frame_allocates_nothing() -> Outcome {
    let mut tree = Tree::with_capacity(1001);
    for rules in [Rules::Css, Rules::Yoga, Rules::Css] {
        without_allocating(|| {
            tree.clear();
            tree.set_rules(rules);
            let root = tree.insert(WRAPPING)?;
            for _ in 0..500 {
                let label = tree.insert_measured(Style::new(), WORDS)?;
                let button = tree.insert_with_children(Style::column(), &[label])?;
                tree.append(root, button)?;
            }
            tree.compute_with(root, SCREEN, &mut Ruler::default())
        })?;
        assert_eq!(tree.changed().count(), 1001);
    }
    Ok(())
}

#[test]
fn reserving_makes_room_for_that_many_more() -> Outcome {
    let mut tree = Tree::new();
    for additional in [1, 2, 30, 1, 500] {
        tree.reserve(additional)?;
        without_allocating(|| {
            (0..additional).try_for_each(|_| tree.insert_measured(WRAPPING, 7).map(drop))
        })?;
    }
    Ok(())
}

#[test]
fn bytes_for_is_a_tight_bound_on_a_fixed_tree() -> Outcome {
    fn check<C>(capacity: usize) -> Outcome {
        let (heap, tree) = counted(|| Tree::<C>::with_fixed_capacity(capacity));
        let (taken, promised) = (heap.bytes_max as usize, Tree::<C>::bytes_for(capacity));
        assert_eq!(tree?.capacity(), capacity);
        assert!(taken <= promised, "{capacity} nodes take {taken} bytes, and not {promised}");
        assert!(promised - taken <= 256, "{capacity} nodes take only {taken} bytes of {promised}");
        assert!(heap.count_current <= 9);
        Ok(())
    }
    for capacity in (0..1500).chain([4096, 10_000, 100_000]) {
        check::<()>(capacity)?;
        check::<Content>(capacity)?;
    }
    assert_eq!(Tree::<()>::bytes_for(usize::MAX), usize::MAX);
    Ok(())
}

#[test]
fn the_bytes_of_a_capacity_are_a_tight_bound_with_grids_too() -> Outcome {
    for (grids, items, tracks) in [(1, 0, 0), (1, 24, 4), (7, 300, 12)] {
        let capacity = Capacity::new(500).definitions(grids).grids(grids, items, tracks).fixed();
        let capacity =
            capacity.layers(tracks).transforms(items).popups(tracks).scroll_anchors(items);
        let (heap, tree) = counted(|| Tree::<()>::try_with_capacity(capacity));
        let (taken, promised) = (heap.bytes_max as usize, capacity.bytes::<()>());
        assert!(tree.is_ok() && (taken..=taken + 256).contains(&promised), "{taken} of {promised}");
        let overhead = heap.count_current as usize * Capacity::BLOCK_OVERHEAD;
        assert!(taken + overhead <= capacity.heap_bytes::<()>());
    }
    Ok(())
}

#[test]
fn a_grid_allocates_nothing_however_many_tracks_fit() -> Outcome {
    for flow in [GridAutoFlow::Row, GridAutoFlow::RowDense, GridAutoFlow::ColumnDense] {
        let mut tree = Tree::new();
        let tracks: Tracks = "repeat(auto-fit, 1px minmax(auto, 2px) 0.5px)".parse()?;
        let template =
            GridTemplate::new().columns(tracks.clone()).rows(tracks).auto_rows([fr(1.0), fr(2.0)]);
        let (style, mut turn) = (Style::grid(tree.define(template)?).grid_auto_flow(flow), 0);
        let (root, _) = family(&mut tree, style, 500, |tree| {
            turn += 1;
            tree.insert_measured(
                Style::new().grid_column_end(span(turn % 23)).grid_row_end(span(turn % 7)),
                WORDS,
            )
        })?;
        for side in [0.0, 4.0, 90.0, 3000.0, 1e9, f32::INFINITY] {
            lay_out(&mut tree, root, (side, side))?;
        }
    }
    Ok(())
}

#[test]
fn a_node_with_four_bytes_of_context_takes_at_most_444_or_256_with_shared_styles() {
    let bytes = |capacity: Capacity| {
        counted(|| Tree::<std::num::NonZeroU32>::try_with_capacity(capacity)).0.bytes_current
            as usize
    };
    for nodes in (40..1500).chain([4001, 10_000, 100_000]) {
        // The arena of flex lines is rounded up to whole pages.
        assert!(
            bytes(nodes.into()) <= 444 * nodes + 4096,
            "{nodes} nodes take {}",
            bytes(nodes.into())
        );
    }
    for nodes in (1000..2500).chain([4001, 10_000, 100_000]) {
        let shared = bytes(Capacity::new(nodes).styles(nodes / 100));
        let page = if nodes < 10_000 { 4096 } else { 0 };
        assert!(shared <= 256 * nodes + page, "{nodes} nodes that share styles take {shared}");
        let varied = bytes(Capacity::new(nodes).styles(nodes / 4));
        assert!(
            varied <= 305 * nodes + page,
            "{nodes} nodes with a style to every four take {varied}"
        );
    }
}

#[test]
fn a_million_insertions_and_removals_leave_memory_flat_and_drop_every_context() -> Outcome {
    let context = std::rc::Rc::new(());
    let mut tree = Tree::new();
    let root = tree.insert(Style::new())?;
    let mut cycle = |round: u32| {
        let node = tree.insert_measured(Style::new(), context.clone())?;
        tree.append(root, node)?;
        if round.is_multiple_of(100) {
            tree.compute_with(root, SCREEN, &mut |_, _: &mut _, _| flexarena::Size::ZERO)?;
        }
        tree.remove(node)
    };
    cycle(0)?;
    without_allocating(|| (0..1_000_000).try_for_each(cycle))?;
    assert_eq!((std::rc::Rc::strong_count(&context), tree.len()), (1, 1));
    Ok(())
}
