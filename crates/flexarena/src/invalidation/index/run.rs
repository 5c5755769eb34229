//! Some consecutive entries of a long list, and what is known about them.
//!
//! Run `i` also knows about the runs from `i` up to `i` plus its lowest set bit, and run zero about
//! them all. So a search for a place, or for a stale run, skips ahead in steps that double.

use core::iter::successors;
use core::ops::Range;

use super::coverage::LazyCoverage;
use crate::layout::block::Stack;
use crate::layout::flex::ColumnTotals;
use crate::node_id::Slot;
use crate::storage::Traits;

#[derive(Clone)]
pub(crate) struct Run {
    pub(super) list: Slot,
    pub(crate) first: Slot,
    pub(super) len: u32,
    stale: Stale,
    stale_ahead: Stale,
    /// The sums of its own items.
    pub(crate) sums: Sums,
    /// The sums of all the list's items up to its last.
    sums_so_far: Sums,
    /// Where it was placed, if all its items move along with that.
    pub(crate) origin: Option<f64>,
    pub(crate) coverage: LazyCoverage,
    pub(crate) coverage_ahead: LazyCoverage,
}

/// What some items of a column or a block add up to.
#[derive(Clone, Copy)]
pub(crate) struct Sums {
    /// The traits that any of them has, and `OUT_OF_FLOW` if an absolute box lies between them.
    pub(crate) traits: Traits,
    /// The greatest min- and max-content contribution.
    pub(crate) widths: [f32; 2],
    pub(crate) block: Stack,
    /// At their hypothetical sizes, and shrunk as far as they go.
    pub(crate) column: [ColumnTotals; 2],
}

impl Sums {
    pub(crate) const ZERO: Self = Self {
        traits: Traits::empty(),
        widths: [0.0; 2],
        block: Stack::EMPTY,
        column: [ColumnTotals::ZERO; 2],
    };
}

bitflags::bitflags! {
    /// What is out of date in a run.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(crate) struct Stale: u16 {
        // Its sums.
        const TRAITS = 1 << 0;
        const MIN_CONTENT_WIDTH = 1 << 1;
        const MAX_CONTENT_WIDTH = 1 << 2;
        const HEIGHT = 1 << 3;
        const SHRUNK_HEIGHT = 1 << 4;
        /// The boxes of its items.
        const BOXES = 1 << 5;
        /// Only where it starts, as the runs before it have changed.
        const ORIGIN = 1 << 6;
        /// It may have an absolute box, which must be placed again when its containing block
        /// changes.
        const OUT_OF_FLOW = 1 << 7;
        /// It may be long enough to split.
        const LENGTH = 1 << 8;
        /// It has gained or lost an entry, which a grid's record does not know yet.
        const GRID_ITEMS = 1 << 9;
        /// It may have a box with a `z-index`, so sorting the layers must look into it.
        const LAYERS = 1 << 10;
    }
}

impl Stale {
    /// All that an edit to an entry affects.
    pub(crate) const LAYOUT: Self = Self::all().difference(Self::LENGTH.union(Self::GRID_ITEMS));
}

/// The number of runs that run `index` of `count` knows about.
pub(crate) fn span(index: usize, count: usize) -> usize {
    if index == 0 { count } else { 1 << index.trailing_zeros() }
}

/// The earlier runs that know about run `index`, which are found by clearing its low bits.
fn covering(index: usize) -> impl Iterator<Item = usize> {
    successors(Some(index), |&index| index.checked_sub(1).map(|less| index & less)).skip(1)
}

impl Run {
    /// The fewest entries in a run.
    pub(crate) const MIN_LEN: usize = if cfg!(short_runs) { 2 } else { 64 };
    /// Well over twice that, so that adding and removing one row does not split and merge in turn.
    pub(super) const MAX_LEN: usize = 5 * Self::MIN_LEN / 2;

    pub(super) fn new(list: Slot, first: Slot, len: usize) -> Self {
        Self {
            list,
            first,
            len: len as u32,
            stale: Stale::LAYOUT,
            stale_ahead: Stale::all(),
            sums: Sums::ZERO,
            sums_so_far: Sums::ZERO,
            origin: None,
            coverage: LazyCoverage::default(),
            coverage_ahead: LazyCoverage::default(),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.len as usize
    }
}

/// The runs of one list.
pub(crate) struct Runs<'a>(pub(crate) &'a mut [Run]);

impl Runs<'_> {
    pub(crate) fn mark_stale(&mut self, range: Range<usize>, stale: Stale) {
        for run in self.0.iter_mut().take(range.end).skip(range.start) {
            run.stale |= stale;
            run.stale_ahead |= stale;
        }
        covering(range.start).for_each(|index| self.0[index].stale_ahead |= stale);
    }

    /// Whether any run may be `stale`.
    pub(crate) fn has_stale(&self, stale: Stale) -> bool {
        self.0[0].stale_ahead.intersects(stale)
    }

    /// The next run, from `index` on, that is `stale`, and in which of these ways. It then counts as
    /// up to date. The calls must start at zero, and go on until there is none.
    pub(crate) fn take_stale(&mut self, mut index: usize, stale: Stale) -> Option<(usize, Stale)> {
        let count = self.0.len();
        while let Some(run) = self.0.get_mut(index) {
            crate::hints::count_lookup();
            let (own, has_any) = (run.stale & stale, run.stale_ahead.intersects(stale));
            (run.stale, run.stale_ahead) = (run.stale - stale, run.stale_ahead - stale);
            if !own.is_empty() {
                return Some((index, own));
            }
            index += if has_any { 1 } else { span(index, count) };
        }
        None
    }

    /// Notes that the boxes in some runs may have moved.
    pub(crate) fn forget_coverage(&mut self, range: Range<usize>) {
        for run in self.0.iter_mut().take(range.end).skip(range.start) {
            run.coverage.forget();
            run.coverage_ahead.forget();
        }
        covering(range.start).for_each(|index| self.0[index].coverage_ahead.forget());
    }

    /// Notes that the runs after `index` have other indices, and so know about other runs.
    pub(super) fn note_renumbering(&mut self, index: usize) {
        for later in (index..self.0.len()).chain(covering(index)) {
            self.0[later].stale_ahead = Stale::all();
            self.0[later].coverage_ahead.forget();
        }
    }

    /// The sums of the runs before `index`.
    pub(crate) fn sums_before(&self, index: usize) -> Sums {
        index.checked_sub(1).map_or(Sums::ZERO, |before| self.0[before].sums_so_far)
    }

    /// Adds up one `sum` over a `range` whose first run has changed, for as long as that makes a
    /// difference. Returns the later runs whose running total may have changed.
    pub(crate) fn add_up<T: Copy + PartialEq>(
        &mut self,
        range: Range<usize>,
        sum: impl Fn(&mut Sums) -> &mut T,
        add: impl Fn(T, T) -> T,
    ) -> Range<usize> {
        let (mut so_far, mut end) = (*sum(&mut self.sums_before(range.start)), range.start);
        for run in self.0.iter_mut().take(range.end).skip(range.start) {
            crate::hints::count_lookup();
            (so_far, end) = (add(so_far, *sum(&mut run.sums)), end + 1);
            let old = core::mem::replace(sum(&mut run.sums_so_far), so_far);
            if old == so_far && end > range.start + 1 {
                break;
            }
        }
        range.start + 1..end
    }
}
