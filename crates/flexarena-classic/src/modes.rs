//! Choosing among block, grid and flex layout.
//!
//! Layout recurses from a box through these to the boxes inside it. A box gets [`content`] as a pointer,
//! so that boxes and their sizing know no mode.

use flexarena::Display;

use crate::arrangement::Arrangement;
use crate::block::Block;
use crate::boxes::Node;
use crate::content::{Content, Room};
use crate::explain::Step;
use crate::flex::Container;
use crate::geometry::Pair;
use crate::grid::Grid;

pub(crate) fn content<'a>(node: &'a Node<'a>, room: Room) -> Box<dyn Content + 'a> {
    match node.style.get_display() {
        Display::Block | Display::FlowRoot => Box::new(Block::new(node, room)),
        Display::Grid => Box::new(Grid::new(node, room)),
        _ => Box::new(Container::new(node, room)),
    }
}

/// Sizes and places the children in a content box of `size`.
pub(crate) fn arrange<'a>(node: &'a Node<'a>, room: Room, size: Pair) -> Arrangement<'a> {
    match node.style.get_display() {
        Display::Block | Display::FlowRoot => Block::new(node, room).arrange(size),
        Display::Grid => explain_order(Grid::new(node, room).arrange(size)),
        _ => explain_order(Container::new(node, room).arrange(size)),
    }
}

/// One item's `order` can move all the others, so each is told its place.
fn explain_order(mut arrangement: Arrangement<'_>) -> Arrangement<'_> {
    let count = arrangement.in_flow.len();
    if arrangement.in_flow.iter().any(|item| item.sizer.node.order() != 0) {
        for (index, item) in arrangement.in_flow.iter_mut().enumerate() {
            item.steps.insert(0, Step::Order { order: item.sizer.node.order(), index, count });
        }
    }
    arrangement
}
