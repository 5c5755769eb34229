//! The size of a replaced element, such as an image. It needs no question about its content.
//!
//! A side that the style leaves open follows the other through the ratio, and only if both are open
//! does the natural size count.
//!
//! <https://www.w3.org/TR/CSS2/visudet.html#inline-replaced-width>

use super::constraint_space::ConstraintSpace;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::Limits;
use crate::layout::boundary::{BoxModel, IntrinsicSize};
use crate::storage::Traits;

impl BoxModel<'_> {
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn replaced_width(self, space: &ConstraintSpace) -> f32 {
        let is_min_content_contribution =
            !space.available[Horizontal].is_some() && space.intrinsic == IntrinsicSize::MinContent;
        let (width, max_width) = (self.style.size[Horizontal], self.style.max_size[Horizontal]);
        if is_min_content_contribution && (width.is_percent() || max_width.is_percent()) {
            // It is compressible: https://www.w3.org/TR/css-sizing-3/#min-content-zero
            return self.extrinsic_limits(Horizontal, space).min;
        }
        let intrinsic = |axis| self.replaced_intrinsic_size(axis, space);
        let width = self.specified_width(space, || intrinsic(Horizontal)).unwrap_or_else(|| {
            self.width_from_height(
                space,
                self.limits(Vertical, space, &mut |_, _| intrinsic(Vertical)),
            )
        });
        self.limits(Horizontal, space, &mut |_, _| intrinsic(Horizontal)).clamp(width)
    }

    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn replaced_height(self, space: &ConstraintSpace, width: f32) -> f32 {
        let automatic = self.transferred_or_natural(Vertical, space, width);
        let limits = self.limits(Vertical, space, &mut |_, _| automatic);
        limits.clamp(self.preferred_size(Vertical, space).unwrap_or(automatic))
    }

    /// The size on `axis` if the style said nothing about that, which is what its keywords mean.
    #[cfg_attr(for_speed, inline(never))]
    pub(crate) fn replaced_intrinsic_size(self, axis: Axis, space: &ConstraintSpace) -> f32 {
        let natural = self.natural_size(Horizontal, space);
        if axis == Horizontal {
            let height = &mut |_, _| self.transferred_or_natural(Vertical, space, natural);
            return self.width_from_height(space, self.limits(Vertical, space, height));
        }
        let limits = self.limits(Horizontal, space, &mut |_, _| natural);
        let width = self.specified_width(space, || natural).unwrap_or(natural);
        self.transferred_or_natural(Vertical, space, limits.clamp(width))
    }

    /// The width that follows from the height, which has `limits`.
    fn width_from_height(&self, space: &ConstraintSpace, limits: Limits) -> f32 {
        let specified = || self.preferred_size(Vertical, space).map(|height| limits.clamp(height));
        let natural = self.natural_size(Horizontal, space);
        match space.flexed_height().or_else(specified) {
            Some(height) => self.transferred_or_natural(Horizontal, space, height),
            None if self.has(Traits::RATIO) => {
                self.transferred_limits(Horizontal, limits).clamp(natural)
            }
            None => natural,
        }
    }

    /// The width that the style or stretching gives, where a sizing keyword is `intrinsic`.
    fn specified_width(
        &self,
        space: &ConstraintSpace,
        intrinsic: impl FnOnce() -> f32,
    ) -> Option<f32> {
        self.preferred_size(Horizontal, space)
            .or_else(|| self.style.size[Horizontal].is_intrinsic().then(intrinsic))
    }

    /// The size on `axis` that goes with the `other`.
    fn transferred_or_natural(&self, axis: Axis, space: &ConstraintSpace, other: f32) -> f32 {
        if self.has(Traits::RATIO) {
            self.transferred_size(axis, other)
        } else {
            self.natural_size(axis, space)
        }
    }

    /// An image that has only a ratio takes the available space.
    fn natural_size(&self, axis: Axis, space: &ConstraintSpace) -> f32 {
        let border_padding = self.border_padding(axis);
        let natural = self.style.image_size().map(|size| size[axis] + border_padding);
        natural.or_else(|| self.stretch_fit_size(axis, space)).unwrap_or(border_padding)
    }
}
