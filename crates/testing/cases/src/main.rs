//! Records Chromium's or Yoga's layout of documents into this crate's case files.

mod browser;
mod case;
mod pixels;
mod yoga;

use std::io::{self, Write};
use std::path::Path;
use std::{env, fs, process};

use anyhow::{Context, Result, ensure};

use crate::case::{Case, Kind};

const USAGE: &str = "\
Records Chromium's layout of JSON documents. Needs `chromium` on PATH.

usage: record add TOPIC [DOCUMENT]   add named documents to cases/TOPIC.jsonl, replacing namesakes
       record again                  record every case anew, as after a browser update
       record print [DOCUMENT]       print documents with their layout, and store nothing
       record pixels [SCALE]         compare rounded boxes with the screen, at real scale factors

Without DOCUMENT, any number of them are read from standard input. Those with \"points\" are screens:
they go to cases-screens/, with what is shown and hit, and with their scroll ranges. Those with \"rules\": \"yoga\"
are laid out by Yoga, in a build with `--features yoga`, and go to cases-yoga/.";

fn main() -> Result<()> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let arguments: Vec<_> = arguments.iter().map(|argument| argument.to_string_lossy()).collect();
    match *arguments.iter().map(AsRef::as_ref).collect::<Vec<&str>>() {
        ["add", topic] => add(topic, &io::read_to_string(io::stdin())?),
        ["add", topic, json] => add(topic, json),
        ["again"] => record_again(),
        ["print"] => print(&io::read_to_string(io::stdin())?),
        ["print", json] => print(json),
        ["pixels"] => pixels::compare(&pixels::SCALES, false),
        ["pixels", scale] => pixels::compare(&[scale.parse().context("bad scale")?], true),
        _ => {
            eprintln!("{USAGE}");
            process::exit(2)
        }
    }
}

fn add(topic: &str, json: &str) -> Result<()> {
    let is_plain = |letter: char| letter.is_ascii_alphanumeric() || letter == '-';
    ensure!(
        !topic.is_empty() && topic.chars().all(is_plain),
        "a topic is letters, digits and hyphens, not `{topic}`"
    );
    let mut added = case::parse(json)?;
    ensure!(
        added.iter().all(|case| case.name.is_some()),
        "a case needs a \"name\" that says what it shows"
    );
    record(&mut added)?;

    let path = Kind::of(&added)?.folder().join(format!("{topic}.jsonl"));
    let mut cases = if path.exists() { load(&path)? } else { Vec::new() };
    for case in added {
        match cases.iter_mut().find(|old| old.name == case.name) {
            Some(old) => *old = case,
            None => cases.push(case),
        }
    }
    store(&path, &cases)
}

fn record_again() -> Result<()> {
    // Yoga's version is fixed, so its cases never change.
    for kind in [Kind::Boxes, Kind::Screen] {
        for entry in fs::read_dir(kind.folder())? {
            let path = entry?.path();
            let mut cases = load(&path)?;
            record(&mut cases)?;
            store(&path, &cases)?;
        }
    }
    Ok(())
}

fn print(json: &str) -> Result<()> {
    let mut cases = case::parse(json)?;
    record(&mut cases)?;
    Ok(io::stdout().write_all(case::to_lines(&cases)?.as_bytes())?)
}

fn record(cases: &mut [Case]) -> Result<()> {
    match Kind::of(cases)? {
        Kind::Boxes => browser::record(cases),
        Kind::Screen => browser::record_screens(cases),
        Kind::YogaBoxes => yoga::record(cases),
    }
}

fn load(path: &Path) -> Result<Vec<Case>> {
    let read = || case::parse(&fs::read_to_string(path)?);
    read().with_context(|| format!("cannot read {}", path.display()))
}

fn store(path: &Path, cases: &[Case]) -> Result<()> {
    fs::write(path, case::to_lines(cases)?)
        .with_context(|| format!("cannot write {}", path.display()))?;
    eprintln!("{}: {} cases", path.display(), cases.len());
    Ok(())
}
