//! Each item's flex base size and the limits on its main size.

use super::Pass;
use super::container::Container;
use super::flow::MainAxis;
use super::offer::{Intrinsic, Offer};
use crate::arena::{Flags, HeightBound, Node, NodeId};
use crate::geometry::Axis::Horizontal;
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
    pub(super) fn plain_content_basis(
        &mut self,
        container: &Container<impl MainAxis>,
        id: NodeId,
    ) -> f32 {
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
    pub(super) fn content_basis(
        &mut self,
        container: &Container<impl MainAxis>,
        id: NodeId,
    ) -> f32 {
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

    /// The box in which the content of a column's item is measured.
    pub(super) fn box_to_measure(&mut self, id: NodeId, offer: &Offer) -> (f32, HeightBound) {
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

    /// The main size within its limits: hypothetical before flexing, and final after it.
    pub(super) fn main_size(&self, main: Axis) -> f32 {
        max(min(self.flex.size[main], self.flex.max), self.flex.min)
    }
}
