//! What hosts do with threads, contexts and measurers.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;

use flexarena::{
    Align, Constraints, Error, FlexWrap, Layout, NodeId, Size, Style, Tree, percent, px,
};
use flexarena_properties::checks::equals_rebuild;
use flexarena_properties::{Content, Ruler, compute_and_panic};

use crate::{Outcome, SCREEN, WORDS, family, under_all_rules};

#[test]
fn a_tree_moves_to_one_thread_and_is_read_from_others() -> Outcome {
    fn is_send_and_sync<T: Send + Sync>() {}
    is_send_and_sync::<(Tree<String>, NodeId, Style, Layout, Error)>();

    let mut tree = Tree::new();
    let root = tree.insert(Style::new())?;
    let worker = std::thread::spawn(move || tree.compute(root, SCREEN).map(|()| tree));
    let tree = worker.join().map_err(|_| "the worker panicked")??;
    let layout = std::thread::scope(|scope| scope.spawn(|| tree.layout(root)).join());
    assert_eq!(layout.map_err(|_| "the reader panicked")??.size(), SCREEN.into());
    Ok(())
}

#[test]
fn a_context_need_not_be_send_and_the_measurer_may_change_it() -> Outcome {
    let was_measured = Rc::new(Cell::new(false));
    let mut tree = Tree::new();
    let leaf = tree.insert_measured(Style::new(), Some(was_measured.clone()))?;
    let mut measurer = |_, flag: &mut Option<Rc<Cell<bool>>>, _| {
        flag.take().inspect(|flag| flag.set(true));
        Size::new(7.0, 9.0)
    };
    tree.compute_with(leaf, (f32::INFINITY, f32::INFINITY), &mut measurer)?;
    assert!(was_measured.get() && tree.context(leaf)?.is_some_and(Option::is_none));
    assert_eq!(tree.layout(leaf)?.size(), Size::new(7.0, 9.0));
    Ok(())
}

#[test]
fn every_way_out_of_a_tree_drops_a_context() -> Outcome {
    let context = Rc::new(());
    let held = || Rc::strong_count(&context) - 1;
    let mut tree = Tree::new();
    let mut add = || {
        family(&mut tree, Style::new(), 3, |it| it.insert_measured(Style::new(), context.clone()))
    };
    let ((removed, _), (_, leaves)) = (add()?, add()?);
    tree.remove(removed)?;
    assert_eq!(held(), 3);
    tree.set_context(leaves[0], Rc::new(()))?;
    tree.take_context(leaves[1])?;
    assert_eq!(held(), 1);
    tree.clear();
    assert_eq!(held(), 0);
    tree.insert_measured(Style::new(), context.clone())?;
    drop(tree);
    assert_eq!(held(), 0);
    Ok(())
}

#[test]
fn a_context_that_panics_as_it_is_dropped_leaves_the_tree_whole() -> Outcome {
    struct Fragile(bool);
    impl Drop for Fragile {
        fn drop(&mut self) {
            if self.0 {
                resume_unwind(Box::new(()));
            }
        }
    }
    let mut tree = Tree::new();
    let (root, leaves) =
        family(&mut tree, Style::new(), 3, |it| it.insert_measured(Style::new(), Fragile(false)))?;
    tree.set_context(leaves[1], Fragile(true))?;
    assert!(catch_unwind(AssertUnwindSafe(|| tree.remove(root))).is_err());
    tree.compute_with(root, SCREEN, &mut |_, _: &mut Fragile, _| Size::ZERO)?;
    assert_eq!(tree.paint_order(root)?.count(), tree.len());
    tree.remove(root)?;
    assert!(tree.is_empty());
    Ok(())
}

#[test]
fn a_measurer_may_lay_out_another_tree() -> Outcome {
    let mut inner = Tree::new();
    let wrapping = Style::row().flex_wrap(FlexWrap::Wrap);
    let tile = Style::new().size(px(30.0), px(10.0));
    let (tiles, _) = family(&mut inner, wrapping, 100, |tree| tree.insert(tile))?;
    let mut measurer = |_, &mut root: &mut NodeId, constraints: Constraints| {
        let space = (constraints.width.limit().max(30.0), f32::INFINITY);
        let layout = inner.compute(root, space).and_then(|()| inner.layout(root));
        layout.map_or(Size::ZERO, |layout| layout.size())
    };

    let mut outer = Tree::new();
    let embedded = outer.insert_measured(Style::new(), tiles)?;
    let root = outer.insert_with_children(Style::column(), &[embedded])?;
    outer.compute_with(root, (60.0, f32::INFINITY), &mut measurer)?;
    assert_eq!(outer.layout(embedded)?.size(), Size::new(60.0, 500.0));
    Ok(())
}

#[test]
fn the_next_layout_is_right_wherever_a_measurer_panics() -> Outcome {
    const NARROW: (f32, f32) = (90.0, 600.0);
    under_all_rules(|mut tree| {
        let row = Style::row().flex_wrap(FlexWrap::Wrap).align_items(Align::Baseline);
        let (root, rows) = family(&mut tree, Style::column(), 3, |tree| {
            let two_to_a_line = Style::new().max_width(percent(45.0));
            Ok(family(tree, row, 3, |tree| tree.insert_measured(two_to_a_line, WORDS))?.0)
        })?;
        let edited = tree.children(rows[1])?.next().ok_or("the row has no text")?;
        for patience in 0.. {
            tree.set_context(edited, WORDS)?;
            tree.compute_with(root, SCREEN, &mut Ruler::default())?;
            tree.set_context(edited, Content::Text("aaaaaa aaaaaa a"))?;
            let has_panicked = compute_and_panic(&mut tree, root, NARROW, patience)?;
            tree.compute_with(root, NARROW, &mut Ruler::default())?;
            equals_rebuild(&tree, root, NARROW)?;
            if !has_panicked {
                assert!(patience > 5);
                break;
            }
        }
        Ok(())
    })
}

#[test]
fn a_panic_under_one_root_leaves_the_boxes_of_another() -> Outcome {
    under_all_rules(|mut tree| {
        let other = tree.insert(Style::new())?;
        tree.compute_with(other, SCREEN, &mut Ruler::default())?;
        let text = tree.insert_measured(Style::new(), WORDS)?;
        let root = tree.insert_with_children(Style::column(), &[text])?;
        assert!(compute_and_panic(&mut tree, root, SCREEN, 0)?);
        tree.compute_with(root, SCREEN, &mut Ruler::default())?;
        assert_eq!(tree.layout(other)?.size(), SCREEN.into());
        Ok(())
    })
}
