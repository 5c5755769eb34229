//! The engine's geometry, with C's layout.

/// A position or an offset, in logical pixels. y grows downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub(crate) struct Point {
    pub(crate) x: f32,
    pub(crate) y: f32,
}

/// A width and a height.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub(crate) struct Size {
    pub(crate) width: f32,
    pub(crate) height: f32,
}

/// An upright rectangle whose top left corner is at x, y.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub(crate) struct Rect {
    pub(crate) x: f32,
    pub(crate) y: f32,
    pub(crate) width: f32,
    pub(crate) height: f32,
}

/// A width for each side of a box.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub(crate) struct Edges {
    pub(crate) left: f32,
    pub(crate) top: f32,
    pub(crate) right: f32,
    pub(crate) bottom: f32,
}

/// A map from one plane to another, as CSS's `matrix()`. It takes x, y to a * x + c * y + e,
/// b * x + d * y + f.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub(crate) struct Matrix {
    pub(crate) a: f32,
    pub(crate) b: f32,
    pub(crate) c: f32,
    pub(crate) d: f32,
    pub(crate) e: f32,
    pub(crate) f: f32,
}

#[cfg(has_transform)]
impl From<flexarena::Matrix> for Matrix {
    fn from(flexarena::Matrix([a, b, c, d, e, f]): flexarena::Matrix) -> Self {
        Self { a, b, c, d, e, f }
    }
}

macro_rules! convert_both_ways {
    ($($name:ident { $($field:ident),+ })+) => {$(
        impl From<flexarena::$name> for $name {
            fn from(value: flexarena::$name) -> Self {
                Self { $($field: value.$field),+ }
            }
        }

        impl From<$name> for flexarena::$name {
            fn from(value: $name) -> Self {
                Self { $($field: value.$field),+ }
            }
        }
    )+};
}

convert_both_ways! {
    Point { x, y }
    Size { width, height }
    Rect { x, y, width, height }
    Edges { left, top, right, bottom }
}
