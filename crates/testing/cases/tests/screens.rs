//! Holds what is shown, what is hit and how far it scrolls to `cases-screens/`, which were recorded
//! from Chromium.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use flexarena::{Rect, Rounding, ScrollRange};
use flexarena_document::{Document, DocumentTree};
use serde::Deserialize;

/// Chromium scrolls by whole pixels.
const TOLERANCE: f32 = 0.51;

#[derive(Deserialize)]
struct Screen {
    name: String,
    root: Node,
    hits: Vec<Option<usize>>,
}

#[derive(Deserialize)]
struct Node {
    shown: Option<[f32; 4]>,
    range: Option<[f32; 4]>,
    #[serde(default)]
    children: Vec<Node>,
}

impl Node {
    fn in_order(&self) -> Vec<&Self> {
        [self].into_iter().chain(self.children.iter().flat_map(Self::in_order)).collect()
    }
}

fn is_close(recorded: Option<[f32; 4]>, got: Option<[f32; 4]>) -> bool {
    let near =
        |(a, b): ([f32; 4], [f32; 4])| a.iter().zip(b).all(|(a, b)| (a - b).abs() <= TOLERANCE);
    recorded.zip(got).map_or(recorded == got, near)
}

fn check(screen: &Screen, document: &Document) -> Result<()> {
    let DocumentTree { mut tree, root, ids, .. } = document.build()?;
    tree.set_rounding(Rounding::NONE);
    tree.update_style(root, |style| style.always_containing_block(true))?;
    tree.compute_with(root, document.space(), &mut document.measurer())?;
    for (index, (node, &id)) in screen.root.in_order().into_iter().zip(&ids).enumerate() {
        let rect = tree.paint_box(id)?.map(|it| it.rect());
        let shown = rect.map(|Rect { x, y, width, height }| [x, y, width, height]);
        ensure!(is_close(node.shown, shown), "node {index} is at {shown:?}, not {:?}", node.shown);
        let ScrollRange { min, max, .. } = tree.scroll_range(id)?;
        let range = node.range.map(|_| [min.x, min.y, max.x, max.y]);
        ensure!(is_close(node.range, range), "node {index} has {range:?}, not {:?}", node.range);
    }
    for (&point, &recorded) in document.points().iter().zip(&screen.hits) {
        let hit = tree.hit_test(root, point)?.and_then(|hit| ids.iter().position(|&id| id == hit));
        ensure!(hit == recorded, "{point:?} hits {hit:?}, not {recorded:?}");
    }
    Ok(())
}

#[test]
fn screens_match_chromium() -> Result<()> {
    let (mut count, mut failures) = (0, Vec::new());
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("cases-screens"))? {
        for line in fs::read_to_string(entry?.path())?.lines() {
            let screen: Screen = serde_json::from_str(line)?;
            let document = Document::from_json(line).context(screen.name.clone())?;
            failures
                .extend(check(&screen, &document).err().map(|it| format!("{}: {it}", screen.name)));
            count += 1;
        }
    }
    assert!(count > 0 && failures.is_empty(), "of {count} screens:\n{}", failures.join("\n"));
    Ok(())
}
