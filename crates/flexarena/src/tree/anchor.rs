//! Anchoring a popup, and sizing it by its anchor.

use super::Tree;
use super::effects::Kind;
use crate::effects::{Anchor, Popup};
use crate::error::Error;
use crate::invalidation::EffectFlags;
use crate::node_id::{NodeId, Slot};
use crate::paint::Painter;

const POPUPS: Kind<Popup> =
    Kind { table: |it| &mut it.popups, flag: EffectFlags::ANCHORED, name: "popups" };

impl<C> Tree<C> {
    /// What a node is anchored to, if anything.
    pub fn anchor(&self, id: NodeId) -> Result<Option<Anchor>, Error> {
        Ok(self.tables.effects.popups.get(self.slot(id)?).map(|popup| popup.anchor))
    }

    /// Makes an absolute or a fixed box a popup, or with `None` an ordinary one again. A box in the
    /// flow ignores it.
    ///
    /// Layout sizes a popup in the whole of its containing block, and leaves it in the corner of
    /// that. It is [shown](Tree::paint_box) beside its anchor, wherever scrolling, sticking and
    /// transforms take that. So only a popup's first anchor, `None`, and a size that it takes from
    /// its anchor need a layout.
    ///
    /// A popup is hidden while its anchor has been removed, has no box, is under another root, or
    /// is placed by that same popup. So is the ninth of a chain of popups that are each in or
    /// anchored to the one before.
    ///
    /// ```
    /// use flexarena::{Anchor, Position, PositionArea, Rect, Style, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let root = tree.insert(Style::column())?;
    /// let button = tree.insert_under(root, Style::new().size(px(80.0), px(20.0)))?;
    /// let tip = tree.insert_under(root, Style::new().position(Position::Absolute).size(px(40.0), px(30.0)))?;
    /// tree.set_anchor(tip, Anchor::new(button, PositionArea::TOP).flip())?;
    /// tree.compute(root, (200.0, 200.0))?;
    /// // There is no room above the button.
    /// assert_eq!(tree.paint_box(tip)?.map(|it| it.rect()), Some(Rect::new(20.0, 20.0, 40.0, 30.0)));
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn set_anchor(
        &mut self,
        id: NodeId,
        anchor: impl Into<Option<Anchor>>,
    ) -> Result<(), Error> {
        let (old, new) = (self.anchor(id)?, anchor.into());
        if let Some(anchor) = new {
            self.node(anchor.node())?;
        }
        if old == new {
            return Ok(());
        }
        let anchor_size = self.tables.effects.popups.get(id.slot()).and_then(|it| it.anchor_size);
        let popup = new.map(|anchor| Popup::new(anchor, anchor_size));
        self.set_effect(id.slot(), POPUPS, popup)?;
        if [old, new].iter().any(|it| it.is_none_or(|it| it.has_sizes())) {
            self.arena.note_new_anchor(id.slot());
        }
        // It may make or break a cycle, which decides whether other popups get their anchors' sizes.
        self.demand_layout();
        Ok(())
    }

    /// Notes the sizes that a layout has given the anchors under a `root`. Returns whether any
    /// popup must now be laid out again, which ends as no size depends on itself.
    pub(super) fn update_anchor_sizes(&mut self, root: Slot) -> bool {
        let mut has_new_sizes = false;
        for index in 0..self.tables.effects.popups.entries().len() {
            let (nodes, &(slot, ref popup)) =
                (&self.arena.nodes, &self.tables.effects.popups.entries()[index]);
            if !popup.anchor.has_sizes()
                || !nodes[slot].is_popup()
                || !nodes[slot].has_box()
                || nodes.root_of(slot) != root
            {
                continue;
            }
            let is_anchored = Painter::new(self.view()).place_of_popup(slot).is_anchored();
            let size = is_anchored
                .then(|| nodes[popup.anchor.node().slot()].fragment.border_box.rect.size());
            let popup = self.tables.effects.popups.value_mut(index);
            if core::mem::replace(&mut popup.anchor_size, size) != size {
                self.arena.note_new_anchor(slot);
                has_new_sizes = true;
            }
        }
        if has_new_sizes {
            // A node is listed once, and after its parent. So those in such popups wait for the next round.
            let arena = &mut self.arena;
            self.tables.changed.retain(|slot| !arena.defer_report_if_in_resized_popup(slot));
        }
        has_new_sizes
    }
}
