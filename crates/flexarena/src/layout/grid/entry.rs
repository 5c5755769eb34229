//! What the driver calls, once a grid has [collected its items](Grid::collect_items).

use super::container::{Grid, GridTree};
use super::table::SizingSpace;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Maybe, Rect, Size, max};
use crate::layout::boundary::{ContentSpace, IntrinsicSize, Item, PlacedItems};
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
    let for_columns = match which {
        IntrinsicSize::MinContent => SizingSpace::MinContent,
        IntrinsicSize::MaxContent => SizingSpace::AtLeast(0.0),
    };
    grid.size_columns(tree, for_columns, space, 0.0);
    let width = grid.length(tree, Horizontal);
    if which == IntrinsicSize::MaxContent && tree.record(grid.key).depends_on_rows {
        // Narrow columns make tall rows, and those may make wide items.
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
    grid.place_items(tree, Maybe::some(width), space);
    grid.size_first_columns(tree, SizingSpace::Definite(width), space);
    grid.size_first_rows(tree, space, 0.0);
    grid.length(tree, Vertical)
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
    grid.size_all(tree, size, space);
    grid.baseline(tree, which)
}

/// Gives the grid its final lines in `content_box`, and places no item.
#[inline(never)]
pub(crate) fn lay_out_lines(
    tree: &mut impl GridTree,
    grid: &Grid<'_>,
    (content_box, space): (Rect, ContentSpace),
) {
    // A question since may have changed the shims of items that share a baseline.
    if !grid.has_lines(tree, content_box, space)
        || tree.record(grid.key).has_baselines != [false; 2]
    {
        grid.size_all(tree, content_box.size(), space);
        grid.keep_lines(tree, content_box, space);
    }
}

/// Places the items, once the grid has its lines.
#[inline(never)]
pub(crate) fn lay_out<T: GridTree>(tree: &mut T, grid: &Grid<'_>, target: &mut T::Target) {
    grid.place_in_areas(tree, 0..tree.record(grid.key).items.len(), target);
}

/// Places only the `edited` items, unless the lines have to change.
#[inline(never)]
pub(crate) fn lay_out_edited<T: GridTree>(
    tree: &mut T,
    grid: &Grid<'_>,
    edited: &[Item],
    (content_box, space): (Rect, ContentSpace),
    target: &mut T::Target,
) -> Option<PlacedItems> {
    grid.has_lines(tree, content_box, space).then(|| grid.place_edited(tree, edited, target))
}
