//! Gathering the items of a container into the buffer.

use super::pass::Driver;
use crate::invalidation::Node;
use crate::layout::boundary::Item;
use crate::storage::{Slot, Traits};

impl<'s> Driver<'_, 's> {
    /// The in-flow boxes in a container, in [order-modified document order](https://www.w3.org/TR/css-display-3/#order-property),
    /// and a driver for what is inside them.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn gather(&mut self, container: Slot) -> (Driver<'_, 's>, &mut [Item]) {
        let node = &self.nodes[container];
        let (mut next, mut len) = (node.first_child(), node.child_count());
        if node.has_only_items() {
            for item in self.spare_items.iter_mut().take(len) {
                let Some(slot) = next else { break };
                let child = &self.nodes[slot];
                item.set_node(child.layout_box(slot));
                next = child.next_sibling();
            }
        } else {
            len = self.gather_boxes(container, Traits::IN_FLOW);
        }
        self.split(len)
    }

    /// The same for a question, which counts against the budget.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn gather_for_question(&mut self, container: Slot) -> (Driver<'_, 's>, &mut [Item]) {
        let (driver, items) = self.gather(container);
        driver.pass.budget.spend(items.len());
        (driver, items)
    }

    /// Fills the first spare items with the child boxes that have any of `traits`, and counts them.
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn gather_boxes(&mut self, container: Slot, traits: Traits) -> usize {
        let (nodes, mut len, mut has_order) = (&*self.nodes, 0, false);
        let is_wanted = |(_, node): &(Slot, &Node)| node.is(traits);
        for (item, (slot, node)) in
            self.spare_items.iter_mut().zip(nodes.child_boxes(container).filter(is_wanted))
        {
            item.set_node(node.layout_box(slot));
            (len, has_order) = (len + 1, has_order | node.is(Traits::ORDERED));
        }
        if has_order && self.sort_if_needed(container) {
            self.gather_boxes(container, traits)
        } else {
            len
        }
    }

    #[cfg(not(feature = "order"))]
    fn sort_if_needed(&mut self, _: Slot) -> bool {
        false
    }

    /// The edited items of a container that has no `contents` children, in no set order.
    #[cfg(feature = "grid")]
    pub(super) fn gather_edited(&mut self, container: Slot) -> (Driver<'_, 's>, &mut [Item]) {
        let mut len = 0;
        for (item, node) in self.spare_items.iter_mut().zip(self.nodes.edited_items(container)) {
            item.set_node(node);
            len += 1;
        }
        self.split(len)
    }
}
