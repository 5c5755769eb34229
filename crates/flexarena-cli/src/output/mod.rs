//! The `layout` command, and its formats.

mod json;
mod labels;
mod numbers;
mod svg;
mod tree;

use std::io::{self, Write};

use flexarena_inspector::Page;

use crate::args::{LayoutArgs, LayoutFormat};
use crate::input::{self, Input, in_document};
use crate::layout::Boxes;

pub(crate) fn print_layouts(
    input: &Input,
    args: &LayoutArgs,
    out: &mut impl Write,
) -> io::Result<()> {
    let (mut picture, mut pages) = (svg::Picture::default(), Vec::new());
    for (index, document) in input.documents().enumerate() {
        let result = document.and_then(|document| {
            let mut boxes =
                Boxes::compute(&document, args).map_err(|why| in_document(&document, why))?;
            if !boxes.is_exact {
                input.warn_of_inexact_layout(&document, index);
            }
            if args.shown || args.format.is_picture() {
                document.shown_warnings().for_each(|warning| input.warn(warning));
            }
            Ok(match args.format {
                LayoutFormat::Tree => tree::print(&boxes, index == 0, out),
                LayoutFormat::Json => json::print(&boxes, out),
                LayoutFormat::Svg => picture.add(&boxes),
                LayoutFormat::Html => {
                    pages.push(
                        boxes.inspect(|it| it.name(input::name_of(&document, index)).page())?,
                    );
                    Ok(())
                }
            })
        });
        result.unwrap_or_else(|failure| {
            input.report(&failure, args.format == LayoutFormat::Json, out)
        })?;
    }
    if !pages.is_empty() {
        write!(out, "{}", Page::from_iter(pages))?;
    }
    picture.print(out)
}
