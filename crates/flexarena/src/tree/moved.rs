//! What a host that redraws only a part of its screen needs beyond [`Tree::changed`].

use super::Tree;
use crate::effects::Moved;
use crate::invalidation::EffectFlags;
use crate::node_id::{NodeId, Slot};
use crate::paint::Painter;

impl<C> Tree<C> {
    /// The nodes that, with their descendants, may be shown otherwise than at the last [`Tree::clear_moved`]
    /// although no layout has [changed](Tree::changed) them.
    ///
    /// It has those that were scrolled or given another transform, layer, visibility or overflow,
    /// those in which a sticky box may have moved, and the popups that have followed their anchors.
    /// Before the first `clear_moved`, and after more than 32 nodes have moved, it has the roots
    /// instead. A node may be there twice.
    ///
    /// ```
    /// use flexarena::{Overflow, Style, Tree};
    ///
    /// let mut tree = Tree::new();
    /// let list = tree.insert(Style::column().overflow(Overflow::Scroll))?;
    /// let root = tree.insert_with_children(Style::row(), &[list])?;
    /// tree.compute(root, (80.0, 100.0))?;
    /// tree.clear_moved();
    /// tree.set_scroll_offset(list, (0.0, 30.0))?;
    /// assert!(tree.moved().eq([list]));
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn moved(&self) -> impl Iterator<Item = NodeId> {
        let (effects, nodes, painter) =
            (&self.tables.effects, &self.arena.nodes, Painter::new(self.view()));
        let listed = effects.moved.list().map(move |list| {
            let popups = effects.popups.entries().iter().filter(move |(slot, popup)| {
                nodes[*slot].is_popup()
                    && nodes[*slot].has_box()
                    && painter.place_of_popup(*slot) != popup.last_place
            });
            list.iter()
                .copied()
                .filter(|&id| self.contains(id))
                .chain(popups.map(|&(slot, _)| nodes.id(slot)))
        });
        let roots = listed.is_none().then(|| self.roots());
        listed.into_iter().flatten().chain(roots.into_iter().flatten())
    }

    /// Says that all that has [moved](Tree::moved) has been redrawn.
    pub fn clear_moved(&mut self) {
        (self.tables.effects.moved, self.tables.effects.is_in_use) = (Moved::nothing(), true);
        for index in 0..self.tables.effects.popups.entries().len() {
            let slot = self.tables.effects.popups.entries()[index].0;
            if self.arena.nodes[slot].is_popup() && self.arena.nodes[slot].has_box() {
                let place = Painter::new(self.view()).place_of_popup(slot);
                self.tables.effects.popups.value_mut(index).last_place = place;
            }
        }
    }

    /// Lists the boxes on the way to an edit whose sticky children may be moved by it.
    pub(super) fn note_sticky_limits_may_change(&mut self, slot: Slot) {
        if !cfg!(feature = "sticky") || self.tables.effects.moved.list().is_none() {
            return;
        }
        self.note_if_it_limits_sticky_boxes(slot);
        let mut children = self.arena.nodes[slot].children_to_visit(false);
        while let Some((child, node)) = children.next(&self.arena.nodes) {
            if !node.is_leaf() && !node.is_new() {
                self.note_sticky_limits_may_change(child);
            }
        }
    }

    /// A sticky child of a scroll container stays within all that can be scrolled to, which can
    /// change while no box around it does.
    pub(super) fn note_if_it_limits_sticky_boxes(&mut self, slot: Slot) {
        let node = &self.arena.nodes[slot];
        if node.has_effect(EffectFlags::STICKY_CHILD) && self.view().scrolls(node) {
            self.note_moved(slot);
        }
    }
}
