//! From a container's axes, and alignments on them, to physical sides.
//!
//! <https://www.w3.org/TR/css-align-3/#positional-values>

use super::side::Side;
use crate::geometry::Axis;
use crate::style::{Align, FlexWrap, Justify, Safety, Style};

/// One axis of a container.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Flow {
    pub(crate) axis: Axis,
    /// Where text begins.
    pub(crate) start: Side,
    /// Where the first item, or the first line, goes.
    pub(crate) flex_start: Side,
}

impl Flow {
    #[cfg_attr(for_size, inline(never))]
    pub(crate) fn new(axis: Axis, is_rtl: bool, is_reversed: bool) -> Self {
        let starts_far = is_rtl && axis == Axis::Horizontal;
        Self {
            axis,
            start: Side::Near.flipped_if(starts_far),
            flex_start: Side::Near.flipped_if(starts_far != is_reversed),
        }
    }

    /// The axis that the items of a flex container go along.
    pub(crate) fn main(container: &Style, is_rtl: bool) -> Self {
        Self::new(container.main_axis(), is_rtl, container.get_flex_direction().is_reversed())
    }

    /// The axis that its lines go along.
    pub(crate) fn cross(container: &Style, is_rtl: bool) -> Self {
        let is_reversed = container.get_flex_wrap() == FlexWrap::WrapReverse;
        Self::new(container.main_axis().other(), is_rtl, is_reversed)
    }

    pub(crate) fn is_reversed(self) -> bool {
        self.start != self.flex_start
    }

    /// Where `justify` puts a lone item or line.
    pub(crate) fn justify_side(self, justify: Justify) -> Side {
        match justify {
            Justify::Normal | Justify::Stretch | Justify::FlexStart | Justify::SpaceBetween => {
                self.flex_start
            }
            Justify::FlexEnd => self.flex_start.opposite(),
            Justify::Center | Justify::SpaceAround | Justify::SpaceEvenly => Side::Middle,
            Justify::Start => self.start,
            Justify::End => self.start.opposite(),
            Justify::Left => Side::Near,
            Justify::Right => Side::Near.flipped_if(self.axis == Axis::Horizontal),
        }
    }

    /// Where `align` puts an item on its own.
    pub(crate) fn align_side(self, align: Align, item_is_rtl: bool) -> Side {
        match align {
            Align::Auto | Align::Normal | Align::Stretch | Align::FlexStart | Align::Baseline => {
                self.flex_start
            }
            Align::FlexEnd | Align::LastBaseline => self.flex_start.opposite(),
            Align::Center => Side::Middle,
            Align::Start => self.start,
            Align::End => self.start.opposite(),
            Align::SelfStart => Side::start(self.axis, item_is_rtl),
            Align::SelfEnd => Side::start(self.axis, item_is_rtl).opposite(),
            #[cfg(has_justify_self)]
            Align::Left | Align::Right => Side::Near.flipped_if(align == Align::Right),
        }
    }

    /// Where something goes that asks for `side`: to the start, if it overflows and must be safe.
    pub(crate) fn safely(self, side: Side, safety: Safety, overflows: bool) -> Side {
        if overflows && safety == Safety::Safe { self.start } else { side }
    }
}
