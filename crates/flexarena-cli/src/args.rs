//! The command line. Bad usage ends here, with exit status 2.

use std::path::{Path, PathBuf};

use clap::error::ErrorKind;
use clap::{Args, CommandFactory, Parser, ValueEnum};
use flexarena::{AvailableSpace, Length, Rounding, Rules};
use flexarena_document::{Document, DocumentTree};

/// Lays out documents, written in JSON or HTML, as a browser would.
#[derive(Parser)]
#[command(name = "flexarena", version)]
pub(crate) enum Command {
    /// Print the box of every node
    Layout(LayoutArgs),
    /// Time layouts, and count their allocations and measure calls
    Bench(BenchArgs),
}

#[derive(Args)]
pub(crate) struct LayoutArgs {
    /// What to print
    #[arg(long, value_enum, ignore_case = true, default_value_t = LayoutFormat::Tree)]
    pub(crate) format: LayoutFormat,
    #[command(flatten)]
    pub(crate) documents: DocumentArgs,
    /// Round to a grid of N device pixels to a pixel
    #[arg(long, value_name = "N", default_value_t = 1.0, value_parser = scale)]
    #[arg(allow_negative_numbers = true)]
    scale: f32,
    /// Do not round to a pixel grid
    #[arg(long, conflicts_with = "scale")]
    no_round: bool,
    /// Which implementation lays out [default: fast]
    #[arg(long, value_enum, ignore_case = true)]
    engine: Option<Engine>,
    /// Say why each node has its size and position, using the classic engine
    #[arg(long)]
    pub(crate) explain: bool,
    /// Also print where each box is shown after scrolling, how far it scrolls, and what the
    /// document's points hit
    #[arg(long)]
    pub(crate) shown: bool,
}

#[derive(Args)]
pub(crate) struct BenchArgs {
    /// What to print
    #[arg(long, value_enum, ignore_case = true, default_value_t = BenchFormat::Table)]
    pub(crate) format: BenchFormat,
    #[command(flatten)]
    pub(crate) documents: DocumentArgs,
}

/// Which documents to read, and what to override in them.
#[derive(Args)]
pub(crate) struct DocumentArgs {
    /// A JSON, JSON Lines or HTML file, or - for standard input
    file: PathBuf,
    /// The available width in pixels, in place of the document's
    #[arg(long, value_name = "N", value_parser = pixels, allow_negative_numbers = true)]
    width: Option<f32>,
    /// The available height in pixels, in place of the document's
    #[arg(long, value_name = "N", value_parser = pixels, allow_negative_numbers = true)]
    height: Option<f32>,
    /// Whose layout rules to follow, in place of the document's
    #[arg(long, value_enum, ignore_case = true)]
    rules: Option<RulesName>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum LayoutFormat {
    /// An indented outline
    Tree,
    /// One line of JSON a document
    Json,
    /// A picture
    Svg,
    /// The inspector: a page with the tree, its picture and the explanations
    Html,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum BenchFormat {
    /// One row a document
    Table,
    /// One line of JSON a document
    Json,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum Engine {
    /// The engine itself, which never allocates
    Fast,
    /// The plain one that follows the specification step by step
    Classic,
}

#[derive(Clone, Copy, ValueEnum)]
enum RulesName {
    /// The browser's
    Css,
    /// Yoga's
    Yoga,
    /// Yoga's, but with free space shared out in rounds
    YogaIterative,
}

pub(crate) fn parse() -> Command {
    let command = Command::parse();
    if let Command::Layout(LayoutArgs { explain: true, engine: Some(Engine::Fast), .. }) = command {
        let message = "only the classic engine can '--explain'; leave out '--engine fast'";
        Command::command().error(ErrorKind::ArgumentConflict, message).exit();
    }
    command
}

impl Command {
    pub(crate) fn file(&self) -> &Path {
        match self {
            Self::Layout(args) => &args.documents.file,
            Self::Bench(args) => &args.documents.file,
        }
    }
}

impl LayoutFormat {
    /// Whether it has the boxes where they are shown.
    pub(crate) fn is_picture(self) -> bool {
        matches!(self, Self::Svg | Self::Html)
    }
}

impl LayoutArgs {
    pub(crate) fn engine(&self) -> Engine {
        self.engine.unwrap_or(if self.explain { Engine::Classic } else { Engine::Fast })
    }

    pub(crate) fn rounding(&self) -> Rounding {
        if self.no_round { Rounding::NONE } else { Rounding::to_scale(self.scale) }
    }
}

impl DocumentArgs {
    pub(crate) fn space(&self, document: &Document) -> AvailableSpace {
        let own = document.space();
        AvailableSpace::new(self.width.or(own.width()), self.height.or(own.height()))
    }

    pub(crate) fn build(&self, document: &Document) -> Result<DocumentTree, flexarena::Error> {
        let mut built = document.build()?;
        built.tree.set_rules(match self.rules {
            None => document.rules(),
            Some(RulesName::Css) => Rules::Css,
            Some(RulesName::Yoga) => Rules::Yoga,
            Some(RulesName::YogaIterative) => Rules::YogaIterative,
        });
        Ok(built)
    }
}

fn pixels(text: &str) -> Result<f32, &'static str> {
    let number = text.strip_suffix("px").unwrap_or(text).parse().ok();
    number
        .filter(|size| (0.0..=Length::LIMIT).contains(size))
        .ok_or("expected a number from 0 to 1e9")
}

fn scale(text: &str) -> Result<f32, &'static str> {
    let number = text.parse().ok();
    number
        .filter(|scale| (0.001..=1000.0).contains(scale))
        .ok_or("expected a number from 0.001 to 1000")
}
