//! Comparing rounded boxes with what Chromium puts on the screen at real scale factors.

mod difference;
mod generate;
mod picture;

use anyhow::{Result, ensure};
use flexarena::Rounding;
use flexarena_document::Document;
use serde_json::{Value, json};

use crate::browser::run_page;
use difference::{ASPECTS, Differences, Seen};
use generate::{CELL, FRACTIONS, KINDS};
use picture::Screenshot;

pub(crate) const SCALES: [f32; 5] = [1.0, 1.25, 1.5, 2.0, 3.0];

/// A page is a grid of so many documents across, and as many down.
const COLUMNS: usize = 10;

/// Prints how many documents of each kind differ, and if it `lists` them, each on standard error.
pub(crate) fn compare(scales: &[f32], lists: bool) -> Result<()> {
    let is_usable = |scale: &f32| (1.0..=4.0).contains(scale) && scale % 0.25 == 0.0;
    ensure!(scales.iter().all(is_usable), "a scale is a multiple of 0.25, from 1 to 4");
    println!("| Lengths | Kind | Cases | {} |", ASPECTS.join(" | "));
    println!("|---|---|--:|{}", "--:|".repeat(ASPECTS.len()));
    for (fraction, parts) in FRACTIONS {
        for (name, kind) in KINDS {
            let seeds = 0..(COLUMNS * COLUMNS) as u64;
            let documents: Vec<_> =
                seeds.map(|seed| generate::document(kind, parts, seed)).collect();
            let mut counts = [0; ASPECTS.len()];
            for &scale in scales {
                for (document, found) in documents.iter().zip(differences(&documents, scale)?) {
                    for (aspect, difference) in found.iter().enumerate() {
                        counts[aspect] += usize::from(difference.is_some());
                        if let Some(difference) = difference.as_ref().filter(|_| lists) {
                            eprintln!(
                                "{name} in {fraction}: {}: {difference}: {document}",
                                ASPECTS[aspect]
                            );
                        }
                    }
                }
            }
            let (cases, counts) = (documents.len() * scales.len(), counts.map(|it| it.to_string()));
            println!("| {fraction} | {name} | {cases} | {} |", counts.join(" | "));
        }
    }
    Ok(())
}

fn differences(documents: &[Value], scale: f32) -> Result<Vec<Differences>> {
    let (seen, screenshot) = show(documents, scale)?;
    let side = (CELL as f32 * scale) as usize;
    let compare = |(index, (json, seen)): (usize, (&Value, Vec<Seen>))| {
        let document = Document::from_json(&json.to_string())?;
        let mut built = document.build()?;
        built.tree.set_rounding(Rounding::to_scale(scale));
        built.tree.compute_with(built.root, document.space(), &mut document.measurer())?;

        let mut differences = difference::in_dom(&document, &built, &seen)?;
        let ours = picture::paint(&built, scale, side)?;
        let theirs = screenshot.square(index % COLUMNS, index / COLUMNS, side)?;
        let [.., in_pixels] = &mut differences;
        *in_pixels = (0..ours.len()).find(|&at| ours[at] != theirs[at]).map(|at| {
            format!("{}, {} is {:?}, not {:?}", at % side, at / side, ours[at], theirs[at])
        });
        Ok(differences)
    };
    documents.iter().zip(seen).enumerate().map(compare).collect()
}

/// What the DOM says of each node of each document, and the screen.
fn show(documents: &[Value], scale: f32) -> Result<(Vec<Vec<Seen>>, Screenshot)> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("screen.png");
    // With room to spare for the window's own frame.
    let window = (COLUMNS as u32 + 2) * CELL;
    let flags = [
        format!("--force-device-scale-factor={scale}"),
        format!("--window-size={window},{window}"),
        format!("--screenshot={}", path.display()),
        "--force-color-profile=srgb".into(),
    ];
    let cases = json!({"cell": CELL, "columns": COLUMNS, "documents": documents});
    Ok((run_page(include_str!("page.html"), &cases, &flags)?, Screenshot::load(&path)?))
}
