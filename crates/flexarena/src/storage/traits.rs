//! What layout asks about a style, worked out once for all the nodes that share it.

use crate::bits::{bit_if, when};
use crate::geometry::{Axis, Size};
use crate::rounding::PixelGrid;
use crate::shortcuts;
use crate::style::{Align, BoxSizing, Display, Length, Overflow, Position, Sides, Style};

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct Traits: u32 {
        // The box that the style makes. Each style has one of the first four.
        const IN_FLOW = 1 << 0;
        /// Absolute or fixed.
        const OUT_OF_FLOW = 1 << 1;
        const CONTENTS = 1 << 2;
        const DISPLAY_NONE = 1 << 3;
        /// Absolute descendants are placed in it.
        const CONTAINING_BLOCK = 1 << 4;
        /// It cuts its content off, on some axis.
        const CLIPS = 1 << 5;
        /// It is in the flow, with an `order` other than zero.
        const ORDERED = bit_if!(cfg!(feature = "order"), 6);
        /// It is relative, with an inset.
        const RELATIVE_OFFSET = 1 << 7;

        // Its edges.
        /// A margin, a border or a padding has a percentage.
        const PERCENT_EDGES = 1 << 8;
        /// A margin is `auto`, in one direction of text at least.
        const AUTO_MARGINS = 1 << 9;
        /// Layout may use another width for a border than the style's.
        const SNAPPED_BORDER = 1 << 10;
        /// An edge depends on the direction.
        const LOGICAL_EDGES = 1 << 11;
        /// What the padding is rounded to depends on where the box is.
        const FRACTIONAL_PADDING = 1 << 12;
        /// A scrollbar takes space.
        const SCROLLBARS = bit_if!(cfg!(feature = "scrollbar"), 13);

        // Its size.
        const RATIO = 1 << 14;
        /// A replaced element.
        const IMAGE = bit_if!(cfg!(feature = "image"), 15);
        const CONTENT_BOX = 1 << 16;
        /// It has a maximum size, or a minimum other than zero or the automatic one.
        const LIMITS = 1 << 17;
        /// A limit is a percentage or `stretch`.
        const RELATIVE_LIMITS = 1 << 18;
        /// A limit is `min-content`, `max-content` or `fit-content`.
        const INTRINSIC_LIMITS = 1 << 19;

        // As an item.
        const ALIGN_SELF = 1 << 20;
        /// The height, a limit on it, the flex basis or an inset may depend on the parent's height.
        /// Only the shortcuts that keep sizes ask.
        const DEPENDS_ON_PARENT_HEIGHT =
            bit_if!(shortcuts::KEPT_SIZES || shortcuts::PARTIAL_LAYOUT, 21);
        const GROWS = 1 << 22;
        const SHRINKS = 1 << 23;
        const JUSTIFY_SELF = bit_if!(cfg!(has_justify_self), 24);

        // As a container.
        const SCROLLS_X = 1 << 25;
        const SCROLLS_Y = 1 << 26;
        const WRAPPING_COLUMN = 1 << 27;
        const GRID = bit_if!(cfg!(feature = "grid"), 28);
        /// A grid with `auto-fill` or `auto-fit` rows.
        const AUTO_REPEAT_ROWS = bit_if!(cfg!(feature = "grid"), 29);
        /// A grid with such columns, whose `max-width` depends on its parent or that has a ratio.
        const AUTO_REPEAT_TO_LIMITS = bit_if!(cfg!(feature = "grid"), 30);
    }
}

impl Traits {
    pub(crate) const SCROLLS: Self = Self::SCROLLS_X.union(Self::SCROLLS_Y);
    /// The rounded padding is not the style's.
    pub(crate) const VARYING_PADDING: Self = Self::PERCENT_EDGES.union(Self::FRACTIONAL_PADDING);
    /// The edges in layout are not the numbers in the style.
    pub(crate) const COMPUTED_EDGES: Self = Self::PERCENT_EDGES
        .union(Self::AUTO_MARGINS)
        .union(Self::SNAPPED_BORDER)
        .union(Self::SCROLLBARS);
    /// The content's intrinsic widths depend on the box's own height or limits, whatever it holds.
    pub(crate) const FILLS_OWN_LIMITS: Self =
        Self::WRAPPING_COLUMN.union(Self::AUTO_REPEAT_ROWS).union(Self::AUTO_REPEAT_TO_LIMITS);

    /// A box with both does not keep where it was before its insets moved it.
    pub(crate) const UNMOVABLE: Self = Self::AUTO_MARGINS.union(Self::RELATIVE_OFFSET);

    const OF_EDGES: Self =
        Self::COMPUTED_EDGES.union(Self::FRACTIONAL_PADDING).union(Self::LOGICAL_EDGES);

    /// The trait of scrolling along an `axis`.
    #[inline]
    pub(crate) fn scrolls_on(axis: Axis) -> Self {
        if axis == Axis::Horizontal { Self::SCROLLS_X } else { Self::SCROLLS_Y }
    }

    pub(super) fn of(style: &Style, grid: &PixelGrid) -> Self {
        Self::of_edges(style, grid).with_same_edges(style)
    }

    /// The traits of `style`, which must have the same edges as the style that `self` came from.
    pub(crate) fn with_same_edges(self, style: &Style) -> Self {
        (self & Self::OF_EDGES)
            | Self::of_box(style)
            | Self::of_sizes(style)
            | Self::of_item(style)
            | Self::of_container(style)
    }

