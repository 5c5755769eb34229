//! Any bytes, as a file in each format and as CSS: each is refused with a message or laid out.

#![no_main]

use flexarena::Style;
use flexarena_document::{Document, Error, Format, parse_style, read, style_to_css};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for format in [None, Some(Format::Json), Some(Format::JsonLines), Some(Format::Html)] {
        for result in read(bytes, format) {
            result.map_or_else(check_message, |document| lay_out(&document));
        }
    }
    parse_style(&String::from_utf8_lossy(bytes), Style::new())
        .map_or_else(check_message, |style| write_and_read_back(&style));
});

/// A message quotes the input, which must not get to control the terminal.
fn check_message(error: Error) {
    let message = error.to_string();
    assert!(!message.is_empty() && !message.contains(char::is_control), "{message:?}");
}

fn lay_out(document: &Document) {
    let mut built = document.build().expect("a document that was read can be built");
    let result = built.tree.compute_with(built.root, document.space(), &mut document.measurer());
    result.expect("a document's root can be laid out");
    for node in document.nodes() {
        let rect = built.tree.layout(built.ids[node.index()]).expect("each node is live").rect();
        assert!(rect.right().is_finite() && rect.bottom().is_finite(), "{rect:?}");
        assert!(rect.width >= 0.0 && rect.height >= 0.0, "{rect:?}");
        write_and_read_back(node.style());
    }
}

fn write_and_read_back(style: &Style) {
    let css = style_to_css(style);
    let read_back = parse_style(&css, Style::new()).map(|style| style_to_css(&style));
    assert_eq!(read_back.map_err(|error| error.to_string()), Ok(css));
}
