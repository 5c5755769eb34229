//! Going through a subtree from back to front, with the space that each box is in.

use super::PaintBox;
use super::space::Space;
use crate::arena::{Flags, Node, NodeId, Slot};
use crate::layout::View;

/// The number of enclosing spaces that a walk keeps at hand.
const KEPT: usize = if cfg!(for_size) { 4 } else { 16 };

/// A walk that neither allocates nor recurses. It keeps the spaces of the nearest ancestors, and
/// works that of a farther one out again on the way up.
#[derive(Clone)]
pub(super) struct Walk<'a> {
    pub(super) view: View<'a>,
    /// The node that the walk is at, until it ends.
    pub(super) at: Option<(Slot, &'a Node)>,
    /// The number of nodes between the top and that node.
    level: usize,
    /// By level, round and round: the space that the items on that level are in.
    spaces: [Space; KEPT],
    /// The lowest level whose space is still there.
    first_kept: usize,
}

impl<'a> Walk<'a> {
    pub(super) fn new(view: View<'a>, top: Slot) -> Self {
        let spaces = [Space::around(view, top); KEPT];
        Self { view, at: Some((top, &view.nodes[top])), level: 0, spaces, first_kept: 0 }
    }

    pub(super) fn next_node(&self) -> Option<NodeId> {
        self.at.map(|(slot, node)| node.id(slot))
    }

    #[inline]
    pub(super) fn is_at_top(&self) -> bool {
        self.level == 0
    }

    /// The space that the box of `node`, where the walk is, is given in.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn space(&mut self, slot: Slot, node: &Node) -> Space {
        if node.has(Flags::ABSOLUTE) && self.escapes(node) {
            return Space::around(self.view, slot);
        }
        self.spaces[self.level % KEPT]
    }

    /// Whether an absolute box may be in another space than its siblings.
    #[inline]
    fn escapes(&self, node: &Node) -> bool {
        node.parent.is_some_and(|parent| !self.view.holds(&self.view.nodes[parent], node))
    }

    /// Finds the space of the level that the walk has just come up to, at `node`.
    #[inline(never)]
    fn recover(&mut self, slot: Slot, node: &Node) {
        let inner = self.spaces[(self.level + 1) % KEPT];
        let undone = match node.flags {
            _ if node.is_contents() => Some(inner),
            flags if cfg!(for_size) || flags.intersects(Flags::CLIPS | Flags::ABSOLUTE) => None,
            _ => inner.before(self.view.pixels(node)),
        };
        self.spaces[self.level % KEPT] = undone.unwrap_or_else(|| Space::of_items(self.view, slot));
        self.first_kept = self.level;
    }

    /// The box of a node that has one.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn paint_box(&mut self, slot: Slot, node: &Node) -> PaintBox {
        let space = self.space(slot, node);
        PaintBox::new(&self.view, slot, node, self.view.pixels(node), space)
    }

    /// Goes down to `child`, whose siblings are in `space`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn enter(&mut self, child: Slot, space: Space) {
        self.level += 1;
        self.spaces[self.level % KEPT] = space;
        self.first_kept += usize::from(self.level - self.first_kept == KEPT);
        self.go_to(child);
    }

    /// Goes to a sibling.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn go_to(&mut self, slot: Slot) {
        self.at = Some((slot, &self.view.nodes[slot]));
    }

    /// Goes on to the next sibling of `node`, where the walk is, or of its nearest ancestor that has one.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn pass(&mut self, node: &'a Node) {
        match node.next {
            Some(sibling) if self.level > 0 => self.go_to(sibling),
            _ => self.leave(node),
        }
    }

    /// Goes on past `node` and all its later siblings.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn leave(&mut self, mut node: &'a Node) {
        while let Some(parent) = node.parent.filter(|_| self.level > 1) {
            (node, self.level) = (&self.view.nodes[parent], self.level - 1);
            if self.level < self.first_kept {
                self.recover(parent, node);
            }
            if let Some(sibling) = node.next {
                return self.go_to(sibling);
            }
        }
        self.at = None;
    }

    /// Goes on past all the descendants of `slot`, if the walk has just entered it.
    pub(super) fn skip(&mut self, slot: Slot) {
        if let Some((_, node)) = self.at.filter(|(_, node)| node.parent == Some(slot)) {
            self.leave(node);
        }
    }

    /// Goes into a node without a box of its own, or past one that hides all that is in it.
    #[inline(never)]
    pub(super) fn pass_boxless(&mut self, slot: Slot, node: &'a Node) {
        match node.first_child().filter(|_| !node.is_unseen()) {
            Some(child) => {
                let space = self.space(slot, node);
                self.enter(child, space);
            }
            None => self.pass(node),
        }
    }
}

impl Node {
    #[inline]
    pub(super) fn is_painted(&self) -> bool {
        !self.has(Flags::FRESH | Flags::HIDDEN | Flags::DISPLAY_NONE | Flags::CONTENTS)
            || (!self.is_unseen() && !self.is_contents())
    }
}
