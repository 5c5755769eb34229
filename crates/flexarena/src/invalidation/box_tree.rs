//! Going through the [box tree](https://www.w3.org/TR/css-display-3/#box-tree), in which the children of a
//! `display: contents` node take its place, and `order` has had its say.

use core::iter::successors;

use super::node::{Node, Nodes};
use crate::fragment::FragmentFlags;
use crate::node_id::Slot;
use crate::storage::Traits;

impl Node {
    /// The next box of its parent box, which must be [sorted](Node::is_sorted).
    pub(crate) fn next_by_order(&self) -> Option<Slot> {
        #[cfg(feature = "order")]
        return self.next_in_order;
        #[cfg(not(feature = "order"))]
        None
    }
}

impl Nodes {
    /// The *entries* of a container: the boxes that are directly in it, in the order that they are
    /// laid out and painted in. Unless they are sorted, the nodes without a box come between them.
    pub(crate) fn entries(&self, container: Slot) -> impl Iterator<Item = Slot> {
        self.child_boxes(container).map(|(slot, _)| slot)
    }

    /// The [entries](Self::entries), each with its node.
    pub(crate) fn child_boxes(&self, container: Slot) -> impl Iterator<Item = (Slot, &Node)> {
        self.child_boxes_from(container, self.first_entry(container))
    }

    pub(crate) fn entries_from(&self, container: Slot, first: Slot) -> impl Iterator<Item = Slot> {
        self.child_boxes_from(container, Some(first)).map(|(slot, _)| slot)
    }

    pub(crate) fn child_boxes_from(
        &self,
        container: Slot,
        mut next: Option<Slot>,
    ) -> impl Iterator<Item = (Slot, &Node)> {
        let is_sorted = self[container].is_sorted();
        core::iter::from_fn(move || {
            let (slot, node) = next.map(|slot| (slot, &self[slot]))?;
            next = self.next_entry(container, is_sorted, slot, node);
            Some((slot, node))
        })
    }

    /// The entry after a `node`, which is in `slot`.
    pub(crate) fn next_entry(
        &self,
        container: Slot,
        is_sorted: bool,
        slot: Slot,
        node: &Node,
    ) -> Option<Slot> {
        if is_sorted { node.next_by_order() } else { self.next_among_boxes(container, slot, node) }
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

    pub(crate) fn first_entry(&self, list: Slot) -> Option<Slot> {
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

    /// The entries that a node makes in its parent box: itself, and for `contents` all that it has.
    pub(crate) fn entries_within(&self, top: Slot) -> impl Iterator<Item = Slot> + Clone {
        successors(Some(top), move |&slot| self.next_entry_within(top, slot))
    }

    pub(super) fn next_entry_within(&self, top: Slot, slot: Slot) -> Option<Slot> {
        self.next_in_subtree(top, slot, self[slot].is(Traits::CONTENTS))
    }

    /// The nearest ancestor that has a box.
    pub(crate) fn parent_box(&self, node: &Node) -> Option<Slot> {
        Some(self.nearest_box(node.parent()?))
    }

    /// A node itself, or if it has `display: contents` its parent box.
    pub(crate) fn nearest_box(&self, slot: Slot) -> Slot {
        self.inclusive_ancestors(slot).find(|&slot| !self[slot].is_contents()).unwrap_or(slot)
    }
}
