//! The boxes that a `z-index` takes out of the tree's order, sorted as they are painted.
//!
//! <https://www.w3.org/TR/CSS22/zindex.html#painting-order>

use core::ops::Range;

use super::table::Table;
use crate::node_id::Slot;

/// The fields are in the order that layers are sorted by.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Layer {
    /// The stacking context that it is painted in.
    pub(crate) context: Slot,
    /// Never zero, as such a box stays in the tree's order.
    pub(crate) z_index: i32,
    /// Its place in that order, among the layers under its root.
    pub(crate) number: u32,
    pub(crate) root: Slot,
}

/// Only a layout writes the table. Until the next one, an entry may be of a node that has moved or gone.
#[derive(Clone, Default)]
pub(crate) struct Layers {
    pub(crate) table: Table<Layer>,
    /// How many nodes have a `z-index` other than zero. The table has room for them all.
    pub(crate) count: usize,
}

impl Layers {
    /// The entries of a stacking context that are `behind` its other descendants, or else in front.
    pub(crate) fn of(&self, context: Slot, behind: bool) -> Range<usize> {
        let after = |z_index| {
            let entries = self.table.entries();
            entries.partition_point(|(_, it)| (it.context, it.z_index) <= (context, z_index))
        };
        if behind { after(i32::MIN)..after(0) } else { after(0)..after(i32::MAX) }
    }

    pub(super) fn shrink_to(&mut self, nodes: usize) {
        self.table.rearrange(|entries| entries.retain(|(slot, _)| slot.index() < nodes));
        self.table.shrink_to(self.count, nodes);
    }

    pub(super) fn clear(&mut self) {
        self.table.clear();
        self.count = 0;
    }
}
