//! How the engine behaves, seen through its public API.

mod abuse;
mod allocation;
mod children;
mod depth;
mod handles;
mod histories;
mod hosts;
mod inexact;
mod intrinsic_sizes;
mod measuring;
mod memory;
mod pixels;
mod random;
mod styles;

use flexarena::{Align, Error, FlexWrap, NodeId, Rules, Style, Tree, percent};
use flexarena_properties::{Content, Failure};

type Outcome = Result<(), Failure>;

const ALL_RULES: [Rules; 3] = [Rules::Css, Rules::Yoga, Rules::YogaIterative];
const SCREEN: (f32, f32) = (800.0, 600.0);
const WORDS: Content = Content::Text("aa aaaa a aaa");

/// Calls `test` with a new tree under each set of rules.
fn under_all_rules(test: impl Fn(Tree<Content>) -> Outcome) -> Outcome {
    ALL_RULES.into_iter().try_for_each(|rules| {
        let mut tree = Tree::new();
        tree.set_rules(rules);
        test(tree).map_err(|failure| format!("under {rules:?}: {failure}").into())
    })
}

/// Adds a node of `style` with `count` children from `child`, and returns it and them.
fn family<C>(
    tree: &mut Tree<C>,
    style: Style,
    count: usize,
    mut child: impl FnMut(&mut Tree<C>) -> Result<NodeId, Error>,
) -> Result<(NodeId, Vec<NodeId>), Error> {
    let children = (0..count).map(|_| child(tree)).collect::<Result<Vec<_>, _>>()?;
    Ok((tree.insert_with_children(style, &children)?, children))
}

/// Adds a chain that CSS asks for at exponentially many sizes, and returns its levels from the root down.
fn costly_chain(tree: &mut Tree<Content>) -> Result<Vec<NodeId>, Error> {
    let pattern = [
        Style::row().align_items(Align::Baseline),
        Style::column().align_items(Align::Baseline).aspect_ratio(1.5),
        Style::column().flex_wrap(FlexWrap::Wrap).padding(percent(0.5)),
    ];
    let mut levels = vec![tree.insert_measured(Style::new(), WORDS)?];
    for &style in pattern.iter().rev().cycle().take(90) {
        let text = tree.insert_measured(Style::new(), WORDS)?;
        levels.insert(0, tree.insert_with_children(style, &[text, levels[0]])?);
    }
    Ok(levels)
}
