//! How far a sticky box is shown from its place in the flow.
//!
//! <https://www.w3.org/TR/css-position-3/#stickypos-insets>

use super::state::{PaintState, Painter};
use crate::bounds::Bounds;
use crate::geometry::{Axis, by_axis};
use crate::invalidation::{EffectFlags, Node};
use crate::layout::alignment::Side;
use crate::node_id::Slot;

impl Painter<'_> {
    /// In whole device pixels, for a node whose ancestors leave it `state`.
    pub(super) fn sticky_offset(self, state: &PaintState, slot: Slot, node: &Node) -> [f64; 2] {
        let (view, scale) = (self.view, self.view.pixel_grid().scale);
        let parent = view.nodes.parent_box(node).filter(|_| node.has_effect(EffectFlags::STICKY));
        let Some(parent) = parent else { return [0.0; 2] };
        let model = node.model(slot, view.styles);

        // Without a scroll container, the root's box stands for the viewport.
        let (port, corner) = match state.scroller {
            Some((scroller, corner)) => (self.content_box(scroller), corner),
            None => {
                (view.bounds(&view.nodes[view.nodes.root_of(slot)].fragment.border_box), [0.0; 2])
            }
        };
        let limits = self.sticky_containing_block(parent).outset(model.margin, -scale);
        let (limits, own) =
            (self.rounded(limits, state.space.origin), self.border_box(state, node));
        let (port_size, port) = (port.size(), self.rounded(port, corner));

        by_axis(|axis: Axis| {
            let insets = model.insets(axis, Some(port_size[axis] as f32 / scale));
            let [near, far] =
                [insets.0, insets.1].map(|it| it.map(|it| view.pixel_grid().rounding.pixels(it)));
            let ((start, end), (least, most), port) =
                (own.along(axis), limits.along(axis), port.along(axis));
            let onwards = near.map(|inset| port.0 + inset - start);
            let back = far.map(|inset| port.1 - inset - end);
            // A box that is too large for both insets keeps to the one at the start.
            let (onwards, back) =
                match (onwards.zip(back), Side::start(axis, view.nodes[parent].is_rtl())) {
                    (Some((onwards, back)), Side::Far) => (Some(onwards.min(back)), Some(back)),
                    (Some((onwards, back)), _) => (Some(onwards), Some(back.max(onwards))),
                    _ => (onwards, back),
                };
            onwards.map_or(0.0, |it| it.min(most - end).max(0.0))
                + back.map_or(0.0, |it| it.max(least - start).min(0.0))
        })
    }

    /// What the margin box stays within, from the parent's rounded corner. In Chromium that is all
    /// of a grid's content box, and not the item's area.
    fn sticky_containing_block(self, parent: Slot) -> Bounds {
        if !self.view.scrolls(&self.view.nodes[parent]) {
            return self.content_box(parent);
        }
        let padding = self.view.nodes[parent].edges(self.view.styles).padding;
        self.view.scrollable_area(parent).outset(padding, -self.view.pixel_grid().scale)
    }

    fn content_box(self, slot: Slot) -> Bounds {
        let node = &self.view.nodes[slot];
        self.view.bounds_within(node, node.as_parent(slot, self.view.styles).content_box.rect)
    }
}
