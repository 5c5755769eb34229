//! Sizing and placing the boxes that are in no flow: absolute ones, and roots.

use super::{Extent, Fit, Offer, Span, Surroundings};
use crate::arena::{BoxModel, HeightBound, Traits};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Edges, Point, Rect, Size, max, min};
use crate::layout::math::{Flow, Side};
use crate::layout::mode::{StaticPosition, by_display};
use crate::layout::pass::{Pass, Placement};
use crate::style::{Align, Safety};

/// The part of the containing block, on one axis, that an absolute box is placed in.
struct Berth {
    near: f32,
    size: f32,
    /// Where in the berth the box goes.
    side: Side,
    /// Where it goes instead if it overflows.
    overflow_side: Side,
    fit: Fit,
    is_between_insets: bool,
    /// Whether the box is moved back as it overflows, to stay in the containing block.
    stays_inside: bool,
}

impl Berth {
    #[cfg_attr(for_speed, inline(always))]
    fn new(pass: &Pass<'_>, axis: Axis, item: &BoxModel<'_>, around: &Surroundings<'_>) -> Self {
        let block = around.containing_block;
        let (block_near, block_size) = (block.area.origin()[axis], block.area.size()[axis]);
        let (near, far) = item.insets(axis, Some(block_size));
        let (near_edge, far_edge) =
            (block_near + near.unwrap_or(0.0), block_near + block_size - far.unwrap_or(0.0));
        match (near, far) {
            (None, None) => Self::at_static_position(pass, axis, item, around),
            (Some(_), None) => Self::between(near_edge, far_edge, Side::Near),
            (None, Some(_)) => Self::between(near_edge, far_edge, Side::Far),
            (Some(_), Some(_)) => Self::between_insets(
                near_edge,
                far_edge,
                Flow::new(axis, block.is_rtl, false),
                item,
            ),
        }
    }

    fn between(near: f32, far: f32, side: Side) -> Self {
        let size = far - near;
        Self {
            near: near + side.offset(min(size, 0.0)),
            size: max(size, 0.0),
            side,
            overflow_side: side,
            fit: Fit::Content,
            is_between_insets: false,
            stays_inside: false,
        }
    }

    /// Here `justify-self` is about the horizontal axis and `align-self` about the vertical one,
    /// whichever way the parent runs.
    fn between_insets(near: f32, far: f32, flow: Flow, item: &BoxModel<'_>) -> Self {
        let (align, safety) = item.style.alignment_on(flow.axis, None);
        let side = flow.align_side(align, item.is_rtl());
        Self {
            side,
            overflow_side: if safety == Safety::Safe { flow.start } else { side },
            fit: Fit::of(align),
            is_between_insets: true,
            stays_inside: safety == Safety::Normal && align != Align::Normal,
            ..Self::between(near, far, flow.start)
        }
    }

    /// Without insets a box goes where its parent's mode says, and has the room from there
    /// to the edge of the containing block.
    fn at_static_position(
        pass: &Pass<'_>,
        axis: Axis,
        item: &BoxModel<'_>,
        around: &Surroundings<'_>,
    ) -> Self {
        let StaticPosition { area, side, is_safe } =
            by_display!(around.parent.style, static_position(pass, around, item, axis));
        let anchor = area.origin()[axis] + side.offset(area.size()[axis]);
        let block = around.containing_block;
        let (near, far) =
            (block.area.origin()[axis], block.area.origin()[axis] + block.area.size()[axis]);
        let reach = min(anchor - near, far - anchor);
        let mut berth = match side {
            Side::Near => Self::between(anchor, far, side),
            Side::Middle => Self::between(anchor - reach, anchor + reach, side),
            Side::Far => Self::between(near, anchor, side),
        };
        if is_safe {
            berth.overflow_side = Side::start(axis, block.is_rtl);
        }
        berth
    }

