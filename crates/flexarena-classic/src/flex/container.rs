//! What every step knows of a flex container.

use crate::boxes::Node;
use crate::content::Room;
use crate::flow::Flow;
use crate::geometry::Axis;

/// A box with flex items, and what it knows of its content box.
pub(crate) struct Container<'a> {
    pub(super) node: &'a Node<'a>,
    pub(super) room: Room,
    pub(super) flow: Flow,
}

impl<'a> Container<'a> {
    pub(crate) fn new(node: &'a Node<'a>, room: Room) -> Self {
        Self { node, room, flow: Flow::of(node) }
    }

    pub(super) fn gap(&self, axis: Axis) -> f64 {
        self.node.gap(axis, self.room.size[axis])
    }
}
