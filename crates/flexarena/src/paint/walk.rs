//! Walking a subtree in paint order, with the coordinate space that each box is in.

use super::effects::Stacking;
use super::paint_box::PaintBox;
use super::space::Space;
use crate::fragment::FragmentFlags;
use crate::invalidation::Node;
use crate::node_id::{NodeId, Slot};
use crate::results::View;
use crate::storage::Traits;

/// How many of the nearest ancestors' spaces a walk keeps.
const KEPT_SPACES: usize = if cfg!(for_size) { 4 } else { 16 };

/// A walk that neither allocates nor recurses. It keeps the spaces of the nearest ancestors, and
/// recomputes those of farther ones on the way up.
#[derive(Clone)]
pub(super) struct Walk<'a> {
    pub(super) view: View<'a>,
    /// The root of the subtree, or of the part of it that has been given to the walk for now.
    pub(super) root: Slot,
    /// The node that the walk is at, until it ends.
    pub(super) current: Option<(Slot, &'a Node)>,
    /// How many boxes that node is below `root`, which counts as one.
    level: usize,
    /// Whether its last step was into a box.
    has_entered: bool,
    /// A ring buffer, indexed by level: the space of the in-flow boxes on that level.
    spaces: [Space; KEPT_SPACES],
    /// The lowest level whose space has not been overwritten.
    first_kept: usize,
    pub(super) stacking: Stacking,
}

impl<'a> Walk<'a> {
    pub(super) fn new(view: View<'a>, root: Slot) -> Self {
        let spaces = [Space::of_box(view, root); KEPT_SPACES];
        Self {
            view,
            root,
            current: Some((root, &view.nodes[root])),
            level: 0,
            has_entered: false,
            spaces,
            first_kept: 0,
            stacking: Stacking::new(view, root),
        }
    }

    /// Makes it a walk under another `root`, at a `level` whose boxes are in `space`.
    #[cfg(has_effects)]
    pub(super) fn restart(&mut self, root: Slot, level: usize, space: Space) {
        (self.root, self.level, self.first_kept) = (root, level, level);
        // The children of a root with `display: contents` are on the next level, in the same space.
        (self.spaces[level % KEPT_SPACES], self.spaces[(level + 1) % KEPT_SPACES]) = (space, space);
    }

    pub(super) fn next_node(&self) -> Option<NodeId> {
        self.current.map(|(slot, node)| node.id(slot))
    }

    /// The box that the current `node` is an entry of, unless that is outside the subtree.
    pub(super) fn parent_box(&self, node: &Node) -> Option<Slot> {
        match self.level {
            0 => None,
            1 => Some(self.root).filter(|&root| !self.view.nodes[root].is_contents()),
            _ => self.view.nodes.parent_box(node),
        }
    }

    /// The parent box of a node, if that has sorted its boxes by their `order`. The walk then does
    /// not enter the `contents` nodes between the two.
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

    /// The first of some sorted `boxes` that is in the subtree. If the root has
    /// `display: contents`, they are its parent box's children, and some may be outside it.
    #[cold]
    fn first_in_subtree(
        &self,
        mut boxes: impl Iterator<Item = Slot>,
        is_under_root: bool,
    ) -> Option<Slot> {
        let (nodes, root) = (self.view.nodes, self.root);
        let includes_all = !is_under_root || !nodes[root].is_contents();
        boxes.find(|&slot| includes_all || nodes.inclusive_ancestors(slot).any(|it| it == root))
    }

    /// The entry that is painted after the current `node` and its descendants.
    #[cfg_attr(for_speed, inline(always))]
    fn next_entry(&self, node: &'a Node) -> Option<Slot> {
        match self.sorted_parent(node) {
            None => node.next_sibling().or_else(|| self.next_after_contents(node)),
            Some(list) => self.first_in_subtree(
                self.view.nodes.entries_from(list, node.next_by_order()?),
                self.level == 1,
            ),
        }
    }

    /// The entry after the `display: contents` nodes that `node` is the last in.
    #[cfg_attr(for_speed, inline(always))]
    fn next_after_contents(&self, mut node: &'a Node) -> Option<Slot> {
        loop {
            let parent = node.parent().filter(|&parent| parent != self.root)?;
            node = Some(&self.view.nodes[parent]).filter(|it| it.is(Traits::CONTENTS))?;
            if let Some(sibling) = node.next_sibling() {
                return Some(sibling);
            }
        }
    }

