//! Going through the [box tree](https://www.w3.org/TR/css-display-3/#box-tree), in which the children of a
//! `display: contents` node take its place, and `order` has had its say.

use core::iter::successors;

use crate::fragment::FragmentFlags;
use crate::invalidation::{Node, Nodes};
use crate::storage::{Slot, Traits};

impl Node {
    /// The next box in a list that `is_sorted`, or else the next sibling.
    pub(crate) fn next_entry(&self, is_sorted: bool) -> Option<Slot> {
        #[cfg(feature = "order")]
        if is_sorted {
            return self.next_in_order;
        }
        debug_assert!(!is_sorted);
        self.next_sibling()
    }
}

impl Nodes {
    /// The boxes that are directly in a container. Nodes without a box may come between them.
    pub(crate) fn child_boxes(&self, container: Slot) -> impl Iterator<Item = (Slot, &Node)> {
        let (is_sorted, mut next) = (self[container].is_sorted(), self.first_entry(container));
        core::iter::from_fn(move || {
            let (slot, node) = next.map(|slot| (slot, &self[slot]))?;
            next = if is_sorted {
                node.next_entry(true)
            } else {
                self.next_among_boxes(container, slot, node)
            };
            Some((slot, node))
        })
    }

    /// The node after one in a walk of a container's children that goes into `contents` nodes.
    pub(crate) fn next_among_boxes(
        &self,
        container: Slot,
        slot: Slot,
        node: &Node,
    ) -> Option<Slot> {
        match (node.next_sibling(), node.is(Traits::CONTENTS)) {
            (sibling, false) if sibling.is_some() || node.parent() == Some(container) => sibling,
            (_, is_contents) => self.next_in_subtree(container, slot, is_contents),
        }
    }

    /// The entries that a list is painted and indexed by: its sorted boxes, or else its children.
    pub(crate) fn entries(&self, list: Slot) -> impl Iterator<Item = Slot> {
        let is_sorted = self[list].is_sorted();
        successors(self.first_entry(list), move |&slot| self[slot].next_entry(is_sorted))
    }

    /// Those from `first` on.
    pub(crate) fn entries_from(&self, list: Slot, first: Slot) -> impl Iterator<Item = Slot> {
        let is_sorted = self[list].is_sorted();
        successors(Some(first), move |&slot| self[slot].next_entry(is_sorted))
    }

    fn first_entry(&self, list: Slot) -> Option<Slot> {
        let node = &self[list];
        if node.is_sorted() { self.first_in_order(list) } else { node.first_child() }
    }

    #[cold]
    fn first_in_order(&self, list: Slot) -> Option<Slot> {
        let mut all = successors(self[list].first_child(), |&slot| {
            self.next_among_boxes(list, slot, &self[slot])
        });
        all.find(|&slot| {
            let node = &self[slot];
            node.is(Traits::IN_FLOW | Traits::OUT_OF_FLOW)
                && node.fragment.has(FragmentFlags::SORTED_FIRST)
        })
    }

    /// The nearest ancestor that has a box.
    pub(crate) fn parent_box(&self, node: &Node) -> Option<Slot> {
        self.inclusive_ancestors(node.parent()?).find(|&slot| !self[slot].is_contents())
    }
}
