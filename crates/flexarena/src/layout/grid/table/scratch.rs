//! The buffers that auto-placement and track sizing work in.
//!
//! The *major* axis is the one that auto-placement adds tracks to: the rows, under `grid-auto-flow:
//! row`. The cursor runs along the *minor* axis within each major track.

use crate::reserved::Reserved;
use crate::shortcuts;

/// A grid area during auto-placement: its start and end line on the major, then on the minor axis.
pub(crate) type Area = [[i32; 2]; 2];

/// An item's [grid position](https://www.w3.org/TR/css-grid-1/#grid-position) and span on one axis.
#[derive(Clone, Copy)]
pub(crate) struct GridPosition {
    start: i32,
    pub(crate) span: i32,
}

impl GridPosition {
    const AUTO_START: i32 = i32::MIN;

    pub(crate) fn definite([start, end]: [i32; 2]) -> Self {
        Self { start, span: end - start }
    }

    pub(crate) fn automatic(span: i32) -> Self {
        Self { start: Self::AUTO_START, span }
    }

    pub(crate) fn is_definite(self) -> bool {
        self.start != Self::AUTO_START
    }

    /// The start and the end line of a definite position.
    pub(crate) fn lines(self) -> [i32; 2] {
        debug_assert!(self.is_definite());
        [self.start, self.start + self.span]
    }
}

/// An area that an item occupies, with a summary of those before it in the list.
#[derive(Clone, Copy)]
pub(crate) struct OccupiedArea {
    pub(crate) area: Area,
    /// The bounding box of this area and of a block of those just before it.
    pub(crate) bounding_box: Area,
    /// The greatest major end line of this area and of all those before it.
    pub(crate) max_major_end: i32,
}

/// What auto-placement has to find for an item.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct AreaRequest {
    pub(crate) major_span: i32,
    pub(crate) minor_span: i32,
    /// The minor lines that the area must lie between.
    pub(crate) minor_bounds: [i32; 2],
}

/// An auto-placement cursor: a major line and a minor line.
pub(crate) type Cursor = (i32, i32);

/// Some track sets, added up.
#[derive(Clone, Copy)]
pub(crate) struct SetTotals {
    /// Their base sizes, with a gap after each track.
    pub(crate) length: f64,
    /// How many have a growth limit that any item changes, however small.
    pub(crate) unsettled: u32,
}

impl SetTotals {
    pub(crate) const ZERO: Self = Self { length: 0.0, unsettled: 0 };

    /// How many a grid with so many `sets` needs.
    const fn count_for(sets: usize) -> usize {
        if shortcuts::FITTED_SPANS { sets } else { 0 }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Scratch {
    /// Each item's position. The column comes first, except during auto-placement, when the major
    /// axis does.
    pub(crate) positions: Reserved<[GridPosition; 2]>,
    pub(crate) occupied: Reserved<OccupiedArea>,
    pub(crate) dense_cursors: Reserved<(AreaRequest, Cursor)>,
    /// Whatever a step has to sort. It has capacity for one pair for each track set.
    pub(crate) pairs: Reserved<(i32, i32)>,
    pub(crate) set_totals: Reserved<SetTotals>,
}

impl Scratch {
    pub(super) const fn bytes_for(items: usize, sets: usize) -> usize {
        let pairs = sets.saturating_mul(size_of::<(i32, i32)>());
        items
            .saturating_mul(
                size_of::<[GridPosition; 2]>()
                    + size_of::<OccupiedArea>()
                    + size_of::<(AreaRequest, Cursor)>(),
            )
            .saturating_add(pairs)
            .saturating_add(SetTotals::count_for(sets).saturating_mul(size_of::<SetTotals>()))
    }

    pub(super) fn shrink_to(&mut self, items: usize, sets: usize) {
        self.positions.cut_to(items);
        self.occupied.cut_to(items);
        self.dense_cursors.cut_to(items);
        self.set_totals.cut_to(SetTotals::count_for(sets));
        self.pairs.cut_to(sets);
    }

    pub(super) fn try_reserve(&mut self, items: usize, sets: usize) -> Option<()> {
        self.positions.try_hold(items)?;
        self.occupied.try_hold(items)?;
        self.dense_cursors.try_hold(items)?;
        self.set_totals.try_hold(SetTotals::count_for(sets))?;
        self.pairs.try_hold(sets)
    }
}
