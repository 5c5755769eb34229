//! Points, sizes, rectangles and edges, in logical pixels. `y` grows downwards.

use core::ops::{Add, Index, IndexMut, Sub};

/// A position or an offset.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(default))]
pub struct Point {
    /// The distance to the right.
    pub x: f32,
    /// The distance downwards.
    pub y: f32,
}

impl Point {
    /// The origin.
    pub const ZERO: Self = Self::new(0.0, 0.0);

    /// The point at `x`, `y`.
    pub const fn new(x: f32, y: f32) -> Self {
        Self { x, y }
    }
}

impl From<(f32, f32)> for Point {
    fn from((x, y): (f32, f32)) -> Self {
        Self { x, y }
    }
}

impl Add for Point {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

/// A width and a height.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(default))]
pub struct Size {
    /// The horizontal extent.
    pub width: f32,
    /// The vertical extent.
    pub height: f32,
}

impl Size {
    /// No width and no height.
    pub const ZERO: Self = Self::new(0.0, 0.0);

    /// A size of `width` by `height`.
    pub const fn new(width: f32, height: f32) -> Self {
        Self { width, height }
    }
}

impl From<(f32, f32)> for Size {
    fn from((width, height): (f32, f32)) -> Self {
        Self { width, height }
    }
}

/// An upright rectangle.
///
/// ```
/// use flexarena::Rect;
///
/// let rect = Rect::new(10.0, 20.0, 100.0, 50.0);
/// assert_eq!(rect.right(), 110.0);
/// assert!(rect.contains((10.0, 20.0)) && !rect.contains((110.0, 20.0)));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(default))]
pub struct Rect {
    /// The left edge.
    pub x: f32,
    /// The top edge.
    pub y: f32,
    /// The horizontal extent.
    pub width: f32,
    /// The vertical extent.
    pub height: f32,
}

impl Rect {
    /// An empty rectangle at the origin.
    pub const ZERO: Self = Self::new(0.0, 0.0, 0.0, 0.0);

    /// The rectangle of `width` by `height` whose top left corner is at `x`, `y`.
    pub const fn new(x: f32, y: f32, width: f32, height: f32) -> Self {
        Self { x, y, width, height }
    }

    /// The rectangle of `size` whose top left corner is `origin`.
    pub const fn from_origin_size(origin: Point, size: Size) -> Self {
        Self::new(origin.x, origin.y, size.width, size.height)
    }

    /// The top left corner.
    pub const fn origin(self) -> Point {
        Point::new(self.x, self.y)
    }

    /// The width and the height.
    pub const fn size(self) -> Size {
        Size::new(self.width, self.height)
    }

    /// The right edge.
    pub const fn right(self) -> f32 {
        self.x + self.width
    }

    /// The bottom edge.
    pub const fn bottom(self) -> f32 {
        self.y + self.height
    }

    /// Whether `point` is inside. The left and top edges are, the right and bottom ones are not.
    pub fn contains(self, point: impl Into<Point>) -> bool {
        let Point { x, y } = point.into();
        (self.x..self.right()).contains(&x) && (self.y..self.bottom()).contains(&y)
    }

    /// The same rectangle, moved by `offset`.
    #[must_use]
    pub const fn translate(self, offset: Point) -> Self {
        Self::new(self.x + offset.x, self.y + offset.y, self.width, self.height)
    }

    /// Replaces the position and the extent on one axis.
    #[inline]
    pub(crate) fn set_span(&mut self, axis: Axis, position: f32, extent: f32) {
        match axis {
            Axis::Horizontal => (self.x, self.width) = (position, extent),
            Axis::Vertical => (self.y, self.height) = (position, extent),
        }
    }

    /// The rectangle left after taking `edges` off each side. Its size stops at zero.
    #[must_use]
    #[cfg_attr(for_speed, inline)]
    pub fn inset(self, edges: Edges) -> Self {
        let Size { width, height } = edges.sums();
        Self::new(
            self.x + edges.left,
            self.y + edges.top,
            max(self.width - width, 0.0),
            max(self.height - height, 0.0),
        )
    }
}

/// One value for each physical side of a box.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(default))]
pub struct Edges<T = f32> {
    /// The left side.
    pub left: T,
    /// The top side.
    pub top: T,
    /// The right side.
    pub right: T,
    /// The bottom side.
    pub bottom: T,
}

impl<T> Edges<T> {
    /// The result of `convert` on each side.
    #[cfg_attr(for_speed, inline(always))]
    pub fn map<U>(self, mut convert: impl FnMut(T) -> U) -> Edges<U> {
        Edges {
            left: convert(self.left),
            top: convert(self.top),
            right: convert(self.right),
            bottom: convert(self.bottom),
        }
    }

