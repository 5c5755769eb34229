//! Any bytes, as a file in each format and as CSS: each is refused with a message or laid out.

#![no_main]

use flexarena::{Definitions, Style};
use flexarena_document::{Document, Error, Format, parse_style_with, read, style_to_css_with};
use flexarena_inspector::Inspector;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for format in [None, Some(Format::Json), Some(Format::JsonLines), Some(Format::Html)] {
        for result in read(bytes, format) {
            result.map_or_else(check_message, |document| lay_out(&document));
        }
    }
    let mut definitions = Definitions::new();
    parse_style_with(&String::from_utf8_lossy(bytes), Style::new(), &mut definitions)
        .map_or_else(check_message, |style| write_and_read_back(&style, &definitions));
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
        write_and_read_back(node.style(), document.definitions());
    }
    for shown in built.tree.paint_order(built.root).expect("the root is live") {
        assert!(shown.rect().x.is_finite() && shown.rect().y.is_finite(), "{shown:?}");
    }
    let mut measurer = document.measurer();
    let inspector = Inspector::new(&mut built.tree, built.root, document.space());
    let saved = inspector.measurer(&mut measurer).document().expect("a root can be saved");
    Document::from_json(&saved).unwrap_or_else(|error| panic!("{error}\n{saved}"));
}

fn write_and_read_back(style: &Style, definitions: &Definitions) {
    let (css, fresh) = (style_to_css_with(style, definitions), &mut Definitions::new());
    let read_back =
        parse_style_with(&css, Style::new(), fresh).map(|it| style_to_css_with(&it, fresh));
    assert_eq!(read_back.map_err(|error| error.to_string()), Ok(css));
}
