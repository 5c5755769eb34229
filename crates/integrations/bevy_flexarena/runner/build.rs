//! Makes each example in Bevy's package a module of this crate, in `OUT_DIR`.

use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use cargo_metadata::MetadataCommand;
use walkdir::WalkDir;

const WANTED: &[&str] = if cfg!(feature = "all") {
    &["ui", "testbed/ui.rs", "testbed/full_ui.rs", "stress_tests/many_buttons.rs"]
} else {
    &["stress_tests/many_buttons.rs"]
};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=Cargo.toml");
    println!(r#"cargo::rustc-cfg=feature="default_font""#);
    if env::var("CARGO_PKG_NAME")?.ends_with("0-20") {
        println!("cargo::rustc-cfg=bevy_0_20");
    }
    let (examples, out) = (package("bevy")?.join("examples"), PathBuf::from(env::var("OUT_DIR")?));
    let fonts = package("bevy_feathers")?.join("src/assets/fonts");
    println!("cargo::rustc-env=FEATHERS_FONTS={}", fonts.display());

    let (mut modules, mut list) = (String::new(), String::new());
    for file in WalkDir::new(&examples).sort_by_file_name() {
        let file = file?;
        let Ok(mut source) = fs::read_to_string(file.path()) else { continue };
        let path = file.path().strip_prefix(&examples)?;
        let copy = out.join(path);
        if WANTED.iter().any(|it| path.starts_with(it)) {
            let name = module_name(path);
            source = as_module(&source);
            writeln!(modules, "#[path = {copy:?}] pub mod {name};")?;
            writeln!(list, "{name}")?;
        }
        fs::create_dir_all(copy.parent().ok_or("a file has a folder")?)?;
        fs::write(copy, source)?;
    }
    fs::write(out.join("modules.rs"), modules)?;
    let with_examples = format!("($then:ident) => {{ $then! {{ {list} }} }}");
    fs::write(
        out.join("list.rs"),
        format!("#[macro_export] macro_rules! with_examples {{ {with_examples} }}"),
    )?;
    Ok(())
}

fn package(name: &str) -> Result<PathBuf, Box<dyn Error>> {
    let this_platform = vec!["--filter-platform".into(), env::var("TARGET")?];
    let packages = MetadataCommand::new().other_options(this_platform).exec()?.packages;
    let found = packages.into_iter().find(|it| it.name.as_str() == name).ok_or(name)?;
    Ok(found.manifest_path.with_file_name("").into())
}

fn module_name(path: &Path) -> String {
    let prefix = if path.starts_with("testbed") { "testbed_" } else { "" };
    format!("{prefix}{}", path.file_stem().unwrap_or_default().display())
}

/// An import by name wins over the prelude's, which gives the example our `DefaultPlugins`.
fn as_module(example: &str) -> String {
    let keys: BTreeSet<_> = example
        .split("KeyCode::")
        .skip(1)
        .filter_map(|rest| rest.split(|it: char| !it.is_alphanumeric()).next())
        .map(|key| format!("bevy::input::keyboard::KeyCode::{key},"))
        .collect();
    let keys: String = keys.into_iter().collect();
    let example = example
        .replace("use crate::", "use self::")
        .replace("argh::from_env()", "crate::arguments()")
        .replace("winit::WinitSettings,", "");
    format!(
        "{example}
        use crate::{{DefaultPlugins, WinitSettings}};
        pub const EXAMPLE: crate::Example = crate::Example {{ main: || _ = main(), keys: &[{keys}] }};"
    )
}
