//! The three things that a box asks of its content, whether that is text or flex items.

use flexarena::{Baseline, Constraint};

use crate::boxes::Node;
use crate::flex::Container;
use crate::geometry::{MinMax, Pair, with_tolerance};
use crate::memo::Memo;

/// What is known of a content box before its content is laid out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Room {
    /// The *definite* sizes, which percentages refer to. The width is unknown only while the
    /// content is being asked how wide it would like to be.
    pub(crate) size: Pair<Option<f64>>,
    /// The height at which a column wraps, which need not be definite: `max-height` sets one.
    pub(crate) wrap_height: Option<f64>,
}

impl Node<'_> {
    /// How narrow the content can be, and how wide it is without wrapping.
    pub(crate) fn content_widths(&self, room: Room) -> MinMax {
        self.memos.widths.recall(self, [room.size.y, room.wrap_height], || {
            if !self.is_measured {
                return Container::new(self, room).content_widths();
            }
            let max = self.host.measure(self.id, Constraint::MaxContent).x;
            MinMax { min: self.host.measure(self.id, Constraint::MinContent).x.min(max), max }
        })
    }

    /// How tall the content is at the room's width.
    pub(crate) fn content_height(&self, room: Room) -> f64 {
        self.memos.heights.recall(self, [room.size.x, room.size.y, room.wrap_height], || {
            if !self.is_measured {
                return Container::new(self, room).content_height();
            }
            let limit = room.size.x.map(|width| with_tolerance(width) as f32);
            self.host.measure(self.id, limit.map_or(Constraint::MaxContent, Constraint::AtMost)).y
        })
    }

    /// How far below the top of a content box of `size` a baseline is, if there is one.
    pub(crate) fn content_baseline(&self, room: Room, size: Pair, which: Baseline) -> Option<f64> {
        let question = [room.size.x, room.size.y, room.wrap_height, Some(size.x), Some(size.y)];
        self.memos.baselines[usize::from(which == Baseline::Last)].recall(self, question, || {
            let of_children = || Container::new(self, room).baseline(size, which);
            self.host.baseline(self.id, size, which).or_else(of_children)
        })
    }
}

#[derive(Default)]
pub(crate) struct Memos {
    widths: Memo<2, MinMax>,
    heights: Memo<3, f64>,
    /// The first, then the last.
    baselines: [Memo<5, Option<f64>>; 2],
}
