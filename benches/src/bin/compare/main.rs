//! Times flexarena beside the peers in one run, prints Markdown tables and draws a chart.

mod chart;
mod facts;
mod heap;
mod mean;
mod report;
mod results;

use std::fs;
use std::io::{Write, stdout};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use flexarena_benches::{Figure, Options, Suite};

use crate::results::Results;

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/performance.md");

/// Times flexarena beside other engines, and prints the tables as Markdown
#[derive(Parser)]
#[command(name = "compare")]
struct Arguments {
    #[command(flatten)]
    options: Options,
    /// Only these figures. Without it, all of them, or under --leaderboard only `first`
    #[arg(long, value_delimiter = ',')]
    figures: Vec<Figure>,
    /// Keeps these scenes out of the means and the worst cases, and reports each on its own line
    #[arg(long, value_name = "SCENES", value_delimiter = ',')]
    apart: Vec<String>,
    /// The least time that each engine spends on each figure of each scene
    #[arg(long, value_name = "MILLISECONDS", default_value_t = 200)]
    budget: u32,
    /// Draws the chart to this SVG file
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
    /// Also puts the summary in docs/performance.md, between <!-- NAME --> and <!-- /NAME -->
    #[arg(long, value_name = "NAME")]
    record: Option<String>,
}

fn main() -> Result<()> {
    let Arguments { options, mut figures, apart, budget, chart, record } = Arguments::parse();
    ensure!(!cfg!(debug_assertions), "a debug build's times mean nothing: add --release");
    if figures.is_empty() {
        figures = match options.suite() {
            Suite::Leaderboard => vec![Figure::First],
            Suite::Flex | Suite::Modes => Figure::ALL.into(),
        };
    }
    if let Some(name) = &record {
        find_section(name)?;
    }

    let lineups = options.lineups()?;
    for name in &apart {
        let is_known = lineups.iter().any(|lineup| lineup.scene.name() == name);
        ensure!(is_known, "--apart names {name}, which is not among the scenes");
    }

    let budget = Duration::from_millis(budget.into());
    let results = Results::measure(&lineups, &figures, &apart, budget);
    let summary = report::summary(&results);
    write!(stdout(), "{summary}\n{}", report::details(&results))?;
    if let Some(name) = &record {
        let (mut page, section) = find_section(name)?;
        page.replace_range(section, &format!("\n{summary}\n"));
        write(Path::new(PAGE), &page)?;
    }
    chart.map_or(Ok(()), |path| write(&path, &chart::svg(&results)?))
}

/// The page, and the part of it that lies between the markers for `name`.
fn find_section(name: &str) -> Result<(String, Range<usize>)> {
    let page = fs::read_to_string(PAGE).with_context(|| format!("cannot read {PAGE}"))?;
    let (open, close) = (format!("<!-- {name} -->\n"), format!("<!-- /{name} -->"));
    let start = page.find(&open).map(|at| at + open.len());
    let section = start.and_then(|start| Some(start..start + page[start..].find(&close)?));
    let section = section.with_context(|| format!("{PAGE} has no markers for {name}"))?;
    Ok((page, section))
}

fn write(path: &Path, contents: &str) -> Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))
        .and_then(|()| fs::write(path, contents))
        .with_context(|| format!("cannot write {}", path.display()))
}
