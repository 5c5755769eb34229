//! From the bytes of a file to its documents.

use crate::document::Document;
use crate::error::Error;

/// The kinds of file that hold documents.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// One JSON document.
    Json,
    /// One JSON document a line.
    JsonLines,
}

/// Reads the documents of a file, one at a time. Without a `format`, the content decides.
pub fn read(bytes: &[u8], format: Option<Format>) -> impl Iterator<Item = Result<Document, Error>> {
    let text = String::from_utf8_lossy(bytes);
    let is_one = serde_json::from_str::<serde::de::IgnoredAny>(&text).is_ok();
    let documents: Vec<_> = if format == Some(Format::Json) || is_one {
        vec![Document::from_json(&text)]
    } else {
        text.lines().filter(|line| !line.trim().is_empty()).map(Document::from_json).collect()
    };
    documents.into_iter()
}

pub(crate) fn check_size(bytes: usize) -> Result<(), Error> {
    if bytes <= Document::MAX_INPUT_BYTES {
        return Ok(());
    }
    let limit = Document::MAX_INPUT_BYTES >> 20;
    Err(Error::new(format!("the input is larger than the limit of {limit} MiB")))
}
