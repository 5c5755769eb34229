//! Boxes outside the flow (CSS Position 3, section 4).
//!
//! The insets cut a *slot* out of the containing block, and the box is sized and aligned in that.
//! An axis without insets takes its slot from where the box would have been in the flow.
//! Coordinates are relative to the root, with the left and the top as `Anchor::Start`.

use flexarena::{Align, Safety};

use crate::alignment::SelfAlignment;
use crate::boxes::Node;
use crate::explain::{Offsets, Reason};
use crate::geometry::{Anchor, Axis, Pair, Span};
use crate::sizing::{Fill, Sizer, Space};

/// The nearest positioned ancestor.
#[derive(Clone, Copy)]
pub(crate) struct ContainingBlock<'a> {
    pub(crate) node: &'a Node<'a>,
    pub(crate) padding_box: Pair<Span>,
    /// The part of that which insets count from. It is all of it, but in a grid.
    pub(crate) area: Pair<Span>,
}

impl ContainingBlock<'_> {
    /// The two ends on `axis` of what can be seen or scrolled to.
    fn reach(&self, axis: Axis) -> [f64; 2] {
        let (start, end) = (self.padding_box[axis].start, self.padding_box[axis].end());
        match self.node.is_scroll_container() {
            true if self.node.overflows_backwards(axis) => [f64::NEG_INFINITY, end],
            true => [start, f64::INFINITY],
            false => [start, end],
        }
    }
}

/// Where the box would have been in its parent's flow.
#[derive(Clone, Copy)]
pub(crate) struct StaticPosition {
    /// What it would have been aligned in.
    pub(crate) area: Pair<Span>,
    pub(crate) anchors: Pair<Anchor>,
    /// Whether it goes to the start instead if it overflows.
    pub(crate) is_safe: Pair<bool>,
}

pub(crate) struct Absolute<'a> {
    pub(crate) node: &'a Node<'a>,
    pub(crate) block: ContainingBlock<'a>,
    pub(crate) static_position: StaticPosition,
}

