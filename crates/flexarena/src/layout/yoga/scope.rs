//! The range of spaces that an answer holds in.
//!
//! Every level of a tree narrows the limits that it passes down, and most content does not care.
//! An answer that is kept only for the very question would be found anew at each level.

use super::space::{Modes, Space};
use crate::arena::BoxModel;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Size, max, min};

/// A size on one axis, and the spaces that give it.
#[derive(Clone, Copy)]
pub(super) struct Answer {
    pub(super) size: f32,
    pub(super) scope: Scope,
}

/// The limits that an answer holds between. On an axis with an exact size they mean nothing.
#[derive(Clone, Copy)]
pub(super) struct Scope {
    pub(super) least: Size,
    pub(super) most: Size,
    /// Which of [`Modes::FINAL`], [`Modes::ROUGH`] and [`Modes::SIZED_Y`] the answer depends on,
    /// and how costly it was.
    pub(super) minds: Modes,
}

impl Scope {
    pub(super) const ANY: Self = Self {
        least: Size::ZERO,
        most: Size::new(f32::INFINITY, f32::INFINITY),
        minds: Modes::empty(),
    };

    /// Holds the answer to the very limit that `space` has on `axis`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn pin(&mut self, axis: Axis, space: &Space) {
        (self.least[axis], self.most[axis]) = (space.size[axis], space.size[axis]);
    }

    #[inline]
    pub(super) fn pin_both(&mut self, space: &Space) {
        (self.least, self.most) = (space.size, space.size);
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn release(&mut self, axis: Axis) {
        (self.least[axis], self.most[axis]) = (0.0, f32::INFINITY);
    }

    /// Notes that the answer would be another if `size` did not fit the limit, or if it did.
    #[inline]
    pub(super) fn depend_on_fit(&mut self, axis: Axis, size: f32, space: &Space) {
        if size <= space.size[axis] {
            self.least[axis] = max(self.least[axis], size);
        } else {
            self.pin(axis, space);
        }
    }

    /// Notes that the answer would be another if the margins of `item` took up all of the limit.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn need_room(&mut self, axis: Axis, item: &BoxModel<'_>, space: &Space) {
        let margins = item.margins(axis);
        let enough = margins + max(margins.abs() / 1024.0, 1.0);
        self.least[axis] = max(self.least[axis], min(enough, space.size[axis]));
    }

    /// Whether a container may take a step that walks the subtrees of its items once more: finding
    /// heights for a width, or true baselines for a height. Such steps multiply when they nest, so
    /// only the innermost two are taken.
    #[inline]
    pub(super) fn can_afford_more(&self) -> bool {
        !self.minds.contains(Modes::TWICE_COSTLY)
    }

    /// Counts such a step.
    #[inline]
    pub(super) fn spend(&mut self) {
        let is_second = self.minds.contains(Modes::COSTLY);
        self.minds |= if is_second { Modes::TWICE_COSTLY } else { Modes::COSTLY };
    }

    /// Narrows this scope to what `other` covers too.
    #[inline]
    pub(super) fn intersect(&mut self, other: &Self) {
        for axis in [Horizontal, Vertical] {
            self.least[axis] = max(self.least[axis], other.least[axis]);
            self.most[axis] = min(self.most[axis], other.most[axis]);
        }
        self.minds |= other.minds;
    }

    /// Narrows a container's scope in `space` by the scope of an item's content on `axis`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn rely_on(&mut self, axis: Axis, inner: &Self, item: &BoxModel<'_>, space: &Space) {
        if inner.most[axis] < f32::INFINITY {
            self.most[axis] = min(self.most[axis], space.size[axis]);
        }
        if inner.least[axis] > 0.0 {
            let (margins, frame) = (item.margins(axis), item.frames(axis));
            let outer = inner.least[axis] + frame + margins;
            // Float error must not let in a limit that leaves the content a hair too little.
            let is_enough = outer - margins - frame >= inner.least[axis];
            let outer = if is_enough { min(outer, space.size[axis]) } else { space.size[axis] };
            self.least[axis] = max(self.least[axis], outer);
        }
    }
}
