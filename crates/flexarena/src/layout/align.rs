//! Sizing items across their line, and placing them in it.

use super::Pass;
use super::baseline::{BaselineGroups, BaselineSearch};
use super::container::Container;
use super::flow::Flow;
use super::justify::Track;
use super::offer::{Fit, Offer};
use crate::arena::{Flags, HeightBound, Items, Line, Node, NodeId, Placement};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Rect, Size, max};
use crate::style::Align;

impl<const ROW: bool> Container<ROW> {
    /// How an item is aligned across its line. Auto margins take the place of any alignment.
    #[inline(always)]
    pub(super) fn align(&self, item: &Node) -> Align {
        match item.style.align_self {
            _ if item.has_auto_margin(Self::CROSS) => Align::FlexStart,
            Align::Auto => self.align_items,
            align => align,
        }
    }

    #[inline(always)]
    pub(super) fn stretches(&self, item: &Node) -> bool {
        matches!(self.align(item), Align::Auto | Align::Normal | Align::Stretch)
    }
}

impl Pass<'_> {
    /// The border box of an item that has its main size.
    #[inline(always)]
    pub(super) fn item_size<const ROW: bool>(
        &mut self,
        id: NodeId,
        offer: &Offer,
    ) -> (Size, HeightBound) {
        let node = &self.arena[id];
        let main_size = node.main_size(Container::<ROW>::MAIN);
        if ROW {
            let (height, bound) = self.height(id, offer, main_size);
            return (Size::new(main_size, height), bound);
        }
        let is_definite = offer.base[Vertical].is_some()
            || node.has(Flags::RATIO)
            || node.definite_basis(Vertical, offer).is_some();
        let mut offer = *offer;
        // While a column's own width is being found, its items keep the widths they were measured at.
        if offer.base[Horizontal].is_some() {
            offer.fit[1] = Fit::Flexed { height: main_size, is_definite };
        }
        let bound = node.bound(&offer, Some(main_size));
        (Size::new(self.width(id, &offer), main_size), bound)
    }

    /// The cross size that the `len` items from `items` on need.
    pub(super) fn line_cross_size<const ROW: bool>(
        &mut self,
        container: &Container<ROW>,
        mut items: Items,
        len: u32,
    ) -> f32 {
        let cross = Container::<ROW>::CROSS;
        let mut groups = BaselineGroups::EMPTY;
        let mut cross_size = 0.0;
        for _ in 0..len {
            let Some(id) = items.next(self.arena) else { break };
            let node = &self.arena[id];
            let (align, margins) = (container.align(node), node.flex.margins[cross]);
            let (size, bound) = self.item_size::<ROW>(id, container.offer(node));
            cross_size = max(cross_size, size[cross] + margins);
            if let Some(which) = align.baseline() {
                groups.add(
                    which,
                    self.ascent(container, id, size, bound, which),
                    size[cross] + margins,
                );
            }
        }
        max(cross_size, groups.extent())
    }

    /// Places the items of `line` in `line_box`, moving `items` past them.
    #[inline(always)]
    pub(super) fn place_line<const ROW: bool>(
        &mut self,
        container: &Container<ROW>,
        items: &mut Items,
        line: &Line,
        line_box: Rect,
        mut search: Option<&mut BaselineSearch>,
    ) {
        let (main, cross) = (Container::<ROW>::MAIN, Container::<ROW>::CROSS);
        let parent = &self.arena[container.id];
        let (flow, items_safety) = (Flow::cross(parent), parent.style.get_align_items_safety());
        let (mut track, auto_margin) = self.justify_line(container, *items, line, line_box);
        let (first_item, mut groups) = (*items, None);
        let mut offer = *container.plain_offer();
        offer.room[cross as usize] = Some(line.cross_size);
        let containing_width = offer.containing_width();

        for _ in 0..line.len {
            let Some(id) = items.next(self.arena) else { break };
            let node = &self.arena[id];
            let align = container.align(node);
            offer.fit[cross as usize] =
                if container.stretches(node) { Fit::Stretch } else { Fit::Content };
            let (size, bound) = self.item_size::<ROW>(id, &offer);

            let node = &self.arena[id];
            let margin = node.margin(containing_width);
            let free_space = line.cross_size - size[cross] - node.flex.margins[cross];
            let mut placement =
                Placement { rect: line_box, bound, containing_width, auto_margin: Size::ZERO };
            let mut main_margins = margin.along(main);
            if node.has_auto_margin(main) {
                placement.auto_margin[main] = auto_margin;
                let (near, far) = node.auto_margins(main);
                main_margins =
                    (main_margins.0 + near * auto_margin, main_margins.1 + far * auto_margin);
            }
            let offset = if node.has_auto_margin(cross) {
                let (near, far) = node.auto_margins(cross);
                placement.auto_margin[cross] = max(free_space, 0.0) / (near + far);
                if free_space > 0.0 {
                    near * placement.auto_margin[cross]
                } else {
                    flow.flex_start.offset(free_space)
                }
            } else if let Some(which) = align.baseline() {
                let groups = groups
                    .get_or_insert_with(|| self.baseline_groups(container, first_item, line.len));
                groups.baseline(which, flow, line.cross_size)
                    - self.ascent(container, id, size, bound, which)
            } else {
                let is_own = node.style.align_self != Align::Auto;
                let safety = if is_own { node.style.get_align_self_safety() } else { items_safety };
                flow.offset(flow.align_side(align, node.is_rtl()), safety, free_space)
            };
            placement.rect.set_span(main, track.take(size[main], main_margins), size[main]);
            placement.rect.set_span(
                cross,
                line_box.origin()[cross] + (offset + margin.along(cross).0),
                size[cross],
            );

            match search.as_deref_mut() {
                None => self.arena[id].assign(&placement),
                Some(search) => search.consider(id, &placement, align.baseline().filter(|_| ROW)),
            }
        }
    }

    /// The track that a line's items go along, and the size of each auto margin on it. Such margins
    /// take the free space before `justify-content` can.
    #[inline(always)]
    fn justify_line<const ROW: bool>(
        &self,
        container: &Container<ROW>,
        mut items: Items,
        line: &Line,
        line_box: Rect,
    ) -> (Track, f32) {
        let parent = &self.arena[container.id];
        let track = Track::new(Flow::main(parent), line_box, container.main_gap);
        if line.free_space > 0.0 && container.has_auto_margins {
            let sides = (0..line.len)
                .filter_map(|_| items.next(self.arena))
                .map(|id| self.arena[id].auto_margins(Container::<ROW>::MAIN));
            let count: f32 = sides.map(|(near, far)| near + far).sum();
            if count > 0.0 {
                return (track, line.free_space / count);
            }
        }
        let style = &parent.style;
        (
            track.justified(
                style.justify_content,
                style.get_justify_content_safety(),
                line.free_space,
                line.len,
            ),
            0.0,
        )
    }
}

impl Node {
    #[inline(always)]
    pub(super) fn has_auto_margin(&self, axis: Axis) -> bool {
        self.has(if axis == Horizontal { Flags::AUTO_MARGIN_X } else { Flags::AUTO_MARGIN_Y })
    }

    /// For the near and the far margin on `axis`: one if it is `auto`, or else zero.
    pub(super) fn auto_margins(&self, axis: Axis) -> (f32, f32) {
        self.style
            .margin
            .physical(self.is_rtl())
            .map(|margin| f32::from(margin.is_auto()))
            .along(axis)
    }
}
