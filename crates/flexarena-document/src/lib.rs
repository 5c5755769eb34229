#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod anchors;
mod css;
mod document;
mod encoding;
mod error;
mod html;
mod input;
mod json;
mod names;
mod node;
mod outline;
mod recorded;
mod text;

pub use css::{parse_style, parse_style_with, style_to_css, style_to_css_with};
pub use document::{Document, DocumentTree};
pub use error::Error;
pub use input::{Format, read};
pub use node::Node;
pub use text::{Monospace, Text, TextId};
