//! One line of JSON a document.

use std::io::{self, Write};

use flexarena::{Rect, ScrollRange};
use flexarena_document::Node;

use crate::escape;
use crate::layout::Boxes;
use crate::shown::Shown;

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
        let steps: Vec<_> = explanation.iter().map(|step| escape::json(step)).collect();
        write!(out, r#""explanation":[{}],"#, steps.join(","))?;
    }
    if let Some(shown) = &boxes.shown {
        print_shown(shown, node, out)?;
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

fn print_shown(shown: &Shown, node: Node<'_>, out: &mut impl Write) -> io::Result<()> {
    // Adding zero turns -0 into 0.
    let list = |numbers: [f32; 4]| numbers.map(|number| (number + 0.0).to_string()).join(",");
    let Rect { x, y, width, height } = shown.get(node).map(|it| it.rect).unwrap_or_default();
    write!(out, r#""shown":[{}],"#, list([x, y, width, height]))?;
    if let Some(ScrollRange { min, max, .. }) = shown.get(node).and_then(|it| it.range) {
        write!(out, r#""range":[{}],"#, list([min.x, min.y, max.x, max.y]))?;
    }
    if node.parent().is_none() {
        let index = |hit: &Option<usize>| hit.map_or("null".to_owned(), |index| index.to_string());
        write!(out, r#""hits":[{}],"#, shown.hits.iter().map(index).collect::<Vec<_>>().join(","))?;
    }
    Ok(())
}
