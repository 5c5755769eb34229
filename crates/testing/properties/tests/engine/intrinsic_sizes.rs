//! A measurer that gives both intrinsic widths and the height in one call.

use flexarena::{
    Align, Constraint, Constraints, Error, IntrinsicSizes, Length, Measurer, NodeId, Rules, Size,
    Style, Tree,
};
use flexarena_properties::{Content, Ruler};

use crate::{Outcome, SCREEN, WORDS, family, under_all_rules};

/// Measures as a [`Ruler`] does, and notes what it is asked.
#[derive(Default)]
struct Shaper {
    declines: bool,
    /// How often it gave intrinsic sizes.
    answers: usize,
    /// The width of each call to `measure`.
    widths: Vec<Constraint>,
}

impl Measurer<Content> for Shaper {
    fn measure(&mut self, id: NodeId, content: &mut Content, constraints: Constraints) -> Size {
        self.widths.push(constraints.width);
        Ruler::default().measure(id, content, constraints)
    }

    fn intrinsic_sizes(&mut self, id: NodeId, content: &mut Content) -> Option<IntrinsicSizes> {
        if self.declines {
            return None;
        }
        self.answers += 1;
        let [min, max] = [Constraint::MinContent, Constraint::MaxContent].map(|width| {
            Ruler::default().measure(id, content, Constraints::new(width, Constraint::MaxContent))
        });
        Some(IntrinsicSizes::new(min.width, max))
    }
}

/// Adds a row of `count` leaves that keep their own height.
fn row(
    tree: &mut Tree<Content>,
    count: usize,
    content: Content,
) -> Result<(NodeId, Vec<NodeId>), Error> {
    let style = Style::row().align_items(Align::Start);
    family(tree, style, count, |tree| tree.insert_measured(Style::new(), content))
}

fn lay_out(tree: &mut Tree<Content>, root: NodeId, width: f32) -> Result<Shaper, Error> {
    let mut shaper = Shaper::default();
    tree.compute_with(root, (width, SCREEN.1), &mut shaper)?;
    Ok(shaper)
}

fn size_of(tree: &Tree<Content>, node: NodeId) -> Result<(f32, f32), Error> {
    tree.layout(node).map(|layout| (layout.width(), layout.height()))
}

#[test]
fn it_saves_calls_and_gives_the_same_boxes() -> Outcome {
    under_all_rules(|mut tree| {
        // Too narrow for the longest words, and narrow enough to wrap.
        for width in [60.0, 240.0] {
            let mut lay_out = |declines| {
                let (root, texts) = row(&mut tree, 3, WORDS)?;
                let mut shaper = Shaper { declines, ..Shaper::default() };
                tree.compute_with(root, (width, SCREEN.1), &mut shaper)?;
                let boxes: Result<Vec<_>, _> = texts.iter().map(|&id| tree.layout(id)).collect();
                Ok::<_, Error>((shaper, boxes?))
            };
            let ((with, boxes), (without, expected)) = (lay_out(false)?, lay_out(true)?);
            assert_eq!(boxes, expected);
            if tree.rules() == Rules::Css {
                assert_eq!(with.answers, 3);
                assert_eq!(with.answers + with.widths.len(), without.widths.len() - 3);
            } else {
                assert_eq!((with.answers, with.widths), (0, without.widths));
            }
        }
        Ok(())
    })
}

#[test]
fn a_text_that_wraps_is_still_measured_at_its_width() -> Outcome {
    let mut tree = Tree::new();
    let (root, texts) = row(&mut tree, 1, WORDS)?;
    let shaper = lay_out(&mut tree, root, 80.0)?;
    assert_eq!(shaper.answers, 1);
    assert!(matches!(shaper.widths[..], [Constraint::AtMost(80.0..80.01)]), "{:?}", shaper.widths);
    assert_eq!(size_of(&tree, texts[0])?, (80.0, 20.0));
    Ok(())
}

#[test]
fn an_answer_lasts_until_the_leaf_is_marked_dirty() -> Outcome {
    let mut tree = Tree::new();
    let (root, texts) = row(&mut tree, 2, WORDS)?;
    let shaper = lay_out(&mut tree, root, SCREEN.0)?;
    assert_eq!((shaper.answers, shaper.widths.len()), (2, 0));
    assert_eq!(lay_out(&mut tree, root, 100.0)?.answers, 0);

    *tree.context_mut(texts[0])?.ok_or("no context")? = Content::Text("aaa");
    tree.mark_dirty(texts[0])?;
    assert_eq!(lay_out(&mut tree, root, SCREEN.0)?.answers, 1);
    assert_eq!(size_of(&tree, texts[0])?, (30.0, 10.0));
    Ok(())
}

#[test]
fn odd_numbers_are_made_usable() -> Outcome {
    let odd = [f32::NAN, -5.0, f32::NEG_INFINITY, f32::INFINITY];
    for (number, usable) in odd.into_iter().zip([0.0, 0.0, 0.0, Length::LIMIT]) {
        for width in [Length::MIN_CONTENT, Length::MAX_CONTENT] {
            let mut tree = Tree::new();
            let picture = Content::Picture(number, number, 0.0);
            let leaf = tree.insert_measured(Style::new().width(width), picture)?;
            let mut shaper = Shaper::default();
            tree.compute_with(leaf, (f32::INFINITY, f32::INFINITY), &mut shaper)?;
            assert_eq!(shaper.answers, 1);
            assert_eq!(size_of(&tree, leaf)?, (usable, usable), "{number} at {width:?}");
        }
    }
    Ok(())
}
