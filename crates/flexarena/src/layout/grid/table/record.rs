//! What layout keeps about a grid and its items.

use super::lines::{GridLines, PlacedSet};
use super::tracks::{ContributionKind, SetRange, TrackCollection, TrackSet};
use crate::geometry::Maybe;
use crate::layout::boundary::ItemInfo;
use crate::reserved::Reserved;
use crate::storage::Slot;
use crate::style::GridLine;

#[derive(Clone, Default)]
pub(crate) struct GridRecord {
    pub(crate) items: Reserved<GridItem>,
    pub(crate) axes: [TrackCollection; 2],
    /// How often the tracks that fill each axis repeated, when the items got their sets.
    pub(crate) repeats: Option<[u32; 2]>,
    pub(crate) has_baselines: [bool; 2],
    /// Whether the width of some item depends on its rows.
    pub(crate) depends_on_rows: bool,
    /// Only arranging writes these: measuring never does.
    pub(crate) lines: GridLines,
}

#[derive(Clone, Copy)]
pub(crate) struct GridItem {
    pub(crate) slot: Slot,
    /// As in its style.
    pub(crate) lines: [[GridLine; 2]; 2],
    pub(crate) row_dependence: RowDependence,
    pub(crate) sets: [SetRange; 2],
    /// The same among the [`GridLines`].
    pub(crate) placed: [SetRange; 2],
    pub(crate) contributions: [Contributions; 2],
}

/// How an item's inline contribution depends on the row sizes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum RowDependence {
    Nothing,
    /// What is known of them before they are sized.
    Estimate,
    /// That at first, and then their size.
    Rows,
}

/// What an item asks of its tracks on one axis, margins included.
#[derive(Clone, Copy)]
pub(crate) struct Contributions {
    /// How much of it has been found out.
    pub(crate) known: ContributionKind,
    /// The size of the item's area on the other axis, if that was known.
    pub(crate) across: Maybe,
    /// One for each [`ContributionKind`] but the first.
    pub(crate) sizes: [f32; 4],
    /// What it takes to bring the item to a baseline that it shares.
    pub(crate) shim: Option<f32>,
}

impl Contributions {
    pub(crate) const NOTHING: Self =
        Self { known: ContributionKind::Nothing, across: Maybe::NONE, sizes: [0.0; 4], shim: None };
}

impl GridRecord {
    /// The index of a node among the items, given its `info`.
    #[inline]
    pub(crate) fn index_of(&self, slot: Slot, info: ItemInfo) -> Option<usize> {
        let ItemInfo::GridIndex(index) = info else { return None };
        Some(index as usize)
            .filter(|&index| self.items.get(index).is_some_and(|it| it.slot == slot))
    }

    pub(super) const fn bytes_for(items: usize, sets: usize) -> usize {
        let sets = sets.saturating_mul(2 * (size_of::<TrackSet>() + size_of::<PlacedSet>()));
        items.saturating_mul(size_of::<GridItem>()).saturating_add(sets)
    }

    pub(super) fn try_reserve(&mut self, items: usize, sets: usize) -> Option<()> {
        self.items.try_hold(items)?;
        self.axes.iter_mut().try_for_each(|axis| axis.list.try_hold(sets))?;
        self.lines.try_reserve(sets)
    }
}
