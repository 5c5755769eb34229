//! The `flexarena` command.

use std::error::Error;
use std::io::{Read, Write};

use clap::Parser;
use flexarena::{Rounding, Rules};
use flexarena_document::{DocumentTree, Node};

#[derive(Parser)]
enum Command {
    Layout {
        file: String,
        #[arg(long, value_parser = ["json"])]
        format: Option<String>,
        #[arg(long)]
        no_round: bool,
        #[arg(long, value_parser = ["css", "yoga", "yoga-iterative"])]
        rules: Option<String>,
    },
}

fn write(out: &mut impl Write, node: Node<'_>, built: &DocumentTree) -> Result<(), Box<dyn Error>> {
    let r = built.tree.layout(built.ids[node.index()])?.rect();
    write!(
        out,
        r#"{{"x":{},"y":{},"width":{},"height":{},"children":["#,
        r.x, r.y, r.width, r.height
    )?;
    for (index, child) in node.children().enumerate() {
        write!(out, "{}", if index > 0 { "," } else { "" })?;
        write(out, child, built)?;
    }
    Ok(write!(out, "]}}")?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let Command::Layout { file, no_round, rules, .. } = Command::parse();
    let mut bytes = Vec::new();
    if file == "-" {
        std::io::stdin().read_to_end(&mut bytes)?;
    } else {
        bytes = std::fs::read(file)?;
    }
    let mut out = std::io::BufWriter::new(std::io::stdout().lock());
    for document in flexarena_document::read(&bytes, None) {
        match document {
            Ok(document) => {
                let mut built = document.build()?;
                built.tree.set_rules(match rules.as_deref() {
                    None => document.rules(),
                    Some("css") => Rules::Css,
                    Some("yoga") => Rules::Yoga,
                    Some(_) => Rules::YogaIterative,
                });
                if no_round {
                    built.tree.set_rounding(Rounding::NONE);
                }
                built.tree.compute_with(built.root, document.space(), &mut document.measurer())?;
                write(&mut out, document.root(), &built)?;
                writeln!(out)?;
            }
            Err(error) => writeln!(out, "{}", serde_json::json!({"error": error.to_string()}))?,
        }
    }
    Ok(())
}
