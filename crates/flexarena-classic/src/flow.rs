//! Which way a flex container's axes run.

use flexarena::{Display, FlexDirection, FlexWrap, Style};

use crate::boxes::Node;
use crate::geometry::{Anchor, Axis, Pair};

#[derive(Clone, Copy)]
pub(crate) struct Flow {
    pub(crate) main: Axis,
    pub(crate) cross: Axis,
    pub(crate) wraps: bool,
    /// Whether an axis runs against the text: `row-reverse`, `column-reverse`, `wrap-reverse`.
    pub(crate) is_reversed: Pair<bool>,
    /// Whether an axis starts at the right or the bottom.
    pub(crate) is_flipped: Pair<bool>,
}

impl Flow {
    pub(crate) fn of(node: &Node<'_>) -> Self {
        let (direction, wrap) = (node.style.get_flex_direction(), node.style.get_flex_wrap());
        let main = main_axis(&node.style);
        let is_reversed = Pair::from_fn(|axis| match axis == main {
            true => matches!(direction, FlexDirection::RowReverse | FlexDirection::ColumnReverse),
            false => wrap == FlexWrap::WrapReverse,
        });
        let is_flipped = Pair::from_fn(|axis| is_reversed[axis] != node.starts_at_end(axis));
        Self { main, cross: main.other(), wraps: wrap != FlexWrap::NoWrap, is_reversed, is_flipped }
    }

    /// Where the keyword `start` is on an axis: the top, or the side where text begins.
    pub(crate) fn text_start(&self, axis: Axis) -> Anchor {
        Anchor::Start.flipped_if(self.is_reversed[axis])
    }

    /// Left and right, or top and bottom, in the order that the axis meets them.
    pub(crate) fn in_order<T>(&self, axis: Axis, [first, second]: [T; 2]) -> [T; 2] {
        if self.is_flipped[axis] { [second, first] } else { [first, second] }
    }
}

fn main_axis(style: &Style) -> Axis {
    match style.get_flex_direction() {
        FlexDirection::Column | FlexDirection::ColumnReverse => Axis::Y,
        _ => Axis::X,
    }
}

impl Node<'_> {
    pub(crate) fn is_wrapping_column(&self) -> bool {
        self.is_flex()
            && main_axis(&self.style) == Axis::Y
            && self.style.get_flex_wrap() != FlexWrap::NoWrap
    }

    /// Whether the content starts at the right or the bottom, and so overflows towards the other.
    pub(crate) fn overflows_backwards(&self, axis: Axis) -> bool {
        if self.is_flex() { Flow::of(self).is_flipped[axis] } else { self.starts_at_end(axis) }
    }

    fn is_flex(&self) -> bool {
        matches!(self.style.get_display(), Display::Flex | Display::Contents)
    }
}
