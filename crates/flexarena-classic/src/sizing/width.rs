//! The width of a box.

use flexarena::{Length, Overflow};

use super::{Decision, Fill, Limits, Sizer, Source};
use crate::geometry::{Axis::X, Axis::Y, MinMax, Pair};

impl Sizer<'_> {
    pub(super) fn decide_width(&self) -> Decision {
        match self.space.fill.x {
            Fill::Exactly(width) => Decision::imposed(width),
            // A root that is given no width has all that it likes.
            _ => self.width_assuming(self.node.is_root.then_some(f64::INFINITY)),
        }
    }

    /// The box's widths in a parent that is as narrow as can be, and as wide as it likes.
    pub(crate) fn contributions(&self) -> MinMax {
        if self.node.is_image() {
            return self.image_contributions();
        }
        MinMax { min: 0.0, max: f64::INFINITY }.map(|space| self.width_assuming(Some(space)).size())
    }

    fn width_assuming(&self, assumed: Option<f64>) -> Decision {
        let natural = || Some(self.natural_widths());
        let resolve = |length| self.resolve(X, length, &natural, assumed.unwrap_or(f64::INFINITY));
        let length = self.node.size(X);
        let used = if length == Length::AUTO { self.auto_width() } else { length };
        let preferred = resolve(used).or_else(|| resolve(Length::FIT_CONTENT)).unwrap_or(0.0);
        let source = self.source(X, length, used, self.ratio_width().is_some());

        let mut limits = match assumed {
            Some(space) => self.limits_assuming(X, &natural, MinMax::both(space)),
            None => self.limits(X, &natural),
        };
        if self.ratio_yields_to_content(source) {
            limits = limits.with_automatic_min(self.content_widths().min);
        }
        Decision { preferred, source, limits: self.with_limits_from_height(limits) }
    }

    /// Some `limits` on the width, with those that a ratio transfers to an automatic one.
    pub(super) fn with_limits_from_height(&self, mut limits: Limits) -> Limits {
        if self.node.size(X) == Length::AUTO && self.space.fill.x != Fill::Stretch {
            let transferred = self.without_insets().limits_from_height();
            limits.min = limits.clamp(transferred.min);
            limits.max = limits.clamp(transferred.max);
        }
        limits
    }

    /// What `width: auto` means here.
    fn auto_width(&self) -> Length {
        match self.space.fill.x {
            Fill::Stretch => Length::STRETCH,
            Fill::WeakStretch if !self.has_firm_ratio_width() => Length::STRETCH,
            _ => Length::FIT_CONTENT,
        }
    }

    /// What the content keywords mean as a width.
    pub(crate) fn natural_widths(&self) -> MinMax {
        if self.node.is_image() {
            return MinMax::both(self.image_size(Some(X)).x);
        }
        let of_content =
            || self.content_widths().map(|width| self.limits_from_height().clamp(width));
        self.ratio_width().map_or_else(of_content, MinMax::both)
    }

    /// The widths that the content needs, with the frame.
    pub(crate) fn content_widths(&self) -> MinMax {
        // A height that came from the content does not in turn decide where that content wraps.
        let mut room =
            if self.space.hides_height { self.without_height() } else { *self }.room(None);
        // The fast engine asks such a grid with this limit in place of any height.
        if self.repeats_to_offer() {
            (room.size.y, room.limits.y) = (None, MinMax { min: 0.0, max: f64::INFINITY });
        }
        self.node.content_widths(room).map(|width| width + self.frame_and_scrollbar(X))
    }

    /// The width that the aspect ratio makes of a definite height.
    pub(crate) fn ratio_width(&self) -> Option<f64> {
        self.through_ratio(X, self.definite_height(None)?)
    }

    /// Whether there is a [`Self::ratio_width`], from a height that goes first. Of two sizes that both
    /// only fill their space, the width does.
    fn has_firm_ratio_width(&self) -> bool {
        let Pair { x, y } = self.space.fill;
        let is_firm = self.node.size(Y) != Length::AUTO
            || y == Fill::Stretch
            || (y == Fill::WeakStretch && x != y);
        is_firm && self.ratio_width().is_some()
    }

    /// Whether the box gives up its aspect ratio rather than be narrower than its content.
    fn ratio_yields_to_content(&self, source: Source) -> bool {
        if !self.allows_automatic_min(X) {
            return false;
        }
        if !self.node.is_absolute() {
            return matches!(source, Source::Ratio(_)) && self.has_firm_ratio_width();
        }
        // Chromium holds an absolute box to this even if it has a width of its own.
        self.node.style.get_overflow_x() == Overflow::Visible
            && self.ratio_width().is_some()
            && self.auto_width() == Length::FIT_CONTENT
    }

    /// Chromium lets a `stretch` limit on the height ignore the insets when it limits the width.
    fn without_insets(mut self) -> Self {
        if self.node.is_absolute() {
            self.space.available = self.space.containing_block;
        }
        self
    }

    fn limits_from_height(&self) -> Limits {
        self.transferred_limits(X, self.limits(Y, &|| None))
    }
}
