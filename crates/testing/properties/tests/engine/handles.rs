//! Handles that are stale, foreign or made up, and the errors of the API.

use flexarena::{
    Anchor, Baseline, Error, FocusDirection, NodeId, PositionArea, ScrollAlign, Style, Transform,
    Tree,
};
use flexarena_properties::checks::equals_rebuild;
use flexarena_properties::{Content, Ruler};

use crate::{Outcome, SCREEN, WORDS, family};

type Call = fn(&mut Tree<Content>, NodeId, NodeId) -> Result<(), Error>;

/// Every call that takes a handle. Each is given the handle in question, and a live root.
const CALLS: &[Call] = &[
    |tree, id, _| tree.absolute_position(id).map(drop),
    |tree, id, _| tree.anchor(id).map(drop),
    |tree, id, root| tree.append(id, root),
    |tree, id, root| tree.append(root, id),
    |tree, id, _| tree.baseline(id, Baseline::First, &mut Ruler::default()).map(drop),
    |tree, id, _| tree.child_at(id, 0).map(drop),
    |tree, id, _| tree.child_count(id).map(drop),
    |tree, id, _| tree.child_index(id).map(drop),
    |tree, id, _| tree.children(id).map(drop),
    |tree, id, _| tree.clips(id).map(drop),
    |tree, id, _| tree.compute_with(id, SCREEN, &mut Ruler::default()),
    |tree, id, _| tree.context(id).map(drop),
    |tree, id, _| tree.context_mut(id).map(drop),
    |tree, id, _| tree.detach(id),
    |tree, id, _| tree.first_child(id).map(drop),
    |tree, id, _| tree.grid(id).map(drop),
    |tree, id, _| tree.grid_area(id).map(drop),
    |tree, id, _| tree.has_scroll_anchoring(id).map(drop),
    |tree, id, _| tree.hit_test(id, (1.0, 1.0)).map(drop),
    |tree, id, root| tree.insert_before(id, root),
    |tree, id, root| tree.insert_child(id, 0, root),
    |tree, id, root| tree.insert_child(root, 0, id),
    |tree, id, _| tree.insert_measured_under(id, Style::new(), WORDS).map(drop),
    |tree, id, _| tree.insert_under(id, Style::new()).map(drop),
    |tree, id, root| tree.insert_with_children(Style::new(), &[root, id]).map(drop),
    |tree, id, _| tree.is_dirty(id).map(drop),
    |tree, id, _| tree.is_exact(id).map(drop),
    |tree, id, _| tree.is_measured(id).map(drop),
    |tree, id, _| tree.layout(id).map(drop),
    |tree, id, _| tree.mark_dirty(id),
    |tree, id, root| tree.nearest_in_direction(id, root, FocusDirection::Up, |_| true).map(drop),
    |tree, id, root| tree.nearest_in_direction(root, id, FocusDirection::Up, |_| true).map(drop),
    |tree, id, _| tree.next_sibling(id).map(drop),
    |tree, id, _| tree.outline(id).map(drop),
    |tree, id, _| tree.paint_box(id).map(drop),
    |tree, id, _| tree.paint_order(id).map(drop),
    |tree, id, _| tree.parent(id).map(drop),
    |tree, id, _| tree.previous_sibling(id).map(drop),
    |tree, id, _| tree.rect(id).map(drop),
    |tree, id, _| tree.remove(id),
    |tree, id, _| tree.reserve_children(id, 1),
    |tree, id, _| tree.scroll_by(id, (1.0, 1.0)).map(drop),
    |tree, id, _| tree.scroll_into_view(id, ScrollAlign::Center),
    |tree, id, _| tree.scroll_offset(id).map(drop),
    |tree, id, _| tree.scroll_range(id).map(drop),
    |tree, id, root| tree.set_anchor(id, Anchor::new(root, PositionArea::BOTTOM)),
    |tree, id, root| tree.set_anchor(root, Anchor::new(id, PositionArea::BOTTOM)),
    |tree, id, _| tree.set_children(id, &[]),
    |tree, id, root| tree.set_children(root, &[id]),
    |tree, id, _| tree.set_context(id, WORDS).map(drop),
    |tree, id, _| tree.set_measured(id, true),
    |tree, id, _| tree.set_scroll_anchoring(id, true),
    |tree, id, _| tree.set_scroll_offset(id, (1.0, 1.0)),
    |tree, id, _| tree.set_style(id, Style::column()),
    |tree, id, _| tree.set_transform(id, Transform::IDENTITY),
    |tree, id, _| tree.style(id).map(drop),
    |tree, id, _| tree.take_context(id).map(drop),
    |tree, id, _| tree.transform(id).map(drop),
    |tree, id, _| tree.unrounded_layout(id).map(drop),
    |tree, id, _| tree.update_style(id, |style| style.flex_grow(1.0)),
    |tree, id, _| tree.visible_boxes(id, flexarena::Rect::new(0.0, 0.0, 9.0, 9.0)).map(drop),
];

