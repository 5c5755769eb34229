//! Sizes that an aspect ratio transfers from one axis to the other.
//!
//! <https://www.w3.org/TR/css-sizing-4/#aspect-ratio>

use super::constraint_space::{AutoSize, ConstraintSpace};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Limits, max, min};
use crate::layout::boundary::{BoxModel, IntrinsicSize, LayoutTree};
use crate::storage::Traits;
use crate::style::{Overflow, limited};

impl BoxModel<'_> {
    /// The size on `axis` that goes with `other`, the size on the other axis.
    pub(crate) fn transferred_size(&self, axis: Axis, other: f32) -> f32 {
        let ratio = self.style.ratio();
        let convert =
            |size: f32| limited(if axis == Horizontal { size * ratio } else { size / ratio });
        if self.has(Traits::CONTENT_BOX) || self.style.is_ratio_auto() {
            convert(other - self.border_padding(axis.other())) + self.border_padding(axis)
        } else {
            max(convert(other), self.border_padding(axis))
        }
    }

    /// Whether neither content nor limits can overrule the aspect ratio.
    pub(crate) fn is_sized_by_ratio_alone(&self) -> bool {
        !self.has_content() && !self.has(Traits::LIMITS | Traits::SCROLLBARS | Traits::IMAGE)
    }

    /// The limits on `axis` that follow from those on the `other`.
    ///
    /// <https://www.w3.org/TR/css-sizing-4/#aspect-ratio-size-transfers>
    pub(crate) fn transferred_limits(&self, axis: Axis, other: Limits) -> Limits {
        let transfer =
            |size: f32| if size.is_finite() { self.transferred_size(axis, size) } else { size };
        Limits { min: transfer(other.min), max: transfer(max(other.max, other.min)) }
    }

    fn width_limits_from_height(&self, space: &ConstraintSpace) -> Limits {
        self.transferred_limits(Horizontal, self.extrinsic_limits(Vertical, space))
    }

    /// The used width, where the height or its limits may have a say in it.
    ///
    /// <https://www.w3.org/TR/css-sizing-4/#aspect-ratio-automatic>
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn width_with_ratio(
        self,
        tree: &mut impl LayoutTree,
        space: &ConstraintSpace,
    ) -> f32 {
        let (length, auto_size) = (self.style.size[Horizontal], space.auto_size[Horizontal]);
        let is_from_height = self.takes_width_from_height(space);
        let width = match self.preferred_size(Horizontal, space) {
            None if length.is_auto() && auto_size == AutoSize::Normal && !is_from_height => {
                self.stretch_fit_size(Horizontal, space)
            }
            preferred => preferred,
        };
        let width = width.unwrap_or_else(|| self.keyword_width(tree, space, length));

        let mut limits = self.width_limits(tree, space, [space.intrinsic; 2]);
        let is_clipped = space.is_out_of_flow && self.style.get_overflow_x() == Overflow::Clip;
        if is_from_height && self.has_automatic_minimum(Horizontal) && !is_clipped {
            let content = self.width_of_content(tree, space, IntrinsicSize::MinContent);
            limits.min = min(content, limits.max);
        }
        self.with_limits_from_height(limits, space).clamp(width)
    }

    /// Some `limits` on the width, with those that a ratio transfers to an automatic one.
    pub(super) fn with_limits_from_height(
        &self,
        limits: Limits,
        space: &ConstraintSpace,
    ) -> Limits {
        let is_automatic = self.style.size[Horizontal].is_auto()
            && space.auto_size[Horizontal] != AutoSize::Stretch;
        if !is_automatic || !self.has(Traits::RATIO) {
            return limits;
        }
        // Here alone, `stretch` ignores the insets of an absolute box.
        let available = if space.is_out_of_flow { space.percentage_basis } else { space.available };
        let transferred = self.width_limits_from_height(&ConstraintSpace { available, ..*space });
        Limits {
            min: max(limits.min, min(transferred.min, limits.max)),
            max: min(limits.max, transferred.max),
        }
    }

    fn takes_width_from_height(&self, space: &ConstraintSpace) -> bool {
        let [across, down] = space.auto_size;
        // Of two sizes that would both stretch only as `normal`, the width goes first.
        let height_goes_first = !space.available[Horizontal].is_some()
            || !self.style.size[Vertical].is_auto()
            || down == AutoSize::Stretch
            || (down == AutoSize::Normal && across != AutoSize::Normal);
        height_goes_first && self.definite_height(space).is_some()
    }

    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn intrinsic_width_with_ratio(
        self,
        tree: &mut impl LayoutTree,
        space: &ConstraintSpace,
        which: IntrinsicSize,
    ) -> f32 {
        match self.definite_height(space) {
            Some(height) => self.transferred_size(Horizontal, height),
            None => {
                let content = self.width_of_content(tree, space, which);
                self.width_limits_from_height(space).clamp(content)
            }
        }
    }

    /// The height at `width`, before its content can raise it. As limits on it, the intrinsic sizing
    /// keywords stand for what the ratio gives.
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn height_with_ratio(self, space: &ConstraintSpace, width: f32) -> f32 {
        let transferred = self.transferred_size(Vertical, width);
        let height = self.preferred_size(Vertical, space).unwrap_or(transferred);
        match self.has(Traits::INTRINSIC_LIMITS) {
            true => self.limits(Vertical, space, &mut |_, _| transferred).clamp(height),
            false => self.extrinsic_limits(Vertical, space).clamp(height),
        }
    }
}
