//! Collecting items into lines (9.3).

use super::{Container, Item};
use crate::geometry::{Span, sum_with_gaps, with_tolerance};

/// One or more items side by side.
pub(super) struct Line<'a> {
    pub(super) items: Vec<Item<'a>>,
    pub(super) cross: Span,
    /// How far the shared first baseline is from the line's start, if any item aligns on it.
    pub(super) first_baseline: Option<f64>,
    /// How far the shared last baseline is from the line's end, likewise.
    pub(super) last_baseline: Option<f64>,
}

impl<'a> Container<'a> {
    /// Fills each line with as many items as fit at their hypothetical sizes, and at least one.
    pub(super) fn break_into_lines(&self, items: Vec<Item<'a>>) -> Vec<Line<'a>> {
        let main = self.flow.main;
        let limit = main.pick(self.room.size.x, self.room.wrap_height).filter(|_| self.flow.wraps);
        let limit = limit.map_or(f64::INFINITY, with_tolerance);

        let mut lines: Vec<Line<'a>> = Vec::new();
        let mut length = 0.0;
        for item in items {
            length += self.gap(main) + item.outer(main);
            match lines.last_mut() {
                Some(line) if length <= limit => line.items.push(item),
                _ => {
                    length = item.outer(main);
                    let (items, cross) = (vec![item], Span::default());
                    lines.push(Line { items, cross, first_baseline: None, last_baseline: None });
                }
            }
        }
        lines
    }

    /// The main size that items take as they are now, with their margins and gaps.
    pub(super) fn length_of(&self, items: &[Item<'_>]) -> f64 {
        let main = self.flow.main;
        sum_with_gaps(items.iter().map(|item| item.outer(main)), self.gap(main))
    }
}