    /// The position of a box of `size` in the berth, and the size of its auto margins.
    #[cfg_attr(for_speed, inline(always))]
    fn place(
        &self,
        pass: &Pass<'_>,
        axis: Axis,
        item: &BoxModel<'_>,
        size: f32,
        around: &Surroundings<'_>,
    ) -> (f32, f32) {
        let (block, margin) = (around.containing_block, item.margin.along(axis).0);
        let outer_size = size + item.margins(axis);
        let free_space = self.size - outer_size;
        if self.is_between_insets && item.has_auto_margin(axis) {
            let count = item.auto_margin_count(axis);
            // A box too wide to centre keeps to the start instead.
            if count > 1.0 && free_space < 0.0 && axis == Horizontal {
                return (self.near + Side::start(axis, block.is_rtl).offset(free_space), 0.0);
            }
            let auto_margin = free_space / count;
            let margin = item.used_margin(Point::new(auto_margin, auto_margin));
            return (self.near + margin.along(axis).0, auto_margin);
        }

        let side = if free_space < 0.0 { self.overflow_side } else { self.side };
        let mut position = self.near + side.offset(free_space);
        if self.stays_inside && free_space < 0.0 {
            let (first, last) = reach(&pass.placed_model(block.slot), block.padding_box(), axis);
            let (least, most) =
                (min(self.near, first), max(self.near + self.size, last) - outer_size);
            // If it cannot fit, it overflows at the end.
            let starts_far = Side::start(axis, block.is_rtl) == Side::Far;
            position = max(min(position, most), if starts_far { min(least, most) } else { least });
        }
        (position + margin, 0.0)
    }
}

/// The two ends of what can be seen of a containing block on `axis`, or scrolled to.
fn reach(block: &BoxModel<'_>, padding_box: Rect, axis: Axis) -> (f32, f32) {
    let near = padding_box.origin()[axis];
    let far = near + padding_box.size()[axis];
    match block.scrolls_backwards()[axis] {
        _ if !block.has(Traits::SCROLLS) => (near, far),
        true => (f32::NEG_INFINITY, far),
        false => (near, f32::INFINITY),
    }
}

pub(super) fn place(
    pass: &mut Pass<'_>,
    item: &BoxModel<'_>,
    around: &Surroundings<'_>,
) -> Placement {
    let block = around.containing_block.area;
    let berths =
        [Berth::new(pass, Horizontal, item, around), Berth::new(pass, Vertical, item, around)];
    let offer = Offer {
        room: berths.each_ref().map(|berth| Extent::new(Some(berth.size))),
        fit: [berths[0].fit, berths[1].fit],
        is_absolute: true,
        ..Offer::of(Some(block.width), Some(block.height))
    };

    let (size, bound) = size_freely(pass, item, &offer);
    let (x, auto_x) = berths[0].place(pass, Horizontal, item, size.width, around);
    let (y, auto_y) = berths[1].place(pass, Vertical, item, size.height, around);
    Placement {
        position: [x.into(), y.into()],
        size,
        bound,
        auto_margin: Point::new(auto_x, auto_y),
    }
}

/// A root is sized like an absolute box without margins, whose insets are the space available.
pub(super) fn place_root(
    pass: &mut Pass<'_>,
    root: &BoxModel<'_>,
    space: [Option<f32>; 2],
) -> Placement {
    let fit = space.map(|room| if room.is_some() { Fit::Fill } else { Fit::Content });
    let offer = Offer { fit, is_absolute: true, ..Offer::of(space[0], space[1]) };
    let (size, bound) = size_freely(pass, &root.with_margin(Edges::ZERO), &offer);
    Placement::of(Rect::from_origin_size(Point::ZERO, size), bound)
}

/// Sizes a box that no line constrains.
#[cfg_attr(for_speed, inline(always))]
fn size_freely(pass: &mut Pass<'_>, item: &BoxModel<'_>, offer: &Offer) -> (Size, HeightBound) {
    let span = |axis: Axis| Span {
        base: offer.base[axis],
        room: offer.room[axis],
        stretches: offer.fit[axis] != Fit::Content,
    };
    if item.is_plain() { pass.plain_size(item, span) } else { pass.size(item, offer) }
}
