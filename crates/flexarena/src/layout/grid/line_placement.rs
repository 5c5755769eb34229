//! Resolving an item's `grid-row` or `grid-column` to line numbers.
//!
//! <https://www.w3.org/TR/css-grid-1/#line-placement>

use super::explicit::ExplicitGrid;
use super::named_lines::SUFFIXES;
use super::table::GridPosition;
use crate::definitions::Definitions;
use crate::style::{GridLine, GridLineKind};

/// One placement property, such as `grid-row-start`, with a line resolved to its number.
enum Edge<'a> {
    Auto,
    Line(i32),
    Span(i32, Option<&'a str>),
}

impl ExplicitGrid<'_> {
    /// Resolves the start and end `lines` in an item's style.
    pub(super) fn resolve_placement(
        &self,
        lines: [GridLine; 2],
        definitions: &Definitions,
    ) -> GridPosition {
        // Most items name no line.
        match [lines[0].kind(), lines[1].kind()] {
            [GridLineKind::Auto, GridLineKind::Auto] => GridPosition::automatic(1),
            [GridLineKind::Span(count), GridLineKind::Auto]
            | [GridLineKind::Auto, GridLineKind::Span(count)] => {
                GridPosition::automatic(count as i32)
            }
            _ => self.resolve_edges(lines, definitions),
        }
    }

    /// Combines the two properties, and settles any conflict between them.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#grid-placement-errors>
    fn resolve_edges(&self, lines: [GridLine; 2], definitions: &Definitions) -> GridPosition {
        let definite =
            |start: i32, end: i32| GridPosition::definite([start.min(end), start.max(end)]);
        match [0, 1].map(|side| self.resolve_edge(lines[side], side, definitions)) {
            [Edge::Line(start), Edge::Line(end)] if start != end => definite(start, end),
            [Edge::Line(start), Edge::Line(_) | Edge::Auto] => definite(start, start + 1),
            [Edge::Auto, Edge::Line(end)] => definite(end - 1, end),
            [Edge::Line(start), Edge::Span(count, name)] => {
                definite(start, self.nth_line(start, count, name))
            }
            [Edge::Span(count, name), Edge::Line(end)] => {
                definite(self.nth_line(end, -count, name), end)
            }
            [Edge::Span(count, None), _] | [Edge::Auto, Edge::Span(count, None)] => {
                GridPosition::automatic(count)
            }
            _ => GridPosition::automatic(1),
        }
    }

    /// Resolves the start property if `side` is 0, and the end property if it is 1.
    fn resolve_edge<'a>(
        &self,
        line: GridLine,
        side: usize,
        definitions: &'a Definitions,
    ) -> Edge<'a> {
        let named = definitions.named_line(line);
        let name = named.map(|named| named.name());
        match (named.map_or(line, |named| named.get_counting()).kind(), name) {
            (GridLineKind::Line(number @ 0..), _) => Edge::Line(self.nth_line(-1, number, name)),
            (GridLineKind::Line(number), _) => {
                Edge::Line(self.nth_line(self.track_count() + 1, number, name))
            }
            (GridLineKind::Span(count), _) => Edge::Span(count as i32, name),
            (_, Some(name)) => {
                let edge = self.lines_named(name, SUFFIXES[side]).nth(1);
                Edge::Line(edge.unwrap_or_else(|| self.nth_line(-1, 1, Some(name))))
            }
            (_, None) => Edge::Auto,
        }
    }

    /// The `count`th line called `name` after `from`, or before it if `count` is negative. If there
    /// are too few, the implicit lines on that side all count as having the name.
    fn nth_line(&self, from: i32, count: i32, name: Option<&str>) -> i32 {
        let Some(name) = name else { return from + count };
        let lines = self.lines_named(name, "");
        if count > 0 {
            let nth = lines.count_up_to(from) + count;
            let missing = || nth - lines.count_up_to(self.track_count());
            lines.nth(nth).unwrap_or_else(|| from.max(self.track_count()) + missing())
        } else {
            let nth = lines.count_up_to(from - 1) + 1 + count;
            lines.nth(nth).unwrap_or(from.min(0) + nth - 1)
        }
    }
}
