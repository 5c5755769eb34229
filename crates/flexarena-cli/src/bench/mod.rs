//! The `bench` command, and its two formats.

mod figures;

use std::io::{self, Write};

use crate::args::{BenchArgs, BenchFormat};
use crate::escape;
use crate::input::{Input, in_document, name_of};
use figures::Figures;

/// Each column's name, which is also its key in JSON, and its decimals.
const COLUMNS: [(&str, usize); 8] = [
    ("nodes", 0),
    ("first_us", 3),
    ("resize_us", 3),
    ("edit_us", 3),
    ("idle_us", 3),
    ("allocations", 0),
    ("measure_calls", 0),
    ("bytes_per_node", 1),
];
const NAME_WIDTH: usize = 20;
const NUMBER_WIDTH: usize = 10;

pub(crate) fn print_figures(
    input: &Input,
    args: &BenchArgs,
    out: &mut impl Write,
) -> io::Result<()> {
    if cfg!(debug_assertions) {
        crate::input::tell("warning", "this is a debug build; time one built with `--release`");
    }
    let mut heading = Some(row("name", COLUMNS.map(|(name, _)| name.to_owned())));
    for (index, document) in input.documents().enumerate() {
        let result = document.and_then(|document| {
            let figures = Figures::of(&document, &args.documents)
                .map_err(|error| in_document(&document, error.into()))?;
            if !figures.is_exact {
                input.warn_of_inexact_layout(&document, index);
            }
            Ok((name_of(&document, index), cells(&figures)))
        });
        match (result, args.format) {
            (Err(failure), format) => input.report(&failure, format == BenchFormat::Json, out)?,
            (Ok((name, cells)), BenchFormat::Json) => writeln!(out, "{}", object(&name, cells))?,
            (Ok((name, cells)), BenchFormat::Table) => {
                write!(out, "{}{}", heading.take().unwrap_or_default(), row(&name, cells))?;
            }
        }
        out.flush()?;
    }
    Ok(())
}

fn cells(figures: &Figures) -> [String; COLUMNS.len()] {
    let values = [
        figures.nodes as f64,
        figures.first_us,
        figures.resize_us,
        figures.edit_us,
        figures.idle_us,
        figures.allocations as f64,
        figures.measure_calls as f64,
        figures.tree_bytes as f64 / figures.nodes as f64,
    ];
    std::array::from_fn(|column| format!("{:.*}", COLUMNS[column].1, values[column]))
}

fn object(name: &str, cells: [String; COLUMNS.len()]) -> String {
    let fields = COLUMNS.iter().zip(cells).map(|((key, _), cell)| format!(r#""{key}":{cell}"#));
    format!(r#"{{"name":{},{}}}"#, escape::json(name), fields.collect::<Vec<_>>().join(","))
}

fn row(name: &str, cells: [String; COLUMNS.len()]) -> String {
    let mut row = format!("{:NAME_WIDTH$}", escape::terminal(name));
    for ((heading, _), cell) in COLUMNS.iter().zip(cells) {
        row += &format!(" {cell:>width$}", width = NUMBER_WIDTH.max(heading.len() + 1));
    }
    row + "\n"
}
