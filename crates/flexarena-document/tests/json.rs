//! The JSON format.

use flexarena::{
    AvailableSpace, Baseline, Constraint, Constraints, NaturalSize, Rect, Rules, Size, Style,
};
use flexarena_document::{Document, Node};

#[test]
fn every_key_is_read_in_any_order() {
    let json = r#"{"root": {"children": [{"children": [{}]}, {"text": "Hi", "id": "greeting"}],
        "expect": [0, 0, 8, 6.5]}, "rules": "yoga-iterative", "defaults": "yoga", "name": "card",
        "width": 8, "height": null, "version": 1}"#;
    let document = Document::from_json(json).unwrap();
    assert_eq!(document.name(), Some("card"));
    assert_eq!(document.space(), AvailableSpace::new(Some(8.0), None));
    assert_eq!(document.build().unwrap().tree.rules(), Rules::YogaIterative);
    assert!(document.nodes().all(|node| *node.style() == Style::yoga()));
    assert_eq!(document.root().expect(), Some(Rect::new(0.0, 0.0, 8.0, 6.5)));
    assert!(document.root().children().map(Node::index).eq([1, 3]));
    let last = document.nodes().last().unwrap();
    assert_eq!((last.id(), last.text().unwrap().as_str()), (Some("greeting"), "Hi"));
}

