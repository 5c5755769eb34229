//! The values of the properties that take a keyword.

/// Whether a node makes a box, and how that lays its children out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Display {
    /// A box that lays its children out as flex items.
    #[default]
    Flex,
    /// Neither the node nor its descendants make a box.
    None,
    /// The node makes no box, and its children take its place in its parent.
    Contents,
    /// A box that stacks its children from the top, and collapses their vertical margins. Inside
    /// another block, those at its top and bottom collapse with its own.
    #[cfg(feature = "block")]
    Block,
    /// Like `Block`, but its children's margins stay inside it.
    #[cfg(feature = "block")]
    FlowRoot,
    /// A box that puts its children in the cells of a [grid](crate::GridTemplate).
    #[cfg(feature = "grid")]
    Grid,
}

/// How a box is placed, and what its insets mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Position {
    /// In the flow. Insets do nothing, and it is no containing block for absolute descendants.
    Static,
    /// In the flow, then moved by its insets.
    #[default]
    Relative,
    /// Out of the flow, placed by its insets in the nearest ancestor that is not static.
    Absolute,
    /// Like `Absolute`, but placed in the nearest ancestor that is
    /// [always a containing block](crate::Style::always_containing_block). Without one it is placed
    /// in the root, and stays put as that scrolls.
    #[cfg(feature = "fixed")]
    Fixed,
    /// In the flow, and shown at least its insets away from the edges of the nearest scroll
    /// container, for as long as that keeps it within its parent.
    #[cfg(feature = "sticky")]
    Sticky,
}

/// Whether a box is a stacking context even without a `z-index`.
#[cfg(feature = "layers")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Isolation {
    /// Only if something else makes it one.
    #[default]
    Auto,
    /// It is one, so no `z-index` lifts a descendant out of it.
    Isolate,
}

/// Whether a box is drawn. One that is not keeps its space.
#[cfg(feature = "layers")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Visibility {
    /// As its parent. A root is visible.
    #[default]
    Inherit,
    /// It is drawn, even in a hidden parent.
    Visible,
    /// It is neither drawn nor hit.
    Hidden,
}

/// Whether a hit test finds a box.
#[cfg(feature = "layers")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PointerEvents {
    /// As its parent. A root is found.
    #[default]
    Inherit,
    /// It is found, even in a parent that is not.
    Auto,
    /// The pointer goes through it.
    None,
}

/// The direction of text, which decides where rows and the start edge begin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Direction {
    /// The parent's direction. A root is left to right.
    #[default]
    Inherit,
    /// Left to right.
    Ltr,
    /// Right to left.
    Rtl,
}

/// The main axis of a container.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FlexDirection {
    /// Along the direction of text.
    #[default]
    Row,
    /// Against the direction of text.
    RowReverse,
    /// Downwards.
    Column,
    /// Upwards.
    ColumnReverse,
}

impl FlexDirection {
    #[inline]
    pub(crate) const fn is_reversed(self) -> bool {
        matches!(self, Self::RowReverse | Self::ColumnReverse)
    }
}

/// Whether a container breaks its items into lines.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FlexWrap {
    /// One line, even if it overflows.
    #[default]
    NoWrap,
    /// As many lines as the items need.
    Wrap,
    /// Like `Wrap`, with the lines stacked from the other side.
    WrapReverse,
}

/// Where a box goes in the space that it has: the values of `align-items`, `align-self`,
/// `justify-items` and `justify-self`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Align {
    /// As `align-self`, the parent's `align-items`. As `align-items`, `Normal`. Likewise for `justify-`.
    Auto,
    /// `Stretch` for a flex item, and for most items of a grid that are not images.
    #[default]
    Normal,
    /// Fill the line, if the item's cross size is `auto`.
    Stretch,
    /// The side where lines begin, which `wrap-reverse` swaps.
    FlexStart,
    /// The side opposite `FlexStart`.
    FlexEnd,
    /// The middle.
    Center,
    /// The top, or the side where the container's text begins.
    Start,
    /// The side opposite `Start`.
    End,
    /// The top, or the side where the item's own text begins.
    SelfStart,
    /// The side opposite `SelfStart`.
    SelfEnd,
    /// Line up the first baselines of the items in a row.
    Baseline,
    /// Line up the last baselines of the items in a row.
    LastBaseline,
    /// The left, for `justify-items` and `justify-self`. For the other two, `Start`.
    #[cfg(has_justify_self)]
    Left,
    /// The right, for `justify-items` and `justify-self`. For the other two, `Start`.
    #[cfg(has_justify_self)]
    Right,
}

impl Align {
    /// This as the value of `align-items` or `align-self`, which have no `left` or `right`.
    #[inline]
    pub(super) const fn without_sides(self) -> Self {
        match self {
            #[cfg(has_justify_self)]
            Self::Left | Self::Right => Self::Start,
            align => align,
        }
    }
}

/// How free space is shared out: the values of `justify-content` and `align-content`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Justify {
    /// The same as `Stretch`.
    #[default]
    Normal,
    /// Lines grow equally. Items pack as with `FlexStart`.
    Stretch,
    /// Pack where the flex axis begins, which `*-reverse` swaps.
    FlexStart,
    /// Pack at the side opposite `FlexStart`.
    FlexEnd,
    /// Pack in the middle.
    Center,
    /// Pack at the top, or at the side where text begins.
    Start,
    /// Pack at the side opposite `Start`.
    End,
    /// Pack at the left. On a vertical axis, `Start`.
    Left,
    /// Pack at the right. On a vertical axis, `Start`.
    Right,
    /// Equal spaces between, none at the ends.
    SpaceBetween,
    /// Equal spaces between, half as much at the ends.
    SpaceAround,
    /// Equal spaces between and at the ends.
    SpaceEvenly,
}

/// What an alignment does with something too large for its space: CSS's `safe` and `unsafe`.
/// It has no effect on stretching or on baselines.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Safety {
    /// Neither keyword: `Unsafe`, except that an absolute box between two insets is kept inside
    /// its containing block where it can be.
    #[default]
    Normal,
    /// Align to the start instead, so that it overflows only at the end.
    Safe,
    /// Keep the alignment, wherever it overflows.
    Unsafe,
}

/// Which box the width, the height, their limits, the flex basis and the aspect ratio describe.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BoxSizing {
    /// The content with its padding and border.
    #[default]
    BorderBox,
    /// The content alone.
    ContentBox,
}

/// What happens to content that does not fit.
///
/// As in CSS, `Visible` acts as `Scroll` if the box scrolls on the other axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Overflow {
    /// It shows.
    #[default]
    Visible,
    /// It is cut off. Layout is the same as for `Visible`.
    Clip,
    /// It is cut off but can be scrolled to, so the box has no automatic minimum size.
    Hidden,
    /// Like `Hidden`; tells the host that the user may scroll. A scrollbar takes space only if the
    /// style gives it a width, so without one this is CSS's `auto` too.
    Scroll,
}

impl Overflow {
    pub(crate) const fn scrolls(self) -> bool {
        matches!(self, Self::Hidden | Self::Scroll)
    }
}

/// How a grid finds places for the items that name none.
#[cfg(feature = "grid")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GridAutoFlow {
    /// Each goes after the one before it, filling a row at a time.
    #[default]
    Row,
    /// The same, a column at a time.
    Column,
    /// Like `Row`, but each goes in the first hole that it fits.
    RowDense,
    /// Like `Column`, but each goes in the first hole that it fits.
    ColumnDense,
}
