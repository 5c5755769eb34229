//! Flexbox. [`container`] lists its steps.

mod align;
mod baseline;
mod basis;
mod container;
mod flexing;
mod intrinsic;
mod lines;
mod minimum;
mod place;
mod reflow;
mod stack;

use baseline::BaselineSearch;
use container::Container;
use place::Destination;

use super::math::{COLUMN, Flow, ROW, Side};
use super::mode::{Mode, StaticPosition};
use super::pass::{Pass, Placed, Visit};
use super::sizing::{Intrinsic, Offer};
use crate::arena::{BoxModel, HeightBound, Slot};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Point, Rect, Size};
use crate::measure::Baseline;
use crate::style::{Align, Safety};

pub(super) struct Flex;

/// Runs `$work` with the container in `$slot`, whose content box is on `$offer`, as a row or as a
/// column.
macro_rules! with_container {
    ($pass:ident, $slot:expr, $offer:expr, $bound:expr, |$container:ident| $work:expr) => {{
        let (slot, node) = ($slot, &$pass.nodes[$slot]);
        let style = &$pass.styles[node.style].style;
        match style.main_axis() {
            Horizontal => {
                let $container = Container::new(ROW, slot, node, style, $offer, $bound);
                $work
            }
            Vertical => {
                let $container = Container::new(COLUMN, slot, node, style, $offer, $bound);
                $work
            }
        }
    }};
}

/// What the items are offered of a content box with `width`.
#[inline]
fn at_width(width: f32, bound: HeightBound) -> Offer {
    Offer::of(Some(width), bound.definite_height())
}

impl Mode for Flex {
    #[inline]
    fn width(pass: &mut Pass<'_>, container: Slot, bound: HeightBound, which: Intrinsic) -> f32 {
        let offer = Offer { intrinsic: which, ..Offer::of(None, bound.definite_height()) };
        with_container!(pass, container, offer, bound, |it| it.width(pass, which))
    }

    #[inline]
    fn height(pass: &mut Pass<'_>, container: Slot, width: f32, bound: HeightBound) -> f32 {
        with_container!(pass, container, at_width(width, bound), bound, |it| it.height(pass, width))
    }

    fn baseline(
        pass: &mut Pass<'_>,
        container: Slot,
        size: Size,
        bound: HeightBound,
        which: Baseline,
    ) -> Option<f32> {
        let content_box = Rect::from_origin_size(Point::ZERO, size);
        let mut search = BaselineSearch::new(&pass.placed_model(container), which);
        let to = Destination::Search(&mut search);
        with_container!(pass, container, at_width(size.width, bound), bound, |it| it.run_steps(
            pass,
            content_box,
            to
        ));
        search.finish(pass, size.width)
    }

    #[inline]
    fn arrange(pass: &mut Pass<'_>, visit: &mut Visit, content_box: Rect, bound: HeightBound) {
        with_container!(pass, visit.parent, at_width(content_box.width, bound), bound, |it| {
            it.run_steps(pass, content_box, Destination::Layout(visit));
        });
    }

    fn rearrange(
        pass: &mut Pass<'_>,
        visit: &mut Visit,
        content_box: Rect,
        bound: HeightBound,
        is_resized: bool,
    ) -> Option<Placed> {
        with_container!(pass, visit.parent, at_width(content_box.width, bound), bound, |it| {
            it.rearrange(pass, visit, content_box, is_resized)
        })
    }

    /// It goes where it would as the only item.
    fn static_position(
        container: &BoxModel<'_>,
        child: &BoxModel<'_>,
        axis: Axis,
    ) -> StaticPosition {
        let (style, is_rtl) = (container.style, container.is_rtl());
        if axis == style.main_axis() {
            let side = Flow::main(style, is_rtl).justify_side(style.get_justify_content());
            return StaticPosition { side, is_safe: false };
        }
        let cross = Flow::cross(style, is_rtl);
        let side = match child.style.alignment_in(style).0 {
            Align::Baseline => cross.start,
            Align::LastBaseline => cross.start.opposite(),
            align => cross.align_side(align, child.is_rtl()),
        };
        StaticPosition { side, is_safe: child.style.own_alignment().1 == Safety::Safe }
    }

    fn runs_backwards(container: &BoxModel<'_>) -> [bool; 2] {
        let mut backwards = [false; 2];
        for flow in [Flow::main, Flow::cross].map(|of| of(container.style, container.is_rtl())) {
            backwards[flow.axis] = flow.flex_start == Side::Far;
        }
        backwards
    }
}
