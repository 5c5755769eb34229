//! Long lists of children, and finding one by its index.

use flexarena::{Display, Style, Tree, px};

use crate::{Outcome, family};

#[test]
fn every_item_of_a_very_long_row_is_placed_once() -> Outcome {
    let mut tree = Tree::new();
    let root = tree.insert(Style::row())?;
    let hidden = Style::new().display(Display::None);
    let shown = Style::new().width(px(1.0));
    let styles = [shown, hidden, shown].into_iter().cycle().take(12_000);
    let children =
        styles.map(|style| tree.insert_under(root, style)).collect::<Result<Vec<_>, _>>()?;
    tree.compute(root, (8000.0, 10.0))?;
    for (index, three) in children.chunks(3).enumerate() {
        let x = 2.0 * index as f32;
        assert_eq!([tree.layout(three[0])?.x(), tree.layout(three[2])?.x()], [x, x + 1.0]);
    }
    Ok(())
}

#[test]
fn indices_stay_right_as_long_lists_change() -> Outcome {
    let (mut tree, mut random) = (Tree::<()>::new(), fastrand::Rng::with_seed(0));
    let mut lists = Vec::new();
    for _ in 0..12 {
        lists.push(family(&mut tree, Style::new(), 40, |tree| tree.insert(Style::new()))?);
    }
    for _ in 0..20_000 {
        let (parent, children) = &mut lists[random.usize(..12)];
        let index = random.usize(..children.len());
        assert_eq!(tree.child_at(*parent, index)?, children[index]);
        if random.u8(..8) > 0 {
            continue;
        }
        let (mut child, to) = (children.remove(index), random.usize(..=children.len()));
        if random.bool() {
            tree.remove(child)?;
            child = tree.insert(Style::new())?;
        }
        tree.insert_child(*parent, to, child)?;
        children.insert(to, child);
    }
    Ok(())
}

#[test]
fn a_tree_can_be_shared_among_threads() -> Outcome {
    let mut tree = Tree::<()>::new();
    let (parent, children) =
        family(&mut tree, Style::new(), 500, |tree| tree.insert(Style::new()))?;
    std::thread::scope(|scope| {
        for stride in [1, 7, 499] {
            let (tree, children) = (&tree, &children);
            scope.spawn(move || {
                for index in (0..5000).map(|step| step * stride % children.len()) {
                    assert_eq!(tree.child_at(parent, index), Ok(children[index]));
                }
            });
        }
    });
    Ok(())
}
