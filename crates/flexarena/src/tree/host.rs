//! The host's measurer, as the driver calls it.

use crate::driver::Host;
use crate::geometry::Size;
use crate::layout::boundary::IntrinsicSize;
use crate::measure::{Baseline, Constraint, Constraints, Measurer};
use crate::node_id::NodeId;
use crate::style::{limited, non_negative};

/// Hands the measurer each node's context, and keeps NaN and the like out of the layout.
pub(super) struct MeasurerHost<'a, C, M: ?Sized> {
    pub(super) contexts: &'a mut [Option<C>],
    pub(super) measurer: &'a mut M,
}

impl<C, M: Measurer<C> + ?Sized> Host for MeasurerHost<'_, C, M> {
    fn measure(&mut self, id: NodeId, constraints: Constraints) -> Size {
        let Some(Some(context)) = self.contexts.get_mut(id.index()) else { return Size::ZERO };
        self.measurer.measure(id, context, constraints).sanitized()
    }

    fn intrinsic_sizes(
        &mut self,
        id: NodeId,
        wanted: IntrinsicSize,
    ) -> (Option<f32>, Option<Size>) {
        let Some(Some(context)) = self.contexts.get_mut(id.index()) else { return (None, None) };
        if let Some(sizes) = self.measurer.intrinsic_sizes(id, context) {
            return (
                Some(non_negative(sizes.min_content_width)),
                Some(sizes.max_content.sanitized()),
            );
        }
        let is_min = wanted == IntrinsicSize::MinContent;
        let width = if is_min { Constraint::MinContent } else { Constraint::MaxContent };
        let constraints = Constraints::new(width, Constraint::MaxContent);
        let size = self.measurer.measure(id, context, constraints).sanitized();
        if is_min { (Some(size.width), None) } else { (None, Some(size)) }
    }

    fn baseline(&mut self, id: NodeId, size: Size, which: Baseline) -> Option<f32> {
        let context = self.contexts.get_mut(id.index())?.as_mut()?;
        let baseline = self.measurer.baseline(id, context, size, which)?;
        (!baseline.is_nan()).then(|| limited(baseline))
    }
}
