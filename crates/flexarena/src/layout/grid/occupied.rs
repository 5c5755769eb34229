//! The areas that items occupy, and the search for an unoccupied one.
//!
//! There is no record for each cell. The list is a Fenwick tree of bounding boxes: entry `i`,
//! counting from one, bounds the `lowest_bit(i)` areas that end with its own, so a search skips
//! most areas in steps that double.
//!
//! Every area here has its [major axis](MAJOR) first.

use alloc::vec::Vec;

use super::table::{Area, AreaRequest, Cursor, OccupiedArea};
use crate::sort::sort_by_key;
use crate::style::GridLine;

/// The axis that auto-placement adds tracks to: the rows, under `grid-auto-flow: row`.
pub(super) const MAJOR: usize = 0;
/// The axis that the cursor runs along within a major track.
pub(super) const MINOR: usize = 1;

/// The limit of the implicit grid. Items that would end past it overlap just before it.
///
/// <https://www.w3.org/TR/css-grid-1/#overlarge-grids>
const LAST_LINE: i32 = 100 * GridLine::LIMIT as i32;

pub(super) struct OccupiedAreas<'a>(&'a mut Vec<OccupiedArea>);

fn overlap(a: &Area, b: &Area) -> bool {
    let ([a_major, a_minor], [b_major, b_minor]) = (a, b);
    a_minor[0] < b_minor[1]
        && b_minor[0] < a_minor[1]
        && a_major[0] < b_major[1]
        && b_major[0] < a_major[1]
}

fn lowest_bit(number: usize) -> usize {
    number & number.wrapping_neg()
}

impl<'a> OccupiedAreas<'a> {
    pub(super) fn new(list: &'a mut Vec<OccupiedArea>) -> Self {
        list.clear();
        Self(list)
    }

    pub(super) fn occupy(&mut self, area: Area) {
        const MIN_BLOCK_TO_SORT: usize = 1024;
        self.0.push(OccupiedArea { area, bounding_box: area, max_major_end: 0 });
        let (len, mut start) = (self.0.len(), self.0.len() - 1);
        // Items may be placed in any order, and a bounding box is tight only around neighbours.
        let block = &mut self.0[len - lowest_bit(len)..];
        let corner = |entry: &OccupiedArea| entry.area.map(|[start, _]| start);
        if block.len() >= MIN_BLOCK_TO_SORT && !block.is_sorted_by_key(corner) {
            sort_by_key(block, corner);
            start = len - block.len();
        }
        (start..len).for_each(|index| self.summarize(index));
    }

    /// Works out what the entry at `index` says about those before it.
    fn summarize(&mut self, index: usize) {
        let mut bounding_box = self.0[index].area;
        for bit in 0..(index + 1).trailing_zeros() {
            for (all, part) in bounding_box.iter_mut().zip(self.0[index - (1 << bit)].bounding_box)
            {
                *all = [all[0].min(part[0]), all[1].max(part[1])];
            }
        }
        let before = index.checked_sub(1).map_or(i32::MIN, |it| self.0[it].max_major_end);
        let entry = &mut self.0[index];
        (entry.bounding_box, entry.max_major_end) =
            (bounding_box, before.max(entry.area[MAJOR][1]));
    }

    /// An occupied area that overlaps `area`.
    fn find_overlap(&self, area: &Area) -> Option<&Area> {
        let mut count = self.0.len();
        let may_overlap = |it: &&OccupiedArea| it.max_major_end > area[MAJOR][0];
        while let Some(OccupiedArea { area: occupied, bounding_box, .. }) =
            self.0.get(count.wrapping_sub(1)).filter(may_overlap)
        {
            if overlap(occupied, area) {
                return Some(occupied);
            }
            count -= if overlap(bounding_box, area) { 1 } else { lowest_bit(count) };
        }
        None
    }

    /// The first `minor_span` tracks, from the line `minor` on, that are unoccupied between the
    /// `major_lines`.
    pub(super) fn find_minor_lines(
        &self,
        major_lines: [i32; 2],
        mut minor: i32,
        minor_span: i32,
    ) -> [i32; 2] {
        while let Some(occupied) = self.find_overlap(&[major_lines, [minor, minor + minor_span]]) {
            minor = occupied[MINOR][1];
        }
        minor = minor.min(LAST_LINE - minor_span);
        [minor, minor + minor_span]
    }

    /// The first unoccupied area that meets the `request`, from a cursor on.
    pub(super) fn find_area(&self, request: AreaRequest, (mut major, from_minor): Cursor) -> Area {
        let [minor_start, minor_end] = request.minor_bounds;
        let mut minor = from_minor.max(minor_start);
        // If a whole major track has no room, neither do the next ones until an area in the way
        // ends.
        let mut next_major = if minor == minor_start { LAST_LINE } else { major + 1 };
        loop {
            if minor + request.minor_span > minor_end {
                (major, minor, next_major) = (next_major, minor_start, LAST_LINE);
            }
            let start = major.min(LAST_LINE - request.major_span);
            let area = [[start, start + request.major_span], [minor, minor + request.minor_span]];
            match self.find_overlap(&area).filter(|_| start == major) {
                Some(it) => (minor, next_major) = (it[MINOR][1], next_major.min(it[MAJOR][1])),
                None => return area,
            }
        }
    }
}
