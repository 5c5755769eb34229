//! Measuring the texts of a frame.

use flexarena::{Baseline, Constraints, IntrinsicSizes, Measurer, NodeId, Size};

use crate::text::Text;
use crate::ui::Ui;

/// Gives the host's measurer each node's text in place of its context.
pub(super) struct TextMeasurer<'a, M: ?Sized> {
    pub(super) ui: &'a Ui,
    pub(super) measurer: &'a mut M,
}

impl<C, M: for<'a> Measurer<Text<'a>> + ?Sized> Measurer<C> for TextMeasurer<'_, M> {
    fn measure(&mut self, node: NodeId, _: &mut C, constraints: Constraints) -> Size {
        self.ui
            .text(node)
            .map_or(Size::ZERO, |mut text| self.measurer.measure(node, &mut text, constraints))
    }

    fn intrinsic_sizes(&mut self, node: NodeId, _: &mut C) -> Option<IntrinsicSizes> {
        self.measurer.intrinsic_sizes(node, &mut self.ui.text(node)?)
    }

    fn baseline(&mut self, node: NodeId, _: &mut C, size: Size, which: Baseline) -> Option<f32> {
        self.measurer.baseline(node, &mut self.ui.text(node)?, size, which)
    }
}
