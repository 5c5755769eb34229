//! The three things that a box asks of its content, whether that is text or flex items.
//!
//! A box is sized several times over, once for each ancestor that measures it. Remembering the
//! answers keeps that from taking exponential time.

use std::cell::RefCell;

use flexarena::{Baseline, Constraint};

use crate::boxes::Node;
use crate::flex::Container;
use crate::geometry::{MinMax, Pair, with_tolerance};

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
        self.memos.widths.recall(room, || {
            if !self.is_measured {
                return Container::new(self, room).content_widths();
            }
            let max = self.host.measure(self.id, Constraint::MaxContent).x;
            MinMax { min: self.host.measure(self.id, Constraint::MinContent).x.min(max), max }
        })
    }

    /// How tall the content is at the room's width.
    pub(crate) fn content_height(&self, room: Room) -> f64 {
        self.memos.heights.recall(room, || {
            if !self.is_measured {
                return Container::new(self, room).content_height();
            }
            let limit = room.size.x.map(|width| with_tolerance(width) as f32);
            self.host.measure(self.id, limit.map_or(Constraint::MaxContent, Constraint::AtMost)).y
        })
    }

    /// How far below the top of a content box of `size` a baseline is, if there is one.
    pub(crate) fn content_baseline(&self, room: Room, size: Pair, which: Baseline) -> Option<f64> {
        self.memos.baselines.recall((room, size, which), || {
            let of_children = || Container::new(self, room).baseline(size, which);
            self.host.baseline(self.id, size, which).or_else(of_children)
        })
    }
}

#[derive(Default)]
pub(crate) struct Memos {
    widths: Memo<Room, MinMax>,
    heights: Memo<Room, f64>,
    baselines: Memo<(Room, Pair, Baseline), Option<f64>>,
}

struct Memo<Question, Answer>(RefCell<Vec<(Question, Answer)>>);

impl<Question, Answer> Default for Memo<Question, Answer> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<Question: PartialEq, Answer: Copy> Memo<Question, Answer> {
    fn recall(&self, question: Question, work_out: impl FnOnce() -> Answer) -> Answer {
        if let Some((_, answer)) = self.0.borrow().iter().find(|(asked, _)| *asked == question) {
            return *answer;
        }
        let answer = work_out();
        self.0.borrow_mut().push((question, answer));
        answer
    }
}
