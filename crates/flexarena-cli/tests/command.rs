//! The built command, run as a user runs it.

use std::io::{Seek, Write};
use std::process::{Command, Stdio};

use flexarena_document::Document;
use serde_json::{Value, json};

const THIRDS: &str = r#"{"name": "thirds", "width": 100, "root": {"id": "bar", "children": [
    {"style": "flex: 1", "text": "a b"}, {"style": "flex: 2", "id": "rest"},
    {"style": "display: none", "children": [{}]}]}}"#;

struct Outcome {
    status: i32,
    out: String,
    err: String,
}

impl Outcome {
    fn json(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

fn command(args: &str, input: &str) -> Command {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input.as_bytes()).and_then(|()| file.rewind()).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_flexarena"));
    command.args(args.split_whitespace()).stdin(file);
    command
}

fn outcome(command: &mut Command) -> Outcome {
    let output = command.output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code().unwrap(), out, err }
}

fn run(args: &str, input: &str) -> Outcome {
    outcome(&mut command(args, input))
}

#[test]
fn the_default_output_is_an_outline() {
    let Outcome { status, out, err } = run("layout -", THIRDS);
    let expected = "thirds\n\
        #bar row 100 x 10 at 0, 0\n\
        ├─ text 33 x 10 at 0, 0 \"a b\"\n\
        ├─ #rest box 67 x 10 at 33, 0\n\
        └─ hidden\n   └─ hidden\n";
    assert_eq!((status, &*out, &*err), (0, expected, ""));
}

#[test]
fn options_set_the_space_and_the_grid_in_both_engines() {
    for engine in ["fast", "classic"] {
        let rest = |options: &str| {
            let lines =
                run(&format!("layout - --format json --engine {engine} {options}"), THIRDS).json();
            let rest = &lines[0]["children"][1];
            assert_eq!((&lines[0]["name"], &rest["id"]), (&json!("thirds"), &json!("rest")));
            ["x", "height"].map(|key| (rest[key].as_f64().unwrap() * 100.0).round() / 100.0)
        };
        assert_eq!(rest(""), [33.0, 10.0]);
        assert_eq!(rest("--scale 2"), [33.5, 10.0]);
        assert_eq!(rest("--no-round"), [33.33, 10.0]);
        assert_eq!(rest("--width 300 --height 50"), [100.0, 50.0]);
    }
}

#[test]
fn both_engines_snap_borders_to_the_grid_before_layout() {
    let framed = r#"{"root": {"style": "width: 40px; border-width: 1.5px", "children": [
        {"style": "flex-grow: 1"}]}}"#;
    for (grid, width) in
        [("", 38.0), ("--scale 1.25", 38.4), ("--scale 2", 37.0), ("--no-round", 37.0)]
    {
        for engine in ["--engine fast", "--engine classic", "--explain"] {
            let root = &run(&format!("layout - --format json {grid} {engine}"), framed).json()[0];
            assert_eq!(root["children"][0]["width"].as_f64(), Some(width), "{grid} {engine}");
        }
        let steps = run(&format!("layout - --explain {grid}"), framed).out;
        assert!(steps.contains(&format!("of {width} free")), "{grid}: {steps}");
    }
}

