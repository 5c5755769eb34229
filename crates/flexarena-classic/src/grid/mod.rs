//! A grid container, step by step as in CSS Grid 1.
//!
//! The items get their areas, the columns are sized, and then the rows at those widths. If that
//! teaches the columns something, both are sized once more.

mod explicit;
mod item;
mod lines;
mod placement;
mod tracks;

use std::collections::HashMap;
use std::rc::Rc;

use flexarena::{Baseline, GridLine, Justify, Length, Safety, TrackMax};

use self::explicit::{Explicit, Request, lines_of};
use self::item::{Item, Member};
use self::lines::{Lines, content_alignment};
use self::tracks::{SizedTrack, Sizing, Space, total};
use crate::absolute::StaticPosition;
use crate::alignment::SelfAlignment;
use crate::arrangement::{Areas, Arrangement, Placed};
use crate::boxes::Node;
use crate::content::{Content, Room};
use crate::error::Error;
use crate::explain::Step;
use crate::geometry::{Axis, Axis::X, Axis::Y, MinMax, Pair, Span};
use crate::sizing::Sizer;

const MOST_TRACKS: usize = 2_000_000;

pub(crate) struct Grid<'a> {
    node: &'a Node<'a>,
    room: Room,
    explicit: Rc<Pair<Explicit>>,
    /// The first and the last line, in the numbers of the explicit grid.
    bounds: Pair<[i64; 2]>,
    items: Vec<Item<'a>>,
}

/// The furthest that a member of each group has its baseline from the group's side.
type Groups = HashMap<(usize, bool), f64>;

impl<'a> Grid<'a> {
    pub(crate) fn new(node: &'a Node<'a>, room: Room) -> Self {
        let explicit = Pair::from_fn(|axis| Explicit::new(node, axis, room));
        let requests: Vec<_> =
            node.in_flow().map(|it| Pair::from_fn(|axis| explicit[axis].request(it))).collect();
        let (mut areas, mut bounds) =
            placement::place(&requests, &explicit, node.style.get_grid_auto_flow());
        if [bounds.x, bounds.y].iter().any(|[first, last]| last - first > MOST_TRACKS as i64) {
            node.budget.give_up(Error::TooManyTracks { node: node.id, limit: MOST_TRACKS });
            (areas, bounds) = (Vec::new(), Pair::default());
        }
        let items = node.in_flow().zip(areas).map(|(child, area)| {
            let indices = |axis| area[axis].map(|line| (line - bounds[axis][0]) as usize);
            Item {
                node: child,
                grid: node,
                tracks: Pair::from_fn(|axis| indices(axis)[0]..indices(axis)[1]),
            }
        });
        Self { node, room, explicit: Rc::new(explicit), bounds, items: items.collect() }
    }

