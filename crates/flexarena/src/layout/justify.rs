//! Sharing out free space: among the items of a line, and among the lines of a container.

use super::flow::{Flow, Side};
use crate::geometry::Rect;
use crate::style::{Justify, Safety};

/// Hands out positions along one axis of a content box, starting at its flex start.
pub(super) struct Track {
    flow: Flow,
    /// The edge at which the next margin box begins.
    edge: f32,
    gap: f32,
}

impl Track {
    #[inline]
    pub(super) fn new(flow: Flow, content_box: Rect, gap: f32) -> Self {
        let edge =
            content_box.origin()[flow.axis] + flow.flex_start.offset(content_box.size()[flow.axis]);
        Self { flow, edge, gap }
    }

    /// The track with `free_space` shared out around `count` boxes.
    #[inline]
    pub(super) fn justified(
        self,
        justify: Justify,
        safety: Safety,
        free_space: f32,
        count: u32,
    ) -> Self {
        if free_space == 0.0 || justify == Justify::Normal {
            return self;
        }
        let slots = match justify {
            Justify::SpaceBetween => count.saturating_sub(1),
            Justify::SpaceAround => count,
            Justify::SpaceEvenly => count + 1,
            _ => 0,
        };
        let spacing = if slots > 0 && free_space > 0.0 { free_space / slots as f32 } else { 0.0 };
        let outside = free_space - spacing * count.saturating_sub(1) as f32;
        // With no space to spread, these two fall back to `safe center`.
        let is_spread = matches!(justify, Justify::SpaceAround | Justify::SpaceEvenly);
        let safety = if is_spread { Safety::Safe } else { safety };
        let offset = self.flow.offset(self.flow.justify_side(justify), safety, outside);
        Self {
            edge: self.edge + (offset - self.flow.flex_start.offset(outside)),
            gap: self.gap + spacing,
            ..self
        }
    }

    /// The position of the next box, which has `size` and the near and far `margins`.
    #[inline]
    pub(super) fn take(&mut self, size: f32, (near, far): (f32, f32)) -> f32 {
        if self.flow.flex_start == Side::Near {
            let position = self.edge + near;
            self.edge = position + size + (far + self.gap);
            position
        } else {
            let position = self.edge - far - size;
            self.edge = position - (near + self.gap);
            position
        }
    }
}
