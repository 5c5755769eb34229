//! Moving the focus, and scrolling a box into view.

use flexarena::{Error, FocusDirection, NodeId, Point, ScrollAlign, Tree};

use super::after_each_layout;
use crate::call::Script;
use crate::content::Content;
use crate::runner::Failure;
use crate::{lineage, subtree};

/// So many nodes of each tree are tried, evenly spaced.
const SAMPLES: usize = 6;

/// After each layout, the focus goes only to another box that shows and that the host accepts, and scrolling a box
/// into view moves only its ancestors, within their ranges.
pub fn navigation_stays_in_bounds(script: &Script) -> Result<(), Failure> {
    after_each_layout(script, |tree, root, _| {
        let nodes = subtree(tree, root);
        for &id in nodes.iter().step_by(nodes.len().div_ceil(SAMPLES)) {
            focus_moves_rightly(tree, root, id)?;
            only_ancestors_scroll(&mut tree.clone(), &nodes, id)?;
        }
        Ok(())
    })
}

fn focus_moves_rightly(tree: &Tree<Content>, root: NodeId, from: NodeId) -> Result<(), Failure> {
    use FocusDirection::{Down, Left, Right, Up};
    for direction in [Left, Up, Right, Down] {
        let next = |accepts: &dyn Fn(NodeId) -> bool| {
            tree.nearest_in_direction(root, from, direction, accepts)
        };
        let Some(to) = next(&|_| true)? else { continue };
        let shows = tree.paint_box(to)?.is_some_and(|it| it.is_visible());
        let is_inside = lineage(tree, to).skip(1).any(|it| it == root);
        ensure!(to != from && shows && is_inside, "{direction:?} of {from:?} is {to:?} ");
        ensure!(
            next(&|it| it == to)? == Some(to) && next(&|it| it != to)? != Some(to),
            "{direction:?} of {from:?} does not go by whether {to:?} is accepted"
        );
    }
    Ok(())
}

fn only_ancestors_scroll(
    tree: &mut Tree<Content>,
    nodes: &[NodeId],
    target: NodeId,
) -> Result<(), Failure> {
    let offsets = |tree: &Tree<Content>| -> Result<Vec<Point>, Error> {
        nodes.iter().map(|&id| tree.scroll_offset(id)).collect()
    };
    let before = offsets(tree)?;
    tree.scroll_into_view(target, ScrollAlign::Center)?;
    ensure!(!tree.is_dirty(nodes[0])?, "showing {target:?} takes a layout");
    for ((&id, old), new) in nodes.iter().zip(before).zip(offsets(tree)?) {
        let clamped = tree.scroll_range(id)?.clamp(new);
        let is_in_range =
            (new.x == old.x || new.x == clamped.x) && (new.y == old.y || new.y == clamped.y);
        let is_ancestor = lineage(tree, target).skip(1).any(|it| it == id);
        ensure!(
            is_in_range && (new == old || is_ancestor),
            "showing {target:?} scrolls {id:?} from {old:?} to {new:?}"
        );
    }
    Ok(())
}
