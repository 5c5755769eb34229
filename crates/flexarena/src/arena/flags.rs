//! A node's role and state: one word for what layout asks often, and a byte for the rest.

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct Flags: u32 {
        // What the style says, so that a walk need not look it up. Its other traits are in `Traits`.

        /// A box in the flow.
        const ITEM = 1 << 0;
        /// A box out of the flow: absolute or fixed.
        const ABSOLUTE = 1 << 1;
        const CONTENTS = 1 << 2;
        const DISPLAY_NONE = 1 << 3;
        const CONTAINING_BLOCK = 1 << 4;
        /// Relative, with an inset.
        const OFFSET = 1 << 5;
        /// Cuts its content off, on some axis.
        const CLIPS = 1 << 6;
        const ROLE = (1 << 7) - 1;

        // What the node is.

        /// A width in this subtree may depend on a height: it has, or once had, an aspect ratio, a
        /// wrapping column or a grid that repeats to fill.
        const WIDTH_FROM_HEIGHT = 1 << 7;
        /// The direction, after inheritance.
        const RTL = 1 << 8;
        /// Sized by the measurer while it has no children.
        const MEASURED = 1 << 9;
        const HAS_CONTEXT = 1 << 10;
        /// A child may be something other than an item.
        const HAS_OUTSIDERS = 1 << 11;

        // What the next layout owes it.

        /// Never laid out, so nothing depends on it yet.
        const FRESH = 1 << 12;
        /// The next layout must come by: this node or a descendant has changed.
        const MARKED = 1 << 13;
        /// The cached answers may be wrong.
        const STALE = 1 << 14;
        /// An answer that somebody may rely on was overwritten, so the cache cannot vouch for it.
        const FORGOT = 1 << 15;
        /// The children need placing. All of them are visited, so the marked ones are not listed.
        const ARRANGE = 1 << 16;
        /// Only the edited children need placing, and those that they push.
        const REARRANGE = 1 << 17;
        /// The parent may size or place this item differently.
        const EDITED = 1 << 18;
        /// The node's own style has changed, so its box may have to move.
        const REPOSITION = 1 << 19;
        /// Goes on the list of changed nodes even if its box stays the same.
        const REPORT = 1 << 20;
        const OWED = Self::FRESH.bits() | Self::MARKED.bits() | Self::ARRANGE.bits()
            | Self::REARRANGE.bits() | Self::EDITED.bits() | Self::REPOSITION.bits()
            | Self::REPORT.bits();

        // What the last layout found.

        /// Inside a `display: none` subtree.
        const HIDDEN = 1 << 21;
        /// An absolute or a fixed descendant is placed in this node, or further out.
        const HOLDS_ABSOLUTE = 1 << 22;
        /// Its insets moved it, and it remembers from where.
        const SHIFTED = 1 << 23;
        /// It or an ancestor scrolls.
        const SCROLLED = 1 << 24;
        /// Something inside may show beyond the border box.
        const SPILLS = 1 << 25;
        /// A measured leaf under Yoga's rules.
        const ROUNDS_OUTWARDS = 1 << 26;
        /// The children's scratch space still tells how they were arranged.
        const KEEPS_ARRANGEMENT = 1 << 27;
        /// It still has their sizes, from the height that is in the cache.
        const KEEPS_SIZES = 1 << 28;
        /// The first item of a line, if its container keeps its arrangement.
        const STARTS_LINE = 1 << 29;
        /// The children are in [`Runs`](super::Runs).
        const INDEXED = 1 << 30;
        /// The first child of a run, if its parent is indexed.
        const STARTS_RUN = 1 << 31;
    }

    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct Marks: u8 {
        /// Set during one call only, to find a node that is listed twice.
        const LISTED = 1 << 0;
        /// The node's last layout ran out of its budget.
        const INEXACT = 1 << 1;
        /// A fixed descendant is placed further out, or in the window around a root.
        const LETS_FIXED_OUT = 1 << 2;

        // What is cached beside the node's answers, and is dropped with them.
        /// The record of this grid has its items, and what they have asked of its tracks.
        const KEEPS_ITEMS = 1 << 3;
        /// A grid was told that the widths of this content depend on its height, or that they do not.
        const HEEDS_HEIGHT = 1 << 4;
        const IGNORES_HEIGHT = 1 << 5;
        const CACHED = Self::KEEPS_ITEMS.bits() | Self::HEEDS_HEIGHT.bits() | Self::IGNORES_HEIGHT.bits();
    }
}
