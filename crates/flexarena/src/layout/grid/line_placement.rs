//! Resolving an item's `grid-row` or `grid-column` to line numbers.
//!
//! <https://www.w3.org/TR/css-grid-1/#line-placement>

use super::explicit::ExplicitGrid;
use super::table::GridPosition;
use crate::definitions::Definitions;
use crate::style::{GridLine, GridLineKind};

/// One placement property, such as `grid-row-start`, with a line resolved to its number.
enum Edge<'a> {
    Auto,
    Line(i32),
    Span(i32, Option<&'a str>),
}

/// The suffixes of the line names that a named area implies.
const SUFFIXES: [&str; 2] = ["-start", "-end"];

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
                let edge = self.next_named_line(-1, 1, name, SUFFIXES[side]);
                Edge::Line(edge.unwrap_or_else(|| self.nth_line(-1, 1, Some(name))))
            }
            (_, None) => Edge::Auto,
        }
    }

    /// The `count`th line called `name` after `from`, or before it if `count` is negative. If there
    /// are too few, the implicit lines on that side all count as having the name.
    fn nth_line(&self, from: i32, count: i32, name: Option<&str>) -> i32 {
        let Some(name) = name else { return from + count };
        let (step, mut line) = (count.signum(), from);
        for found in 0..count.abs() {
            let Some(next) = self.next_named_line(line, step, name, "") else {
                let edge = if step > 0 { from.max(self.track_count()) } else { from.min(0) };
                return edge + count - step * found;
            };
            line = next;
        }
        line
    }

    /// The next explicit line past `from`, in the direction of `step`, whose name is `name`
    /// followed by `suffix`.
    fn next_named_line(&self, from: i32, step: i32, name: &str, suffix: &str) -> Option<i32> {
        let in_track_list = self.runs().flat_map(|(run, lines)| {
            let (len, total) = (run.tracks().len() as i32, lines.end - lines.start);
            let matching =
                run.names().filter(|(_, line_name)| line_name.strip_suffix(suffix) == Some(name));
            matching.filter(move |_| total >= len).map(move |(offset, _)| {
                // The name occurs in every repetition, so find the nearest one.
                let (first, period) = (lines.start + offset as i32, len.max(1));
                let repetition =
                    (from - first - i32::from(step < 0)).div_euclid(period) + i32::from(step > 0);
                first + (repetition * period).clamp(0, total - len)
            })
        });
        let from_areas = [0, 1].into_iter().filter_map(|side| {
            let area = if suffix == SUFFIXES[side] {
                name
            } else {
                name.strip_suffix(SUFFIXES[side]).filter(|_| suffix.is_empty())?
            };
            let area = self.template.get_areas().get(area)?;
            let tracks = &[area.columns, area.rows][self.axis];
            Some([tracks.start, tracks.end][side] as i32)
        });
        let ahead = in_track_list.chain(from_areas).filter(|line| (line - from) * step > 0);
        ahead.min_by_key(|line| line * step)
    }
}
