//! From the lengths in a style to sizes and limits.

use flexarena::Length;

use super::{Limits, Sizer, Source};
use crate::geometry::{Axis, MinMax};

/// Finds a box's *natural* sizes, which the content keywords stand for: those of the content, or
/// what the aspect ratio gives. That is costly, so it waits until a length needs them.
pub(crate) type Natural<'a> = &'a dyn Fn() -> Option<MinMax>;

impl Sizer<'_> {
    /// The available space that the margins leave.
    fn available(&self, axis: Axis) -> Option<f64> {
        let is_ignored = axis.pick([false; 2], self.space.ignores_margins);
        let margins = self.margins(axis).into_iter().zip(is_ignored).filter(|&(_, it)| !it);
        Some(self.space.available[axis]? - margins.map(|(margin, _)| margin).sum::<f64>())
    }

    /// The size that a length gives without looking at the content, if it gives one.
    pub(crate) fn definite(&self, axis: Axis, length: Length) -> Option<f64> {
        if length == Length::STRETCH {
            return Some(self.available(axis)?.max(self.frame_sum(axis)));
        }
        Some(self.border_box(axis, self.node.pixels(length, self.space.containing_block[axis])?))
    }

    /// The size that a length gives, if any. Where the available space is unknown, `fit-content`
    /// fits `assumed`: zero makes it `min-content`, and infinity `max-content`.
    pub(crate) fn resolve(
        &self,
        axis: Axis,
        length: Length,
        natural: Natural<'_>,
        assumed: f64,
    ) -> Option<f64> {
        match length {
            Length::MIN_CONTENT => Some(natural()?.min),
            Length::MAX_CONTENT | Length::CONTENT => Some(natural()?.max),
            Length::FIT_CONTENT => Some(natural()?.fit(self.available(axis).unwrap_or(assumed))),
            _ => self.definite(axis, length),
        }
    }

    /// The limits that the style states.
    pub(crate) fn limits(&self, axis: Axis, natural: Natural<'_>) -> Limits {
        self.limits_assuming(axis, natural, MinMax { min: 0.0, max: f64::INFINITY })
    }

    /// The least size that the style states, where there is no space to fit. Chromium lets a keyword
    /// count only in a width.
    pub(crate) fn stated_minimum(&self, axis: Axis) -> f64 {
        self.limits(axis, &|| (axis == Axis::X).then(|| self.natural_widths())).min
    }

    /// Like [`Self::limits`], with the space that each one assumes in [`Self::resolve`].
    pub(super) fn limits_assuming(
        &self,
        axis: Axis,
        natural: Natural<'_>,
        assumed: MinMax,
    ) -> Limits {
        let min = self.resolve(axis, self.node.min_size(axis), natural, assumed.min);
        let max = self.resolve(axis, self.node.max_size(axis), natural, assumed.max);
        // In a minimum, a percentage of an unknown size is zero, which leaves the rest of a `calc()`.
        let of_nothing = self.node.pixels(self.node.min_size(axis), Some(0.0)).unwrap_or(0.0);
        let min = min.unwrap_or(self.border_box(axis, of_nothing));
        Limits { min, max: max.unwrap_or(f64::INFINITY).max(min), is_automatic: false }
    }

    /// The limits on `axis` that the aspect ratio, if any, makes of those on the other axis.
    pub(crate) fn transferred_limits(&self, axis: Axis, other: Limits) -> Limits {
        let transfer = |limit: f64| self.through_ratio(axis, limit).filter(|_| limit.is_finite());
        let min = transfer(other.min).unwrap_or(0.0);
        Limits { min, max: transfer(other.max).unwrap_or(f64::INFINITY), is_automatic: false }
    }

    /// Whether the box has a minimum size that comes from its content, where the rules give one.
    pub(crate) fn allows_automatic_min(&self, axis: Axis) -> bool {
        self.node.min_size(axis) == Length::AUTO && !self.node.scrolls(axis)
    }

    /// Where a size comes from, when the style says `length` and that is taken to mean `used`.
    pub(crate) fn source(
        &self,
        axis: Axis,
        length: Length,
        used: Length,
        by_ratio: bool,
    ) -> Source {
        match self.definite(axis, used) {
            Some(_) if length == Length::AUTO => Source::Stretch,
            Some(_) => Source::Style(length),
            None if by_ratio => Source::Ratio(length),
            None => Source::Content(length),
        }
    }
}
