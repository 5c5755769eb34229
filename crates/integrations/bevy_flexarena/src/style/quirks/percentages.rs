//! Percentages in a parent that fits its content.

use flexarena::Length;

use super::Subject;
use crate::style::axis::{Axis, is_percent};
use crate::style::container::Mode;
use crate::style::pin::Pin;

impl Subject<'_> {
    /// A root, and a child of a grid or a block, is laid out only once. So if it fits its content, its children's
    /// percentages have nothing to resolve against.
    pub(super) fn drop_unresolved_percentages(&mut self) {
        let parent = &self.parent;
        if !Axis::BOTH.into_iter().any(|it| parent.measuring[it].is_unsized) || self.is_absolute() {
            return;
        }
        let main_axis = self.main_axis();
        let or = |initial| move |it| if is_percent(it) { initial } else { it };
        let style = &mut self.style;
        for axis in Axis::BOTH {
            if parent.measuring[axis].is_unsized {
                // Across a flex line it is still not stretched.
                let size = if main_axis == Some(axis.other()) {
                    Length::FIT_CONTENT
                } else {
                    Length::AUTO
                };
                axis.set_size(style, or(size)(axis.size(style)));
                axis.set_min(style, or(Length::AUTO)(axis.min(style)));
                axis.set_max(style, or(Length::AUTO)(axis.max(style)));
                axis.set_insets(style, axis.insets(style).map(or(Length::AUTO)));
                if main_axis == Some(axis) {
                    *style = style.flex_basis(or(Length::AUTO)(style.get_flex_basis()));
                }
            }
            if parent.measuring[Axis::X].is_unsized {
                axis.set_margins(style, axis.margins(style).map(or(Length::ZERO)));
            }
            if parent.measuring[Axis::X].is_unsized && main_axis == Some(axis) {
                axis.set_borders(style, axis.borders(style).map(or(Length::ZERO)));
                axis.set_paddings(style, axis.paddings(style).map(or(Length::ZERO)));
            }
        }
    }

    /// Any other box is laid out again once it has been measured, and then a percentage of its height counts.
    pub(super) fn pin_for_percentages(&self) -> Option<Pin> {
        self.parent.measuring[Axis::Y].pin?;
        let (style, [top, bottom]) = (&self.style, Axis::Y.insets(&self.style));
        let basis =
            if self.parent.mode == Mode::Column { style.get_flex_basis() } else { Length::AUTO };
        let heights = [
            style.get_height(),
            style.get_min_height(),
            style.get_max_height(),
            top,
            bottom,
            basis,
        ];
        let counts_in_css = self.parent.measuring.is_stretched
            && style.get_aspect_ratio().is_none()
            && !self.is_image();
        (self.main_axis().is_some() && heights.into_iter().any(is_percent) && !counts_in_css)
            .then_some(Pin::Height)
    }
}
