//! Deep trees: refused past the limit, and safe up to it.

use flexarena::{
    Align, Baseline, Display, Error, FlexWrap, Justify, Length, NodeId, Position, Style, Tree,
    line, percent, px,
};
use flexarena_properties::{Content, Ruler};

use crate::{Outcome, SCREEN, WORDS, under_all_rules};

const LIMIT: u16 = Tree::<()>::DEFAULT_DEPTH_LIMIT;

/// Shapes whose layout takes the longest ways from one level to the next.
const STACK_HUNGRY: [Style; 18] = {
    let baselines = Style::row().align_items(Align::Baseline);
    let columns = Style::column().flex_wrap(FlexWrap::Wrap);
    let grid = Style::new().display(Display::Grid);
    [
        Style::row(),
        Style::column(),
        baselines,
        baselines.flex_wrap(FlexWrap::Wrap).aspect_ratio(1.0),
        baselines.min_height(Length::MAX_CONTENT).flex_basis(px(1.0)),
        columns.min_width(Length::FIT_CONTENT),
        columns.min_height(Length::MAX_CONTENT).max_width(Length::FIT_CONTENT),
        columns.aspect_ratio(1.0).width(Length::FIT_CONTENT).align_items(Align::Baseline),
        Style::row().flex_basis(px(1.0)).width(px(5.0)).max_width(Length::FIT_CONTENT),
        Style::row().position(Position::Absolute).width(percent(90.0)),
        Style::row().display(Display::Contents),
        Style::row().display(Display::None),
        Style::block().width(Length::FIT_CONTENT).max_height(Length::MAX_CONTENT),
        Style::block().align_content(Justify::Center).margin(Length::AUTO),
        grid,
        grid.align_items(Align::Baseline).min_height(Length::MAX_CONTENT),
        grid.aspect_ratio(1.0).min_width(Length::FIT_CONTENT),
        grid.position(Position::Absolute).grid_column_start(line(1)),
    ]
};

/// Adds a chain of `levels` that ends in a text, and returns its root and the text.
fn chain(tree: &mut Tree<Content>, style: Style, levels: u16) -> Result<(NodeId, NodeId), Error> {
    let text = tree.insert_measured(Style::new(), WORDS)?;
    let root = (1..levels).try_fold(text, |inner, _| tree.insert_with_children(style, &[inner]))?;
    Ok((root, text))
}

fn on_stack(bytes: usize, test: impl FnOnce() -> Outcome + Send + 'static) -> Outcome {
    let work = || test().map_err(|failure| failure.to_string());
    let thread = std::thread::Builder::new().stack_size(bytes).spawn(work)?;
    Ok(thread.join().map_err(|_| "the thread panicked")??)
}

#[test]
fn the_default_limit_is_safe_on_two_mebibytes_of_stack() -> Outcome {
    const { assert!(LIMIT >= 256) };
    on_stack(2 << 20, || {
        under_all_rules(|mut tree| {
            for style in STACK_HUNGRY {
                let (root, text) = chain(&mut tree, style, LIMIT)?;
                tree.compute_with(root, SCREEN, &mut Ruler::default())?;
                tree.set_context(text, Content::Text("a"))?;
                tree.compute_with(root, SCREEN, &mut Ruler::default())?;
                tree.baseline(root, Baseline::Last, &mut Ruler::default())?;
                assert!(!tree.is_dirty(text)?);
            }
            Ok(())
        })
    })
}

#[test]
fn a_million_levels_are_refused_from_either_end() -> Outcome {
    let is_too_deep = |result| matches!(result, Err(Error::TooDeep { limit: LIMIT, .. }));
    let mut tree = Tree::<()>::new();
    let leaf = tree.insert(Style::new())?;
    let upwards =
        (0..1_000_000).try_fold(leaf, |inner, _| tree.insert_with_children(Style::new(), &[inner]));
    assert!(is_too_deep(upwards));
    assert_eq!(tree.len(), usize::from(LIMIT));

    tree.clear();
    let root = tree.insert(Style::new())?;
    let downwards = (0..1_000_000).try_fold(root, |outer, _| {
        let inner = tree.insert(Style::new())?;
        tree.append(outer, inner).map(|()| inner)
    });
    assert!(is_too_deep(downwards));
    tree.compute(root, SCREEN)?;
    assert_eq!(tree.changed().count(), usize::from(LIMIT));
    Ok(())
}

#[test]
fn only_layout_recurses() -> Outcome {
    on_stack(128 << 10, || {
        let mut tree = Tree::new();
        tree.set_depth_limit(u16::MAX)?;
        let (root, text) = chain(&mut tree, Style::new(), u16::MAX)?;
        let extra = tree.insert(Style::new())?;
        assert!(matches!(tree.append(text, extra), Err(Error::TooDeep { .. })));
        assert!(matches!(tree.append(extra, root), Err(Error::TooDeep { .. })));
        assert!(matches!(tree.set_depth_limit(LIMIT), Err(Error::TooDeep { .. })));
        assert_eq!(tree.append(text, root), Err(Error::Cycle(root)));
        tree.set_style(root, Style::new().direction(flexarena::Direction::Rtl))?;
        tree.absolute_position(text)?;
        tree.remove(root)?;
        assert_eq!(tree.len(), 1);
        chain(&mut tree, Style::new(), u16::MAX)?;
        drop(tree);
        Ok(())
    })
}

#[test]
fn a_raised_limit_lays_out_on_a_larger_stack() -> Outcome {
    on_stack(16 << 20, || {
        let mut tree = Tree::new();
        tree.set_depth_limit(2000)?;
        let (root, text) = chain(&mut tree, Style::column().padding(px(1.0)), 2000)?;
        tree.compute_with(root, (5000.0, f32::INFINITY), &mut Ruler::default())?;
        assert_eq!(tree.absolute_position(text)?, (1999.0, 1999.0).into());
        Ok(())
    })
}

/// CSS asks for this shape at exponentially many sizes, so only the work budget ends its layout.
#[test]
fn a_chain_of_baselines_ratios_and_percentages_ends_with_finite_boxes() -> Outcome {
    under_all_rules(|mut tree| {
        let root = crate::costly_chain(&mut tree)?[0];
        tree.compute_with(root, SCREEN, &mut Ruler::default())?;
        let mut boxes = tree.paint_order(root)?.map(|item| item.layout().rect());
        assert!(boxes.all(|rect| rect.right().is_finite() && rect.bottom().is_finite()));
        Ok(())
    })
}

#[test]
fn inserting_under_a_node_respects_the_depth_limit() -> Outcome {
    let mut tree = Tree::<()>::new();
    tree.set_depth_limit(2)?;
    let root = tree.insert(Style::new())?;
    let children = [tree.insert_under(root, Style::new())?, tree.insert_under(root, Style::new())?];
    assert!(tree.children(root)?.eq(children));
    assert!(matches!(tree.insert_under(children[0], Style::new()), Err(Error::TooDeep { .. })));
    assert_eq!(tree.len(), 3);
    assert!(children.iter().all(|child| child.index() < tree.capacity()));
    Ok(())
}
