//! Snapping boxes to the pixel grid.
//!
//! Absolute edges are rounded, not sizes, so that boxes that touch still do. Whole pixels make no
//! difference to that, so a node keeps only how far its parent's corner is off the grid: a subtree
//! that moves by whole device pixels keeps its rounded boxes without a visit.

use crate::arena::Node;
use crate::geometry::{Point, Rect, max, min};

/// The pixel grid that boxes are rounded to. Rounded boxes never feed back into layout.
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
    scale: f32,
}

/// Layouts are full of exact halves, and float error could send one edge both ways. Moving the
/// tie to a fraction that layouts hardly produce prevents that.
const TIE_BIAS: f32 = 0.003_173;

/// The nearest whole number, with halves going up.
#[cfg_attr(for_speed, inline)]
pub(super) fn snap(value: f32) -> f32 {
    // `core` has no `round`. Floats this large have no fraction, so adding one drops it.
    const NO_FRACTION: f32 = (1 << 23) as f32;
    let shift = if value.abs() < NO_FRACTION { NO_FRACTION } else { 0.0 }.copysign(value);
    (value + TIE_BIAS + shift) - shift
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

    /// The x, y, width and height of a box whose parent's corner is `grid_offset` off the grid.
    /// They are in an array so that each operation is one vector instruction.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    fn round(self, rect: Rect, grid_offset: Point) -> [f32; 4] {
        let Some(scale) = self.scale() else { return [rect.x, rect.y, rect.width, rect.height] };
        let edges = [rect.x, rect.y, rect.right(), rect.bottom()];
        let offsets = [grid_offset.x, grid_offset.y, grid_offset.x, grid_offset.y];
        let [left, top, right, bottom] =
            core::array::from_fn(|side| snap(edges[side] * scale + offsets[side]));
        [left, top, right - left, bottom - top].map(|pixels| pixels / scale)
    }

    #[inline]
    fn rect(self, rect: Rect, grid_offset: Point) -> Rect {
        let [x, y, width, height] = self.round(rect, grid_offset);
        Rect::new(x, y, width, height)
    }

    /// Rounds a box of `node` in the way that its last layout chose.
    #[inline]
    pub(crate) fn rect_of(self, node: &Node, rect: Rect, grid_offset: Point) -> Rect {
        match node.rounds_outwards {
            #[cfg(feature = "yoga")]
            true => self.rect_outwards(rect, grid_offset),
            _ => self.rect(rect, grid_offset),
        }
    }

    /// Whether two boxes, each with its parent's grid offset, round to different ones.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn tells_apart(self, a: (Rect, Point), b: (Rect, Point)) -> bool {
        let (a, b) = (self.round(a.0, a.1), self.round(b.0, b.1));
        (0..4).fold(false, |differs, index| differs | (a[index] != b[index]))
    }

    /// How far the corner of a box at `origin` is off the grid, given how far its parent's is.
    #[inline]
    pub(crate) fn grid_offset(self, origin: Point, parent: Point) -> Point {
        let offset = |position: f32, parent: f32| {
            let device = position * self.scale;
            // In this order, whole pixels cancel without float error.
            (device - snap(device + parent)) + parent
        };
        Point::new(offset(origin.x, parent.x), offset(origin.y, parent.y))
    }

    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn length(self, length: f32) -> f32 {
        self.scale().map_or(length, |scale| snap(length * scale) / scale)
    }

    /// Like [`Self::length`], but a thin border does not vanish.
    #[inline]
    pub(crate) fn border(self, width: f32) -> f32 {
        match self.scale() {
            Some(scale) if width > 0.0 => max(self.length(width), 1.0 / scale),
            _ => width,
        }
    }
}

/// Whole logical pixels.
impl Default for Rounding {
    fn default() -> Self {
        Self::to_scale(1.0)
    }
}
