//! A box where it appears on the screen.

use super::Layout;
use super::space::{Bounds, Space};
use crate::arena::{Node, NodeId};
use crate::geometry::{Edges, Point, Rect, max};
use crate::layout::Rounding;
use crate::style::limited;

/// A box as it appears: relative to its root, after scrolling, on the pixel grid, with its clip.
///
/// A box is clipped to the padding box of each ancestor whose [overflow](crate::Overflow) says so.
/// An absolute box is neither clipped nor scrolled by the static ancestors below its containing
/// block. Edges stop at [`Length::LIMIT`](crate::Length::LIMIT), and so does a clip on an axis
/// where it is open.
///
/// ```
/// use flexarena::{Overflow, Rect, Style, Tree, px};
///
/// let mut tree = Tree::new();
/// let page = tree.insert(Style::new().height(px(500.0)))?;
/// let root = tree.insert_with_children(Style::row().overflow(Overflow::Scroll), &[page])?;
/// tree.update_style(page, |style| style.flex_grow(1.0))?;
/// tree.compute(root, (80.0, 100.0))?;
/// tree.set_scroll_offset(root, (0.0, 450.0))?;
///
/// let page = tree.paint_box(page)?.expect("it has a box");
/// assert_eq!(page.rect(), Rect::new(0.0, -450.0, 80.0, 500.0));
/// assert_eq!(page.clip(), Some(Rect::new(0.0, 0.0, 80.0, 100.0)));
/// assert_eq!(page.visible_rect(), Some(Rect::new(0.0, 0.0, 80.0, 50.0)));
/// # Ok::<(), flexarena::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PaintBox {
    node: NodeId,
    layout: Layout,
    /// From the rounded corner of the border box.
    unrounded_content: Rect,
    rounding: Rounding,
    outside: Space,
    pub(super) inside: Space,
}

impl PaintBox {
    pub(super) fn new(id: NodeId, node: &Node, outside: Space, rounding: Rounding) -> Self {
        let layout = Layout::of(node, rounding);
        let inside = outside.then(Space::inside(node, &layout, rounding));
        let (rect, grid_offset) = (node.placed.rect, node.placed.grid_offset);
        let scale = rounding.scale().unwrap_or(f32::INFINITY);
        let parent = Point::new(grid_offset.x / scale, grid_offset.y / scale);
        let corner = rect.origin() - layout.rect().origin() + parent;
        let unrounded_content = Rect::from_origin_size(corner, rect.size())
            .inset(node.frame(node.placed.containing_width));
        Self { node: id, layout, unrounded_content, rounding, outside, inside }
    }

    /// The node that makes this box.
    pub const fn node(&self) -> NodeId {
        self.node
    }

    /// The number of ancestors that have a box: zero for a root.
    pub const fn depth(&self) -> usize {
        self.outside.depth
    }

    /// The node's [`Tree::layout`](crate::Tree::layout), for its edges and direction. Unlike
    /// everything else here, its boxes are relative to the parent.
    pub const fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The border box.
    pub fn rect(&self) -> Rect {
        self.place(self.layout.rect(), self.outside)
    }

    /// The border box without the border.
    pub fn padding_box(&self) -> Rect {
        self.place(self.layout.padding_box(), self.outside)
    }

    /// Where the node's own content goes: the content box, moved by the node's own scroll offset.
    pub fn content_box(&self) -> Rect {
        let from_corner = Rect::from_origin_size(Point::ZERO, self.layout.size());
        self.place(from_corner.inset(self.layout.border() + self.layout.padding()), self.inside)
    }

    /// [`Self::content_box`] before rounding, which is where to draw text.
    ///
    /// Lines break at this width as they did when measured, where a rounded box may be too narrow.
    /// Add each line's baseline to this top and round the sum, and texts that layout aligned stay
    /// on one row of pixels.
    pub fn unrounded_content_box(&self) -> Rect {
        self.unrounded_content.translate(Point::new(self.inside.x as f32, self.inside.y as f32))
    }

    /// What the ancestors clip this box to, if any does. It may be empty.
    pub fn clip(&self) -> Option<Rect> {
        self.clip_of(self.outside)
    }

    /// What the node's own content is clipped to: [`Self::clip`] and the node's own overflow.
    pub fn content_clip(&self) -> Option<Rect> {
        self.clip_of(self.inside)
    }

    /// The part of the border box that is within [`Self::clip`], if that has an area.
    pub fn visible_rect(&self) -> Option<Rect> {
        Some(self.to_rect(self.visible())).filter(|rect| rect.width > 0.0 && rect.height > 0.0)
    }

    /// Whether `point` is in [`Self::visible_rect`]. Its right and bottom edges are not.
    pub fn contains(&self, point: impl Into<Point>) -> bool {
        self.encloses(self.visible(), point.into())
    }

    pub(super) fn encloses(&self, bounds: Bounds, point: Point) -> bool {
        let Edges { left, top, right, bottom } = self.snap(bounds);
        (left..right).contains(&point.x) && (top..bottom).contains(&point.y)
    }

    fn visible(&self) -> Bounds {
        let Space { x, y, clip, .. } = self.outside;
        Bounds::of(self.layout.rect()).moved(x, y).intersection(clip)
    }

    fn clip_of(&self, space: Space) -> Option<Rect> {
        (space.clip != Bounds::EVERYWHERE).then(|| self.to_rect(space.clip))
    }

    fn place(&self, rect: Rect, space: Space) -> Rect {
        let Edges { left, top, .. } = self.snap(Bounds::of(rect).moved(space.x, space.y));
        Rect::new(left, top, self.rounding.length(rect.width), self.rounding.length(rect.height))
    }

    fn to_rect(self, bounds: Bounds) -> Rect {
        let Edges { left, top, right, bottom } = self.snap(bounds);
        let extent = |start: f32, end: f32| self.rounding.length(max(end - start, 0.0));
        Rect::new(left, top, extent(left, right), extent(top, bottom))
    }

    /// At a scale like 1.5 no float is quite on the grid, so sums are put back on it.
    fn snap(&self, bounds: Bounds) -> Edges {
        bounds.map(|edge| self.rounding.length(limited(edge as f32)))
    }
}
