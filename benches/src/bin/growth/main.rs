//! Shows how flexarena's costs grow when a tree is ten times as large.

mod calls;
mod scenes;

use std::io::{Write, stdout};
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, ensure};
use clap::{Parser, Subcommand};

/// Times flexarena at two sizes, and prints a table as Markdown
#[derive(Parser)]
#[command(name = "growth")]
struct Arguments {
    #[command(subcommand)]
    table: Table,
    /// The least time spent on each cell
    #[arg(long, global = true, value_name = "MILLISECONDS", default_value_t = 200)]
    budget: u32,
}

#[derive(Subcommand)]
enum Table {
    /// Single calls on a list of 10,000 rows and on one of 100,000
    Calls,
    /// The time a node of a first layout and of a rebuild, at two sizes of each scene
    Scenes {
        /// Documents at their usual size, in place of the project's own scenes
        #[arg(long, value_name = "FILE", num_args = 1.., requires = "large")]
        small: Vec<PathBuf>,
        /// Enlarged documents, each with the name of a small one
        #[arg(long, value_name = "FILE", num_args = 1.., requires = "small")]
        large: Vec<PathBuf>,
    },
}

fn main() -> Result<()> {
    let Arguments { table, budget } = Arguments::parse();
    ensure!(!cfg!(debug_assertions), "a debug build's times mean nothing: add --release");
    let budget = Duration::from_millis(budget.into());
    let text = match table {
        Table::Calls => calls::markdown(budget),
        Table::Scenes { small, large } => scenes::markdown(&scenes::pairs(&small, &large)?, budget),
    };
    Ok(stdout().write_all(text.as_bytes())?)
}
