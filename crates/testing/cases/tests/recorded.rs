//! Holds both engines to the layouts in `cases/`, which were recorded from Chromium, and Yoga's
//! rules to those in `cases-yoga/`, which were recorded from Yoga 3.2.1.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use flexarena::{Rect, Rounding, Rules};
use flexarena_document::Document;

/// Recordings have two decimals.
const TOLERANCE: f32 = 0.02;
/// Where the engines depart from Chromium on purpose. `docs/exactness.md` says why.
const KNOWN_DIFFERENCES: &str = "known-differences";

struct Case {
    topic: String,
    document: Document,
}

/// Gives each node's unrounded box, in document order.
type Engine = fn(&Document) -> Result<Vec<Rect>>;

fn fast(document: &Document) -> Result<Vec<Rect>> {
    fast_under(document.rules(), document)
}

fn fast_under(rules: Rules, document: &Document) -> Result<Vec<Rect>> {
    let mut built = document.build()?;
    built.tree.set_rules(rules);
    built.tree.set_rounding(Rounding::NONE);
    built.tree.compute_with(built.root, document.space(), &mut document.measurer())?;
    built.ids.iter().map(|&id| Ok(built.tree.unrounded_layout(id)?.rect())).collect()
}

fn classic(document: &Document) -> Result<Vec<Rect>> {
    let mut built = document.build()?;
    built.tree.set_rounding(Rounding::NONE);
    let (space, mut measurer) = (document.space(), document.measurer());
    let layouts = flexarena_classic::layout(&mut built.tree, built.root, space, &mut measurer)?;
    built.ids.iter().map(|&id| Ok(layouts.get(id).context("no layout")?.unrounded_rect())).collect()
}

fn cases(directory: &str) -> Result<Vec<Case>> {
    let mut cases = Vec::new();
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(directory))? {
        let path = entry?.path();
        let topic = path.file_stem().unwrap_or_default().to_string_lossy();
        for line in fs::read_to_string(&path)?.lines() {
            let document = Document::from_json(line).with_context(|| format!("in {topic}"))?;
            cases.push(Case { topic: topic.to_string(), document });
        }
    }
    assert!(!cases.is_empty(), "there are no cases");
    Ok(cases)
}

/// Describes the first node that is not where it was recorded.
fn difference(document: &Document, boxes: &[Rect]) -> Option<String> {
    let numbers = |rect: Rect| [rect.x, rect.y, rect.width, rect.height];
    document.nodes().find_map(|node| {
        let expected = numbers(node.expect().expect("every node of a case is recorded"));
        let got = numbers(boxes[node.index()]);
        let is_close = expected.iter().zip(got).all(|(a, b)| (a - b).abs() <= TOLERANCE);
        (!is_close).then(|| format!("node {} is {got:?}, not {expected:?}", node.index()))
    })
}

fn check(engine: Engine, directory: &str) -> Result<()> {
    let mut failures = Vec::new();
    for Case { topic, document } in cases(directory)? {
        let fault = match (difference(&document, &engine(&document)?), topic == KNOWN_DIFFERENCES) {
            (Some(difference), false) => difference,
            (None, true) => "matches now, so move it to its topic and update the docs".into(),
            _ => continue,
        };
        failures.push(format!("{topic}/{}: {fault}", document.name().unwrap_or_default()));
    }
    assert!(failures.is_empty(), "{} cases fail:\n{}", failures.len(), failures.join("\n"));
    Ok(())
}

#[test]
fn the_fast_engine_matches_chromium() -> Result<()> {
    check(fast, "cases")
}

#[test]
fn the_classic_engine_matches_chromium() -> Result<()> {
    check(classic, "cases")
}

#[test]
fn yogas_rules_match_yoga() -> Result<()> {
    check(fast, "cases-yoga")
}

#[test]
fn each_difference_from_the_browser_is_one() -> Result<()> {
    for Case { topic, document } in cases("cases-yoga")? {
        let differs = difference(&document, &fast_under(Rules::Css, &document)?).is_some();
        assert_eq!(differs, topic == "unlike-the-browser", "{:?}", document.name());
    }
    Ok(())
}

#[test]
fn every_case_has_a_name_of_its_own() -> Result<()> {
    let mut names = HashSet::new();
    for Case { topic, document } in cases("cases")? {
        let name = document.name().with_context(|| format!("a case in {topic} has no name"))?;
        assert!(names.insert(name.to_owned()), "two cases are named {name}");
    }
    Ok(())
}
