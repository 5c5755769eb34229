//! The range of spaces that an answer holds in.
//!
//! Every level of a tree narrows the limits that it passes down, and most content does not care.
//! An answer that is kept only for the very question would be found anew at each level.

use super::available::{Available, Modes};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Size, max, min};
use crate::layout::boundary::BoxModel;

/// A size on one axis, and the spaces that give it.
#[derive(Clone, Copy)]
pub(crate) struct Answer {
    pub(crate) size: f32,
    pub(crate) validity: Validity,
}

impl Answer {
    /// Whether this gives the same size as `old` in every space that `old` holds in.
    pub(crate) fn covers(&self, old: &Self) -> bool {
        let (new_range, old_range) = (&self.validity, &old.validity);
        self.size == old.size
            && (new_range.depends_on, new_range.cost) == (old_range.depends_on, old_range.cost)
            && [Horizontal, Vertical].into_iter().all(|axis| {
                new_range.least[axis] <= old_range.least[axis]
                    && new_range.most[axis] >= old_range.most[axis]
            })
    }
}

/// The limits that an answer holds between. On an axis with an exact size they mean nothing.
#[derive(Clone, Copy)]
pub(crate) struct Validity {
    pub(crate) least: Size,
    pub(crate) most: Size,
    /// Which of [`Modes::FINAL`], [`Modes::ROUGH`] and [`Modes::SIZED_Y`] the answer depends on.
    pub(crate) depends_on: Modes,
    pub(crate) cost: Cost,
}

/// Through how many levels an answer took a [costly step](Validity::can_afford_more).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Cost {
    None,
    Once,
    Twice,
}

impl Validity {
    pub(crate) const ANY: Self = Self {
        least: Size::ZERO,
        most: Size::new(f32::INFINITY, f32::INFINITY),
        depends_on: Modes::empty(),
        cost: Cost::None,
    };

    /// Holds the answer to the very limit that `space` has on `axis`.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn pin(&mut self, axis: Axis, space: &Available) {
        (self.least[axis], self.most[axis]) = (space.size[axis], space.size[axis]);
    }

    #[inline]
    pub(crate) fn pin_both(&mut self, space: &Available) {
        (self.least, self.most) = (space.size, space.size);
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn release(&mut self, axis: Axis) {
        (self.least[axis], self.most[axis]) = (0.0, f32::INFINITY);
    }

    /// Notes that the answer would be another if `size` did not fit the limit, or if it did.
    #[inline]
    pub(crate) fn depend_on_fit(&mut self, axis: Axis, size: f32, space: &Available) {
        if size <= space.size[axis] {
            self.least[axis] = max(self.least[axis], size);
        } else {
            self.pin(axis, space);
        }
    }

    /// Notes that the answer would be another if the margins of `item` took up all of the limit.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn need_room(&mut self, axis: Axis, item: &BoxModel<'_>, space: &Available) {
        let margins = item.margins(axis);
        let enough = margins + max(margins.abs() / 1024.0, 1.0);
        self.least[axis] = max(self.least[axis], min(enough, space.size[axis]));
    }

    /// Whether a container may take a step that walks the subtrees of its items once more: finding
    /// heights for a width, or true baselines for a height. Such steps multiply when they nest, so
    /// only the innermost two are taken.
    #[inline]
    pub(crate) fn can_afford_more(&self) -> bool {
        self.cost < Cost::Twice
    }

    /// Counts such a step.
    #[inline]
    pub(crate) fn spend(&mut self) {
        self.cost = if self.cost == Cost::None { Cost::Once } else { Cost::Twice };
    }

    /// Narrows this validity to what `other` covers too.
    #[inline]
    pub(crate) fn intersect(&mut self, other: &Self) {
        for axis in [Horizontal, Vertical] {
            self.least[axis] = max(self.least[axis], other.least[axis]);
            self.most[axis] = min(self.most[axis], other.most[axis]);
        }
        self.inherit(other);
    }

    /// Takes on the modes that `other` depends on, and its cost.
    #[inline]
    pub(crate) fn inherit(&mut self, other: &Self) {
        self.depends_on |= other.depends_on;
        self.cost = self.cost.max(other.cost);
    }

    /// Narrows a container's validity in `space` by the validity of an item's content on `axis`.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn rely_on(
        &mut self,
        axis: Axis,
        inner: &Self,
        item: &BoxModel<'_>,
        space: &Available,
    ) {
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
