//! What a container keeps on each child between questions and layouts.

use crate::geometry::{Maybe, Size};
use crate::storage::Traits;

/// What a container has noted on one child. Only that container's questions and layouts write it.
#[derive(Clone, Copy)]
pub(crate) enum ItemInfo {
    None,
    /// An item of a single-line flex container.
    Flex(FlexInfo),
    /// An item of a long column that has been measured, and not placed since.
    SizeInRun(SizeInRun),
    /// An item of a long column or block that has been placed.
    PlaceInRun(PlaceInRun),
    /// A child of a block that scrolls: what its bottom margin comes to, with all that it collapses with.
    EndMargin(f32),
    /// The first item on a line of a multi-line flex container.
    LineStart(LineInfo),
    /// An absolute child of a block: where its top would be if it were in the flow.
    StaticTop(f32),
    /// An item of a grid: where it is among the grid's items.
    GridIndex(u32),
    /// Under Yoga's rules, an item of a container that wraps or has baselines. Finding these again
    /// would double the work at each level.
    YogaLine(YogaLineInfo),
    /// Under Yoga's rules, a root or an absolute box: what its percentages are taken of.
    YogaOwnerSize(Size),
}

impl ItemInfo {
    pub(crate) fn end_margin(self) -> Option<f32> {
        match self {
            Self::EndMargin(margin) if cfg!(feature = "block") => Some(margin),
            Self::PlaceInRun(PlaceInRun { end_margin, .. }) if cfg!(feature = "block") => {
                end_margin.get()
            }
            _ => None,
        }
    }
}

/// A flex item's part in its container's height, which placing it can use again.
#[derive(Clone, Copy)]
pub(crate) struct FlexInfo {
    pub(crate) main_size: f32,
    pub(crate) margins: f32,
    /// The traits that any item of the line has.
    pub(crate) line_traits: Traits,
}

/// Which main sizes the items of a long column have.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum MainSizes {
    Hypothetical,
    /// They have shrunk as far as they can.
    Minimum,
}

#[derive(Clone, Copy)]
pub(crate) struct SizeInRun {
    pub(crate) main_size: f32,
    pub(crate) kind: MainSizes,
}

/// Where an item is in its run.
#[derive(Clone, Copy)]
// So that a node needs no padding.
#[repr(C, packed(4))]
pub(crate) struct PlaceInRun {
    /// Its exact top, from where the run starts.
    pub(crate) top: f64,
    /// In a block, its [`ItemInfo::EndMargin`].
    pub(crate) end_margin: Maybe,
}

/// What sizing a line has found for one of its items.
#[derive(Clone, Copy, Default)]
pub(crate) struct YogaLineInfo {
    /// Before the lines are aligned.
    pub(crate) cross_size: f32,
    /// Zero unless the container has baselines.
    pub(crate) baseline: f32,
    /// What the whole line leaves on the main axis.
    pub(crate) free_space: f32,
}

/// What lets a layout start again at a line, after an edit to a later item.
#[derive(Clone, Copy)]
pub(crate) struct LineInfo {
    /// The lines before this one. The first line has all the lines here instead.
    pub(crate) totals: LineTotals,
    /// In the first line: whether `align-content` moved or stretched the lines.
    pub(crate) are_aligned: bool,
    /// In the first line: whether some item may depend on the container's height.
    pub(crate) depends_on_height: bool,
}

/// Some flex lines, added up.
#[derive(Clone, Copy, PartialEq)]
// So that a node needs no padding.
#[repr(C, packed(4))]
pub(crate) struct LineTotals {
    /// Their cross sizes before stretching.
    pub(crate) cross_sizes: f64,
    pub(crate) count: u32,
}

impl LineTotals {
    pub(crate) const ZERO: Self = Self { cross_sizes: 0.0, count: 0 };

    pub(crate) fn add(&mut self, cross_size: f32) {
        *self =
            Self { cross_sizes: self.cross_sizes + f64::from(cross_size), count: self.count + 1 };
    }

    /// The cross size of the lines with a `gap` between each two.
    pub(crate) fn size(self, gap: f32) -> f32 {
        (self.cross_sizes + f64::from(gap) * f64::from(self.count.saturating_sub(1))) as f32
    }
}
