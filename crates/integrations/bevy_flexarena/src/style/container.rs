//! What a node's style needs to know about the box that it is laid out in.

use flexarena::{
    Align, Direction, Display, FlexDirection, FlexWrap, Justify, Length, Position, Style,
};

use super::axis::Axis;
use super::measuring::Measuring;
use super::pin::Pin;

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Container {
    pub(super) mode: Mode,
    pub(super) is_viewport: bool,
    pub(super) is_reversed: bool,
    pub(super) is_rtl: bool,
    pub(super) wraps: bool,
    pub(super) wraps_in_reverse: bool,
    pub(super) justify_content: Justify,
    pub(super) justify_items: Align,
    pub(super) align_items: Align,
    /// Only under Bevy's rules.
    pub(super) measuring: Measuring,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Mode {
    Row,
    Column,
    #[default]
    Grid,
    Block,
}

/// Where a box gets its size from on one axis.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sizing {
    Specified,
    Flexed,
    Stretched,
    Fitted,
}

impl Mode {
    pub(crate) fn of(style: &Style) -> Self {
        match (style.get_display(), style.get_flex_direction()) {
            (Display::Grid, _) => Self::Grid,
            (Display::Block, _) => Self::Block,
            (_, FlexDirection::Row | FlexDirection::RowReverse) => Self::Row,
            _ => Self::Column,
        }
    }

    pub(super) fn main_axis(self) -> Option<Axis> {
        match self {
            Self::Row => Some(Axis::X),
            Self::Column => Some(Axis::Y),
            Self::Grid | Self::Block => None,
        }
    }
}

impl Container {
    pub(crate) fn viewport() -> Self {
        Self {
            is_viewport: true,
            justify_items: Align::Start,
            align_items: Align::Start,
            ..Self::default()
        }
    }

    /// The container that a box with this `style` is.
    pub(super) fn of(style: &Style, measuring: Measuring) -> Self {
        let mode = Mode::of(style);
        let wrap = mode.main_axis().map_or(FlexWrap::NoWrap, |_| style.get_flex_wrap());
        Self {
            mode,
            is_viewport: false,
            is_reversed: matches!(
                style.get_flex_direction(),
                FlexDirection::RowReverse | FlexDirection::ColumnReverse
            ),
            is_rtl: style.get_direction() == Direction::Rtl,
            wraps: wrap != FlexWrap::NoWrap,
            wraps_in_reverse: wrap == FlexWrap::WrapReverse,
            justify_content: style.get_justify_content(),
            justify_items: style.get_justify_items(),
            align_items: style.get_align_items(),
            measuring,
        }
    }

    /// Whether a `pin` that a descendant wants goes on this box.
    pub(crate) fn takes(&self, pin: Pin) -> bool {
        self.measuring[if pin == Pin::AvailableWidth { Axis::X } else { Axis::Y }].takes_pin
    }

    /// How a child is aligned on an `axis` that it does not flex along.
    pub(super) fn alignment(&self, child: &Style, axis: Axis) -> Align {
        let (own, inherited) = match (self.mode, axis) {
            (Mode::Block, Axis::X) => (Align::Stretch, Align::Stretch),
            (Mode::Block, Axis::Y) => (Align::Start, Align::Start),
            (Mode::Grid, Axis::X) => (child.get_justify_self(), self.justify_items),
            _ => (child.get_align_self(), self.align_items),
        };
        if own == Align::Auto { inherited } else { own }
    }

    pub(super) fn sizing(&self, child: &Style, axis: Axis) -> Sizing {
        let is_absolute = child.get_position() == Position::Absolute;
        if !is_absolute && self.mode.main_axis() == Some(axis) {
            return Sizing::Flexed;
        }
        if axis.size(child) != Length::AUTO {
            return Sizing::Specified;
        }
        let is_stretched = if is_absolute {
            !axis.insets(child).contains(&Length::AUTO)
        } else {
            matches!(self.alignment(child, axis), Align::Normal | Align::Stretch)
                && (self.mode == Mode::Block || !axis.margins(child).contains(&Length::AUTO))
        };
        if is_stretched { Sizing::Stretched } else { Sizing::Fitted }
    }
}
