//! The tracks of one axis.
//!
//! There is no record for each track. As in Chromium, an axis is split into *ranges* at each item's
//! edges and wherever a `repeat()` or the track list starts or ends. The tracks of a range that
//! come from one entry of the track list always get the same size, and make one [`TrackSet`].

use core::ops::Range;

use crate::geometry::Maybe;
use crate::reserved::Reserved;
use crate::style::Track;

/// The sets that an item spans, as indices into a [`TrackCollection`].
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct SetSpan {
    pub(crate) start: u32,
    pub(crate) end: u32,
}

impl SetSpan {
    pub(crate) fn indices(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// One of an item's size contributions. Tracks that need one kind also get all the kinds before it.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub(crate) enum ContributionKind {
    Nothing,
    /// The minimum contribution, if an `auto` minimum size counts as zero.
    SpecifiedMinimum,
    /// The minimum contribution with the content-based minimum size, before the tracks clamp that.
    AutomaticMinimum,
    MinContent,
    MaxContent,
}

/// The tracks of one axis.
#[derive(Clone, Default)]
pub(crate) struct TrackCollection {
    /// In the order of their first tracks. The last has no tracks, and marks the end line.
    pub(crate) sets: Reserved<TrackSet>,
    pub(crate) gap: f32,
    /// The gap, plus the space that content distribution adds between tracks.
    pub(crate) gutter: f64,
    /// The space that the tracks were sized in, while sizing them there again would change nothing.
    pub(crate) sized_in: Option<AvailableGridSpace>,
    /// Whether any track had a growth limit above its base size, before free space was given out.
    pub(crate) can_grow: bool,
    /// Whether the `auto` tracks were stretched.
    pub(crate) is_stretched: bool,
}

/// Tracks of one range that have the same sizing functions and items. The sizes are per track.
#[derive(Clone, Copy)]
pub(crate) struct TrackSet {
    pub(crate) track: Track,
    /// The start line of its first track. The explicit grid starts at zero.
    pub(crate) first_line: i32,
    /// How many sets of the same range come before it.
    pub(crate) index_in_range: u32,
    /// Zero if the tracks have collapsed.
    pub(crate) track_count: u32,
    /// The last kind of contribution that its sizing functions need from an item.
    pub(crate) needed_kind: ContributionKind,
    pub(crate) min_function: SizingFunction,
    pub(crate) max_function: SizingFunction,
    /// The number in the max sizing function: a fixed size, a flex factor or a `fit-content()`
    /// limit.
    pub(crate) max_argument: f32,
    /// After track sizing, this is the used size.
    pub(crate) base_size: f32,
    pub(crate) growth_limit: f32,
    pub(crate) is_infinitely_growable: bool,
    /// The greatest increase that an item has needed in the current phase, if any has affected it.
    pub(crate) planned_increase: Maybe,
    /// The greatest ascent in its first and in its last baseline-sharing group.
    pub(crate) group_ascents: [f32; 2],
    /// Where its first track starts, from the inline-start or block-start edge of the content box.
    pub(crate) offset: f64,
}

/// The kind of a min or max track sizing function. A percentage of an indefinite size is `Auto`.
///
/// <https://www.w3.org/TR/css-grid-1/#algo-terms>
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum SizingFunction {
    Fixed,
    Flexible,
    Auto,
    MinContent,
    MaxContent,
    FitContent,
}

/// The available grid space on one axis.
///
/// <https://www.w3.org/TR/css-grid-1/#algo-terms>
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum AvailableGridSpace {
    Definite(f32),
    /// A min-content constraint.
    MinContent,
    /// A max-content constraint, with a minimum size that `auto` tracks stretch to fill.
    AtLeast(f32),
}

impl AvailableGridSpace {
    pub(crate) fn definite_size(self) -> Option<f32> {
        if let Self::Definite(size) = self { Some(size) } else { None }
    }
}
