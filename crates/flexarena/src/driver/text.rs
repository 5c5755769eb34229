//! Measured leaves, under the browser's rules.

use super::pass::Driver;
use crate::fragment::TextFragment;
use crate::geometry::{Size, max, min};
use crate::invalidation::Node;
use crate::layout::boundary::{IntrinsicSize, with_tolerance};
use crate::measure::{Constraint, Constraints};
use crate::node_id::Slot;

impl Driver<'_, '_> {
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn measure_width(&mut self, text: Slot, which: IntrinsicSize) -> f32 {
        let node = &mut self.nodes[text];
        let (min_content, max_content) = self.pass.host.intrinsic_sizes(node.id(text), which);
        if let Some(width) = min_content {
            node.store_min_content_width(width);
        }
        if let Some(size) = max_content {
            node.store_max_content_size(size);
        }
        match which {
            IntrinsicSize::MinContent => min_content.unwrap_or(0.0),
            IntrinsicSize::MaxContent => max_content.map_or(0.0, |size| size.width),
        }
    }

    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn measure_wrapped(&mut self, text: Slot, width: f32) -> Size {
        let node = &mut self.nodes[text];
        let constraints =
            Constraints::new(Constraint::AtMost(with_tolerance(width)), Constraint::MaxContent);
        let size = self.pass.host.measure(node.id(text), constraints);
        node.store_wrapped_size(width, size);
        size
    }
}

impl Node {
    /// Keeps how a text is laid out at its final `width`, and returns its size if it can be scrolled
    /// to. `known` is its size at that width, if it was measured there.
    pub(super) fn keep_text(&mut self, width: f32, known: Option<Size>, in_scroller: bool) -> Size {
        let limit = with_tolerance(width);
        let wrap_width = known.map_or(limit, |size| max(min(size.width, limit), width));
        let mut size = known.filter(|_| in_scroller).unwrap_or_default();
        if size.width <= limit {
            size.width = min(size.width, width);
        }
        self.store_text_fragment(TextFragment { wrap_width, size });
        size
    }
}
