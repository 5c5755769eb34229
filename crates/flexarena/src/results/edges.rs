//! The edges of a box as it was placed.

use crate::fragment::{Adjustment, FragmentFlags, UnalignedPoint};
use crate::geometry::{Edges, Point, Rect, Size};
use crate::invalidation::Node;
use crate::layout::boundary::{BoxEdges, BoxModel, LayoutBox};
use crate::node_id::Slot;
use crate::rounding::{DeviceRect, PixelGrid};
use crate::storage::{Styles, Traits};
use crate::style::Overflow;

impl Node {
    /// The model of this node, which is in `slot`.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn model<'s>(&self, slot: Slot, styles: &'s Styles) -> BoxModel<'s> {
        BoxModel::new(styles, self.layout_box(slot), self.fragment.containing_width)
    }

    /// The unrounded border box, from its own corner.
    pub(crate) fn own_border_box(&self) -> Rect {
        Rect::from_origin_size(Point::ZERO, self.fragment.border_box.rect.size())
    }

    /// Edges do not depend on which node has them.
    #[inline]
    fn any_box(&self) -> LayoutBox {
        self.layout_box(Slot::NONE)
    }

    /// The rounded border box.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn device_rect(&self, grid: &PixelGrid) -> DeviceRect {
        if grid.rounds_in_parent() && self.fragment.has(FragmentFlags::ROUNDS_OUTWARDS) {
            grid.round_outwards(&self.fragment.border_box)
        } else {
            grid.round_box(&self.fragment.border_box)
        }
    }

    /// Whether the edges, rounded or not, are the numbers that the style has for left-to-right text.
    #[inline]
    pub(super) fn has_pixel_edges(&self, traits: Traits) -> bool {
        self.any_box().has_pixel_edges(traits) && !traits.contains(Traits::FRACTIONAL_PADDING)
    }

    /// The used edges, with what `auto` margins came to.
    pub(crate) fn edges(&self, styles: &Styles) -> BoxEdges {
        let mut edges = self.any_box().edges(styles, self.fragment.containing_width);
        if let Adjustment::AutoMargins(UnalignedPoint(auto)) = self.fragment.adjustment {
            edges.margin =
                self.any_box().with_auto_margins(&styles[self.style].style, edges.margin, auto);
        }
        edges
    }

    /// Only the margins of [`Self::edges`].
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn margin(&self, styles: &Styles) -> Edges {
        let entry = &styles[self.style];
        if self.has_pixel_edges(entry.traits) {
            entry.style.margin.ltr.as_px()
        } else {
            self.edges(styles).margin
        }
    }

    #[inline]
    pub(crate) fn border(&self, styles: &Styles) -> Edges {
        self.any_box().border(styles, self.fragment.containing_width)
    }

    #[inline]
    pub(super) fn scrollbars(&self, styles: &Styles) -> Size {
        self.any_box().scrollbars_in(
            styles,
            self.fragment.containing_width,
            self.fragment.border_box.rect.width,
        )
    }

    #[cfg_attr(for_speed, inline)]
    pub(crate) fn border_and_scrollbars(&self, styles: &Styles) -> Edges {
        let width = self.fragment.border_box.rect.width;
        self.any_box().border_and_scrollbars(styles, self.fragment.containing_width, width)
    }

    #[inline]
    pub(crate) fn rounded_scrollbars(&self, styles: &Styles) -> Size {
        let (Size { width, height }, grid) = (self.scrollbars(styles), styles.pixel_grid());
        Size::new(grid.border(width), grid.border(height))
    }

    pub(crate) fn rounded_padding(&self, styles: &Styles) -> Edges {
        let padding = self.edges(styles).padding;
        styles.pixel_grid().padding(
            &self.fragment.border_box,
            self.border_and_scrollbars(styles),
            padding,
        )
    }

    /// Whether its content is cut off, horizontally and vertically.
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn clips(&self, styles: &Styles) -> [bool; 2] {
        if !self.is(Traits::CLIPS) {
            return [false; 2];
        }
        let entry = &styles[self.style];
        entry
            .style
            .overflows()
            .map(|it| it == Overflow::Clip || entry.traits.intersects(Traits::SCROLLS))
    }
}
