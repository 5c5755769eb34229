//! The main size that an item starts from, and the limits that it flexes within (9.2 and 4.5).

use flexarena::Length;

use crate::explain::Step;
use crate::geometry::{Axis, MinMax};
use crate::sizing::{Limits, Sizer, Source};

#[derive(Clone, Copy)]
pub(super) struct Basis {
    /// The *flex base size*, of the border box.
    pub(super) size: f64,
    source: Source,
    pub(super) limits: Limits,
}

impl Basis {
    pub(super) fn of(item: &Sizer<'_>, main: Axis) -> Self {
        let content = Content::of(item, main);
        let natural = || Some(content.natural());
        let length = match item.node.style.get_flex_basis() {
            Length::AUTO => item.node.size(main),
            basis => basis,
        };
        let size = item.resolve(main, length, &natural, f64::INFINITY);
        let size = size.unwrap_or_else(|| content.natural().max);

        let mut limits = item.limits(main, &natural);
        if item.allows_automatic_min(main) {
            // An item shrinks to its content, or to a smaller size that its style asks for.
            let least = content.least().min(content.stated().unwrap_or(f64::INFINITY));
            limits = limits.with_automatic_min(least);
        }
        Self { size, source: item.source(main, length, length, content.has_ratio_size()), limits }
    }

    pub(super) fn hypothetical(&self) -> f64 {
        self.limits.clamp(self.size)
    }

    pub(super) fn is_definite(&self) -> bool {
        matches!(self.source, Source::Style(_))
    }

    pub(super) fn steps(&self, item: &Sizer<'_>, axis: Axis) -> Vec<Step> {
        let is_flex_basis = item.node.style.get_flex_basis() != Length::AUTO;
        let basis = Step::Basis { axis, size: self.size, source: self.source, is_flex_basis };
        let is_limited = self.limits.min > 0.0 || self.limits.max.is_finite();
        [basis].into_iter().chain(is_limited.then_some(Step::Limits(self.limits))).collect()
    }
}

/// The main sizes that an item's content asks for.
struct Content<'a, 'b> {
    item: &'b Sizer<'a>,
    /// The item in the space that it is measured in.
    measured: Sizer<'a>,
    main: Axis,
}

impl<'a, 'b> Content<'a, 'b> {
    fn of(item: &'b Sizer<'a>, main: Axis) -> Self {
        let measured = main.pick(*item, item.without_height());
        Self { item, measured, main }
    }

    fn has_ratio_size(&self) -> bool {
        match self.main {
            Axis::X => self.measured.ratio_width().is_some(),
            Axis::Y => self.item.node.ratio().is_some(),
        }
    }

    /// What the content keywords mean as a main size.
    fn natural(&self) -> MinMax {
        if self.main == Axis::X {
            return self.measured.natural_widths();
        }
        if self.item.node.is_image() {
            return MinMax::both(self.item.image_size(Some(Axis::Y)).y);
        }
        let width = self.measured.size(Axis::X);
        let ratio_height = self.measured.through_ratio(Axis::Y, width);
        MinMax::both(ratio_height.unwrap_or_else(|| self.measured.content_height(width)))
    }

    /// The main size that the style asks for, if any.
    fn stated(&self) -> Option<f64> {
        let length = self.item.node.size(self.main);
        let size = self.item.resolve(self.main, length, &|| Some(self.natural()), f64::INFINITY);
        // A height that cannot be resolved stands for the natural one, but a width does not.
        let is_natural = self.main == Axis::Y && length != Length::AUTO;
        size.or_else(|| is_natural.then(|| self.natural().max))
    }

    /// The least size that keeps both the content and the aspect ratio.
    fn least(&self) -> f64 {
        let natural = self.natural().min;
        if self.has_ratio_size() && !self.item.node.is_image() {
            natural.max(self.least_without_ratio())
        } else {
            natural
        }
    }

    fn least_without_ratio(&self) -> f64 {
        if self.main == Axis::X {
            return self.measured.content_widths().min;
        }
        let width_limits = self.item.limits(Axis::X, &|| Some(self.measured.natural_widths()));
        let height = self.measured.content_height(self.measured.size(Axis::X));
        self.item.transferred_limits(Axis::Y, width_limits).clamp(height)
    }
}
