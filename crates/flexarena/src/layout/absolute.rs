//! Sizing and placing absolute boxes.

use super::Pass;
use super::flow::{Flow, Side};
use super::offer::{Extent, Fit, Offer};
use super::surroundings::{ContainingBlock, Surroundings};
use crate::arena::{Arena, Flags, Node, NodeId, Placement};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Rect, Size, max, min};
use crate::style::{Align, Safety};

/// The part of the containing block, on one axis, that an absolute box is placed in.
struct Slot {
    near: f32,
    size: f32,
    /// Where in the slot the box goes.
    side: Side,
    /// Where it goes instead if it overflows.
    overflow_side: Side,
    fit: Fit,
    is_between_insets: bool,
    /// Whether the box is moved back as it overflows, to stay in the containing block.
    stays_inside: bool,
}

impl Slot {
    fn new(axis: Axis, node: &Node, parent: &Node, around: &Surroundings) -> Self {
        let block = around.containing_block;
        let (block_near, block_size) = (block.rect.origin()[axis], block.rect.size()[axis]);
        let (near, far) = node.style.inset.physical(node.is_rtl()).along(axis);
        let (near, far) = (near.resolve(Some(block_size)), far.resolve(Some(block_size)));
        let (near_edge, far_edge) =
            (block_near + near.unwrap_or(0.0), block_near + block_size - far.unwrap_or(0.0));
        match (near, far) {
            (None, None) => Self::at_static_position(axis, node, parent, around),
            (Some(_), None) => Self::between(near_edge, far_edge, Side::Near),
            (None, Some(_)) => Self::between(near_edge, far_edge, Side::Far),
            (Some(_), Some(_)) => Self::between_insets(
                near_edge,
                far_edge,
                Flow::new(axis, block.is_rtl, false),
                node,
            ),
        }
    }

    fn between(near: f32, far: f32, side: Side) -> Self {
        let size = far - near;
        Self {
            near: near + side.offset(min(size, 0.0)),
            size: max(size, 0.0),
            side,
            overflow_side: side,
            fit: Fit::Content,
            is_between_insets: false,
            stays_inside: false,
        }
    }

    /// Here `align-self` is about the vertical axis, whichever way the parent runs.
    fn between_insets(near: f32, far: f32, flow: Flow, node: &Node) -> Self {
        let (align, safety) = match (flow.axis, node.style.align_self) {
            (Horizontal, _) | (_, Align::Auto) => (Align::Normal, Safety::Normal),
            (Vertical, _) => node.own_alignment(),
        };
        let side = flow.align_side(align, node.is_rtl());
        Self {
            side,
            overflow_side: if safety == Safety::Safe { flow.start } else { side },
            fit: match align {
                Align::Normal => Fit::Fill,
                Align::Stretch => Fit::Stretch,
                _ => Fit::Content,
            },
            is_between_insets: true,
            stays_inside: safety == Safety::Normal && align != Align::Normal,
            ..Self::between(near, far, flow.start)
        }
    }

    /// Without insets a box goes where it would as its parent's only item, and has the room from
    /// there to the edge of the containing block.
    fn at_static_position(axis: Axis, node: &Node, parent: &Node, around: &Surroundings) -> Self {
        let (main, cross) = (Flow::main(parent), Flow::cross(parent));
        let (align, _) = node.alignment_in(parent);
        let side = match align {
            _ if axis == main.axis => main.justify_side(parent.style.justify_content),
            Align::Baseline => cross.start,
            Align::LastBaseline => cross.start.opposite(),
            _ => cross.align_side(align, node.is_rtl()),
        };
        let anchor =
            around.content_box.origin()[axis] + side.offset(around.content_box.size()[axis]);
        let block = around.containing_block;
        let (near, far) =
            (block.rect.origin()[axis], block.rect.origin()[axis] + block.rect.size()[axis]);
        let reach = min(anchor - near, far - anchor);
        let mut slot = match side {
            Side::Near => Self::between(anchor, far, side),
            Side::Middle => Self::between(anchor - reach, anchor + reach, side),
            Side::Far => Self::between(near, anchor, side),
        };
        let is_safe = node.own_alignment().1 == Safety::Safe;
        if axis == cross.axis && is_safe {
            slot.overflow_side = Side::start(axis, block.is_rtl);
        }
        slot
    }

