//! From the lines in an item's style to their numbers.

use super::explicit::ExplicitGrid;
use crate::definitions::Definitions;
use crate::style::{GridLine, GridLineKind};

/// Where an item asks to be on one axis.
#[derive(Clone, Copy)]
pub(super) enum LinePlacement {
    Between([i32; 2]),
    /// Anywhere, with so many tracks.
    Spanning(i32),
}

/// One end of an item.
enum End<'a> {
    Auto,
    Line(i32),
    Span(i32, Option<&'a str>),
}

/// What an area's name is followed by in those of its two lines.
const SUFFIXES: [&str; 2] = ["-start", "-end"];

impl ExplicitGrid<'_> {
    #[inline]
    pub(super) fn request(&self, lines: [GridLine; 2], definitions: &Definitions) -> LinePlacement {
        // The shortcut: most items name no line.
        match [lines[0].kind(), lines[1].kind()] {
            [GridLineKind::Auto, GridLineKind::Auto] => LinePlacement::Spanning(1),
            [GridLineKind::Span(count), GridLineKind::Auto]
            | [GridLineKind::Auto, GridLineKind::Span(count)] => {
                LinePlacement::Spanning(count as i32)
            }
            _ => self.stated_request(lines, definitions),
        }
    }

    fn stated_request(&self, lines: [GridLine; 2], definitions: &Definitions) -> LinePlacement {
        let between =
            |start: i32, end: i32| LinePlacement::Between([start.min(end), start.max(end)]);
        match [0, 1].map(|side| self.end(lines[side], side, definitions)) {
            [End::Line(start), End::Line(end)] if start != end => between(start, end),
            [End::Line(start), End::Line(_) | End::Auto] => between(start, start + 1),
            [End::Auto, End::Line(end)] => between(end - 1, end),
            [End::Line(start), End::Span(count, name)] => {
                between(start, self.nth(start, count, name))
            }
            [End::Span(count, name), End::Line(end)] => between(self.nth(end, -count, name), end),
            [End::Span(count, None), _] | [End::Auto, End::Span(count, None)] => {
                LinePlacement::Spanning(count)
            }
            _ => LinePlacement::Spanning(1),
        }
    }

    fn end<'a>(&self, line: GridLine, side: usize, definitions: &'a Definitions) -> End<'a> {
        let named = definitions.named_line(line);
        let name = named.map(|named| named.name());
        match (named.map_or(line, |named| named.get_counting()).kind(), name) {
            (GridLineKind::Line(number @ 0..), _) => End::Line(self.nth(-1, number, name)),
            (GridLineKind::Line(number), _) => End::Line(self.nth(self.count() + 1, number, name)),
            (GridLineKind::Span(count), _) => End::Span(count as i32, name),
            (_, Some(name)) => {
                let edge = self.nearest(-1, 1, name, SUFFIXES[side]);
                End::Line(edge.unwrap_or_else(|| self.nth(-1, 1, Some(name))))
            }
            (_, None) => End::Auto,
        }
    }

    /// The line that is `count` lines with a `name` after `from`, or before it if that is negative.
    /// Every line beyond the template on that side has every name.
    fn nth(&self, from: i32, count: i32, name: Option<&str>) -> i32 {
        let Some(name) = name else { return from + count };
        let (step, mut line) = (count.signum(), from);
        for found in 0..count.abs() {
            let Some(next) = self.nearest(line, step, name, "") else {
                let edge = if step > 0 { from.max(self.count()) } else { from.min(0) };
                return edge + count - step * found;
            };
            line = next;
        }
        line
    }

    /// The next line past `from` in the direction of `step`, that is called `name` with a `suffix`.
    fn nearest(&self, from: i32, step: i32, name: &str, suffix: &str) -> Option<i32> {
        let listed = self.runs().flat_map(|(run, lines)| {
            let (len, total) = (run.tracks().len() as i32, lines.end - lines.start);
            let called = run.names().filter(|(_, known)| known.strip_suffix(suffix) == Some(name));
            called.filter(move |_| total >= len).map(move |(offset, _)| {
                // It is there in each repetition, and this one is the nearest.
                let (first, period) = (lines.start + offset as i32, len.max(1));
                let turn =
                    (from - first - i32::from(step < 0)).div_euclid(period) + i32::from(step > 0);
                first + (turn * period).clamp(0, total - len)
            })
        });
        let of_areas = [0, 1].into_iter().filter_map(|side| {
            let area = if suffix == SUFFIXES[side] {
                name
            } else {
                name.strip_suffix(SUFFIXES[side]).filter(|_| suffix.is_empty())?
            };
            let area = self.template.get_areas().get(area)?;
            let tracks = &[area.columns, area.rows][self.axis];
            Some([tracks.start, tracks.end][side] as i32)
        });
        let ahead = listed.chain(of_areas).filter(|line| (line - from) * step > 0);
        ahead.min_by_key(|line| line * step)
    }
}
