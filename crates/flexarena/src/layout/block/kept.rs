//! Placing the children of a block from what stacking them has left in their scratch space.
//!
//! A block that is arranged just after it was asked its height need not stack them again.

use super::child::Container;
use crate::arena::{Flags, FlexInfo, HeightBound, Slot};
use crate::geometry::{Limits, Point, Size};
use crate::layout::mode::Parent;
use crate::layout::pass::{Pass, Placement, Visit};

/// Where a child is in the stack.
#[derive(Clone, Copy)]
pub(super) struct Level {
    pub(super) top: f64,
    pub(super) height: f32,
    pub(super) bound: HeightBound,
}

impl Level {
    #[inline]
    pub(super) fn pack(self) -> FlexInfo {
        let [min, max] = [32, 0].map(|shift| f32::from_bits((self.top.to_bits() >> shift) as u32));
        FlexInfo { size: self.height, limits: Limits { min, max }, weight: self.bound.to_key() }
    }

    #[inline]
    fn unpack(FlexInfo { size, limits, weight }: FlexInfo) -> Self {
        let top = u64::from(limits.min.to_bits()) << 32 | u64::from(limits.max.to_bits());
        Self { top: f64::from_bits(top), height: size, bound: HeightBound::from_key(weight) }
    }

    /// The place of a child of `width` at `left`, in a stack that starts at `corner`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn placement(
        self,
        corner: Point,
        width: f32,
        (left, auto_margin): (f32, f32),
    ) -> Placement {
        Placement {
            position: [f64::from(corner.x) + f64::from(left), f64::from(corner.y) + self.top],
            size: Size::new(width, self.height),
            bound: self.bound,
            auto_margin: Point::new(auto_margin, 0.0),
        }
    }
}

/// Whether the children of a `block` have their levels for a content box of `width`.
#[inline]
pub(super) fn has_levels(
    pass: &Pass<'_>,
    block: Parent<'_>,
    width: f32,
    bound: HeightBound,
) -> bool {
    !cfg!(for_size)
        && block.flags.contains(Flags::KEEPS_SIZES)
        && pass.was_last_asked(block.slot, width, bound)
}

impl Container<'_> {
    /// Places a child at the level that it has kept.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn place_kept(
        &self,
        pass: &mut Pass<'_>,
        visit: &mut Visit,
        slot: Slot,
        corner: Point,
    ) {
        let level = Level::unpack(pass.nodes[slot].flex);
        let Some(child) = &self.plain_child(pass, slot) else {
            return self.place_any(pass, visit, slot, corner, level);
        };
        let width = self.plain_width(pass, child);
        pass.place(
            visit,
            child,
            &level.placement(corner, width, (self.plain_left(child, width), 0.0)),
        );
    }

    #[inline(never)]
    fn place_any(
        &self,
        pass: &mut Pass<'_>,
        visit: &mut Visit,
        slot: Slot,
        corner: Point,
        level: Level,
    ) {
        let child = &pass.model(slot, self.width);
        let (stretching, offer) = self.offer_to(child);
        let width = pass.width(&stretching, &offer);
        pass.place(visit, child, &level.placement(corner, width, self.justify(child, width)));
    }
}
