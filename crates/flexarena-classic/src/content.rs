//! The things that a box asks of its content, whether that is text or other boxes.

use flexarena::{Baseline, Constraint};

use crate::block::{Block, InnerMargins};
use crate::boxes::Node;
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
    /// What says how often the tracks of a grid repeat, where its size is unknown.
    pub(crate) limits: Pair<MinMax>,
    /// Whether the children's margins collapse with the box's own, at the top and at the bottom.
    pub(crate) is_open: [bool; 2],
}

impl Room {
    fn question(self) -> Vec<Option<f64>> {
        let [top, bottom] = self.is_open.map(|is_open| is_open.then_some(0.0));
        let Pair { x, y } = self.limits;
        let limits = [x.min, x.max, y.min, y.max].map(Some);
        [&[self.size.x, self.size.y, self.wrap_height, top, bottom][..], &limits].concat()
    }
}

impl<'a> Node<'a> {
    /// How narrow the content can be, and how wide it is without wrapping.
    pub(crate) fn content_widths(&'a self, room: Room) -> MinMax {
        self.memos.widths.recall(self, room.question(), || {
            if !self.is_measured {
                return self.mode(room).content_widths();
            }
            let max = self.host.measure(self.id, Constraint::MaxContent).x;
            MinMax { min: self.host.measure(self.id, Constraint::MinContent).x.min(max), max }
        })
    }

    /// How tall the content is at the room's width.
    pub(crate) fn content_height(&'a self, room: Room) -> f64 {
        self.memos.heights.recall(self, room.question(), || {
            if !self.is_measured {
                return self.mode(room).content_height();
            }
            let limit = room.size.x.map(|width| with_tolerance(width) as f32);
            self.host.measure(self.id, limit.map_or(Constraint::MaxContent, Constraint::AtMost)).y
        })
    }

    /// The margins of a block's children that come out at its open sides.
    pub(crate) fn inner_margins(&'a self, room: Room) -> InnerMargins {
        self.memos.margins.recall(self, room.question(), || Block::new(self, room).inner_margins())
    }

    /// How far below the top of a content box of `size` a baseline is, if there is one.
    pub(crate) fn content_baseline(
        &'a self,
        room: Room,
        size: Pair,
        which: Baseline,
    ) -> Option<f64> {
        let question = [room.question(), vec![Some(size.x), Some(size.y)]].concat();
        self.memos.baselines[usize::from(which == Baseline::Last)].recall(self, question, || {
            let of_children = || self.mode(room).baseline(size, which);
            self.host.baseline(self.id, size, which).or_else(of_children)
        })
    }
}

#[derive(Default)]
pub(crate) struct Memos {
    widths: Memo<MinMax>,
    heights: Memo<f64>,
    margins: Memo<InnerMargins>,
    /// The first, then the last.
    baselines: [Memo<Option<f64>>; 2],
}
