//! Which way a container's axes run.

use flexarena::{FlexDirection, FlexWrap, Style};

use crate::boxes::Node;
use crate::geometry::{Anchor, Axis, Pair};

#[derive(Clone, Copy)]
pub(super) struct Flow {
    pub(super) main: Axis,
    pub(super) cross: Axis,
    pub(super) wraps: bool,
    /// Whether an axis runs against the text: `row-reverse`, `column-reverse`, `wrap-reverse`.
    pub(super) is_reversed: Pair<bool>,
    /// Whether an axis starts at the right or the bottom.
    pub(super) is_flipped: Pair<bool>,
}

impl Flow {
    pub(super) fn of(node: &Node<'_>) -> Self {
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
    pub(super) fn text_start(&self, axis: Axis) -> Anchor {
        Anchor::Start.flipped_if(self.is_reversed[axis])
    }

    /// Left and right, or top and bottom, in the order that the axis meets them.
    pub(super) fn in_order<T>(&self, axis: Axis, [first, second]: [T; 2]) -> [T; 2] {
        if self.is_flipped[axis] { [second, first] } else { [first, second] }
    }
}

fn main_axis(style: &Style) -> Axis {
    match style.get_flex_direction() {
        FlexDirection::Column | FlexDirection::ColumnReverse => Axis::Y,
        _ => Axis::X,
    }
}

pub(crate) fn is_wrapping_column(node: &Node<'_>) -> bool {
    node.is_flex()
        && main_axis(&node.style) == Axis::Y
        && node.style.get_flex_wrap() != FlexWrap::NoWrap
}

pub(crate) fn is_flipped(node: &Node<'_>, axis: Axis) -> bool {
    Flow::of(node).is_flipped[axis]
}
