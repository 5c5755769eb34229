//! The size of an image, which needs no question about its content.
//!
//! A side that the style leaves open follows the other through the ratio, and only if both are open
//! does the natural size count.

use super::{Intrinsic, Offer};
use crate::arena::{BoxModel, Traits};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Limits};

impl BoxModel<'_> {
    /// The width. Without horizontal room, it is what the image adds to an intrinsic width.
    #[inline(never)]
    pub(super) fn image_width(&self, offer: &Offer) -> f32 {
        let is_narrowest =
            offer.room[Horizontal].get().is_none() && offer.intrinsic == Intrinsic::Min;
        let (width, most) = (self.style.size[Horizontal], self.style.max_size[Horizontal]);
        if is_narrowest && (width.is_percent() || most.is_percent()) {
            // It shrinks with its container, so it does not hold that open.
            return self.extrinsic_limits(Horizontal, offer).min;
        }
        let by_keyword = || self.image_content(Horizontal, offer);
        let width = self.stated_width(offer, by_keyword).unwrap_or_else(|| {
            let limits = self.limits(Vertical, offer, |_, _| self.image_content(Vertical, offer));
            self.width_from_height(offer, limits)
        });
        self.limits(Horizontal, offer, |_, _| by_keyword()).clamp(width)
    }

    /// The height at `width`.
    #[inline(never)]
    pub(super) fn image_height(&self, offer: &Offer, width: f32) -> f32 {
        let following = self.following(Vertical, offer, width);
        let limits = self.limits(Vertical, offer, |_, _| following);
        limits.clamp(self.preferred(Vertical, offer).unwrap_or(following))
    }

    /// The size on `axis` if the style said nothing about that, which is what its keywords mean.
    #[inline(never)]
    pub(in crate::layout) fn image_content(&self, axis: Axis, offer: &Offer) -> f32 {
        let width = self.natural(Horizontal, offer);
        if axis == Horizontal {
            let limits =
                self.limits(Vertical, offer, |_, _| self.following(Vertical, offer, width));
            return self.width_from_height(offer, limits);
        }
        let limits = self.limits(Horizontal, offer, |_, _| width);
        let width = self.stated_width(offer, || width).unwrap_or(width);
        self.following(Vertical, offer, limits.clamp(width))
    }

    /// The width that follows from the height, which has `limits`.
    fn width_from_height(&self, offer: &Offer, limits: Limits) -> f32 {
        let stated = || self.preferred(Vertical, offer).map(|height| limits.clamp(height));
        let width = self.natural(Horizontal, offer);
        match offer.flexed_height().or_else(stated) {
            Some(height) => self.following(Horizontal, offer, height),
            None if self.has(Traits::RATIO) => {
                self.transfer_limits(Horizontal, limits).clamp(width)
            }
            None => width,
        }
    }

    /// The width that the style or stretching gives, where a sizing keyword is `by_keyword`.
    fn stated_width(&self, offer: &Offer, by_keyword: impl FnOnce() -> f32) -> Option<f32> {
        self.preferred(Horizontal, offer)
            .or_else(|| self.style.size[Horizontal].is_intrinsic().then(by_keyword))
    }

    /// The size on `axis` that goes with the `other`.
    fn following(&self, axis: Axis, offer: &Offer, other: f32) -> f32 {
        if self.has(Traits::RATIO) {
            self.through_ratio(axis, other)
        } else {
            self.natural(axis, offer)
        }
    }

    /// An image that has only a ratio takes the room that there is.
    fn natural(&self, axis: Axis, offer: &Offer) -> f32 {
        let frame = self.solid_frames(axis);
        let natural = self.style.image_size().map(|size| size[axis] + frame);
        natural.or_else(|| self.stretched(axis, offer)).unwrap_or(frame)
    }
}
