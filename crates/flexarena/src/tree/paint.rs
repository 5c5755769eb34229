//! Walking a tree's boxes from back to front, and finding the one under a point.

use super::Tree;
use crate::error::Error;
use crate::geometry::{Point, Rect};
use crate::node_id::NodeId;
use crate::paint::{PaintBox, PaintOrder, VisibleBoxes};

impl<C> Tree<C> {
    /// The boxes of a node and its descendants from back to front, without allocating.
    ///
    /// A box comes first, then each child with all its descendants: in the tree's order, which a flex
    /// or grid container sorts by `order`. CSS paints them so too, except that it puts static boxes
    /// below all the others. A `z-index` moves a box before or after the rest of its stacking context.
    ///
    /// Nodes without a box are left out: `display: contents`, `display: none` subtrees, and those
    /// not yet laid out. Boxes that are clipped away or invisible are not.
    ///
    /// ```
    /// use flexarena::{Style, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let icon = tree.insert(Style::new().width(px(16.0)))?;
    /// let button = tree.insert_with_children(Style::new().padding(px(4.0)), &[icon])?;
    /// let root = tree.insert_with_children(Style::new().padding(px(10.0)), &[button])?;
    /// tree.compute(root, (100.0, 50.0))?;
    ///
    /// let boxes = tree.paint_order(root)?.map(|item| (item.node(), item.rect().x));
    /// assert!(boxes.eq([(root, 0.0), (button, 10.0), (icon, 14.0)]));
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn paint_order(&self, id: NodeId) -> Result<PaintOrder<'_>, Error> {
        Ok(PaintOrder::new(self.view(), self.slot(id)?))
    }

    /// Those boxes of [`Tree::paint_order`] whose [visible part](PaintBox::visible_rect) overlaps
    /// `viewport`, which like them is relative to the root.
    ///
    /// It leaves out each subtree that cannot show there, and in a long scrolled list goes straight
    /// to the rows in view. It goes by the last layout: a box's text may show although the box does
    /// not, and after an edit some boxes may be missed until the next layout.
    ///
    /// ```
    /// use flexarena::{Overflow, Rect, Style, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let list = tree.insert(Style::column().overflow(Overflow::Scroll))?;
    /// for _ in 0..1000 {
    ///     tree.insert_under(list, Style::new().height(px(20.0)).flex_shrink(0.0))?;
    /// }
    /// tree.compute(list, (80.0, 50.0))?;
    /// tree.scroll_by(list, (0.0, 9000.0))?;
    ///
    /// let rows = tree.visible_boxes(list, Rect::new(0.0, 0.0, 80.0, 50.0))?.skip(1);
    /// assert!(rows.map(|row| row.rect().y).eq([0.0, 20.0, 40.0]));
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn visible_boxes(&self, id: NodeId, viewport: Rect) -> Result<VisibleBoxes<'_>, Error> {
        Ok(VisibleBoxes::new(self.view(), self.slot(id)?, self.view().pixel_grid().area(viewport)))
    }

    /// One box of [`Tree::paint_order`], or `None` if the node has none. It costs the node's depth.
    pub fn paint_box(&self, id: NodeId) -> Result<Option<PaintBox>, Error> {
        Ok(PaintBox::of(&self.view(), self.slot(id)?))
    }

    /// The frontmost box at `point`, of a node and its descendants, after scrolling and clipping.
    ///
    /// It passes through a box with `pointer-events: none`. For a rule of your own, filter
    /// [`Tree::visible_boxes`] with [`PaintBox::contains`] and take the last.
    ///
    /// ```
    /// use flexarena::{Style, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let button = tree.insert(Style::new().size(px(40.0), px(20.0)))?;
    /// let root = tree.insert_with_children(Style::new(), &[button])?;
    /// tree.compute(root, (100.0, 50.0))?;
    /// assert_eq!(tree.hit_test(root, (39.0, 5.0))?, Some(button));
    /// assert_eq!(tree.hit_test(root, (40.0, 5.0))?, Some(root));
    /// assert_eq!(tree.hit_test(root, (-1.0, 5.0))?, None);
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn hit_test(&self, id: NodeId, point: impl Into<Point>) -> Result<Option<NodeId>, Error> {
        let point @ Point { x, y } = point.into();
        let near = self.view().pixel_grid().area(Rect::new(x, y, 0.0, 0.0)).grown(1.0);
        let boxes = VisibleBoxes::new(self.view(), self.slot(id)?, near);
        Ok(boxes.filter(|item| item.is_hit(self.view(), point)).map(|item| item.node()).last())
    }
}
