//! How often the measurer is asked, since shaping text costs far more than layout.

use flexarena::{
    Align, Constraints, Direction, Display, Edge, Error, Justify, Measurer, NodeId, Position,
    Rounding, Rules, Style, Tree, px,
};
use flexarena_properties::{Content, Ruler};

use crate::{Outcome, SCREEN, WORDS, family, under_all_rules};

const CARDS: usize = 20;
const PARAGRAPH: Content = Content::Text(
    "aaaa aa aaaaaa a aaa aaaaa aaaa aa aaaaaa a aaa aaaaa aaaa aa aaaaaa a aaa aaaaa a",
);

/// A column of cards, each an icon beside a title over a paragraph that wraps.
struct Feed {
    tree: Tree<Content>,
    root: NodeId,
    cards: Vec<NodeId>,
    titles: Vec<NodeId>,
}

impl Feed {
    /// The feed, and the leaves that its first layout measures.
    fn new(mut tree: Tree<Content>) -> Result<(Self, Vec<NodeId>), Error> {
        let mut titles = Vec::new();
        let (root, cards) = family(&mut tree, Style::column(), CARDS, |tree| {
            let icon = tree.insert(Style::new().size(px(40.0), px(40.0)).flex_shrink(0.0))?;
            let title = tree.insert_measured(Style::new().align_self(Align::Start), WORDS)?;
            let paragraph = tree.insert_measured(Style::new(), PARAGRAPH)?;
            let body = tree.insert_with_children(Style::column().flex(1.0), &[title, paragraph])?;
            titles.push(title);
            tree.insert_with_children(Style::row().padding(px(8.0)), &[icon, body])
        })?;
        let mut feed = Self { tree, root, cards, titles };
        feed.measured().map(|measured| (feed, measured))
    }

    /// Lays the feed out, and returns the node of each call to the measurer.
    fn measured(&mut self) -> Result<Vec<NodeId>, Error> {
        let mut measured = Vec::new();
        let mut measurer = |id, content: &mut Content, constraints: Constraints| {
            measured.push(id);
            Ruler::default().measure(id, content, constraints)
        };
        self.tree.compute_with(self.root, (SCREEN.0, f32::INFINITY), &mut measurer)?;
        Ok(measured)
    }
}

#[test]
fn a_first_layout_measures_a_text_at_most_twice_on_average() -> Outcome {
    under_all_rules(|tree| {
        let (_, measured) = Feed::new(tree)?;
        assert!((2 * CARDS..=4 * CARDS).contains(&measured.len()), "{} calls", measured.len());
        Ok(())
    })
}

#[test]
fn changing_a_text_measures_only_that_text() -> Outcome {
    under_all_rules(|tree| {
        let (mut feed, _) = Feed::new(tree)?;
        let title = feed.titles[7];
        for content in [Content::Text("a"), PARAGRAPH, WORDS] {
            feed.tree.set_context(title, content)?;
            let mut measured = feed.measured()?;
            measured.dedup();
            assert_eq!(measured, [title]);
        }
        Ok(())
    })
}

#[test]
fn a_text_whose_content_and_constraints_stay_is_not_measured_again() -> Outcome {
    type Edit = fn(&mut Feed) -> Result<(), Error>;
    let edits: [Edit; 10] = [
        |it| it.tree.append(it.root, it.cards[0]),
        |it| it.tree.remove(it.cards[1]),
        |it| it.tree.update_style(it.root, |style| style.row_gap(px(5.0))),
        |it| it.tree.update_style(it.root, |style| style.justify_content(Justify::Center)),
        |it| it.tree.update_style(it.root, |style| style.direction(Direction::Rtl)),
        |it| it.tree.update_style(it.cards[2], |style| style.margin_at(Edge::Top, px(9.0))),
        |it| it.tree.update_style(it.cards[3], |style| style.inset_at(Edge::Left, px(9.0))),
        |it| it.tree.update_style(it.cards[4], |style| style.position(Position::Static)),
        |it| it.tree.update_style(it.cards[5], |style| style.display(Display::None)),
        |it| it.tree.update_style(it.cards[5], |style| style.display(Display::Flex)),
    ];
    under_all_rules(|tree| {
        let (mut feed, _) = Feed::new(tree)?;
        for (index, edit) in edits.iter().enumerate() {
            edit(&mut feed)?;
            assert!(feed.tree.is_dirty(feed.root)?);
            assert_eq!(feed.measured()?, [], "edit {index} under {:?}", feed.tree.rules());
        }
        feed.tree.set_rounding(Rounding::to_scale(1.5));
        assert_eq!(feed.measured()?, []);
        Ok(())
    })
}

#[test]
fn text_that_fits_on_one_line_answers_every_wider_limit() -> Outcome {
    let mut tree = Tree::new();
    let text = tree.insert_measured(Style::new(), WORDS)?;
    let root = tree.insert_with_children(Style::row().align_items(Align::Start), &[text])?;
    let mut ruler = Ruler::default();
    for width in [800.0, 130.0, 500.0] {
        tree.compute_with(root, (width, 600.0), &mut ruler)?;
    }
    assert_eq!((ruler.sizes, ruler.baselines), (1, 0));
    Ok(())
}

#[test]
fn setting_what_is_already_set_dirties_nothing() -> Outcome {
    let (Feed { mut tree, root, cards, titles }, _) = Feed::new(Tree::new())?;
    tree.set_style(root, Style::column())?;
    tree.update_style(cards[0], |style| style.padding(px(8.0)))?;
    tree.set_children(root, &cards)?;
    tree.append(root, cards[CARDS - 1])?;
    tree.insert_child(root, 3, cards[3])?;
    tree.detach(root)?;
    tree.set_measured(titles[0], true)?;
    tree.take_context(root)?;
    tree.set_rules(Rules::Css);
    tree.set_rounding(Rounding::default());
    assert!(!tree.is_dirty(root)?);
    Ok(())
}
