//! The arithmetic of transforms, in `f64` as [`Bounds`] are.

use super::matrix::Matrix;
use crate::bounds::Bounds;
use crate::style::finite;

/// A [`Matrix`] in `f64`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Affine(pub(crate) [f64; 6]);

/// Keeps products finite however many transforms are nested, and so keeps NaN out.
const fn bounded(value: f64) -> f64 {
    value.clamp(-1e30, 1e30)
}

impl Affine {
    pub(crate) const IDENTITY: Self = Self::translation([0.0; 2]);

    pub(crate) const fn translation([x, y]: [f64; 2]) -> Self {
        Self([1.0, 0.0, 0.0, 1.0, x, y])
    }

    pub(crate) const fn of(Matrix([a, b, c, d, e, f]): Matrix) -> Self {
        Self([a as f64, b as f64, c as f64, d as f64, e as f64, f as f64])
    }

    pub(crate) const fn to_matrix(self) -> Matrix {
        let (mut numbers, mut index) = ([0.0; 6], 0);
        while index < numbers.len() {
            // Adding zero turns -0 into 0.
            numbers[index] = finite(self.0[index] as f32) + 0.0;
            index += 1;
        }
        Matrix(numbers)
    }

    pub(crate) const fn apply(self, point: [f64; 2]) -> [f64; 2] {
        let ([x, y], [.., e, f]) = (self.apply_to_vector(point), self.0);
        [bounded(x + e), bounded(y + f)]
    }

    const fn apply_to_vector(self, [x, y]: [f64; 2]) -> [f64; 2] {
        let ([a, b, c, d, ..], x, y) = (self.0, bounded(x), bounded(y));
        [bounded(a * x + c * y), bounded(b * x + d * y)]
    }

    /// The map that applies `inner`, and then this one.
    pub(crate) const fn after(self, Self([a, b, c, d, e, f]): Self) -> Self {
        let ([a, b], [c, d]) = (self.apply_to_vector([a, b]), self.apply_to_vector([c, d]));
        let [e, f] = self.apply([e, f]);
        Self([a, b, c, d, e, f])
    }

    /// The inverse map. There is none if this one flattens the plane.
    pub(crate) fn inverse(self) -> Option<Self> {
        let [a, b, c, d, e, f] = self.0;
        let determinant = Some(a * d - b * c).filter(|&it| it != 0.0)?;
        let linear = Self([d, -b, -c, a, 0.0, 0.0].map(|it| bounded(it / determinant)));
        Some(linear.after(Self::translation([-e, -f])))
    }

    pub(crate) fn is_axis_aligned(self) -> bool {
        self.to_matrix().is_axis_aligned()
    }

    /// The upright rectangle around what some bounds become. Nowhere stays nowhere.
    #[inline(never)]
    pub(crate) fn bounding_box(self, Bounds { left, top, right, bottom }: Bounds) -> Bounds {
        if right < left || bottom < top {
            return Bounds::NOWHERE;
        }
        let corners = [[left, top], [right, top], [left, bottom], [right, bottom]];
        corners
            .map(|it| Bounds::at(self.apply(it)))
            .into_iter()
            .fold(Bounds::NOWHERE, Bounds::union)
    }
}

/// The sine and the cosine of an angle, which `core` lacks. They are exact at right angles.
pub(super) const fn sin_cos(degrees: f64) -> (f64, f64) {
    let degrees = degrees % 360.0 + 360.0;
    let quarters = (degrees / 90.0 + 0.5) as u32;
    let angle = (degrees - 90.0 * quarters as f64).to_radians();
    let (mut sin, mut cos, mut term, mut power) = (0.0, 0.0, 1.0, 0.0);
    while power < 14.0 {
        cos += term;
        term *= angle / (power + 1.0);
        sin += term;
        term *= -angle / (power + 2.0);
        power += 2.0;
    }
    match quarters % 4 {
        0 => (sin, cos),
        1 => (cos, -sin),
        2 => (-sin, -cos),
        _ => (-cos, sin),
    }
}
