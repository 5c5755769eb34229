//! Each item's flex base size and the limits on its main size.

use super::Container;
use crate::arena::{BoxModel, FlexInfo, HeightBound, Slot, Traits};
use crate::geometry::Axis;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::layout::Pass;
use crate::layout::math::MainAxis;
use crate::layout::sizing::{Intrinsic, Offer};
use crate::style::Length;

impl<A: MainAxis> Container<'_, A> {
    /// An item's base size and limits, and its margins on the main axis.
    ///
    /// The [automatic minimum](Self::automatic_minimum) is left out wherever the base size is sure
    /// to reach it, since then only shrinking needs it.
    #[inline(never)]
    pub(super) fn find_basis(&self, pass: &mut Pass<'_>, slot: Slot) -> (FlexInfo, f32) {
        let item = &self.item(pass, slot);
        let flex = if item.is_plain() {
            self.plain_basis(pass, item)
        } else {
            self.general_basis(pass, item)
        };
        (flex, item.margins(self.axis.main()))
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn plain_basis(&self, pass: &mut Pass<'_>, item: &BoxModel<'_>) -> FlexInfo {
        let main = self.axis.main();
        let mut limits = item.plain_limits(main);
        let Some(base) = item.plain_length(main, basis(item, main), self.base[main]) else {
            return FlexInfo::inflexible(self.plain_content_basis(pass, item), limits);
        };
        if !item.style.flex_basis.is_auto() && item.has_automatic_minimum(main) {
            limits.min = self.automatic_minimum(pass, item.slot, limits.max);
        }
        FlexInfo::inflexible(base, limits)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn plain_content_basis(&self, pass: &mut Pass<'_>, item: &BoxModel<'_>) -> f32 {
        if self.axis.is_row() {
            return pass.plain_content_width(item, Intrinsic::Max);
        }
        let width = pass.plain_width(item, self.span(item, None), self.intrinsic);
        pass.own_height(item, width, HeightBound::NONE)
    }

    fn general_basis(&self, pass: &mut Pass<'_>, item: &BoxModel<'_>) -> FlexInfo {
        let (main, offer) = (self.axis.main(), &self.offer_to(item, None));
        let definite = definite_basis(item, main, offer);
        let base = definite.unwrap_or_else(|| self.content_basis(pass, item, offer));
        let mut limits = if self.axis.is_row() {
            // Without room to fit, `fit-content` is as loose a limit as it can be.
            pass.width_limits(item, offer, [Intrinsic::Min, Intrinsic::Max])
        } else {
            item.limits(Vertical, offer, |_, _| self.content_basis(pass, item, offer))
        };
        let may_fall_short = item.has(Traits::CONTENT_LIMITS)
            || (definite.is_some() && !item.style.flex_basis.is_auto());
        if may_fall_short && item.has_automatic_minimum(main) {
            limits.min = self.automatic_minimum(pass, item.slot, limits.max);
        }
        FlexInfo::inflexible(base, limits)
    }

    /// The base size of an item whose basis is not a definite length.
    pub(super) fn content_basis(
        &self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        offer: &Offer,
    ) -> f32 {
        if item.has(Traits::IMAGE) {
            return item.image_content(self.axis.main(), offer);
        }
        if !self.axis.is_row() {
            let (width, bound) = box_to_measure(pass, item, offer);
            return pass.intrinsic_height(item, width, bound);
        }
        match basis(item, Horizontal) {
            keyword @ (Length::MIN_CONTENT | Length::FIT_CONTENT) => {
                pass.keyword_width(item, &Offer { intrinsic: Intrinsic::Max, ..*offer }, keyword)
            }
            _ => pass.intrinsic_width(item, offer, Intrinsic::Max),
        }
    }
}

/// The box in which the content of a column's item is measured.
pub(super) fn box_to_measure(
    pass: &mut Pass<'_>,
    item: &BoxModel<'_>,
    offer: &Offer,
) -> (f32, HeightBound) {
    let measuring = offer.without_height();
    // While a column's own width is being found, each item has the width that it adds to that.
    let width =
        pass.width(item, if offer.base[Horizontal].get().is_some() { &measuring } else { offer });
    (width, item.bound(&measuring, item.known_height(&measuring, Some(width))))
}

#[inline]
pub(super) fn basis(item: &BoxModel<'_>, main: Axis) -> Length {
    if item.style.flex_basis.is_auto() { item.style.size[main] } else { item.style.flex_basis }
}

/// The flex base size, if the content plays no part in it.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn definite_basis(item: &BoxModel<'_>, main: Axis, offer: &Offer) -> Option<f32> {
    item.extrinsic(main, basis(item, main), offer)
}
