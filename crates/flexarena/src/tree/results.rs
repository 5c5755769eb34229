//! Reading a node's layout.

use super::Tree;
use crate::bounds::plus;
use crate::error::Error;
use crate::geometry::{Point, Rect};
use crate::node_id::NodeId;
use crate::results::Layout;

impl<C> Tree<C> {
    /// A node's box from the last layout, on the [pixel grid](Tree::set_rounding).
    // Inlined, so that whatever the caller does not read of it is not worked out.
    #[cfg_attr(for_speed, inline(always))]
    pub fn layout(&self, id: NodeId) -> Result<Layout, Error> {
        Ok(self.view().layout(self.node(id)?))
    }

    /// Only the border box of [`Tree::layout`], relative to the parent's.
    #[inline]
    pub fn rect(&self, id: NodeId) -> Result<Rect, Error> {
        Ok(self.layout(id)?.rect())
    }

    /// A node's box from the last layout, before rounding.
    #[inline]
    pub fn unrounded_layout(&self, id: NodeId) -> Result<Layout, Error> {
        Ok(self.view().unrounded_layout(self.node(id)?))
    }

    /// The corner of a node's border box relative to its root's, on the pixel grid and without
    /// regard to scrolling.
    pub fn absolute_position(&self, id: NodeId) -> Result<Point, Error> {
        let view = self.view();
        let corners = view
            .nodes
            .inclusive_ancestors(self.slot(id)?)
            .map(|slot| view.nodes[slot].device_rect(view.pixel_grid()).corner);
        let sum = corners.fold([0.0; 2], plus);
        let [x, y] = sum.map(|pixels| pixels as f32 / view.pixel_grid().scale);
        Ok(Point::new(x, y))
    }
}

#[cfg(feature = "grid")]
impl<C> Tree<C> {
    /// The tracks of a node from the last layout, if it was laid out as a grid.
    ///
    /// ```
    /// use flexarena::{GridArea, GridTemplate, Style, Tree, fr, px, span};
    ///
    /// let mut tree = Tree::new();
    /// let template = tree.define(GridTemplate::new().columns([fr(1.0); 3]).rows([px(40.0); 2]))?;
    /// let bag = tree.insert(Style::grid(template).gap(px(6.0)))?;
    /// let sword = tree.insert_under(bag, Style::new().grid_row_end(span(2)))?;
    /// tree.compute(bag, (312.0, 86.0))?;
    ///
    /// let grid = tree.grid(bag)?.unwrap();
    /// assert!(grid.columns().eq([0.0..100.0, 106.0..206.0, 212.0..312.0]));
    /// assert_eq!(grid.cell_at((150.0, 50.0)), Some(GridArea::new(1..2, 1..2)));
    /// assert_eq!(tree.grid_area(sword)?, Some(GridArea::new(0..1, 0..2)));
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn grid(&self, id: NodeId) -> Result<Option<crate::GridLayout<'_>>, Error> {
        Ok(self.view().grid_layout(self.slot(id)?))
    }

    /// The cells of its [grid](Tree::grid) that the last layout gave a node, if it is an item of one.
    pub fn grid_area(&self, id: NodeId) -> Result<Option<crate::GridArea>, Error> {
        Ok(self.view().grid_area(self.slot(id)?))
    }
}
