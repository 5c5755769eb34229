//! Measuring the texts of a frame.

use flexarena::{Baseline, Constraints, IntrinsicSizes, Measurer, NodeId, Size};

use super::Ui;
use crate::text::Text;

impl Ui {
    /// Makes a measurer of the tree's nodes from one of texts, for calls such as
    /// [`Tree::baseline`](flexarena::Tree::baseline) and for the inspector.
    pub fn measurer<'a, C>(
        &'a self,
        measurer: &'a mut (impl for<'t> Measurer<Text<'t>> + ?Sized),
    ) -> impl Measurer<C> {
        TextMeasurer { ui: self, measurer }
    }
}

/// Gives the host's measurer each node's text in place of its context.
struct TextMeasurer<'a, M: ?Sized> {
    ui: &'a Ui,
    measurer: &'a mut M,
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
