//! Completes the set of samples that its argument names. The README says when to run it.

mod values;

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};
use flexarena::{Edges, GridTemplate, Length, Point, Rect, Size, percent, px};
use flexarena_released::{Describe, FOLDERS, SAMPLES, describe_file, entries, meaning_of};
use serde::Serialize;

fn create(path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
    let mut file = File::create_new(path).with_context(|| path.display().to_string())?;
    Ok(file.write_all(bytes.as_ref())?)
}

/// The meaning comes from the values themselves, so it owes nothing to the reader under test.
fn store<T: Serialize + Describe>(path: &Path, values: &[T]) -> Result<()> {
    let (mut json, mut postcard, mut meaning) = (String::new(), Vec::new(), String::new());
    for value in values {
        json += &(serde_json::to_string(value)? + "\n");
        postcard.extend(postcard::to_allocvec(value).map_err(anyhow::Error::msg)?);
        meaning += &(value.describe() + "\n");
    }
    create(&path.with_extension("jsonl"), json)?;
    create(&path.with_extension("postcard"), postcard)?;
    create(&meaning_of(path), meaning)
}

fn main() -> Result<()> {
    let set = Path::new(SAMPLES).join(std::env::args().nth(1).context("usage: freeze COMMIT")?);
    let serde = set.join("serde");
    fs::create_dir_all(&serde)?;
    store(&serde.join("styles"), &values::styles())?;
    store(&serde.join("layouts"), &values::layouts()?)?;
    store(&serde.join("lengths"), &values::LENGTHS)?;
    store(&serde.join("edge-names"), &values::EDGES)?;
    store(&serde.join("keywords"), &[values::INITIAL_KEYWORDS])?;
    store(&serde.join("points"), &[Point::new(-1.5, 2.0)])?;
    store(&serde.join("sizes"), &[Size::new(3.0, 0.1)])?;
    store(&serde.join("rects"), &[Rect::new(-1.5, 2.0, 3.0, 0.1)])?;
    store(&serde.join("edges"), &[Edges { left: 1.0, top: -2.0, right: 3.5, bottom: 4.0 }])?;
    let lengths = Edges { left: px(1.0), top: percent(2.0), right: Length::AUTO, bottom: px(4.0) };
    store(&serde.join("length-edges"), &[lengths])?;
    store(&serde.join("portable-styles"), &values::portable_styles()?)?;
    store(&serde.join("calculations"), &values::calculations()?)?;
    store(&serde.join("natural-sizes"), &values::NATURAL_SIZES)?;
    store(&serde.join("grid-lines"), &values::GRID_LINES)?;
    store(&serde.join("grid-templates"), &[values::grid_template()?, GridTemplate::new()])?;
    store(&serde.join("grid-flows"), &values::GRID_FLOWS)?;

    for (folder, with_boxes) in FOLDERS.into_iter().filter(|(name, _)| set.join(name).exists()) {
        for sample in entries(set.join(folder))? {
            let meaning = describe_file(&sample, with_boxes);
            create(&meaning_of(&sample), meaning.with_context(|| sample.display().to_string())?)?;
        }
    }
    Ok(())
}
