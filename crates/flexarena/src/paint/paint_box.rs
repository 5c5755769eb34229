//! A box where it appears on the screen.

use super::effects::BoxEffects;
use super::space::Space;
use crate::bounds::Bounds;
use crate::geometry::{Edges, Point, Rect, Size, by_axis, max, min};
use crate::invalidation::Node;
use crate::node_id::{NodeId, Slot};
use crate::results::{Layout, View};
use crate::rounding::{DeviceRect, ExactBox, Rounding};
use crate::style::{Length, limited};

/// A box as it appears: relative to its root, after scrolling, on the pixel grid, with its clip.
///
/// A box is clipped to the padding box of each ancestor whose [overflow](crate::Overflow) says so.
/// An absolute or a fixed box is neither clipped nor scrolled by the ancestors below its containing
/// block. Edges stop at [`Length::LIMIT`](crate::Length::LIMIT), and so does a clip on an axis
/// that is not clipped.
///
/// Under a transform, each rectangle is the upright one around what is shown. That is exact for a box that is
/// only moved or scaled. To draw any other, use its `matrix` and `untransformed`.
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
    pub(super) node: NodeId,
    pub(super) layout: Layout,
    pub(super) pixels: DeviceRect,
    /// Relative to the rounded corner of the border box.
    pub(super) unrounded_content: Rect,
    pub(super) rounding: Rounding,
    /// Device pixels to a logical one.
    pub(super) scale: f32,
    /// The space that the box is in.
    pub(super) outside: Space,
    /// The space of the box's content.
    pub(super) inside: Space,
    pub(super) effects: BoxEffects,
}

