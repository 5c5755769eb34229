//! Sizing and placing the boxes that are in no flex line: absolutely positioned ones, and roots.

use super::available_space::{AvailableSpace, SizingFlags};
use super::constraint_space::{ConstraintSpace, limits, preferred_size, transferred_size};
use super::tree::YogaTree;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Point, Rect, Size, max, min};
use crate::layout::alignment::{Flow, Side};
use crate::layout::boundary::{BoxModel, ContainingBlock, Parent, Placement};
use crate::storage::Traits;
use crate::style::Align;

const UNDEFINED: AvailableSpace = AvailableSpace {
    size: Size::new(f32::INFINITY, f32::INFINITY),
    flags: SizingFlags::WAS_UNDEFINED,
};

/// A root takes its preferred size, or else fits its content up to its maximum size, or else fills
/// the available `size`.
pub(crate) fn place_root(tree: &mut impl YogaTree, node: &BoxModel<'_>, size: Size) -> Placement {
    let owner = AvailableSpace { size, flags: SizingFlags::empty() };
    let mut space = ConstraintSpace { available: UNDEFINED, owner, is_absolute: false };
    space.available.flags |= SizingFlags::FINAL;
    for axis in [Horizontal, Vertical] {
        let maximum = limits(node, axis, &owner).max;
        let has_maximum = maximum < f32::INFINITY;
        // Yoga takes the maximum for the space of the margin box.
        space.available.size[axis] = maximum - node.margins(axis);
        let stretch_size = owner.defined_size(axis).filter(|_| !has_maximum);
        if let Some(size) = preferred_size(node, axis, &owner).or(stretch_size) {
            space.available.set_exact(axis, size);
        }
        if has_maximum || space.available.is_exact(axis) {
            space.available.flags -= SizingFlags::was_undefined(axis);
        }
    }
    let size = Size::new(space.size(tree, node, Horizontal), space.size(tree, node, Vertical));
    Placement::new(Rect::from_origin_size(Point::ZERO, size), space.to_content_space(node))
}

/// Returns the box's owner size too.
///
/// <https://www.w3.org/TR/css-position-3/#abspos-layout>
pub(crate) fn place_absolute(
    tree: &mut impl YogaTree,
    node: &BoxModel<'_>,
    parent: &Parent<'_>,
    block: &ContainingBlock,
) -> (Placement, Size) {
    let owner_size = percentage_basis(parent, block);
    let mut space = space_for_absolute(node, parent, block.area.size(), owner_size);
    let mut size = Size::new(space.size(tree, node, Horizontal), space.size(tree, node, Vertical));
    for axis in [Horizontal, Vertical].into_iter().filter(|_| node.has(Traits::LIMITS)) {
        // Yoga clamps it a second time, when a maximum below the minimum wins.
        size[axis] = min(size[axis], max(limits(node, axis, &space.owner).max, node.frames(axis)));
    }
    let has_flexed_items = !space.available.is_exact(node.style.main_axis().other());
    space.available.flags.set(SizingFlags::FLEXED_ITEMS, has_flexed_items);
    space.available = AvailableSpace { size, flags: space.available.flags | SizingFlags::EXACT };

    let position = |axis| position(node, axis, size[axis], parent, block.area, owner_size);
    let origin = Point::new(position(Horizontal), position(Vertical));
    (Placement::new(Rect::from_origin_size(origin, size), space.to_content_space(node)), owner_size)
}

/// What the percentages of an absolute box resolve against: its
/// [containing block](https://www.w3.org/TR/css-position-3/#def-cb), or that box's content box
/// under the erratum `AbsolutePercentAgainstInnerSize`.
fn percentage_basis(parent: &Parent<'_>, block: &ContainingBlock) -> Size {
    if parent.model.style.get_yoga_absolute_inner_percent() {
        let model = BoxModel::new(parent.model.styles, block.node, block.containing_width);
        model.content_box(block.border_box.size()).size()
    } else {
        block.area.size()
    }
}

