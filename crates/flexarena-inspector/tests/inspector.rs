//! What the inspector says of a live tree. `browser.test.js` uses the page itself.

use std::fs;
use std::io::ErrorKind;

use flexarena::{
    Anchor, Constraint, Constraints, Edge, Error, FlexWrap, Measurer, NodeId, Overflow, Position,
    PositionArea, Rules, Size, Style, Transform, Tree, px,
};
use flexarena_document::Document;
use flexarena_inspector::Inspector;
use serde_json::{Value, json};

type Words = Tree<&'static str>;
type Outcome = Result<(), Box<dyn std::error::Error>>;

const SPACE: (f32, f32) = (100.0, 50.0);

/// Letters of 7.3 by 12 pixels, in lines that are only as wide as their words.
fn measure(_: NodeId, text: &mut &str, limits: Constraints) -> Size {
    let mut lines = Vec::<f32>::new();
    for width in text.split_whitespace().map(|word| word.len() as f32 * 7.3) {
        match lines.last_mut() {
            Some(line) if *line + 3.0 + width <= limits.width.limit() => *line += 3.0 + width,
            _ => lines.push(width),
        }
    }
    Size::new(lines.iter().copied().fold(0.0, f32::max), lines.len() as f32 * 12.0)
}

fn inspector(tree: &mut Words, root: NodeId) -> Inspector<'_, &'static str> {
    Inspector::new(tree, root, SPACE).texts(|_, text| text.map(|text| text.to_string()))
}

fn notes(tree: &mut Words, root: NodeId) -> Result<Vec<String>, Error> {
    tree.compute_with(root, SPACE, &mut measure)?;
    let notes = inspector(tree, root)
        .measurer(&mut measure)
        .notes(|node| format!("node {}", node.index()))?;
    Ok(notes.into_iter().map(|note| format!("{}: {}", note.node.index(), note.message)).collect())
}

