//! The results as Markdown.

use std::fs;
use std::iter::once;

use flexarena_benches::Figure;
use flexarena_benches::markdown::{Cells, duration, table, times, untitled_table};

use crate::mean::MOST_COUNTED;
use crate::results::{Outcome, Results, Row, SpeedUp};

/// What a reader needs, and what `--record` keeps.
pub(crate) fn summary(results: &Results) -> String {
    let mut sections = vec![format!("Measured on {}.\n", machine())];
    sections.extend(means(results));
    sections.extend(results.apart().iter().filter_map(|row| apart(results, row)));
    sections.extend(over_clay(results));
    sections.join("\n")
}

/// A table for each figure and each fact, with a line for each scene.
pub(crate) fn details(results: &Results) -> String {
    let timings = results.figures.iter().map(|&figure| timings(results, figure));
    timings.chain(facts(results)).map(|table| table + "\n").collect()
}

fn machine() -> String {
    let info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = info.lines().find_map(|line| line.strip_prefix("model name")?.split_once(':'));
    let processor = model.map_or(std::env::consts::ARCH, |(_, name)| name.trim());
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    format!("{processor}, {cores} cores, {}", std::env::consts::OS)
}

fn means(results: &Results) -> Option<String> {
    let line = |&figure: &Figure| {
        let (mean, worst) = results.summary(figure)?;
        let worst =
            format!("{} ({}, {})", times(worst.ratio), worst.scene.name(), worst.peer.name());
        Some(vec![figure.title().to_owned(), times(mean), worst])
    };
    let lines: Vec<_> = results.figures.iter().filter_map(line).collect();
    let header = ["speed-up over the fastest peer", "geometric mean", "worst scene"]
        .map(String::from)
        .into();
    let note = format!("\nIn a mean, a scene counts as at most {}.\n", times(MOST_COUNTED));
    (!lines.is_empty()).then(|| untitled_table(header, lines) + &note)
}

fn apart(results: &Results, row: &Row) -> Option<String> {
    let part = |&figure: &Figure| {
        Some(format!("`{}` {}", figure.name(), times(row.speed_up(figure)?.ratio)))
    };
    let parts: Vec<_> = results.figures.iter().filter_map(part).collect();
    let name = row.scene.name();
    (!parts.is_empty()).then(|| format!("Not counted above, `{name}`: {}.\n", parts.join(", ")))
}

fn over_clay(results: &Results) -> Option<String> {
    let speed_ups = results.rows.iter().filter_map(Row::speed_up_over_clay);
    let parts: Vec<_> =
        speed_ups.map(|it| format!("`{}` {}", it.scene.name(), times(it.ratio))).collect();
    (!parts.is_empty()).then(|| format!("Whole frame, over Clay: {}.\n", parts.join(", ")))
}

fn timings(results: &Results, figure: Figure) -> String {
    let (mut header, mut lines) =
        by_engine(results, figure, |_, outcome| outcome.median(figure).map(duration));
    let mut add_column = |name: &str, cell: &dyn Fn(&Row) -> String| {
        header.push(name.to_owned());
        lines.iter_mut().zip(&results.rows).for_each(|(line, row)| line.push(cell(row)));
    };
    let mut add_speed_ups = |name, speed_up: &dyn Fn(&Row) -> Option<SpeedUp>| {
        if results.rows.iter().any(|row| speed_up(row).is_some()) {
            add_column(name, &|row| speed_up(row).map_or("–".into(), |it| times(it.ratio)));
        }
    };
    add_speed_ups("speed-up", &|row| row.speed_up(figure));
    if figure == Figure::Frame {
        add_speed_ups("over Clay", &Row::speed_up_over_clay);
    }
    if matches!(figure, Figure::First | Figure::Rebuild | Figure::Frame | Figure::Walk) {
        add_column("nodes", &|row| row.scene.node_count().to_string());
        add_column("flexarena, a node", &|row| {
            duration(row.ours().median(figure).unwrap_or_default() / row.scene.node_count() as f64)
        });
    }
    table(figure.title(), header, lines)
}

fn facts(results: &Results) -> Vec<String> {
    let section = |title, cell: fn(&Row, &Outcome) -> Option<String>| {
        let (header, lines) = by_engine(results, Figure::First, cell);
        table(title, header, lines)
    };
    let mut sections = vec![
        section("Allocations in the first layout", |_, outcome| {
            Some(outcome.facts.as_ref()?.heap?.allocations.to_string())
        }),
        section("Measure calls a text leaf in the first layout (and in all)", |row, outcome| {
            let (calls, texts) = (outcome.facts.as_ref()?.measure_calls, row.scene.text_count());
            (texts > 0).then(|| format!("{:.2} ({calls})", calls as f64 / texts as f64))
        }),
        section("Bytes a node", |row, outcome| {
            let bytes = outcome.facts.as_ref()?.heap?.bytes;
            Some(format!("{:.0}", bytes as f64 / row.scene.node_count() as f64))
        }),
    ];
    if results.contenders[1..].iter().any(|peer| peer.keeps_tree()) {
        sections.push(section("Boxes more than 1 px from flexarena's", differences));
    }
    if results.figures.contains(&Figure::Frame) {
        let count = |_: &Row, outcome: &Outcome| Some(outcome.visible_count?.to_string());
        let (header, lines) = by_engine(results, Figure::Frame, count);
        sections.push(table("Visible boxes in a frame", header, lines));
    }
    sections
}

fn differences(row: &Row, outcome: &Outcome) -> Option<String> {
    let nodes = outcome.facts.as_ref()?.differences(row.ours().facts.as_ref()?);
    let cell = match nodes.first() {
        Some(first) => format!("{} of {}, from node {first}", nodes.len(), row.scene.node_count()),
        None => "0".to_owned(),
    };
    (outcome.contender != row.ours().contender).then_some(cell)
}

/// A header and a line for each scene, with a column for each engine that runs `figure`.
fn by_engine(
    results: &Results,
    figure: Figure,
    cell: impl Fn(&Row, &Outcome) -> Option<String>,
) -> (Cells, Vec<Cells>) {
    let runners = || results.contenders.iter().enumerate().filter(|(_, it)| it.runs(figure));
    let names = runners().map(|(_, contender)| contender.name());
    let line = |row: &Row| {
        let cells = runners().map(|(place, _)| match &row.outcomes[place] {
            Ok(outcome) => cell(row, outcome).unwrap_or_else(|| "–".to_owned()),
            Err(reason) => (*reason).to_owned(),
        });
        once(row.scene.name().to_owned()).chain(cells).collect()
    };
    (
        once("scene").chain(names).map(String::from).collect(),
        results.rows.iter().map(line).collect(),
    )
}
