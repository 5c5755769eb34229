//! A node's box, with its edges.

use super::View;
#[cfg(feature = "scrollbar")]
use crate::arena::with_scrollbars;
use crate::arena::{Flags, Node, Slot, Styles, Traits};
use crate::geometry::{Edges, Rect, Size};
use crate::rounding::Rounding;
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
// With the border box last, where the error of a `Result` does not overlap and split it.
#[repr(C)]
pub struct Layout {
    pub(crate) margin: Edges,
    pub(crate) border: Edges,
    pub(crate) padding: Edges,
    #[cfg(feature = "scrollbar")]
    pub(crate) scrollbars: Size,
    pub(crate) rect: Rect,
    pub(crate) grid: OnGrid,
    pub(crate) direction: Direction,
}

/// The grid that a layout's numbers are on. It only keeps float error out of the inner boxes, so it
/// is not stored and not compared.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OnGrid(Rounding);

impl OnGrid {
    pub(crate) const UNKNOWN: Self = Self(Rounding::NONE);
}

impl PartialEq for OnGrid {
    fn eq(&self, _: &Self) -> bool {
        true
    }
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

    /// The border box without the border and the scrollbars.
    pub fn padding_box(&self) -> Rect {
        self.inner_box(self.rim())
    }

    /// The padding box without the padding. A child that fills it has exactly this size, on the pixel
    /// grid too.
    pub fn content_box(&self) -> Rect {
        self.inner_box(self.rim() + self.padding)
    }

    /// The margins, with what `auto` came to.
    pub const fn margin(&self) -> Edges {
        self.margin
    }

    /// The widths of the border.
    pub const fn border(&self) -> Edges {
        self.border
    }

    /// The padding. On the pixel grid it is what the rounded content box leaves, so equal paddings
    /// may be a device pixel apart.
    pub const fn padding(&self) -> Edges {
        self.padding
    }

    /// The width of the vertical scrollbar and the height of the horizontal one. They lie between the
    /// border and the padding box: at the right, or in RTL at the left, and at the bottom.
    #[cfg(feature = "scrollbar")]
    pub const fn scrollbars(&self) -> Size {
        self.scrollbars
    }

    /// The direction after inheritance: never [`Direction::Inherit`].
    pub const fn direction(&self) -> Direction {
        self.direction
    }

    /// The border with the scrollbars.
    #[inline]
    pub(crate) fn rim(&self) -> Edges {
        #[cfg(feature = "scrollbar")]
        return with_scrollbars(self.border, self.scrollbars, self.direction == Direction::Rtl);
        #[cfg(not(feature = "scrollbar"))]
        self.border
    }

    #[cfg_attr(for_speed, inline)]
    fn inner_box(&self, frame: Edges) -> Rect {
        let Rect { x, y, width, height } = self.rect.inset(frame);
        let [x, y, width, height] = [x, y, width, height].map(|it| self.grid.0.length(it));
        Rect::new(x, y, width, height)
    }
}

impl View<'_> {
    /// A node's box on the pixel grid.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn layout(&self, slot: Slot, node: &Node) -> Layout {
        if has_box(node) {
            self.layout_and_frame(slot, node, self.pixel_grid().logical(self.pixels(node))).0
        } else {
            without_box(node)
        }
    }

    /// The layout of a node whose rounded border box is `rect`, and its unrounded frame.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn layout_and_frame(&self, slot: Slot, node: &Node, rect: Rect) -> (Layout, Edges) {
        let (entry, grid) = (&self.styles[node.style], self.pixel_grid());
        let is_literal = entry.traits.has_literal_edges(node.is_rtl())
            && !entry.traits.contains(Traits::UNEVEN_PADDING);
        let [margin, border, padding, frame] = if is_literal {
            let [margin, border, padding] =
                [entry.style.margin, entry.style.border, entry.style.padding]
                    .map(|it| it.ltr.as_px());
            [margin, border, padding, padding + border]
        } else {
            self.styles.resolved_edges(slot, node)
        };
        let margin = margin.map(|width| grid.rounding.length(width));
        let border = border.map(|width| grid.border(width));
        #[cfg(feature = "scrollbar")]
        let scrollbars = if is_literal { Size::ZERO } else { self.styles.rounded_scrollbars(node) };
        let (direction, grid) = (node.flags.direction(), OnGrid(grid.rounding));
        (
            Layout {
                rect,
                margin,
                border,
                padding,
                #[cfg(feature = "scrollbar")]
                scrollbars,
                direction,
                grid,
            },
            frame,
        )
    }

    pub(crate) fn unrounded_layout(&self, slot: Slot, node: &Node) -> Layout {
        if !has_box(node) {
            return without_box(node);
        }
        let [_, border, padding] = self.styles.resolve_edges(node, node.containing_width);
        Layout {
            rect: node.spot.rect,
            margin: self.styles.margin(slot, node),
            border,
            padding,
            #[cfg(feature = "scrollbar")]
            scrollbars: self.styles.placed_scrollbars(node),
            ..without_box(node)
        }
    }
}

impl Styles {
    /// The margin, the border, the rounded padding and the frame.
    #[inline(never)]
    fn resolved_edges(&self, slot: Slot, node: &Node) -> [Edges; 4] {
        let [_, border, padding] = self.resolve_edges(node, node.containing_width);
        let varies = self[node.style].traits.intersects(Traits::VARYING_PADDING);
        let rim = if cfg!(feature = "scrollbar") { self.rim(node) } else { border };
        let rounded =
            if varies { self.pixel_grid().padding(&node.spot, rim, padding) } else { padding };
        [self.margin(slot, node), border, rounded, padding + rim]
    }

    #[cfg(feature = "scrollbar")]
    #[inline]
    pub(crate) fn rounded_scrollbars(&self, node: &Node) -> Size {
        let Size { width, height } = self.placed_scrollbars(node);
        Size::new(self.pixel_grid().border(width), self.pixel_grid().border(height))
    }

    /// The unrounded margins, with what `auto` came to.
    pub(super) fn margin(&self, slot: Slot, node: &Node) -> Edges {
        let model = self.placed_model(slot, node);
        let is_known = model.has(Traits::AUTO_MARGINS) && !node.has(Flags::SHIFTED);
        if is_known { model.used_margin(node.aside) } else { model.margin }
    }
}

#[inline]
fn has_box(node: &Node) -> bool {
    !node.has(Flags::FRESH | Flags::HIDDEN) && !node.is_contents()
}

#[cfg_attr(for_speed, inline)]
fn without_box(node: &Node) -> Layout {
    let (none, direction) = (Edges::ZERO, node.flags.direction());
    Layout {
        rect: Rect::ZERO,
        margin: none,
        border: none,
        padding: none,
        #[cfg(feature = "scrollbar")]
        scrollbars: Size::ZERO,
        direction,
        grid: OnGrid::UNKNOWN,
    }
}
