//! Linking the child boxes of a flex or grid container by their `order`.
//!
//! Layout and painting both follow the links. An absolute box counts as having an `order` of zero.
//!
//! <https://www.w3.org/TR/css-display-3/#order-property>

use super::pass::Driver;
use crate::fragment::FragmentFlags;
use crate::node_id::Slot;
use crate::storage::Traits;
use crate::style::LayoutMode;

impl Driver<'_, '_> {
    /// Sorts the boxes of a container that has an item with an `order`, and returns whether it had to.
    #[cold]
    pub(super) fn sort_if_needed(&mut self, container: Slot) -> bool {
        let node = &self.nodes[container];
        if node.is_sorted()
            || (self.styles[node.style].style.mode() == LayoutMode::Block && !self.is_yoga())
        {
            return false;
        }
        // A merge sort that counts in binary: the list at `index` has two to that power of boxes.
        let mut lists = [None; u32::BITS as usize];
        let mut next = node.first_child();
        while let Some(slot) = next {
            next = self.nodes.next_among_boxes(container, slot, &self.nodes[slot]);
            let node = &mut self.nodes[slot];
            if node.is(Traits::IN_FLOW | Traits::OUT_OF_FLOW) {
                node.next_in_order = None;
                node.fragment.flags =
                    (node.fragment.flags - FragmentFlags::SORTED_FIRST) | FragmentFlags::IS_SORTED;
                let mut carry = Some(slot);
                for list in &mut lists {
                    match list.take() {
                        None => *list = carry.take(),
                        earlier => carry = self.merge(earlier, carry),
                    }
                    if carry.is_none() {
                        break;
                    }
                }
            }
        }
        if let Some(first) =
            lists.into_iter().fold(None, |later, earlier| self.merge(earlier, later))
        {
            self.nodes[first].fragment.flags |= FragmentFlags::SORTED_FIRST;
        }
        self.nodes[container].mark_sorted();
        true
    }

    /// Merges two sorted lists. Of boxes with equal `order`, those from the `earlier` go first.
    fn merge(&mut self, mut earlier: Option<Slot>, mut later: Option<Slot>) -> Option<Slot> {
        let (mut first, mut last) = (None, None::<Slot>);
        loop {
            let (taken, is_rest) = match (earlier, later) {
                (Some(a), Some(b)) if self.order(b) < self.order(a) => (&mut later, false),
                (Some(_), Some(_)) => (&mut earlier, false),
                (Some(_), None) => (&mut earlier, true),
                (None, _) => (&mut later, true),
            };
            match last {
                Some(last) => self.nodes[last].next_in_order = *taken,
                None => first = *taken,
            }
            let Some(slot) = taken.filter(|_| !is_rest) else { return first };
            (last, *taken) = (Some(slot), self.nodes[slot].next_in_order);
        }
    }

    fn order(&self, slot: Slot) -> i32 {
        let node = &self.nodes[slot];
        if node.is(Traits::ORDERED) { self.styles[node.style].style.order_or_zero() } else { 0 }
    }
}
