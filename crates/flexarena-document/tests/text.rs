//! The monospace measurer.

use flexarena::Constraint::{self, AtMost, Exactly, MaxContent, MinContent};
use flexarena::{Baseline, Constraints, Size};
use flexarena_document::{Document, TextId};

fn leaf(text: &str) -> Document {
    Document::from_json(&format!(r#"{{"root": {{"text": "{text}"}}}}"#)).unwrap()
}

fn size(document: &Document, width: Constraint) -> (f32, f32) {
    let size = document.root().text().unwrap().size(Constraints::new(width, MaxContent));
    (size.width, size.height)
}

#[test]
fn the_width_is_fit_content() {
    let text = leaf("aa bbbb c");
    assert_eq!(size(&text, MaxContent), (90.0, 10.0));
    assert_eq!(size(&text, AtMost(500.0)), (90.0, 10.0));
    assert_eq!(size(&text, AtMost(85.0)), (85.0, 20.0));
    assert_eq!(size(&text, AtMost(5.0)), (40.0, 30.0));
    assert_eq!(size(&text, MinContent), (40.0, 30.0));
}

#[test]
fn an_exact_size_is_kept_and_a_height_limit_cuts_nothing() {
    let document = leaf("a b cccc");
    assert_eq!(size(&document, Exactly(10.0)), (10.0, 20.0));
    let at = |height| document.root().text().unwrap().size(Constraints::new(MinContent, height));
    assert_eq!([at(AtMost(5.0)), at(Exactly(5.0))], [Size::new(40.0, 20.0), Size::new(40.0, 5.0)]);
}

#[test]
fn float_error_does_not_break_a_line() {
    assert_eq!(size(&leaf("aa bb"), AtMost(49.9999)).1, 10.0);
    assert_eq!(size(&leaf("aa bb"), AtMost(49.99)).1, 20.0);
}

#[test]
fn spaces_collapse_and_every_other_character_is_one_cell() {
    assert_eq!(size(&leaf(" a  b "), MaxContent), (30.0, 10.0));
    assert_eq!(size(&leaf("é\\n漢\u{a0}😀"), MinContent), (50.0, 10.0));
    assert_eq!(size(&leaf("aa\u{200b}b"), MaxContent), (30.0, 10.0));
    assert_eq!(size(&leaf("aa\u{200b}b"), MinContent), (20.0, 20.0));
    assert_eq!(size(&leaf(" "), MaxContent), (0.0, 0.0));
}

#[test]
fn baselines_are_on_the_first_and_the_last_line() {
    let baselines = |document: Document| {
        let text = document.root().text().unwrap();
        [Baseline::First, Baseline::Last].map(|which| text.baseline(20.0, which))
    };
    assert_eq!(baselines(leaf("aa bb cc")), [Some(8.0), Some(28.0)]);
    assert_eq!(baselines(leaf("")), [None, None]);
}

#[test]
fn nowrap_is_inherited() {
    let json = r#"{"root": {"style": "white-space: nowrap", "children": [{"text": "aa bb"}]}}"#;
    let document = Document::from_json(json).unwrap();
    assert_eq!(document.nodes().last().unwrap().text().unwrap().lines(0.0), ["aa bb"]);
}

#[test]
fn a_br_always_ends_a_line() {
    let document = Document::from_html("<p>a b <br> <br>cc<br></p>").unwrap();
    assert_eq!(document.root().text().unwrap().lines(99.0), ["a b", "", "cc"]);
    assert_eq!(size(&document, MaxContent), (30.0, 30.0));
    assert_eq!(size(&document, MinContent), (20.0, 40.0));
}

#[test]
fn a_context_costs_four_bytes() {
    assert_eq!(size_of::<Option<TextId>>(), 4);
}
