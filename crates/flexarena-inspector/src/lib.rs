#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod css;
mod document;
mod geometry;
mod inspector;
mod items;
mod live;
mod notes;
mod numbers;
mod page;
mod sizes;

pub use inspector::Inspector;
pub use notes::Note;
pub use page::Page;