#[test]
fn an_inexact_layout_is_printed_with_a_warning_that_names_its_document() {
    // CSS asks for a chain of these at exponentially many sizes.
    let pattern = [
        "flex-direction: column; flex-wrap: wrap; padding: 0.5%",
        "flex-direction: column; align-items: baseline; aspect-ratio: 1.5",
        "align-items: baseline",
    ];
    let text = r#"{"text": "aa aaaa a aaa"}"#;
    let root = pattern.iter().cycle().take(90).fold(text.to_owned(), |inner, style| {
        format!(r#"{{"style": "{style}", "children": [{text}, {inner}]}}"#)
    });
    let costly = format!(r#"{{"width": 800, "height": 600, "root": {root}}}"#);
    let Outcome { status, out, err } =
        run("layout - --format json", &[THIRDS.replace('\n', ""), costly].join("\n"));
    assert_eq!((status, out.lines().count(), err.lines().count()), (0, 2, 1), "{err}");
    assert!(err.starts_with("warning: <stdin>: document 2: the layout is not exact"), "{err}");
}

#[test]
fn explain_gives_the_steps_in_every_format() {
    for format in ["tree", "json", "svg"] {
        let has_steps = |options| {
            run(&format!("layout - --format {format} {options}"), THIRDS).out.contains("flex-basis")
        };
        assert_eq!([has_steps("--explain"), has_steps("--engine classic")], [true, false]);
    }
}

#[test]
fn explain_and_the_page_name_other_nodes_and_point_out_overflow() {
    let screen = r#"{"width": 50, "root": {"children": [{"id": "a\u001b", "children": [{"text": "Unbreakable"}]}]}}"#;
    let outline = run("layout - --explain", screen).out;
    for part in [
        "\"Unbreakable\" needs 110 for its longest word",
        "warning: overflow: #a\\u{1b} sticks out by 60",
    ] {
        assert!(outline.contains(part), "{outline}");
    }
    let page = run("layout - --format html", screen).out;
    assert!(
        page.contains("@2 needs 110 for its longest word") && page.contains("@1 sticks out by 60")
    );
}

#[test]
fn shown_gives_boxes_after_scrolling_with_ranges_and_hits() {
    let screen = r#"{"points": [[5, 5], [99, 99]], "root": {"scroll": [0, 30],
        "style": "width: 50px; height: 50px; overflow: scroll; display: block",
        "children": [{"style": "height: 20px"}, {"style": "height: 80px"}]}}"#;
    let json = run("layout - --format json --shown", screen).out;
    for part in [r#""shown":[0,-10,50,80]"#, r#""range":[0,0,0,50]"#, r#""hits":[2,null]"#] {
        assert!(json.contains(part), "{part} is not in {json}");
    }
    assert!(!run("layout - --format json", screen).out.contains("shown"));
}

#[test]
fn what_cannot_be_shown_is_a_warning_only_where_it_matters() {
    for style in ["transform: rotateX(20deg)", "clip-path: circle()", "z-index: var(--z)"] {
        let screen = json!({"root": {"children": [{"style": style}]}}).to_string();
        let property = style.split(':').next().unwrap();
        for options in ["--format json --shown", "--format svg"] {
            let Outcome { status, err, .. } = run(&format!("layout - {options}"), &screen);
            assert!(status == 0 && err.contains("warning") && err.contains(property), "{err}");
        }
        assert_eq!(run("layout - --format json", &screen).err, "");
    }
}

#[test]
fn explain_says_that_a_popup_is_as_wide_as_its_anchor() {
    let screen = r#"{"root": {"children": [{"style": "anchor-name: --a; width: 70px"}, {"style":
        "position: absolute; position-anchor: --a; position-area: bottom; width: anchor-size()"}]}}"#;
    let Outcome { out, .. } = run("layout - --explain", screen);
    for part in ["box 70 x 0 at 0, 0 absolute", "beside its anchor, whose size is 70 x 0"] {
        assert!(out.contains(part), "{out}");
    }
}

#[test]
fn the_rules_option_overrides_the_document_and_classic_refuses_yoga() {
    let yoga = r#"{"rules": "yoga", "root": {}}"#;
    assert_eq!(run("layout - --engine classic --rules css", yoga).status, 0);
    for refused in [
        run("layout - --engine classic", yoga),
        run("layout - --explain --rules yoga-iterative", THIRDS),
    ] {
        assert_eq!(refused.status, 1);
        assert!(refused.err.contains("Yoga"), "{}", refused.err);
    }
}

#[test]
fn a_bad_document_gets_its_line_of_json_and_the_next_still_runs() {
    let lines = "{\"root\": {\"style\": \"gpa: 0\"}}\n\n{\"root\": {\"text\": \"ab\"}}\n";
    let message = "<stdin>: line 1: node root: unknown property `gpa`; did you mean `gap`?";
    for (command, key, value) in [("layout", "width", 20), ("bench", "nodes", 1)] {
        let outcome = run(&format!("{command} - --format json"), lines);
        assert_eq!(outcome.status, 1);
        assert_eq!(outcome.json()[0], json!({"error": message}));
        assert_eq!(outcome.json()[1][key], value);
        assert!(outcome.err.contains(message));
    }
}

#[test]
fn messages_name_the_file() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("PAGE.HTML"), "{<style></style>").unwrap();
    let in_folder = |args| outcome(command(args, "").current_dir(&folder));
    let page = in_folder("layout PAGE.HTML");
    assert_eq!(page.status, 0);
    assert!(page.err.starts_with("warning: PAGE.HTML: line 1: style sheets are not applied"));
    let missing = in_folder("layout gone.json");
    assert_eq!(missing.status, 1);
    assert!(missing.err.starts_with("error: gone.json: "));
}