    /// The space that the box of the current `node` is in.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn space(&self, slot: Slot, node: &Node) -> Space {
        // Choosing a reference keeps the usual space out of the stack.
        let escaped;
        *if node.is(Traits::OUT_OF_FLOW) && self.escapes_parent(node) {
            escaped = self.space_from_ancestors(slot);
            &escaped
        } else {
            &self.spaces[self.level % KEPT_SPACES]
        }
    }

    fn space_from_ancestors(&self, slot: Slot) -> Space {
        self.stacking
            .space_of(self.view, slot, false)
            .unwrap_or_else(|| Space::of_box(self.view, slot))
    }

    /// The space of the in-flow boxes beside the current node.
    #[inline]
    pub(super) fn space_in_flow(&self) -> Space {
        self.spaces[self.level % KEPT_SPACES]
    }

    /// Whether an out-of-flow box's parent is not its containing block, so that it may be in
    /// another space than its siblings.
    #[inline]
    fn escapes_parent(&self, node: &Node) -> bool {
        node.parent()
            .is_some_and(|parent| !self.view.is_containing_block_of(&self.view.nodes[parent], node))
    }

    /// Finds the space of the level that the walk has just come up to, at `node`.
    #[cfg_attr(for_speed, inline(never))]
    fn recompute_space(&mut self, slot: Slot, node: &Node) {
        let inner = self.spaces[(self.level + 1) % KEPT_SPACES];
        let is_translation = !cfg!(for_size) && !node.is(Traits::CLIPS | Traits::OUT_OF_FLOW);
        let outer = is_translation
            .then(|| inner.untranslated(node.device_rect(self.view.pixel_grid())))
            .flatten();
        self.spaces[self.level % KEPT_SPACES] = outer
            .or_else(|| self.stacking.space_of(self.view, slot, true))
            .unwrap_or_else(|| Space::of_in_flow_siblings(self.view, slot));
        self.first_kept = self.level;
    }

    /// The box of a node that has one.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn paint_box(&mut self, slot: Slot, node: &Node) -> PaintBox {
        let space = self.space(slot, node);
        PaintBox::new(&self.view, slot, node, node.device_rect(self.view.pixel_grid()), space)
    }

    /// Steps from a box to its first child, if given the space `inside` it, or else past its
    /// subtree.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn step(&mut self, slot: Slot, node: &'a Node, inside: Option<Space>) {
        let first = match node.first_child().filter(|_| inside.is_some()) {
            Some(_) if node.is_sorted() => self.first_in_order(slot),
            first => first,
        };
        self.has_entered = first.is_some();
        match first.zip(inside) {
            Some((child, space)) => self.enter(child, space),
            None => self.skip_subtree(node),
        }
    }

    #[cold]
    fn first_in_order(&self, list: Slot) -> Option<Slot> {
        let runs = self.view.nodes[list].is_indexed().then(|| self.view.index.runs(list));
        runs.and_then(|runs| Some(runs.first()?.first))
            .or_else(|| self.view.nodes.first_entry(list))
    }

    /// Goes down to `child`, whose siblings are in `space`.
    #[cfg_attr(for_speed, inline(always))]
    fn enter(&mut self, child: Slot, space: Space) {
        self.level += 1;
        self.spaces[self.level % KEPT_SPACES] = space;
        self.first_kept += usize::from(self.level - self.first_kept == KEPT_SPACES);
        self.go_to(child);
    }

    /// Goes to another entry of the same box.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn go_to(&mut self, slot: Slot) {
        self.current = Some((slot, &self.view.nodes[slot]));
    }

    /// Goes to the entry after the current `node`, or after its nearest ancestor that has one.
    #[cfg_attr(for_speed, inline(always))]
    fn skip_subtree(&mut self, node: &'a Node) {
        let next = if self.level > 0 { self.next_entry(node) } else { None };
        match next {
            Some(entry) => self.go_to(entry),
            None => self.leave(node),
        }
    }

    /// Goes on past `node` and the rest of its parent box.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn leave(&mut self, mut node: &'a Node) {
        while let Some(parent) = node.parent().filter(|_| self.level > 1) {
            node = &self.view.nodes[parent];
            if node.is(Traits::CONTENTS) {
                continue;
            }
            self.level -= 1;
            if self.level < self.first_kept {
                self.recompute_space(parent, node);
            }
            if let Some(entry) = self.next_entry(node) {
                return self.go_to(entry);
            }
        }
        self.current = None;
    }

    /// Goes on past all the descendants of the box that the walk last took a step from.
    pub(super) fn skip_descendants(&mut self) {
        self.stacking.skip_descendants();
        if let Some((_, node)) = self.current.filter(|_| core::mem::take(&mut self.has_entered)) {
            self.leave(node);
        }
    }

    /// Steps into a `display: contents` node, or past one that is not rendered.
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn step_from_boxless(&mut self, slot: Slot, node: &'a Node) {
        let first = match self.parent_box_if_sorted(node) {
            _ if node.is_unrendered() => None,
            Some(list) => self.first_in_subtree(self.view.nodes.entries(list), true),
            None => node.first_child(),
        };
        match first {
            Some(child) => {
                // The root counts as a box, whose children are in its own space.
                self.level += usize::from(slot == self.root);
                self.go_to(child);
            }
            None => self.skip_subtree(node),
        }
    }
}
