//! The scale that a host asks boxes to be rounded to.

use super::snap::snap_f32;
use crate::geometry::{max, min};

/// The pixel grid that boxes are rounded to.
///
/// Each edge goes to the nearest device pixel, so boxes that touch still do, and a size of whole
/// device pixels stays that size. A box thinner than a device pixel is given one, and may then
/// overlap its neighbour.
///
/// Rounded boxes never feed back into layout. Borders do: as in the browser, each is snapped down
/// to whole device pixels, and to at least one, before layout. Yoga's rules round as Yoga does:
/// borders stay as they are, thin boxes vanish, and each position is rounded in its parent, so
/// boxes that touch may come out a pixel apart.
///
/// ```
/// use flexarena::{Rounding, Style, Tree, px};
///
/// let mut tree = Tree::new();
/// tree.set_rounding(Rounding::to_scale(2.0));
/// let root = tree.insert(Style::new().width(px(10.4)))?;
/// tree.compute(root, (100.0, 100.0))?;
/// assert_eq!(tree.layout(root)?.width(), 10.5);
/// assert_eq!(tree.unrounded_layout(root)?.width(), 10.4);
/// # Ok::<(), flexarena::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rounding {
    /// Zero for none.
    pub(super) scale: f32,
}

impl Rounding {
    /// No rounding.
    pub const NONE: Self = Self { scale: 0.0 };

    /// A grid of `scale` device pixels to a logical pixel, held between 1/1024 and 1024. Zero, a
    /// negative number, infinity and NaN mean no rounding.
    pub const fn to_scale(scale: f32) -> Self {
        if scale > 0.0 && scale.is_finite() {
            Self { scale: min(max(scale, 1.0 / 1024.0), 1024.0) }
        } else {
            Self::NONE
        }
    }

    /// The number of device pixels to a logical pixel, if there is a grid.
    #[inline]
    pub const fn scale(self) -> Option<f32> {
        if self.scale > 0.0 { Some(self.scale) } else { None }
    }

    /// The nearest whole number of device pixels to a length.
    #[cfg_attr(for_size, inline(never))]
    pub(crate) fn pixels(self, length: f32) -> f64 {
        self.scale().map_or(length, |scale| snap_f32(length * scale)).into()
    }

    /// The nearest length of whole device pixels.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn length(self, length: f32) -> f32 {
        self.scale().map_or(length, |scale| snap_f32(length * scale) / scale)
    }
}

/// Whole logical pixels.
impl Default for Rounding {
    fn default() -> Self {
        Self::to_scale(1.0)
    }
}
