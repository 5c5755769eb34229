//! Sizing and placing absolute boxes and roots.
//!
//! <https://www.w3.org/TR/css-position-3/#abspos-layout>

use super::inset_modified::InsetModifiedContainingBlock;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Edges, Maybe, Point, Rect};
use crate::layout::alignment::{Flow, StaticPosition};
use crate::layout::boundary::{BoxModel, ContainingBlock, LayoutTree, Parent, Placement};
use crate::layout::sizing::{AutoSize, ConstraintSpace};
use crate::layout::{block, flex};
use crate::style::LayoutMode;

#[cfg_attr(for_size, inline(never))]
pub(crate) fn place_absolute(
    tree: &mut impl LayoutTree,
    item: &BoxModel<'_>,
    parent: &Parent<'_>,
    block: &ContainingBlock,
) -> Placement {
    let on = |axis| {
        let at_static_position = || static_position(tree, item, parent, block, axis);
        InsetModifiedContainingBlock::new(axis, item, block, at_static_position)
    };
    let (across, down) = (on(Horizontal), on(Vertical));
    let space = ConstraintSpace {
        available: [across.size, down.size].map(Maybe::some),
        auto_size: [across.auto_size, down.auto_size],
        is_out_of_flow: true,
        ..ConstraintSpace::within([block.area.width, block.area.height].map(Maybe::some))
    };
    let (size, content_space) = item.size(tree, &space);
    let (x, auto_x) = across.place(Horizontal, item, size.width, block);
    let (y, auto_y) = down.place(Vertical, item, size.height, block);
    let placement = Placement::new(Rect::from_origin_size(Point::new(x, y), size), content_space);
    Placement { auto_margins: Point::new(auto_x, auto_y), ..placement }
}

/// A root is sized like an absolute box without margins, between the edges of the `available` space.
pub(crate) fn place_root(
    tree: &mut impl LayoutTree,
    root: &BoxModel<'_>,
    available: [Maybe; 2],
) -> Placement {
    let auto_size =
        available.map(|size| if size.is_some() { AutoSize::Normal } else { AutoSize::FitContent });
    let space =
        ConstraintSpace { auto_size, is_out_of_flow: true, ..ConstraintSpace::within(available) };
    let (size, content_space) = root.with_margin(Edges::ZERO).size(tree, &space);
    Placement::new(Rect::from_origin_size(Point::ZERO, size), content_space)
}

#[cfg_attr(for_speed, inline(never))]
fn static_position(
    tree: &impl LayoutTree,
    item: &BoxModel<'_>,
    parent: &Parent<'_>,
    block: &ContainingBlock,
    axis: Axis,
) -> StaticPosition {
    match parent.model.style.mode() {
        LayoutMode::Flex => flex::static_position(parent, item, axis),
        LayoutMode::Block => block::static_position(tree, parent, item, axis),
        LayoutMode::Grid => static_position_in_grid(item, parent, block, axis),
    }
}

/// It is aligned in its grid area if the grid is its containing block, or else in the content box.
///
/// <https://www.w3.org/TR/css-grid-1/#static-position>
fn static_position_in_grid(
    item: &BoxModel<'_>,
    parent: &Parent<'_>,
    block: &ContainingBlock,
    axis: Axis,
) -> StaticPosition {
    let (grid, (align, _)) =
        (parent.model.node, item.style.self_alignment(axis, Some(parent.model.style)));
    StaticPosition {
        area: if block.node.slot == grid.slot { block.area } else { parent.content_box.rect },
        side: Flow::new(axis, grid.is_rtl(), false).align_side(align, item.node.is_rtl()),
        is_safe: item.style.is_safe_on(axis),
    }
}
