#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod absolute;
mod alignment;
mod arrangement;
mod block;
mod boxes;
mod content;
mod error;
mod explain;
mod flex;
mod flow;
mod geometry;
mod grid;
mod host;
mod margins;
mod memo;
mod minimums;
mod modes;
mod pixels;
mod place;
mod popups;
mod questions;
mod results;
mod sizing;
mod tree_host;

use flexarena::{AvailableSpace, Measurer, NodeId, Rules, Tree};

pub use error::Error;
pub use explain::Explanation;
pub use results::{Layout, Layouts};

/// Lays out `root` and its descendants in `space`, as [`Tree::compute_with`] does.
///
/// The tree is borrowed mutably only to lend its contexts to the measurer: its own layouts stay as
/// they are, and nothing is kept between calls. Layout recurses: a tree at the
/// [default depth limit](Tree::DEFAULT_DEPTH_LIMIT) fits a 2 MiB stack, even in a debug build.
///
/// # Errors
///
/// If `root` is stale or has a parent, if the tree follows Yoga's rules, or if it is
/// [too complex](Error::TooComplex).
pub fn layout<C>(
    tree: &mut Tree<C>,
    root: NodeId,
    space: impl Into<AvailableSpace>,
    measurer: &mut (impl Measurer<C> + ?Sized),
) -> Result<Layouts, Error> {
    if tree.rules() != Rules::Css {
        return Err(Error::UnsupportedRules);
    }
    if tree.parent(root)?.is_some() {
        return Err(flexarena::Error::NotARoot(root).into());
    }
    // A popup may take its size from a box that is laid out after it.
    let (space, mut popups) = (space.into(), popups::Popups::under(tree, root)?);
    loop {
        let mut layouts = Layouts::without_boxes(tree, root)?;
        let host = tree_host::TreeHost::new(tree, measurer, &popups);
        let budget = memo::Budget::default();
        if let Some(root) = boxes::Node::root(&host, &budget, modes::content, root)? {
            place::place_root(&root, space, &mut layouts);
        }
        budget.check()?;
        let measured = popups.measured_in(tree, &layouts);
        if measured == popups {
            popups.explain(&mut layouts);
            return Ok(layouts);
        }
        popups = measured;
    }
}
