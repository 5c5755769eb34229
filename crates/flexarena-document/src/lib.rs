//! Reads CSS declarations and JSON or HTML documents into flexarena trees.

#![forbid(unsafe_code)]

mod css;
mod document;
mod error;
mod input;
mod json;
mod node;
mod outline;
mod text;

pub use css::{parse_style, style_to_css};
pub use document::{Document, DocumentTree};
pub use error::Error;
pub use input::{Format, read};
pub use node::Node;
pub use text::{Monospace, Text, TextId};
