//! How large the buffers of a grid have to be.

use super::record::GridRecord;
use crate::geometry::Axis;
use crate::style::GridTemplate;

/// The implicit tracks on both sides, and the set that marks the end line.
const EXTRA_SETS: usize = 3;

/// How much a grid's buffers hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct BufferSizes {
    pub(super) items: usize,
    /// The number of track sets on each axis.
    pub(super) sets: usize,
}

impl BufferSizes {
    /// The room for `items` in a template that lists `tracks` and has only one track in each
    /// `repeat()`.
    pub(crate) const fn new(items: usize, tracks: usize) -> Self {
        let sets = items.saturating_mul(2).saturating_add(tracks).saturating_add(EXTRA_SETS);
        Self { items, sets }
    }

    pub(crate) fn holds(self, other: Self) -> bool {
        self.union(other) == self
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self { items: self.items.max(other.items), sets: self.sets.max(other.sets) }
    }

    pub(super) fn intersection(self, other: Self) -> Self {
        Self { items: self.items.min(other.items), sets: self.sets.min(other.sets) }
    }

    pub(super) const fn bytes(self) -> usize {
        GridRecord::bytes_for(self.items, self.sets)
    }
}

/// What a template needs on each axis.
#[derive(Clone, Copy, Default)]
pub(crate) struct TemplateNeeds {
    /// The sets that it has without any item, beside the [extra ones](EXTRA_SETS).
    tracks: [usize; 2],
    /// The most tracks that repeat together. Either edge of an item may split a range in two, and each
    /// half then has a set for each of them.
    longest_pattern: [usize; 2],
}

impl TemplateNeeds {
    pub(crate) fn of(template: &GridTemplate) -> Self {
        let of_axis = |axis: Axis| (&template.explicit[axis], template.implicit(axis).len());
        let axes = [Axis::Horizontal, Axis::Vertical].map(of_axis);
        Self {
            tracks: axes.map(|(list, implicit)| list.tracks.len() + 2 * (implicit - 1)),
            longest_pattern: axes.map(|(list, implicit)| list.longest_pattern().max(implicit)),
        }
    }

    /// The room for so many `items`.
    pub(crate) fn room_for(self, items: usize) -> BufferSizes {
        let on = |axis: usize| {
            BufferSizes::new(items.saturating_mul(self.longest_pattern[axis]), self.tracks[axis])
        };
        BufferSizes { items, ..on(0).union(on(1)) }
    }

    /// The items and the tracks that [`BufferSizes::new`] must be given for that.
    pub(crate) fn as_capacity(self, items: usize) -> (usize, usize) {
        let [longest_pattern, tracks] = [self.longest_pattern, self.tracks].map(|[x, y]| x.max(y));
        (items.saturating_mul(longest_pattern), tracks)
    }
}

/// The items that a grid gets room for, if it has to allocate for so many.
pub(crate) fn with_room_to_grow(items: usize) -> usize {
    (2 * items).max(4)
}