impl<'a> Absolute<'a> {
    pub(crate) fn sizer(&self) -> Sizer<'a> {
        let mut space = Space::within(self.block_size());
        space.available = Pair::from_fn(|axis| Some(self.slot(axis).size));
        space.fill = Pair::from_fn(|axis| match self.alignment(axis).value {
            Align::Normal if self.has_both_insets(axis) => Fill::WeakStretch,
            Align::Stretch if self.has_both_insets(axis) => Fill::Stretch,
            _ => Fill::Fit,
        });
        Sizer { node: self.node, space }
    }

    /// Where the border box goes on an axis.
    pub(crate) fn span(&self, sizer: &Sizer<'_>, axis: Axis) -> Span {
        let size = sizer.size(axis);
        let (slot, outer) = (self.slot(axis), size + sizer.margin_sum(axis));
        let free = slot.size - outer;
        let start = match self.anchor_by_auto_margins(axis, free) {
            Some(anchor) => slot.start + anchor.offset(free),
            None => self.aligned_start(axis, outer),
        };
        Span { start: start + sizer.margins(axis)[0], size }
    }

    /// What takes the border box from an edge of its `parent`'s to its `span`.
    pub(crate) fn offsets(
        &self,
        sizer: &Sizer<'_>,
        axis: Axis,
        span: Span,
        parent: Span,
    ) -> Offsets {
        let insets = self.insets(axis);
        let mut offsets = Offsets::counting_from_end(match insets {
            [Some(_), Some(_)] => self.block_start(axis) == Anchor::End,
            [_, after] => after.is_some(),
        });
        let margin = offsets.near(sizer.margins(axis));
        let mut rest = offsets.near(span.distances_within(parent)) - margin;
        let mut reason = Reason::StaticPosition;
        if let Some(inset) = offsets.near(insets) {
            let to_block = offsets.near(self.block.area[axis].distances_within(parent));
            offsets.add(to_block, Reason::ContainingBlock(self.block.node.id));
            offsets.add(inset, Reason::Inset);
            rest -= to_block + inset;
            let free = self.slot(axis).size - span.size - sizer.margin_sum(axis);
            reason = match self.anchor_by_auto_margins(axis, free) {
                None if self.has_both_insets(axis) => {
                    Reason::Aligned(self.alignment(axis).declaration(), free)
                }
                _ => Reason::AutoMargin,
            };
        }
        offsets.add(rest, reason);
        offsets.add(margin, Reason::Margin);
        offsets
    }

    fn block_size(&self) -> Pair<Option<f64>> {
        Pair::from_fn(|axis| Some(self.block.area[axis].size))
    }

    fn insets(&self, axis: Axis) -> [Option<f64>; 2] {
        self.node.insets(axis, self.block_size())
    }

    fn has_both_insets(&self, axis: Axis) -> bool {
        self.insets(axis).iter().all(Option::is_some)
    }

    /// The side where the containing block's text starts.
    fn block_start(&self, axis: Axis) -> Anchor {
        self.block.node.start(axis)
    }

    /// Between insets, `align-self` is always vertical, and `auto` does not look at the parent.
    fn alignment(&self, axis: Axis) -> SelfAlignment {
        SelfAlignment::of(self.node, axis, None)
    }

    fn anchor(&self, axis: Axis) -> Anchor {
        match self.insets(axis) {
            [None, None] => self.static_position.anchors[axis],
            [Some(_), None] => Anchor::Start,
            [None, Some(_)] => Anchor::End,
            [Some(_), Some(_)] => self.alignment(axis).anchor(self.node, axis, self.block.node),
        }
    }

    /// What the specification calls the *inset-modified containing block*.
    fn slot(&self, axis: Axis) -> Span {
        let block = self.block.area[axis];
        let slot = match self.insets(axis) {
            [None, None] => self.static_slot(axis),
            [before, after] => Span::between(
                block.start + before.unwrap_or(0.0),
                block.end() - after.unwrap_or(0.0),
            ),
        };
        // Where the two sides have crossed, the weaker gives way.
        let stronger =
            if self.has_both_insets(axis) { self.block_start(axis) } else { self.anchor(axis) };
        Span { start: slot.start + stronger.offset(slot.size.min(0.0)), size: slot.size.max(0.0) }
    }

    /// From the static position, as far as the containing block reaches.
    fn static_slot(&self, axis: Axis) -> Span {
        let (block, parent) = (self.block.area[axis], self.static_position.area[axis]);
        let anchor = self.static_position.anchors[axis];
        let point = parent.start + anchor.offset(parent.size);
        match anchor {
            Anchor::Start => Span::between(point, block.end()),
            Anchor::End => Span::between(block.start, point),
            Anchor::Center => {
                let reach = (point - block.start).min(block.end() - point);
                Span::between(point - reach, point + reach)
            }
        }
    }

    /// Between two insets, auto margins take the free space, even if it is negative.
    fn anchor_by_auto_margins(&self, axis: Axis, free: f64) -> Option<Anchor> {
        match self.node.auto_margins(axis) {
            _ if !self.has_both_insets(axis) => None,
            [true, true] if free < 0.0 && axis == Axis::X => Some(self.block_start(axis)),
            [true, true] => Some(Anchor::Center),
            [true, false] => Some(Anchor::End),
            [false, true] => Some(Anchor::Start),
            [false, false] => None,
        }
    }

    /// Where a margin box of size `outer` starts.
    fn aligned_start(&self, axis: Axis, outer: f64) -> f64 {
        let slot = self.slot(axis);
        let free = slot.size - outer;
        let start = slot.start + self.anchor(axis).offset(free);
        if free >= 0.0 {
            return start;
        }
        match self.overflow_safety(axis) {
            Safety::Safe => slot.start + self.block_start(axis).offset(free),
            Safety::Normal => {
                // It may leave its slot, but not the containing block too, least of all at the start.
                let [first, last] = self.block.reach(axis);
                let (least, most) = (slot.start.min(first), slot.end().max(last) - outer);
                match self.block_start(axis) {
                    Anchor::Start => start.min(most).max(least),
                    _ => start.max(least).min(most),
                }
            }
            _ => start,
        }
    }

    /// What to do with a box that is larger than its slot.
    fn overflow_safety(&self, axis: Axis) -> Safety {
        let SelfAlignment { value, safety, .. } = self.alignment(axis);
        match self.insets(axis) {
            [Some(_), Some(_)] if value != Align::Normal => safety,
            [None, None] if self.static_position.is_safe[axis] => Safety::Safe,
            _ => Safety::Unsafe,
        }
    }
}
