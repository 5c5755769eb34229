//! Why some input was refused, and how to quote it safely.

use std::fmt;

/// Why some input was refused. It prints as one line that says where and what, and is safe to
/// show in a terminal.
///
/// ```
/// use flexarena_document::Document;
///
/// let error = Document::from_json(r#"{"root": {"style": "widht: 4px"}}"#).unwrap_err();
/// assert_eq!(error.to_string(), "node root: unknown property `widht`; did you mean `width`?");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    line: Option<usize>,
    column: Option<usize>,
    node: Option<String>,
    message: String,
}

impl Error {
    /// The line of the input at which the fault, or the document that has it, is. The first is 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { line: None, column: None, node: None, message: message.into() }
    }

    pub(crate) fn on_line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    pub(crate) fn in_column(self, column: usize) -> Self {
        Self { column: Some(column), ..self }
    }

    pub(crate) fn in_node(self, node: String) -> Self {
        Self { node: Some(node), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.line, self.column) {
            (Some(line), Some(column)) => write!(f, "line {line}, column {column}: ")?,
            (Some(line), None) => write!(f, "line {line}: ")?,
            (None, _) => {}
        }
        if let Some(node) = &self.node {
            write!(f, "node {node}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// The user's text in backticks, cut short, with whatever would not print as itself escaped.
pub(crate) fn quoted(text: &str) -> String {
    format!("`{}`", printable(text, 60))
}

pub(crate) fn printable(text: &str, most_characters: usize) -> String {
    let mut shown = String::new();
    for (count, character) in text.chars().enumerate() {
        match character {
            _ if count == most_characters => return shown + "...",
            '"' | '\'' | '\\' => shown.push(character),
            _ => shown.extend(character.escape_debug()),
        }
    }
    shown
}
