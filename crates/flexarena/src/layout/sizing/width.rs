//! The width of a box.

use super::constraint_space::{ConstraintSpace, HeightSource};
use crate::geometry::Axis::Horizontal;
use crate::geometry::{Limits, max};
use crate::layout::boundary::IntrinsicSize::{self, MaxContent, MinContent};
use crate::layout::boundary::{BoxModel, ContentSpace, LayoutTree};
use crate::storage::Traits;
use crate::style::Length;

impl BoxModel<'_> {
    /// The used width. If the available width is indefinite, it is the box's
    /// [intrinsic contribution](https://www.w3.org/TR/css-sizing-3/#intrinsic-contribution).
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn width(&self, tree: &mut impl LayoutTree, space: &ConstraintSpace) -> f32 {
        if self.has(Traits::IMAGE) {
            return self.replaced_width(space);
        }
        let preferred = self.preferred_size(Horizontal, space);
        if self.has(Traits::RATIO) && (preferred.is_none() || space.is_out_of_flow) {
            return self.width_with_ratio(tree, space);
        }
        let width = match preferred {
            Some(width) => width,
            None => self.keyword_width(tree, space, self.style.size[Horizontal]),
        };
        self.width_limits(tree, space, [space.intrinsic; 2]).clamp(width)
    }

    /// The width for `min-content` or `max-content`. Any other `keyword` gives the
    /// [fit-content size](https://www.w3.org/TR/css-sizing-3/#fit-content-size).
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn keyword_width(
        &self,
        tree: &mut impl LayoutTree,
        space: &ConstraintSpace,
        keyword: Length,
    ) -> f32 {
        let (which, available) = match (keyword, self.stretch_fit_size(Horizontal, space)) {
            (Length::MIN_CONTENT, _) => (MinContent, f32::INFINITY),
            (Length::MAX_CONTENT, _) => (MaxContent, f32::INFINITY),
            (_, None) => (space.intrinsic, f32::INFINITY),
            (_, Some(available)) => (MaxContent, available),
        };
        let width = self.intrinsic_width(tree, space, which);
        if width <= available {
            return width;
        }
        max(available, self.intrinsic_width(tree, space, MinContent))
    }

    /// The `min-width` and `max-width`, with `auto` as none. If the available width is indefinite,
    /// `fit-content` is for each what `fit_content` says.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn width_limits(
        &self,
        tree: &mut impl LayoutTree,
        space: &ConstraintSpace,
        fit_content: [IntrinsicSize; 2],
    ) -> Limits {
        if !self.has(Traits::INTRINSIC_LIMITS) {
            return self.extrinsic_limits(Horizontal, space);
        }
        self.intrinsic_width_limits(tree, space, fit_content)
    }

    #[cold]
    fn intrinsic_width_limits(
        self,
        tree: &mut impl LayoutTree,
        space: &ConstraintSpace,
        fit_content: [IntrinsicSize; 2],
    ) -> Limits {
        self.limits(Horizontal, space, &mut |keyword, is_maximum| {
            let intrinsic = fit_content[usize::from(is_maximum)];
            self.keyword_width(tree, &ConstraintSpace { intrinsic, ..*space }, keyword)
        })
    }

    /// The min- or max-content width, which an aspect ratio overrides or limits.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn intrinsic_width(
        &self,
        tree: &mut impl LayoutTree,
        space: &ConstraintSpace,
        which: IntrinsicSize,
    ) -> f32 {
        if self.has(Traits::IMAGE) {
            self.replaced_intrinsic_size(Horizontal, space)
        } else if self.has(Traits::RATIO) {
            self.intrinsic_width_with_ratio(tree, space, which)
        } else {
            self.width_of_content(tree, space, which)
        }
    }

    /// The min- or max-content width, whatever the aspect ratio says.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn width_of_content(
        &self,
        tree: &mut impl LayoutTree,
        space: &ConstraintSpace,
        which: IntrinsicSize,
    ) -> f32 {
        if !self.has_content() {
            return self.frames(Horizontal);
        }
        let content_space = match self.node.width_depends_on_height() {
            true => self.content_space_before_width(space),
            false => ContentSpace::INDEFINITE,
        };
        tree.content_width(self.node, content_space, which) + self.frames(Horizontal)
    }

    #[cfg_attr(for_speed, inline(never))]
    fn content_space_before_width(self, space: &ConstraintSpace) -> ContentSpace {
        if self.has(Traits::AUTO_REPEAT_TO_LIMITS) {
            let own = self.extrinsic_limits(Horizontal, space);
            let limits = self.with_limits_from_height(own, space);
            let is_relative = self.style.max_size[Horizontal].is_relative() && own.max.is_finite();
            let is_from_height = (limits.min, limits.max) != (own.min, own.max);
            if is_relative || is_from_height || self.has_other_width_limits() {
                return ContentSpace::with_limits(
                    Horizontal,
                    self.on_content_box(Horizontal, limits),
                );
            }
        }
        // A height that is indefinite to the content plays no part in its width either.
        let space = match space.height {
            HeightSource::Flexed { is_definite: false, .. } => space.with_indefinite_height(),
            _ => *space,
        };
        self.content_space(&space, self.known_height(&space, None))
    }
}
