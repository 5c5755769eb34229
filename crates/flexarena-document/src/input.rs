//! From the bytes of a file to its documents.

use std::borrow::Cow;
use std::iter::{from_fn, once};
use std::path::Path;

use crate::document::Document;
use crate::encoding::{Unmarked, utf8};
use crate::error::Error;
use crate::{html, json};

/// The kinds of file that hold documents.
///
/// ```
/// use flexarena_document::Format;
///
/// assert_eq!(Format::from_path("MENU.HTM"), Some(Format::Html));
/// assert_eq!(Format::from_path("menu.txt"), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// One JSON document.
    Json,
    /// One JSON document a line.
    JsonLines,
    /// A page, or a fragment of one.
    Html,
}

impl Format {
    /// The format that a file's extension stands for, in any letter case.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        match path.as_ref().extension()?.to_ascii_lowercase().to_str()? {
            "json" => Some(Self::Json),
            "jsonl" | "ndjson" => Some(Self::JsonLines),
            "html" | "htm" => Some(Self::Html),
            _ => None,
        }
    }

    fn of_content(bytes: &[u8]) -> Self {
        let bytes = bytes.trim_ascii_start();
        if !matches!(bytes, [b'{' | b'[', ..]) && bytes.contains(&b'<') {
            return Self::Html;
        }
        // One document over many lines is indented, or else its lines are not whole objects.
        let mut lines = bytes.split(is_line_end).map(<[u8]>::trim_ascii_end);
        let is_object = |line: &[u8]| matches!(line, [b'{', .., b'}']);
        if lines.any(is_object) { Self::JsonLines } else { Self::Json }
    }
}

impl Document {
    /// Reads one JSON document. [`read`] takes files in any format and encoding.
    pub fn from_json(json: &str) -> Result<Self, Error> {
        check_size(json.len())?;
        json::read(json.trim_start_matches('\u{feff}'))
    }

    /// Reads a whole page or a fragment of one. Every element starts as a flex box, and takes its
    /// `style` attribute, and text is a measured leaf.
    ///
    /// ```
    /// use flexarena_document::Document;
    ///
    /// let document = Document::from_html("<nav id=bar style='gap: 8px'><a>Back</a></nav>")?;
    /// assert_eq!((document.root().id(), document.nodes().len()), (Some("bar"), 2));
    /// # Ok::<(), flexarena_document::Error>(())
    /// ```
    pub fn from_html(html: &str) -> Result<Self, Error> {
        check_size(html.len())?;
        html::read(html)
    }
}

/// Reads the documents in the bytes of a file, one at a time. There is always at least one item.
///
/// Without a `format`, the content decides. The encoding is UTF-8 or UTF-16, or for HTML any that
/// the page names. In JSON Lines, a bad document does not keep the next from being read.
/// Bytes that are given rather than lent are freed as soon as a single document has been read.
///
/// ```
/// use flexarena_document::read;
///
/// let lines = b"{\"root\": {}}\n{\"toor\": {}}\n\n{\"root\": {\"text\": \"Hi\"}}";
/// let lines_at_fault = read(lines, None).map(|document| document.err()?.line());
/// assert!(lines_at_fault.eq([None, Some(2), None]));
/// ```
pub fn read<'a>(
    bytes: impl Into<Cow<'a, [u8]>>,
    format: Option<Format>,
) -> impl Iterator<Item = Result<Document, Error>> {
    documents(bytes.into(), format).unwrap_or_else(|error| Box::new(once(Err(error))))
}

type Documents<'a> = Box<dyn Iterator<Item = Result<Document, Error>> + Send + 'a>;

fn documents(bytes: Cow<'_, [u8]>, format: Option<Format>) -> Result<Documents<'_>, Error> {
    check_size(bytes.len())?;
    let input = Unmarked::new(bytes)?;
    if input.bytes.trim_ascii().is_empty() {
        return Err(Error::new("the input is empty"));
    }
    let document = match format.unwrap_or_else(|| Format::of_content(&input.bytes)) {
        Format::JsonLines if !json::is_one_value(&input.bytes) => {
            return Ok(Box::new(lines(input)));
        }
        Format::Json | Format::JsonLines => json::read(&utf8(&input.bytes)?)?,
        Format::Html => {
            let (text, warning) = input.html()?;
            let mut document = html::read(&text)?;
            document.warnings.extend(warning);
            document
        }
    };
    Ok(Box::new(once(Ok(document))))
}

fn lines(input: Unmarked<'_>) -> impl Iterator<Item = Result<Document, Error>> {
    let (mut offset, mut number) = (0, 0);
    from_fn(move || {
        loop {
            let rest = input.bytes.get(offset..)?;
            let line = rest.split(is_line_end).next()?;
            offset += line.len() + if rest[line.len()..].starts_with(b"\r\n") { 2 } else { 1 };
            number += 1;
            // Files that were joined together each bring their byte-order mark.
            let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
            if !line.trim_ascii().is_empty() {
                let document = utf8(line).and_then(|line| json::read(&line));
                return Some(document.map_err(|error| error.on_line(number)));
            }
        }
    })
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

fn check_size(bytes: usize) -> Result<(), Error> {
    if bytes <= Document::MAX_INPUT_BYTES {
        return Ok(());
    }
    let limit = Document::MAX_INPUT_BYTES >> 20;
    Err(Error::new(format!("the input is larger than the limit of {limit} MiB")))
}
