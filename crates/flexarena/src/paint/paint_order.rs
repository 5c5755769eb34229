//! Every box of a subtree.

use core::fmt;
use core::iter::FusedIterator;

use super::paint_box::PaintBox;
use super::walk::Walk;
use crate::node_id::Slot;
use crate::results::View;

/// The iterator of [`Tree::paint_order`](crate::Tree::paint_order).
///
/// A step takes constant time on average. It takes time in proportion to the depth if it goes to an
/// out-of-flow box whose parent is not its containing block, or out of a very deep box that clips
/// or is out of flow.
#[derive(Clone)]
#[must_use]
pub struct PaintOrder<'a> {
    walk: Walk<'a>,
}

impl<'a> PaintOrder<'a> {
    pub(crate) fn new(view: View<'a>, root: Slot) -> Self {
        Self { walk: Walk::new(view, root) }
    }

    /// Leaves out the descendants of the box last returned. Before the first, it does nothing.
    /// Unless that box is a stacking context, those with a `z-index` still come at their own places.
    ///
    /// ```
    /// # use flexarena::{Style, Tree};
    /// # let mut tree = Tree::new();
    /// # let root = tree.insert(Style::new())?;
    /// # tree.compute(root, (100.0, 50.0))?;
    /// let mut walk = tree.paint_order(root)?;
    /// while let Some(item) = walk.next() {
    ///     if item.visible_rect().is_none() {
    ///         walk.skip_descendants();
    ///     }
    /// }
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn skip_descendants(&mut self) {
        self.walk.skip_descendants();
    }
}

impl Iterator for PaintOrder<'_> {
    type Item = PaintBox;

    // Inlined, so that whatever the caller does not read of a box is not worked out.
    #[cfg_attr(for_speed, inline(always))]
    fn next(&mut self) -> Option<PaintBox> {
        loop {
            let Some((slot, node)) = self.walk.current else {
                self.walk.next_stretch()?;
                continue;
            };
            if self.walk.stacking.is_needed_at(node) {
                match self.walk.step_with_effects(slot, node) {
                    None => continue,
                    item => return item,
                }
            } else if !node.is_painted() {
                self.walk.step_from_boxless(slot, node);
                continue;
            }
            let item = self.walk.paint_box(slot, node);
            self.walk.step(slot, node, Some(item.inside));
            return Some(item);
        }
    }
}

impl FusedIterator for PaintOrder<'_> {}

impl fmt::Debug for PaintOrder<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PaintOrder").field("at", &self.walk.next_node()).finish_non_exhaustive()
    }
}
