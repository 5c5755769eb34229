//! The adapter from a container's main and cross axes to physical ones.

use crate::arena::Node;
use crate::geometry::Axis;
use crate::style::{Align, FlexDirection, FlexWrap, Justify, Safety};

/// A place on a physical axis. Near is the left or the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Near,
    Middle,
    Far,
}

impl Side {
    /// Where text begins on `axis`.
    pub(super) fn start(axis: Axis, is_rtl: bool) -> Self {
        Self::Near.flipped_if(is_rtl && axis == Axis::Horizontal)
    }

    pub(super) fn opposite(self) -> Self {
        match self {
            Self::Near => Self::Far,
            Self::Middle => Self::Middle,
            Self::Far => Self::Near,
        }
    }

    pub(super) fn flipped_if(self, condition: bool) -> Self {
        if condition { self.opposite() } else { self }
    }

    /// How much of `free_space` comes before something that is put at this side.
    pub(super) fn offset(self, free_space: f32) -> f32 {
        match self {
            Self::Near => 0.0,
            Self::Middle => free_space / 2.0,
            Self::Far => free_space,
        }
    }
}

/// The main axis as a type. In a build for speed the steps are compiled once for [`ROW`] and once
/// for [`COLUMN`], so that they never branch on the axis. In any other, both are an [`Axis`].
pub(super) trait MainAxis: Copy {
    fn get(self) -> Axis;
}

pub(super) use main_axes::{COLUMN, ROW};

#[cfg(for_speed)]
mod main_axes {
    use super::{Axis, MainAxis};

    #[derive(Clone, Copy)]
    pub(crate) struct Known<const IS_ROW: bool>;

    pub(crate) const ROW: Known<true> = Known;
    pub(crate) const COLUMN: Known<false> = Known;

    impl<const IS_ROW: bool> MainAxis for Known<IS_ROW> {
        fn get(self) -> Axis {
            if IS_ROW { Axis::Horizontal } else { Axis::Vertical }
        }
    }
}

#[cfg(not(for_speed))]
mod main_axes {
    use super::{Axis, MainAxis};

    pub(crate) const ROW: Axis = Axis::Horizontal;
    pub(crate) const COLUMN: Axis = Axis::Vertical;

    impl MainAxis for Axis {
        fn get(self) -> Axis {
            self
        }
    }
}

/// One axis of a container.
#[derive(Clone, Copy)]
pub(super) struct Flow {
    pub(super) axis: Axis,
    /// Where text begins.
    pub(super) start: Side,
    /// Where the first item, or the first line, goes.
    pub(super) flex_start: Side,
}

impl Flow {
    pub(super) fn new(axis: Axis, is_rtl: bool, is_reversed: bool) -> Self {
        let start = Side::start(axis, is_rtl);
        Self { axis, start, flex_start: start.flipped_if(is_reversed) }
    }

    pub(super) fn main(container: &Node) -> Self {
        Self::new(
            main_axis(container),
            container.is_rtl(),
            container.style.flex_direction.is_reversed(),
        )
    }

    pub(super) fn cross(container: &Node) -> Self {
        let is_reversed = container.style.flex_wrap == FlexWrap::WrapReverse;
        Self::new(main_axis(container).other(), container.is_rtl(), is_reversed)
    }

    pub(super) fn is_reversed(self) -> bool {
        self.start != self.flex_start
    }

    /// Where `justify` puts a lone item or line.
    pub(super) fn justify_side(self, justify: Justify) -> Side {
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
    pub(super) fn align_side(self, align: Align, item_is_rtl: bool) -> Side {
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
        }
    }

    /// The offset of something put at `side`, or at the start if it overflows and must be safe.
    pub(super) fn offset(self, side: Side, safety: Safety, free_space: f32) -> f32 {
        let is_unsafe = free_space < 0.0 && safety == Safety::Safe;
        if is_unsafe { self.start } else { side }.offset(free_space)
    }
}

pub(super) fn main_axis(container: &Node) -> Axis {
    match container.style.flex_direction {
        FlexDirection::Row | FlexDirection::RowReverse => Axis::Horizontal,
        FlexDirection::Column | FlexDirection::ColumnReverse => Axis::Vertical,
    }
}
