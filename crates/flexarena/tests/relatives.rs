//! Siblings, and the calls that put a node beside one.

use flexarena::{Error, Rect, Size, Style, Tree, px};

#[test]
fn a_node_can_go_before_any_other_that_has_a_parent() -> Result<(), Error> {
    for (sibling, child) in (0..4).flat_map(|sibling| (0..5).map(move |child| (sibling, child))) {
        let mut tree = Tree::<()>::new();
        let nodes = (0..5).map(|_| tree.insert(Style::new())).collect::<Result<Vec<_>, _>>()?;
        let mut expected = nodes[..4].to_vec();
        let (root, sibling, child) =
            (tree.insert_with_children(Style::new(), &expected)?, nodes[sibling], nodes[child]);
        tree.insert_before(sibling, child)?;
        if child != sibling {
            expected.retain(|&it| it != child);
            expected.insert(expected.iter().position(|&it| it == sibling).unwrap(), child);
        }
        assert_eq!(tree.first_child(root)?, Some(expected[0]));
        for (index, &node) in expected.iter().enumerate() {
            assert_eq!(tree.child_index(node)?, Some(index));
            assert_eq!(tree.next_sibling(node)?, expected.get(index + 1).copied());
            assert_eq!(tree.previous_sibling(node)?, expected[..index].last().copied());
        }
        assert_eq!(tree.insert_before(root, child), Err(Error::NoParent(root)));
        assert_eq!(tree.insert_before(sibling, root), Err(Error::Cycle(root)));
        assert_eq!((tree.previous_sibling(root)?, tree.child_index(root)?), (None, None));
    }
    Ok(())
}

#[test]
fn a_text_can_be_added_under_its_parent_and_left_unmeasured() -> Result<(), Error> {
    let mut tree = Tree::new();
    let root = tree.insert(Style::row())?;
    let label = tree.insert_measured_under(root, Style::new().padding(px(1.0)), "abc")?;
    let mut unmeasured = tree.clone();
    unmeasured.compute_unmeasured(root, (99.0, 9.0))?;
    tree.compute_with_fn(root, (99.0, 9.0), |_, text, _| Size::new(text.len() as f32, 1.0))?;
    assert_eq!(
        [tree.rect(label)?, unmeasured.rect(label)?],
        [5.0, 2.0].map(|it| Rect::new(0.0, 0.0, it, 9.0))
    );
    Ok(())
}