    pub(crate) fn arrange(&self, size: Pair) -> Arrangement<'a> {
        let lines = self.final_lines(size);
        let out_of_flow = self.node.out_of_flow().map(|child| {
            let alignment = |axis, parent| SelfAlignment::of(child, axis, parent);
            let position = StaticPosition {
                area: Pair::from_fn(|axis| Span { start: 0.0, size: size[axis] }),
                anchors: Pair::from_fn(|axis| {
                    alignment(axis, Some(self.node)).anchor(child, axis, self.node)
                }),
                is_safe: Pair::from_fn(|axis| alignment(axis, None).safety == Safety::Safe),
            };
            (child, position)
        });
        Arrangement {
            in_flow: self.place_items(&lines, size).0,
            out_of_flow: out_of_flow.collect(),
            steps: [lines.x.steps(X), lines.y.steps(Y)].concat(),
            flex_lines: Vec::new(),
            areas: Some(Rc::new(Cells {
                grid: self.node,
                explicit: self.explicit.clone(),
                bounds: self.bounds,
                lines,
            })),
        }
    }

    /// The tracks before sizing, where percentages are of `size`.
    fn tracks(&self, axis: Axis, size: Option<f64>) -> Vec<SizedTrack> {
        let [first, last] = self.bounds[axis];
        let mut is_empty = vec![true; (last - first) as usize];
        self.items.iter().for_each(|item| is_empty[item.tracks[axis].clone()].fill(false));
        let track = |(line, is_empty)| {
            let (track, may_collapse) = self.explicit[axis].track(line);
            let track = SizedTrack::new(self.node, track, size);
            if may_collapse && is_empty { track.collapsed() } else { track }
        };
        (first..last).zip(is_empty).map(track).collect()
    }

    /// Sizes the tracks of one axis, given each item's size `across` it.
    fn size_tracks(
        &self,
        axis: Axis,
        space: Space,
        across: &dyn Fn(&Item<'_>) -> Option<f64>,
    ) -> Lines {
        let size = if let Space::Definite(size) = space { Some(size) } else { None };
        let (initial, gap) = (self.tracks(axis, size), self.node.gap(axis, size));
        let sizer =
            |item: &Item<'a>| item.sizer(Pair::from_fn(|it| across(item).filter(|_| it != axis)));
        let sizers: Vec<_> = self.items.iter().map(sizer).collect();
        let (members, groups) = self.baselines(axis, &sizers, &initial);
        let contribution = |index: usize, which| {
            let shim = members[index].map_or(0.0, |member| groups[&member.group] - member.ascent);
            self.items[index].contribution(&sizers[index], axis, (&initial, gap), shim, which)
        };

        let spans: Vec<_> = self.items.iter().map(|item| item.tracks[axis].clone()).collect();
        let mut tracks = initial.clone();
        let stretches =
            matches!(content_alignment(self.node, axis).0, Justify::Normal | Justify::Stretch);
        Sizing { tracks: &mut tracks, gap, spans: &spans, contribution: &contribution }
            .run(space, stretches);
        Lines::new(self.node, axis, tracks, gap, size)
    }

    fn baselines(
        &self,
        axis: Axis,
        sizers: &[Sizer<'_>],
        tracks: &[SizedTrack],
    ) -> (Vec<Option<Member>>, Groups) {
        let members: Vec<_> = self
            .items
            .iter()
            .zip(sizers)
            .map(|(it, sizer)| it.member(sizer, axis, tracks))
            .collect();
        let mut groups = Groups::new();
        for &Member { group, ascent } in members.iter().flatten() {
            groups.entry(group).and_modify(|most| *most = most.max(ascent)).or_insert(ascent);
        }
        (members, groups)
    }

    /// Sizes the columns. They know only the rows that have a fixed maximum, or else the sized `rows`.
    fn columns(&self, width: Space, rows: Option<&Lines>) -> Lines {
        let (unsized_rows, gap) =
            (self.tracks(Y, self.room.size.y), self.node.gap(Y, self.room.size.y));
        self.size_tracks(X, width, &|item| match rows {
            Some(rows) if item.is_asked_again() => Some(item.extent(Y, rows)),
            _ => Some(total(&unsized_rows[item.tracks.y.clone()], gap, |track| track.limit))
                .filter(|it| it.is_finite()),
        })
    }

    fn rows(&self, height: Space, columns: &Lines) -> Lines {
        self.size_tracks(Y, height, &|item| Some(item.extent(X, columns)))
    }

    /// The rows of the first pass. Without a definite height, they fill at `least` so much.
    fn first_rows(&self, width: Space, least: f64) -> Lines {
        let height = self.room.size.y.map_or(Space::AtLeast(least), Space::Definite);
        self.rows(height, &self.columns(width, None))
    }

    /// The tracks in a content box of `size`.
    fn final_lines(&self, size: Pair) -> Pair<Lines> {
        let rows = self.first_rows(Space::Definite(size.x), size.y);
        let columns = self.columns(Space::Definite(size.x), Some(&rows));
        let rows = match self.room.size.y {
            // Its content may have made a box with a ratio taller than that height.
            Some(_)
                if self.node.ratio().is_some() && self.has_rows_that_share_the_height(&rows) =>
            {
                self.rows(Space::Definite(size.y), &columns)
            }
            Some(height) => self.rows(Space::Definite(height), &columns),
            None if self.has_rows_that_share_the_height(&rows) => {
                self.rows(Space::Definite(size.y), &columns)
            }
            None => {
                let rows = self.rows(Space::AtLeast(size.y), &columns);
                Lines::new(self.node, Y, rows.tracks, rows.gap, Some(size.y))
            }
        };
        Pair { x: columns, y: rows }
    }

    fn has_rows_that_share_the_height(&self, rows: &Lines) -> bool {
        let is_share = |it: Length| self.node.pixels(it, None) != self.node.pixels(it, Some(0.0));
        is_share(self.node.style.get_row_gap())
            || rows.tracks.iter().any(|SizedTrack { track, .. }| match track.max() {
                TrackMax::Length(max) | TrackMax::FitContent(max) => {
                    is_share(max) || is_share(track.min())
                }
                _ => true,
            })
    }

    /// Sizes and aligns each item in its area. It also gives the groups that share a baseline in a row.
    fn place_items(&self, lines: &Pair<Lines>, size: Pair) -> (Vec<Placed<'a>>, Groups) {
        let extent = |item: &Item<'_>| Pair::from_fn(|axis| item.extent(axis, &lines[axis]));
        let sizers: Vec<_> = self
            .items
            .iter()
            .map(|it| it.sizer(Pair::from_fn(|axis| Some(extent(it)[axis]))))
            .collect();
        let baselines = Pair::from_fn(|axis| self.baselines(axis, &sizers, &lines[axis].tracks));
        let placed = self.items.iter().zip(sizers).enumerate().map(|(index, (item, sizer))| {
            let numbers = Pair::from_fn(|axis| {
                [item.tracks[axis].start, item.tracks[axis].end].map(|it| it + 1)
            });
            let mut placed =
                Placed::sized_by(sizer, Step::InGrid { lines: numbers, size: extent(item) });
            for axis in [X, Y] {
                let (lines, tracks) = (&lines[axis], &item.tracks[axis]);
                placed.area[axis].start =
                    physical(self.node, axis, lines.span(tracks), size[axis]).start;
                placed.offsets[axis] = lines.offsets(self.node, axis, tracks.start, size[axis]);
                let free = extent(item)[axis] - placed.area[axis].size - sizer.margin_sum(axis);
                let (members, groups) = &baselines[axis];
                let offset = match members[index]
                    .map(|it| (it.group.1, groups[&it.group] - it.ascent))
                {
                    Some((is_at_end, shim)) if is_at_end == self.node.starts_at_end(axis) => shim,
                    Some((_, shim)) => free - shim,
                    None => {
                        item.alignment(axis).fallback().offset(item.node, axis, self.node, free)
                    }
                };
                placed.align(axis, item.alignment(axis), offset, free);
                let has_fixed_size = self.room.size[axis].is_some();
                placed.is_at_automatic_minimum[axis] |=
                    has_fixed_size && item.holds_open(&sizer, axis, lines, size[axis]);
            }
            placed
        });
        (placed.collect(), baselines.y.1)
    }
}

/// A `span` that counts from where text starts in a content box of `size`, from the left or the top.
fn physical(grid: &Node<'_>, axis: Axis, span: Span, size: f64) -> Span {
    if grid.starts_at_end(axis) { Span { start: size - span.end(), ..span } } else { span }
}

impl Content for Grid<'_> {
    fn content_widths(&self) -> MinMax {
        let width = |space| self.columns(space, Some(&self.first_rows(space, 0.0))).length();
        let min = width(Space::Narrowest);
        MinMax { min, max: width(Space::AtLeast(0.0)).max(min) }
    }

    fn content_height(&self) -> f64 {
        self.first_rows(Space::Definite(self.room.size.x.unwrap_or(0.0)), 0.0).length()
    }

    /// That of a group in the first or last row that has items, or else of the item at that corner (10.6).
    fn baseline(&self, size: Pair, which: Baseline) -> Option<f64> {
        let lines = self.final_lines(size);
        let (placed, groups) = self.place_items(&lines, size);
        let items = self.items.iter().map(|item| &item.tracks).zip(&placed);
        let is_last = which == Baseline::Last;
        let (row, item) = match is_last {
            false => items
                .min_by_key(|(it, _)| (it.y.start, it.x.start))
                .map(|(it, item)| (it.y.start, item))?,
            true => items
                .max_by_key(|(it, _)| (it.y.end, it.x.end))
                .map(|(it, item)| (it.y.end - 1, item))?,
        };
        let row_span = lines.y.span(&(row..row + 1));
        let shared = |is_at_end| {
            let ascent = groups.get(&(row, is_at_end))?;
            Some(if is_at_end { row_span.end() - ascent } else { row_span.start + ascent })
        };
        shared(is_last)
            .or_else(|| shared(!is_last))
            .or_else(|| Some(item.area.y.start + item.sizer.baseline(which)))
    }
}

