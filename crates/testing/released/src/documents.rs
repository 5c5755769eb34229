//! An outline of each document in a file, with a line for each node.

use std::fmt::Write;
use std::fs;
use std::iter::successors;
use std::path::Path;

use anyhow::Result;
use flexarena::{Rect, Rounding};
use flexarena_document::{Document, Format, read};

use crate::values::Describe;

/// A set's folders of documents, and whether their boxes are part of their meaning.
pub const FOLDERS: [(&str, bool); 2] = [("documents", true), ("declarations", false)];

/// Reads a file as the command does, and outlines its documents.
pub fn describe_file(path: &Path, with_boxes: bool) -> Result<String> {
    let mut out = String::new();
    for document in read(fs::read(path)?, Format::from_path(path)) {
        outline(&document?, with_boxes, &mut out)?;
    }
    Ok(out)
}

fn outline(document: &Document, with_boxes: bool, out: &mut String) -> Result<()> {
    let (name, rules, space) = (document.name(), document.rules(), document.space());
    writeln!(
        out,
        "document {name:?}, {rules:?} rules, {:?} x {:?}",
        space.width(),
        space.height()
    )?;
    let boxes = if with_boxes { boxes(document)? } else { Vec::new() };
    for node in document.nodes() {
        let depth = successors(node.parent(), |node| node.parent()).count();
        let parts = [
            node.id().map(|id| format!("#{id}")),
            node.text().map(|text| format!("\"{}\"", text.as_str().escape_default())),
            Some(node.style().describe_in(document.definitions())),
            node.expect().map(|rect| format!("expects {}", rect.describe())),
            boxes.get(node.index()).map(|rect| format!("is {}", rect.describe())),
        ];
        let parts: Vec<_> = parts.into_iter().flatten().collect();
        writeln!(out, "{}{}", "  ".repeat(depth), parts.join(" "))?;
    }
    Ok(())
}

fn boxes(document: &Document) -> Result<Vec<Rect>> {
    let mut built = document.build()?;
    built.tree.set_rounding(Rounding::NONE);
    built.tree.compute_with(built.root, document.space(), &mut document.measurer())?;
    // The last bits depend on the order of the arithmetic. Adding zero drops the sign of -0.
    let near = |value: f32| (value * 100.0).round() / 100.0 + 0.0;
    let rect = |&id| {
        let Rect { x, y, width, height } = built.tree.unrounded_layout(id)?.rect();
        Ok(Rect::new(near(x), near(y), near(width), near(height)))
    };
    built.ids.iter().map(rect).collect()
}
