//! An outline for people: one line a node.

use std::io::{self, Write};

use flexarena::{Display, FlexDirection, NaturalSize, Position};
use flexarena_document::Node;

use super::numbers::{short, size_and_place};
use crate::escape;
use crate::layout::{Boxes, name_of};
use crate::shown::ShownBox;

const MOST_CHARACTERS_OF_TEXT: usize = 48;

pub(super) fn print(boxes: &Boxes<'_>, is_first: bool, out: &mut impl Write) -> io::Result<()> {
    if !is_first {
        writeln!(out)?;
    }
    if let Some(name) = boxes.document.name() {
        writeln!(out, "{}", escape::terminal(name))?;
    }
    Printer { boxes, out: &mut *out, margin: String::new() }.node(boxes.document.root(), false)?;
    let hits = boxes.shown.iter().flat_map(|shown| &shown.hits);
    for (point, hit) in boxes.document.points().iter().zip(hits) {
        let node = hit.and_then(|index| boxes.document.nodes().nth(index));
        let name = node.map_or("nothing".to_owned(), |node| escape::terminal(&name_of(node)));
        writeln!(out, "at {}, {}: {name}", short(point.x), short(point.y))?;
    }
    Ok(())
}

fn describe_shown(ShownBox { rect, range }: ShownBox) -> String {
    let range = range.map(|it| [it.min.x, it.min.y, it.max.x, it.max.y].map(short));
    let scrolling =
        range.map(|[left, top, x, y]| format!(", scrolls from {left}, {top} to {x}, {y}"));
    format!(", shown {}{}", size_and_place(rect), scrolling.unwrap_or_default())
}

struct Printer<'a, W> {
    boxes: &'a Boxes<'a>,
    out: W,
    /// The lines that lead down past this node, to its ancestors' later children.
    margin: String,
}

impl<W: Write> Printer<'_, W> {
    fn node(&mut self, node: Node<'_>, is_in_hidden: bool) -> io::Result<()> {
        let is_hidden = is_in_hidden || node.style().get_display() == Display::None;
        writeln!(self.out, "{}", escape::terminal(&self.describe(node, is_hidden)))?;
        let mut children = node.children().peekable();
        let stem = if children.peek().is_some() { "│  " } else { "   " };
        for step in self.boxes.explanation(node).unwrap_or_default() {
            writeln!(self.out, "{}{stem}· {}", self.margin, escape::terminal(step))?;
        }
        while let Some(child) = children.next() {
            let (branch, stem) =
                if children.peek().is_some() { ("├─ ", "│  ") } else { ("└─ ", "   ") };
            write!(self.out, "{}{branch}", self.margin)?;
            self.margin += stem;
            self.node(child, is_hidden)?;
            self.margin.truncate(self.margin.len() - stem.len());
        }
        Ok(())
    }

    fn describe(&self, node: Node<'_>, is_hidden: bool) -> String {
        let mut line = node.id().map(|id| format!("#{id} ")).unwrap_or_default();
        if is_hidden {
            line += "hidden";
        } else if node.style().get_display() == Display::Contents {
            line += "contents";
        } else {
            line += &format!("{} {}", kind(node), size_and_place(self.boxes.rect(node)));
            line += match node.style().get_position() {
                Position::Absolute => " absolute",
                Position::Fixed => " fixed",
                _ => "",
            };
            line.extend(self.boxes.shown.as_ref().and_then(|it| it.get(node)).map(describe_shown));
        }
        if let Some(text) = node.text() {
            line += &format!(" {}", escape::start_of(text.as_str(), MOST_CHARACTERS_OF_TEXT));
        }
        line
    }
}

fn kind(node: Node<'_>) -> &'static str {
    match node.style().get_flex_direction() {
        _ if node.text().is_some() => "text",
        _ if node.style().get_natural_size() != NaturalSize::NONE => "image",
        _ if node.children().next().is_none() => "box",
        _ if node.style().get_display() == Display::Block => "block",
        _ if node.style().get_display() == Display::FlowRoot => "flow-root",
        _ if node.style().get_display() == Display::Grid => "grid",
        FlexDirection::Column => "column",
        FlexDirection::ColumnReverse => "column-reverse",
        FlexDirection::RowReverse => "row-reverse",
        _ => "row",
    }
}