#[test]
fn bad_usage_exits_with_2() {
    for args in [
        "",
        "layout",
        "layout - --format png",
        "layout - --width -1",
        "layout - --height NaN",
        "layout - --scale 0",
        "layout - --scale 2 --no-round",
        "layout - --explain --engine fast",
        "bench - --format svg",
    ] {
        let Outcome { status, out, .. } = run(args, THIRDS);
        assert_eq!((status, &*out), (2, ""), "{args}");
    }
}

#[test]
fn the_picture_has_each_box_label_and_line_of_text() {
    let lines = [
        THIRDS.replace('\n', ""),
        json!({"root": {"style": "width: 5px", "text": "c d"}}).to_string(),
    ];
    let out = run("layout - --format svg --height 40", &lines.join("\n")).out;
    let svg = roxmltree::Document::parse(&out).unwrap();
    let all = |tag| svg.descendants().filter(move |node| node.has_tag_name(tag));
    let boxes = all("title")
        .map(|title| ["x", "width"].map(|key| title.parent().unwrap().attribute(key).unwrap()));
    assert!(boxes.eq([["0", "100"], ["0", "33"], ["33", "67"], ["0", "5"]]));
    let texts: Vec<_> = all("text").filter_map(|text| text.text()).collect();
    assert_eq!(texts, ["thirds", "a b", "#bar", "#rest", "33x40", "c", "d"]);
}

#[test]
fn the_picture_has_the_tracks_of_a_grid() {
    let style = "display: grid; grid-template: 10px / 20px 1fr; gap: 5px; padding: 2px";
    let out =
        run("layout - --format svg --width 100", &json!({"root": {"style": style}}).to_string())
            .out;
    let svg = roxmltree::Document::parse(&out).unwrap();
    let group = svg.descendants().find(|node| node.attribute("class") == Some("tracks")).unwrap();
    let tracks = group.children().filter(|node| node.is_element());
    let tracks = tracks.map(|it| ["x", "width", "height"].map(|key| it.attribute(key).unwrap()));
    assert!(tracks.eq([["2", "20", "10"], ["27", "71", "10"], ["2", "96", "10"]]));
}

#[test]
fn text_stays_text() {
    let text = "</text><script>\"&\u{1b}[2J\u{9b}\u{202e}\0";
    let input = json!({"name": text, "root": {"id": text, "text": text}}).to_string();
    let [tree, json, svg] =
        ["tree", "json", "svg"].map(|format| run(&format!("layout - --format {format}"), &input));
    for outcome in [&tree, &json, &svg] {
        assert!(
            outcome.out.contains("[2J")
                && !outcome.out.contains(['\u{1b}', '\u{9b}', '\u{202e}', '\0'])
        );
    }
    assert_eq!(json.json()[0]["text"], text);
    let svg = roxmltree::Document::parse(&svg.out).unwrap();
    assert!(!svg.descendants().any(|node| node.has_tag_name("script")));
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let page =
        format!("<body style='display: flex'>{}", "<p>more than a pipe holds</p>".repeat(5000));
    let mut command = command("layout -", &page);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn the_deepest_document_lays_out() {
    let html = "<div style='padding-left: 1px'>".repeat(Document::MAX_DEPTH);
    for options in ["", "--engine classic", "--rules yoga"] {
        let out = run(&format!("layout - --format json {options}"), &html).out;
        assert!(out.starts_with(r#"{"x":0,"y":0,"width":1024,"#), "{options}");
    }
}

#[test]
fn bench_reports_every_figure() {
    let figures = &run("bench - --format json", THIRDS).json()[0];
    assert_eq!(
        [&figures["name"], &figures["nodes"], &figures["allocations"]],
        [&json!("thirds"), &json!(5), &json!(0)]
    );
    assert!(figures["measure_calls"].as_u64().unwrap() > 0);
    for key in ["first_us", "resize_us", "edit_us", "idle_us"] {
        assert!(figures[key].is_number(), "{key}");
    }
    let held = figures["bytes_per_node"].as_f64().unwrap() * 5.0;
    let most = flexarena::Tree::<flexarena_document::TextId>::bytes_for(5) as f64;
    assert!(most / 2.0 < held && held <= most + 1.0, "{held} of {most}");
    assert!(run("bench -", THIRDS).out.lines().nth(1).unwrap().starts_with("thirds "));
}
