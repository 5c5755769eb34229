//! Reading a node's layout.

use super::Tree;
use crate::arena::NodeId;
use crate::bounds::plus;
use crate::error::Error;
use crate::geometry::Point;
use crate::layout::Layout;

impl<C> Tree<C> {
    /// A node's box from the last layout, on the [pixel grid](Tree::set_rounding).
    // Inlined, so that whatever the caller does not read of it is not worked out.
    #[cfg_attr(for_speed, inline(always))]
    pub fn layout(&self, id: NodeId) -> Result<Layout, Error> {
        Ok(self.view().layout(id.slot(), self.node(id)?))
    }

    /// A node's box from the last layout, before rounding.
    #[inline]
    pub fn unrounded_layout(&self, id: NodeId) -> Result<Layout, Error> {
        Ok(self.view().unrounded_layout(id.slot(), self.node(id)?))
    }

    /// The corner of a node's border box relative to its root's, on the pixel grid and without
    /// regard to scrolling.
    pub fn absolute_position(&self, id: NodeId) -> Result<Point, Error> {
        let view = self.view();
        let corners =
            view.nodes.lineage(self.slot(id)?).map(|slot| view.pixels(&view.nodes[slot]).corner);
        let sum = corners.fold([0.0; 2], plus);
        let [x, y] = sum.map(|pixels| pixels as f32 / view.grid().scale);
        Ok(Point::new(x, y))
    }
}
