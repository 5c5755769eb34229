//! Grid layout. [`container`] lists its steps.
//!
//! | step | file |
//! |---|---|
//! | the template's tracks, and the lines that items name | [`explicit`], [`request`] |
//! | finding each item an area | [`placement`], [`board`], [`sort`] |
//! | sets of tracks that are sized alike, and their places | [`sets`] |
//! | what items ask, and where they go in their areas | [`item`], [`baseline`] |
//! | track sizing, which knows no tree | [`fitting`], [`growing`], [`sharing`] |
//! | keeping the lines, and placing boxes among them | [`arrange`], [`absolute`] |
//! | the shortcut for edits inside cells | [`edits`] |

mod absolute;
mod arrange;
mod baseline;
mod board;
mod container;
mod edits;
mod explicit;
mod fitting;
mod growing;
mod item;
mod placement;
mod request;
mod sets;
mod sharing;
mod sort;

use container::Container;

use super::View;
use super::math::Flow;
use super::mode::{Mode, Parent, Reach, StaticPosition};
use super::pass::{Pass, Placed, Visit};
use super::sizing::{Intrinsic, Surroundings};
use crate::arena::grids::Space;
use crate::arena::{BoxModel, Flags, HeightBound, Slot};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Rect, Size, max};
use crate::measure::Baseline;
use crate::style::Style;

pub(super) struct Grid;

impl Mode for Grid {
    #[inline(never)]
    fn width(pass: &mut Pass<'_>, grid: Parent<'_>, bound: HeightBound, which: Intrinsic) -> f32 {
        let container = Container::new(pass, grid, None, bound);
        let space = if which == Intrinsic::Min { Space::Narrowest } else { Space::AtLeast(0.0) };
        container.size_columns(pass, space, 0.0);
        let width = container.length(pass, Horizontal);
        if which == Intrinsic::Max && pass.grids[container.key].heeds_rows {
            // Narrow columns make tall rows, and those may make wide items.
            return max(width, pass.content_width(grid.slot, bound, Intrinsic::Min));
        }
        width
    }

    #[inline(never)]
    fn height(pass: &mut Pass<'_>, grid: Parent<'_>, width: f32, bound: HeightBound) -> f32 {
        let container = Container::new(pass, grid, Some(width), bound);
        container.size_first_columns(pass, Space::Definite(width));
        container.size_first_rows(pass, 0.0);
        container.length(pass, Vertical)
    }

    #[inline(never)]
    fn baseline(
        pass: &mut Pass<'_>,
        grid: Parent<'_>,
        size: Size,
        bound: HeightBound,
        which: Baseline,
    ) -> Option<f32> {
        let container = Container::new(pass, grid, Some(size.width), bound);
        container.size_all(pass, size);
        container.settle_baselines(pass);
        container.baseline(pass, which)
    }

    #[inline(never)]
    fn arrange(
        pass: &mut Pass<'_>,
        grid: Parent<'_>,
        visit: &mut Visit,
        content_box: Rect,
        bound: HeightBound,
    ) {
        let container = Container::with_lines(pass, grid, content_box, bound);
        pass.nodes[grid.slot].flags.set(Flags::KEEPS_ARRANGEMENT, !cfg!(for_size));
        for index in 0..pass.grids[container.key].items.len() {
            container.place_in_area(pass, visit, index);
        }
    }

    #[inline(never)]
    fn arrange_nothing(
        pass: &mut Pass<'_>,
        grid: Parent<'_>,
        content_box: Rect,
        bound: HeightBound,
    ) {
        Container::with_lines(pass, grid, content_box, bound);
    }

    #[inline(never)]
    fn reach_of_edits(pass: &mut Pass<'_>, grid: Parent<'_>) -> Reach {
        Container::of(pass, grid, HeightBound::NONE).update_items(pass, grid)
    }

    #[inline(never)]
    fn rearrange(
        pass: &mut Pass<'_>,
        grid: Parent<'_>,
        visit: &mut Visit,
        content_box: Rect,
        bound: HeightBound,
        _: bool,
    ) -> Option<Placed> {
        let container = Container::of(pass, grid, bound);
        container
            .has_lines(pass, grid, content_box, bound)
            .then(|| container.place_edited(pass, grid, visit))
    }

    /// They may name its lines.
    #[inline(never)]
    fn prepare_absolutes(pass: &mut Pass<'_>, around: &Surroundings<'_>) {
        Container::with_lines(
            pass,
            pass.parent(around.parent.slot),
            around.content_box,
            around.bound,
        );
    }

    /// The size of its area.
    fn containing_size(view: View<'_>, around: &Surroundings<'_>, item: Slot) -> [Option<f32>; 2] {
        let record = &view.grids[view.grids.key_of(around.parent.slot)];
        let index = record.index_of(item, &view.nodes[item]).filter(|_| record.lines.are_known());
        let item = index.map(|index| &record.items[index]);
        [Horizontal, Vertical].map(|axis| Some(record.lines.span(axis, item?.placed[axis]).1))
    }

    #[inline(never)]
    fn containing_block(view: View<'_>, grid: Slot, padding_box: Rect, absolute: &Style) -> Rect {
        absolute::area(view, grid, padding_box, absolute)
    }

    /// It is aligned in its area if the grid holds it, or else in the content box.
    fn static_position(
        _: &Pass<'_>,
        around: &Surroundings<'_>,
        child: &BoxModel<'_>,
        axis: Axis,
    ) -> StaticPosition {
        let (parent, block) = (&around.parent, &around.containing_block);
        let (align, _) = child.style.alignment_on(axis, Some(parent.style));
        StaticPosition {
            area: if block.slot == parent.slot { block.area } else { around.content_box },
            side: Flow::new(axis, parent.is_rtl(), false).align_side(align, child.is_rtl()),
            is_safe: child.style.is_safe_on(axis),
        }
    }
}
