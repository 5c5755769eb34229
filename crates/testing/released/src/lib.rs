//! Says in plain text what a sample means. It goes through the public getters alone, so the text
//! stays the same when a private layout, a `Debug` form or a writer changes.

mod documents;
mod values;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

pub use documents::{FOLDERS, describe_file};
pub use values::{Describe, Keywords};

/// The folder that holds a set for each release.
pub const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/samples");

/// What a folder holds, other than meanings and hidden files.
pub fn entries(folder: impl AsRef<Path>) -> Result<Vec<PathBuf>> {
    let folder = folder.as_ref();
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder).with_context(|| folder.display().to_string())? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if !name.starts_with('.') && !name.ends_with(".txt") {
            paths.push(entry.path());
        }
    }
    paths.sort();
    Ok(paths)
}

/// The file that says what a sample means.
pub fn meaning_of(sample: &Path) -> PathBuf {
    sample.with_extension("txt")
}
