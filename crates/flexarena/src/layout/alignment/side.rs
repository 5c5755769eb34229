//! Places on a physical axis.

use crate::geometry::Axis;

/// A place on a physical axis. Near is the left or the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Near,
    Middle,
    Far,
}

impl Side {
    /// Where text begins on `axis`.
    pub(crate) fn start(axis: Axis, is_rtl: bool) -> Self {
        Self::Near.flipped_if(is_rtl && axis == Axis::Horizontal)
    }

    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Near => Self::Far,
            Self::Middle => Self::Middle,
            Self::Far => Self::Near,
        }
    }

    pub(crate) fn flipped_if(self, condition: bool) -> Self {
        if condition { self.opposite() } else { self }
    }

    /// The part of any free space that comes before something that is put at this side.
    #[cfg_attr(for_size, inline(never))]
    pub(crate) fn share(self) -> f32 {
        f32::from(self as u8) / 2.0
    }

    /// How much of `free_space` that is.
    pub(crate) fn offset(self, free_space: f32) -> f32 {
        // Adding zero turns -0 into 0.
        self.share() * free_space + 0.0
    }
}
