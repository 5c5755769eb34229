//! The height of a box.

use flexarena::Length;

use super::{Decision, Fill, Sizer, is_content_keyword};
use crate::geometry::{Axis::X, Axis::Y, MinMax};

impl Sizer<'_> {
    pub(super) fn decide_height(&self) -> Decision {
        let width = self.size(X);
        let decision = self.height_given(Some(width), &|| Some(self.content_height(width)));
        // With the content's height to fall back on, there always is one.
        decision.unwrap_or(Decision::imposed(0.0))
    }

    /// The height that the content needs in a box of `width`, with the frame.
    pub(crate) fn content_height(&self, width: f64) -> f64 {
        self.node.content_height(self.room(Some(width))) + self.frame_and_scrollbar(Y)
    }

    /// The box in a space that says nothing of its height, in which to ask for that height.
    pub(crate) fn without_height(mut self) -> Self {
        self.space.containing_block.y = None;
        self.space.available.y = None;
        self.space.fill.y = Fill::Fit;
        self.space.hides_height = true;
        self
    }

    /// The height that the content's percentages refer to, if any.
    pub(super) fn definite_height(&self, width: Option<f64>) -> Option<f64> {
        self.height_without_content(width).filter(|_| !self.space.hides_height)
    }

    /// The height at which the box's items wrap, if it is a column that wraps.
    pub(super) fn wrap_height(&self, width: Option<f64>) -> Option<f64> {
        let max_height = || self.limits(Y, &|| None).max;
        self.node
            .is_wrapping_column()
            .then(|| self.height_without_content(width).unwrap_or_else(max_height))
    }

    fn height_without_content(&self, width: Option<f64>) -> Option<f64> {
        if self.node.is_image() {
            return Some(self.size(Y));
        }
        Some(self.height_given(width, &|| None)?.size())
    }

    /// The height that follows from whichever of the width and the content's height are known.
    fn height_given(
        &self,
        width: Option<f64>,
        content: &dyn Fn() -> Option<f64>,
    ) -> Option<Decision> {
        if let Fill::Exactly(height) = self.space.fill.y {
            return Some(Decision::imposed(height));
        }
        let ratio_height = width.and_then(|width| self.through_ratio(Y, width));
        let natural = || ratio_height.or_else(content).map(MinMax::both);
        let length = self.node.size(Y);
        let used = if length == Length::AUTO { self.auto_height(ratio_height) } else { length };
        let preferred = self.definite(Y, used).or_else(|| Some(natural()?.max))?;

        let mut limits = self.limits(Y, &natural);
        // A box gives up its aspect ratio rather than be shorter than its content.
        if ratio_height.is_some() && is_content_keyword(used) && self.allows_automatic_min(Y) {
            limits = limits.with_automatic_min(content().unwrap_or(0.0));
        }
        let source = self.source(Y, length, used, ratio_height.is_some());
        Some(Decision { preferred, source, limits })
    }

    /// What `height: auto` means here.
    fn auto_height(&self, ratio_height: Option<f64>) -> Length {
        match self.space.fill.y {
            Fill::Stretch => Length::STRETCH,
            Fill::WeakStretch if ratio_height.is_none() => Length::STRETCH,
            _ => Length::FIT_CONTENT,
        }
    }
}
