//! The *explicit grid* on one axis (section 7), and the lines that an item names in it (8.3).

use flexarena::{GridLine, GridLineKind, GridTemplate, Repeat, Track, TrackMax, TrackRun};

use crate::boxes::Node;
use crate::content::Room;
use crate::geometry::{Axis, with_tolerance};

const LIMIT: usize = GridLine::LIMIT as usize;

/// Lines are numbered from zero here, and may be negative.
pub(super) struct Explicit {
    axis: Axis,
    /// Those that the template lists, each with whether it collapses when it is empty.
    listed: Vec<(Track, bool)>,
    /// The sizes that all the others take in turn.
    others: Vec<Track>,
    /// The number of tracks, which areas can add to.
    pub(super) count: i64,
    /// In the order of their lines.
    names: Vec<(i64, String)>,
}

/// Where an item asks to be on one axis.
#[derive(Clone, Copy)]
pub(super) enum Request {
    Between([i64; 2]),
    /// Anywhere, with so many tracks.
    Spanning(i64),
}

/// One end of an item.
enum End<'a> {
    Auto,
    Line(i64),
    Span(i64, Option<&'a str>),
}

impl Explicit {
    pub(super) fn new(node: &Node<'_>, axis: Axis, room: Room) -> Self {
        let empty = GridTemplate::new();
        let template = node.host.definitions().grid_template(node.style.get_grid_template());
        let template = template.unwrap_or(&empty);
        let runs: Vec<_> = axis.pick(template.get_columns(), template.get_rows()).runs().collect();
        let (mut listed, mut names) = (Vec::new(), Vec::new());
        for run in &runs {
            let times = stated_count(run).unwrap_or_else(|| times_to_fill(node, axis, room, &runs));
            for _ in 0..times.min((LIMIT - listed.len()) / run.tracks().len().max(1)) {
                names.extend(
                    run.names().map(|(at, name)| ((listed.len() + at) as i64, name.to_owned())),
                );
                listed.extend(
                    run.tracks().iter().map(|&track| (track, run.repeat() == Repeat::AutoFit)),
                );
            }
        }
        let areas = template.get_areas();
        for (name, area) in areas.iter() {
            let tracks = axis.pick(area.columns, area.rows);
            names.push((tracks.start.into(), format!("{name}-start")));
            names.push((tracks.end.into(), format!("{name}-end")));
        }
        names.sort();
        names.dedup();
        let others = axis.pick(template.get_auto_columns(), template.get_auto_rows());
        let others = if others.is_empty() { vec![Track::AUTO] } else { others.to_vec() };
        let count =
            (listed.len() as i64).max(axis.pick(areas.column_count(), areas.row_count()).into());
        Self { axis, listed, others, count, names }
    }

    /// The track after `line`, and whether it collapses when it is empty.
    pub(super) fn track(&self, line: i64) -> (Track, bool) {
        let turn = if line < 0 { line } else { line - self.listed.len() as i64 };
        let other = self.others[turn.rem_euclid(self.others.len() as i64) as usize];
        usize::try_from(line)
            .ok()
            .and_then(|at| self.listed.get(at).copied())
            .unwrap_or((other, false))
    }

    pub(super) fn request(&self, item: &Node<'_>) -> Request {
        let [start, end] = lines_of(item, self.axis);
        match (self.end(item, start, "-start"), self.end(item, end, "-end")) {
            (End::Line(start), End::Line(end)) if start == end => {
                Request::Between([start, start + 1])
            }
            (End::Line(start), End::Line(end)) => {
                Request::Between([start.min(end), start.max(end)])
            }
            (End::Line(start), End::Auto) => Request::Between([start, start + 1]),
            (End::Auto, End::Line(end)) => Request::Between([end - 1, end]),
            (End::Line(start), End::Span(count, name)) => {
                Request::Between([start, self.nth(start, count, name)])
            }
            (End::Span(count, name), End::Line(end)) => {
                Request::Between([self.nth(end, -count, name), end])
            }
            (End::Span(count, None), _) | (End::Auto, End::Span(count, None)) => {
                Request::Spanning(count)
            }
            _ => Request::Spanning(1),
        }
    }

    fn end<'a>(&self, item: &Node<'a>, line: GridLine, suffix: &str) -> End<'a> {
        let named = item.host.definitions().named_line(line);
        let name = named.map(|named| named.name());
        match (named.map_or(line, |named| named.get_counting()).kind(), name) {
            (GridLineKind::Line(number @ 0..), _) => End::Line(self.nth(-1, number.into(), name)),
            (GridLineKind::Line(number), _) => {
                End::Line(self.nth(self.count + 1, number.into(), name))
            }
            (GridLineKind::Span(count), _) => End::Span(count.into(), name),
            (_, Some(name)) => {
                let edge = self.names.iter().find(|(_, known)| *known == format!("{name}{suffix}"));
                End::Line(edge.map_or_else(|| self.nth(-1, 1, Some(name)), |&(line, _)| line))
            }
            (_, None) => End::Auto,
        }
    }

    /// The line that is `count` lines with a `name` after `from`, or before it if that is negative.
    /// Every line beyond the explicit grid on that side has every name.
    fn nth(&self, from: i64, count: i64, name: Option<&str>) -> i64 {
        let Some(name) = name else { return from + count };
        let named = self.names.iter().filter(|(_, known)| known == name).map(|&(line, _)| line);
        let (ahead, edge): (Vec<_>, _) = match count {
            0.. => (named.filter(|&line| line > from).collect(), from.max(self.count)),
            _ => (named.filter(|&line| line < from).rev().collect(), from.min(0)),
        };
        let beyond = edge + count - count.signum() * ahead.len() as i64;
        ahead.get(count.unsigned_abs() as usize - 1).copied().unwrap_or(beyond)
    }
}

pub(super) fn lines_of(item: &Node<'_>, axis: Axis) -> [GridLine; 2] {
    let style = &item.style;
    axis.pick(
        [style.get_grid_column_start(), style.get_grid_column_end()],
        [style.get_grid_row_start(), style.get_grid_row_end()],
    )
}

fn stated_count(run: &TrackRun<'_>) -> Option<usize> {
    if let Repeat::Count(count) = run.repeat() { Some(count as usize) } else { None }
}

/// As many repetitions as fit the size or the maximum, or else as few as reach the minimum (7.2.3.2).
fn times_to_fill(node: &Node<'_>, axis: Axis, room: Room, runs: &[TrackRun<'_>]) -> usize {
    let (size, limits) = (room.size[axis], room.limits[axis]);
    let most = size.or(Some(limits.max).filter(|max| max.is_finite()));
    let (base, gap) = (most.unwrap_or(limits.min), node.gap(axis, size));
    let breadth = |track: &Track| {
        let max = if let TrackMax::Length(max) = track.max() {
            node.pixels(max, Some(base))
        } else {
            None
        };
        max.into_iter().chain(node.pixels(track.min(), Some(base))).fold(0.0, f64::max)
    };
    let (mut others, mut each) = (-gap, 0.0);
    for run in runs {
        let breadths = run.tracks().iter().map(breadth);
        match stated_count(run) {
            Some(count) => others += count as f64 * breadths.map(|size| size + gap).sum::<f64>(),
            None => each = breadths.map(|size| size.max(1.0) + gap).sum(),
        }
    }
    let times = (with_tolerance(base) - others) / each;
    // Chromium counts in 64ths.
    let times = if most.is_some() { times.floor() } else { ((times * 64.0).floor() / 64.0).ceil() };
    times.max(1.0) as usize
}
