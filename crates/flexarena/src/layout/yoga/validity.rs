//! The range of available sizes that a cached answer is valid for.
//!
//! Each level of a tree narrows the available size that it passes down, and most content is not
//! affected. An answer that was cached for only one size would be computed again at each level.

use super::available_space::AvailableSpace;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Size, max, min};
use crate::layout::boundary::BoxModel;

/// A size on one axis, and the available sizes that give it.
#[derive(Clone, Copy)]
pub(crate) struct Answer {
    pub(crate) size: f32,
    pub(crate) validity: Validity,
}

impl Answer {
    /// Whether this gives the same size as `old` wherever `old` is valid.
    pub(crate) fn covers(&self, old: &Self) -> bool {
        let (new_range, old_range) = (&self.validity, &old.validity);
        self.size == old.size
            && (new_range.depends_on, new_range.extra_passes)
                == (old_range.depends_on, old_range.extra_passes)
            && [Horizontal, Vertical].into_iter().all(|axis| {
                new_range.min_available[axis] <= old_range.min_available[axis]
                    && new_range.max_available[axis] >= old_range.max_available[axis]
            })
    }
}

/// The range of "at most" sizes that an answer is valid for. On an exact axis it has no meaning
/// until the answer is cached.
#[derive(Clone, Copy)]
pub(crate) struct Validity {
    pub(crate) min_available: Size,
    pub(crate) max_available: Size,
    pub(crate) depends_on: Dependencies,
    pub(crate) extra_passes: ExtraPasses,
}

bitflags::bitflags! {
    /// The parts of a question that few answers depend on.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(crate) struct Dependencies: u8 {
        /// Whether it is [final](super::SizingFlags::FINAL) or [optional](super::SizingFlags::OPTIONAL).
        const PURPOSE = 1 << 0;
        /// Its [history](super::history).
        const HISTORY = 1 << 1;
        /// The box's own owner size. Such an answer is valid for only one available size.
        const OWNER_SIZE = 1 << 2;
    }
}

/// On how many nested levels an answer took an *extra pass*: one more walk through the subtrees of
/// a container's items. They multiply when they nest, so only the innermost few are taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct ExtraPasses {
    /// A row has placed what is in its items, to find their baselines.
    pub(crate) for_baselines: u8,
    /// A column has found its items' heights, to find its own width.
    pub(crate) for_widths: u8,
}

impl ExtraPasses {
    const NONE: Self = Self { for_baselines: 0, for_widths: 0 };
    const MOST: Self = Self { for_baselines: 2, for_widths: 4 };

    pub(crate) fn allow_baselines(self) -> bool {
        self.for_baselines < Self::MOST.for_baselines
    }

    pub(crate) fn allow_widths(self) -> bool {
        self.for_widths < Self::MOST.for_widths
    }

    pub(crate) fn count_for_baselines(&mut self) {
        self.for_baselines += u8::from(self.allow_baselines());
    }

    pub(crate) fn count_for_widths(&mut self) {
        self.for_widths += u8::from(self.allow_widths());
    }

    pub(crate) fn max(self, other: Self) -> Self {
        Self {
            for_baselines: self.for_baselines.max(other.for_baselines),
            for_widths: self.for_widths.max(other.for_widths),
        }
    }
}

impl Validity {
    pub(crate) const ANY: Self = Self {
        min_available: Size::ZERO,
        max_available: Size::new(f32::INFINITY, f32::INFINITY),
        depends_on: Dependencies::empty(),
        extra_passes: ExtraPasses::NONE,
    };

    /// Makes the answer valid only for the size that is `available` on `axis`.
    pub(crate) fn require_same(&mut self, axis: Axis, available: &AvailableSpace) {
        (self.min_available[axis], self.max_available[axis]) =
            (available.size[axis], available.size[axis]);
    }

    pub(crate) fn require_same_on_both(&mut self, available: &AvailableSpace) {
        (self.min_available, self.max_available) = (available.size, available.size);
    }

    /// Makes the answer valid for any available size on `axis`.
    pub(crate) fn allow_any(&mut self, axis: Axis) {
        (self.min_available[axis], self.max_available[axis]) = (0.0, f32::INFINITY);
    }

    /// Notes that the answer depends on whether `size` fits in the available size.
    pub(crate) fn depend_on_fit(&mut self, axis: Axis, size: f32, available: &AvailableSpace) {
        if size <= available.size[axis] {
            self.min_available[axis] = max(self.min_available[axis], size);
        } else {
            self.require_same(axis, available);
        }
    }

    /// Notes that the answer would differ if the margins of `item` took up all of the available
    /// size.
    pub(crate) fn depend_on_space_left(
        &mut self,
        axis: Axis,
        item: &BoxModel<'_>,
        available: &AvailableSpace,
    ) {
        let margins = item.margins(axis);
        let enough = margins + max(margins.abs() / 1024.0, 1.0);
        self.min_available[axis] = max(self.min_available[axis], min(enough, available.size[axis]));
    }

    /// Narrows this validity to what `other` covers too.
    pub(crate) fn intersect(&mut self, other: &Self) {
        for axis in [Horizontal, Vertical] {
            self.min_available[axis] = max(self.min_available[axis], other.min_available[axis]);
            self.max_available[axis] = min(self.max_available[axis], other.max_available[axis]);
        }
        self.inherit(other);
        self.depends_on |= other.depends_on;
    }

    /// Takes on the extra passes of an item, and what it depends on of the flags that it was given.
    pub(crate) fn inherit(&mut self, other: &Self) {
        self.depends_on |= other.depends_on - Dependencies::OWNER_SIZE;
        self.extra_passes = self.extra_passes.max(other.extra_passes);
    }

    /// Narrows a container's validity on `axis` by `inner`, the validity of an item's content.
    pub(crate) fn depend_on_item(
        &mut self,
        axis: Axis,
        inner: &Self,
        item: &BoxModel<'_>,
        available: &AvailableSpace,
    ) {
        if inner.max_available[axis] < f32::INFINITY {
            self.max_available[axis] = min(self.max_available[axis], available.size[axis]);
        }
        if inner.min_available[axis] > 0.0 {
            let (margins, padding_border) = (item.margins(axis), item.frames(axis));
            let outer = inner.min_available[axis] + padding_border + margins;
            // Float error must not admit an available size that is slightly too small for the
            // content.
            let is_enough = outer - margins - padding_border >= inner.min_available[axis];
            let outer =
                if is_enough { min(outer, available.size[axis]) } else { available.size[axis] };
            self.min_available[axis] = max(self.min_available[axis], outer);
        }
    }
}
