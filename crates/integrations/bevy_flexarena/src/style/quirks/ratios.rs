//! Aspect ratios.

use flexarena::{Length, px};

use super::Subject;
use crate::style::axis::{Axis, is_percent, pixels};
use crate::style::container::{Mode, Sizing};
use crate::version::IS_0_19;

impl Subject<'_> {
    /// Bevy applies a ratio to the sizes in the style, and not to one that comes from the content or from flexing.
    pub(super) fn apply_ratio_to_given_sizes(&mut self) {
        let Some(ratio) = self.style.get_aspect_ratio().filter(|_| !self.is_image()) else {
            return;
        };
        if let Some(main_axis) =
            self.main_axis().filter(|&it| self.is_stretched_to_given_size(it.other()))
        {
            if self.is_empty() {
                self.drop_automatic_minimum(main_axis);
            }
            return;
        }
        if self.ratio_works_as_in_css() {
            // In CSS the content is a minimum for the side that a ratio gives.
            if let Some(main_axis) = self.main_axis() {
                self.drop_automatic_minimum(main_axis.other());
            }
            return;
        }
        let old = self.style;
        for (from, to) in [(Axis::X, Axis::Y), (Axis::Y, Axis::X)] {
            let transferred = |given, own| match (pixels(given), own) {
                (Some(given), Length::AUTO | Length::FIT_CONTENT) => {
                    px(from.pick(given / ratio, given * ratio))
                }
                _ => own,
            };
            to.set_size(&mut self.style, transferred(from.size(&old), to.size(&old)));
            to.set_min(&mut self.style, transferred(from.min(&old), to.min(&old)));
            if self.sizing(to) != Sizing::Stretched {
                to.set_max(&mut self.style, transferred(from.max(&old), to.max(&old)));
            }
        }
        self.style = self.style.aspect_ratio(0.0);
    }

    fn drop_automatic_minimum(&mut self, axis: Axis) {
        if axis.min(&self.style) == Length::AUTO {
            axis.set_min(&mut self.style, Length::ZERO);
        }
    }

    /// Whether it is stretched across a parent that has a size. Through the ratio, Bevy 0.20 then gives it a flex
    /// base size, but no automatic minimum.
    fn is_stretched_to_given_size(&self, axis: Axis) -> bool {
        !IS_0_19 && self.sizing(axis) == Sizing::Stretched && !self.parent.measuring[axis].fits
    }

    fn ratio_works_as_in_css(&self) -> bool {
        let sizes = Axis::BOTH.map(|axis| axis.size(&self.style));
        let is_stretched =
            Axis::BOTH.map(|axis| self.sizing(axis) == Sizing::Stretched).contains(&true);
        if sizes.into_iter().any(|it| pixels(it).is_some()) {
            // Across a flex line, stretching comes first.
            return is_stretched && self.main_axis().is_some();
        }
        if sizes.into_iter().any(is_percent) {
            return true;
        }
        match self.parent.mode {
            _ if self.is_absolute() => is_stretched,
            Mode::Grid => is_stretched || self.is_leaf,
            Mode::Block => self.is_leaf,
            Mode::Row | Mode::Column => false,
        }
    }
}