/// A grid that has been laid out.
struct Cells<'a> {
    grid: &'a Node<'a>,
    explicit: Rc<Pair<Explicit>>,
    bounds: Pair<[i64; 2]>,
    lines: Pair<Lines>,
}

/// For an absolute box, `auto` and a line that the grid does not have mean the padding edge (9.1).
impl Areas for Cells<'_> {
    fn of(&self, node: &Node<'_>, content_box: Pair<Span>, padding_box: Pair<Span>) -> Pair<Span> {
        Pair::from_fn(|axis| {
            let Request::Between(requested) = self.explicit[axis].request(node) else {
                return padding_box[axis];
            };
            let (content, [first, last]) = (content_box[axis], self.bounds[axis]);
            let padding =
                Span { start: padding_box[axis].start - content.start, ..padding_box[axis] };
            let padding = physical(self.grid, axis, padding, content.size);
            let line = |side: usize| {
                let is_line = lines_of(node, axis)[side] != GridLine::AUTO
                    && (first..=last).contains(&requested[side]);
                is_line.then(|| (requested[side] - first) as usize)
            };
            let start = line(0).map_or(padding.start, |line| self.lines[axis].after(line));
            let end = line(1).map_or(padding.end(), |line| self.lines[axis].before(line));
            let area =
                physical(self.grid, axis, Span::between(start, end.max(start)), content.size);
            Span { start: content.start + area.start, ..area }
        })
    }
}
