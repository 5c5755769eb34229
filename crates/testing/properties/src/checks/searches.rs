//! The calls that leave most boxes out find what a walk of all of them does.

use std::collections::HashSet;

use flexarena::{Error, FocusDirection, NodeId, PaintBox, Point, Rect, ScrollAlign, Tree};

use super::after_each_layout;
use super::order::back_to_front;
use crate::call::{Call, Script};
use crate::content::Content;
use crate::runner::Failure;
use crate::session::Session;
use crate::{lineage, subtree};

/// Their edges are off every grid and every box, so that float error decides nothing.
const VIEWPORTS: [Rect; 3] = [
    Rect::new(-0.013, -0.013, 100.031, 100.031),
    Rect::new(21.017, 33.019, 9.02, 6.02),
    Rect::new(-500.013, 60.017, 5000.0, 700.0),
];

/// After each layout and at several scroll offsets, `paint_box`, `visible_boxes` and `hit_test` agree
/// with `paint_order`, which is in CSS's painting order. So does the walk of a subtree.
pub fn searches_equal_a_full_walk(script: &Script) -> Result<(), Failure> {
    after_each_layout(script, |tree, root, _| {
        let found: Vec<_> = tree.paint_order(root)?.map(|item| item.node()).collect();
        let wanted = back_to_front(tree, root)?;
        ensure!(found == wanted, "{found:?} are painted instead of {wanted:?}");
        for top in subtree(tree, root).into_iter().take(30) {
            let inside: HashSet<_> = subtree(tree, top).into_iter().collect();
            let wanted = tree
                .paint_order(root)?
                .filter(|it| inside.contains(&it.node()))
                .map(|it| (it.node(), it.rect()));
            // A layer behind the top is painted after it, as if that were its stacking context.
            let mut wanted: Vec<_> = wanted.collect();
            wanted.sort_by_key(|&(id, _)| id != top);
            let found: Vec<_> = tree.paint_order(top)?.map(|it| (it.node(), it.rect())).collect();
            ensure!(found == wanted, "{top:?} paints {found:?} instead of {wanted:?}");
        }
        for share in [0.0, 0.37, 1.0] {
            for id in subtree(tree, root) {
                let range = tree.scroll_range(id)?;
                let Point { x, y } = range.min + range.max;
                tree.set_scroll_offset(id, (x * share, y * share))?;
            }
            searches_agree(tree, root)?;
        }
        Ok(())
    })
}

fn searches_agree(tree: &Tree<Content>, root: NodeId) -> Result<(), Failure> {
    let all: Vec<_> = tree.paint_order(root)?.collect();
    for item in &all {
        let alone = tree.paint_box(item.node())?;
        let place = |item: &PaintBox| (item.rect(), item.clip(), item.depth());
        ensure!(alone.as_ref().map(place) == Some(place(item)), "{item:?} is {alone:?} on its own");
    }
    for viewport in VIEWPORTS {
        let shows = |item: &&PaintBox| item.visible_rect().is_some_and(|it| overlap(it, viewport));
        let found: Vec<_> = tree.visible_boxes(root, viewport)?.map(|item| item.node()).collect();
        // The rectangle around a box that is turned may overlap the viewport although the box does not.
        let is_certain =
            |item: &&PaintBox| found.contains(&item.node()) || is_upright(tree, item.node());
        let wanted: Vec<_> =
            all.iter().filter(shows).filter(is_certain).map(PaintBox::node).collect();
        ensure!(found == wanted, "{viewport:?} shows {found:?} instead of {wanted:?}");

        let point = Point::new(viewport.right() - 1.0, viewport.bottom() - 1.0);
        let is_hit = |item: &&PaintBox| {
            item.contains(point)
                && item.takes_pointer()
                && is_in_clips(tree, item.node(), point) == Ok(true)
        };
        let wanted = all.iter().rfind(is_hit).map(PaintBox::node);
        let found = tree.hit_test(root, point)?;
        ensure!(found == wanted, "{point:?} hits {found:?} instead of {wanted:?}");
    }
    Ok(())
}

fn is_upright(tree: &Tree<Content>, id: NodeId) -> bool {
    lineage(tree, id)
        .filter_map(|id| tree.paint_box(id).ok()?)
        .all(|it| it.matrix().is_axis_aligned())
}

fn is_in_clips(tree: &Tree<Content>, id: NodeId, point: Point) -> Result<bool, Error> {
    tree.clips(id)?.try_fold(true, |is_in, clip| {
        let local = tree.paint_box(clip.node)?.and_then(|it| it.to_local(point));
        Ok(is_in && local.is_some_and(|it| clip.rect.contains(it)))
    })
}

/// After any call, every walk and search ends, and gives each box of its subtree at most once with finite numbers.
pub fn walks_end_between_layouts(script: &Script) -> Result<(), Failure> {
    let mut session = Session::new(script)?;
    for (index, call) in script.calls.iter().enumerate() {
        _ = session.call(call);
        let tree = &mut session.tree;
        let is_building = !script.calls[..index].iter().any(|it| matches!(it, Call::Compute(..)));
        for root in tree.roots().filter(|_| !is_building).collect::<Vec<_>>() {
            let nodes = subtree(tree, root);
            let last = nodes[nodes.len() - 1];
            let (all, visible) = (tree.paint_order(root)?, tree.visible_boxes(root, VIEWPORTS[0])?);
            for walk in [
                all.take(nodes.len() + 1).collect::<Vec<_>>(),
                visible.take(nodes.len() + 1).collect(),
            ] {
                let mut left: HashSet<_> = nodes.iter().collect();
                for item in walk {
                    let Rect { x, y, width, height } = item.rect();
                    ensure!(
                        left.remove(&item.node()),
                        "after call {index}, {item:?} is out of place"
                    );
                    ensure!(
                        [x, y, width, height]
                            .iter()
                            .chain(&item.matrix().0)
                            .all(|it| it.is_finite()),
                        "after call {index} there is {item:?}"
                    );
                }
            }
            tree.nearest_in_direction(root, last, FocusDirection::Up, |_| true)?;
            tree.scroll_into_view(last, ScrollAlign::Center)?;
            ensure!(tree.moved().all(|id| tree.contains(id)), "a stale handle has moved");
            tree.clear_moved();
        }
    }
    Ok(())
}

fn overlap(a: Rect, b: Rect) -> bool {
    a.x < b.right() && b.x < a.right() && a.y < b.bottom() && b.y < a.bottom()
}
