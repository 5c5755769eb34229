//! What flexbox and the other ways to lay out children have in common.

use std::rc::Rc;

use flexarena::{Baseline, Display};

use crate::absolute::StaticPosition;
use crate::block::Block;
use crate::boxes::Node;
use crate::content::Room;
use crate::explain::Step;
use crate::flex::{self, Container};
use crate::geometry::{Axis, MinMax, Pair, Span};
use crate::grid::Grid;
use crate::sizing::Sizer;

/// A box with children, and what it knows of its content box.
pub(crate) trait Mode<'a> {
    /// How narrow the content can be, and how wide it is without wrapping.
    fn content_widths(&self) -> MinMax;

    fn content_height(&self) -> f64;

    /// How far below the top of a content box of `size` a baseline is, if there is one.
    fn baseline(&self, size: Pair, which: Baseline) -> Option<f64>;

    /// Sizes and places the children in a content box of `size`.
    fn arrange(&self, size: Pair) -> Arrangement<'a>;
}

/// Where the children of a box go, from the corner of its content box.
#[derive(Default)]
pub(crate) struct Arrangement<'a> {
    pub(crate) in_flow: Vec<Placed<'a>>,
    pub(crate) out_of_flow: Vec<(&'a Node<'a>, StaticPosition)>,
    /// What has decided the box's own tracks, if it has any.
    pub(crate) steps: Vec<Step>,
    /// The part of the padding box that an absolute descendant is placed in, if not all of it.
    pub(crate) areas: Option<Rc<dyn Areas + 'a>>,
}

pub(crate) trait Areas {
    /// The containing block of `node`, given the `content_box` and the `padding_box` of this box.
    fn of(&self, node: &Node<'_>, content_box: Pair<Span>, padding_box: Pair<Span>) -> Pair<Span>;
}

/// A box that has its size and place.
pub(crate) struct Placed<'a> {
    pub(crate) sizer: Sizer<'a>,
    /// The border box.
    pub(crate) area: Pair<Span>,
    pub(crate) steps: Vec<Step>,
}

impl<'a> Node<'a> {
    pub(crate) fn mode(&'a self, room: Room) -> Box<dyn Mode<'a> + 'a> {
        match self.style.get_display() {
            Display::Block | Display::FlowRoot => Box::new(Block::new(self, room)),
            Display::Grid => Box::new(Grid::new(self, room)),
            _ => Box::new(Container::new(self, room)),
        }
    }

    /// Whether the content starts at the right or the bottom, and so overflows towards the other.
    pub(crate) fn overflows_backwards(&self, axis: Axis) -> bool {
        if self.is_flex() { flex::is_flipped(self, axis) } else { self.starts_at_end(axis) }
    }

    pub(crate) fn is_flex(&self) -> bool {
        matches!(self.style.get_display(), Display::Flex | Display::Contents)
    }
}
