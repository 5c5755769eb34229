//! Laying cases out in headless Chromium.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::case::{Case, Rect};

/// What the page of screens records for one.
#[derive(Deserialize)]
struct Screen {
    /// The `shown` and the `range` of each.
    nodes: Vec<[Option<Rect>; 2]>,
    hits: Vec<Option<usize>>,
}

/// Sets the `expect` of every node.
pub(crate) fn record(cases: &mut [Case]) -> Result<()> {
    let boxes: Vec<Rect> = run_page(include_str!("page.html"), &cases, &[])?;
    let mut boxes = boxes.into_iter();
    cases.iter_mut().try_for_each(|case| case.root.expect(&mut boxes))
}

/// Sets `shown`, `range` and `hits`.
pub(crate) fn record_screens(cases: &mut [Case]) -> Result<()> {
    let window = ["--window-size=1600,1200".to_owned()];
    let screens: Vec<Screen> = run_page(include_str!("screens.html"), &cases, &window)?;
    cases.iter_mut().zip(screens).try_for_each(|(case, Screen { nodes, hits })| {
        case.hits = Some(hits);
        case.root.show(&mut nodes.into_iter())
    })
}

/// Puts `cases` into a page, and returns the JSON that its script leaves in `<output>`.
pub(crate) fn run_page<T: DeserializeOwned>(
    page: &str,
    cases: &impl Serialize,
    flags: &[String],
) -> Result<T> {
    // Escaped, no text in a case can end the script element that holds it.
    let json = serde_json::to_string(cases)?.replace('<', "\\u003c");
    let html = [include_str!("nodes.html"), &page.replace("/* cases */", &json)].concat();
    let page = dump_dom(&html, flags)?;
    let output = page.split_once("<output>").and_then(|(_, rest)| rest.split_once("</output>"));
    let (output, _) = output.context("chromium did not print the page")?;
    serde_json::from_str(output).context("the page recorded no boxes")
}

/// The HTML of a page once its script has run.
fn dump_dom(html: &str, flags: &[String]) -> Result<String> {
    let folder = tempfile::tempdir()?;
    let page = folder.path().join("page.html");
    fs::write(&page, html)?;

    let mut chromium = Command::new("chromium");
    chromium.args(["--headless", "--dump-dom", "--disable-gpu", "--no-first-run"]);
    chromium.args(["--disable-background-networking", "--disable-component-update"]).args(flags);
    chromium.arg(format!("--user-data-dir={}", folder.path().join("profile").display()));
    if is_owned_by_root(&page) {
        // Chromium refuses to start its sandbox as root.
        chromium.arg("--no-sandbox");
    }
    let output = chromium.arg(&page).output().context("cannot run `chromium`; is it on PATH?")?;
    let log = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "chromium failed ({}):\n{log}", output.status);
    Ok(String::from_utf8(output.stdout)?)
}

#[cfg(unix)]
fn is_owned_by_root(path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    path.metadata().is_ok_and(|metadata| metadata.uid() == 0)
}

#[cfg(not(unix))]
fn is_owned_by_root(_: &Path) -> bool {
    false
}