    fn of_box(style: &Style) -> Self {
        let ordered = when(style.order_or_zero() != 0, Self::ORDERED);
        let role = match (style.get_display(), style.get_position()) {
            (Display::None, _) => Self::DISPLAY_NONE,
            (Display::Contents, _) => Self::CONTENTS,
            (_, Position::Static) => {
                let block = when(style.get_always_containing_block(), Self::CONTAINING_BLOCK);
                Self::IN_FLOW | ordered | block
            }
            (_, Position::Relative) => {
                let offset = when(style.has_insets(), Self::RELATIVE_OFFSET);
                Self::IN_FLOW | ordered | Self::CONTAINING_BLOCK | offset
            }
            (_, Position::Absolute) => Self::OUT_OF_FLOW | Self::CONTAINING_BLOCK,
            #[cfg(feature = "fixed")]
            (_, Position::Fixed) => Self::OUT_OF_FLOW | Self::CONTAINING_BLOCK,
            #[cfg(feature = "sticky")]
            (_, Position::Sticky) => Self::IN_FLOW | ordered | Self::CONTAINING_BLOCK,
        };
        role | when(style.overflows() != [Overflow::Visible; 2], Self::CLIPS)
    }

    fn of_edges(style: &Style, grid: &PixelGrid) -> Self {
        let [margins, borders, paddings] =
            [&style.margin, &style.border, &style.padding].map(Sides::lengths);
        let mut traits =
            when(shortcuts::PIXEL_LENGTHS && style.has_mirrored_edges(), Self::LOGICAL_EDGES)
                | when(style.scrollbars() != Size::ZERO, Self::SCROLLBARS);
        for ((&margin, border), &padding) in margins.iter().zip(&borders).zip(&paddings) {
            let is_snapped =
                shortcuts::PIXEL_LENGTHS && grid.border_in_layout(border.as_px()) != border.as_px();
            let is_fractional =
                padding != Length::ZERO && grid.rounding.length(padding.as_px()) != padding.as_px();
            traits |= when(margin.is_percent() | padding.is_percent(), Self::PERCENT_EDGES)
                | when(margin.is_auto(), Self::AUTO_MARGINS)
                | when(is_snapped, Self::SNAPPED_BORDER)
                | when(is_fractional, Self::FRACTIONAL_PADDING);
        }
        traits | when(style.has_percent_border(), Self::PERCENT_EDGES | Self::SNAPPED_BORDER)
    }

    fn of_sizes(style: &Style) -> Self {
        let ([min_x, min_y], [max_x, max_y]) = (style.min_size, style.max_size);
        let limits = [min_x, min_y, max_x, max_y];
        let is_free = |min: Length| min.is_auto() | (min == Length::ZERO);
        let is_unlimited = is_free(min_x) & is_free(min_y) & max_x.is_auto() & max_y.is_auto();
        when(!is_unlimited, Self::LIMITS)
            | when(
                shortcuts::PIXEL_LENGTHS && any(limits, Length::is_relative),
                Self::RELATIVE_LIMITS,
            )
            | when(any(limits, Length::is_intrinsic), Self::INTRINSIC_LIMITS)
            | when(style.ratio() > 0.0, Self::RATIO)
            | when(style.is_image(), Self::IMAGE)
            | when(style.get_box_sizing() == BoxSizing::ContentBox, Self::CONTENT_BOX)
    }

    fn of_item(style: &Style) -> Self {
        let [height, least, most] = style.sizes_on(Axis::Vertical);
        let insets = &style.inset.ltr;
        let depends_on_height = any([height, least, most, style.flex_basis], Length::is_relative)
            | insets.top.is_percent()
            | insets.bottom.is_percent();
        when(depends_on_height, Self::DEPENDS_ON_PARENT_HEIGHT)
            | when(style.get_align_self() != Align::Auto, Self::ALIGN_SELF)
            | when(style.justify_self_in(None).0 != Align::Auto, Self::JUSTIFY_SELF)
            | when(style.flex_grow > 0.0, Self::GROWS)
            | when(style.flex_shrink > 0.0, Self::SHRINKS)
    }

    fn of_container(style: &Style) -> Self {
        let [x, y] = style.overflows();
        let scrolls = x.scrolls() || y.scrolls();
        let traits = when(scrolls && x != Overflow::Clip, Self::SCROLLS_X)
            | when(scrolls && y != Overflow::Clip, Self::SCROLLS_Y)
            | when(style.main_axis() == Axis::Vertical && style.wraps(), Self::WRAPPING_COLUMN);
        if !style.is_grid() {
            return traits;
        }
        let ([columns, rows], most) = (style.has_auto_repeat(), style.max_size[Axis::Horizontal]);
        traits
            | Self::GRID
            | when(rows, Self::AUTO_REPEAT_ROWS)
            | when(
                columns && (most.is_relative() || style.ratio() > 0.0),
                Self::AUTO_REPEAT_TO_LIMITS,
            )
    }
}

/// Without short circuits, this is a few vector instructions.
fn any(lengths: [Length; 4], test: impl Fn(Length) -> bool) -> bool {
    lengths.into_iter().fold(false, |any, length| any | test(length))
}
