//! Every sample of every release still means what it meant then.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use flexarena::{
    Calc, Edge, Edges, GridAutoFlow, GridLine, GridTemplate, Layout, Length, NaturalSize, Point,
    PortableStyle, Rect, Size, Style,
};
use flexarena_released::{
    Describe, FOLDERS, Keywords, SAMPLES, describe_file, entries, meaning_of,
};
use serde::de::DeserializeOwned;

/// A set of samples, and where its release's reading of a document is not today's.
struct Release {
    commit: &'static str,
    /// What it misread, and what a browser reads there.
    corrections: &'static [(&'static str, &'static str)],
    /// What its documents could state, but its styles had no property for.
    passed_over: &'static [&'static str],
}

const RELEASES: &[Release] = &[
    Release {
        commit: "77219f5",
        // The attributes of a canvas are its natural size, which stretching and `width` override.
        corrections: &[(
            "#canvas {width: Px(10.0); height: Px(20.0); aspect_ratio: Some(0.5)}",
            "#canvas {}",
        )],
        passed_over: &["aspect_ratio_auto", "justify_items", "justify_self", "natural_size"],
    },
    Release { commit: "866544e", corrections: &[], passed_over: &[] },
];

impl Release {
    fn folder(&self, name: &str) -> PathBuf {
        [SAMPLES, self.commit, name].iter().collect()
    }

    /// A `line` without the properties that it passed over.
    fn known_part(&self, line: &str) -> String {
        let parts =
            line.rsplit_once('{').and_then(|(start, rest)| Some((start, rest.split_once('}')?)));
        let Some((start, (style, end))) = parts else { return line.into() };
        let is_known = |it: &&str| !self.passed_over.iter().any(|name| it.starts_with(name));
        format!("{start}{{{}}}{end}", Vec::from_iter(style.split("; ").filter(is_known)).join("; "))
    }
}

fn check(folder: &str, describe: impl Fn(&Path) -> Result<String>) -> Result<()> {
    for release in RELEASES {
        for sample in entries(release.folder(folder))? {
            let name = sample.display();
            let now = describe(&sample).with_context(|| format!("{name} no longer opens"))?;
            let then = fs::read_to_string(meaning_of(&sample))?;
            let then =
                release.corrections.iter().fold(then, |text, (was, is)| text.replace(was, is));
            for (line, (now, then)) in (1..).zip(now.lines().zip(then.lines())) {
                let now = if folder == "serde" { now.into() } else { release.known_part(now) };
                assert_eq!(now, then, "{name} differs from line {line} of its .txt file");
            }
            assert_eq!(now.lines().count(), then.lines().count(), "{name} has another length");
        }
    }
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
fn every_file_of_every_set_is_read() -> Result<()> {
    let mut read = BTreeSet::new();
    for release in RELEASES {
        for folder in FOLDERS.map(|it| it.0).into_iter().chain(["serde"]) {
            for sample in entries(release.folder(folder))? {
                if folder == "serde" {
                    read.extend(["jsonl", "postcard"].map(|form| sample.with_extension(form)));
                }
                read.extend([meaning_of(&sample), sample]);
            }
        }
    }
    let mut stored = BTreeSet::new();
    for set in entries(SAMPLES)? {
        for folder in entries(set)? {
            for file in fs::read_dir(folder)? {
                stored.insert(file?.path());
            }
        }
    }
    stored.retain(|path| path.file_name().is_some_and(|it| !it.to_string_lossy().starts_with('.')));
    let odd = Vec::from_iter(stored.symmetric_difference(&read));
    assert!(odd.is_empty(), "no test reads these, or they are missing: {odd:#?}");
    Ok(())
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
        Some("grid-flows") => describe_values::<GridAutoFlow>(sample),
        _ => bail!("no type is known for it"),
    })
}
