//! A node's style and state, summarised in one word.

use crate::style::{
    BoxSizing, Display, FlexDirection, FlexWrap, Length, Overflow, Position, Style,
};

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct Flags: u32 {
        // What the style says, so that layout need not look.

        /// A box in the flow.
        const ITEM = 1 << 0;
        /// A box out of the flow.
        const ABSOLUTE = 1 << 1;
        const CONTENTS = 1 << 2;
        const DISPLAY_NONE = 1 << 3;
        const CONTAINING_BLOCK = 1 << 4;
        /// Relative, with an inset.
        const OFFSET = 1 << 5;
        /// A margin or a padding is a percentage.
        const PERCENT_EDGES = 1 << 6;
        const AUTO_MARGIN_X = 1 << 7;
        const AUTO_MARGIN_Y = 1 << 8;
        const RATIO = 1 << 9;
        const WRAPPING_COLUMN = 1 << 10;
        /// Content can be scrolled to on that axis.
        const SCROLLS_X = 1 << 11;
        const SCROLLS_Y = 1 << 12;
        /// Has no maximum size, and no minimum but zero or the automatic one.
        const UNLIMITED = 1 << 13;
        /// A limit may depend on the content: it is a keyword, or there is an aspect ratio.
        const CONTENT_LIMITS = 1 << 14;
        /// The style allows the shortcuts in `layout/plain.rs`.
        const PLAIN = 1 << 15;
        const SCROLLS = Self::SCROLLS_X.bits() | Self::SCROLLS_Y.bits();
        const STYLE = (1 << 16) - 1;

        // What the node is.

        /// The direction, after inheritance.
        const RTL = 1 << 16;
        /// Sized by the measurer while it has no children.
        const MEASURED = 1 << 17;
        const HAS_CONTEXT = 1 << 18;
        /// A width in this subtree may depend on a height: it has, or once had, an aspect ratio or
        /// a wrapping column.
        const WIDTH_FROM_HEIGHT = 1 << 19;

        // What the next layout owes it.

        /// Never laid out, so nothing depends on it yet.
        const FRESH = 1 << 20;
        /// The next layout must come by: this node or a descendant has changed.
        const MARKED = 1 << 21;
        /// The cached answers may be wrong.
        const STALE = 1 << 22;
        /// An answer that somebody may rely on was overwritten, so the cache cannot vouch for it.
        const FORGOT = 1 << 23;
        /// The children need placing. All of them are visited, so the marked ones are not listed.
        const ARRANGE = 1 << 24;
        /// The node's own style has changed, so its box may have to move.
        const REPOSITION = 1 << 25;
        /// Goes on the list of changed nodes even if its box stays the same.
        const REPORT = 1 << 26;

        // What the last layout found.

        /// Inside a `display: none` subtree.
        const HIDDEN = 1 << 27;
        /// An absolute descendant is placed in this node's containing block, or in this node.
        const HOLDS_ABSOLUTE = 1 << 28;

        /// A sweep that comes to this node reads ahead: see `prefetch.rs`.
const STARTS_RUN = 1 << 29;
        /// Scratch for flexing: the item is not frozen in a line that grows.
        const MAY_GROW = 1 << 30;
        /// Likewise, in a line that shrinks.
        const MAY_SHRINK = 1 << 31;
    }
}

fn when(condition: bool, flags: Flags) -> Flags {
    if condition { flags } else { Flags::empty() }
}

impl Flags {
    pub(crate) fn of_style(style: &Style, is_rtl: bool) -> Self {
        let flags =
            Self::of_role(style) | Self::of_container(style) | Self::of_edges(style, is_rtl);
        let sizes = Self::of_sizes(style);
        let unusual =
            Self::PERCENT_EDGES | Self::AUTO_MARGIN_X | Self::AUTO_MARGIN_Y | Self::WRAPPING_COLUMN;
        flags | if flags.intersects(unusual) { sizes - Self::PLAIN } else { sizes }
    }

    fn of_role(style: &Style) -> Self {
        match (style.display, style.position) {
            (Display::None, _) => Self::DISPLAY_NONE,
            (Display::Contents, _) => Self::CONTENTS,
            (Display::Flex, Position::Absolute) => Self::ABSOLUTE | Self::CONTAINING_BLOCK,
            (Display::Flex, Position::Static) => {
                Self::ITEM | when(style.get_always_containing_block(), Self::CONTAINING_BLOCK)
            }
            (Display::Flex, Position::Relative) => {
                let has_inset = style.inset.any(|inset| !inset.is_auto());
                Self::ITEM | Self::CONTAINING_BLOCK | when(has_inset, Self::OFFSET)
            }
        }
    }

    fn of_container(style: &Style) -> Self {
        let is_column =
            matches!(style.flex_direction, FlexDirection::Column | FlexDirection::ColumnReverse);
        let flags = when(is_column && style.flex_wrap != FlexWrap::NoWrap, Self::WRAPPING_COLUMN);
        match style.overflows() {
            [x, y] if x.scrolls() || y.scrolls() => {
                flags
                    | when(x != Overflow::Clip, Self::SCROLLS_X)
                    | when(y != Overflow::Clip, Self::SCROLLS_Y)
            }
            _ => flags,
        }
    }

    fn of_sizes(style: &Style) -> Self {
        let ([min_x, min_y], [max_x, max_y]) = (style.min_size, style.max_size);
        // Without short circuits, each of these is a few vector instructions.
        let any = |lengths: [Length; 4], test: fn(Length) -> bool| {
            lengths.into_iter().fold(false, |any, length| any | test(length))
        };
        let limits = [min_x, min_y, max_x, max_y];
        let is_free = |min: Length| min.is_auto() | (min == Length::ZERO);
        let flags = when(
            is_free(min_x) & is_free(min_y) & max_x.is_auto() & max_y.is_auto(),
            Self::UNLIMITED,
        );
        if style.aspect_ratio > 0.0 {
            return flags | Self::RATIO | Self::CONTENT_LIMITS;
        }
        if any(limits, |limit| !(limit.is_px() | limit.is_auto())) {
            return flags | when(any(limits, Length::is_intrinsic), Self::CONTENT_LIMITS);
        }
        let sizes = [style.size[0], style.size[1], style.flex_basis, Length::AUTO];
        let has_keyword = any(sizes, |size| size.is_keyword() & !size.is_auto());
        flags | when(!has_keyword && style.box_sizing == BoxSizing::BorderBox, Self::PLAIN)
    }

    fn of_edges(style: &Style, is_rtl: bool) -> Self {
        let is_not_px = |length: Length| !length.is_px();
        if !(style.margin.any(is_not_px) | style.padding.any(is_not_px)) {
            return Self::empty();
        }
        let margin = style.margin.physical(is_rtl);
        let has_percent =
            style.margin.any(Length::is_percent) || style.padding.any(Length::is_percent);
        when(has_percent, Self::PERCENT_EDGES)
            | when(margin.left.is_auto() || margin.right.is_auto(), Self::AUTO_MARGIN_X)
            | when(margin.top.is_auto() || margin.bottom.is_auto(), Self::AUTO_MARGIN_Y)
    }
}
