//! The size of the window, or of whatever else a root fills.

use crate::geometry::Size;
use crate::style::non_negative;

/// The space that a root is laid out in.
///
/// A root whose size is `auto` fills it, and takes its max-content size on an axis where there is
/// none. Infinity and NaN mean none too, and a negative number means zero. The root sits at 0, 0,
/// whatever its margins and insets say.
///
/// ```
/// use flexarena::AvailableSpace;
///
/// let as_tall_as_needed = AvailableSpace::new(Some(800.0), None);
/// assert_eq!(as_tall_as_needed, (800.0, f32::INFINITY).into());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct AvailableSpace {
    width: Option<f32>,
    height: Option<f32>,
}

impl AvailableSpace {
    /// No bound on either axis.
    pub const UNBOUNDED: Self = Self::new(None, None);

    /// The space of `width` by `height`.
    pub const fn new(width: Option<f32>, height: Option<f32>) -> Self {
        const fn bound(size: Option<f32>) -> Option<f32> {
            match size {
                Some(size) if size < f32::INFINITY => Some(non_negative(size)),
                _ => None,
            }
        }
        Self { width: bound(width), height: bound(height) }
    }

    /// The horizontal bound.
    pub const fn width(self) -> Option<f32> {
        self.width
    }

    /// The vertical bound.
    pub const fn height(self) -> Option<f32> {
        self.height
    }
}

impl From<(f32, f32)> for AvailableSpace {
    fn from((width, height): (f32, f32)) -> Self {
        Self::new(Some(width), Some(height))
    }
}

impl From<Size> for AvailableSpace {
    fn from(size: Size) -> Self {
        (size.width, size.height).into()
    }
}
