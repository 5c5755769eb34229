//! A node's box, with its edges.

use super::view::View;
use crate::geometry::{Edges, Rect, Size};
use crate::invalidation::Node;
use crate::layout::boundary::{BoxEdges, with_scrollbars};
use crate::rounding::Rounding;
use crate::storage::{Styles, Traits};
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
    pub(crate) scrollbars: Scrollbars,
    pub(crate) rect: Rect,
    pub(crate) grid: OnGrid,
    pub(crate) direction: Direction,
}

/// It has one element with the `scrollbar` feature, and takes no room without.
pub(crate) type Scrollbars = [Size; cfg!(feature = "scrollbar") as usize];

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
        self.inner_box(self.border_and_scrollbars())
    }

    /// The padding box without the padding. A child that fills it has exactly this size, on the pixel
    /// grid too.
    pub fn content_box(&self) -> Rect {
        self.inner_box(self.border_and_scrollbars() + self.padding)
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
        self.scrollbars[0]
    }

    /// The direction after inheritance: never [`Direction::Inherit`].
    pub const fn direction(&self) -> Direction {
        self.direction
    }

    /// The border with the scrollbars.
    #[inline]
    pub(crate) fn border_and_scrollbars(&self) -> Edges {
        let scrollbars = self.scrollbars.first().copied().unwrap_or_default();
        with_scrollbars(self.border, scrollbars, self.direction == Direction::Rtl)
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
    pub(crate) fn layout(&self, node: &Node) -> Layout {
        if !node.has_box() {
            return without_box(node);
        }
        self.layout_and_frame(node, self.pixel_grid().logical(node.device_rect(self.pixel_grid())))
            .0
    }

    /// The layout of a node whose rounded border box is `rect`, and its unrounded frame.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn layout_and_frame(&self, node: &Node, rect: Rect) -> (Layout, Edges) {
        let (entry, grid) = (&self.styles[node.style], self.pixel_grid());
        let (margin, border, padding, frame, scrollbars) = if node.has_pixel_edges(entry.traits) {
            let [margin, border, padding] =
                [entry.style.margin, entry.style.border, entry.style.padding]
                    .map(|it| it.ltr.as_px());
            (margin, border, padding, padding + border, Size::ZERO)
        } else {
            // Taken apart, or the other branch too would store edges that its caller never reads.
            let ([margin, border, padding, frame], scrollbars) = resolved_edges(node, self.styles);
            (margin, border, padding, frame, scrollbars)
        };
        let layout = Layout {
            rect,
            margin: margin.map(|width| grid.rounding.length(width)),
            border: border.map(|width| grid.border(width)),
            padding,
            scrollbars: core::array::from_fn(|_| scrollbars),
            direction: node.direction(),
            grid: OnGrid(grid.rounding),
        };
        (layout, frame)
    }

    pub(crate) fn unrounded_layout(&self, node: &Node) -> Layout {
        if !node.has_box() {
            return without_box(node);
        }
        let (rect, BoxEdges { margin, border, padding }) =
            (node.fragment.border_box.rect, node.edges(self.styles));
        let scrollbars = core::array::from_fn(|_| node.scrollbars(self.styles));
        Layout { rect, margin, border, padding, scrollbars, ..without_box(node) }
    }
}

/// The margin, the border, the rounded padding and the frame, and the rounded scrollbars.
#[cfg_attr(for_speed, inline(never))]
fn resolved_edges(node: &Node, styles: &Styles) -> ([Edges; 4], Size) {
    let BoxEdges { margin, border, padding } = node.edges(styles);
    let around_padding = with_scrollbars(border, node.scrollbars(styles), node.is_rtl());
    let rounded = match styles[node.style].traits.intersects(Traits::VARYING_PADDING) {
        true => styles.pixel_grid().padding(&node.fragment.border_box, around_padding, padding),
        false => padding,
    };
    ([margin, border, rounded, padding + around_padding], node.rounded_scrollbars(styles))
}

#[cfg_attr(for_speed, inline)]
fn without_box(node: &Node) -> Layout {
    Layout {
        rect: Rect::ZERO,
        margin: Edges::ZERO,
        border: Edges::ZERO,
        padding: Edges::ZERO,
        scrollbars: core::array::from_fn(|_| Size::ZERO),
        direction: node.direction(),
        grid: OnGrid::UNKNOWN,
    }
}
