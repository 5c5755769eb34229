//! What the second phase carries from a box to its children, and back.

use crate::fragment::FragmentFlags;
use crate::geometry::{Point, Rect, Size, max};
use crate::invalidation::Node;
use crate::node_id::Slot;
use crate::storage::{Styles, Traits};

/// A box whose children are being placed: what they need to know of it, and what it learns of them.
pub(crate) struct Visit {
    pub(super) parent: Slot,
    /// How far its corner is off the pixel grid.
    pub(super) subpixel_offset: Point,
    /// How much that offset has changed since the children were placed.
    pub(super) subpixel_shift: Point,
    pub(super) in_scroller: bool,
    /// The containing block of absolute children is not what it was, seen from the parent.
    pub(super) containing_block_changed: bool,
    /// Whether a child has `display: contents`.
    pub(super) has_contents: bool,
    /// What the children are, or propagate from inside: overflow, absolute boxes and fixed ones.
    pub(super) child_flags: FragmentFlags,
    /// How far they reach to the left, up, to the right and down, from its corner.
    extent: [f32; 4],
}

impl Visit {
    pub(super) fn new(parent: Slot, subpixel_offset: Point, in_scroller: bool) -> Self {
        Self {
            parent,
            subpixel_offset,
            subpixel_shift: Point::ZERO,
            in_scroller,
            containing_block_changed: false,
            has_contents: false,
            child_flags: FragmentFlags::empty(),
            extent: [0.0; 4],
        }
    }

    /// Takes note of a child's border box.
    pub(super) fn cover(&mut self, child: Rect) {
        let edges = [-child.x, -child.y, child.right(), child.bottom()];
        self.extent = core::array::from_fn(|side| max(self.extent[side], edges[side]));
    }

    /// The children's flags, with `HAS_OVERFLOW` if one sticks out of a box of `size`.
    pub(super) fn flags_in(&self, size: Size) -> FragmentFlags {
        // Float error in a large box may pass for overflow, which only costs a look.
        const SLACK: f32 = 0.001;
        let edges = [0.0, 0.0, size.width, size.height].map(|edge| edge + SLACK);
        let overflows = (0..4).fold(false, |any, side| any | (self.extent[side] > edges[side]));
        if overflows { self.child_flags | FragmentFlags::HAS_OVERFLOW } else { self.child_flags }
    }
}

impl Node {
    /// Takes on its children's `flags`, but for what it clips or is the containing block of.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn add_flags_from_children(&mut self, flags: FragmentFlags, styles: &Styles) {
        let mut own = flags;
        if flags.contains(FragmentFlags::HAS_OVERFLOW) && self.clips(styles) == [true; 2] {
            own -= FragmentFlags::HAS_OVERFLOW;
        }
        if flags.intersects(FragmentFlags::FIXED_ESCAPES) && self.is_fixed_containing_block(styles)
        {
            own -= FragmentFlags::FIXED_ESCAPES;
        }
        self.fragment.flags |= own;
    }

    /// The flags that its parent gets because of what is inside it.
    pub(super) fn propagated_flags(&self) -> FragmentFlags {
        let flags = self.fragment.flags & FragmentFlags::OF_CONTENT;
        let escapes =
            flags.intersects(FragmentFlags::FIXED_ESCAPES) || !self.is(Traits::CONTAINING_BLOCK);
        match flags.contains(FragmentFlags::HAS_OUT_OF_FLOW) && escapes {
            true => flags | FragmentFlags::HAS_OVERFLOW,
            false => flags & FragmentFlags::HAS_OVERFLOW,
        }
    }
}
