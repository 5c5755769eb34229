//! Gathering the items of a container into the buffer.

use super::pass::Driver;
use crate::invalidation::Node;
use crate::layout::boundary::{Item, LayoutBox};
use crate::node_id::Slot;
use crate::storage::Traits;

/// Where the items of a container are. Reading this with the rest of its node spares a look-up.
#[derive(Clone, Copy)]
pub(super) struct Children {
    pub(super) parent: LayoutBox,
    first: Option<Slot>,
    count: usize,
    are_all_items: bool,
    may_be_long: bool,
}

impl Children {
    pub(super) fn of(slot: Slot, node: &Node) -> Self {
        Self {
            parent: node.layout_box(slot),
            first: node.first_child(),
            count: node.child_count(),
            are_all_items: node.has_only_items(),
            may_be_long: node.may_be_long(),
        }
    }

    /// Tries a shortcut for long lists.
    pub(super) fn if_long<T>(&self, shortcut: impl FnOnce() -> Option<T>) -> Option<T> {
        if self.may_be_long { shortcut() } else { None }
    }
}

impl<'s> Driver<'_, 's> {
    pub(super) fn children(&self, container: Slot) -> Children {
        Children::of(container, &self.nodes[container])
    }

    /// The in-flow boxes among some `children`, and a driver for what is inside them. They are in
    /// [order-modified document order](https://www.w3.org/TR/css-display-3/#order-property).
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn gather(&mut self, children: Children) -> (Driver<'_, 's>, &mut [Item]) {
        if !children.are_all_items {
            let len = self.gather_boxes(children.parent.slot, Traits::IN_FLOW);
            return self.split(len);
        }
        let ((inner, items), mut next) = (self.split(children.count), children.first);
        for item in items.iter_mut() {
            let Some(slot) = next else { break };
            let child = &inner.nodes[slot];
            item.set_node(child.layout_box(slot));
            next = child.next_sibling();
        }
        (inner, items)
    }

    /// [`Self::gather`] for a question, which counts against the budget.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn gather_for_question(
        &mut self,
        children: Children,
    ) -> (Driver<'_, 's>, &mut [Item]) {
        let (inner, items) = self.gather(children);
        inner.pass.budget.spend(items.len());
        (inner, items)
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

    /// The items among `count` entries of a list, from `first` on.
    pub(super) fn gather_entries(
        &mut self,
        list: Slot,
        first: Slot,
        count: usize,
    ) -> (Driver<'_, 's>, &mut [Item]) {
        let entries = self.nodes.child_boxes_from(list, Some(first)).take(count);
        let items = entries.filter(|(_, node)| node.is(Traits::IN_FLOW));
        let len = fill(self.spare_items, items.map(|(slot, node)| node.layout_box(slot)));
        self.split(len)
    }

    /// The edited items of a container, in no set order.
    #[cfg(feature = "grid")]
    pub(super) fn gather_edited(&mut self, container: Slot) -> (Driver<'_, 's>, &mut [Item]) {
        let len = fill(self.spare_items, self.nodes.edited_items(container));
        self.split(len)
    }
}

/// Gives the first `items` some `nodes`, and counts those.
fn fill(items: &mut [Item], nodes: impl Iterator<Item = LayoutBox>) -> usize {
    items.iter_mut().zip(nodes).map(|(item, node)| item.set_node(node)).count()
}
