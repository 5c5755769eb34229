//! What the driver calls, once a grid has [collected its items](Grid::collect_items).

use super::container::{Grid, GridTree};
use super::table::AvailableGridSpace;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Maybe, Size, max};
use crate::layout::boundary::{ContentBox, ContentSpace, IntrinsicSize, Item, PlacedItems};
use crate::measure::Baseline;

/// The min- or max-content width.
///
/// <https://www.w3.org/TR/css-grid-1/#intrinsic-sizes>
#[inline(never)]
pub(crate) fn width(
    tree: &mut impl GridTree,
    grid: &Grid<'_>,
    space: ContentSpace,
    which: IntrinsicSize,
) -> f32 {
    grid.place_items(tree, Maybe::NONE, space);
    let available = match which {
        IntrinsicSize::MinContent => AvailableGridSpace::MinContent,
        IntrinsicSize::MaxContent => AvailableGridSpace::AtLeast(0.0),
    };
    grid.size_columns(tree, available, space, 0.0);
    let width = grid.total_track_size(tree, Horizontal);
    if which == IntrinsicSize::MaxContent && tree.record(grid.key).depends_on_rows {
        // Narrow columns make tall rows, which may make items wider than at max-content.
        return max(width, tree.content_width(grid.node, space, IntrinsicSize::MinContent));
    }
    width
}

/// The height of the content at `width`.
#[inline(never)]
pub(crate) fn height(
    tree: &mut impl GridTree,
    grid: &Grid<'_>,
    width: f32,
    space: ContentSpace,
) -> f32 {
    let record = tree.record(grid.key);
    let least = space.definite_height().or_zero();
    let kept = grid.height_of_kept_rows(record, space, least);
    if let Some(height) = kept.filter(|_| record.lines.content_box.width == width) {
        return height;
    }
    grid.place_items(tree, Maybe::some(width), space);
    grid.size_columns_first_pass(tree, AvailableGridSpace::Definite(width), space);
    grid.size_rows_first_pass(tree, space, 0.0);
    grid.total_track_size(tree, Vertical)
}

/// A baseline in a content box of `size`, from its top.
#[inline(never)]
pub(crate) fn baseline(
    tree: &mut impl GridTree,
    grid: &Grid<'_>,
    size: Size,
    space: ContentSpace,
    which: Baseline,
) -> Option<f32> {
    grid.size_grid(tree, size, space);
    grid.baseline(tree, which)
}

/// Gives the grid its final lines in `content_box`, without laying out any item.
#[inline(never)]
pub(crate) fn lay_out_lines(tree: &mut impl GridTree, grid: &Grid<'_>, content_box: &ContentBox) {
    if !grid.has_current_lines(tree, content_box) {
        grid.size_grid(tree, content_box.rect.size(), content_box.space);
        grid.keep_lines(tree, content_box);
    }
    grid.keep_content_box(tree, content_box);
}

/// Lays out the items, once the grid has its final lines.
pub(crate) fn lay_out<T: GridTree>(tree: &mut T, grid: &Grid<'_>, target: &mut T::Target) {
    tree.record_mut(grid.key).first_pushed = None;
    grid.lay_out_items(tree, 0..tree.record(grid.key).items.len(), target);
}

/// Lays out only the `edited` items, and moves those that they have pushed, which it returns. `None`
/// means that the lines have to change.
pub(crate) fn lay_out_edited<T: GridTree>(
    tree: &mut T,
    grid: &Grid<'_>,
    edited: &[Item],
    content_box: &ContentBox,
    target: &mut T::Target,
) -> Option<PlacedItems> {
    if !grid.has_current_lines(tree, content_box) {
        return None;
    }
    grid.keep_content_box(tree, content_box);
    grid.lay_out_edited_items(tree, edited, target);
    Some(grid.move_pushed_items(tree, target))
}
