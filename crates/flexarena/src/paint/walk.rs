//! Going through a subtree from back to front, with the space that each box is in.

use super::paint_box::PaintBox;
use super::space::Space;
use crate::fragment::FragmentFlags;
use crate::invalidation::Node;
use crate::results::View;
use crate::storage::{NodeId, Slot, Traits};

/// The number of enclosing spaces that a walk keeps at hand.
const KEPT: usize = if cfg!(for_size) { 4 } else { 16 };

/// A walk that neither allocates nor recurses. It keeps the spaces of the nearest ancestors, and
/// works that of a farther one out again on the way up.
#[derive(Clone)]
pub(super) struct Walk<'a> {
    pub(super) view: View<'a>,
    top: Slot,
    /// The node that the walk is at, until it ends.
    pub(super) at: Option<(Slot, &'a Node)>,
    /// How many nodes it has entered to get there.
    level: usize,
    /// Whether its last step was into a box.
    has_entered: bool,
    /// By level, round and round: the space that the items on that level are in.
    spaces: [Space; KEPT],
    /// The lowest level whose space is still there.
    first_kept: usize,
}

impl<'a> Walk<'a> {
    pub(super) fn new(view: View<'a>, top: Slot) -> Self {
        let spaces = [Space::around(view, top); KEPT];
        Self {
            view,
            top,
            at: Some((top, &view.nodes[top])),
            level: 0,
            has_entered: false,
            spaces,
            first_kept: 0,
        }
    }

    pub(super) fn next_node(&self) -> Option<NodeId> {
        self.at.map(|(slot, node)| node.id(slot))
    }

    /// The node that the walk has entered to get to `node`, where it is.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn parent(&self, node: &Node) -> Option<Slot> {
        match self.level {
            0 => None,
            1 => Some(self.top),
            _ => self.sorted_parent(node).or(node.parent()),
        }
    }

    /// The parent box of a node, if that has sorted its boxes by their `order`. The walk then does not
    /// enter the `contents` nodes between the two.
    #[cfg_attr(for_speed, inline(always))]
    fn sorted_parent(&self, node: &Node) -> Option<Slot> {
        if node.fragment.has(FragmentFlags::IS_SORTED) {
            self.parent_box_if_sorted(node)
        } else {
            None
        }
    }

    #[cold]
    fn parent_box_if_sorted(&self, node: &Node) -> Option<Slot> {
        self.view.nodes.parent_box(node).filter(|&parent| self.view.nodes[parent].is_sorted())
    }

    /// The first of some sorted `boxes` that the walk takes. One that starts at a `contents` node takes
    /// only those inside that.
    #[cold]
    fn first_taken(
        &self,
        mut boxes: impl Iterator<Item = Slot>,
        is_under_top: bool,
    ) -> Option<Slot> {
        let (nodes, top) = (self.view.nodes, self.top);
        let takes_all = !is_under_top || !nodes[top].is_contents();
        boxes.find(|&slot| takes_all || nodes.inclusive_ancestors(slot).any(|it| it == top))
    }

    /// The node that is painted after `node`, where the walk is, and its descendants.
    #[cfg_attr(for_speed, inline(always))]
    fn next_sibling(&self, node: &Node) -> Option<Slot> {
        match self.sorted_parent(node) {
            None => node.next_sibling(),
            Some(list) => self.first_taken(
                self.view.nodes.rows_from(list, node.next_row(true)?),
                self.level == 1,
            ),
        }
    }

    /// The space that the box of `node`, where the walk is, is given in.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn space(&mut self, slot: Slot, node: &Node) -> Space {
        if node.is(Traits::OUT_OF_FLOW) && self.escapes(node) {
            return Space::around(self.view, slot);
        }
        self.spaces[self.level % KEPT]
    }

    /// Whether an absolute box may be in another space than its siblings.
    #[inline]
    fn escapes(&self, node: &Node) -> bool {
        node.parent().is_some_and(|parent| !self.view.holds(&self.view.nodes[parent], node))
    }

    /// Finds the space of the level that the walk has just come up to, at `node`.
    #[inline(never)]
    fn recover(&mut self, slot: Slot, node: &Node) {
        let inner = self.spaces[(self.level + 1) % KEPT];
        let undone = match () {
            _ if node.is_contents() => Some(inner),
            _ if cfg!(for_size) || node.is(Traits::CLIPS | Traits::OUT_OF_FLOW) => None,
            _ => inner.before(node.device_rect(self.view.pixel_grid())),
        };
        self.spaces[self.level % KEPT] = undone.unwrap_or_else(|| Space::of_items(self.view, slot));
        self.first_kept = self.level;
    }

    /// The box of a node that has one.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn paint_box(&mut self, slot: Slot, node: &Node) -> PaintBox {
        let space = self.space(slot, node);
        PaintBox::new(&self.view, slot, node, node.device_rect(self.view.pixel_grid()), space)
    }

    /// Goes on from a box: to its first child if there is a space `inside` it to go into, or else past it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn step(&mut self, slot: Slot, node: &'a Node, inside: Option<Space>) {
        let first = match node.first_child().filter(|_| inside.is_some()) {
            Some(_) if node.is_sorted() => self.first_in_order(slot),
            first => first,
        };
        self.has_entered = first.is_some();
        match first.zip(inside) {
            Some((child, space)) => self.enter(child, space),
            None => self.pass(node),
        }
    }

    #[cold]
    fn first_in_order(&self, list: Slot) -> Option<Slot> {
        let runs = self.view.nodes[list].is_indexed().then(|| self.view.tables.runs.of(list));
        runs.and_then(|runs| Some(runs.first()?.first))
            .or_else(|| self.view.nodes.rows(list).next())
    }

    /// Goes down to `child`, whose siblings are in `space`.
    #[cfg_attr(for_speed, inline(always))]
    fn enter(&mut self, child: Slot, space: Space) {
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
    fn pass(&mut self, node: &'a Node) {
        match self.next_sibling(node) {
            Some(sibling) if self.level > 0 => self.go_to(sibling),
            _ => self.leave(node),
        }
    }

    /// Goes on past `node` and all its later siblings.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn leave(&mut self, mut node: &'a Node) {
        while let Some(parent) = self.parent(node).filter(|_| self.level > 1) {
            (node, self.level) = (&self.view.nodes[parent], self.level - 1);
            if self.level < self.first_kept {
                self.recover(parent, node);
            }
            if let Some(sibling) = self.next_sibling(node) {
                return self.go_to(sibling);
            }
        }
        self.at = None;
    }

    /// Goes on past all the descendants of the box that the walk last took a step from.
    pub(super) fn skip_descendants(&mut self) {
        if let Some((_, node)) = self.at.filter(|_| core::mem::take(&mut self.has_entered)) {
            self.leave(node);
        }
    }

    /// Goes into a node without a box of its own, or past one that hides all that is in it.
    #[inline(never)]
    pub(super) fn pass_boxless(&mut self, slot: Slot, node: &'a Node) {
        let first = match self.parent_box_if_sorted(node) {
            _ if node.is_unrendered() => None,
            Some(list) => self.first_taken(self.view.nodes.rows(list), true),
            None => node.first_child(),
        };
        match first {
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
        !self.is_unrendered() && !self.is_contents()
    }
}
