//! A flex container, step by step as in section 9 of CSS Flexbox 1.
//!
//! Items go along the *main* axis in *lines*, and lines are stacked along the *cross* axis. Offsets
//! count from the side where an axis starts, which may be the right or the bottom, until
//! [`Container::position`] turns them into left and top.

mod align;
mod baseline;
mod basis;
mod cross;
mod flexing;
mod flow;
mod intrinsic;
mod item;
mod justify;
mod lines;

use self::flow::Flow;
pub(crate) use self::flow::{is_wrapping_column, starts_at_bottom};
pub(crate) use self::item::Item;
use self::lines::Line;
use crate::boxes::Node;
use crate::content::Room;
use crate::geometry::{Axis, Pair, largest, pixels, sum_with_gaps};

/// A box with flex items, and what it knows of its content box.
pub(crate) struct Container<'a> {
    node: &'a Node<'a>,
    room: Room,
    flow: Flow,
}

impl<'a> Container<'a> {
    pub(crate) fn new(node: &'a Node<'a>, room: Room) -> Self {
        Self { node, room, flow: Flow::of(node) }
    }

    /// Sizes and places the items in a content box of `size`.
    pub(crate) fn arrange(&self, size: Pair) -> impl Iterator<Item = Item<'a>> {
        self.arrange_lines(size).into_iter().flat_map(|line| line.items)
    }

    fn arrange_lines(&self, size: Pair) -> Vec<Line<'a>> {
        let Flow { main, cross, .. } = self.flow;
        let mut lines = self.break_into_lines(self.items());
        self.flex_lines(&mut lines, size[main]);
        self.measure_lines(&mut lines);
        self.align_lines(&mut lines, size[cross]);
        for line in &mut lines {
            self.stretch_items(line);
            self.justify_items(line, size[main]);
            self.align_items(line);
        }
        lines
    }

    /// The height of the content: the same steps, as far as they are needed to tell.
    pub(crate) fn content_height(&self) -> f64 {
        let mut lines = self.break_into_lines(self.items());
        if self.flow.main == Axis::Y {
            return largest(lines.iter().map(|line| self.length_of(&line.items)));
        }
        self.flex_lines(&mut lines, self.room.size.x.unwrap_or(0.0));
        self.measure_lines(&mut lines);
        sum_with_gaps(lines.iter().map(|line| line.cross.size), self.gap(Axis::Y))
    }

    /// The top left corner of an arranged item, in a content box of `size`.
    pub(crate) fn position(&self, item: &Item<'_>, size: Pair) -> Pair {
        Pair::from_fn(|axis| {
            let span = item.spans[axis];
            if self.flow.is_flipped[axis] { size[axis] - span.end() } else { span.start }
        })
    }

    pub(crate) fn cross_axis(&self) -> Axis {
        self.flow.cross
    }

    fn items(&self) -> Vec<Item<'a>> {
        self.node.in_flow().map(|child| self.item(child, None)).collect()
    }

    /// The gap between neighbours on `axis`. A percentage of an indefinite size is zero.
    fn gap(&self, axis: Axis) -> f64 {
        let gap = axis.pick(self.node.style.get_column_gap(), self.node.style.get_row_gap());
        pixels(gap, self.room.size[axis]).unwrap_or(0.0)
    }
}
