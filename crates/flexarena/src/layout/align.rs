//! Sizing items across their line, and placing them in it.

use super::Pass;
use super::baseline::BaselineSearch;
use super::container::Container;
use super::flow::{Flow, MainAxis};

use super::offer::{Extent, Fit};
use crate::arena::{Flags, HeightBound, Items, Line, Node, NodeId, Placement};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Rect, Size, max};
use crate::style::{Align, FlexWrap, Safety};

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
        let is_definite =
            container.offer.base[Vertical].get().is_some() || node.basis(Vertical).is_px();
        let bound = if is_definite {
            HeightBound::definite(main_size - node.flex.frame.height)
        } else {
            HeightBound::NONE
        };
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
        // While a column's own width is being found, its items keep the widths they were measured at.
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

    /// Places the items of `line` in `line_box`, and returns the cursor past them.
    #[inline(never)]
    pub(super) fn place_line(
        &mut self,
        container: &Container<impl MainAxis>,
        first_item: Items,
        line: &Line,
        line_box: Rect,
        mut search: Option<&mut BaselineSearch>,
    ) -> Items {
        let (main, cross) = (container.main(), container.cross());
        let (mut track, auto_margin) = self.justify_line(container, first_item, line, line_box);
        let flow = Flow::new(cross, container.is_rtl, container.wrap == FlexWrap::WrapReverse);
        let mut groups = None;
        let containing_width = container.offer.containing_width();

        let mut items = first_item;
        for _ in 0..line.len {
            let Some((id, node)) = items.next(self.arena) else { break };
            let align = container.align(node);

            let (size, bound) = self.item_size(container, id, Some(line.cross_size));

            let node = &self.arena[id];
            let mut free_space = line.cross_size - size[cross] - node.flex.margins[cross];
            let mut margin = node.margin(containing_width);
            let mut auto_margins = Size::ZERO;
            if node.has(Flags::AUTO_MARGIN_X | Flags::AUTO_MARGIN_Y) {
                auto_margins[main] = auto_margin;
                if node.has_auto_margin(cross) && free_space > 0.0 {
                    auto_margins[cross] =
                        core::mem::take(&mut free_space) / node.auto_margin_count(cross);
                }
                margin = node.used_margin(containing_width, auto_margins);
            }
            let offset = if align.stretches() {
                flow.flex_start.offset(free_space)
            } else if let Some(which) = align.baseline() {
                let groups = groups
                    .get_or_insert_with(|| self.baseline_groups(container, first_item, line.len));
                match groups.baseline(which, flow, line.cross_size) {
                    Some(baseline) => baseline - self.ascent(container, id, size, bound, which),
                    None => flow.align_side(align, false).offset(free_space),
                }
            } else {
                let (_, safety) = node.alignment_in(&self.arena[container.id]);
                flow.offset(flow.align_side(align, node.is_rtl()), safety, free_space)
            };

            let mut rect = line_box;
            rect.set_span(main, track.take(size[main], margin.along(main)), size[main]);
            rect.set_span(
                cross,
                line_box.origin()[cross] + (offset + margin.along(cross).0),
                size[cross],
            );
            let placement = Placement { rect, bound, containing_width, auto_margin: auto_margins };
            match search.as_deref_mut() {
                None => self.arena[id].assign(&placement),
                Some(search) => {
                    search.consider(id, &placement, align.baseline().filter(|_| container.is_row()))
                }
            }
        }
        items
    }
}

impl Align {
    #[cfg_attr(for_speed, inline(always))]
    fn stretches(self) -> bool {
        matches!(self, Self::Auto | Self::Normal | Self::Stretch)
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

    /// The node's `align-self`, or else the `align-items` of its `parent`.
    #[inline]
    pub(super) fn alignment_in(&self, parent: &Self) -> (Align, Safety) {
        match self.style.align_self {
            Align::Auto => (parent.style.align_items, parent.style.get_align_items_safety()),
            align => (align, self.style.get_align_self_safety()),
        }
    }
}
