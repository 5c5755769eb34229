//! Going through the items of a container: its children in the flow, and those of its
//! `display: contents` children.

use super::{Flags, Node, Nodes, Slot};

/// A cursor over items. It holds no borrow, so the nodes may change between steps.
#[derive(Clone, Copy)]
pub(crate) struct Items {
    container: Slot,
    /// Where to look next. It may not be an item.
    next: Option<Slot>,
}

impl Items {
    #[inline]
    pub(crate) fn of(container: Slot, node: &Node) -> Self {
        Self { container, next: node.first_child() }
    }

    /// Whether the end is known to have been reached.
    #[inline]
    pub(crate) fn is_done(&self) -> bool {
        self.next.is_none()
    }

    /// The same cursor, about to give `item`.
    #[inline]
    pub(crate) fn at(self, item: Slot) -> Self {
        Self { next: Some(item), ..self }
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn next<'a>(&mut self, nodes: &'a mut Nodes) -> Option<(Slot, &'a mut Node)> {
        let slot = self.next?;
        let node = &nodes[slot];
        if node.has(Flags::ITEM) && (node.next.is_some() || node.parent == Some(self.container)) {
            self.next = node.next;
            return Some((slot, &mut nodes[slot]));
        }
        let item;
        (item, self.next) = nodes.item_from(self.container, slot);
        item.map(|item| (item, &mut nodes[item]))
    }

    /// The next item, without a step.
    pub(crate) fn peek(self, nodes: &Nodes) -> Option<Slot> {
        nodes.item_from(self.container, self.next?).0
    }
}

impl Nodes {
    /// The items of a container, for those who only read.
    pub(crate) fn items(&self, container: Slot) -> impl Iterator<Item = Slot> {
        let mut next = self[container].first_child();
        core::iter::from_fn(move || {
            let item;
            (item, next) = self.item_from(container, next?);
            item
        })
    }

    /// The first item of `container` at or after `slot`, and where to look for the one after it.
    #[inline(never)]
    fn item_from(&self, container: Slot, mut slot: Slot) -> (Option<Slot>, Option<Slot>) {
        loop {
            let node = &self[slot];
            let next = if node.parent == Some(container) && !node.has(Flags::CONTENTS) {
                node.next
            } else {
                self.next_in_subtree(container, slot, node.has(Flags::CONTENTS))
            };
            match next {
                _ if node.has(Flags::ITEM) => return (Some(slot), next),
                Some(next) => slot = next,
                None => return (None, None),
            }
        }
    }
}
