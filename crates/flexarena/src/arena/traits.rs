//! What layout asks about a style, worked out once for all the nodes that share it.

use super::Flags;
use crate::geometry::{Axis, Size};
use crate::rounding::PixelGrid;
use crate::style::{Align, BoxSizing, Display, Length, Overflow, Position, Sides, Style};

#[cfg(has_rare_properties)]
type Bits = u32;
#[cfg(not(has_rare_properties))]
type Bits = u16;

/// A trait that only a `feature` gives. Without that it is no bit, and the code that asks is dropped.
const fn bit_with(feature: bool, index: u32) -> Bits {
    if feature { 1 << index } else { 0 }
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct Traits: Bits {
        /// A margin, a border or a padding has a percentage.
        const PERCENT_EDGES = 1 << 0;
        /// A margin is `auto`, in one direction of text at least.
        const AUTO_MARGINS = 1 << 1;
        /// Layout may use another width for a border than the style's.
        const SNAPPED_BORDER = 1 << 2;
        /// An edge depends on the direction.
        const MIRRORED_EDGES = 1 << 3;
        /// What the padding is rounded to depends on where the box is.
        const UNEVEN_PADDING = 1 << 4;
        const VARYING_PADDING = Self::PERCENT_EDGES.bits() | Self::UNEVEN_PADDING.bits();
        const INDIRECT_EDGES = Self::PERCENT_EDGES.bits() | Self::AUTO_MARGINS.bits() | Self::SNAPPED_BORDER.bits()
            | Self::GUTTER.bits();
        const RATIO = 1 << 5;
        const WRAPPING_COLUMN = 1 << 6;
        /// Content can be scrolled to on that axis.
        const SCROLLS_X = 1 << 7;
        const SCROLLS_Y = 1 << 8;
        const SCROLLS = Self::SCROLLS_X.bits() | Self::SCROLLS_Y.bits();
        /// Has no maximum size, and no minimum but zero or the automatic one.
        const UNLIMITED = 1 << 9;
        /// A limit may depend on the content: it is a keyword, or there is an aspect ratio.
        const CONTENT_LIMITS = 1 << 10;
        /// The style allows the shortcuts in `layout/sizing/plain.rs`.
        const PLAIN = 1 << 11;
        /// Has an `align-self` of its own.
        const SELF_ALIGNED = 1 << 12;
        /// A height, a limit on it, the basis or an inset may depend on the parent's height.
        const FOLLOWS_HEIGHT = 1 << 13;
        const GROWS = 1 << 14;
        const SHRINKS = 1 << 15;
        const IMAGE = bit_with(cfg!(feature = "image"), 16);
        /// A scrollbar takes space.
        const GUTTER = bit_with(cfg!(feature = "scrollbar"), 17);
        const GRID = bit_with(cfg!(feature = "grid"), 18);
        /// A grid whose rows repeat as often as its height allows.
        const REPEATS_ROWS = bit_with(cfg!(feature = "grid"), 19);
        /// The ratio is an image's, or has CSS's `auto` beside it.
        const AUTO_RATIO = bit_with(cfg!(feature = "image"), 20);
        /// A grid whose columns repeat as often as a `max-width` allows that its parent has a say in.
        const REPEATS_TO_OFFER = bit_with(cfg!(feature = "grid"), 21);
        /// The widths of the content depend on the box's own bound, whatever that content is.
        const HEEDS_BOUND = Self::WRAPPING_COLUMN.bits() | Self::REPEATS_ROWS.bits() | Self::REPEATS_TO_OFFER.bits();
    }
}

fn when<F: bitflags::Flags>(condition: bool, flags: F) -> F {
    if condition { flags } else { F::empty() }
}

/// Without short circuits, this is a few vector instructions.
#[inline]
fn any(lengths: [Length; 4], test: impl Fn(Length) -> bool) -> bool {
    lengths.into_iter().fold(false, |any, length| any | test(length))
}

impl Flags {
    /// The flags that a node has by its style alone, but for its direction.
    #[cfg_attr(for_speed, inline)]
    pub(super) fn of_style(style: &Style, traits: Traits) -> Self {
        let clips = style.overflows() != [Overflow::Visible; 2];
        let position = style.get_position();
        let role = match style.get_display() {
            Display::None => Self::DISPLAY_NONE,
            Display::Contents => Self::CONTENTS,
            _ if position == Position::Relative => {
                Self::ITEM | Self::CONTAINING_BLOCK | when(style.has_insets(), Self::OFFSET)
            }
            _ if position == Position::Static => {
                Self::ITEM | when(style.get_always_containing_block(), Self::CONTAINING_BLOCK)
            }
            _ => Self::ABSOLUTE | Self::CONTAINING_BLOCK,
        };
        let needs_height = traits.intersects(Traits::RATIO | Traits::HEEDS_BOUND);
        role | when(clips, Self::CLIPS) | when(needs_height, Self::WIDTH_FROM_HEIGHT)
    }
}

