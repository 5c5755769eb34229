//! Asking a box about its content, whether that is text or other boxes.

use flexarena::{Baseline, Constraint};

use crate::boxes::Node;
use crate::content::Room;
use crate::geometry::{MinMax, Pair, with_tolerance};
use crate::margins::InnerMargins;

impl<'a> Node<'a> {
    /// How narrow the content can be, and how wide it is without wrapping.
    pub(crate) fn content_widths(&'a self, room: Room) -> MinMax {
        self.memos.widths.recall(self.id, self.budget, room.question(), || {
            if !self.is_measured {
                return (self.content)(self, room).content_widths();
            }
            let max = self.host.measure(self.id, Constraint::MaxContent).x;
            MinMax { min: self.host.measure(self.id, Constraint::MinContent).x.min(max), max }
        })
    }

    /// How tall the content is at the room's width.
    pub(crate) fn content_height(&'a self, room: Room) -> f64 {
        self.memos.heights.recall(self.id, self.budget, room.question(), || {
            if !self.is_measured {
                return (self.content)(self, room).content_height();
            }
            let limit = room.size.x.map(|width| with_tolerance(width) as f32);
            self.host.measure(self.id, limit.map_or(Constraint::MaxContent, Constraint::AtMost)).y
        })
    }

    /// The margins of a block's children that come out at its open sides.
    pub(crate) fn inner_margins(&'a self, room: Room) -> InnerMargins {
        self.memos.margins.recall(self.id, self.budget, room.question(), || {
            if !self.is_measured {
                return (self.content)(self, room).inner_margins();
            }
            InnerMargins { is_solid: self.content_height(room) > 0.0, ..InnerMargins::default() }
        })
    }

    /// How far below the top of a content box of `size` a baseline is, if there is one.
    pub(crate) fn content_baseline(
        &'a self,
        room: Room,
        size: Pair,
        which: Baseline,
    ) -> Option<f64> {
        let question = [room.question(), vec![Some(size.x), Some(size.y)]].concat();
        self.memos.baselines[usize::from(which == Baseline::Last)].recall(
            self.id,
            self.budget,
            question,
            || {
                let of_children = || (self.content)(self, room).baseline(size, which);
                self.host.baseline(self.id, size, which).or_else(of_children)
            },
        )
    }
}
