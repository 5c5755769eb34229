//! Sharing out free space: among the items of a line, and among the lines of a container.

use super::Pass;
use super::container::Container;
use super::flow::{Flow, MainAxis, Side};
use crate::arena::{Items, Line};
use crate::geometry::{Axis, Rect, max};
use crate::style::{Justify, Safety};

impl Pass<'_> {
    /// The track that a line's items go along, and the size of each auto margin on it. Such margins
    /// take the free space before `justify-content` can.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn justify_line(
        &mut self,
        container: &Container<impl MainAxis>,
        items: Items,
        line: &Line,
        line_box: Rect,
    ) -> (Track, f32) {
        let main = container.main();
        let auto_margins = if container.has_auto_margins && line.free_space > 0.0 {
            self.count_auto_margins(main, items, line.len)
        } else {
            0.0
        };
        let style = &self.arena[container.id].style;
        let track = Track::new(
            Flow::new(main, container.is_rtl, style.flex_direction.is_reversed()),
            line_box,
            container.main_gap,
        );
        if auto_margins > 0.0 {
            return (track, line.free_space / auto_margins);
        }
        (
            track.justified(
                style.justify_content,
                style.get_justify_content_safety(),
                line.free_space,
                line.len,
            ),
            0.0,
        )
    }

    #[cold]
    pub(super) fn count_auto_margins(&mut self, main: Axis, mut items: Items, len: u32) -> f32 {
        (0..len)
            .filter_map(|_| items.next(self.arena).map(|(_, node)| node.auto_margin_count(main)))
            .sum()
    }

    /// The track that a container's lines go along, and how much each of them grows.
    pub(super) fn align_lines(
        &self,
        container: &Container<impl MainAxis>,
        content_box: Rect,
        free_space: f32,
        count: u32,
    ) -> (Track, f32) {
        let node = &self.arena[container.id];
        let track = Track::new(Flow::cross(node), content_box, container.cross_gap);
        match node.style.align_content {
            Justify::Normal | Justify::Stretch => (track, max(free_space, 0.0) / count as f32),
            align => (
                track.justified(align, node.style.get_align_content_safety(), free_space, count),
                0.0,
            ),
        }
    }
}

/// Hands out positions along one axis of a content box, starting at its flex start.
pub(super) struct Track {
    flow: Flow,
    /// The edge at which the next margin box begins.
    edge: f32,
    gap: f32,
}

impl Track {
    pub(super) fn new(flow: Flow, content_box: Rect, gap: f32) -> Self {
        let edge =
            content_box.origin()[flow.axis] + flow.flex_start.offset(content_box.size()[flow.axis]);
        Self { flow, edge, gap }
    }

    /// The track with `free_space` shared out around `count` boxes.
    pub(super) fn justified(
        self,
        justify: Justify,
        safety: Safety,
        free_space: f32,
        count: u32,
    ) -> Self {
        if free_space == 0.0 || matches!(justify, Justify::Normal | Justify::Stretch) {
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
