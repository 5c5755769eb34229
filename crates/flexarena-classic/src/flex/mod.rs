//! A flex container, step by step as in section 9 of CSS Flexbox 1.
//!
//! Items go along the *main* axis in *lines*, and lines are stacked along the *cross* axis. Offsets
//! count from the side where an axis starts, which may be the right or the bottom, until
//! [`Container::physical`] turns them into left and top.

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
        let lines = self.arrange_lines(size);
        let flex_lines = lines.iter().map(|line| {
            let mut spans = Pair::from_fn(|axis| Span { start: 0.0, size: size[axis] });
            spans[self.flow.cross] = line.cross;
            self.physical(spans, size)
        });
        let flex_lines = flex_lines.collect();
        let in_flow = lines.into_iter().flat_map(|line| line.items).map(|item| {
            let Item { sizer, spans, steps, is_at_automatic_minimum, offsets, .. } = item;
            Placed {
                sizer,
                area: self.physical(spans, size),
                steps,
                is_at_automatic_minimum,
                offsets,
            }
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
            flex_lines,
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

    /// Some `spans` from the left and the top of a content box of `size`.
    fn physical(&self, spans: Pair<Span>, size: Pair) -> Pair<Span> {
        Pair::from_fn(|axis| match spans[axis] {
            span if self.flow.is_flipped[axis] => Span { start: size[axis] - span.end(), ..span },
            span => span,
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
