//! What is kept about an element beside its node.

use flexarena::NodeId;

use crate::key::Identity;
use crate::text::Span;

bitflags::bitflags! {
    /// What an element may declare besides its style.
    #[derive(Clone, Copy, PartialEq)]
    pub(crate) struct Parts: u8 {
        const DATA = 1 << 0;
        const TEXT = 1 << 1;
        const FONT = 1 << 2;
        const TRANSFORM = 1 << 3;
        const GLIDE = 1 << 4;
        const ANCHOR = 1 << 5;
        const SCROLL_ANCHORING = 1 << 6;
        const ROWS = 1 << 7;
    }
}

/// Records are indexed by [`NodeId::index`]. One outlives its node, until a new element takes both places.
#[derive(Clone, Copy)]
pub(crate) struct Record {
    pub(crate) node: NodeId,
    pub(crate) identity: Identity,
    pub(crate) parent: u32,
    /// The number of the last frame that had it.
    pub(crate) declared_in: u32,
    pub(crate) children: Children,
    /// Whether a later sibling of the last frame has been declared before it.
    pub(crate) is_passed: bool,
    /// Whether it is new and open, and so not yet a child in the tree.
    pub(crate) is_detached: bool,
    /// What its node has, and which of that this frame has declared so far.
    pub(crate) has: Parts,
    pub(crate) declared: Parts,
    pub(crate) text: Span,
    pub(crate) font: u32,
    /// Where it is among the glides, if it has that part.
    pub(crate) glide: u32,
    /// Where it is in the display list, if the entry there is its own.
    pub(crate) entry: u32,
    /// The numbers of the last hit test and the last press that found it or a descendant.
    pub(crate) hovered_in: u32,
    pub(crate) pressed_in: u32,
}

/// How far the children of an open element have been matched.
#[derive(Clone, Copy, Default)]
pub(crate) struct Children {
    /// The first of the last frame's that is neither declared nor passed. New ones go before it.
    pub(crate) cursor: Option<NodeId>,
    pub(crate) unkeyed: u32,
    /// The generation of the key table that has them, or zero.
    pub(crate) indexed_in: u32,
    pub(crate) has_passed: bool,
}

impl Record {
    #[inline]
    pub(crate) fn new(node: NodeId, identity: Identity, has: Parts) -> Self {
        Self {
            node,
            identity,
            parent: 0,
            declared_in: 0,
            children: Children::default(),
            is_passed: false,
            is_detached: false,
            has,
            declared: Parts::empty(),
            text: Span::UNKNOWN,
            font: 0,
            glide: 0,
            entry: u32::MAX,
            hovered_in: 0,
            pressed_in: 0,
        }
    }

    pub(crate) fn vacant() -> Self {
        Self::new(NodeId::from(0), Identity(0), Parts::empty())
    }

    /// Notes a declared `part`, and returns whether the node had it already.
    #[inline]
    pub(crate) fn declare(&mut self, part: Parts) -> bool {
        let had = self.has.contains(part);
        (self.has, self.declared) = (self.has | part, self.declared | part);
        had
    }
}
