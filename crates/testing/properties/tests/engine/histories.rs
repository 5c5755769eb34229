//! Edits that are easy to get wrong, and too rare for the seeded scripts to be sure to find.

use flexarena::{Display, Edge, FlexWrap, Justify, Length, Rounding, Style, Tree, percent, px};
use flexarena_properties::checks::equals_rebuild;
use flexarena_properties::{Content, Ruler, compute_and_panic};

use crate::{Outcome, SCREEN, WORDS, under_all_rules};

#[test]
fn a_text_that_gets_a_child_is_asked_as_a_container() -> Outcome {
    under_all_rules(|mut tree| {
        let style = Style::new().width(px(20.0)).max_height(Length::MAX_CONTENT);
        let text = tree.insert_measured(style, WORDS)?;
        let root = tree.insert_with_children(Style::new(), &[text])?;
        tree.compute_with(root, SCREEN, &mut Ruler::default())?;
        let child = tree.insert_measured(Style::new(), WORDS)?;
        tree.append(text, child)?;
        tree.compute_with(root, SCREEN, &mut Ruler::default())?;
        equals_rebuild(&tree, root, SCREEN)
    })
}

#[test]
fn a_node_hidden_by_a_layout_that_panicked_is_listed_by_the_next() -> Outcome {
    under_all_rules(|mut tree| {
        let hidden = tree.insert(Style::new())?;
        let text = tree.insert_measured(Style::new(), WORDS)?;
        let panel = tree.insert_with_children(Style::new().size(px(50.0), px(50.0)), &[text])?;
        let root = tree.insert_with_children(Style::new(), &[hidden, panel])?;
        tree.compute_with(root, SCREEN, &mut Ruler::default())?;
        tree.set_style(hidden, Style::new().display(Display::None))?;
        tree.set_style(panel, Style::column().size(px(60.0), px(50.0)))?;
        assert!(compute_and_panic(&mut tree, root, SCREEN, 0)?);
        tree.compute_with(root, SCREEN, &mut Ruler::default())?;
        assert!(tree.changed().any(|id| id == hidden));
        Ok(())
    })
}

#[test]
fn a_move_too_small_to_show_in_a_huge_box_is_not_listed() -> Outcome {
    let mut tree = Tree::new();
    tree.set_rounding(Rounding::to_scale(1.5));
    let endless = Content::Picture(f32::INFINITY, f32::INFINITY, f32::INFINITY);
    let picture = tree.insert_measured(Style::new(), endless)?;
    let style = Style::new().flex_wrap(FlexWrap::WrapReverse);
    let root = tree.insert_with_children(style, &[picture])?;
    tree.compute_with(root, (100.0, 167.7), &mut Ruler::default())?;
    let before = tree.layout(picture)?;
    tree.compute_with(root, (1e9, 100.0), &mut Ruler::default())?;
    assert_eq!(tree.changed().any(|id| id == picture), tree.layout(picture)? != before);
    Ok(())
}

#[test]
fn an_inset_that_becomes_a_percentage_follows_the_height_of_a_wrapping_row() -> Outcome {
    let (mut tree, space) = (Tree::new(), (100.0, f32::INFINITY));
    let (wide, moved) = (tree.insert(Style::new().width(px(120.0)))?, tree.insert(Style::new())?);
    let style = Style::row().flex_wrap(FlexWrap::Wrap).align_content(Justify::FlexStart);
    let root = tree.insert_with_children(style, &[wide, moved])?;
    tree.compute_with(root, space, &mut Ruler::default())?;
    tree.update_style(moved, |style| style.inset_at(Edge::Top, percent(25.0)))?;
    tree.compute_with(root, space, &mut Ruler::default())?;
    tree.set_style(root, style.height(px(8.0)))?;
    tree.compute_with(root, space, &mut Ruler::default())?;
    assert_eq!(tree.layout(moved)?.y(), 2.0);
    Ok(())
}