/// Adds a root with three texts, and lays it out.
fn toolbar(tree: &mut Tree<Content>) -> Result<(NodeId, Vec<NodeId>), Error> {
    let (root, texts) =
        family(tree, Style::row(), 3, |it| it.insert_measured(Style::new(), WORDS))?;
    tree.compute_with(root, SCREEN, &mut Ruler::default())?;
    Ok((root, texts))
}

/// Makes a call that must fail and leave the tree under `root` as it was, and returns its error.
fn refusal(
    tree: &mut Tree<Content>,
    root: NodeId,
    call: impl FnOnce(&mut Tree<Content>) -> Result<(), Error>,
) -> Result<Error, Error> {
    let state = |tree: &Tree<Content>| {
        Ok((
            tree.outline(root)?.to_string(),
            tree.len(),
            tree.is_dirty(root)?,
            tree.changed().count(),
        ))
    };
    let before = state(tree)?;
    let error = call(tree).expect_err("the call should be refused");
    assert_eq!(state(tree)?, before);
    Ok(error)
}

#[test]
fn every_call_refuses_a_stale_or_made_up_handle() -> Outcome {
    let mut tree = Tree::new();
    let (cleared, _) = toolbar(&mut tree)?;
    tree.clear();
    let (removed, descendants) = toolbar(&mut tree)?;
    tree.remove(removed)?;
    // These nodes take the slots of the old ones.
    let (root, _) = toolbar(&mut tree)?;
    let made_up = [0, 1 << 32, u32::MAX.into(), u64::MAX, u64::from(root) + 1000].map(NodeId::from);
    for id in [cleared, removed, descendants[1]].into_iter().chain(made_up) {
        assert!(!tree.contains(id));
        for call in CALLS {
            assert_eq!(
                refusal(&mut tree, root, |tree| call(tree, id, root))?,
                Error::StaleNode(id)
            );
        }
    }
    Ok(())
}

#[test]
fn a_handle_from_another_tree_corrupts_nothing() -> Outcome {
    let (_, foreign) =
        family(&mut Tree::<()>::new(), Style::new(), 8, |it| it.insert(Style::new()))?;
    for (id, call) in foreign.iter().flat_map(|&id| CALLS.iter().map(move |call| (id, call))) {
        let mut tree = Tree::new();
        let (root, _) = toolbar(&mut tree)?;
        let names_a_node = tree.contains(id);
        assert_eq!(call(&mut tree, id, root) == Err(Error::StaleNode(id)), !names_a_node);
        let mut reached = 0;
        for root in tree.roots().collect::<Vec<_>>() {
            tree.compute_with(root, SCREEN, &mut Ruler::default())?;
            equals_rebuild(&tree, root, SCREEN)?;
            reached += tree.paint_order(root)?.count();
        }
        assert_eq!(reached, tree.len());
    }
    Ok(())
}

#[test]
fn each_error_names_its_cause_and_changes_nothing() -> Outcome {
    let tree = &mut Tree::with_fixed_capacity(4)?;
    let (root, texts) = toolbar(tree)?;
    let [a, b] = [texts[0], texts[1]];
    tree.set_depth_limit(2)?;
    let mut message = |call: &dyn Fn(&mut Tree<Content>) -> Result<(), Error>| {
        refusal(tree, root, call).map(|error| error.to_string())
    };
    let cycle = format!("node {root:?} would become its own ancestor");
    assert_eq!(message(&|tree| tree.append(root, root))?, cycle);
    assert_eq!(message(&|tree| tree.insert_child(a, 0, root))?, cycle);
    assert_eq!(message(&|tree| tree.set_children(root, &[b, root]))?, cycle);
    assert_eq!(
        message(&|tree| tree.set_children(root, &[b, a, b]))?,
        format!("node {b:?} is listed twice as a child")
    );
    assert_eq!(
        message(&|tree| tree.compute_with(a, SCREEN, &mut Ruler::default()))?,
        format!("node {a:?} has a parent, and layout starts at a root")
    );
    assert_eq!(
        message(&|tree| tree.insert_child(root, 3, a))?,
        "child index 3 is out of range for 2 children"
    );
    assert_eq!(
        message(&|tree| tree.append(a, b))?,
        "the tree would be deeper than its limit of 2 levels"
    );
    let full = "the tree is full at 4 nodes";
    assert_eq!(message(&|tree| tree.insert_with_children(Style::new(), &[a]).map(drop))?, full);
    assert_eq!(message(&|tree| tree.reserve(1))?, full);
    Ok(())
}

#[test]
fn an_impossible_capacity_is_an_error() -> Outcome {
    assert_eq!(Tree::<()>::with_fixed_capacity(usize::MAX).err(), Some(Error::OutOfMemory));
    let mut tree = Tree::<()>::with_capacity(usize::MAX);
    assert!(matches!(tree.reserve(usize::MAX), Err(Error::Full { .. })));
    let node = tree.insert(Style::new())?;
    assert!(tree.contains(node));
    Ok(())
}
