//! Sizing and placing the boxes that are in no line: absolute ones, and roots.

use super::available::{Available, Modes};
use super::constraint_space::{ConstraintSpace, limits, styled_size, through_ratio};
use super::tree::YogaTree;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Point, Rect, Size};
use crate::layout::alignment::{Flow, Side};
use crate::layout::boundary::{BoxModel, ContainingBlock, Parent, Placement};
use crate::storage::Traits;
use crate::style::Align;

const UNDEFINED: Available =
    Available { size: Size::new(f32::INFINITY, f32::INFINITY), modes: Modes::LOOSE };

/// A root has the size that its style gives, or else at most its maximum, or else all the space.
pub(crate) fn place_root(tree: &mut impl YogaTree, node: &BoxModel<'_>, size: Size) -> Placement {
    let around = Available { size, modes: Modes::empty() };
    let mut offer = ConstraintSpace { space: UNDEFINED, around, is_absolute: false };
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
    let size = Size::new(offer.size(tree, node, Horizontal), offer.size(tree, node, Vertical));
    Placement::new(Rect::from_origin_size(Point::ZERO, size), offer.to_content_space(node))
}

pub(crate) fn place_absolute(
    tree: &mut impl YogaTree,
    node: &BoxModel<'_>,
    parent: &Parent<'_>,
    block: &ContainingBlock,
) -> Placement {
    let base = percent_base(parent, block);
    let mut offer = absolute_offer(node, parent, block.area.size(), base);
    offer.space.note_height();
    let size = Size::new(offer.size(tree, node, Horizontal), offer.size(tree, node, Vertical));
    offer.space = Available { size, modes: offer.space.modes | Modes::EXACT };

    let position = |axis| position(node, axis, size[axis], parent, block.area, base);
    let origin = Point::new(position(Horizontal), position(Vertical));
    Placement::new(Rect::from_origin_size(origin, size), offer.to_content_space(node))
}

/// What the percentages of an absolute box are taken of.
#[cfg_attr(for_speed, inline(always))]
fn percent_base(parent: &Parent<'_>, block: &ContainingBlock) -> Size {
    if parent.model.style.get_yoga_absolute_inner_percent() {
        let model = BoxModel::new(parent.model.styles, block.node, block.containing_width);
        model.content_box(block.border_box.size()).size()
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
fn absolute_offer(
    node: &BoxModel<'_>,
    parent: &Parent<'_>,
    area: Size,
    base: Size,
) -> ConstraintSpace {
    let block = Available { size: base, modes: Modes::EXACT };
    let known = |axis: Axis| {
        styled_size(node, axis, &block).or_else(|| {
            let (near, far) = insets(node, axis, block.size);
            let between = area[axis] - near? - far?;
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

    let mut space = UNDEFINED;
    for axis in [Horizontal, Vertical] {
        if let Some(size) = sizes[axis] {
            space.fix(axis, size);
            space.modes -= Modes::loose(axis);
        }
    }
    // Text in a column wraps at the containing block, unless that had no width to go by itself.
    if sizes[Horizontal].is_none()
        && parent.model.style.main_axis() == Vertical
        && block.size.width > 0.0
    {
        let parent_space =
            Available::from_content_space(parent.content_space, parent.content_box.size());
        if parent_space.bound(Horizontal).is_some() {
            space.size.width = block.size.width - node.margins(Horizontal);
            space.modes -= Modes::LOOSE_X;
        }
    }
    ConstraintSpace { space, around: block, is_absolute: true }
}

/// Where a box of `size` goes: at the inset on its parent's start side, or else at the other, or
/// else where it would as its parent's only item.
#[cfg_attr(for_speed, inline(always))]
fn position(
    node: &BoxModel<'_>,
    axis: Axis,
    size: f32,
    parent: &Parent<'_>,
    block: Rect,
    base: Size,
) -> f32 {
    let (near, far) = insets(node, axis, base);
    let starts_near = Side::start(axis, parent.model.node.is_rtl()) == Side::Near;
    let (frame, side, inset) = match (near, far) {
        (Some(near), far) if starts_near || far.is_none() => (block, Side::Near, near),
        (_, Some(far)) => (block, Side::Far, -far),
        _ => (static_area(node, parent), static_side(node, &parent.model, axis), 0.0),
    };
    let free_space = frame.size()[axis] - size - node.margins(axis);
    frame.origin()[axis] + side.offset(free_space) + inset + node.margin.along(axis).0
}

fn static_area(node: &BoxModel<'_>, parent: &Parent<'_>) -> Rect {
    if !node.style.get_yoga_absolute_ignores_padding() {
        return parent.content_box;
    }
    let BoxModel { node, styles, containing_width, .. } = parent.model;
    let around_padding = node.border_and_scrollbars(styles, containing_width, parent.size.width);
    Rect::from_origin_size(Point::ZERO, parent.size).inset(around_padding)
}

fn static_side(node: &BoxModel<'_>, parent: &BoxModel<'_>, axis: Axis) -> Side {
    let (main, cross) = (
        Flow::main(parent.style, parent.node.is_rtl()),
        Flow::cross(parent.style, parent.node.is_rtl()),
    );
    match node.style.align_self_in(parent.style).0 {
        _ if axis == main.axis => main.justify_side(parent.style.get_justify_content()),
        Align::LastBaseline => cross.flex_start,
        align => cross.align_side(align, node.node.is_rtl()),
    }
}
