//! A tree's history never shows in its layout.

use std::ops::Range;

use flexarena::{
    AvailableSpace, Baseline, Error, GridArea, Layout, NodeId, PaintBox, ScrollRange, Style, Tree,
};

use super::after_each_layout;
use super::numbers::numbers;
use crate::call::{Call, Script};
use crate::content::{Content, Ruler};
use crate::effects::moved_to;
use crate::runner::Failure;
use crate::session::Session;
use crate::subtree;

/// After each layout, every box is that of a newly built tree, bit for bit. So is each baseline
/// that the script reads of a tree that it has not edited since.
pub fn edits_equal_rebuild(script: &Script) -> Result<(), Failure> {
    let mut session = Session::new(script)?;
    let mut last_layout = None;
    for call in &script.calls {
        let outcome = match (session.call(call), call, last_layout) {
            (Err(_), ..) => continue,
            (_, &Call::Compute(root, space), _) => {
                let root = session.id(root);
                last_layout = Some((root, space));
                equals_rebuild(&session.tree, root, space)
            }
            (_, &Call::Baseline(name, which), Some((root, space))) => {
                let id = session.id(name);
                baseline_equals_rebuild(&mut session.tree, root, space, id, which)
            }
            _ => {
                last_layout = None;
                continue;
            }
        };
        outcome.map_err(|failure| session.with_names(failure))?;
    }
    Ok(())
}

/// The boxes under `root`, which was just laid out in `space`, are those of a newly built tree.
pub fn equals_rebuild(
    tree: &Tree<Content>,
    root: NodeId,
    space: impl Into<AvailableSpace>,
) -> Result<(), Failure> {
    let (new_tree, twins) = rebuild(tree, root, space.into())?;
    for (id, twin) in twins {
        let pairs = [
            ("unrounded", tree.unrounded_layout(id)?, new_tree.unrounded_layout(twin)?),
            ("rounded", tree.layout(id)?, new_tree.layout(twin)?),
        ];
        for (kind, found, wanted) in pairs {
            ensure!(
                bits(&found) == bits(&wanted) && found.direction() == wanted.direction(),
                "{id:?} has the {kind} layout\n{found:?}\nbut in a new tree\n{wanted:?}"
            );
        }
        let (found, wanted) = (cells(tree, id)?, cells(&new_tree, twin)?);
        ensure!(found == wanted, "{id:?} has {found:?}, but in a new tree {wanted:?}");
    }
    Ok(())
}

/// After each layout, every scroll range is that of a newly built tree. This needs tame numbers: in
/// a box thinner than float error, history decides whether its content is seen to stick out.
pub fn scroll_ranges_equal_rebuild(script: &Script) -> Result<(), Failure> {
    after_each_layout(script, |tree, root, space| {
        let (new_tree, twins) = rebuild(tree, root, space)?;
        for (id, twin) in twins {
            let (found, wanted) = (tree.scroll_range(id)?, new_tree.scroll_range(twin)?);
            // A transform can magnify that error.
            let is_same =
                sides(found).into_iter().zip(sides(wanted)).all(|(a, b)| (a - b).abs() < 0.001);
            ensure!(is_same, "{id:?} has {found:?}, but in a new tree {wanted:?}");
        }
        Ok(())
    })
}

fn sides(ScrollRange { min, max, content_size, .. }: ScrollRange) -> [f32; 6] {
    [min.x, min.y, max.x, max.y, content_size.width, content_size.height]
}

/// After each layout, every box is shown as in a newly built tree.
pub fn screens_equal_rebuild(script: &Script) -> Result<(), Failure> {
    after_each_layout(script, |tree, root, space| {
        let (new_tree, twins) = rebuild(tree, root, space)?;
        for (id, twin) in twins {
            let (found, wanted) = (tree.paint_box(id)?, new_tree.paint_box(twin)?);
            let is_same =
                found.zip(wanted).map_or(found == wanted, |(a, b)| is_shown_alike(&a, &b));
            ensure!(is_same, "{id:?} is shown as {found:?}, but in a new tree as {wanted:?}");
        }
        Ok(())
    })
}

/// Without rounding, history decides whether content that sticks out by float error gives a sticky box room.
fn is_shown_alike(a: &PaintBox, b: &PaintBox) -> bool {
    let numbers = |it: &PaintBox| {
        let rects =
            [it.rect(), it.clip().unwrap_or_default()].map(|it| [it.x, it.y, it.width, it.height]);
        rects.into_iter().flatten().chain(it.matrix().0)
    };
    let switches = |it: &PaintBox| (it.is_visible(), it.takes_pointer(), it.clip().is_some());
    switches(a) == switches(b) && numbers(a).zip(numbers(b)).all(|(a, b)| (a - b).abs() < 0.01)
}

