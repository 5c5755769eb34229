//! Finding a place for each item that names none (section 8.5).
//!
//! The flow fills *bands*, which are the rows or under `grid-auto-flow: column` the columns. Each band
//! has a cell in each *lane*.

use std::collections::HashMap;

use flexarena::GridAutoFlow;

use super::explicit::{Explicit, Request};
use crate::geometry::{Axis, Pair};

/// The lines around an item, or around all of the grid.
pub(super) type Area = Pair<[i64; 2]>;

/// The areas of the items, and of the whole *implicit grid*.
pub(super) fn place(
    requests: &[Pair<Request>],
    explicit: &Pair<Explicit>,
    flow: GridAutoFlow,
) -> (Vec<Area>, Area) {
    let is_dense = matches!(flow, GridAutoFlow::RowDense | GridAutoFlow::ColumnDense);
    let bands =
        if matches!(flow, GridAutoFlow::Row | GridAutoFlow::RowDense) { Axis::Y } else { Axis::X };
    let lanes = bands.other();
    let mut bounds =
        Pair::from_fn(|axis| bounds(requests.iter().map(|it| it[axis]), &explicit[axis]));
    let mut board = Board { bands, areas: vec![None; requests.len()], taken: Vec::new() };

    for (index, request) in requests.iter().enumerate() {
        if let (Request::Between(band), Request::Between(lane)) = (request[bands], request[lanes]) {
            board.put(index, band, lane);
        }
    }

    let mut next_lanes = HashMap::new();
    for (index, request) in requests.iter().enumerate() {
        if let (Request::Between(band), Request::Spanning(span)) = (request[bands], request[lanes])
        {
            let from = next_lanes.get(&band[0]).copied().filter(|_| !is_dense);
            let lane = board.free_lanes(band, from.unwrap_or(bounds[lanes][0]), span);
            next_lanes.insert(band[0], lane[1]);
            bounds[lanes][1] = bounds[lanes][1].max(lane[1]);
            board.put(index, band, lane);
        }
    }

    let first = (bounds[bands][0], bounds[lanes][0]);
    let mut cursor = first;
    for (index, request) in requests.iter().enumerate() {
        let Request::Spanning(depth) = request[bands] else { continue };
        let (mut band, mut from) = if is_dense { first } else { cursor };
        let (span, [least, most]) = match request[lanes] {
            Request::Between(lane) => (lane[1] - lane[0], lane),
            Request::Spanning(span) => (span, bounds[lanes]),
        };
        let lane = loop {
            let lane = board.free_lanes([band, band + depth], from.max(least), span);
            if lane[1] <= most {
                break lane;
            }
            (band, from) = (band + 1, least);
        };
        board.put(index, [band, band + depth], lane);
        cursor = (band, lane[1]);
        bounds[bands][1] = bounds[bands][1].max(band + depth);
        if !is_dense {
            board.taken.retain(|area| area[bands][1] > band);
        }
    }
    // Where the template has no tracks, the grid ends with its last item.
    for axis in [Axis::X, Axis::Y].into_iter().filter(|&axis| explicit[axis].count == 0) {
        let ends = board.areas.iter().flatten().map(|area| area[axis][1]);
        bounds[axis][1] = ends.max().unwrap_or(0);
    }
    (board.areas.into_iter().flatten().collect(), bounds)
}

/// The lines that the explicit grid and the `requests` need, before any is placed.
fn bounds(requests: impl Iterator<Item = Request> + Clone, explicit: &Explicit) -> [i64; 2] {
    let stated = requests
        .clone()
        .filter_map(|it| if let Request::Between(lines) = it { Some(lines) } else { None });
    let first = stated.map(|[start, _]| start).fold(0, i64::min);
    let ends = requests.map(|request| match request {
        Request::Between([_, end]) => end,
        Request::Spanning(span) => first + span,
    });
    [first, ends.fold(explicit.count, i64::max)]
}

struct Board {
    bands: Axis,
    /// By item.
    areas: Vec<Option<Area>>,
    /// Those that may still be in the way.
    taken: Vec<Area>,
}

impl Board {
    fn put(&mut self, item: usize, band: [i64; 2], lane: [i64; 2]) {
        let area = Pair::from_fn(|axis| if axis == self.bands { band } else { lane });
        self.areas[item] = Some(area);
        self.taken.push(area);
    }

    /// The first `span` lanes at or after `from` that are free all through `band`.
    fn free_lanes(&self, band: [i64; 2], from: i64, span: i64) -> [i64; 2] {
        let in_band = self
            .taken
            .iter()
            .filter(|it| it[self.bands][0] < band[1] && band[0] < it[self.bands][1]);
        let mut taken: Vec<_> = in_band.map(|area| area[self.bands.other()]).collect();
        taken.sort_unstable();
        let start = taken
            .into_iter()
            .fold(from, |at, [start, end]| if start < at + span { at.max(end) } else { at });
        [start, start + span]
    }
}
