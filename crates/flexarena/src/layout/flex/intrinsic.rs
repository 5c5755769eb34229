//! The min- and max-content widths of a container.

use super::Container;
use super::basis::definite_basis;
use super::stack::Stack;
use crate::arena::{BoxModel, Slot, Traits};
use crate::geometry::Axis::Horizontal;
use crate::geometry::max;
use crate::layout::Pass;
use crate::layout::math::MainAxis;
use crate::layout::sizing::{Intrinsic, Offer};

impl<A: MainAxis> Container<'_, A> {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn width(&self, pass: &mut Pass<'_>) -> f32 {
        let which = self.intrinsic;
        match (self.axis.is_row(), self.style.wraps(), which) {
            (true, false, _) | (true, true, Intrinsic::Max) => self.row_width(pass, which),
            (false, true, Intrinsic::Max) => self.width_of_all_columns(pass),
            _ => self.widest_item(pass, which),
        }
    }

    #[inline(never)]
    fn row_width(&self, pass: &mut Pass<'_>, which: Intrinsic) -> f32 {
        let (mut width, mut gap, mut may_fall_short) = (0.0, 0.0, false);
        let mut items = self.items;
        while let Some((slot, node)) = items.next(pass.nodes) {
            // Otherwise the hypothetical size is what the item wants anyway.
            let entry = &pass.styles[node.style];
            let has_basis =
                entry.style.flex_basis.is_px() || entry.traits.contains(Traits::CONTENT_LIMITS);
            let (mut contribution, margins) =
                pass.contribution(slot, which, self.intrinsic_offer(which));
            if has_basis {
                contribution = self.reachable_width(pass, slot, contribution);
            }
            may_fall_short |= has_basis || margins < 0.0;
            width += gap + (f64::from(contribution) + f64::from(margins));
            gap = self.main_gap(pass).into();
        }
        // One long line can add up to less than its widest item would need alone.
        let least = if self.style.wraps() && may_fall_short {
            self.widest_item(pass, Intrinsic::Min)
        } else {
            0.0
        };
        max(width as f32, least)
    }

    /// The offer to an item while its container's width is being found.
    #[cfg_attr(for_speed, inline(always))]
    fn intrinsic_offer(&self, intrinsic: Intrinsic) -> impl Fn(&BoxModel<'_>) -> Offer + Copy {
        move |item| Offer { intrinsic, ..self.offer_to(item, None) }
    }

    /// An item adds the width that it `wants` only if it could flex from its basis towards that.
    #[inline(never)]
    fn reachable_width(&self, pass: &mut Pass<'_>, slot: Slot, wants: f32) -> f32 {
        let item = &self.item(pass, slot);
        let base = definite_basis(item, Horizontal, &self.offer()).unwrap_or(wants);
        let is_stuck = (base > wants && item.style.flex_shrink == 0.0)
            || (base < wants && item.style.flex_grow == 0.0);
        if is_stuck { self.find_basis(pass, slot).0.hypothetical() } else { wants }
    }

    #[inline(never)]
    fn widest_item(&self, pass: &mut Pass<'_>, which: Intrinsic) -> f32 {
        pass.widest_contribution(self.items, which, self.intrinsic_offer(which))
    }

    /// Breaks a wrapping column into lines with each item at its widest, and adds them up.
    #[inline(never)]
    fn width_of_all_columns(&self, pass: &mut Pass<'_>) -> f32 {
        self.keep_sizes(pass, None);
        let (mut items, mut stack) = (self.items, Stack::EMPTY);
        while let Some((line, traits)) = self.next_sized_line(pass, &mut items, None) {
            stack.add(&line, traits);
        }
        stack.size(self.cross_gap(pass))
    }
}
