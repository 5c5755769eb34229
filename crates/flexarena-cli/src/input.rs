//! The file named on the command line, and the messages about it.

use std::cell::Cell;
use std::error::Error;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use flexarena_document::{Document, Format};

use crate::escape;

/// Why one document gave no result. The next one still runs.
pub(crate) type Failure = Box<dyn Error>;

pub(crate) struct Input {
    name: String,
    /// Given away to the reader, which frees them before a large tree is built.
    bytes: Cell<Vec<u8>>,
    format: Option<Format>,
    has_failed: Cell<bool>,
}

impl Input {
    pub(crate) fn load(path: &Path) -> Result<Self, String> {
        let (name, bytes) = if path == Path::new("-") {
            ("<stdin>".to_owned(), read_to_limit(io::stdin()))
        } else {
            (path.display().to_string(), File::open(path).and_then(read_to_limit))
        };
        let bytes = Cell::new(bytes.map_err(|error| format!("{name}: {error}"))?);
        Ok(Self { name, bytes, format: Format::from_path(path), has_failed: Cell::new(false) })
    }

    /// Each document, after its warnings have been shown. They can be read only once.
    pub(crate) fn documents(&self) -> impl Iterator<Item = Result<Document, Failure>> {
        flexarena_document::read(self.bytes.take(), self.format).map(|document| {
            let document = document?;
            document.warnings().for_each(|warning| self.warn(warning));
            Ok(document)
        })
    }

    /// Shows a failure on standard error, and as the document's line of the output if that is JSON.
    pub(crate) fn report(
        &self,
        failure: &Failure,
        as_json: bool,
        out: &mut impl Write,
    ) -> io::Result<()> {
        self.has_failed.set(true);
        let message = format!("{}: {failure}", self.name);
        // On a terminal, the message belongs after the output of the documents before it.
        out.flush()?;
        tell("error", &message);
        if as_json {
            writeln!(out, r#"{{"error":{}}}"#, escape::json(&message))?;
        }
        Ok(())
    }

    /// Says that the boxes of the document at `index` may be wrong.
    pub(crate) fn warn_of_inexact_layout(&self, document: &Document, index: usize) {
        let reason = "the layout is not exact: it would take too much work, so boxes may be wrong";
        self.warn(&format!("{}: {reason}", name_of(document, index)));
    }

    pub(crate) fn warn(&self, warning: &str) {
        tell("warning", &format!("{}: {warning}", self.name));
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.has_failed.get()
    }
}

/// Stops one byte past the limit, which is enough to be refused, so endless input ends too.
fn read_to_limit(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(Document::MAX_INPUT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    bytes.shrink_to_fit();
    Ok(bytes)
}

/// A document's name, or else its place in the file.
pub(crate) fn name_of(document: &Document, index: usize) -> String {
    document.name().map_or_else(|| format!("document {}", index + 1), String::from)
}

/// Puts a document's name, if it has one, before a failure that does not say where it is.
pub(crate) fn in_document(document: &Document, failure: Failure) -> Failure {
    match document.name() {
        Some(name) => format!("{name}: {failure}").into(),
        None => failure,
    }
}

/// Writes a line to standard error. If that is closed, there is nobody left to tell.
pub(crate) fn tell(level: &str, message: &str) {
    let line = format!("{level}: {}\n", escape::terminal(message));
    io::stderr().write_all(line.as_bytes()).ok();
}
