//! Margins, borders, scrollbars and padding in pixels.
//!
//! <https://www.w3.org/TR/css-box-4/#box-model>

use super::layout_box::LayoutBox;
use super::tolerance::tolerance;
use crate::geometry::{Edges, Maybe, Point, Size, max, min};
use crate::shortcuts;
use crate::storage::{Styles, Traits};
use crate::style::{Length, Style};

#[derive(Clone, Copy)]
pub(crate) struct BoxEdges {
    /// With `auto` as zero.
    pub(crate) margin: Edges,
    pub(crate) border: Edges,
    pub(crate) padding: Edges,
}

impl LayoutBox {
    /// Whether the edges are the numbers that the style has for left-to-right text.
    pub(crate) fn has_pixel_edges(self, traits: Traits) -> bool {
        let mirrored = if self.is_rtl() { Traits::LOGICAL_EDGES } else { Traits::empty() };
        shortcuts::PIXEL_LENGTHS && !traits.intersects(Traits::COMPUTED_EDGES | mirrored)
    }

    /// The edges, where percentages are of `containing_width`.
    #[cfg_attr(for_speed, inline(never))]
    pub(crate) fn edges(self, styles: &Styles, containing_width: f32) -> BoxEdges {
        let (entry, direction) = (&styles[self.style], self.facts.direction());
        let resolve = |edges: Edges<Length>, least: f32, unless_pixels: Traits| {
            if shortcuts::PIXEL_LENGTHS && !entry.traits.intersects(unless_pixels) {
                return edges.as_px();
            }
            let basis = Maybe::some(containing_width);
            edges.map(|it| styles.lengths().at_least(least, it, basis).unwrap_or(0.0))
        };
        let of_margin = Traits::PERCENT_EDGES | Traits::AUTO_MARGINS;
        BoxEdges {
            margin: resolve(entry.style.get_margin(direction), -Length::LIMIT, of_margin),
            border: self.border(styles, containing_width),
            padding: resolve(entry.style.get_padding(direction), 0.0, Traits::PERCENT_EDGES),
        }
    }

    /// A `margin` with what `auto` came to on each axis.
    pub(crate) fn with_auto_margins(self, style: &Style, margin: Edges, auto: Point) -> Edges {
        let lengths = style.get_margin(self.facts.direction());
        let used = |length: Length, auto, own| if length.is_auto() { auto } else { own };
        Edges {
            left: used(lengths.left, auto.x, margin.left),
            top: used(lengths.top, auto.y, margin.top),
            right: used(lengths.right, auto.x, margin.right),
            bottom: used(lengths.bottom, auto.y, margin.bottom),
        }
    }

    /// The border's widths, [snapped](https://www.w3.org/TR/css-values-4/#snap-a-length-as-a-border-width)
    /// to device pixels.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn border(self, styles: &Styles, containing_width: f32) -> Edges {
        let entry = &styles[self.style];
        let border = entry.style.border_lengths(self.facts.direction());
        if shortcuts::PIXEL_LENGTHS && !entry.traits.contains(Traits::SNAPPED_BORDER) {
            return border.as_px();
        }
        // A share of a width that is only float error must not grow to a device pixel.
        let base = if containing_width > tolerance(0.0) { containing_width } else { 0.0 };
        border.map(|side| {
            let width = if entry.style.has_percent_border() {
                styles.lengths().size(side, Some(base)).unwrap_or(0.0)
            } else {
                side.as_px()
            };
            styles.pixel_grid().border_in_layout(width)
        })
    }

    /// The width of the vertical scrollbar and the height of the horizontal one.
    #[inline]
    pub(crate) fn scrollbars(self, styles: &Styles) -> Size {
        if Traits::SCROLLBARS.is_empty() || !styles[self.style].traits.contains(Traits::SCROLLBARS)
        {
            return Size::ZERO;
        }
        let (Size { width, height }, grid) =
            (styles[self.style].style.scrollbars(), styles.pixel_grid());
        Size::new(grid.border_in_layout(width), grid.border_in_layout(height))
    }

    /// The same in a border box of `width`, where the vertical one gives way to the padding.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn scrollbars_in(self, styles: &Styles, containing_width: f32, width: f32) -> Size {
        let mut scrollbars = self.scrollbars(styles);
        if scrollbars.width > 0.0 {
            let BoxEdges { border, padding, .. } = self.edges(styles, containing_width);
            scrollbars.width =
                min(scrollbars.width, max(width - (border + padding).sums().width, 0.0));
        }
        scrollbars
    }

    /// What lies around the padding box, in a border box of `width`.
    pub(crate) fn border_and_scrollbars(
        self,
        styles: &Styles,
        containing_width: f32,
        width: f32,
    ) -> Edges {
        let scrollbars = self.scrollbars_in(styles, containing_width, width);
        with_scrollbars(self.border(styles, containing_width), scrollbars, self.is_rtl())
    }
}

/// A `border` together with a vertical and a horizontal scrollbar.
pub(crate) fn with_scrollbars(mut border: Edges, scrollbars: Size, is_rtl: bool) -> Edges {
    if cfg!(feature = "scrollbar") && scrollbars != Size::ZERO {
        *if is_rtl { &mut border.left } else { &mut border.right } += scrollbars.width;
        border.bottom += scrollbars.height;
    }
    border
}
