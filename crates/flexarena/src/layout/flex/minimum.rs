//! The automatic minimum size, which keeps an item from shrinking below its content.

use super::Container;
use super::basis::box_to_measure;
use crate::arena::{BoxModel, Flags, Slot, Traits};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{max, min};
use crate::layout::Pass;
use crate::layout::math::MainAxis;
use crate::layout::sizing::{Intrinsic, Offer};

impl<A: MainAxis> Container<'_, A> {
    /// The size of an item's content, but no more than its own size or its `maximum`.
    #[inline(never)]
    pub(super) fn automatic_minimum(&self, pass: &mut Pass<'_>, slot: Slot, maximum: f32) -> f32 {
        let (main, item) = (self.axis.main(), &self.item(pass, slot));
        let specified =
            item.extrinsic(main, item.style.size[main], &self.offer()).unwrap_or(f32::INFINITY);
        let content = if !item.is_plain() || item.flags.contains(Flags::WIDTH_FROM_HEIGHT) {
            self.least_content(pass, slot)
        } else if self.axis.is_row() {
            pass.plain_content_width(item, Intrinsic::Min)
        } else {
            self.plain_content_basis(pass, item)
        };
        min(min(content, specified), maximum)
    }

    #[inline(never)]
    fn least_content(&self, pass: &mut Pass<'_>, slot: Slot) -> f32 {
        let item = &self.item(pass, slot);
        let offer = &self.offer_to(item, None);
        match (self.axis.is_row(), item.has(Traits::RATIO)) {
            _ if item.has(Traits::IMAGE) => self.content_basis(pass, item, offer),
            (true, true) => least_width_with_ratio(pass, item, offer),
            (false, true) => least_height_with_ratio(pass, item, offer),
            (true, false) => pass.own_width(item, offer, Intrinsic::Min),
            (false, false) => self.content_basis(pass, item, offer),
        }
    }
}

/// The least width that keeps both the content and the aspect ratio.
fn least_width_with_ratio(pass: &mut Pass<'_>, item: &BoxModel<'_>, offer: &Offer) -> f32 {
    let width = pass.intrinsic_width(item, offer, Intrinsic::Min);
    // A sizing keyword stands for the ratio's width, and no minimum passes the item's own size.
    if item.definite_height(offer).is_some() && !item.style.size[Horizontal].is_intrinsic() {
        max(width, pass.own_width(item, offer, Intrinsic::Min))
    } else {
        width
    }
}

/// The least height that keeps both the content and the aspect ratio.
fn least_height_with_ratio(pass: &mut Pass<'_>, item: &BoxModel<'_>, offer: &Offer) -> f32 {
    let (width, bound) = box_to_measure(pass, item, offer);
    let (length, height) = (item.style.size[Vertical], item.through_ratio(Vertical, width));
    // A height that does not resolve stands for the ratio's, as a keyword does.
    if !length.is_auto() && item.extrinsic(Vertical, length, offer).is_none() {
        return height;
    }
    let widths = pass.width_limits(item, &offer.without_height(), [offer.intrinsic; 2]);
    max(height, item.transfer_limits(Vertical, widths).clamp(pass.own_height(item, width, bound)))
}
