//! Block layout: children one below the other, with their vertical margins collapsed.

mod child;
mod kept;
mod margins;
mod stack;

use child::Container;
use margins::{Escaping, Opening};
use stack::Stack;

use super::View;
use super::math::{Flow, Side};
use super::mode::{Mode, Parent, StaticPosition};
use super::pass::{Pass, Visit};
use super::sizing::{Extent, Intrinsic, Offer, Surroundings};
use crate::arena::{BoxModel, Flags, HeightBound, Slot};
use crate::geometry::Axis::Horizontal;
use crate::geometry::{Axis, Point, Rect, Size, max};
use crate::measure::Baseline;
use crate::style::{Justify, Safety};

pub(super) struct Block;

impl Mode for Block {
    /// That of the widest child.
    #[inline(never)]
    fn width(pass: &mut Pass<'_>, block: Parent<'_>, bound: HeightBound, which: Intrinsic) -> f32 {
        let base = [Extent::UNKNOWN, Extent::new(Opening::split(bound).1)];
        let offer = Offer { intrinsic: which, ..Offer::within(base) };
        pass.widest_contribution(block.items, which, |_| offer)
    }

    #[inline(never)]
    fn height(pass: &mut Pass<'_>, block: Parent<'_>, width: f32, bound: HeightBound) -> f32 {
        let (height, escaping) = stack_up(pass, block, width, bound);
        let node = &mut pass.nodes[block.slot];
        node.cache.set_margins(escaping.pack());
        node.flags |= Flags::KEEPS_SIZES;
        height
    }

    /// That of the first or the last child that has one.
    #[inline(never)]
    fn baseline(
        pass: &mut Pass<'_>,
        block: Parent<'_>,
        size: Size,
        bound: HeightBound,
        which: Baseline,
    ) -> Option<f32> {
        let area = Rect::from_origin_size(Point::ZERO, size);
        let area = aligned(pass, block, area, bound).unwrap_or(area);
        let mut stack = Stack::new(Container::new(block, size.width, bound));
        let (mut items, mut found) = (block.items, None);
        while let Some((slot, _)) = items.next(pass.nodes) {
            pass.spend(1);
            let (child, (top, sized)) = (&pass.model(slot, size.width), stack.push(pass, slot));
            let baseline = pass.baseline(child, sized.size, sized.bound, which);
            found = baseline.map(|baseline| area.y + top as f32 + baseline).or(found);
            if found.is_some() && which == Baseline::First {
                break;
            }
        }
        found
    }

    #[inline(never)]
    fn arrange(
        pass: &mut Pass<'_>,
        block: Parent<'_>,
        visit: &mut Visit,
        content_box: Rect,
        bound: HeightBound,
    ) {
        let moved = aligned(pass, block, content_box, bound);
        let corner = moved.unwrap_or(content_box).origin();
        if moved.is_none() && !kept::has_levels(pass, block, content_box.width, bound) {
            height_alone(pass, block, content_box.width, bound);
        }
        let (mut items, container) = (block.items, Container::new(block, content_box.width, bound));
        while let Some((slot, _)) = items.next(pass.nodes) {
            container.place_kept(pass, visit, slot, corner);
        }
    }

    /// Notes where each would start if it were in the flow.
    #[inline(never)]
    fn prepare_absolutes(pass: &mut Pass<'_>, around: &Surroundings<'_>) {
        let block = pass.parent(around.parent.slot);
        let area =
            aligned(pass, block, around.content_box, around.bound).unwrap_or(around.content_box);
        let mut stack = Stack::new(Container::new(block, area.width, around.bound));
        let mut next = pass.nodes[block.slot].first_child();
        while let Some(slot) = next {
            let node = &mut pass.nodes[slot];
            let flags = node.flags;
            if flags.contains(Flags::ABSOLUTE) {
                node.flex.size = area.y + stack.next_top() as f32;
            } else if flags.contains(Flags::ITEM) {
                stack.push(pass, slot);
            }
            next = pass.nodes.next_in_subtree(block.slot, slot, flags.contains(Flags::CONTENTS));
        }
    }

    fn containing_size(_: View<'_>, around: &Surroundings<'_>, _: Slot) -> [Option<f32>; 2] {
        [Some(around.content_box.width), Opening::split(around.bound).1]
    }

    /// It is aligned on the line where it would start.
    fn static_position(
        pass: &Pass<'_>,
        around: &Surroundings<'_>,
        child: &BoxModel<'_>,
        axis: Axis,
    ) -> StaticPosition {
        let area = Rect { y: pass.nodes[child.slot].flex.size, height: 0.0, ..around.content_box };
        let parent = Some(around.parent.style).filter(|_| axis == Horizontal);
        let (align, _) = child.style.alignment_on(axis, parent);
        let side = Flow::new(axis, around.parent.is_rtl(), false).align_side(align, child.is_rtl());
        StaticPosition { area, side, is_safe: child.style.is_safe_on(axis) }
    }
}

/// Gives each child its level, and returns the height and the margins that are not part of it.
#[cfg_attr(for_speed, inline(always))]
fn stack_up(
    pass: &mut Pass<'_>,
    block: Parent<'_>,
    width: f32,
    bound: HeightBound,
) -> (f32, Escaping) {
    let (mut items, mut stack) = (block.items, Stack::new(Container::new(block, width, bound)));
    let mut count = 0;
    while let Some((slot, _)) = items.next(pass.nodes) {
        stack.push_and_keep(pass, slot);
        count += 1;
    }
    pass.spend(count);
    stack.finish()
}

/// The `content_box` as `align-content` moves it, if it does. The children then have their levels.
#[cfg_attr(for_speed, inline(always))]
fn aligned(
    pass: &mut Pass<'_>,
    block: Parent<'_>,
    content_box: Rect,
    bound: HeightBound,
) -> Option<Rect> {
    let may_overflow = block.style.get_align_content_safety() == Safety::Unsafe;
    let (side, may_overflow) = match block.style.get_align_content() {
        Justify::Center => (Side::Middle, may_overflow),
        Justify::End | Justify::FlexEnd => (Side::Far, may_overflow),
        Justify::SpaceAround | Justify::SpaceEvenly => (Side::Middle, false),
        _ => return None,
    };
    let free_space = content_box.height - height_alone(pass, block, content_box.width, bound);
    let shift = side.offset(if may_overflow { free_space } else { max(free_space, 0.0) });
    Some(content_box.translate(Point::new(0.0, shift)))
}

/// [`stack_up`] outside a question, so the levels that it leaves are not those of the cached height.
#[inline(never)]
fn height_alone(pass: &mut Pass<'_>, block: Parent<'_>, width: f32, bound: HeightBound) -> f32 {
    pass.nodes[block.slot].flags -= Flags::KEEPS_SIZES;
    stack_up(pass, block, width, bound).0
}
