//! The boxes around a node, and how they have placed it.

use super::view::View;
use crate::fragment::{Adjustment, UnalignedPoint};
use crate::geometry::{Point, Rect};
use crate::invalidation::{EffectFlags, Node};
use crate::layout::boundary::{BoxModel, ContainingBlock, ContentBox, Parent};
use crate::layout::positioned;
use crate::node_id::Slot;
use crate::rounding::ExactBox;
use crate::storage::{Styles, Traits};

impl Node {
    /// This node, which is in `slot`, as the parent of a positioned box.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn as_parent<'s>(&self, slot: Slot, styles: &'s Styles) -> Parent<'s> {
        let (model, size) = (self.model(slot, styles), self.fragment.border_box.rect.size());
        let content_box =
            ContentBox { rect: model.content_box(size), space: self.fragment.content_space };
        Parent { model, size, content_box }
    }

    /// Whether fixed descendants are placed in it, and so scrolled and clipped by it.
    pub(crate) fn is_fixed_containing_block(&self, styles: &Styles) -> bool {
        let is_always = styles[self.style].style.get_always_containing_block();
        (is_always || self.has_effect(EffectFlags::TRANSFORMED)) && !self.is_contents()
    }
}

impl<'a> View<'a> {
    /// The containing block of the absolute boxes in `parent`, or else of the fixed ones.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn containing_block(&self, parent: Slot, for_fixed: bool) -> ContainingBlock {
        let contains = |node: &Node| {
            if for_fixed {
                node.is_fixed_containing_block(self.styles)
            } else {
                node.is_containing_block()
            }
        };
        let (mut slot, mut node, mut corner) = (parent, &self.nodes[parent], Point::ZERO);
        while let Some(outer) = node.parent().filter(|_| !contains(node)) {
            corner = corner - node.fragment.border_box.rect.origin();
            (slot, node) = (outer, &self.nodes[outer]);
        }
        let border_box = Rect::from_origin_size(corner, node.fragment.border_box.rect.size());
        let padding_box = border_box.inset(node.border_and_scrollbars(self.styles));
        let containing_width = node.fragment.containing_width;
        ContainingBlock {
            node: node.layout_box(slot),
            containing_width,
            border_box,
            padding_box,
            area: padding_box,
        }
    }

    /// How far its insets move a relative `item` of a container.
    #[cfg_attr(for_speed, inline(never))]
    pub(crate) fn relative_offset(&self, item: &BoxModel<'_>, container: Slot) -> Point {
        let parent = &self.nodes[container].as_parent(container, self.styles);
        #[cfg(feature = "yoga")]
        if self.rules.is_yoga() {
            return crate::layout::yoga::relative_offset(item, parent);
        }
        positioned::relative_offset(item, parent, self.grid_area_size(item.node.slot, container))
    }

    /// Where an item of a container was before its insets moved it.
    pub(crate) fn box_in_flow(&self, item: Slot, container: Slot) -> ExactBox {
        let node = &self.nodes[item];
        let ExactBox { rect, offset } = node.fragment.border_box;
        let origin = match node.fragment.adjustment {
            Adjustment::RelativeTo(UnalignedPoint(in_flow)) => in_flow,
            _ if node.is(Traits::RELATIVE_OFFSET) => {
                rect.origin() - self.relative_offset(&node.model(item, self.styles), container)
            }
            _ => rect.origin(),
        };
        ExactBox { rect: Rect::from_origin_size(origin, rect.size()), offset }
    }

    /// The boxes around `slot` from the nearest outwards, each with whether it is in the
    /// [containing block chain](https://www.w3.org/TR/css-display-3/#containing-block-chain). Those
    /// between an absolute box and its containing block are not, unless it counts `as_item`.
    pub(crate) fn ancestor_boxes(
        self,
        slot: Slot,
        as_item: bool,
    ) -> impl Iterator<Item = (Slot, &'a Node, bool)> {
        let mut escaping =
            Some(&self.nodes[slot]).filter(|node| !as_item && node.is(Traits::OUT_OF_FLOW));
        let mut next = self.nodes[slot].parent();
        core::iter::from_fn(move || {
            let (slot, node) = loop {
                let (slot, node) = next.map(|slot| (slot, &self.nodes[slot]))?;
                next = node.parent();
                if !node.is_contents() {
                    break (slot, node);
                }
            };
            let contains = escaping.is_none_or(|inner| self.is_containing_block_of(node, inner));
            if contains {
                escaping = Some(node).filter(|node| node.is(Traits::OUT_OF_FLOW));
            }
            Some((slot, node, contains))
        })
    }

    /// Whether `outer` is a containing block for an `absolute` or fixed box inside it.
    pub(crate) fn is_containing_block_of(&self, outer: &Node, absolute: &Node) -> bool {
        if cfg!(feature = "fixed") && self.styles[absolute.style].style.is_fixed() {
            outer.is_fixed_containing_block(self.styles)
        } else {
            outer.is_containing_block()
        }
    }
}
