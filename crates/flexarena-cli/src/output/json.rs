//! One line of JSON a document.

use std::io::{self, Write};

use flexarena::Rect;
use flexarena_document::Node;

use crate::escape;
use crate::layout::Boxes;

pub(super) fn print(boxes: &Boxes<'_>, out: &mut impl Write) -> io::Result<()> {
    print_node(boxes, boxes.document.root(), out)?;
    writeln!(out)
}

fn print_node(boxes: &Boxes<'_>, node: Node<'_>, out: &mut impl Write) -> io::Result<()> {
    write!(out, "{{")?;
    let name = boxes.document.name().filter(|_| node.parent().is_none());
    let text = node.text().map(|text| text.as_str());
    for (key, value) in [("name", name), ("id", node.id()), ("text", text)] {
        if let Some(value) = value {
            write!(out, r#""{key}":{},"#, escape::json(value))?;
        }
    }
    let Rect { x, y, width, height } = boxes.rect(node);
    write!(out, r#""x":{x},"y":{y},"width":{width},"height":{height},"#)?;
    if let Some(explanation) = boxes.explanation(node) {
        let steps: Vec<_> = explanation.lines().map(escape::json).collect();
        write!(out, r#""explanation":[{}],"#, steps.join(","))?;
    }
    write!(out, r#""children":["#)?;
    for (index, child) in node.children().enumerate() {
        if index > 0 {
            write!(out, ",")?;
        }
        print_node(boxes, child, out)?;
    }
    write!(out, "]}}")
}
