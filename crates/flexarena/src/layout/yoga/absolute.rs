//! Sizing and placing the boxes that are in no line: absolute ones, and roots.

use super::offer::{Offer, limits, styled_size, through_ratio};
use super::space::{Modes, Space};
use crate::arena::{BoxModel, Cache, Flags, FlexInfo, Traits};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Point, Rect, Size};
use crate::layout::math::{Flow, Side};
use crate::layout::pass::{Pass, Placement};
use crate::layout::sizing::Surroundings;
use crate::style::Align;

const UNDEFINED: Space =
    Space { size: Size::new(f32::INFINITY, f32::INFINITY), modes: Modes::LOOSE };

/// A root has the size that its style gives, or else at most its maximum, or else all the space.
pub(super) fn place_root(
    pass: &mut Pass<'_>,
    node: &BoxModel<'_>,
    space: [Option<f32>; 2],
) -> Placement {
    let [width, height] = space.map(|size| size.unwrap_or(f32::INFINITY));
    let size = Size::new(width, height);
    let root = &mut pass.nodes[node.slot];
    if core::mem::replace(&mut root.flex, FlexInfo::of_root(size)).root_space() != size {
        root.flags |= Flags::ARRANGE;
        if !root.is_leaf() {
            root.cache = Cache::EMPTY;
        }
    }
    let around = Space { size, modes: Modes::empty() };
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
    let size = Size::new(offer.size(pass, node, Horizontal), offer.size(pass, node, Vertical));
    Placement::of(Rect::from_origin_size(Point::ZERO, size), offer.bound(node))
}

pub(super) fn place_absolute(
    pass: &mut Pass<'_>,
    node: &BoxModel<'_>,
    around: &Surroundings<'_>,
) -> Placement {
    let base = percent_base(pass, around);
    let mut offer = absolute_offer(node, around, base);
    offer.space.note_height();
    let size = Size::new(offer.size(pass, node, Horizontal), offer.size(pass, node, Vertical));
    offer.space = Space { size, modes: offer.space.modes | Modes::EXACT };

    let position = |axis| position(pass, node, axis, size[axis], around, base);
    let origin = Point::new(position(Horizontal), position(Vertical));
    Placement::of(Rect::from_origin_size(origin, size), offer.bound(node))
}

/// What the percentages of an absolute box are taken of.
#[cfg_attr(for_speed, inline(always))]
fn percent_base(pass: &Pass<'_>, around: &Surroundings<'_>) -> Size {
    let block = &around.containing_block;
    if around.parent.style.get_yoga_absolute_inner_percent() {
        pass.placed_model(block.slot).content_box(pass.nodes[block.slot].spot.rect.size()).size()
    } else {
        block.area.size()
    }
}

#[cfg_attr(for_speed, inline(always))]
fn insets(node: &BoxModel<'_>, axis: Axis, block: Size) -> (Option<f32>, Option<f32>) {
    node.insets(axis, Some(block[axis]))
}

/// Two opposite insets stretch a box whatever its alignment. One inset takes nothing from its room.
#[cfg_attr(for_speed, inline(always))]
fn absolute_offer(node: &BoxModel<'_>, around: &Surroundings<'_>, base: Size) -> Offer {
    let block = Space { size: base, modes: Modes::EXACT };
    let known = |axis: Axis| {
        styled_size(node, axis, &block).or_else(|| {
            let (near, far) = insets(node, axis, block.size);
            let between = around.containing_block.area.size()[axis] - near? - far?;
            Some(limits(node, axis, &block).clamp(between) - node.margins(axis))
        })
    };
    let mut sizes = [known(Horizontal), known(Vertical)];
    if node.has(Traits::RATIO) {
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
    if sizes[Horizontal].is_none()
        && around.parent.style.main_axis() == Vertical
        && block.size.width > 0.0
    {
        let parent_space = Space::unpack(around.bound, around.content_box.size());
        if parent_space.bound(Horizontal).is_some() {
            space.size.width = block.size.width - node.margins(Horizontal);
            space.modes -= Modes::LOOSE_X;
        }
    }
    Offer { space, around: block }
}

/// Where a box of `size` goes: at the inset on its parent's start side, or else at the other, or
/// else where it would as its parent's only item.
#[cfg_attr(for_speed, inline(always))]
fn position(
    pass: &Pass<'_>,
    node: &BoxModel<'_>,
    axis: Axis,
    size: f32,
    around: &Surroundings<'_>,
    base: Size,
) -> f32 {
    let block = around.containing_block.area;
    let (near, far) = insets(node, axis, base);
    let starts_near = Side::start(axis, around.parent.is_rtl()) == Side::Near;
    let (frame, side, inset) = match (near, far) {
        (Some(near), far) if starts_near || far.is_none() => (block, Side::Near, near),
        (_, Some(far)) => (block, Side::Far, -far),
        _ => (static_area(pass, node, around), static_side(node, &around.parent, axis), 0.0),
    };
    let free_space = frame.size()[axis] - size - node.margins(axis);
    frame.origin()[axis] + side.offset(free_space) + inset + node.margin.along(axis).0
}

fn static_area(pass: &Pass<'_>, node: &BoxModel<'_>, around: &Surroundings<'_>) -> Rect {
    if !node.style.get_yoga_absolute_ignores_padding() {
        return around.content_box;
    }
    let parent = &pass.nodes[around.parent.slot];
    Rect::from_origin_size(Point::ZERO, parent.spot.rect.size()).inset(pass.styles.rim(parent))
}

fn static_side(node: &BoxModel<'_>, parent: &BoxModel<'_>, axis: Axis) -> Side {
    let (main, cross) =
        (Flow::main(parent.style, parent.is_rtl()), Flow::cross(parent.style, parent.is_rtl()));
    match node.style.alignment_in(parent.style).0 {
        _ if axis == main.axis => main.justify_side(parent.style.get_justify_content()),
        Align::LastBaseline => cross.flex_start,
        align => cross.align_side(align, node.is_rtl()),
    }
}
