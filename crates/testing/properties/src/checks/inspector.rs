//! What the inspector saves, and what it says of positions.

use flexarena::{AvailableSpace, Direction, Error, Justify, LengthKind, NaturalSize, NodeId, Tree};
use flexarena_document::Document;
use flexarena_inspector::Inspector;

use super::after_each_layout;
use super::classic::{classic_layouts, sides};
use crate::call::Script;
use crate::content::{Content, Ruler};
use crate::runner::Failure;
use crate::{lineage, subtree};

/// A document has a text's sizes to a 64th of a pixel, and an explanation has two decimals.
const TOLERANCE: f32 = 0.05;

/// Each layout has a page, and a document that can be read.
pub fn any_tree_can_be_inspected(script: &Script) -> Result<(), Failure> {
    after_each_layout(script, |tree, root, space| {
        Inspector::new(tree, root, space).measurer(&mut Ruler::default()).page()?;
        saved(tree, root, space).map(drop)
    })
}

/// The document of a tree is laid out as the tree was.
pub fn a_saved_tree_gets_the_same_boxes(script: &Script) -> Result<(), Failure> {
    after_each_layout(script, |tree, root, space| {
        if !subtree(tree, root).into_iter().all(|id| is_saved_whole(tree, id)) {
            return Ok(());
        }
        let document = saved(tree, root, space)?;
        let mut copy = document.build()?;
        copy.tree.set_rounding(tree.rounding());
        copy.tree.compute_with(copy.root, document.space(), &mut document.measurer())?;
        let (nodes, copies) = (subtree(tree, root), subtree(&copy.tree, copy.root));
        ensure!(nodes.len() == copies.len(), "the document has {} nodes", copies.len());
        for (id, other) in nodes.into_iter().zip(copies) {
            let [live, read] =
                [tree.unrounded_layout(id)?.rect(), copy.tree.unrounded_layout(other)?.rect()];
            ensure!(
                sides(live).into_iter().zip(sides(read)).all(|(a, b)| is_near(a, b, a.abs())),
                "{id:?} is at {live:?}, but at {read:?} in its document"
            );
        }
        Ok(())
    })
}

fn saved(
    tree: &mut Tree<Content>,
    root: NodeId,
    space: AvailableSpace,
) -> Result<Document, Failure> {
    let json = Inspector::new(tree, root, space).measurer(&mut Ruler::default()).document()?;
    Document::from_json(&json).map_err(|error| format!("{error}\n{json}").into())
}

/// Whether a node has none of what the inspector's guide says a document loses.
fn is_saved_whole(tree: &Tree<Content>, id: NodeId) -> bool {
    let Ok(style) = tree.style(id) else { return false };
    let borders = [Direction::Ltr, Direction::Rtl].map(|it| style.get_border_length(it));
    let mut borders = borders.iter().flat_map(|it| [it.left, it.top, it.right, it.bottom]);
    let is_measured_image =
        style.get_natural_size() != NaturalSize::NONE && tree.is_measured(id) == Ok(true);
    borders.all(|it| matches!(it.kind(), LengthKind::Px(_)))
        && !matches!(style.get_align_content(), Justify::Left | Justify::Right)
        && !is_measured_image
        && tree.anchor(id) == Ok(None)
}

fn is_near(a: f32, b: f32, magnitude: f32) -> bool {
    (a - b).abs() <= TOLERANCE + 1e-5 * magnitude
}

/// The offsets that explain a position come to the box's distance from that side of its parent.
pub fn offsets_sum_to_the_position(script: &Script) -> Result<(), Failure> {
    after_each_layout(script, |tree, root, space| {
        let Some(layouts) = classic_layouts(tree, root, space)? else { return Ok(()) };
        let layout = |id| layouts.get(id).ok_or(Error::StaleNode(id));
        let has_box = |&id: &NodeId| tree.paint_box(id).is_ok_and(|it| it.is_some());
        for id in subtree(tree, root).into_iter().filter(has_box) {
            let Some(parent) = lineage(tree, id).skip(1).find(has_box) else { continue };
            let (own, around) = (layout(id)?.unrounded_rect(), layout(parent)?.unrounded_rect());
            let explanation = layout(id)?.explanation().to_string();
            for (name, start, end) in [
                ("x ", own.x, around.width - own.right()),
                ("y ", own.y, around.height - own.bottom()),
            ] {
                let line = explanation.lines().find(|line| line.starts_with(name));
                let (head, terms) = line.and_then(|it| it.split_once(": ")).ok_or("no position")?;
                let is_from_end = head.contains("from the")
                    || ["at the right", "at the bottom"].iter().any(|it| terms.starts_with(it));
                let distance = if is_from_end { end } else { start };
                let offsets = offsets_in(terms);
                // The error of `f32` grows with the largest number that takes part.
                let sizes = [start, own.width, own.height, around.width, around.height];
                let largest = offsets.iter().chain(&sizes).fold(0.0, |most, it| it.abs().max(most));
                ensure!(
                    is_near(distance, offsets.iter().sum(), largest),
                    "{id:?} is {distance} away, but: {head}: {terms}"
                );
            }
        }
        Ok(())
    })
}

/// The terms of a sum such as `6 (a reason) - 2 (another); a remark`.
fn offsets_in(terms: &str) -> Vec<f32> {
    let mut pieces: Vec<_> = terms.split(" (").collect();
    pieces.pop();
    let numbers = pieces
        .into_iter()
        .filter_map(|it| it.rsplit(") ").next()?.replace(' ', "").parse::<f32>().ok());
    numbers.collect()
}
