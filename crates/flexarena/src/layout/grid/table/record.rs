//! What layout keeps about a grid and its items.

use core::ops::Range;

use super::lines::{FinalSet, GridLines};
use super::tracks::{ContributionKind, SetSpan, TrackCollection, TrackSet};
use crate::geometry::{Axis, Maybe};
use crate::layout::boundary::ItemInfo;
use crate::node_id::Slot;
use crate::reserved::Reserved;
use crate::style::GridLine;

#[derive(Clone, Default)]
pub(crate) struct GridRecord {
    pub(crate) items: Reserved<GridItem>,
    /// The columns, then the rows.
    pub(crate) axes: [TrackCollection; 2],
    /// The `auto-fill` or `auto-fit` repetitions that the items were placed with, once they are
    /// placed.
    pub(crate) auto_repetitions: Option<[u32; 2]>,
    /// Whether any item is baseline-aligned, on each axis.
    pub(crate) has_baselines: [bool; 2],
    /// Whether any item's inline contribution depends on the row sizes.
    pub(crate) depends_on_rows: bool,
    /// Set while the tracks are as the last layout sized them, if some rows can be sized alone.
    pub(crate) independent_rows: Option<IndependentRows>,
    /// The first item that rows before it have pushed, since the items were last placed.
    pub(crate) first_pushed: Option<usize>,
    /// The result of the last layout. Measuring never writes it.
    pub(crate) lines: GridLines,
}

/// What is known of a grid in which the size of a row depends only on the items in it.
#[derive(Clone, Copy)]
pub(crate) struct IndependentRows {
    /// The most rows that an item spans.
    pub(crate) longest_span: u32,
    /// Whether each item's area follows from those before it, and not from any after.
    pub(crate) are_filled_in_order: bool,
    /// Whether they were sized in a definite height, and so have not grown to their limits.
    pub(crate) are_at_base_sizes: bool,
}

/// Some consecutive track sets, and all the items in them.
#[derive(Clone)]
pub(crate) struct Band {
    pub(crate) sets: Range<usize>,
    pub(crate) items: Range<usize>,
}

#[derive(Clone, Copy)]
pub(crate) struct GridItem {
    pub(crate) slot: Slot,
    /// Its `grid-column` and `grid-row`.
    pub(crate) lines: [[GridLine; 2]; 2],
    pub(crate) row_dependence: RowDependence,
    /// The sets that it spans in the tracks that are being sized.
    pub(crate) sets: [SetSpan; 2],
    /// The sets that it spans in the [`GridLines`] of the last layout.
    pub(crate) final_sets: [SetSpan; 2],
    pub(crate) contributions: [Contributions; 2],
    /// Where the last layout put its top, from that of its area.
    pub(crate) top_in_area: f32,
}

/// How an item's inline contribution depends on the row sizes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum RowDependence {
    Nothing,
    /// It uses only the estimate that is made before the rows are sized.
    Estimate,
    /// It uses the estimate first, and then the row sizes.
    RowSizes,
}

/// An item's size contributions on one axis, margins included.
#[derive(Clone, Copy)]
pub(crate) struct Contributions {
    /// The last kind that has been computed.
    pub(crate) computed_kind: ContributionKind,
    /// The size of the item's area on the other axis that they were computed for, if it was
    /// definite.
    pub(crate) other_axis_size: Maybe,
    /// One for each [`ContributionKind`] but the first.
    pub(crate) sizes: [f32; 4],
    /// From its baseline to its margin edge, if it is in a baseline-sharing group.
    pub(crate) ascent: Maybe,
    /// The extra margin that aligns it with that group.
    pub(crate) shim: Maybe,
}

impl Contributions {
    pub(crate) const NOTHING: Self = Self {
        computed_kind: ContributionKind::Nothing,
        other_axis_size: Maybe::NONE,
        sizes: [0.0; 4],
        ascent: Maybe::NONE,
        shim: Maybe::NONE,
    };
}

impl GridRecord {
    /// All the tracks of an axis.
    pub(crate) fn whole(&self, axis: Axis) -> Band {
        Band { sets: 0..self.axes[axis].sets.len(), items: 0..self.items.len() }
    }

    /// The index of a node among the items, given its `info`.
    pub(crate) fn index_of(&self, slot: Slot, info: ItemInfo) -> Option<usize> {
        let ItemInfo::GridIndex(index) = info else { return None };
        Some(index as usize)
            .filter(|&index| self.items.get(index).is_some_and(|it| it.slot == slot))
    }

    pub(super) const fn bytes_for(items: usize, sets: usize) -> usize {
        let sets = sets.saturating_mul(2 * (size_of::<TrackSet>() + size_of::<FinalSet>()));
        items.saturating_mul(size_of::<GridItem>()).saturating_add(sets)
    }

    /// Drops all that it knows of the node that it was for.
    pub(super) fn forget(&mut self) {
        self.items.clear();
        self.axes.iter_mut().for_each(|axis| axis.sets.clear());
        self.lines.forget();
    }

    pub(super) fn shrink_to(&mut self, items: usize, sets: usize) {
        self.items.shrink_to(items);
        self.axes.iter_mut().for_each(|axis| axis.sets.shrink_to(sets));
        self.lines.shrink_to(sets);
    }

    pub(super) fn try_reserve(&mut self, items: usize, sets: usize) -> Option<()> {
        self.items.try_hold(items)?;
        self.axes.iter_mut().try_for_each(|axis| axis.sets.try_hold(sets))?;
        self.lines.try_reserve(sets)
    }
}
