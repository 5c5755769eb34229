//! The JSON format.

use flexarena::{AvailableSpace, Rect, Rules, Style};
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
