//! What each property name means to a document, whether or not the engine has it.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::properties::{self, Property};
use super::{effects, shown};
use crate::error::quoted;
use crate::names::likely_spelling;

#[derive(Clone, Copy)]
pub(super) enum Meaning {
    Supported(Property),
    /// It moves no box.
    Painting,
    /// It changes how the box is shown, and not its layout.
    Shown,
    /// It only paints, but also makes the box hold its absolute descendants. Each has its own bit.
    Effect(u16),
    /// It shapes text in a browser, but a document's text has one fixed font.
    Typography,
    /// Layout that the engine lacks, with the values at which it does nothing.
    Unsupported(&'static str),
}

const PAINTING: &str = include_str!("painting.txt");

const TYPOGRAPHY: &str = "font font-size line-height letter-spacing word-spacing text-indent \
    word-break word-wrap overflow-wrap line-break hyphens text-wrap-style";

/// Values that do nothing, and the properties that have them.
const UNSUPPORTED: &[(&str, &str)] = &[
    ("1 100% normal", "zoom"),
    ("horizontal-tb", "writing-mode"),
    ("visible", "content-visibility"),
    ("collapse", "white-space-collapse"),
    ("normal none", "content container container-type"),
    (
        "none",
        "float clear contain line-clamp offset offset-path \
         shape-outside column-span text-box text-box-trim contain-intrinsic-size",
    ),
    ("auto", "columns column-count column-width scrollbar-gutter baseline-source"),
    ("", "all"),
];

static CATALOGUE: LazyLock<BTreeMap<String, Meaning>> = LazyLock::new(|| {
    let each = |names: &'static str, meaning| {
        names.split_ascii_whitespace().map(move |name| (name.to_owned(), meaning))
    };
    let effects = effects::NAMES.split_ascii_whitespace().enumerate();
    let unsupported = UNSUPPORTED.iter();
    properties::all()
        .map(|(name, property)| (name, Meaning::Supported(property)))
        .chain(each(PAINTING, Meaning::Painting))
        .chain(each(shown::NAMES, Meaning::Shown))
        .chain(shown::GROUPING.map(|name| (name.to_owned(), Meaning::Shown)))
        .chain(each(TYPOGRAPHY, Meaning::Typography))
        .chain(effects.map(|(index, name)| (name.to_owned(), Meaning::Effect(1 << index))))
        .chain(unsupported.flat_map(|&(idle, names)| each(names, Meaning::Unsupported(idle))))
        .collect()
});

/// Takes a standard name.
pub(super) fn meaning(name: &str) -> Option<Meaning> {
    CATALOGUE.get(name).copied().or(name.starts_with("--").then_some(Meaning::Painting))
}

/// The message for a `name` that has no [`meaning`].
pub(super) fn unknown(name: &str) -> String {
    // React Native's and Yoga's names for logical sides.
    let respelt = [("horizontal", "inline"), ("vertical", "block")]
        .into_iter()
        .chain([("start", "inline-start"), ("end", "inline-end")])
        .find_map(|(theirs, ours)| {
            Some(format!("{}-{ours}", name.strip_suffix(theirs)?.trim_end_matches('-')))
        });
    let respelt = respelt.filter(|name| CATALOGUE.contains_key(name));
    match respelt.as_deref().or_else(|| likely_spelling(name, CATALOGUE.keys().map(String::as_str)))
    {
        Some(known) => format!("unknown property {}; did you mean `{known}`?", quoted(name)),
        None => format!("unknown or unsupported property {}", quoted(name)),
    }
}
