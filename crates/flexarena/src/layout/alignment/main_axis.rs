//! The main axis of a flex container, as a type.

pub(crate) use axes::{COLUMN, Column, ROW};

use crate::geometry::Axis;

/// In a build for speed the steps are compiled once for [`ROW`] and once for [`COLUMN`], so that
/// they never branch on the axis. In any other, both are a plain [`Axis`].
pub(crate) trait MainAxis: Copy {
    fn main(self) -> Axis;

    fn cross(self) -> Axis {
        self.main().other()
    }

    fn is_row(self) -> bool {
        self.main() == Axis::Horizontal
    }
}

impl MainAxis for Axis {
    fn main(self) -> Axis {
        self
    }
}

#[cfg(for_speed)]
mod axes {
    use super::{Axis, MainAxis};

    #[derive(Clone, Copy)]
    pub(crate) struct Known<const IS_ROW: bool>;

    pub(crate) type Column = Known<false>;

    pub(crate) const ROW: Known<true> = Known;
    pub(crate) const COLUMN: Column = Known;

    impl<const IS_ROW: bool> MainAxis for Known<IS_ROW> {
        fn main(self) -> Axis {
            if IS_ROW { Axis::Horizontal } else { Axis::Vertical }
        }
    }
}

#[cfg(not(for_speed))]
mod axes {
    use super::Axis;

    pub(crate) type Column = Axis;

    pub(crate) const ROW: Axis = Axis::Horizontal;
    pub(crate) const COLUMN: Axis = Axis::Vertical;
}