impl PaintBox {
    /// The box of one node, if it has one.
    pub(crate) fn of(view: &View<'_>, slot: Slot) -> Option<Self> {
        let node = &view.nodes[slot];
        node.is_painted().then(|| {
            Self::with_effects(*view, slot).unwrap_or_else(|| {
                let pixels = node.device_rect(view.pixel_grid());
                Self::new(view, slot, node, pixels, Space::of_box(*view, slot))
            })
        })
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn new(
        view: &View<'_>,
        slot: Slot,
        node: &Node,
        pixels: DeviceRect,
        outside: Space,
    ) -> Self {
        let grid = view.pixel_grid();
        let (layout, content_insets) = view.layout_and_frame(node, grid.logical(pixels));
        let inside = outside.inside(view.styles, node, pixels);
        let exact = grid.exact(&node.fragment.border_box).corner;
        let [x, y] = by_axis(|axis| (exact[axis] - pixels.corner[axis]) as f32 / grid.scale);
        let ExactBox { rect: Rect { width, height, .. }, .. } = node.fragment.border_box;
        let mut unrounded_content = Rect::new(x, y, width, height).inset(content_insets);
        unrounded_content.width =
            node.text_fragment().map_or(unrounded_content.width, |text| text.wrap_width);
        Self {
            node: node.id(slot),
            layout,
            pixels,
            unrounded_content,
            rounding: grid.rounding,
            scale: grid.scale,
            outside,
            inside,
            effects: BoxEffects::none(),
        }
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
    #[cfg_attr(for_speed, inline(always))]
    pub fn rect(&self) -> Rect {
        let rect = Rect::from_origin_size(self.corner(self.bounds()), self.layout.size());
        self.effects.rect_in_root(rect, self.scale)
    }

    /// The border box without the border and the scrollbars.
    #[cfg_attr(for_speed, inline(always))]
    pub fn padding_box(&self) -> Rect {
        self.inner_box(
            self.bounds(),
            self.layout.border_and_scrollbars(),
            self.layout.padding_box().size(),
        )
    }

    /// Where the node's own content goes: the content box, moved by the node's own scroll offset.
    #[cfg_attr(for_speed, inline(always))]
    pub fn content_box(&self) -> Rect {
        let scrolled = Bounds::of(DeviceRect { corner: self.inside.origin, ..self.pixels });
        self.inner_box(
            scrolled,
            self.layout.border_and_scrollbars() + self.layout.padding(),
            self.layout.content_box().size(),
        )
    }

    /// [`Self::content_box`] before rounding, which is where to draw text.
    ///
    /// Lines break at this width as they did when measured, whereas a rounded box may be too narrow.
    /// For a measured leaf it includes the thousandth of a pixel or so that float error took away.
    /// Add each line's baseline to this top and round the sum, and texts that layout aligned stay
    /// on one row of pixels.
    #[cfg_attr(for_speed, inline(always))]
    pub fn unrounded_content_box(&self) -> Rect {
        let [x, y] = self.inside.origin.map(|pixels| pixels as f32 / self.scale);
        self.effects.rect_in_root(self.unrounded_content.translate(Point::new(x, y)), self.scale)
    }

    /// What the ancestors clip this box to, if any does. It may be empty.
    #[cfg_attr(for_speed, inline(always))]
    pub fn clip(&self) -> Option<Rect> {
        self.clip_of(self.outside)
    }

    /// What the node's own content is clipped to: [`Self::clip`] and the node's own overflow.
    #[cfg_attr(for_speed, inline(always))]
    pub fn content_clip(&self) -> Option<Rect> {
        self.clip_of(self.inside)
    }

    /// The part of the border box that is within [`Self::clip`], if that has an area.
    #[cfg_attr(for_speed, inline(always))]
    pub fn visible_rect(&self) -> Option<Rect> {
        Some(self.visible().to_logical_rect(self.scale))
            .filter(|rect| rect.width > 0.0 && rect.height > 0.0)
    }

    /// Whether `point` is in [`Self::visible_rect`]. Its right and bottom edges are not, and nor
    /// are the corners around a box that is turned.
    #[cfg_attr(for_speed, inline(always))]
    pub fn contains(&self, point: impl Into<Point>) -> bool {
        let (Edges { left, top, right, bottom }, point @ Point { x, y }) =
            (self.logical(self.visible()), point.into());
        (left..right).contains(&x)
            && (top..bottom).contains(&y)
            && self.covers_after_transform(point)
    }

    /// The border box in device pixels, before any transform.
    #[inline]
    pub(super) fn bounds(&self) -> Bounds {
        Bounds::of(self.pixels).moved(self.outside.origin)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn visible(&self) -> Bounds {
        self.effects.clipped(self.bounds().intersection(self.outside.clip))
    }

    #[cfg_attr(for_speed, inline(always))]
    fn clip_of(&self, space: Space) -> Option<Rect> {
        let clip = self.effects.clipped(space.clip);
        let is_unclipped = clip.left == f64::NEG_INFINITY && clip.top == f64::NEG_INFINITY;
        (!is_unclipped).then(|| clip.to_logical_rect(self.scale))
    }

    /// The box of `size` whose corner is `insets` inside `outer`.
    #[cfg_attr(for_speed, inline(always))]
    fn inner_box(&self, outer: Bounds, insets: Edges, size: Size) -> Rect {
        let corner = self.corner(
            outer.moved([insets.left, insets.top].map(|width| self.rounding.pixels(width))),
        );
        self.effects.rect_in_root(Rect::from_origin_size(corner, size), self.scale)
    }

    #[inline]
    fn corner(&self, bounds: Bounds) -> Point {
        let Edges { left, top, .. } = self.logical(bounds);
        Point::new(left, top)
    }

    #[inline]
    fn logical(&self, bounds: Bounds) -> Edges {
        bounds.map(|edge| limited(edge as f32 / self.scale))
    }
}

impl Bounds {
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn to_logical_rect(self, scale: f32) -> Rect {
        let limit = Length::LIMIT * scale;
        let Edges { left, top, right, bottom } = self.map(|edge| within(edge, limit));
        let [x, y, width, height] = [left, top, max(right - left, 0.0), max(bottom - top, 0.0)]
            .map(|pixels| pixels / scale);
        Rect::new(x, y, width, height)
    }
}

#[cfg_attr(for_size, inline(never))]
#[cfg_attr(for_speed, inline(always))]
fn within(edge: f64, limit: f32) -> f32 {
    max(min(edge as f32, limit), -limit)
}