#[test]
fn rules_do_not_change_the_defaults() {
    let document = Document::from_json(r#"{"rules": "yoga", "root": {}}"#).unwrap();
    assert_eq!((document.rules(), *document.root().style()), (Rules::Yoga, Style::new()));
}

#[test]
fn the_same_css_can_inherit_different_styles() {
    let parent = |width| {
        format!(r#"{{"style": "width: {width}", "children": [{{"style": "width: inherit"}}]}}"#)
    };
    let json = format!(r#"{{"root": {{"children": [{}, {}]}}}}"#, parent("1px"), parent("2px"));
    let document = Document::from_json(&json).unwrap();
    let widths = document.nodes().map(|node| node.style().get_width().to_string());
    assert!(widths.eq(["auto", "1px", "1px", "2px", "2px"]));
}

#[test]
fn the_tree_has_no_spare_room() {
    let document = Document::from_json(r#"{"root": {"children": [{}, {"text": "a"}]}}"#).unwrap();
    let built = document.build().unwrap();
    assert_eq!((built.tree.len(), built.tree.capacity()), (3, 3));
    assert!(built.tree.children(built.root).unwrap().eq(built.ids[1..].iter().copied()));
}

#[test]
fn a_fault_names_its_node() {
    let json = r#"{"root": {"children": [{"children": [{}]}, {"style": "top: 1", "id": "tip"}]}}"#;
    assert_eq!(
        Document::from_json(json).unwrap_err().to_string(),
        "node #tip (root/1): `top: 1`: `1` needs a unit; did you mean `1px`?"
    );
}

#[test]
fn bad_documents_are_refused_with_their_reason() {
    for (json, reason) in [
        (
            r#"{"root": {"chidlren": []}}"#,
            "node root: unknown key `chidlren`; did you mean `children`?",
        ),
        (r#"{"root": {"width": 5}}"#, "go in the string under `style`"),
        (r#"{"style": ""}"#, "goes under `root`"),
        (r#"{"name": "a"}"#, "no `root`"),
        (r#"{"root": {"style": "", "style": ""}}"#, "`style` is given twice"),
        (r#"{"root": {"style": {"width": 5}}}"#, "a string of CSS declarations"),
        (r#"{"root": {"children": {}}}"#, "an array of nodes"),
        (r#"{"root": {"text": 5}}"#, "`text` must be a string"),
        (r#"{"root": {"text": "a", "children": [{}]}}"#, "both `text` and `children`"),
        (r#"{"root": {"text": "a", "style": "display: contents"}}"#, "make the text a child"),
        (
            r#"{"root": {"style": "grid-row: calc(1 + 1)"}}"#,
            "a calculation is not supported as a grid line",
        ),
        (
            r#"{"root": {"style": "grid-area: 1 / span min(2, 3)"}}"#,
            "write the number that it comes to",
        ),
        (r#"{"root": {"sizes": []}}"#, "`sizes` must be one or more"),
        (r#"{"root": {"sizes": [[5, 1, 1], [5, 2, 2]]}}"#, "with rising limits"),
        (r#"{"root": {"sizes": [[0, 1, -1]]}}"#, "from 0 to 1e9"),
        (r#"{"root": {"sizes": [[0, 1, 1]], "image": [1, 1]}}"#, "cannot have `text` or `sizes`"),
        (r#"{"root": {"baselines": [1, 1]}}"#, "needs `sizes` too"),
        (r#"{"root": {"image": {"width": 1}}}"#, "`image` must be `[width, height]`"),
        (
            r#"{"root": {"image": {"ratio": 1, "size": [1, 1]}}}"#,
            "`image` must be `[width, height]`",
        ),
        (r#"{"root": {"image": [1, 1, 1]}}"#, "`image` must be `[width, height]`"),
        (r#"{"root": {"scroll": [1]}}"#, "`scroll` must be `[x, y]`"),
        (r#"{"root": {"scroll": [0, 1e30]}}"#, "from -1e9 to 1e9"),
        (r#"{"root": {"range": 5}}"#, "`range` must be an array of four numbers"),
        (r#"{"root": {}, "points": [1, 2]}"#, "`points` must be an array of `[x, y]`"),
        (r#"{"root": {}, "hits": [-1]}"#, "`hits` must be an array of node indices"),
        (r#"{"root": {}, "width": "80"}"#, "not the string `80`"),
        (r#"{"root": {}, "width": -1}"#, "from 0 to 1e9"),
        (r#"{"root": {}, "rules": "yogga"}"#, "did you mean `yoga`?"),
        (r#"{"version": 2, "grid": 1}"#, "is version 2"),
        (r#"{"root": {}} {"root": {}}"#, "`.jsonl`"),
        ("{\n// note\n}", "line 2, column 1: not valid JSON: it cannot have the comment `// note`"),
        (r#"{"root": {"children": ["#, "ends too early"),
    ] {
        let message = Document::from_json(json).expect_err(json).to_string();
        assert!(message.contains(reason), "{json}: {message}");
    }
}

#[test]
fn a_message_is_short_and_has_no_control_characters() {
    let text = format!("\\u001b[2J{}", "x".repeat(10_000));
    for json in [
        format!(r#"{{"root": "{text}"}}"#),
        format!(r#"{{"root": {{"{text}": 1}}}}"#),
        format!(r#"{{"root": {{"id": "{text}", "style": "width: {text}"}}}}"#),
    ] {
        let message = Document::from_json(&json).unwrap_err().to_string();
        assert!(message.len() < 400 && !message.contains(char::is_control), "{message}");
    }
}

#[test]
fn text_properties_warn_only_where_there_is_text() {
    let warnings = |node| {
        let json = format!(r#"{{"root": {{"style": "font-size: 2em", "children": [{node}]}}}}"#);
        Document::from_json(&json).unwrap().warnings().count()
    };
    assert_eq!([warnings(r#"{"text": "a"}"#), warnings("{}")], [1, 0]);
}

#[test]
fn each_kind_of_warning_is_given_once() {
    let node =
        r#"{"scrollbar": 8, "style": "overflow-y: auto; grid-row: 100001; justify-items: auto"}"#;
    let json = format!(
        r#"{{"root": {{"scrollbar": 8, "style": "overflow: scroll", "children": [{node}, {node}]}}}}"#
    );
    let document = Document::from_json(&json).unwrap();
    let warnings: Vec<_> = document.warnings().collect();
    assert_eq!(warnings.len(), 3, "{warnings:?}");
    assert!(
        warnings[2]
            .starts_with("node root/0: the `scrollbar` takes no space under `overflow: auto`")
    );
}

#[test]
fn sizes_take_the_place_of_the_font() {
    let json =
        r#"{"root": {"sizes": [[0, 30, 40], [50, null, 20], [90, 90, 10]], "baselines": [7, 3]}}"#;
    let document = Document::from_json(json).unwrap();
    let text = document.root().text().unwrap();
    for (width, expected) in [
        (Constraint::MinContent, Size::new(30.0, 40.0)),
        (Constraint::AtMost(49.0), Size::new(30.0, 40.0)),
        (Constraint::AtMost(60.0), Size::new(60.0, 20.0)),
        (Constraint::Exactly(95.0), Size::new(95.0, 10.0)),
        (Constraint::MaxContent, Size::new(90.0, 10.0)),
    ] {
        assert_eq!(
            text.size(Constraints::new(width, Constraint::MaxContent)),
            expected,
            "{width:?}"
        );
    }
    assert_eq!(
        [Baseline::First, Baseline::Last].map(|which| text.baseline(50.0, which)),
        [Some(7.0), Some(17.0)]
    );
}

#[test]
fn an_image_may_lack_a_size_or_a_ratio() {
    for (image, expected) in [
        ("[4, 2]", NaturalSize::new(4.0, 2.0)),
        (r#"{"size": [4, 2]}"#, NaturalSize::without_ratio(4.0, 2.0)),
        (r#"{"ratio": 2}"#, NaturalSize::from_ratio(2.0)),
        ("null", NaturalSize::NONE),
    ] {
        let document =
            Document::from_json(&format!(r#"{{"root": {{"image": {image}}}}}"#)).unwrap();
        assert_eq!(document.root().style().get_natural_size(), expected);
    }
}