#[cfg_attr(for_speed, inline(always))]
fn insets(node: &BoxModel<'_>, axis: Axis, owner_size: Size) -> (Option<f32>, Option<f32>) {
    node.insets(axis, Some(owner_size[axis]))
}

/// Unlike in CSS, two opposite insets stretch a box whatever its alignment, and a single inset does
/// not reduce the available size.
///
/// <https://www.w3.org/TR/css-position-3/#resolving-insets>
fn space_for_absolute(
    node: &BoxModel<'_>,
    parent: &Parent<'_>,
    area: Size,
    owner_size: Size,
) -> ConstraintSpace {
    let owner = AvailableSpace { size: owner_size, flags: SizingFlags::EXACT };
    let known = |axis: Axis| {
        preferred_size(node, axis, &owner).or_else(|| {
            let (near, far) = insets(node, axis, owner.size);
            let inset_modified_size = area[axis] - near? - far?;
            Some(limits(node, axis, &owner).clamp(inset_modified_size) - node.margins(axis))
        })
    };
    let mut sizes = [known(Horizontal), known(Vertical)];
    if node.has(Traits::RATIO) {
        let [width, height] = sizes;
        sizes = [
            width.or(height.map(|height| transferred_size(node, Horizontal, height))),
            height.or(width.map(|width| transferred_size(node, Vertical, width))),
        ];
    }

    let mut available = UNDEFINED;
    for axis in [Horizontal, Vertical] {
        if let Some(size) = sizes[axis] {
            available.set_exact(axis, size);
            available.flags -= SizingFlags::was_undefined(axis);
        }
    }
    // In a column, text wraps at the containing block's width, unless the parent's available width
    // was undefined.
    if sizes[Horizontal].is_none()
        && parent.model.style.main_axis() == Vertical
        && owner.size.width > 0.0
    {
        let parent_available = AvailableSpace::of(&parent.content_box);
        let may_exceed = parent_available.flags.contains(SizingFlags::MAY_EXCEED)
            && !parent_available.is_exact(Horizontal);
        if parent_available.defined_size(Horizontal).is_some() && !may_exceed {
            available.size.width = owner.size.width - node.margins(Horizontal);
            available.flags -= SizingFlags::WAS_UNDEFINED_X;
        }
    }
    ConstraintSpace { available, owner, is_absolute: true }
}

/// The position of a box of `size`: from the inset on its parent's start side, or else from the
/// opposite inset, or else its static position.
#[cfg_attr(for_speed, inline(always))]
fn position(
    node: &BoxModel<'_>,
    axis: Axis,
    size: f32,
    parent: &Parent<'_>,
    containing_block: Rect,
    owner_size: Size,
) -> f32 {
    let (near, far) = insets(node, axis, owner_size);
    let starts_near = Side::start(axis, parent.model.node.is_rtl()) == Side::Near;
    let (rect, side, inset) = match (near, far) {
        (Some(near), far) if starts_near || far.is_none() => (containing_block, Side::Near, near),
        (_, Some(far)) => (containing_block, Side::Far, -far),
        _ => (static_position_rect(node, parent), static_side(node, &parent.model, axis), 0.0),
    };
    let free_space = rect.size()[axis] - size - node.margins(axis);
    rect.origin()[axis] + side.offset(free_space) + inset + node.margin.along(axis).0
}

/// The parent's content box, or its padding box under the erratum
/// `AbsolutePositionWithoutInsetsExcludesPadding`.
///
/// <https://www.w3.org/TR/css-position-3/#staticpos-rect>
fn static_position_rect(node: &BoxModel<'_>, parent: &Parent<'_>) -> Rect {
    if !node.style.get_yoga_absolute_ignores_padding() {
        return parent.content_box.rect;
    }
    let BoxModel { node, styles, containing_width, .. } = parent.model;
    let border_and_scrollbars =
        node.border_and_scrollbars(styles, containing_width, parent.size.width);
    Rect::from_origin_size(Point::ZERO, parent.size).inset(border_and_scrollbars)
}

/// The side that a box without insets is aligned to, as if it were its parent's only item.
///
/// <https://www.w3.org/TR/css-flexbox-1/#abspos-items>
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