    /// Whether `test` holds on some side. It has no branches.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn any(self, test: impl Fn(T) -> bool) -> bool {
        test(self.left) | test(self.top) | test(self.right) | test(self.bottom)
    }

    /// The left and right, or the top and bottom.
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn along(self, axis: Axis) -> (T, T) {
        match axis {
            Axis::Horizontal => (self.left, self.right),
            Axis::Vertical => (self.top, self.bottom),
        }
    }
}

impl Edges {
    /// Zero on every side.
    pub const ZERO: Self = Self { left: 0.0, top: 0.0, right: 0.0, bottom: 0.0 };

    /// Left plus right as the width, and top plus bottom as the height.
    #[cfg_attr(for_size, inline(never))]
    pub const fn sums(self) -> Size {
        Size::new(self.left + self.right, self.top + self.bottom)
    }
}

impl Add for Edges {
    type Output = Self;

    #[cfg_attr(for_speed, inline)]
    fn add(self, other: Self) -> Self {
        Self {
            left: self.left + other.left,
            top: self.top + other.top,
            right: self.right + other.right,
            bottom: self.bottom + other.bottom,
        }
    }
}

/// A physical axis. It indexes a [`Point`], a [`Size`] or a pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axis {
    Horizontal,
    Vertical,
}

impl Axis {
    #[inline]
    pub(crate) const fn other(self) -> Self {
        match self {
            Self::Horizontal => Self::Vertical,
            Self::Vertical => Self::Horizontal,
        }
    }
}

macro_rules! index_by_axis {
    ($type:ty, $horizontal:ident, $vertical:ident) => {
        impl Index<Axis> for $type {
            type Output = f32;

            #[cfg_attr(for_speed, inline)]
            fn index(&self, axis: Axis) -> &f32 {
                match axis {
                    Axis::Horizontal => &self.$horizontal,
                    Axis::Vertical => &self.$vertical,
                }
            }
        }

        impl IndexMut<Axis> for $type {
            #[cfg_attr(for_speed, inline)]
            fn index_mut(&mut self, axis: Axis) -> &mut f32 {
                match axis {
                    Axis::Horizontal => &mut self.$horizontal,
                    Axis::Vertical => &mut self.$vertical,
                }
            }
        }
    };
}

index_by_axis!(Point, x, y);
index_by_axis!(Size, width, height);

impl<T> Index<Axis> for [T; 2] {
    type Output = T;

    #[inline]
    fn index(&self, axis: Axis) -> &T {
        &self[axis as usize]
    }
}

impl<T> IndexMut<Axis> for [T; 2] {
    #[inline]
    fn index_mut(&mut self, axis: Axis) -> &mut T {
        &mut self[axis as usize]
    }
}

/// The result of `compute` for each of the two axes.
#[cfg_attr(not(for_size), inline(always))]
pub(crate) fn by_axis<T>(compute: impl Fn(Axis) -> T) -> [T; 2] {
    [compute(Axis::Horizontal), compute(Axis::Vertical)]
}

/// An `Option<f32>` in half the bytes. Layout never has a NaN, so that stands for `None`.
#[derive(Clone, Copy)]
pub(crate) struct Maybe(f32);

impl Maybe {
    pub(crate) const NONE: Self = Self(f32::NAN);

    #[inline]
    pub(crate) const fn some(value: f32) -> Self {
        Self(value)
    }

    #[inline]
    pub(crate) fn get(self) -> Option<f32> {
        self.is_some().then_some(self.0)
    }

    #[inline]
    pub(crate) fn is_some(self) -> bool {
        !self.0.is_nan()
    }

    #[inline]
    pub(crate) fn is(self, value: f32) -> bool {
        self.0 == value
    }

    /// The value, which must not be negative, or else zero.
    #[inline]
    pub(crate) fn or_zero(self) -> f32 {
        max(self.0, 0.0)
    }
}

impl From<Option<f32>> for Maybe {
    #[inline]
    fn from(value: Option<f32>) -> Self {
        value.map_or(Self::NONE, Self)
    }
}

/// The minimum and the maximum size on one axis.
#[derive(Clone, Copy, Default)]
pub(crate) struct Limits {
    pub(crate) min: f32,
    pub(crate) max: f32,
}

impl Limits {
    /// The minimum wins over the maximum.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(crate) const fn clamp(self, size: f32) -> f32 {
        max(min(size, self.max), self.min)
    }
}

/// The larger number, in one instruction: `f32::max` spends several more on NaN.
#[cfg_attr(for_size, inline(never))]
#[cfg_attr(for_speed, inline)]
pub(crate) const fn max(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

/// The smaller number. See [`max`].
#[cfg_attr(for_size, inline(never))]
#[cfg_attr(for_speed, inline)]
pub(crate) const fn min(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}
