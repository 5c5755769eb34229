//! Each item's flex base size and the limits on its main size.

use super::Pass;
use super::container::Container;
use super::flow::MainAxis;
use super::offer::{Intrinsic, Offer};
use crate::arena::{Flags, HeightBound, Node, NodeId};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, max, min};
use crate::style::Length;

impl Pass<'_> {
    /// Fills in an item's edges, base size and limits.
    ///
    /// The automatic minimum is left for [`Self::apply_automatic_minimum`] wherever the base size
    /// is sure to reach it, since then only shrinking needs it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn find_basis(
        &mut self,
        container: &Container<impl MainAxis>,
        id: NodeId,
    ) -> &mut Node {
        let main = container.main();
        let node = &mut self.arena[id];
        if !node.is_plain() {
            self.find_general_basis(container, id);
            return &mut self.arena[id];
        }
        let limits = node.plain_limits(main);
        (node.flex.min, node.flex.max) = (limits.min, limits.max);
        let Some(base) = node.plain_length(main, node.basis(main), container.offer.base[main])
        else {
            let base = self.plain_content_basis(container, id);
            let node = &mut self.arena[id];
            node.flex.size[main] = base;
            return node;
        };
        node.flex.size[main] = base;
        if node.has_automatic_minimum(main) && !node.style.flex_basis.is_auto() {
            self.apply_automatic_minimum(container, id);
        }
        &mut self.arena[id]
    }

    #[cfg_attr(for_speed, inline(always))]
    fn plain_content_basis(&mut self, container: &Container<impl MainAxis>, id: NodeId) -> f32 {
        let node = &self.arena[id];
        if container.is_row() {
            let frame = node.flex.frame.width;
            return self.content_width(id, HeightBound::NONE, Intrinsic::Max) + frame;
        }
        let width = self.plain_width(id, container.span(node, None), container.offer.intrinsic);
        self.own_height(id, width, HeightBound::NONE)
    }

    #[inline(never)]
    fn find_general_basis(&mut self, container: &Container<impl MainAxis>, id: NodeId) {
        let main = container.main();
        let node = &mut self.arena[id];
        node.resolve_percent_edges(container.offer.containing_width());
        let offer = &container.offer_to(node, None);
        let definite = node.definite_basis(main, offer);
        let base = definite.unwrap_or_else(|| self.content_basis(container, id));
        let limits = if container.is_row() {
            // Without room to fit, `fit-content` is as loose a limit as it can be.
            self.width_limits(id, offer, [Intrinsic::Min, Intrinsic::Max])
        } else {
            self.height_limits(id, offer, |pass| pass.content_basis(container, id))
        };
        let node = &mut self.arena[id];
        (node.flex.size[main], node.flex.min, node.flex.max) = (base, limits.min, limits.max);
        let may_fall_short = node.has(Flags::CONTENT_LIMITS)
            || (definite.is_some() && !node.style.flex_basis.is_auto());
        if may_fall_short && node.has_automatic_minimum(main) {
            self.apply_automatic_minimum(container, id);
        }
    }

    /// The base size of an item whose basis is not a definite length.
    fn content_basis(&mut self, container: &Container<impl MainAxis>, id: NodeId) -> f32 {
        let node = &self.arena[id];
        let offer = &container.offer_to(node, None);
        if container.is_row() {
            match node.basis(Horizontal) {
                keyword @ (Length::MIN_CONTENT | Length::FIT_CONTENT) => {
                    self.keyword_width(id, &Offer { intrinsic: Intrinsic::Max, ..*offer }, keyword)
                }
                _ => self.intrinsic_width(id, offer, Intrinsic::Max),
            }
        } else {
            let (width, bound) = self.box_to_measure(id, offer);
            self.intrinsic_height(id, width, bound)
        }
    }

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
        let content = if node.is_plain() {
            if container.is_row() {
                self.plain_min_content(id)
            } else {
                self.plain_content_basis(container, id)
            }
        } else if node.has(Flags::RATIO) {
            if container.is_row() {
                self.least_width_with_ratio(id, offer)
            } else {
                self.least_height_with_ratio(id, offer)
            }
        } else if container.is_row() {
            self.own_width(id, offer, Intrinsic::Min)
        } else {
            self.content_basis(container, id)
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

    /// The box in which the content of a column's item is measured.
    fn box_to_measure(&mut self, id: NodeId, offer: &Offer) -> (f32, HeightBound) {
        let measuring = offer.without_height();
        // While a column's own width is being found, each item has the width that it adds to that.
        let width =
            self.width(id, if offer.base[Horizontal].get().is_some() { &measuring } else { offer });
        let node = &self.arena[id];
        (width, node.bound(&measuring, node.known_height(&measuring, Some(width))))
    }
}

impl Node {
    pub(super) fn basis(&self, main: Axis) -> Length {
        if self.style.flex_basis.is_auto() { self.style.size[main] } else { self.style.flex_basis }
    }

    /// The flex base size, if the content plays no part in it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn definite_basis(&self, main: Axis, offer: &Offer) -> Option<f32> {
        self.extrinsic(main, self.basis(main), offer)
    }

    /// The main size within its limits: before flexing the hypothetical one, and after it the final.
    pub(super) fn main_size(&self, main: Axis) -> f32 {
        max(min(self.flex.size[main], self.flex.max), self.flex.min)
    }
}
