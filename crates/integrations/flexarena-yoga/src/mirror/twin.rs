//! What a mirror remembers about each node.

use flexarena::Direction;

use super::container::{Container, OuterSizes};
use crate::node::{Flags, NodeRef};
use crate::stamp::Stamp;

/// The context of each of the engine's nodes.
pub(super) struct Twin {
    /// It may have been freed, until its parent has been copied again.
    pub(super) node: NodeRef,
    /// These three are as they were when it was last copied.
    pub(super) stamp: Stamp,
    pub(super) direction: Direction,
    pub(super) has_callback: bool,
    /// These two are as they were when its results were last copied out.
    pub(super) container: Container,
    pub(super) outer_sizes: OuterSizes,
    /// It or a descendant is touched.
    pub(super) is_due: bool,
    pub(super) is_shared: bool,
    /// A descendant is shared, whose changes are reported to its own tree only.
    pub(super) holds_shared: bool,
    /// Its measure function has been called since its results were last copied out.
    pub(super) was_asked: bool,
}

impl Twin {
    pub(super) fn new(node: NodeRef, direction: Direction, is_shared: bool) -> Self {
        Self {
            node,
            stamp: node.stamp.get(),
            direction,
            has_callback: node.has_callback(),
            container: Container::UNKNOWN,
            outer_sizes: OuterSizes::default(),
            is_due: true,
            is_shared,
            holds_shared: false,
            was_asked: false,
        }
    }

    /// Whether nothing in its subtree needs copying.
    pub(super) fn is_current(&self) -> bool {
        !self.node.has(Flags::UNCOPIED) && self.stamp == self.node.stamp.get() && !self.holds_shared
    }
}