fn baseline_equals_rebuild(
    tree: &mut Tree<Content>,
    root: NodeId,
    space: AvailableSpace,
    id: NodeId,
    which: Baseline,
) -> Result<(), Failure> {
    let (mut new_tree, twins) = rebuild(tree, root, space)?;
    if let Some(&(_, twin)) = twins.iter().find(|&&(original, _)| original == id) {
        let found = tree.baseline(id, which, &mut Ruler::default())?;
        let wanted = new_tree.baseline(twin, which, &mut Ruler::default())?;
        ensure!(found == wanted, "{id:?} has the baseline {found:?}, but in a new tree {wanted:?}");
    }
    Ok(())
}

/// Laying out again with nothing changed asks the measurer nothing and changes nothing.
pub fn second_layout_is_idle(script: &Script) -> Result<(), Failure> {
    after_each_layout(script, |tree, root, space| {
        let nodes = subtree(tree, root);
        let boxes = |tree: &Tree<Content>| -> Result<Vec<_>, Error> {
            nodes.iter().map(|&id| Ok((tree.layout(id)?, tree.unrounded_layout(id)?))).collect()
        };
        for &id in &nodes {
            ensure!(!tree.is_dirty(id)?, "{id:?} is dirty after a layout");
        }
        let (before, mut ruler) = (boxes(tree)?, Ruler::default());
        tree.compute_with(root, space, &mut ruler)?;
        ensure!(ruler.sizes + ruler.baselines == 0, "a second layout measures: {ruler:?}");
        ensure!(tree.changed().count() == 0, "a second layout lists changes");
        ensure!(boxes(tree)? == before, "a second layout changes a box");
        Ok(())
    })
}

/// The area of a node in its grid, and the first edges of its own columns and rows.
fn cells(tree: &Tree<Content>, id: NodeId) -> Result<(Option<GridArea>, Vec<Range<f32>>), Error> {
    let grid = tree.grid(id)?.into_iter();
    let tracks = grid.flat_map(|grid| grid.columns().take(50).chain(grid.rows().take(50)));
    Ok((tree.grid_area(id)?, tracks.collect()))
}

fn bits(layout: &Layout) -> Vec<u32> {
    numbers(layout).map(f32::to_bits).collect()
}

/// Each node of a tree with its copy in another, parents first.
type Twins = Vec<(NodeId, NodeId)>;

/// A new tree like the one under `root`, laid out once.
fn rebuild(
    tree: &Tree<Content>,
    root: NodeId,
    space: AvailableSpace,
) -> Result<(Tree<Content>, Twins), Error> {
    let mut new_tree = Tree::new();
    new_tree.set_rules(tree.rules());
    new_tree.set_rounding(tree.rounding());
    let mut twins = Twins::new();
    let new_root = copy(tree, root, &mut new_tree, &mut twins)?;
    for &(id, twin) in &twins {
        new_tree.set_scroll_offset(twin, tree.scroll_offset(id)?)?;
        new_tree.set_transform(twin, tree.transform(id)?)?;
        if let Some(anchor) = tree.anchor(id)? {
            // One that is elsewhere or gone counts as another root does.
            let target = twins.iter().find(|it| it.0 == anchor.node()).map(|it| it.1);
            let target = target.map_or_else(|| new_tree.insert(Style::new()), Ok)?;
            new_tree.set_anchor(twin, moved_to(anchor, target))?;
        }
    }
    new_tree.compute_with(new_root, space, &mut Ruler::default())?;
    twins.reverse();
    Ok((new_tree, twins))
}

fn copy(
    from: &Tree<Content>,
    id: NodeId,
    to: &mut Tree<Content>,
    twins: &mut Twins,
) -> Result<NodeId, Error> {
    let children = from.children(id)?.map(|child| copy(from, child, to, twins));
    let children = children.collect::<Result<Vec<_>, _>>()?;
    let style = to.import(*from.style(id)?, from.definitions())?;
    let twin = to.insert_with_children(style, &children)?;
    if let Some(&content) = from.context(id)? {
        to.set_context(twin, content)?;
        to.set_measured(twin, from.is_measured(id)?)?;
    }
    twins.push((id, twin));
    Ok(twin)
}
