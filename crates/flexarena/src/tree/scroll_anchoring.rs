//! Keeping what is in view in its place while the content before it changes.
//!
//! <https://www.w3.org/TR/css-scroll-anchoring-1/>

use super::Tree;
use super::effects::Kind;
use crate::bounds::minus;
use crate::effects::ScrollAnchor;
use crate::error::Error;
use crate::geometry::by_axis;
use crate::invalidation::EffectFlags;
use crate::node_id::{NodeId, Slot};

const SCROLL_ANCHORS: Kind<ScrollAnchor> = Kind {
    table: |it| &mut it.scroll_anchors,
    flag: EffectFlags::SCROLL_ANCHORING,
    name: "boxes with scroll anchoring",
};

impl<C> Tree<C> {
    /// Whether a node has [scroll anchoring](Tree::set_scroll_anchoring). At first it has not.
    pub fn has_scroll_anchoring(&self, id: NodeId) -> Result<bool, Error> {
        Ok(self.node(id)?.has_effect(EffectFlags::SCROLL_ANCHORING))
    }

    /// Has each layout change a scroll container's offset by as much as the first box in view has
    /// moved, so that rows that are added, removed or resized before it do not move what is shown
    /// by a device pixel.
    ///
    /// As in the browser, it does nothing on an axis whose offset is zero, where new content is
    /// meant to show.
    ///
    /// ```
    /// use flexarena::{Overflow, Style, Tree, px};
    ///
    /// const ROW: Style = Style::new().height(px(20.0)).flex_shrink(0.0);
    /// let mut tree = Tree::new();
    /// let log = tree.insert(Style::column().overflow(Overflow::Scroll))?;
    /// tree.set_scroll_anchoring(log, true)?;
    /// for _ in 0..50 {
    ///     tree.insert_under(log, ROW)?;
    /// }
    /// tree.compute(log, (80.0, 100.0))?;
    /// tree.scroll_by(log, (0.0, 30.0))?;
    ///
    /// let older = tree.insert(ROW)?;
    /// tree.insert_child(log, 0, older)?;
    /// tree.compute(log, (80.0, 100.0))?;
    /// assert_eq!(tree.scroll_offset(log)?.y, 50.0);
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn set_scroll_anchoring(&mut self, id: NodeId, is_on: bool) -> Result<(), Error> {
        if self.has_scroll_anchoring(id)? == is_on {
            return Ok(());
        }
        let value = is_on.then(ScrollAnchor::default);
        self.set_effect(id.slot(), SCROLL_ANCHORS, value)
    }

    /// Chooses the boxes to keep in place, by where the last layout left them.
    pub(super) fn select_scroll_anchors(&mut self, root: Slot) {
        self.tables.changed.has_unrounded = self.tables.changed.host_wants_unrounded;
        for index in 0..self.tables.effects.scroll_anchors.entries().len() {
            let (view, slot) = (self.view(), self.tables.effects.scroll_anchors.entries()[index].0);
            let node = &view.nodes[slot];
            let is_wanted = node.has_box()
                && by_axis(|axis| view.is_scrolled(node, axis)) != [false; 2]
                && view.nodes.root_of(slot) == root;
            let port = view.padding_box(node).moved(view.scrolled_by(slot));
            let anchor = is_wanted.then(|| view.first_in_view(slot, port)).flatten();
            let anchor = anchor.and_then(|anchor| Some((anchor, view.position_in(slot, anchor)?)));
            let remainder = view.scroll_remainder(slot, node);
            // Content that is shown off the pixel grid rounds otherwise than in layout.
            self.tables.changed.has_unrounded |= remainder != [0.0; 2];
            *self.tables.effects.scroll_anchors.value_mut(index) =
                ScrollAnchor { node: anchor, remainder };
        }
    }

    /// Scrolls each container after the box that was chosen for it.
    pub(super) fn follow_scroll_anchors(&mut self) {
        for index in 0..self.tables.effects.scroll_anchors.entries().len() {
            let (view, (slot, kept)) =
                (self.view(), self.tables.effects.scroll_anchors.entries()[index]);
            let shift = kept
                .node
                .and_then(|(anchor, old)| Some(minus(view.position_in(slot, anchor)?, old)));
            if let Some(shift) = shift.filter(|&shift| shift != [0.0; 2]) {
                let (offset, remainder) = view.adjusted_offset(slot, shift);
                self.tables.effects.scroll_anchors.value_mut(index).remainder = remainder;
                self.arena.nodes[slot].scroll_offset = offset;
                self.note_moved(slot);
            }
        }
    }
}
