//! Sizing and aligning items across their line.

use super::Pass;
use super::container::Container;
use super::flow::MainAxis;
use super::offer::{Extent, Fit};
use crate::arena::{Flags, HeightBound, Items, Node, NodeId};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Size, max};
use crate::style::{Align, Safety};

impl<A: MainAxis> Container<A> {
    /// How an item is aligned across its line. Auto margins take the place of any alignment.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn align(&self, item: &Node) -> Align {
        match item.style.align_self {
            _ if item.has_auto_margin(self.cross()) => Align::FlexStart,
            Align::Auto => self.align_items,
            align => align,
        }
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn stretches(&self, item: &Node) -> bool {
        self.align(item).stretches()
    }
}

impl Pass<'_> {
    /// The border box of an item that has its main size: in a line of `line_size`, or before lines.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn item_size(
        &mut self,
        container: &Container<impl MainAxis>,
        id: NodeId,
        line_size: Option<f32>,
    ) -> (Size, HeightBound) {
        let node = &self.arena[id];
        if !node.is_plain() {
            return self.general_item_size(container, id, line_size);
        }
        let (main_size, span) = (node.main_size(container.main()), container.span(node, line_size));
        if container.is_row() {
            let (height, bound) = self.plain_height(id, span, main_size);
            return (Size::new(main_size, height), bound);
        }
        let bound = node.plain_bound_in_column(container.offer.base[Vertical], main_size);
        (Size::new(self.plain_width(id, span, container.offer.intrinsic), main_size), bound)
    }

    #[inline(never)]
    fn general_item_size(
        &mut self,
        container: &Container<impl MainAxis>,
        id: NodeId,
        line_size: Option<f32>,
    ) -> (Size, HeightBound) {
        let mut offer = container.offer_to(&self.arena[id], line_size);
        let node = &self.arena[id];
        let main_size = node.main_size(container.main());
        if container.is_row() {
            let (height, bound) = self.height(id, &offer, main_size);
            return (Size::new(main_size, height), bound);
        }
        let is_definite = offer.base[Vertical].get().is_some()
            || node.has(Flags::RATIO)
            || node.definite_basis(Vertical, &offer).is_some();
        // While a column's own width is being found, its items keep their measured widths.
        if offer.base[Horizontal].get().is_some() {
            offer.fit[Vertical] = if is_definite { Fit::Flexed } else { Fit::FlexedIndefinite };
            offer.room[Vertical] = Extent::new(Some(main_size));
        }
        let bound = node.bound(&offer, Some(main_size));
        (Size::new(self.width(id, &offer), main_size), bound)
    }

    /// The cross size that the `len` items from `first_item` on need.
    pub(super) fn line_cross_size(
        &mut self,
        container: &Container<impl MainAxis>,
        first_item: Items,
        len: u32,
    ) -> f32 {
        let cross = container.cross();
        let (mut cross_size, mut on_baselines) = (0.0, 0);
        let mut items = first_item;
        for _ in 0..len {
            let Some((id, node)) = items.next(self.arena) else { break };
            on_baselines += u32::from(container.align(node).baseline().is_some());
            let margins = node.flex.margins[cross];
            cross_size = max(cross_size, self.item_size(container, id, None).0[cross] + margins);
        }
        if on_baselines > 1 {
            cross_size = max(cross_size, self.baseline_groups(container, first_item, len).extent());
        }
        cross_size
    }
}

impl Align {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn stretches(self) -> bool {
        matches!(self, Self::Auto | Self::Normal | Self::Stretch)
    }

    /// CSS has no safe or unsafe form of stretching or of baselines.
    fn with_safety(self, safety: Safety) -> (Self, Safety) {
        (self, if self.stretches() || self.baseline().is_some() { Safety::Normal } else { safety })
    }
}

impl Node {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn has_auto_margin(&self, axis: Axis) -> bool {
        self.has(if axis == Horizontal { Flags::AUTO_MARGIN_X } else { Flags::AUTO_MARGIN_Y })
    }

    /// How many of the two margins on `axis` are `auto`.
    pub(super) fn auto_margin_count(&self, axis: Axis) -> f32 {
        let (near, far) = self.style.margin.physical(self.is_rtl()).along(axis);
        f32::from(u8::from(near.is_auto()) + u8::from(far.is_auto()))
    }

    pub(super) fn own_alignment(&self) -> (Align, Safety) {
        self.style.align_self.with_safety(self.style.get_align_self_safety())
    }

    /// The node's `align-self`, or else the `align-items` of its `parent`.
    pub(super) fn alignment_in(&self, parent: &Self) -> (Align, Safety) {
        match self.style.align_self {
            Align::Auto => {
                parent.style.align_items.with_safety(parent.style.get_align_items_safety())
            }
            _ => self.own_alignment(),
        }
    }
}
