//! The memory that a layout works in. It holds nothing between two layouts.

use super::lines::LineArena;
use crate::layout::boundary::Item;
use crate::reserved::Reserved;

/// No node is an item of two containers, so one item for each node is enough for all the containers
/// that are being laid out at once. Each takes its items from the front of what those around it
/// have left.
#[derive(Clone)]
pub(crate) struct Buffers {
    pub(super) items: Reserved<Item>,
    pub(super) lines: LineArena,
}

impl Buffers {
    pub(crate) fn new() -> Self {
        Self { items: Reserved::new(), lines: LineArena::new() }
    }

    pub(crate) fn try_reserve(&mut self, nodes: usize) -> Option<()> {
        self.items.try_fill_to(nodes, Item::VACANT)?;
        self.lines = LineArena::try_for_nodes(nodes)?;
        Some(())
    }

    pub(crate) fn shrink_to(&mut self, nodes: usize) {
        self.items.cut_to(nodes);
        if let Some(lines) = LineArena::try_for_nodes(nodes) {
            self.lines = lines;
        }
    }

    /// The heap that [`Self::try_reserve`] takes.
    pub(crate) const fn bytes_for(nodes: usize) -> usize {
        nodes.saturating_mul(size_of::<Item>()).saturating_add(LineArena::bytes_for(nodes))
    }
}
