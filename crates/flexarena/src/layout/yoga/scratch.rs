//! What an item's scratch space holds under Yoga's rules.
//!
//! Its size is always within its limits, and the basis that it came from is in its weight. Once a
//! line is flexed the limits are done with, and make room for the cross size and the baseline.

use crate::arena::FlexInfo;
use crate::geometry::{Limits, Size};

impl FlexInfo {
    #[inline]
    pub(super) fn with_basis(basis: f32, limits: Limits) -> Self {
        Self { size: limits.clamp(basis), limits, weight: basis }
    }

    /// A root is no item, and keeps here the space that it is in.
    #[inline]
    pub(super) fn of_root(space: Size) -> Self {
        Self { limits: Limits { min: space.width, max: space.height }, ..Self::default() }
    }

    #[inline]
    pub(super) fn root_space(&self) -> Size {
        Size::new(self.limits.min, self.limits.max)
    }

    #[inline]
    pub(super) fn basis(&self) -> f32 {
        self.weight
    }

    #[inline]
    pub(super) fn cross_size(&self) -> f32 {
        self.limits.min
    }

    #[inline]
    pub(super) fn set_cross_size(&mut self, size: f32) {
        self.limits.min = size;
    }

    /// Finding it again would double the work at each level.
    #[inline]
    pub(super) fn baseline(&self) -> f32 {
        self.limits.max
    }

    #[inline]
    pub(super) fn set_baseline(&mut self, baseline: f32) {
        self.limits.max = baseline;
    }
}
