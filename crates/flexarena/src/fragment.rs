//! What layout leaves on a node: its box, and what it found inside that.

use crate::bits::bit_if;
use crate::geometry::{Point, Size};
use crate::layout::boundary::ContentSpace;
use crate::rounding::ExactBox;

/// Only placing a node writes this, but for the flags of `order`, which a question may have to sort by.
// The fields that every box needs come last, beside those of the node that layout reads most.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Fragment {
    /// What percentages in the edges were taken of, if there are any.
    pub(crate) containing_width: f32,
    pub(crate) adjustment: Adjustment,
    /// What the children were laid out in.
    pub(crate) content_space: ContentSpace,
    pub(crate) flags: FragmentFlags,
    pub(crate) border_box: ExactBox,
}

/// What moved a box from where its margins alone would have put it.
#[derive(Clone, Copy)]
pub(crate) enum Adjustment {
    None,
    /// What each `auto` margin came to, on each axis. Any relative offset must be worked out again.
    AutoMargins(UnalignedPoint),
    /// Its insets moved it, from this position.
    RelativeTo(UnalignedPoint),
}

/// A point that needs no padding after the tag of an enum.
#[derive(Clone, Copy)]
#[repr(C, packed)]
pub(crate) struct UnalignedPoint(pub(crate) Point);

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(crate) struct FragmentFlags: u16 {
        /// It or an ancestor is a scroll container.
        const IN_SCROLLER = 1 << 0;
        /// Something inside may show beyond the border box.
        const HAS_OVERFLOW = 1 << 1;
        /// An absolute or a fixed descendant is placed in this box, or further out.
        const HAS_OUT_OF_FLOW = 1 << 2;
        /// A fixed descendant is placed further out, or in the viewport around a root.
        const FIXED_ESCAPES = bit_if!(cfg!(feature = "fixed"), 3);
        /// It is a text under Yoga's rules.
        const ROUNDS_OUTWARDS = bit_if!(cfg!(feature = "yoga"), 4);
        /// It is the first entry of a run, if its parent box is indexed.
        const STARTS_RUN = 1 << 5;
        /// It is linked to the box after it, if its parent box is sorted by `order`.
        const IS_SORTED = bit_if!(cfg!(feature = "order"), 6);
        /// It is the first of those boxes.
        const SORTED_FIRST = bit_if!(cfg!(feature = "order"), 7);
        /// Under Yoga's rules, its items were placed by the space available in its parent.
        const USES_OWNER_SIZE = bit_if!(cfg!(feature = "yoga"), 8);
    }
}

impl FragmentFlags {
    /// The flags that say what is inside a box.
    pub(crate) const OF_CONTENT: Self =
        Self::HAS_OVERFLOW.union(Self::HAS_OUT_OF_FLOW).union(Self::FIXED_ESCAPES);
}

impl Fragment {
    /// The fragment of a node that has not been placed.
    pub(crate) fn new() -> Self {
        Self {
            containing_width: 0.0,
            adjustment: Adjustment::None,
            content_space: ContentSpace::wrapping_at(f32::INFINITY),
            flags: FragmentFlags::empty(),
            border_box: ExactBox::ZERO,
        }
    }

    /// Whether any of `flags` is set.
    pub(crate) fn has(&self, flags: FragmentFlags) -> bool {
        self.flags.intersects(flags)
    }
}

/// The content of a measured leaf, as it was laid out.
#[derive(Clone, Copy)]
pub(crate) struct TextFragment {
    /// The content box's width, with as much slack as the measured lines took.
    pub(crate) wrap_width: f32,
    /// Zero unless it can be scrolled to.
    pub(crate) size: Size,
}

impl TextFragment {
    pub(crate) const NONE: Self = Self { wrap_width: 0.0, size: Size::ZERO };
}