    /// The position of a box of `size` in the slot, and the size of its auto margins.
    fn place(
        &self,
        axis: Axis,
        arena: &Arena,
        id: NodeId,
        size: f32,
        block: ContainingBlock,
    ) -> (f32, f32) {
        let node = &arena[id];
        let margin = node.margin(block.rect.width).along(axis).0;
        let outer_size = size + node.flex.margins[axis];
        let free_space = self.size - outer_size;
        if self.is_between_insets && node.has_auto_margin(axis) {
            let count = node.auto_margin_count(axis);
            // A box too wide to centre keeps to the start instead.
            if count > 1.0 && free_space < 0.0 && axis == Horizontal {
                return (self.near + Side::start(axis, block.is_rtl).offset(free_space), 0.0);
            }
            let auto_margin = free_space / count;
            let margin = node.used_margin(block.rect.width, Size::new(auto_margin, auto_margin));
            return (self.near + margin.along(axis).0, auto_margin);
        }

        let side = if free_space < 0.0 { self.overflow_side } else { self.side };
        let mut position = self.near + side.offset(free_space);
        if self.stays_inside && free_space < 0.0 {
            let (top, bottom) = vertical_reach(&arena[block.id], block.rect);
            position = max(
                min(position, max(self.near + self.size, bottom) - outer_size),
                min(self.near, top),
            );
        }
        (position + margin, 0.0)
    }
}

/// The top and the bottom of what can be seen of a containing block, or scrolled to.
fn vertical_reach(block: &Node, padding_box: Rect) -> (f32, f32) {
    let (main, cross) = (Flow::main(block), Flow::cross(block));
    match if main.axis == Vertical { main } else { cross }.flex_start {
        _ if !block.has(Flags::SCROLLS) => (padding_box.y, padding_box.bottom()),
        Side::Far => (f32::NEG_INFINITY, padding_box.bottom()),
        _ => (padding_box.y, f32::INFINITY),
    }
}

impl Pass<'_> {
    pub(super) fn place_absolute(&mut self, id: NodeId, around: &Surroundings) -> Placement {
        let block = around.containing_block.rect;
        self.arena[id].resolve_percent_edges(block.width);
        let (node, parent) = (&self.arena[id], &self.arena[around.parent]);
        let slots = [
            Slot::new(Horizontal, node, parent, around),
            Slot::new(Vertical, node, parent, around),
        ];
        let offer = Offer {
            room: slots.each_ref().map(|slot| Extent::new(Some(slot.size))),
            fit: [slots[0].fit, slots[1].fit],
            is_absolute: true,
            ..Offer::of(Some(block.width), Some(block.height))
        };

        let mut placement = self.size_freely(id, &offer);
        for axis in [Horizontal, Vertical] {
            let size = placement.rect.size()[axis];
            let (position, auto_margin) =
                slots[axis].place(axis, self.arena, id, size, around.containing_block);
            placement.rect.set_span(axis, position, size);
            placement.auto_margin[axis] = auto_margin;
        }
        placement
    }

    /// A root is sized like an absolute box without margins, whose insets are the space available.
    pub(super) fn place_root(
        &mut self,
        root: NodeId,
        width: Option<f32>,
        height: Option<f32>,
    ) -> Placement {
        let fit = |room: Option<f32>| if room.is_some() { Fit::Fill } else { Fit::Content };
        let offer =
            Offer { fit: [fit(width), fit(height)], is_absolute: true, ..Offer::of(width, height) };
        let node = &mut self.arena[root];
        node.resolve_percent_edges(offer.containing_width());
        let margins = core::mem::take(&mut node.flex.margins);
        let placement = self.size_freely(root, &offer);
        self.arena[root].flex.margins = margins;
        placement
    }

    /// Sizes a box that no line constrains, and leaves it at the origin.
    fn size_freely(&mut self, id: NodeId, offer: &Offer) -> Placement {
        let width = self.width(id, offer);
        let (height, bound) = self.height(id, offer, width);
        Placement {
            rect: Rect::new(0.0, 0.0, width, height),
            bound,
            containing_width: offer.containing_width(),
            auto_margin: Size::ZERO,
        }
    }
}
