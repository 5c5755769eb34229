//! A node's style in the engine, and the lengths that a mirror works out from it.

use flexarena::{Direction, Edges, Length, LengthKind, Overflow, Position, Style};

use crate::node::{Flags, NodeRef};
use crate::style::{Owner, convert};

pub(super) fn style_of(node: NodeRef, owner: Option<Owner>) -> Style {
    let mut style = convert(&node.style, node.config.get().settings_for_layout(), owner)
        .always_containing_block(node.has(Flags::ALWAYS_CONTAINING_BLOCK));
    if node.has(Flags::REFERENCE_BASELINE) {
        style = style.yoga_reference_baseline(true);
    }
    // The engine would measure it once more, to know how far it scrolls.
    if node.measure_func.get().is_some() { style.overflow(Overflow::Visible) } else { style }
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
