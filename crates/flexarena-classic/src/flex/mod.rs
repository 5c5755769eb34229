//! A flex container, step by step as in section 9 of CSS Flexbox 1.
//!
//! Items go along the *main* axis in *lines*, and lines are stacked along the *cross* axis. Offsets
//! count from the side where an axis starts, which may be the right or the bottom, until
//! [`Container::position`] turns them into left and top.

mod align;
mod baseline;
mod basis;
mod container;
mod cross;
mod flexing;
mod intrinsic;
mod item;
mod justify;
mod lines;

use flexarena::{Baseline, Safety};

pub(crate) use self::container::Container;
use self::item::Item;
use self::lines::Line;
use crate::absolute::StaticPosition;
use crate::alignment::SelfAlignment;
use crate::arrangement::{Arrangement, Placed};
use crate::content::Content;
use crate::flow::Flow;
use crate::geometry::{Axis, MinMax, Pair, Span, largest, sum_with_gaps};

impl<'a> Container<'a> {
    pub(crate) fn arrange(&self, size: Pair) -> Arrangement<'a> {
        let items = self.arrange_lines(size).into_iter().flat_map(|line| line.items);
        let in_flow = items.map(|item| {
            let corner = self.position(&item, size);
            let area = Pair::from_fn(|axis| Span { start: corner[axis], ..item.spans[axis] });
            Placed { sizer: item.sizer, area, steps: item.steps }
        });
        let out_of_flow = self.node.out_of_flow().map(|child| {
            let area = Pair::from_fn(|axis| Span { start: 0.0, size: size[axis] });
            let property = |axis| if axis == self.flow.cross { Axis::Y } else { Axis::X };
            let safety = |axis| SelfAlignment::of(child, property(axis), None).safety;
            let is_safe = Pair::from_fn(|axis| safety(axis) == Safety::Safe);
            (child, StaticPosition { area, anchors: self.static_anchors(child), is_safe })
        });
        Arrangement {
            in_flow: in_flow.collect(),
            out_of_flow: out_of_flow.collect(),
            ..Arrangement::default()
        }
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

    /// The top left corner of an arranged item, in a content box of `size`.
    fn position(&self, item: &Item<'_>, size: Pair) -> Pair {
        Pair::from_fn(|axis| {
            let span = item.spans[axis];
            if self.flow.is_flipped[axis] { size[axis] - span.end() } else { span.start }
        })
    }

    fn items(&self) -> Vec<Item<'a>> {
        self.node.in_flow().map(|child| self.item(child, None)).collect()
    }
}

impl Content for Container<'_> {
    fn content_widths(&self) -> MinMax {
        self.intrinsic_widths()
    }

    /// The same steps, as far as they are needed to tell.
    fn content_height(&self) -> f64 {
        let mut lines = self.break_into_lines(self.items());
        if self.flow.main == Axis::Y {
            return largest(lines.iter().map(|line| self.length_of(&line.items)));
        }
        self.flex_lines(&mut lines, self.room.size.x.unwrap_or(0.0));
        self.measure_lines(&mut lines);
        sum_with_gaps(lines.iter().map(|line| line.cross.size), self.gap(Axis::Y))
    }

    fn baseline(&self, size: Pair, which: Baseline) -> Option<f64> {
        self.own_baseline(size, which)
    }
}
