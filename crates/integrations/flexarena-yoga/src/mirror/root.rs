//! What Yoga does with a root, and the engine does not: it applies its margins and insets.

use flexarena::{Direction, Display, Edges, Style};

use super::style::{pixels, relative_offset, style_of};
use crate::node::NodeRef;
use crate::style::Owner;

pub(super) struct Root {
    pub(super) node: NodeRef,
    pub(super) style: Style,
    owner: Owner,
}

impl Root {
    pub(super) fn new(node: NodeRef, owner: Owner, direction: Direction) -> Self {
        let mut style = style_of(node, Some(owner)).display(Display::Flex);
        if style.get_direction() == Direction::Inherit {
            style = style.direction(direction);
        }
        if node.owner().is_none() {
            style = style.flex_grow(0.0);
        }
        Self { node, style, owner }
    }

    pub(super) fn space(&self) -> (f32, f32) {
        let margin = pixels(self.style.get_margin(self.style.get_direction()));
        (self.owner[0] - margin.left - margin.right, self.owner[1] - margin.top - margin.bottom)
    }

    /// Its margins, moved by its insets. A root counts them as if from left to right.
    pub(super) fn position(&self) -> Edges {
        let margin = pixels(self.style.get_margin(self.style.get_direction()));
        let [x, y] = relative_offset(&self.style, Direction::Ltr, self.owner);
        Edges {
            left: margin.left + x,
            top: margin.top + y,
            right: margin.right + x,
            bottom: margin.bottom + y,
        }
    }
}
