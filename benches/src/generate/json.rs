//! Writing a document's nodes.

use fastrand::Rng;

/// Writes a scene's root node in JSON, at a scale.
pub(super) type Generator = fn(&mut Rng, usize) -> String;

pub(super) fn node(style: &str, children: impl IntoIterator<Item = String>) -> String {
    let children: Vec<_> = children.into_iter().collect();
    format!(r#"{{"style": "{style}", "children": [{}]}}"#, children.join(","))
}

pub(super) fn column(style: &str, children: impl IntoIterator<Item = String>) -> String {
    node(&format!("flex-direction: column; {style}"), children)
}

pub(super) fn leaf(style: &str) -> String {
    format!(r#"{{"style": "{style}"}}"#)
}

pub(super) fn image(style: &str, width: u32, height: u32) -> String {
    format!(r#"{{"style": "{style}", "image": [{width}, {height}]}}"#)
}

pub(super) fn text(style: &str, rng: &mut Rng, word_count: usize) -> String {
    let words: Vec<_> = (0..word_count).map(|_| "a".repeat(rng.u8(1..9).into())).collect();
    format!(r#"{{"style": "{style}", "text": "{}"}}"#, words.join(" "))
}
