//! A layout that runs out of its work budget says so, and the tree recovers.

use flexarena::{Display, NodeId, Style, Tree, px};
use flexarena_properties::checks::equals_rebuild;
use flexarena_properties::{Content, Failure, Ruler, subtree};

use crate::{Outcome, SCREEN, WORDS};

/// A chain that CSS asks for at exponentially many sizes, after its layout.
struct Costly {
    tree: Tree<Content>,
    /// From the root down.
    levels: Vec<NodeId>,
}

impl Costly {
    fn new() -> Result<Self, Failure> {
        let mut tree = Tree::new();
        let levels = crate::costly_chain(&mut tree)?;
        tree.compute_with(levels[0], SCREEN, &mut Ruler::default())?;
        assert!(!tree.is_exact(levels[0])?);
        Ok(Self { tree, levels })
    }

    fn lays_out_exactly(&mut self, root: NodeId) -> Outcome {
        self.tree.compute_with(root, SCREEN, &mut Ruler::default())?;
        for id in subtree(&self.tree, root) {
            assert!(self.tree.is_exact(id)?, "{id:?}");
        }
        equals_rebuild(&self.tree, root, SCREEN)
    }

    fn stays_idle_and_inexact(&mut self) -> Outcome {
        let (root, mut ruler) = (self.levels[0], Ruler::default());
        self.tree.compute_with(root, SCREEN, &mut ruler)?;
        assert_eq!((ruler.sizes, ruler.baselines, self.tree.changed().count()), (0, 0, 0));
        for id in subtree(&self.tree, root) {
            assert!(!self.tree.is_exact(id)?, "{id:?}");
        }
        Ok(())
    }
}

/// One test, because spending the budget takes seconds in a debug build.
#[test]
fn an_inexact_layout_says_so_until_edits_make_the_tree_cheap() -> Outcome {
    let mut costly = Costly::new()?;
    costly.stays_idle_and_inexact()?;
    let (levels, host) = (costly.levels.clone(), costly.tree.insert(Style::column())?);
    costly.lays_out_exactly(host)?;

    // Pieces of five levels are cheap, wherever they go.
    for (index, &piece) in levels[60..].iter().step_by(5).enumerate().rev() {
        let root = match index % 3 {
            0 => costly.tree.detach(piece).map(|()| piece)?,
            1 => costly.tree.append(host, piece).map(|()| host)?,
            _ => costly.tree.insert_with_children(Style::row(), &[piece])?,
        };
        costly.lays_out_exactly(root)?;
    }

    costly.tree.detach(levels[30])?;
    for &level in &levels[34..60] {
        costly.tree.set_style(level, Style::column())?;
    }
    costly.lays_out_exactly(levels[30])?;

    assert!(!costly.tree.is_exact(levels[0])?);
    costly.tree.update_style(levels[6], |style| style.display(Display::None))?;
    costly.lays_out_exactly(levels[0])
}

#[test]
fn an_inexact_tree_stays_idle_while_another_root_is_laid_out() -> Outcome {
    let mut costly = Costly::new()?;
    let other = costly.tree.insert_measured(Style::new(), WORDS)?;
    costly.lays_out_exactly(other)?;
    costly.stays_idle_and_inexact()
}

#[test]
fn an_edit_beside_an_inexact_subtree_leaves_that_alone() -> Outcome {
    let mut tree = Tree::new();
    let chain = crate::costly_chain(&mut tree)?[0];
    let (list, rows) = crate::family(&mut tree, Style::column(), 20, |it| {
        it.insert_measured(Style::new(), WORDS)
    })?;
    let pane = Style::new().size(px(400.0), px(600.0)).flex_shrink(0.0);
    let panes =
        [tree.insert_with_children(pane, &[chain])?, tree.insert_with_children(pane, &[list])?];
    let root = tree.insert_with_children(Style::row(), &panes)?;
    tree.compute_with(root, SCREEN, &mut Ruler::default())?;

    let mut ruler = Ruler::default();
    tree.set_context(rows[3], Content::Text("a"))?;
    tree.compute_with(root, SCREEN, &mut ruler)?;
    assert!(ruler.sizes + ruler.baselines < 10, "{} texts are measured", ruler.sizes);
    assert!(!tree.is_exact(chain)?);
    Ok(())
}

#[test]
fn restyling_an_inexact_box_leaves_a_costly_subtree_after_it_alone() -> Outcome {
    let mut tree = Tree::new();
    let cheap = crate::costly_chain(&mut tree)?[84];
    let costly = crate::costly_chain(&mut tree)?[0];
    let pane = Style::column().width(px(400.0)).flex_shrink(0.0);
    let panes =
        [tree.insert_with_children(pane, &[cheap])?, tree.insert_with_children(pane, &[costly])?];
    // The row's height spends the budget before the first pane is placed.
    let row = tree.insert_with_children(Style::row(), &panes)?;
    let root = tree.insert_with_children(Style::column(), &[row])?;
    let mut first = Ruler::default();
    tree.compute_with(root, SCREEN, &mut first)?;

    let mut ruler = Ruler::default();
    tree.set_style(panes[0], pane.padding(px(1.0)))?;
    tree.compute_with(root, SCREEN, &mut ruler)?;
    let calls = [first, ruler].map(|it| it.sizes + it.baselines);
    assert!(100 * calls[1] < calls[0], "the measurer is called {calls:?} times");
    assert!(!tree.is_exact(costly)?);
    Ok(())
}
