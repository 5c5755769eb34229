//! The command lines of every release. Users' scripts hold them, so cases may be added here but
//! never changed or removed. They leave out what may change: messages, and the outline's form.

use std::process::{Command, Output};

use serde_json::Value;

/// The last box is 140.375 wide by the browser's rules, and narrower by Yoga's two passes.
const DOCUMENT: &str = r#"{"name": "row", "width": 300.375, "height": 10, "root": {"children": [
    {"style": "flex-grow: 1; max-width: 110px"}, {"style": "flex-grow: 1; max-width: 50px"},
    {"style": "flex-grow: 1; max-width: 300px", "id": "last", "text": ""}]}}"#;

/// Runs the command with `row.json` both in its folder and on its standard input.
fn run(args: &str) -> Output {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("row.json");
    std::fs::write(&file, DOCUMENT).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_flexarena"));
    command.args(args.split_whitespace()).current_dir(&folder);
    command.stdin(std::fs::File::open(file).unwrap()).output().unwrap()
}

fn text(args: &str) -> String {
    let Output { status, stdout, stderr } = run(args);
    assert!(status.success(), "{args}: {}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap()
}

fn json(args: &str) -> Value {
    serde_json::from_str(&text(&format!("{args} --format json"))).unwrap()
}

#[test]
fn layout_options_keep_their_effect() {
    for (options, width, height) in [
        ("", 140.0, 10.0),
        ("--no-round", 140.375, 10.0),
        ("--scale 2", 140.5, 10.0),
        ("--scale=8", 140.375, 10.0),
        ("--width 400 --height 20", 240.0, 20.0),
        ("--width=400px --height=2e1", 240.0, 20.0),
        ("--width 300 --rules css", 140.0, 10.0),
        ("--width 300 --rules yoga", 125.0, 10.0),
        ("--width 300 --rules YOGA", 125.0, 10.0),
        ("--width 300 --rules yoga-iterative", 140.0, 10.0),
        ("--engine fast", 140.0, 10.0),
        ("--engine Classic", 140.0, 10.0),
        ("--engine classic --explain", 140.0, 10.0),
    ] {
        let last = &json(&format!("layout row.json {options}"))["children"][2];
        let size = [last["width"].as_f64(), last["height"].as_f64()];
        assert_eq!(size, [Some(width), Some(height)], "{options}");
    }
}

#[test]
fn the_ends_of_each_range_stay_valid() {
    for options in
        ["--width 0 --height 1e9", "--width 1e9 --height 0", "--scale 0.001", "--scale 1000"]
    {
        assert_eq!(json(&format!("layout - {options}"))["name"], "row", "{options}");
    }
}

#[test]
fn layout_keeps_its_formats_and_keys() {
    let root = json("layout - --explain");
    let last = &root["children"][2];
    assert_eq!([&root["name"], &last["id"], &last["text"]], ["row", "last", ""]);
    assert_eq!([last["x"].as_f64(), last["y"].as_f64()], [Some(160.0), Some(0.0)]);
    assert!(last["children"].is_array() && last["explanation"][0].is_string());
    assert_eq!(text("layout - --format tree"), text("layout -"));
    let svg = text("layout - --format SVG");
    assert!(roxmltree::Document::parse(&svg).unwrap().root_element().has_tag_name("svg"));
}

#[test]
fn bench_keeps_its_options_and_keys() {
    let figures = json("bench - --width 400 --height 20 --rules yoga");
    let table = text("bench row.json --format table");
    assert_eq!(figures["name"], "row");
    let keys = "nodes first_us resize_us edit_us idle_us allocations measure_calls bytes_per_node";
    for key in keys.split(' ') {
        assert!(figures[key].is_number() && table.contains(key), "{key}");
    }
}

#[test]
fn help_and_the_version_keep_their_flags() {
    for args in ["--help", "-h", "help", "help layout", "layout --help", "bench -h"] {
        assert!(text(args).contains("flexarena"), "{args}");
    }
    for args in ["--version", "-V"] {
        assert!(text(args).contains(env!("CARGO_PKG_VERSION")), "{args}");
    }
}

#[test]
fn failures_keep_their_statuses() {
    assert_eq!(run("layout gone.json").status.code(), Some(1));
    assert_eq!(run("layout - --no-such-flag").status.code(), Some(2));
    let refused = run("layout - --format json --engine classic --rules yoga");
    assert_eq!(refused.status.code(), Some(1));
    assert!(serde_json::from_slice::<Value>(&refused.stdout).unwrap()["error"].is_string());
}
