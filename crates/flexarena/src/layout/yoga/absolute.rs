//! Sizing and placing the boxes that are in no line: absolute ones, and roots.

use super::offer::{Offer, limits, styled_size, through_ratio};
use super::space::{Modes, Space};
use crate::arena::{Flags, Node, NodeId, Placement};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Point, Rect, Size};
use crate::layout::Pass;
use crate::layout::flow::{Flow, Side, main_axis};
use crate::layout::surroundings::Surroundings;
use crate::style::Align;

const UNDEFINED: Space =
    Space { size: Size::new(f32::INFINITY, f32::INFINITY), modes: Modes::LOOSE };

/// A root has the size that its style gives, or else at most its maximum, or else all the space.
pub(super) fn place_root(
    pass: &mut Pass<'_>,
    id: NodeId,
    width: Option<f32>,
    height: Option<f32>,
) -> Placement {
    let size = Size::new(width.unwrap_or(f32::INFINITY), height.unwrap_or(f32::INFINITY));
    let around = Space { size, modes: Modes::empty() };
    let node = &mut pass.arena[id];
    node.resolve_percent_edges(around.containing_width());
    let mut offer = Offer { space: UNDEFINED, around };
    offer.space.modes |= Modes::FINAL;
    for axis in [Horizontal, Vertical] {
        let has_maximum = limits(node, axis, &around).max < f32::INFINITY;
        let fill = around.bound(axis).filter(|_| !has_maximum);
        if let Some(size) = styled_size(node, axis, &around).or(fill) {
            offer.space.fix(axis, size);
        }
        if has_maximum || offer.space.is_exact(axis) {
            offer.space.modes -= Modes::loose(axis);
        }
    }
    offer.space.note_height();
    let size = Size::new(offer.size(pass, id, Horizontal), offer.size(pass, id, Vertical));
    placement(&pass.arena[id], Rect::from_origin_size(Point::ZERO, size), &offer)
}

pub(super) fn place_absolute(pass: &mut Pass<'_>, id: NodeId, around: &Surroundings) -> Placement {
    let block = around.containing_block.rect;
    pass.arena[id].resolve_percent_edges(block.width);
    let mut offer = absolute_offer(&pass.arena[id], &pass.arena[around.parent], around);
    offer.space.note_height();
    let size = Size::new(offer.size(pass, id, Horizontal), offer.size(pass, id, Vertical));
    offer.space = Space { size, modes: offer.space.modes | Modes::EXACT };

    let (node, parent) = (&pass.arena[id], &pass.arena[around.parent]);
    let position = |axis| position(node, parent, axis, size[axis], around);
    let origin = Point::new(position(Horizontal), position(Vertical));
    placement(node, Rect::from_origin_size(origin, size), &offer)
}

#[cfg_attr(for_speed, inline(always))]
fn placement(node: &Node, rect: Rect, offer: &Offer) -> Placement {
    let containing_width = offer.around.containing_width();
    Placement { rect, bound: offer.bound(node), containing_width, auto_margin: Size::ZERO }
}

#[cfg_attr(for_speed, inline(always))]
fn insets(node: &Node, axis: Axis, block: Size) -> (Option<f32>, Option<f32>) {
    let (near, far) = node.style.inset.physical(node.is_rtl()).along(axis);
    (near.resolve(Some(block[axis])), far.resolve(Some(block[axis])))
}

/// Two opposite insets stretch a box whatever its alignment. One inset takes nothing from its room.
#[cfg_attr(for_speed, inline(always))]
fn absolute_offer(node: &Node, parent: &Node, around: &Surroundings) -> Offer {
    let block = Space { size: around.containing_block.rect.size(), modes: Modes::EXACT };
    let known = |axis: Axis| {
        styled_size(node, axis, &block).or_else(|| {
            let (near, far) = insets(node, axis, block.size);
            let between = block.size[axis] - near? - far?;
            Some(limits(node, axis, &block).clamp(between) - node.flex.margins[axis])
        })
    };
    let mut sizes = [known(Horizontal), known(Vertical)];
    if node.has(Flags::RATIO) {
        let [width, height] = sizes;
        sizes = [
            width.or(height.map(|height| through_ratio(node, Horizontal, height))),
            height.or(width.map(|width| through_ratio(node, Vertical, width))),
        ];
    }

    let mut space = Space { modes: UNDEFINED.modes | Modes::UNCAPPED, ..UNDEFINED };
    for axis in [Horizontal, Vertical] {
        if let Some(size) = sizes[axis] {
            space.fix(axis, size);
            space.modes -= Modes::loose(axis);
        }
    }
    // Text in a column wraps at the containing block, unless that had no width to go by itself.
    if sizes[Horizontal].is_none() && main_axis(parent) == Vertical && block.size.width > 0.0 {
        let parent_space = Space::unpack(around.bound, around.content_box.size());
        if parent_space.bound(Horizontal).is_some() {
            space.size.width = block.size.width - node.flex.margins.width;
            space.modes -= Modes::LOOSE_X;
        }
    }
    Offer { space, around: block }
}

/// Where a box of `size` goes: at the inset on its parent's start side, or else at the other, or
/// else where it would as its parent's only item.
#[cfg_attr(for_speed, inline(always))]
fn position(node: &Node, parent: &Node, axis: Axis, size: f32, around: &Surroundings) -> f32 {
    let block = around.containing_block.rect;
    let (near, far) = insets(node, axis, block.size());
    let starts_near = Side::start(axis, around.is_rtl) == Side::Near;
    let (frame, side, inset) = match (near, far) {
        (Some(near), far) if starts_near || far.is_none() => (block, Side::Near, near),
        (_, Some(far)) => (block, Side::Far, -far),
        _ => (around.content_box, static_side(node, parent, axis), 0.0),
    };
    let free_space = frame.size()[axis] - size - node.flex.margins[axis];
    frame.origin()[axis] + side.offset(free_space) + inset + node.margin(block.width).along(axis).0
}

fn static_side(node: &Node, parent: &Node, axis: Axis) -> Side {
    let (main, cross) = (Flow::main(parent), Flow::cross(parent));
    match node.alignment_in(parent).0 {
        _ if axis == main.axis => main.justify_side(parent.style.justify_content),
        Align::LastBaseline => cross.flex_start,
        align => cross.align_side(align, node.is_rtl()),
    }
}