/// The JSON in the page.
fn screen(tree: &mut Words, root: NodeId) -> Result<Value, Box<dyn std::error::Error>> {
    let page = inspector(tree, root).measurer(&mut measure).page()?.to_string();
    let line =
        page.lines().find_map(|line| line.strip_prefix(r#"<script type="application/json">"#));
    Ok(serde_json::from_str(line.and_then(|it| it.strip_suffix("</script>")).ok_or("no JSON")?)?)
}

#[test]
fn overflow_is_pointed_out_under_any_rules_unless_it_scrolls() -> Outcome {
    for rules in [Rules::Css, Rules::Yoga] {
        let mut tree = Words::new();
        tree.set_rules(rules);
        let root = tree.insert(Style::row())?;
        tree.insert_under(root, Style::new().width(px(130.0)).flex_shrink(0.0))?;
        tree.insert_measured_under(
            root,
            Style::new().width(px(20.0)).flex_shrink(0.0).overflow(Overflow::Clip),
            "Wider",
        )?;
        tree.insert_under(
            root,
            Style::new().position(Position::Absolute).inset_at(Edge::Top, px(-99.0)),
        )?;
        let of_text = "2: overflow: its text sticks out by 16.5 at the right, and is cut off";
        assert_eq!(
            notes(&mut tree, root)?,
            ["0: overflow: node 2 sticks out by 50 at the right", of_text]
        );
        tree.update_style(root, |style| style.overflow(Overflow::Scroll))?;
        assert_eq!(notes(&mut tree, root)?, [of_text]);
    }
    Ok(())
}

#[test]
fn a_text_without_a_size_says_what_it_lacks() -> Outcome {
    let mut tree = Words::new();
    let root = tree.insert_measured(Style::new(), "Save")?;
    assert!(notes(&mut tree, root)?.is_empty());
    let only = |inspector: Inspector<'_, _>| {
        inspector.notes(|_| String::new()).map(|mut notes| notes.remove(0).message)
    };
    assert!(only(inspector(&mut tree, root))?.ends_with("no measurer was given"));
    let nothing = &mut |_, _: &mut &str, _| Size::ZERO;
    assert!(only(inspector(&mut tree, root).measurer(nothing))?.ends_with("gives it 0 x 0"));
    tree.set_measured(root, false)?;
    assert_eq!(
        notes(&mut tree, root)?,
        ["0: its text has no size: the node is not set to be measured"]
    );
    tree.insert_under(root, Style::new())?;
    assert_eq!(
        notes(&mut tree, root)?,
        ["0: its text has no size: a node with children is not measured"]
    );
    Ok(())
}

#[test]
fn a_box_that_is_shown_elsewhere_says_why() -> Outcome {
    let mut tree = Words::new();
    let root = tree.insert(Style::block().overflow(Overflow::Scroll))?;
    let header = tree.insert_under(
        root,
        Style::new().position(Position::Sticky).inset_at(Edge::Top, px(0.0)).height(px(10.0)),
    )?;
    let body = tree.insert_under(root, Style::new().height(px(200.0)))?;
    let menu = tree.insert_under(root, Style::new().position(Position::Absolute))?;
    tree.set_scroll_offset(root, (0.0, 30.0))?;
    tree.set_transform(body, Transform::IDENTITY.translate(px(5.0), px(0.0)))?;
    tree.set_anchor(menu, Anchor::new(header, PositionArea::BOTTOM_SPAN_END))?;
    assert_eq!(
        notes(&mut tree, root)?,
        [
            "0: its content is scrolled by 0, 30",
            "1: position: sticky moves it by 0, 30",
            "2: shown at 5, -20 in the root, after its transform",
            "3: shown at 0, 10 in the root, beside its anchor, node 1"
        ]
    );
    Ok(())
}

#[test]
fn boxes_that_are_out_of_date_are_told_of_and_left_alone() -> Outcome {
    let mut tree = Words::new();
    let root = tree.insert(Style::row())?;
    let label = tree.insert_measured_under(root, Style::new(), "Old")?;
    tree.compute_with(root, SPACE, &mut measure)?;
    assert_eq!(screen(&mut tree, root)?["notices"], json!([]));

    *tree.context_mut(label)?.ok_or("no context")? = "Newer";
    let stale = screen(&mut tree, root)?;
    assert!(
        stale["notices"][0].to_string().contains("a text has changed without being marked dirty")
    );
    assert_eq!(stale["notes"][1], json!([1, true, "a fresh layout makes it 36.5 x 50"]));
    tree.mark_dirty(label)?;
    assert!(screen(&mut tree, root)?["notices"][0].to_string().contains("not laid out yet"));
    assert_eq!((tree.rect(label)?.width, tree.changed().count()), (22.0, 2));
    Ok(())
}

#[test]
fn flex_lines_are_found_without_explanations() -> Outcome {
    let mut tree = Words::new();
    let root = tree.insert(
        Style::yoga()
            .flex_direction(flexarena::FlexDirection::RowReverse)
            .flex_wrap(FlexWrap::Wrap),
    )?;
    for height in [5.0, 20.0, 10.0] {
        tree.insert_under(root, Style::new().width(px(40.0)).height(px(height)))?;
    }
    for rules in [Rules::Css, Rules::Yoga] {
        tree.set_rules(rules);
        tree.compute_unmeasured(root, SPACE)?;
        let lines = json!([[0.0, 0.0, 100.0, 20.0], [0.0, 20.0, 100.0, 10.0]]);
        assert_eq!(screen(&mut tree, root)?["nodes"][0]["guides"], lines, "{rules:?}");
    }
    Ok(())
}

#[test]
fn a_document_has_the_size_of_a_text_at_every_width() -> Outcome {
    let (mut tree, mut text) = (Words::new(), "A quick brown fox jumps over the lazy dog");
    let root = tree.insert_measured(Style::new(), text)?;
    tree.compute_with(root, SPACE, &mut measure)?;
    let document =
        Document::from_json(&inspector(&mut tree, root).measurer(&mut measure).document()?)?;
    let saved = document.root().text().ok_or("no text")?;
    assert_eq!(saved.as_str(), text);
    let limits = (0..1200).map(|quarters| Constraint::AtMost(quarters as f32 / 4.0 + 0.001));
    for width in limits.chain([Constraint::MinContent, Constraint::MaxContent]) {
        let limits = Constraints::new(width, Constraint::MaxContent);
        assert_eq!(saved.size(limits), measure.measure(root, &mut text, limits), "{width:?}");
    }
    Ok(())
}

#[test]
fn a_measurer_with_odd_answers_is_asked_only_so_often() -> Outcome {
    for widest in [f32::NAN, -1.0, 1e6, f32::INFINITY] {
        let (mut tree, mut calls) = (Words::new(), 0);
        let root = tree.insert_measured(Style::new(), "")?;
        let restless = &mut |_, _: &mut &str, _| {
            calls += 1;
            Size::new(widest, calls as f32)
        };
        Document::from_json(&inspector(&mut tree, root).measurer(restless).document()?)?;
        assert!(calls < 1100, "{calls}");
    }
    Ok(())
}

#[test]
fn a_tree_of_any_depth_has_a_page_and_a_document() -> Outcome {
    const LEVELS: u16 = 3000;
    let mut tree = Words::new();
    tree.set_depth_limit(LEVELS)?;
    let mut root = tree.insert(Style::new())?;
    for _ in 1..LEVELS {
        root = tree.insert_with_children(Style::new(), &[root])?;
    }
    let screen = screen(&mut tree, root)?;
    assert_eq!(
        screen["notices"][1],
        "There are no explanations: the tree has more than 256 levels."
    );
    assert_eq!(
        inspector(&mut tree, root).document()?.matches("]}").count(),
        usize::from(LEVELS - 1)
    );
    Ok(())
}

#[test]
fn the_extension_says_what_is_saved_and_a_refusal_keeps_the_old_file() -> Outcome {
    let (folder, mut tree) = (tempfile::tempdir()?, Words::new());
    let [root, other] = [tree.insert(Style::new())?, tree.insert(Style::new())?];
    let child = tree.insert_under(root, Style::new())?;
    for (name, start) in
        [("ui.html", "<!doctype"), ("ui", "<!doctype"), ("ui.JSON", "{\"version\":1")]
    {
        let path = folder.path().join(name);
        inspector(&mut tree, root).save(&path)?;
        assert_eq!(
            inspector(&mut tree, child).save(&path).map_err(|it| it.kind()),
            Err(ErrorKind::InvalidInput)
        );
        assert!(fs::read_to_string(path)?.starts_with(start));
    }
    let mut save_both =
        |name| inspector(&mut tree, root).also(other, SPACE).save(folder.path().join(name));
    assert!(save_both("both.json").is_err_and(|error| error.to_string().contains(".jsonl")));
    save_both("both.jsonl")?;
    assert_eq!(fs::read_to_string(folder.path().join("both.jsonl"))?.lines().count(), 2);
    Ok(())
}
