//! The height of a box that has its width, and its baselines.

use super::constraint_space::{AutoSize, ConstraintSpace};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Size, max, min};
use crate::layout::boundary::{AdjoiningMargins, BoxModel, ContentSpace, LayoutTree};
use crate::measure::Baseline;
use crate::storage::Traits;
use crate::style::LayoutMode;

impl BoxModel<'_> {
    /// The size of a box that no flex line constrains, and the space that its content gets.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn size(
        &self,
        tree: &mut impl LayoutTree,
        space: &ConstraintSpace,
    ) -> (Size, ContentSpace) {
        let width = self.width(tree, space);
        let (height, content_space) = self.height(tree, space, width, AdjoiningMargins::NONE);
        (Size::new(width, height), content_space)
    }

    /// The used height at `width`, and the space that the content gets.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn height(
        &self,
        tree: &mut impl LayoutTree,
        space: &ConstraintSpace,
        width: f32,
        adjoining: AdjoiningMargins,
    ) -> (f32, ContentSpace) {
        if self.has(Traits::IMAGE) {
            let height = self.replaced_height(space, width);
            return (height, self.content_space(space, Some(height)));
        }
        let known = self.known_height(space, Some(width));
        let content_space = self.content_space(space, known).with_adjoining_margins(adjoining);
        let height = match known {
            _ if self.has(Traits::RATIO | Traits::INTRINSIC_LIMITS) => {
                self.height_with_content_limits(tree, space, width, content_space)
            }
            Some(height) => height,
            None => {
                let height = self.height_of_content(tree, width, content_space);
                self.extrinsic_limits(Vertical, space).clamp(height)
            }
        };
        (height, content_space)
    }

    /// The height, if it is known before the content is laid out. Given the `width`, an aspect
    /// ratio can supply it.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn known_height(&self, space: &ConstraintSpace, width: Option<f32>) -> Option<f32> {
        if let Some(height) = space.flexed_height() {
            return Some(height);
        }
        if let Some(width) = width.filter(|_| self.has(Traits::RATIO)) {
            return Some(self.height_with_ratio(space, width));
        }
        // Until a ratio has a width to go by, `normal` stretches.
        let stretches =
            || space.auto_size[Vertical] == AutoSize::Normal && self.style.size[Vertical].is_auto();
        let height = match self.preferred_size(Vertical, space) {
            None if stretches() => self.stretch_fit_size(Vertical, space),
            preferred => preferred,
        };
        Some(self.extrinsic_limits(Vertical, space).clamp(height?))
    }

    /// The [definite](https://www.w3.org/TR/css-sizing-3/#definite) height, while the width is open.
    pub(crate) fn definite_height(&self, space: &ConstraintSpace) -> Option<f32> {
        self.known_height(space, None).filter(|_| space.height_may_be_definite())
    }

    /// The space that the content gets, given the [known height](Self::known_height).
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn content_space(
        &self,
        space: &ConstraintSpace,
        height: Option<f32>,
    ) -> ContentSpace {
        match height {
            Some(height) if space.height_may_be_definite() => {
                ContentSpace::definite(self.inner_height(height))
            }
            _ if self.has(Traits::WRAPPING_COLUMN | Traits::AUTO_REPEAT_ROWS) => {
                self.indefinite_content_space(space, height)
            }
            _ => ContentSpace::INDEFINITE,
        }
    }

    /// Wrapping columns and `auto-fill` rows go by a height that is not definite, or by its limits.
    #[cfg_attr(for_speed, inline(never))]
    fn indefinite_content_space(
        self,
        space: &ConstraintSpace,
        height: Option<f32>,
    ) -> ContentSpace {
        if self.has(Traits::AUTO_REPEAT_ROWS) {
            return ContentSpace::with_limits(Vertical, self.content_box_limits(Vertical, space));
        } else if self.style.mode() != LayoutMode::Flex {
            return ContentSpace::INDEFINITE;
        }
        let most = || self.extrinsic_limits(Vertical, space).clamp(f32::INFINITY);
        ContentSpace::wrapping_at(self.inner_height(height.unwrap_or_else(most)))
    }

    #[inline]
    fn inner_height(&self, height: f32) -> f32 {
        max(height - self.frames(Vertical), 0.0)
    }

    /// The height of a box whose limits are intrinsic sizing keywords, or the
    /// [automatic minimum](https://www.w3.org/TR/css-sizing-4/#aspect-ratio-minimum) of a ratio.
    #[cfg_attr(for_speed, inline(never))]
    fn height_with_content_limits(
        self,
        tree: &mut impl LayoutTree,
        space: &ConstraintSpace,
        width: f32,
        content_space: ContentSpace,
    ) -> f32 {
        let (length, preferred) = (self.style.size[Vertical], self.preferred_size(Vertical, space));
        let mut intrinsic = || self.intrinsic_height(tree, width, content_space);
        let height = preferred.unwrap_or_else(&mut intrinsic);
        let mut limits = self.limits(Vertical, space, &mut |_, _| intrinsic());

        let is_from_ratio = self.has(Traits::RATIO)
            && preferred.is_none()
            && (length.is_auto() || length.is_intrinsic());
        if is_from_ratio && self.has_automatic_minimum(Vertical) {
            limits.min = min(self.height_of_content(tree, width, content_space), limits.max);
        }
        limits.clamp(height)
    }

    /// The height that the aspect ratio gives at `width`, or else the content.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn intrinsic_height(
        &self,
        tree: &mut impl LayoutTree,
        width: f32,
        content_space: ContentSpace,
    ) -> f32 {
        if self.has(Traits::RATIO) {
            self.transferred_size(Vertical, width)
        } else {
            self.height_of_content(tree, width, content_space)
        }
    }

    /// The height that the content gives at `width`, whatever the aspect ratio says.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn height_of_content(
        &self,
        tree: &mut impl LayoutTree,
        width: f32,
        content_space: ContentSpace,
    ) -> f32 {
        if !self.has_content() {
            return self.frames(Vertical);
        }
        let inner_width = max(width - self.frames(Horizontal), 0.0);
        tree.content_height(self.node, inner_width, content_space) + self.frames(Vertical)
    }

    /// A baseline of a border box of `size`, from its top. That of a scroll container stays inside.
    ///
    /// <https://www.w3.org/TR/css-align-3/#baseline-export>
    pub(crate) fn baseline(
        &self,
        tree: &mut impl LayoutTree,
        size: Size,
        content_space: ContentSpace,
        which: Baseline,
    ) -> Option<f32> {
        let content_box = self.content_box(size);
        let inner = tree.content_baseline(self.node, content_box.size(), content_space, which)?;
        let baseline = content_box.y + inner;
        Some(if self.has(Traits::SCROLLS) {
            max(min(baseline, size.height), 0.0)
        } else {
            baseline
        })
    }
}
