//! A list of 2D transform functions, with its origin.
//!
//! <https://www.w3.org/TR/css-transforms-1/#transform-rendering>

use super::affine::{Affine, sin_cos};
use super::matrix::Matrix;
use crate::geometry::{Point, Size};
use crate::style::{Length, LengthKind, finite, percent};

/// How a box is moved, scaled, turned or skewed after layout, for
/// [`Tree::set_transform`](crate::Tree::set_transform).
///
/// The steps read as CSS's do, so each acts on the box before those to its left. NaN means zero, and
/// so does a length that is neither pixels nor a percentage.
///
/// ```
/// use flexarena::{Point, Size, Transform, percent, px};
///
/// // `transform: translate(-100%, 0) scale(2); transform-origin: 0 0`
/// let slide = Transform::IDENTITY.translate(percent(-100.0), px(0.0)).scale(2.0, 2.0);
/// let matrix = slide.origin(px(0.0), px(0.0)).to_matrix(Size::new(80.0, 20.0));
/// assert_eq!(matrix.apply(Point::new(10.0, 10.0)), Point::new(-60.0, 20.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Transform {
    pub(crate) matrix: Matrix,
    /// How far percentages move the box for each pixel of its width, and of its height.
    pub(crate) by_size: [Point; 2],
    pub(crate) origin: [Length; 2],
}

/// A length's pixels, and its share of the box's size.
const fn parts(length: Length) -> (f32, f32) {
    match length.kind() {
        LengthKind::Px(pixels) => (pixels, 0.0),
        LengthKind::Percent(share) => (0.0, share / 100.0),
        _ => (0.0, 0.0),
    }
}

impl Transform {
    /// No steps yet, around the centre of the border box.
    pub const IDENTITY: Self =
        Self { matrix: Matrix::IDENTITY, by_size: [Point::ZERO; 2], origin: [percent(50.0); 2] };

    /// Moves the box. Percentages are of its border box.
    pub const fn translate(self, x: Length, y: Length) -> Self {
        let ((x, of_width), (y, of_height)) = (parts(x), parts(y));
        let by_size = [Point::new(of_width, 0.0), Point::new(0.0, of_height)];
        self.chain(Self { matrix: Matrix([1.0, 0.0, 0.0, 1.0, x, y]), by_size, ..self })
    }

    /// Scales the box. A negative factor mirrors it, and zero hides it.
    pub const fn scale(self, x: f32, y: f32) -> Self {
        self.matrix(Matrix([x, 0.0, 0.0, y, 0.0, 0.0]))
    }

    /// Turns the box clockwise, by an angle in degrees.
    pub const fn rotate(self, degrees: f32) -> Self {
        let (sin, cos) = sin_cos(finite(degrees) as f64);
        self.matrix(Affine([cos, sin, -sin, cos, 0.0, 0.0]).to_matrix())
    }

    /// Slants the box along each axis.
    pub const fn skew(self, x_degrees: f32, y_degrees: f32) -> Self {
        let (x, y) = (sin_cos(finite(x_degrees) as f64), sin_cos(finite(y_degrees) as f64));
        self.matrix(Affine([1.0, y.0 / y.1, x.0 / x.1, 1.0, 0.0, 0.0]).to_matrix())
    }

    /// Adds a step of any kind: CSS's `matrix()`.
    pub const fn matrix(self, matrix: Matrix) -> Self {
        let step = Affine::of(Affine::of(matrix).to_matrix());
        Self { matrix: Affine::of(self.matrix).after(step).to_matrix(), ..self }
    }

    /// Adds the steps of another transform, but not its origin.
    pub const fn chain(mut self, other: Self) -> Self {
        let (Matrix([a, b, c, d, ..]), mut axis) = (self.matrix, 0);
        while axis < 2 {
            let (own, Point { x, y }) = (self.by_size[axis], other.by_size[axis]);
            self.by_size[axis] =
                Point::new(own.x + a * x + c * y, own.y + b * x + d * y).sanitized();
            axis += 1;
        }
        self.matrix(other.matrix)
    }

    /// The point of the border box that all the steps are around.
    pub const fn origin(self, x: Length, y: Length) -> Self {
        Self { origin: [x, y], ..self }
    }

    /// What it does to the points of a border box of `size`, which are from the box's corner.
    pub fn to_matrix(self, size: Size) -> Matrix {
        self.to_affine([size.width, size.height].map(|it| finite(it).into())).to_matrix()
    }

    pub(crate) fn to_affine(self, [width, height]: [f64; 2]) -> Affine {
        let [across, down] = self.by_size;
        let shift = Affine::of(Matrix([across.x, across.y, down.x, down.y, 0.0, 0.0]));
        let [x, y] = [(self.origin[0], width), (self.origin[1], height)].map(|(length, size)| {
            let (pixels, share) = parts(length);
            f64::from(pixels) + f64::from(share) * size
        });
        Affine::translation(shift.apply([width, height]))
            .after(Affine::translation([x, y]))
            .after(Affine::of(self.matrix))
            .after(Affine::translation([-x, -y]))
    }
}

impl Default for Transform {
    fn default() -> Self {
        Self::IDENTITY
    }
}
