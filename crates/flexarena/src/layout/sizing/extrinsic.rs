//! The sizes that follow from a style and a constraint space, without a look at the content.
//!
//! <https://www.w3.org/TR/css-sizing-3/#extrinsic>

use super::constraint_space::{AutoSize, ConstraintSpace};
use crate::geometry::{Axis, Limits, Maybe, max, min};
use crate::layout::boundary::BoxModel;
use crate::shortcuts;
use crate::storage::Traits;
use crate::style::Length;

impl BoxModel<'_> {
    /// The size that `length` gives on `axis`, if the content plays no part in it.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn resolve_size(
        &self,
        axis: Axis,
        length: Length,
        space: &ConstraintSpace,
    ) -> Option<f32> {
        match self.lengths().size(length, space.percentage_basis[axis]) {
            Some(size) => Some(max(self.with_box_sizing(axis, size), self.border_padding(axis))),
            None if length == Length::STRETCH => self.stretch_fit_size(axis, space),
            None => None,
        }
    }

    /// The border box for a `size` in the style.
    #[cfg_attr(for_speed, inline(always))]
    fn with_box_sizing(&self, axis: Axis, size: f32) -> f32 {
        if self.has(Traits::CONTENT_BOX) { size + self.border_padding(axis) } else { size }
    }

    /// The size at which the margin box fills the available space.
    ///
    /// <https://www.w3.org/TR/css-sizing-3/#stretch-fit-size>
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn stretch_fit_size(&self, axis: Axis, space: &ConstraintSpace) -> Option<f32> {
        Some(max(space.available[axis].get()? - self.margins(axis), self.border_padding(axis)))
    }

    /// The `width` or `height` before any limits, unless the content or a ratio has a say in it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn preferred_size(&self, axis: Axis, space: &ConstraintSpace) -> Option<f32> {
        let length = self.style.size[axis];
        if !length.is_auto() {
            return self.resolve_size(axis, length, space);
        }
        let stretches = match space.auto_size[axis] {
            AutoSize::FitContent => false,
            AutoSize::Stretch => true,
            AutoSize::Normal => !self.has(Traits::RATIO | Traits::IMAGE),
        };
        if stretches { self.stretch_fit_size(axis, space) } else { None }
    }

    /// The minimum and maximum on `axis`, leaving out any that depend on the content.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn extrinsic_limits(&self, axis: Axis, space: &ConstraintSpace) -> Limits {
        let border_padding = self.border_padding(axis);
        if !self.has(Traits::LIMITS) {
            return Limits { min: border_padding, max: f32::INFINITY };
        }
        if self.has(Traits::RELATIVE_LIMITS) || !shortcuts::PIXEL_LENGTHS {
            return self.resolve_limits(axis, space);
        }
        // As a number, a keyword is NaN, for which `min` and `max` give their second argument.
        let least = self.with_box_sizing(axis, self.style.min_size[axis].as_px());
        let most = self.with_box_sizing(axis, self.style.max_size[axis].as_px());
        Limits {
            min: max(least, border_padding),
            max: min(max(border_padding, most), f32::INFINITY),
        }
    }

    #[cfg_attr(for_speed, inline(never))]
    fn resolve_limits(self, axis: Axis, space: &ConstraintSpace) -> Limits {
        let (least, most) = (self.style.min_size[axis], self.style.max_size[axis]);
        // In a minimum, a percentage of an indefinite size is zero, which leaves the rest of a `calc()`.
        let of_zero = || {
            let zero = ConstraintSpace::within([Maybe::some(0.0); 2]);
            least.is_calc().then(|| self.resolve_size(axis, least, &zero))?
        };
        let min = self.resolve_size(axis, least, space).or_else(of_zero);
        Limits {
            min: min.unwrap_or(self.border_padding(axis)),
            max: self.resolve_size(axis, most, space).unwrap_or(f32::INFINITY),
        }
    }

    /// The same limits on the content box. The maximum is no less than the minimum.
    #[cold]
    pub(crate) fn content_box_limits(&self, axis: Axis, space: &ConstraintSpace) -> Limits {
        self.on_content_box(axis, self.extrinsic_limits(axis, space))
    }

    pub(super) fn on_content_box(&self, axis: Axis, limits: Limits) -> Limits {
        let frames = self.frames(axis);
        Limits {
            min: max(limits.min - frames, 0.0),
            max: max(max(limits.max, limits.min) - frames, 0.0),
        }
    }

    /// The minimum and maximum on `axis`, with `auto` as none. `intrinsic` gives the size for a
    /// keyword such as `min-content`, and is told whether that is the maximum.
    pub(crate) fn limits(
        &self,
        axis: Axis,
        space: &ConstraintSpace,
        intrinsic: &mut dyn FnMut(Length, bool) -> f32,
    ) -> Limits {
        let limits = self.extrinsic_limits(axis, space);
        let (least, most) = (self.style.min_size[axis], self.style.max_size[axis]);
        Limits {
            min: if least.is_intrinsic() { intrinsic(least, false) } else { limits.min },
            max: if most.is_intrinsic() { intrinsic(most, true) } else { limits.max },
        }
    }

    /// Whether `min-width: auto` or `min-height: auto` can keep the box as large as its content.
    #[inline]
    pub(crate) fn has_automatic_minimum(&self, axis: Axis) -> bool {
        self.style.min_size[axis].is_auto() && !self.has(Traits::scrolls_on(axis))
    }
}
