//! What Yoga does with a root, and the engine does not: it heeds its margins and insets.

use flexarena::{Direction, Display, Edges, Length, LengthKind, Position, Style};

use super::copy_in::style_of;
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

/// The sides that are in pixels, and zero for the others.
pub(super) fn pixels(edges: Edges<Length>) -> Edges {
    edges.map(|side| if let LengthKind::Px(pixels) = side.kind() { pixels } else { 0.0 })
}

/// How far its insets move a node from the start of its lines of text, and from the top.
pub(super) fn relative_offset(style: &Style, direction: Direction, around: [f32; 2]) -> [f32; 2] {
    if style.get_position() == Position::Static {
        return [0.0; 2];
    }
    let Edges { left, top, right, bottom } = style.get_inset(direction);
    let (start, end) = if direction == Direction::Rtl { (right, left) } else { (left, right) };
    [(start, end, around[0]), (top, bottom, around[1])].map(|(start, end, around)| {
        let pixels = |inset: Length| match inset.kind() {
            LengthKind::Px(pixels) => Some(pixels),
            LengthKind::Percent(share) => {
                Some(if around.is_nan() { 0.0 } else { share * around * 0.01 })
            }
            _ => None,
        };
        pixels(start).or(pixels(end).map(|it| -it)).unwrap_or(0.0)
    })
}
