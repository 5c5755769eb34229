//! The size of a replaced element (CSS 2, sections 10.3.2, 10.4 and 10.6.2).
//!
//! Its sides are found together: one that the style leaves open follows the other through the ratio,
//! and only if both are open does the natural size count.

use flexarena::{Length, LengthKind};

use super::{Decision, Fill, Limits, Sizer, Source};
use crate::geometry::{Axis, Axis::X, Axis::Y, MinMax, Pair};

impl Sizer<'_> {
    /// The size of an image, as if its style said nothing about the `ignored` axis.
    pub(crate) fn image_size(&self, ignored: Option<Axis>) -> Pair {
        let decisions = self.decide_image(ignored);
        Pair::from_fn(|axis| decisions[axis].size())
    }

    pub(super) fn decide_image(&self, ignored: Option<Axis>) -> Pair<Decision> {
        // A keyword on one axis stands for what the other gives, which does not ask back.
        let by_keyword = |axis: Axis| {
            let natural = self.through_ratio(Y, self.natural_side(X)).filter(|_| axis == Y);
            Some(MinMax::both(match ignored {
                None => self.image_size(Some(axis))[axis],
                _ => natural.unwrap_or(self.natural_side(axis)),
            }))
        };
        let limits = Pair::from_fn(|axis| match axis {
            _ if ignored == Some(axis) => Limits::NONE,
            _ => self.limits(axis, &|| by_keyword(axis)),
        });
        let stated = Pair::from_fn(|axis| {
            let length = match (self.space.fill[axis], self.node.size(axis)) {
                _ if ignored == Some(axis) => return None,
                (Fill::Exactly(size), _) => return Some(Decision::imposed(size)),
                (Fill::Stretch, Length::AUTO) => Length::STRETCH,
                (_, length) => length,
            };
            let preferred = match axis {
                X => self.resolve(X, length, &|| by_keyword(X), 0.0)?,
                Y => self.definite(Y, length)?,
            };
            let source = self.source(axis, self.node.size(axis), length, false);
            Some(Decision { preferred, source, limits: limits[axis] })
        });

        let follow = |axis: Axis, other: Decision| {
            let (preferred, source) = match self.through_ratio(axis, other.size()) {
                Some(size) => (size, Source::Ratio(self.node.size(axis))),
                None => (self.natural_side(axis), Source::Natural),
            };
            Decision { preferred, source, limits: limits[axis] }
        };
        let x = match (stated.x, stated.y) {
            (Some(width), _) => width,
            (None, Some(height)) => follow(X, height),
            (None, None) => {
                let preferred = self.transferred_limits(X, limits.y).clamp(self.natural_side(X));
                Decision { preferred, source: Source::Natural, limits: limits.x }
            }
        };
        Pair { x, y: stated.y.unwrap_or_else(|| follow(Y, x)) }
    }

    /// The natural size with the frame. An image that has only a ratio takes the width that there is.
    fn natural_side(&self, axis: Axis) -> f64 {
        match self.node.style.get_natural_size().size() {
            Some(size) => f64::from(axis.pick(size.width, size.height)) + self.frame_sum(axis),
            None => self.definite(axis, Length::STRETCH).unwrap_or(self.frame_sum(axis)),
        }
    }

    /// A percentage as its width or its maximum lets an image be *compressed* to its minimum.
    pub(super) fn image_contributions(&self) -> MinMax {
        let has_percentage =
            |it: Length| matches!(it.kind(), LengthKind::Percent(_) | LengthKind::Calc);
        let max = self.size(X);
        if has_percentage(self.node.size(X)) || has_percentage(self.node.max_size(X)) {
            MinMax { min: self.limits(X, &|| None).min, max }
        } else {
            MinMax::both(max)
        }
    }
}
