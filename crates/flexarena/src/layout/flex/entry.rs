//! What the driver calls. Each function picks the steps for a row or for a column.

use super::baseline::BaselineSearch;
use super::container::FlexContainer;
use super::kept_sizes::AskedHeight;
use super::partial::{Changes, KeptLines};
use super::placing::Destination;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Maybe, Point, Rect, Size};
use crate::layout::alignment::{COLUMN, Flow, ROW, Side, StaticPosition};
use crate::layout::boundary::{
    BoxModel, Container, ContentBox, ContentSpace, IntrinsicSize, Item, LayoutTree, Parent,
    PlacedItems,
};
use crate::measure::Baseline;
use crate::shortcuts;
use crate::style::{Align, Style};

/// Runs `$steps` on `$container`, whose content box has `$width` and `$space`.
macro_rules! by_main_axis {
    ($container:ident, $width:expr, $space:expr, $steps:expr) => {
        match $container.style.main_axis() {
            axis if !shortcuts::KNOWN_AXIS => {
                let $container = FlexContainer::new(axis, $container, $width, $space);
                $steps
            }
            Horizontal => {
                let $container = FlexContainer::new(ROW, $container, $width, $space);
                $steps
            }
            Vertical => {
                let $container = FlexContainer::new(COLUMN, $container, $width, $space);
                $steps
            }
        }
    };
}

/// The min- or max-content width.
pub(crate) fn width(
    tree: &mut impl LayoutTree,
    flex: Container<'_>,
    items: &mut [Item],
    space: ContentSpace,
    intrinsic: IntrinsicSize,
) -> f32 {
    by_main_axis!(flex, Maybe::NONE, space, { flex }.with_intrinsic(intrinsic).width(tree, items))
}

/// The height of the content at `width`.
#[cfg_attr(for_speed, inline(always))]
pub(crate) fn height(
    tree: &mut impl LayoutTree,
    flex: Container<'_>,
    items: &mut [Item],
    width: f32,
    space: ContentSpace,
) -> f32 {
    by_main_axis!(flex, Maybe::some(width), space, flex.height(tree, items, width))
}

/// A baseline in a content box of `size`, from its top.
pub(crate) fn baseline(
    tree: &mut impl LayoutTree,
    flex: Container<'_>,
    items: &mut [Item],
    size: Size,
    space: ContentSpace,
    which: Baseline,
) -> Option<f32> {
    let (content_box, styles) = (Rect::from_origin_size(Point::ZERO, size), flex.styles);
    let mut search = BaselineSearch::new(flex, which);
    let to = Destination::Baseline(&mut search);
    by_main_axis!(flex, Maybe::some(size.width), space, flex.search(tree, items, &content_box, to));
    search.finish(tree, styles, size.width)
}

/// Places the items in the content box, and returns whether [`lay_out_edited`] can build on that.
#[cfg_attr(for_speed, inline(always))]
pub(crate) fn lay_out<T: LayoutTree>(
    tree: &mut T,
    flex: Container<'_>,
    items: &mut [Item],
    ContentBox { rect, space }: &ContentBox,
    asked: Option<AskedHeight>,
    target: &mut T::Target,
) -> bool {
    let (width, to) = (Maybe::some(rect.width), Destination::Layout(target));
    by_main_axis!(flex, width, *space, flex.lay_out(tree, items, rect, asked, to))
}

/// [`height`] for a row that has kept its lines at this `width`. There must be room in the `buffer`
/// for all its items. `None` means that the kept lines are of no more use.
#[cfg_attr(for_speed, inline(never))]
pub(crate) fn height_after_edits(
    tree: &mut impl KeptLines,
    flex: Container<'_>,
    buffer: &mut [Item],
    (width, space): (f32, ContentSpace),
    changes: Changes,
) -> Option<f32> {
    let row = FlexContainer::new(ROW, flex, Maybe::some(width), space);
    row.height_after_edits(tree, buffer, width, changes)
}

/// [`lay_out`] for a container that has kept its lines. It gives up before it has placed any item,
/// or not at all.
#[cfg_attr(for_speed, inline(never))]
pub(crate) fn lay_out_edited<T: KeptLines>(
    tree: &mut T,
    flex: Container<'_>,
    buffer: &mut [Item],
    ContentBox { rect, space }: &ContentBox,
    changes: Changes,
    target: &mut T::Target,
) -> Option<PlacedItems> {
    let width = Maybe::some(rect.width);
    by_main_axis!(flex, width, *space, flex.lay_out_edited(tree, buffer, *rect, changes, target))
}

/// An absolute child goes where it would as the only item.
///
/// <https://www.w3.org/TR/css-flexbox-1/#abspos-items>
pub(crate) fn static_position(
    parent: &Parent<'_>,
    child: &BoxModel<'_>,
    axis: Axis,
) -> StaticPosition {
    let (style, is_rtl, area) =
        (parent.model.style, parent.model.node.is_rtl(), parent.content_box.rect);
    if axis == style.main_axis() {
        let side = Flow::main(style, is_rtl).justify_side(style.get_justify_content());
        return StaticPosition { area, side, is_safe: child.style.is_safe_on(Horizontal) };
    }
    let cross = Flow::cross(style, is_rtl);
    let side = match child.style.align_self_in(style).0 {
        Align::Baseline => cross.start,
        Align::LastBaseline => cross.start.opposite(),
        align => cross.align_side(align, child.node.is_rtl()),
    };
    StaticPosition { area, side, is_safe: child.style.is_safe_on(Vertical) }
}

/// Whether the items start at the right, and whether at the bottom.
pub(crate) fn starts_far(style: &Style, is_rtl: bool) -> [bool; 2] {
    let mut starts_far = [false; 2];
    for flow in [Flow::main(style, is_rtl), Flow::cross(style, is_rtl)] {
        starts_far[flow.axis] = flow.flex_start == Side::Far;
    }
    starts_far
}
