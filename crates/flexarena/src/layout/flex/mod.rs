//! Flexbox. [`container`] lists its steps.

mod align;
mod baseline;
mod basis;
mod container;
mod flexing;
mod intrinsic;
mod kept;
mod lines;
mod minimum;
mod place;
mod reflow;
mod stack;

use baseline::BaselineSearch;
use container::Container;
use place::Destination;

use super::math::{COLUMN, Flow, ROW, Side};
use super::mode::{Mode, Parent, StaticPosition};
use super::pass::{Pass, Placed, Visit};
use super::sizing::{Intrinsic, Surroundings};
use crate::arena::{BoxModel, HeightBound};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Point, Rect, Size};
use crate::measure::Baseline;
use crate::style::Align;

pub(super) struct Flex;

/// Runs `$work` with `$parent` as a row or as a column, whose content box has `$width` and `$bound`.
macro_rules! with_container {
    ($parent:expr, $width:expr, $bound:expr, |$container:ident| $work:expr) => {
        match $parent.style.main_axis() {
            Horizontal => {
                let $container = Container::new(ROW, $parent, $width, $bound);
                $work
            }
            Vertical => {
                let $container = Container::new(COLUMN, $parent, $width, $bound);
                $work
            }
        }
    };
}

impl Mode for Flex {
    #[cfg_attr(for_speed, inline(always))]
    fn width(
        pass: &mut Pass<'_>,
        container: Parent<'_>,
        bound: HeightBound,
        which: Intrinsic,
    ) -> f32 {
        with_container!(container, None, bound, |it| Container { intrinsic: which, ..it }
            .width(pass))
    }

    #[cfg_attr(for_speed, inline(always))]
    fn height(pass: &mut Pass<'_>, container: Parent<'_>, width: f32, bound: HeightBound) -> f32 {
        with_container!(container, Some(width), bound, |it| it.height(pass, width))
    }

    fn baseline(
        pass: &mut Pass<'_>,
        container: Parent<'_>,
        size: Size,
        bound: HeightBound,
        which: Baseline,
    ) -> Option<f32> {
        let content_box = Rect::from_origin_size(Point::ZERO, size);
        let mut search = BaselineSearch::new(container, which);
        let to = Destination::Search(&mut search);
        with_container!(container, Some(size.width), bound, |it| it.search(pass, content_box, to));
        search.finish(pass, size.width)
    }

    #[cfg_attr(for_speed, inline(always))]
    fn arrange(
        pass: &mut Pass<'_>,
        container: Parent<'_>,
        visit: &mut Visit,
        content_box: Rect,
        bound: HeightBound,
    ) {
        with_container!(container, Some(content_box.width), bound, |it| {
            it.run_steps(pass, content_box, Destination::Layout(visit));
        });
    }

    fn rearrange(
        pass: &mut Pass<'_>,
        container: Parent<'_>,
        visit: &mut Visit,
        content_box: Rect,
        bound: HeightBound,
        is_resized: bool,
    ) -> Option<Placed> {
        with_container!(container, Some(content_box.width), bound, |it| it.rearrange(
            pass,
            visit,
            content_box,
            is_resized
        ))
    }

    /// It goes where it would as the only item.
    fn static_position(
        _: &Pass<'_>,
        around: &Surroundings<'_>,
        child: &BoxModel<'_>,
        axis: Axis,
    ) -> StaticPosition {
        let (style, is_rtl, area) =
            (around.parent.style, around.parent.is_rtl(), around.content_box);
        let is_safe = |property| child.style.is_safe_on(property);
        if axis == style.main_axis() {
            let side = Flow::main(style, is_rtl).justify_side(style.get_justify_content());
            return StaticPosition { area, side, is_safe: is_safe(Horizontal) };
        }
        let cross = Flow::cross(style, is_rtl);
        let side = match child.style.alignment_in(style).0 {
            Align::Baseline => cross.start,
            Align::LastBaseline => cross.start.opposite(),
            align => cross.align_side(align, child.is_rtl()),
        };
        StaticPosition { area, side, is_safe: is_safe(Vertical) }
    }

    fn runs_backwards(container: &BoxModel<'_>) -> [bool; 2] {
        let mut backwards = [false; 2];
        for flow in [Flow::main, Flow::cross].map(|of| of(container.style, container.is_rtl())) {
            backwards[flow.axis] = flow.flex_start == Side::Far;
        }
        backwards
    }
}
