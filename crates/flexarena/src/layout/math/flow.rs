//! From a container's main and cross axes, and alignments on them, to physical sides.

use crate::geometry::Axis;
use crate::measure::Baseline;
use crate::style::{Align, FlexWrap, Justify, Safety, Style};

/// A place on a physical axis. Near is the left or the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::layout) enum Side {
    Near,
    Middle,
    Far,
}

impl Side {
    /// Where text begins on `axis`.
    pub(in crate::layout) fn start(axis: Axis, is_rtl: bool) -> Self {
        Self::Near.flipped_if(is_rtl && axis == Axis::Horizontal)
    }

    pub(in crate::layout) fn opposite(self) -> Self {
        match self {
            Self::Near => Self::Far,
            Self::Middle => Self::Middle,
            Self::Far => Self::Near,
        }
    }

    pub(in crate::layout) fn flipped_if(self, condition: bool) -> Self {
        if condition { self.opposite() } else { self }
    }

    /// The part of any free space that comes before something that is put at this side.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(in crate::layout) fn share(self) -> f32 {
        [0.0, 0.5, 1.0][self as usize]
    }

    /// How much of `free_space` that is.
    #[inline]
    pub(in crate::layout) fn offset(self, free_space: f32) -> f32 {
        // Adding zero turns -0 into 0.
        self.share() * free_space + 0.0
    }
}

/// The main axis as a type. In a build for speed the steps are compiled once for [`ROW`] and once
/// for [`COLUMN`], so that they never branch on the axis. In any other, both are an [`Axis`].
pub(in crate::layout) trait MainAxis: Copy {
    fn main(self) -> Axis;

    #[inline]
    fn cross(self) -> Axis {
        self.main().other()
    }

    #[inline]
    fn is_row(self) -> bool {
        self.main() == Axis::Horizontal
    }
}

pub(in crate::layout) use main_axes::{COLUMN, ROW};

#[cfg(for_speed)]
mod main_axes {
    use super::{Axis, MainAxis};

    #[derive(Clone, Copy)]
    pub(crate) struct Known<const IS_ROW: bool>;

    pub(crate) const ROW: Known<true> = Known;
    pub(crate) const COLUMN: Known<false> = Known;

    impl<const IS_ROW: bool> MainAxis for Known<IS_ROW> {
        fn main(self) -> Axis {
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
        fn main(self) -> Axis {
            self
        }
    }
}

/// One axis of a container.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::layout) struct Flow {
    pub(in crate::layout) axis: Axis,
    /// Where text begins.
    pub(in crate::layout) start: Side,
    /// Where the first item, or the first line, goes.
    pub(in crate::layout) flex_start: Side,
}

impl Flow {
    #[cfg_attr(for_size, inline(never))]
    pub(in crate::layout) fn new(axis: Axis, is_rtl: bool, is_reversed: bool) -> Self {
        let starts_far = is_rtl && axis == Axis::Horizontal;
        Self {
            axis,
            start: Side::Near.flipped_if(starts_far),
            flex_start: Side::Near.flipped_if(starts_far != is_reversed),
        }
    }

    /// The axis that the items of a flex container go along.
    #[inline]
    pub(in crate::layout) fn main(container: &Style, is_rtl: bool) -> Self {
        Self::new(container.main_axis(), is_rtl, container.get_flex_direction().is_reversed())
    }

    /// The axis that its lines go along.
    #[inline]
    pub(in crate::layout) fn cross(container: &Style, is_rtl: bool) -> Self {
        let is_reversed = container.get_flex_wrap() == FlexWrap::WrapReverse;
        Self::new(container.main_axis().other(), is_rtl, is_reversed)
    }

    pub(in crate::layout) fn is_reversed(self) -> bool {
        self.start != self.flex_start
    }

    /// Where `justify` puts a lone item or line.
    pub(in crate::layout) fn justify_side(self, justify: Justify) -> Side {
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
    pub(in crate::layout) fn align_side(self, align: Align, item_is_rtl: bool) -> Side {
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
            Align::Left => Side::Near,
            #[cfg(has_justify_self)]
            Align::Right => Side::Far,
        }
    }

    /// Where something goes that asks for `side`: to the start, if it overflows and must be safe.
    pub(in crate::layout) fn safely(self, side: Side, safety: Safety, overflows: bool) -> Side {
        if overflows && safety == Safety::Safe { self.start } else { side }
    }
}

impl Align {
    #[inline]
    pub(in crate::layout) fn stretches(self) -> bool {
        matches!(self, Self::Auto | Self::Normal | Self::Stretch)
    }

    #[cfg_attr(for_speed, inline)]
    pub(in crate::layout) fn baseline(self) -> Option<Baseline> {
        match self {
            Self::Baseline => Some(Baseline::First),
            Self::LastBaseline => Some(Baseline::Last),
            _ => None,
        }
    }

    /// CSS has no safe or unsafe form of stretching or of baselines.
    fn with_safety(self, safety: Safety) -> (Self, Safety) {
        (self, if self.stretches() || self.baseline().is_some() { Safety::Normal } else { safety })
    }
}

impl Style {
    fn own_alignment(&self) -> (Align, Safety) {
        self.get_align_self().with_safety(self.get_align_self_safety())
    }

    /// The `align-self`, or else the `align-items` of the `parent`.
    pub(in crate::layout) fn alignment_in(&self, parent: &Self) -> (Align, Safety) {
        match self.get_align_self() {
            Align::Auto => parent.get_align_items().with_safety(parent.get_align_items_safety()),
            _ => self.own_alignment(),
        }
    }

    /// The alignment on a physical `axis`. With a `parent`, `Auto` takes what that says of its items.
    #[cfg_attr(for_speed, inline)]
    pub(in crate::layout) fn alignment_on(
        &self,
        axis: Axis,
        parent: Option<&Self>,
    ) -> (Align, Safety) {
        let (align, safety) = match (axis, parent) {
            (Axis::Horizontal, _) => self.justification(parent),
            (Axis::Vertical, Some(parent)) => self.alignment_in(parent),
            (Axis::Vertical, None) => self.own_alignment(),
        };
        if align == Align::Auto { Align::Normal } else { align }.with_safety(safety)
    }

    /// Whether its own alignment on a physical `axis` says `safe`.
    #[cfg_attr(for_speed, inline)]
    pub(in crate::layout) fn is_safe_on(&self, axis: Axis) -> bool {
        self.alignment_on(axis, None).1 == Safety::Safe
    }
}
