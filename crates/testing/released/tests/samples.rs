//! Every sample of every release still means what it meant then.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};
use flexarena::{
    Calc, Edge, Edges, GridLine, GridTemplate, Layout, Length, NaturalSize, Point, PortableStyle,
    Rect, Size, Style,
};
use flexarena_released::{
    Describe, FOLDERS, Keywords, SAMPLES, describe_file, entries, meaning_of,
};
use serde::de::DeserializeOwned;

/// What a release misread, and what a browser reads there.
const CORRECTIONS: &[(&str, &str)] = &[
    // The attributes of a canvas are its natural size, which stretching and `width` override.
    ("#canvas {width: Px(10.0); height: Px(20.0); aspect_ratio: Some(0.5)}", "#canvas {}"),
];

/// What a release's documents could state, but its styles had no property for.
const PASSED_OVER: &[(&str, &[&str])] =
    &[("0.1.0", &["aspect_ratio_auto", "justify_items", "justify_self", "natural_size"])];

/// A `line` without the properties that the release of a `set` passed over.
fn as_known_to(set: &Path, line: &str) -> String {
    let names = PASSED_OVER.iter().find(|it| set.ends_with(it.0)).map_or(&[][..], |it| it.1);
    let parts =
        line.rsplit_once('{').and_then(|(start, rest)| Some((start, rest.split_once('}')?)));
    let Some((start, (style, end))) = parts else { return line.into() };
    let is_known = |property: &&str| !names.iter().any(|name| property.starts_with(name));
    format!("{start}{{{}}}{end}", Vec::from_iter(style.split("; ").filter(is_known)).join("; "))
}

fn check(folder: &str, describe: impl Fn(&Path) -> Result<String>) -> Result<()> {
    let mut count = 0;
    for set in entries(SAMPLES)? {
        // A release that adds nothing of one kind has no folder for it.
        if !set.join(folder).exists() {
            continue;
        }
        for sample in entries(set.join(folder))? {
            let name = sample.display();
            let now = describe(&sample).with_context(|| format!("{name} no longer opens"))?;
            let then = fs::read_to_string(meaning_of(&sample))?;
            let then = CORRECTIONS.iter().fold(then, |text, (was, is)| text.replace(was, is));
            for (line, (now, then)) in (1..).zip(now.lines().zip(then.lines())) {
                let now = if folder == "serde" { now.into() } else { as_known_to(&set, now) };
                assert_eq!(now, then, "{name} differs from line {line} of its .txt file");
            }
            assert_eq!(now.lines().count(), then.lines().count(), "{name} has another length");
            count += 1;
        }
    }
    assert!(count > 0, "there are no samples in {folder}");
    Ok(())
}

fn describe_values<T: DeserializeOwned + Describe>(sample: &Path) -> Result<String> {
    let bytes = fs::read(sample)?;
    let mut values: Vec<T> = Vec::new();
    if sample.extension().is_some_and(|extension| extension == "postcard") {
        let mut rest = &bytes[..];
        while !rest.is_empty() {
            let (value, after) = postcard::take_from_bytes(rest).map_err(anyhow::Error::msg)?;
            values.push(value);
            rest = after;
        }
    } else {
        for value in serde_json::Deserializer::from_slice(&bytes).into_iter() {
            values.push(value?);
        }
    }
    Ok(values.iter().map(|value| value.describe() + "\n").collect())
}

#[test]
fn documents_keep_their_meaning() -> Result<()> {
    FOLDERS
        .into_iter()
        .try_for_each(|(folder, with_boxes)| check(folder, |path| describe_file(path, with_boxes)))
}

#[test]
fn serde_forms_keep_their_meaning() -> Result<()> {
    check("serde", |sample| match sample.file_stem().and_then(|stem| stem.to_str()) {
        Some("styles") => describe_values::<Style>(sample),
        Some("layouts") => describe_values::<Layout>(sample),
        Some("lengths") => describe_values::<Length>(sample),
        Some("edge-names") => describe_values::<Edge>(sample),
        Some("keywords") => describe_values::<Keywords>(sample),
        Some("points") => describe_values::<Point>(sample),
        Some("sizes") => describe_values::<Size>(sample),
        Some("rects") => describe_values::<Rect>(sample),
        Some("edges") => describe_values::<Edges>(sample),
        Some("length-edges") => describe_values::<Edges<Length>>(sample),
        Some("portable-styles") => describe_values::<PortableStyle>(sample),
        Some("calculations") => describe_values::<Calc>(sample),
        Some("natural-sizes") => describe_values::<NaturalSize>(sample),
        Some("grid-lines") => describe_values::<GridLine>(sample),
        Some("grid-templates") => describe_values::<GridTemplate>(sample),
        _ => bail!("no type is known for it"),
    })
}
