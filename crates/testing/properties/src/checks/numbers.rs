//! What holds for the numbers of any layout.

use flexarena::{Baseline, Layout, NodeId, Rect, Rules, Tree};

use super::after_each_layout;
use crate::call::Script;
use crate::content::{Content, Ruler};
use crate::runner::Failure;
use crate::subtree;

/// Each layout passes [`has_finite_boxes`].
pub fn boxes_are_finite(script: &Script) -> Result<(), Failure> {
    after_each_layout(script, |tree, root, _| has_finite_boxes(tree, root))
}

/// Every number that can be read under `root` is finite, and no size is negative.
pub fn has_finite_boxes(tree: &mut Tree<Content>, root: NodeId) -> Result<(), Failure> {
    let is_sound = |rect: Rect| {
        rect.right().is_finite() && rect.bottom().is_finite() && rect.width.min(rect.height) >= 0.0
    };
    for id in subtree(tree, root) {
        for layout in [tree.unrounded_layout(id)?, tree.layout(id)?] {
            let boxes = [layout.rect(), layout.padding_box(), layout.content_box()];
            let is_finite = numbers(&layout).all(f32::is_finite);
            ensure!(is_finite && boxes.into_iter().all(is_sound), "{id:?} has {layout:?}");
        }
        let (corner, range) = (tree.absolute_position(id)?, tree.scroll_range(id)?);
        let points = [corner, range.min, range.max];
        let is_finite = points.iter().all(|point| point.x.is_finite() && point.y.is_finite());
        ensure!(is_finite, "{id:?} is at {corner:?} with {range:?}");
        // Where a layout has spent its whole budget, so may each question for a baseline.
        if id != root && !tree.is_exact(root)? {
            continue;
        }
        for which in [Baseline::First, Baseline::Last] {
            let baseline = tree.baseline(id, which, &mut Ruler::default())?;
            ensure!(baseline.is_none_or(f32::is_finite), "{id:?} has the baseline {baseline:?}");
        }
    }
    for painted in tree.paint_order(root)? {
        ensure!(is_sound(painted.rect()) && painted.clip().is_none_or(is_sound), "{painted:?}");
    }
    Ok(())
}

/// Every number of a layout.
pub(super) fn numbers(layout: &Layout) -> impl Iterator<Item = f32> + use<> {
    let edges = [layout.margin(), layout.border(), layout.padding()];
    let edges = edges.into_iter().flat_map(|it| [it.left, it.top, it.right, it.bottom]);
    let bars = layout.scrollbars();
    [layout.x(), layout.y(), layout.width(), layout.height(), bars.width, bars.height]
        .into_iter()
        .chain(edges)
}

/// Each edge rounds to the nearest device pixel, and any two edges that meet round to the same
/// one, wherever in the tree they are. A box thinner than a device pixel keeps one, so its far edge
/// may overlap. Yoga's rules promise none of this.
pub fn touching_boxes_still_touch(script: &Script) -> Result<(), Failure> {
    /// What float error makes of equal edges, in device pixels.
    const ERROR: f64 = 1e-4;
    /// Beyond this many, an `f32` is too coarse to tell. Nested flexible tracks can get there.
    const FURTHEST: f64 = 250_000.0;
    after_each_layout(script, |tree, root, _| {
        let (Some(scale), Rules::Css) = (tree.rounding().scale(), tree.rules()) else {
            return Ok(());
        };
        for axis in 0..2 {
            let mut edges = Vec::new();
            collect_edges(tree, root, axis, [0.0; 2], &mut edges)?;
            if edges.iter().any(|(_, [exact, _])| exact.abs() * f64::from(scale) > FURTHEST) {
                continue;
            }
            edges.sort_by(|(_, a), (_, b)| a[0].total_cmp(&b[0]));
            let mut last = (root, f64::NEG_INFINITY, 0.0);
            for (id, edge) in edges {
                let [exact, rounded] = edge.map(|position| position * f64::from(scale));
                let is_near =
                    (rounded - rounded.round()).abs() < 0.05 && (rounded - exact).abs() < 0.55;
                ensure!(is_near, "{id:?} has an edge at {exact} that rounds to {rounded}");
                let is_apart = exact - last.1 < ERROR && rounded.round() != last.2;
                ensure!(!is_apart, "{:?} and {id:?} meet at {exact}, but not when rounded", last.0);
                last = (id, exact, rounded.round());
            }
        }
        Ok(())
    })
}

/// The absolute edges on one axis, each unrounded and rounded, as is the parent's `corner`.
fn collect_edges(
    tree: &Tree<Content>,
    id: NodeId,
    axis: usize,
    corner: [f64; 2],
    edges: &mut Vec<(NodeId, [f64; 2])>,
) -> Result<(), Failure> {
    /// A box of up to this many device pixels may vanish.
    const THINNEST: f64 = 1.0 / 16.0;
    let layouts = [tree.unrounded_layout(id)?, tree.layout(id)?];
    let near = [0, 1].map(|i| corner[i] + f64::from([layouts[i].x(), layouts[i].y()][axis]));
    let far = [0, 1].map(|i| near[i] + f64::from([layouts[i].width(), layouts[i].height()][axis]));
    let scale = tree.rounding().scale().map_or(0.0, f64::from);
    let [exact, rounded] = layouts.map(|it| f64::from([it.width(), it.height()][axis]) * scale);
    if exact > THINNEST && exact < 1.0 {
        ensure!(rounded.round() == 1.0, "{id:?} is {exact} thick, and rounds to {rounded}");
        edges.push((id, near));
    } else {
        edges.extend([(id, near), (id, far)]);
    }
    tree.children(id)?.try_for_each(|child| collect_edges(tree, child, axis, near, edges))
}
