//! The tracks of one axis.
//!
//! There is no record for each track. The items' edges and the template's parts cut an axis into
//! *ranges*, and the tracks in a range that repeat one entry of the template make a [`TrackSet`].

use core::ops::Range;

use crate::reserved::Reserved;
use crate::style::Track;

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct SetRange {
    pub(crate) start: u32,
    pub(crate) end: u32,
}

impl SetRange {
    #[inline]
    pub(crate) fn indices(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// How much tracks need to know of an item. Each includes those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub(crate) enum ContributionKind {
    Nothing,
    SpecifiedMinimum,
    AutomaticMinimum,
    MinContent,
    MaxContent,
}

/// The tracks of one axis.
#[derive(Clone, Default)]
pub(crate) struct TrackCollection {
    /// In the order of their first tracks. The last is empty, and marks the end.
    pub(crate) list: Reserved<TrackSet>,
    pub(crate) gap: f32,
    /// The gap, with the free space that was spread between the tracks.
    pub(crate) spacing: f64,
    /// The space that they have been sized in, if they would come out the same there again.
    pub(crate) sized_in: Option<SizingSpace>,
}

/// Tracks that are sized alike. Its sizes are those of each one.
#[derive(Clone, Copy)]
pub(crate) struct TrackSet {
    pub(crate) track: Track,
    /// The line before the first. The template starts at zero.
    pub(crate) first: i32,
    /// How many sets of the same range come before it.
    pub(crate) rank: u32,
    /// Zero if they have collapsed.
    pub(crate) count: u32,
    pub(crate) need: ContributionKind,
    pub(crate) min: SizingFunction,
    pub(crate) max: SizingFunction,
    /// The shares of a flexible track, or the limit in a `fit-content()`.
    pub(crate) operand: f32,
    /// The *base size*, which ends as the size.
    pub(crate) size: f32,
    /// The *growth limit*.
    pub(crate) limit: f32,
    pub(crate) is_infinitely_growable: bool,
    /// The most that an item has asked in the current step.
    pub(crate) planned: f32,
    /// How far the baselines that items share are from its start, and from its end.
    pub(crate) ascents: [f32; 2],
    /// Where the first one starts, from where text starts in the content box.
    pub(crate) start: f64,
}

/// One end of a track's size, where a percentage of an unknown size is `Auto`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum SizingFunction {
    Fixed,
    Flexible,
    Auto,
    MinContent,
    MaxContent,
    FitContent,
}

/// The space that tracks are sized in.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum SizingSpace {
    Definite(f32),
    /// As little as can be.
    MinContent,
    /// As much as they like, and at least this.
    AtLeast(f32),
}
