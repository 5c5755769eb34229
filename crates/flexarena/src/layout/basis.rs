//! Each item's flex base size and the limits on its main size.

use super::Pass;
use super::container::Container;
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
    #[inline(always)]
    pub(super) fn find_basis<const ROW: bool>(
        &mut self,
        container: &Container<ROW>,
        id: NodeId,
    ) -> &mut Node {
        let (main, offer) = (Container::<ROW>::MAIN, container.plain_offer());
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
    fn find_content_limits<const ROW: bool>(&mut self, container: &Container<ROW>, id: NodeId) {
        let limits = if ROW {
            self.width_limits(id, container.offer(&self.arena[id]))
        } else {
            self.height_limits(id, container.plain_offer(), |pass| {
                pass.content_basis(container, id)
            })
        };
        let node = &mut self.arena[id];
        (node.flex.min, node.flex.max) = (limits.min, limits.max);
        if node.has_automatic_minimum(Container::<ROW>::MAIN) {
            self.apply_automatic_minimum(container, id);
        }
    }

    /// The base size of an item whose basis is not a definite length.
    fn content_basis<const ROW: bool>(&mut self, container: &Container<ROW>, id: NodeId) -> f32 {
        let node = &self.arena[id];
        let offer = container.offer(node);
        if ROW {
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
    pub(super) fn apply_automatic_minimum<const ROW: bool>(
        &mut self,
        container: &Container<ROW>,
        id: NodeId,
    ) {
        let main = Container::<ROW>::MAIN;
        let node = &self.arena[id];
        let offer = container.offer(node);
        let specified = node.extrinsic(main, node.style.size[main], offer).unwrap_or(f32::INFINITY);
        let has_ratio = node.has(Flags::RATIO);
        let content = if ROW {
            let own = self.own_width(id, offer, Intrinsic::Min);
            let content = if has_ratio {
                max(own, self.intrinsic_width(id, offer, Intrinsic::Min))
            } else {
                own
            };
            let keyword = self.arena[id].style.size[Horizontal];
            if has_ratio && keyword.is_intrinsic() {
                min(content, self.keyword_width(id, offer, keyword))
            } else {
                content
            }
        } else {
            let (width, bound) = self.box_to_measure(id, offer);
            let preferred = self.intrinsic_height(id, width, bound);
            let is_capped = self.arena[id].style.size[Vertical].is_intrinsic();
            if has_ratio && !is_capped {
                max(preferred, self.own_height(id, width, bound))
            } else {
                preferred
            }
        };
        let flex = &mut self.arena[id].flex;
        flex.min = min(min(content, specified), flex.max);
    }

    /// The box in which the content of a column's item is measured.
    #[inline(always)]
    fn box_to_measure(&mut self, id: NodeId, offer: &Offer) -> (f32, HeightBound) {
        let width = self.width(id, offer);
        let node = &self.arena[id];
        let wraps = node.has(Flags::WRAPPING_COLUMN);
        (
            width,
            if wraps {
                node.bound(offer, node.known_height(offer, Some(width)))
            } else {
                HeightBound::NONE
            },
        )
    }
}

impl Node {
    #[inline]
    fn basis(&self, main: Axis) -> Length {
        if self.style.flex_basis.is_auto() { self.style.size[main] } else { self.style.flex_basis }
    }

    /// The flex base size, if the content plays no part in it.
    #[inline(always)]
    pub(super) fn definite_basis(&self, main: Axis, offer: &Offer) -> Option<f32> {
        self.extrinsic(main, self.basis(main), offer)
    }

    /// The main size within its limits: before flexing the hypothetical one, and after it the final.
    #[inline]
    pub(super) fn main_size(&self, main: Axis) -> f32 {
        max(min(self.flex.size[main], self.flex.max), self.flex.min)
    }
}
