//! A node, as a layout algorithm sees it.

use crate::node_id::Slot;
use crate::storage::StyleKey;
use crate::style::Direction;

/// Names a node that makes a box, and says what layout needs to know of it besides its style.
#[derive(Clone, Copy)]
pub(crate) struct LayoutBox {
    pub(crate) slot: Slot,
    pub(crate) style: StyleKey,
    pub(crate) facts: BoxFacts,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(crate) struct BoxFacts: u8 {
        /// The `direction`, after inheritance.
        const RTL = 1 << 0;
        const HAS_CHILDREN = 1 << 1;
        /// A leaf that the host's measurer sizes.
        const TEXT = 1 << 2;
        /// A width in this subtree may depend on a height: it has, or once had, an aspect ratio, a
        /// wrapping column or a grid with `auto-fill` tracks.
        const WIDTH_DEPENDS_ON_HEIGHT = 1 << 3;
    }
}

impl BoxFacts {
    #[inline]
    pub(crate) fn direction(self) -> Direction {
        if self.contains(Self::RTL) { Direction::Rtl } else { Direction::Ltr }
    }
}

impl LayoutBox {
    pub(crate) fn is_rtl(self) -> bool {
        self.facts.contains(BoxFacts::RTL)
    }

    pub(crate) fn is_leaf(self) -> bool {
        !self.facts.contains(BoxFacts::HAS_CHILDREN)
    }

    pub(crate) fn is_text(self) -> bool {
        self.facts.contains(BoxFacts::TEXT)
    }

    /// Whether it has neither children nor text.
    pub(crate) fn is_empty(self) -> bool {
        !self.facts.intersects(BoxFacts::HAS_CHILDREN | BoxFacts::TEXT)
    }

    pub(crate) fn width_depends_on_height(self) -> bool {
        self.facts.contains(BoxFacts::WIDTH_DEPENDS_ON_HEIGHT)
    }
}
