//! The automatic minimum size, which keeps an item from shrinking below its content.

use super::Pass;
use super::container::Container;
use super::flow::MainAxis;
use super::offer::{Intrinsic, Offer};
use crate::arena::{Flags, NodeId};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{max, min};

impl Pass<'_> {
    /// Raises an item's minimum to its content's size, but not past its own size or its maximum.
    #[inline(never)]
    pub(super) fn apply_automatic_minimum(
        &mut self,
        container: &Container<impl MainAxis>,
        id: NodeId,
    ) {
        let main = container.main();
        let node = &self.arena[id];
        let offer = &container.offer_to(node, None);
        let specified =
            node.extrinsic(main, node.style.size[main], &container.offer).unwrap_or(f32::INFINITY);
        let content = match (container.is_row(), node.has(Flags::RATIO)) {
            (true, true) => self.least_width_with_ratio(id, offer),
            (false, true) => self.least_height_with_ratio(id, offer),
            (true, false) => self.own_width(id, offer, Intrinsic::Min),
            (false, false) if node.is_plain() => self.plain_content_basis(container, id),
            (false, false) => self.content_basis(container, id),
        };
        let flex = &mut self.arena[id].flex;
        flex.min = min(min(content, specified), flex.max);
    }

    /// The least width that keeps both the content and the aspect ratio.
    #[cold]
    fn least_width_with_ratio(&mut self, id: NodeId, offer: &Offer) -> f32 {
        let node = &self.arena[id];
        let (length, has_height) =
            (node.style.size[Horizontal], node.definite_height(offer).is_some());
        let width = self.intrinsic_width(id, offer, Intrinsic::Min);
        // A sizing keyword stands for the ratio's width, and no minimum passes the item's own size.
        if has_height && !length.is_intrinsic() {
            max(width, self.own_width(id, offer, Intrinsic::Min))
        } else {
            width
        }
    }

    /// The least height that keeps both the content and the aspect ratio.
    #[cold]
    fn least_height_with_ratio(&mut self, id: NodeId, offer: &Offer) -> f32 {
        let (width, bound) = self.box_to_measure(id, offer);
        let node = &self.arena[id];
        let (length, height) = (node.style.size[Vertical], node.through_ratio(Vertical, width));
        // A height that does not resolve stands for the ratio's, as a keyword does.
        if !length.is_auto() && node.extrinsic(Vertical, length, offer).is_none() {
            return height;
        }
        let widths = self.width_limits(id, &offer.without_height(), [offer.intrinsic; 2]);
        let limits = self.arena[id].transfer_limits(Vertical, widths);
        max(height, limits.clamp(self.own_height(id, width, bound)))
    }
}
