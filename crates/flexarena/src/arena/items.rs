//! Going through the items of a container: its children in the flow, and those of its
//! `display: contents` children.

use super::{Flags, Node, Nodes, Slot};

/// A cursor over items. It holds no borrow, so the nodes may change between steps.
#[derive(Clone, Copy)]
pub(crate) struct Items {
    /// `None` if all its children are items.
    container: Option<Slot>,
    /// Where to look next. It may not be an item.
    next: Option<Slot>,
}

impl Items {
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn of(container: Slot, node: &Node) -> Self {
        Self {
            container: node.has(Flags::HAS_OUTSIDERS).then_some(container),
            next: node.first_child(),
        }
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
        let is_usual = |container| node.has(Flags::ITEM) && node.parent == Some(container);
        let Some(container) = self.container.filter(|&container| !is_usual(container)) else {
            self.next = node.next;
            return Some((slot, &mut nodes[slot]));
        };
        let item;
        (item, self.next) = nodes.item_from(container, slot);
        item.map(|item| (item, &mut nodes[item]))
    }

    /// Visits the next `len` items.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn for_each(
        mut self,
        nodes: &mut Nodes,
        len: u32,
        mut visit: impl FnMut(&mut Node),
    ) {
        // The shortcut has no call in its loop, and so keeps everything in registers.
        if cfg!(for_speed) && self.container.is_none() {
            for _ in 0..len {
                let Some(node) = self.next.map(|slot| &mut nodes[slot]) else { break };
                self.next = node.next;
                visit(node);
            }
            return;
        }
        for _ in 0..len {
            let Some((_, node)) = self.next(nodes) else { break };
            visit(node);
        }
    }

    /// The number of items of `container`, whose cursor this is.
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn count(self, nodes: &Nodes, container: Slot) -> u32 {
        let count = if self.container.is_none() {
            nodes[container].child_count()
        } else {
            nodes.items(container).count()
        };
        count as u32
    }

    /// The next item, without a step.
    pub(crate) fn peek(self, nodes: &Nodes) -> Option<Slot> {
        let slot = self.next?;
        self.container.map_or(Some(slot), |container| nodes.item_from(container, slot).0)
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
