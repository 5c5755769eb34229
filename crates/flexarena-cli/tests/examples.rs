//! The shipped examples lay out, and the manual shows what they really print.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

fn layout(file: &Path, options: &[&str]) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_flexarena"));
    let output = command.arg("layout").arg(file).args(options).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{file:?}: {output:?}");
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn every_example_lays_out_without_a_warning() {
    for entry in fs::read_dir(in_repository("examples")).unwrap() {
        assert!(layout(&entry.unwrap().path(), &[]).contains(" at 0, 0"));
    }
}

#[test]
fn the_manual_shows_the_real_output() {
    let read = |path| fs::read_to_string(in_repository(path)).unwrap().replace("\r\n", "\n");
    let outline = layout(&in_repository("examples/toolbar.json"), &[]);
    assert!(read("docs/command-line.md").contains(&outline), "{outline}");
    let picture = layout(&in_repository("examples/mail.json"), &["--format", "svg"]);
    assert!(
        read("docs/images/mail.svg") == picture,
        "draw docs/images/mail.svg again from examples/mail.json"
    );
}