impl Traits {
    /// The traits that depend on the edges alone.
    const OF_EDGES: Self = Self::VARYING_PADDING
        .union(Self::AUTO_MARGINS)
        .union(Self::SNAPPED_BORDER)
        .union(Self::GUTTER)
        .union(Self::MIRRORED_EDGES);
    /// Those that only shortcuts look at.
    const OF_SHORTCUTS: Self = Self::PLAIN.union(Self::FOLLOWS_HEIGHT).union(Self::MIRRORED_EDGES);

    #[inline]
    pub(super) fn of(style: &Style, grid: &PixelGrid) -> Self {
        let traits = Self::of_edges(style, grid).with_edges_kept(style);
        traits - when(cfg!(for_size), Self::OF_SHORTCUTS)
    }

    /// The traits of a `style` that has the same edges as the one that these are of.
    #[cfg_attr(for_speed, inline)]
    pub(super) fn with_edges_kept(self, style: &Style) -> Self {
        let traits = (self & Self::OF_EDGES) | Self::of_container(style) | Self::of_item(style);
        let sizes = Self::of_sizes(style);
        let is_unusual = traits.intersects(
            Self::AUTO_MARGINS
                | Self::WRAPPING_COLUMN
                | Self::IMAGE
                | Self::GUTTER
                | Self::REPEATS_ROWS,
        );
        traits | if is_unusual { sizes - Self::PLAIN } else { sizes }
    }

    fn of_item(style: &Style) -> Self {
        let follows = Length::follows_parent;
        let follows_height =
            any([style.size[1], style.min_size[1], style.max_size[1], style.flex_basis], follows)
                || (style.has_insets()
                    && (follows(style.inset.ltr.top) || follows(style.inset.ltr.bottom)));
        when(follows_height, Self::FOLLOWS_HEIGHT)
            | when(style.get_align_self() != Align::Auto, Self::SELF_ALIGNED)
            | when(style.is_image(), Self::IMAGE)
            | when(style.flex_grow > 0.0, Self::GROWS)
            | when(style.flex_shrink > 0.0, Self::SHRINKS)
    }

    fn of_container(style: &Style) -> Self {
        let is_column = style.main_axis() == Axis::Vertical;
        let traits = when(is_column && style.wraps(), Self::WRAPPING_COLUMN) | Self::of_grid(style);
        match style.overflows() {
            [x, y] if x.scrolls() || y.scrolls() => {
                traits
                    | when(x != Overflow::Clip, Self::SCROLLS_X)
                    | when(y != Overflow::Clip, Self::SCROLLS_Y)
            }
            _ => traits,
        }
    }

    #[inline]
    fn of_grid(style: &Style) -> Self {
        if !style.is_grid() {
            return Self::empty();
        }
        let ([columns, rows], most) = (style.repeats_to_fill(), style.max_size[Axis::Horizontal]);
        Self::GRID
            | when(rows, Self::REPEATS_ROWS)
            | when(columns && most.follows_parent(), Self::REPEATS_TO_OFFER)
    }

    fn of_sizes(style: &Style) -> Self {
        let ([min_x, min_y], [max_x, max_y]) = (style.min_size, style.max_size);
        let limits = [min_x, min_y, max_x, max_y];
        let is_free = |min: Length| min.is_auto() | (min == Length::ZERO);
        let traits = when(
            is_free(min_x) & is_free(min_y) & max_x.is_auto() & max_y.is_auto(),
            Self::UNLIMITED,
        );
        if style.ratio() > 0.0 {
            return traits
                | Self::RATIO
                | Self::CONTENT_LIMITS
                | when(style.is_ratio_auto(), Self::AUTO_RATIO);
        }
        if any(limits, |limit| !(limit.is_px() | limit.is_auto())) {
            return traits | when(any(limits, Length::is_intrinsic), Self::CONTENT_LIMITS);
        }
        let sizes = [style.size[0], style.size[1], style.flex_basis, Length::AUTO];
        traits
            | when(
                !any(sizes, Length::is_elaborate) && style.get_box_sizing() == BoxSizing::BorderBox,
                Self::PLAIN,
            )
    }

    fn of_edges(style: &Style, grid: &PixelGrid) -> Self {
        let [margins, borders, paddings] =
            [&style.margin, &style.border, &style.padding].map(Sides::lengths);
        let mut traits = when(style.has_mirrored_edges(), Self::MIRRORED_EDGES)
            | when(cfg!(feature = "scrollbar") && style.scrollbars() != Size::ZERO, Self::GUTTER);
        for ((&margin, border), &padding) in margins.iter().zip(&borders).zip(&paddings) {
            let is_snapped = grid.border_in_layout(border.as_px()) != border.as_px();
            let is_uneven =
                padding != Length::ZERO && grid.rounding.length(padding.as_px()) != padding.as_px();
            traits |= when(margin.is_percent() | padding.is_percent(), Self::PERCENT_EDGES)
                | when(margin.is_auto(), Self::AUTO_MARGINS)
                | when(is_snapped, Self::SNAPPED_BORDER)
                | when(is_uneven, Self::UNEVEN_PADDING);
        }
        traits | when(style.has_percent_border(), Self::PERCENT_EDGES | Self::SNAPPED_BORDER)
    }
}
