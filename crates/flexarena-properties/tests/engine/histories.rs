//! Edits that are easy to get wrong, and too rare for the seeded scripts to be sure to find.

use flexarena::{Display, Length, Style, px};
use flexarena_properties::checks::equals_rebuild;
use flexarena_properties::{Ruler, compute_and_panic};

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
