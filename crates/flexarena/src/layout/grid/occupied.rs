//! The areas that are taken, and the search for one that is free.
//!
//! There is no record for each cell. Obstacle `i`, counting from one, has the bounds of as many up to
//! itself as its lowest set bit says, so a search skips most of them in steps that double.
//!
//! An area here has its *bands* first, which are the rows that the flow fills one after another, and
//! then its *lanes*.

use alloc::vec::Vec;

use super::sort::sort_by_key;
use super::table::{Area, Cell, Obstacle, Shape};
use crate::style::GridLine;

pub(super) const BANDS: usize = 0;
pub(super) const LANES: usize = 1;

/// Items that would end past this line pile up before it.
const LAST_LINE: i32 = 100 * GridLine::LIMIT as i32;

pub(super) struct OccupiedAreas<'a>(&'a mut Vec<Obstacle>);

#[inline]
fn overlap(a: &Area, b: &Area) -> bool {
    let ([a_bands, a_lanes], [b_bands, b_lanes]) = (a, b);
    a_lanes[0] < b_lanes[1]
        && b_lanes[0] < a_lanes[1]
        && a_bands[0] < b_bands[1]
        && b_bands[0] < a_bands[1]
}

#[inline]
fn lowest_bit(number: usize) -> usize {
    number & number.wrapping_neg()
}

impl<'a> OccupiedAreas<'a> {
    pub(super) fn new(obstacles: &'a mut Vec<Obstacle>) -> Self {
        obstacles.clear();
        Self(obstacles)
    }

    pub(super) fn take(&mut self, area: Area) {
        const WORTH_SORTING: usize = 1024;
        self.0.push(Obstacle { own: area, bounds: area, reach: 0 });
        let (len, mut start) = (self.0.len(), self.0.len() - 1);
        // Bounds are tight only around neighbours, and items may be placed in any order.
        let block = &mut self.0[len - lowest_bit(len)..];
        let corner = |obstacle: &Obstacle| obstacle.own.map(|[start, _]| start);
        if block.len() >= WORTH_SORTING && !block.is_sorted_by_key(corner) {
            sort_by_key(block, corner);
            start = len - block.len();
        }
        (start..len).for_each(|index| self.bound(index));
    }

    fn bound(&mut self, index: usize) {
        let mut bounds = self.0[index].own;
        for bit in 0..(index + 1).trailing_zeros() {
            for (all, part) in bounds.iter_mut().zip(self.0[index - (1 << bit)].bounds) {
                *all = [all[0].min(part[0]), all[1].max(part[1])];
            }
        }
        let before = index.checked_sub(1).map_or(i32::MIN, |it| self.0[it].reach);
        let obstacle = &mut self.0[index];
        (obstacle.bounds, obstacle.reach) = (bounds, before.max(obstacle.own[BANDS][1]));
    }

    /// Something that is in the way of `area`.
    #[inline]
    fn obstacle(&self, area: &Area) -> Option<&Area> {
        let mut count = self.0.len();
        let may_reach = |it: &&Obstacle| it.reach > area[BANDS][0];
        while let Some(Obstacle { own, bounds, .. }) =
            self.0.get(count.wrapping_sub(1)).filter(may_reach)
        {
            if overlap(own, area) {
                return Some(own);
            }
            count -= if overlap(bounds, area) { 1 } else { lowest_bit(count) };
        }
        None
    }

    /// The first so many `lanes` at or after `lane` that are free all through the `bands`.
    pub(super) fn free_lanes(&self, bands: [i32; 2], mut lane: i32, lanes: i32) -> [i32; 2] {
        while let Some(obstacle) = self.obstacle(&[bands, [lane, lane + lanes]]) {
            lane = obstacle[LANES][1];
        }
        lane = lane.min(LAST_LINE - lanes);
        [lane, lane + lanes]
    }

    /// The first free area of a `shape`, from a cell on.
    #[inline]
    pub(super) fn free_area(&self, shape: Shape, (mut band, from): Cell) -> Area {
        let [least, most] = shape.within;
        let mut lane = from.max(least);
        // What blocks all of one band blocks those after it too, until one of the obstacles ends.
        let mut next_band = if lane == least { LAST_LINE } else { band + 1 };
        loop {
            if lane + shape.lanes > most {
                (band, lane, next_band) = (next_band, least, LAST_LINE);
            }
            let start = band.min(LAST_LINE - shape.bands);
            let area = [[start, start + shape.bands], [lane, lane + shape.lanes]];
            match self.obstacle(&area).filter(|_| start == band) {
                Some(it) => (lane, next_band) = (it[LANES][1], next_band.min(it[BANDS][1])),
                None => return area,
            }
        }
    }
}
