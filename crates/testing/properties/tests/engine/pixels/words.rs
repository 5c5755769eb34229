//! A text with a strict line breaker, which forgives no float error.

use flexarena::{Constraint, Constraints, NodeId, Size};

pub(super) const LINE_HEIGHT: f32 = 20.0;

/// The widths of words, each with its space.
#[derive(Clone, Debug)]
pub(super) struct Words(pub(super) Vec<f32>);

impl Words {
    /// The width of each line.
    pub(super) fn lines(&self, limit: f32) -> Vec<f32> {
        let mut lines = Vec::new();
        for &word in &self.0 {
            match lines.last_mut() {
                Some(line) if *line + word <= limit => *line += word,
                _ => lines.push(word),
            }
        }
        lines
    }

    /// The widest line, and the height of them all.
    pub(super) fn size(&self, limit: f32) -> Size {
        let lines = self.lines(limit);
        Size::new(lines.iter().copied().fold(0.0, f32::max), lines.len() as f32 * LINE_HEIGHT)
    }
}

pub(super) fn measure(_: NodeId, words: &mut Words, constraints: Constraints) -> Size {
    let size = words.size(constraints.width.limit());
    match constraints.width {
        Constraint::Exactly(width) => Size::new(width, size.height),
        _ => size,
    }
}
