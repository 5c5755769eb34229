//! A flex item, and the space that its container offers it.

use flexarena::Baseline;

use super::Container;
use super::basis::Basis;
use crate::boxes::Node;
use crate::explain::{Offsets, Step};
use crate::geometry::{Anchor, Axis, Pair, Span};
use crate::sizing::{Fill, Sizer, Space};

pub(super) struct Item<'a> {
    /// The item in its space, which each step makes more exact.
    pub(super) sizer: Sizer<'a>,
    pub(super) basis: Basis,
    pub(super) alignment: Alignment,
    /// The border box, counted from where each axis starts.
    pub(super) spans: Pair<Span>,
    /// What has decided its size so far.
    pub(super) steps: Vec<Step>,
    pub(super) is_at_automatic_minimum: Pair<bool>,
    /// What has decided its place.
    pub(super) offsets: Pair<Offsets>,
}

/// What `align-self` comes to.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Alignment {
    Stretch,
    At(Anchor),
    /// Like `At`, but an item too large for its line goes where text starts.
    SafelyAt(Anchor),
    Baseline(Baseline),
}

impl Item<'_> {
    /// The size of the margin box.
    pub(super) fn outer(&self, axis: Axis) -> f64 {
        self.spans[axis].size + self.sizer.margin_sum(axis)
    }
}

impl<'a> Container<'a> {
    /// Makes an item of a child, at its *hypothetical* main size: its basis within its limits.
    pub(super) fn item(&self, node: &'a Node<'a>, width: Option<f64>) -> Item<'a> {
        let mut sizer = self.offer(node);
        if let Some(width) = width {
            sizer.space.fill.x = Fill::Exactly(width);
        }
        let main = self.flow.main;
        let basis = Basis::of(&sizer, main);
        // A flexed height is definite if the column's is, or if it did not come from the content.
        sizer.space.hides_height = main == Axis::Y
            && self.room.size.y.is_none()
            && !basis.is_definite()
            && node.ratio().is_none();

        let mut spans = Pair::<Span>::default();
        spans[main].size = basis.hypothetical();
        let steps = basis.steps(&sizer, main);
        let mut is_at_automatic_minimum = Pair::<bool>::default();
        is_at_automatic_minimum[main] = basis.limits.is_automatic && basis.size < basis.limits.min;
        let offsets = Pair::from_fn(|axis| Offsets::counting_from_end(self.flow.is_flipped[axis]));
        Item {
            sizer,
            basis,
            alignment: self.alignment(node),
            spans,
            steps,
            is_at_automatic_minimum,
            offsets,
        }
    }

    /// A child in the space that it has before any line exists.
    pub(super) fn offer(&self, node: &'a Node<'a>) -> Sizer<'a> {
        let mut space = Space::within(self.room.size);
        let cross = self.flow.cross;
        // A lone line is as large as the container, so its items can stretch from the start.
        let line_is_known = !self.flow.wraps && self.room.size[cross].is_some();
        if line_is_known && self.alignment(node) == Alignment::Stretch {
            space.fill[cross] = Fill::Stretch;
        }
        Sizer { node, space }
    }
}
