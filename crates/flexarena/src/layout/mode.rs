//! What a layout mode does, and the one place where `display` chooses among them.

use super::View;
use super::math::Side;
use super::pass::{Pass, Placed, Visit};
use super::sizing::{Intrinsic, Surroundings};
use crate::arena::{BoxModel, Flags, HeightBound, Items, Node, Slot, Traits};
use crate::geometry::{Axis, Rect, Size};
use crate::measure::Baseline;
use crate::style::Style;

/// A container, as its mode gets it.
#[derive(Clone, Copy)]
pub(super) struct Parent<'a> {
    pub(super) slot: Slot,
    pub(super) style: &'a Style,
    pub(super) flags: Flags,
    pub(super) items: Items,
}

impl<'a> Parent<'a> {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn new(slot: Slot, node: &Node, style: &'a Style) -> Self {
        Self { slot, style, flags: node.flags, items: Items::of(slot, node) }
    }

    #[inline]
    pub(super) fn is_rtl(&self) -> bool {
        self.flags.contains(Flags::RTL)
    }
}

/// A way for a container to lay out its children, under the browser's rules.
///
/// The first three functions are the questions. They are about the content box, and write no layout.
pub(super) trait Mode {
    /// The min- or max-content width.
    fn width(
        pass: &mut Pass<'_>,
        container: Parent<'_>,
        bound: HeightBound,
        which: Intrinsic,
    ) -> f32;

    /// The height at `width`.
    fn height(pass: &mut Pass<'_>, container: Parent<'_>, width: f32, bound: HeightBound) -> f32;

    /// A baseline in a content box of `size`, from its top.
    fn baseline(
        pass: &mut Pass<'_>,
        container: Parent<'_>,
        size: Size,
        bound: HeightBound,
        which: Baseline,
    ) -> Option<f32>;

    /// [Places](Pass::place) each item of the visited box in `content_box`.
    fn arrange(
        pass: &mut Pass<'_>,
        container: Parent<'_>,
        visit: &mut Visit,
        content_box: Rect,
        bound: HeightBound,
    );

    /// Settles what a box has in `content_box` even without children.
    #[cfg(feature = "grid")]
    fn arrange_nothing(_: &mut Pass<'_>, _: Parent<'_>, _content_box: Rect, _: HeightBound) {}

    /// Takes the edited items into what the mode keeps about them, if it has set
    /// [`Marks::KEEPS_ITEMS`](crate::arena::Marks::KEEPS_ITEMS).
    #[cfg(feature = "grid")]
    fn reach_of_edits(_: &mut Pass<'_>, _: Parent<'_>) -> Reach {
        Reach::Everything
    }

    /// Places only the edited items of a box that has kept its arrangement and its width, and the
    /// others that move because of them. It gives up before placing any, if that is not enough.
    fn rearrange(
        _: &mut Pass<'_>,
        _: Parent<'_>,
        _: &mut Visit,
        _content_box: Rect,
        _: HeightBound,
        _is_resized: bool,
    ) -> Option<Placed> {
        None
    }

    /// Leaves in the scratch space of each absolute child whatever its static position needs.
    #[inline]
    fn prepare_absolutes(_: &mut Pass<'_>, _: &Surroundings<'_>) {}

    /// What percentages in the insets of an item are taken of.
    #[inline]
    fn containing_size(_: View<'_>, around: &Surroundings<'_>, _item: Slot) -> [Option<f32>; 2] {
        [Some(around.content_box.width), around.bound.definite_height()]
    }

    /// The part of a container's `padding_box` that an `absolute` descendant is placed in.
    #[inline]
    fn containing_block(
        _: View<'_>,
        _container: Slot,
        padding_box: Rect,
        _absolute: &Style,
    ) -> Rect {
        padding_box
    }

    /// Where an absolute child without insets goes, on one axis.
    fn static_position(
        pass: &Pass<'_>,
        around: &Surroundings<'_>,
        child: &BoxModel<'_>,
        axis: Axis,
    ) -> StaticPosition;

    /// Whether the content starts at the right, and at the bottom.
    fn runs_backwards(container: &BoxModel<'_>) -> [bool; 2] {
        [container.is_rtl(), false]
    }
}

/// What edits to the items of a container may have changed.
#[cfg(feature = "grid")]
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    /// Only their own boxes.
    Items,
    /// The container's answers, and the places of all its items.
    Answers,
    /// What its mode keeps about the items, too.
    Everything,
}

pub(super) struct StaticPosition {
    /// What it is aligned in, from the parent's corner.
    pub(super) area: Rect,
    pub(super) side: Side,
    /// Whether a box that overflows goes to the start instead.
    pub(super) is_safe: bool,
}

/// Calls a function of the [`Mode`] of a container with `$style`.
macro_rules! by_display {
    ($style:expr, $function:ident $arguments:tt) => {{
        use $crate::layout::mode::Mode;
        use $crate::style::LayoutMode;
        match $style.mode() {
            LayoutMode::Flex => $crate::layout::flex::Flex::$function $arguments,
            #[cfg(feature = "block")]
            LayoutMode::Block => $crate::layout::block::Block::$function $arguments,
            #[cfg(feature = "grid")]
            LayoutMode::Grid => $crate::layout::grid::Grid::$function $arguments,
        }
    }};
}

pub(super) use by_display;

impl BoxModel<'_> {
    /// Whether the content that overflows grows leftwards, and upwards. The mode has a say only in a
    /// container that scrolls.
    pub(super) fn scrolls_backwards(&self) -> [bool; 2] {
        if self.has(Traits::SCROLLS) && !self.is_leaf {
            by_display!(self.style, runs_backwards(self))
        } else {
            [self.is_rtl(), false]
        }
    }
}
