//! The `layout` command, and its three formats.

mod json;
mod labels;
mod svg;
mod tree;

use std::io::{self, Write};

use flexarena::Rect;

use crate::args::{LayoutArgs, LayoutFormat};
use crate::input::{Input, in_document};
use crate::layout::Boxes;

pub(crate) fn print_layouts(
    input: &Input,
    args: &LayoutArgs,
    out: &mut impl Write,
) -> io::Result<()> {
    let mut picture = svg::Picture::default();
    for (index, document) in input.documents().enumerate() {
        let as_json = args.format == LayoutFormat::Json;
        let boxes = match &document {
            Ok(document) => {
                Boxes::compute(document, args).map_err(|why| in_document(document, why))
            }
            Err(failure) => Err(failure.to_string().into()),
        };
        match (boxes, args.format) {
            (Err(failure), _) => input.report(&failure, as_json, out)?,
            (Ok(boxes), LayoutFormat::Tree) => tree::print(&boxes, index == 0, out)?,
            (Ok(boxes), LayoutFormat::Json) => json::print(&boxes, out)?,
            (Ok(boxes), LayoutFormat::Svg) => picture.add(&boxes)?,
        }
    }
    picture.print(out)
}

/// A number for people: at most two decimals.
fn short(number: f32) -> f64 {
    (f64::from(number) * 100.0).round() / 100.0 + 0.0
}

/// `80 x 20 at 4, 4`.
fn size_and_place(rect: Rect) -> String {
    let [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map(short);
    format!("{width} x {height} at {x}, {y}")
}
