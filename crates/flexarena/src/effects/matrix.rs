//! The matrix of a 2D transform.

use crate::geometry::Point;

/// A map from one plane to another, as CSS's `matrix(a, b, c, d, e, f)`. It takes `x, y` to
/// `a·x + c·y + e, b·x + d·y + f`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
pub struct Matrix(pub [f32; 6]);

impl Matrix {
    /// The one that leaves every point where it is.
    pub const IDENTITY: Self = Self([1.0, 0.0, 0.0, 1.0, 0.0, 0.0]);

    /// Where a point goes.
    pub const fn apply(self, Point { x, y }: Point) -> Point {
        let Self([a, b, c, d, e, f]) = self;
        Point::new(a * x + c * y + e, b * x + d * y + f)
    }

    /// Whether an upright rectangle stays one.
    pub const fn is_axis_aligned(self) -> bool {
        let Self([a, b, c, d, ..]) = self;
        (b == 0.0 && c == 0.0) || (a == 0.0 && d == 0.0)
    }
}

impl Default for Matrix {
    fn default() -> Self {
        Self::IDENTITY
    }
}
