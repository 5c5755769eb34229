//! Each item's flex base size and the limits on its main size.

use super::Pass;
use super::container::Container;
use super::flow::MainAxis;
use super::offer::{Intrinsic, Limits, Offer};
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
        let (main, offer) = (container.main(), container.plain_offer());
        let node = &mut self.arena[id];
        node.resolve_percent_edges(offer.containing_width());
        let limits = node.extrinsic_limits(main, offer);
        (node.flex.min, node.flex.max) = (limits.min, limits.max);
        match node.definite_basis(main, offer) {
            Some(base) => {
                node.flex.size[main] = base;
                let may_fall_short =
                    !node.style.flex_basis.is_auto() && node.has_automatic_minimum(main);
                if !may_fall_short && !node.has(Flags::CONTENT_LIMITS) {
                    return &mut self.arena[id];
                }
                self.find_content_limits(container, id);
            }
            None => {
                let base = self.content_basis(container, id);
                let node = &mut self.arena[id];
                node.flex.size[main] = base;
                if !node.has(Flags::CONTENT_LIMITS) {
                    return &mut self.arena[id];
                }
                self.find_content_limits(container, id);
            }
        }
        &mut self.arena[id]
    }

    /// Fills in the limits that depend on an item's content.
    #[inline(never)]
    fn find_content_limits(&mut self, container: &Container<impl MainAxis>, id: NodeId) {
        if self.arena[id].has(Flags::CONTENT_LIMITS) {
            let offer = container.offer(&self.arena[id]);
            let limits = if container.is_row() {
                // Without room to fit, `fit-content` is as loose a limit as it can be.
                let mut limits = |intrinsic| self.width_limits(id, &Offer { intrinsic, ..*offer });
                Limits { min: limits(Intrinsic::Min).min, max: limits(Intrinsic::Max).max }
            } else {
                self.height_limits(id, offer, |pass| pass.content_basis(container, id))
            };
            let flex = &mut self.arena[id].flex;
            (flex.min, flex.max) = (limits.min, limits.max);
        }
        let node = &self.arena[id];
        if node.has_automatic_minimum(container.main()) {
            self.apply_automatic_minimum(container, id);
        }
    }

    /// The base size of an item whose basis is not a definite length.
    fn content_basis(&mut self, container: &Container<impl MainAxis>, id: NodeId) -> f32 {
        let node = &self.arena[id];
        let offer = container.offer(node);
        if container.is_row() {
            match node.basis(Horizontal) {
                keyword @ (Length::MIN_CONTENT | Length::FIT_CONTENT) => {
                    self.keyword_width(id, &Offer { intrinsic: Intrinsic::Max, ..*offer }, keyword)
                }
                _ if node.has(Flags::RATIO) => self.intrinsic_width(id, offer, Intrinsic::Max),
                _ => self.own_width(id, offer, Intrinsic::Max),
            }
        } else {
            let (width, bound) = self.box_to_measure(id, offer);
            self.intrinsic_height(id, width, bound)
        }
    }

    /// Raises an item's minimum to its content's size, but not past its own size or its maximum.
    pub(super) fn apply_automatic_minimum(
        &mut self,
        container: &Container<impl MainAxis>,
        id: NodeId,
    ) {
        let main = container.main();
        let node = &self.arena[id];
        let offer = container.offer(node);
        let specified = node.extrinsic(main, node.style.size[main], offer).unwrap_or(f32::INFINITY);
        let content = if node.has(Flags::RATIO) {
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
        let widths = self.width_limits(id, &offer.without_height());
        let limits = self.arena[id].transfer_limits(Vertical, widths);
        max(height, limits.clamp(self.own_height(id, width, bound)))
    }

    /// The box in which the content of a column's item is measured.
    #[cfg_attr(for_speed, inline(always))]
    fn box_to_measure(&mut self, id: NodeId, offer: &Offer) -> (f32, HeightBound) {
        if self.arena[id].has(Flags::WIDTH_FROM_HEIGHT) {
            self.box_without_height(id, offer)
        } else {
            (self.width(id, offer), HeightBound::NONE)
        }
    }

    #[inline(never)]
    fn box_without_height(&mut self, id: NodeId, offer: &Offer) -> (f32, HeightBound) {
        let measuring = offer.without_height();
        // While a column's own width is being found, each item has the width that it adds to that.
        let width =
            self.width(id, if offer.base[Horizontal].get().is_some() { &measuring } else { offer });
        let node = &self.arena[id];
        (width, node.bound(&measuring, node.known_height(&measuring, Some(width))))
    }
}

impl Node {
    #[inline]
    fn basis(&self, main: Axis) -> Length {
        if self.style.flex_basis.is_auto() { self.style.size[main] } else { self.style.flex_basis }
    }

    /// The flex base size, if the content plays no part in it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn definite_basis(&self, main: Axis, offer: &Offer) -> Option<f32> {
        self.extrinsic(main, self.basis(main), offer)
    }

    /// The main size within its limits: before flexing the hypothetical one, and after it the final.
    #[inline]
    pub(super) fn main_size(&self, main: Axis) -> f32 {
        max(min(self.flex.size[main], self.flex.max), self.flex.min)
    }
}
