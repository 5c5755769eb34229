//! Reading a node's layout.

use super::Tree;
use crate::arena::{Flags, Node, NodeId};
use crate::error::Error;
use crate::geometry::{Edges, Point, Rect, Size};
use crate::layout::Rounding;
use crate::style::Direction;

/// Where a node's box is, relative to the border box of its nearest ancestor that has one.
///
/// A node without a box, or not yet laid out, has zeros throughout.
///
/// ```
/// use flexarena::{Rect, Style, Tree, px};
///
/// let mut tree = Tree::new();
/// let root = tree.insert(Style::new().border(1.0).padding(px(4.0)))?;
/// tree.compute(root, (100.0, 50.0))?;
/// assert_eq!(tree.layout(root)?.content_box(), Rect::new(5.0, 5.0, 90.0, 40.0));
/// # Ok::<(), flexarena::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Layout {
    pub(crate) rect: Rect,
    pub(crate) margin: Edges,
    pub(crate) border: Edges,
    pub(crate) padding: Edges,
    pub(crate) direction: Direction,
}

impl Layout {
    /// The left edge of the border box.
    pub const fn x(&self) -> f32 {
        self.rect.x
    }

    /// The top edge of the border box.
    pub const fn y(&self) -> f32 {
        self.rect.y
    }

    /// The width of the border box.
    pub const fn width(&self) -> f32 {
        self.rect.width
    }

    /// The height of the border box.
    pub const fn height(&self) -> f32 {
        self.rect.height
    }

    /// The size of the border box.
    pub const fn size(&self) -> Size {
        self.rect.size()
    }

    /// The border box.
    pub const fn rect(&self) -> Rect {
        self.rect
    }

    /// The border box without the border.
    pub fn padding_box(&self) -> Rect {
        self.rect.inset(self.border)
    }

    /// The border box without the border and the padding.
    pub fn content_box(&self) -> Rect {
        self.rect.inset(self.border + self.padding)
    }

    /// The margins, with what `auto` came to.
    pub const fn margin(&self) -> Edges {
        self.margin
    }

    /// The widths of the border.
    pub const fn border(&self) -> Edges {
        self.border
    }

    /// The padding.
    pub const fn padding(&self) -> Edges {
        self.padding
    }

    /// The direction after inheritance: never [`Direction::Inherit`].
    pub const fn direction(&self) -> Direction {
        self.direction
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn of(node: &Node, rounding: Rounding) -> Self {
        let placed = &node.placed;
        let direction = if node.is_rtl() { Direction::Rtl } else { Direction::Ltr };
        if node.has(Flags::FRESH | Flags::HIDDEN) || node.is_contents() {
            let none = Edges::ZERO;
            return Self { rect: Rect::ZERO, margin: none, border: none, padding: none, direction };
        }

        let margin = node.used_margin(placed.containing_width, placed.auto_margin);
        let padding = node.padding(placed.containing_width);
        Self {
            rect: rounding.rect_of(node, placed.rect, placed.grid_offset),
            margin: margin.map(|width| rounding.length(width)),
            border: node.border().map(|width| rounding.border(width)),
            padding: padding.map(|width| rounding.length(width)),
            direction,
        }
    }
}

impl<C> Tree<C> {
    /// A node's box from the last layout, on the [pixel grid](Tree::set_rounding).
    #[inline]
    pub fn layout(&self, id: NodeId) -> Result<Layout, Error> {
        Ok(Layout::of(self.node(id)?, self.rounding))
    }

    /// A node's box from the last layout, before rounding.
    #[inline]
    pub fn unrounded_layout(&self, id: NodeId) -> Result<Layout, Error> {
        Ok(Layout::of(self.node(id)?, Rounding::NONE))
    }

    /// The corner of a node's border box relative to its root's, on the pixel grid and without
    /// regard to scrolling.
    pub fn absolute_position(&self, id: NodeId) -> Result<Point, Error> {
        self.node(id)?;
        let origins = self
            .arena
            .lineage(id)
            .map(|id| Layout::of(&self.arena[id], self.rounding).rect.origin());
        let Point { x, y } = origins.fold(Point::ZERO, |sum, origin| sum + origin);
        Ok(Point::new(self.rounding.length(x), self.rounding.length(y)))
    }
}
