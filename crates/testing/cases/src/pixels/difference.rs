//! The ways in which the engine's layout of a document can differ from the browser's.

use anyhow::Result;
use flexarena::{Edges, Overflow, Point, Rect};
use flexarena_document::{Document, DocumentTree};
use serde::Deserialize;

/// What the DOM says of a node, in CSS pixels.
#[derive(Debug, Deserialize)]
pub(super) struct Seen {
    /// From the root, unrounded.
    rect: [f32; 4],
    border: [f32; 4],
    /// Whole numbers, whatever the scale.
    scroll_size: [f32; 2],
    /// From the least scroll offset to the greatest.
    travel: [f32; 2],
}

pub(super) const ASPECTS: [&str; 5] = ["Borders", "Boxes", "Scroll size", "Scrolls", "Pixels"];

/// For each of the [`ASPECTS`], the first difference.
pub(super) type Differences = [Option<String>; ASPECTS.len()];

/// All the differences but the last, which takes a screenshot.
pub(super) fn in_dom(
    document: &Document,
    built: &DocumentTree,
    seen: &[Seen],
) -> Result<Differences> {
    let (tree, mut differences) = (&built.tree, Differences::default());
    let device_pixel = 1.0 / tree.rounding().scale().unwrap_or(1.0);
    for ((node, &id), seen) in document.nodes().zip(&built.ids).zip(seen) {
        let mut compare = |aspect: usize, ours: &[f32], theirs: &[f32], tolerance: f32| {
            if ours.iter().zip(theirs).any(|(ours, theirs)| (ours - theirs).abs() > tolerance) {
                let difference = format!("node {} has {ours:?}, not {theirs:?}", node.index());
                differences[aspect].get_or_insert(difference);
            }
        };
        let Edges { left, top, right, bottom } = tree.layout(id)?.border();
        compare(0, &[left, top, right, bottom], &seen.border, 0.001);

        let mut rect = tree.unrounded_layout(id)?.rect();
        let mut ancestor = tree.parent(id)?;
        while let Some(id) = ancestor {
            rect = rect.translate(tree.unrounded_layout(id)?.rect().origin());
            ancestor = tree.parent(id)?;
        }
        let Rect { x, y, width, height } = rect;
        compare(1, &[x, y, width, height], &seen.rect, 0.1);

        if tree.style(id)?.get_overflow_x() == Overflow::Scroll {
            let range = tree.scroll_range(id)?;
            // Rounding moves ours by up to a device pixel, and the DOM's by half a CSS pixel.
            let size = [range.content_size.width, range.content_size.height];
            compare(2, &size, &seen.scroll_size, device_pixel + 0.5);
            let Point { x, y } = range.max - range.min;
            let [ours, theirs] = [[x, y], seen.travel].map(|it| it.map(|far| f32::from(far > 0.0)));
            compare(3, &ours, &theirs, 0.0);
        }
    }
    Ok(differences)
}
