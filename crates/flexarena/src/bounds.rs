//! Regions in device pixels, for clips and for overflow areas.

use crate::geometry::{Edges, Rect, max};
use crate::rounding::{DeviceRect, PixelGrid};

/// A region by its edges, which unlike a `Rect` may be unbounded on a side.
///
/// They are `f64`, in which sums of `f32` have no visible error. So a walk can go back up by
/// subtracting, and the order of a sum does not matter.
pub(crate) type Bounds = Edges<f64>;

const UNBOUNDED: f64 = f64::INFINITY;

/// [`max`] for `f64`.
#[cfg_attr(for_size, inline(never))]
fn max_f64(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

#[cfg_attr(for_size, inline(never))]
fn min_f64(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[cfg_attr(for_size, inline(never))]
pub(crate) fn plus(a: [f64; 2], b: [f64; 2]) -> [f64; 2] {
    [a[0] + b[0], a[1] + b[1]]
}

pub(crate) fn minus(a: [f64; 2], b: [f64; 2]) -> [f64; 2] {
    [a[0] - b[0], a[1] - b[1]]
}

impl Bounds {
    pub(crate) const EVERYWHERE: Self =
        Self { left: -UNBOUNDED, top: -UNBOUNDED, right: UNBOUNDED, bottom: UNBOUNDED };
    /// What a union starts from.
    pub(crate) const NOWHERE: Self =
        Self { left: UNBOUNDED, top: UNBOUNDED, right: -UNBOUNDED, bottom: -UNBOUNDED };

    pub(crate) fn of(
        DeviceRect { corner: [left, top], size: [width, height] }: DeviceRect,
    ) -> Self {
        Self { left, top, right: left + width, bottom: top + height }
    }

    pub(crate) fn at([x, y]: [f64; 2]) -> Self {
        Self { left: x, top: y, right: x, bottom: y }
    }

    pub(crate) fn corner(self) -> [f64; 2] {
        [self.left, self.top]
    }

    pub(crate) fn size(self) -> [f64; 2] {
        [self.right - self.left, self.bottom - self.top]
    }

    #[inline(always)]
    pub(crate) fn moved(self, [x, y]: [f64; 2]) -> Self {
        let Self { left, top, right, bottom } = self;
        Self { left: left + x, top: top + y, right: right + x, bottom: bottom + y }
    }

    /// Moves each side outwards by that side of `edges`, times `scale`.
    pub(crate) fn outset(self, edges: Edges, scale: f32) -> Self {
        let Edges { left, top, right, bottom } = edges.map(|edge| f64::from(edge * scale));
        Self {
            left: self.left - left,
            top: self.top - top,
            right: self.right + right,
            bottom: self.bottom + bottom,
        }
    }

    /// What is left within `edges`. Its size stops at zero.
    pub(crate) fn inset(self, edges: Self) -> Self {
        let (left, top) = (self.left + edges.left, self.top + edges.top);
        let (right, bottom) = (self.right - edges.right, self.bottom - edges.bottom);
        Self { left, top, right: max_f64(right, left), bottom: max_f64(bottom, top) }
    }

    pub(crate) fn grown(self, by: f64) -> Self {
        let Self { left, top, right, bottom } = self;
        Self { left: left - by, top: top - by, right: right + by, bottom: bottom + by }
    }

    pub(crate) fn intersection(self, other: Self) -> Self {
        Self {
            left: max_f64(self.left, other.left),
            top: max_f64(self.top, other.top),
            right: min_f64(self.right, other.right),
            bottom: min_f64(self.bottom, other.bottom),
        }
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            left: min_f64(self.left, other.left),
            top: min_f64(self.top, other.top),
            right: max_f64(self.right, other.right),
            bottom: max_f64(self.bottom, other.bottom),
        }
    }

    /// Takes the sides of `other` on each axis that is set in `axes`.
    pub(crate) fn with_axes_of(self, other: Self, axes: [bool; 2]) -> Self {
        let Self { left, right, .. } = if axes[0] { other } else { self };
        let Self { top, bottom, .. } = if axes[1] { other } else { self };
        Self { left, top, right, bottom }
    }

    pub(crate) fn is_empty(self) -> bool {
        (self.right <= self.left) | (self.bottom <= self.top)
    }

    /// Whether they overlap or share an edge, which bounds without an area can.
    pub(crate) fn touches(self, other: Self) -> bool {
        self.intersection(other).size().iter().all(|&size| size >= 0.0)
    }

    #[inline]
    pub(crate) fn overlaps(self, other: Self) -> bool {
        !self.intersection(other).is_empty()
    }
}

impl PixelGrid {
    /// A rectangle of the host's, in device pixels. An edge that is meant to be on the grid is put
    /// there, NaN as a position makes it empty, and an infinite size leaves that side unbounded.
    pub(crate) fn area(&self, Rect { x, y, width, height }: Rect) -> Bounds {
        if x.is_nan() || y.is_nan() {
            return Bounds::NOWHERE;
        }
        let far =
            |near: f32, size: f32| if size == f32::INFINITY { size } else { near + max(size, 0.0) };
        Edges { left: x, top: y, right: far(x, width), bottom: far(y, height) }.map(|edge| {
            let (exact, nearest) = (f64::from(edge * self.scale), self.rounding.pixels(edge));
            if (exact - nearest).abs() < 0.001 { nearest } else { exact }
        })
    }
}
