//! Rounding measured leaves outwards, so that text is never cut.

use crate::arena::{Flags, Node};
use crate::geometry::{Point, Rect};
use crate::layout::rounding::{Rounding, snap};

/// How far off the grid, in device pixels, an edge may be and still count as on it.
const FLOAT_ERROR: f32 = 0.001;

fn floor(value: f32) -> f32 {
    let nearest = snap(value);
    if nearest > value + FLOAT_ERROR { nearest - 1.0 } else { nearest }
}

impl Rounding {
    /// Like [`Self::rect`], but the corner goes up and left, and the size never gets smaller.
    #[inline(never)]
    pub(in crate::layout) fn rect_outwards(self, rect: Rect, grid_offset: Point) -> Rect {
        let Some(scale) = self.scale() else { return rect };
        let span = |position: f32, size: f32, offset: f32| {
            let (near, size) = (position * scale + offset, size * scale);
            let is_whole = (size - snap(size)).abs() <= FLOAT_ERROR;
            let size = if is_whole { snap(size) } else { -floor(-near - size) - floor(near) };
            (floor(near) / scale, size / scale)
        };
        let (x, width) = span(rect.x, rect.width, grid_offset.x);
        let (y, height) = span(rect.y, rect.height, grid_offset.y);
        Rect::new(x, y, width, height)
    }
}

/// Notes how `node` is to be rounded. If that is or was outwards, returns whether it will look
/// different at `new`.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn looks_different(
    rounding: Rounding,
    node: &mut Node,
    new: (Rect, Point),
) -> Option<bool> {
    let is_measured = node.is_measured();
    (is_measured || node.rounds_outwards).then(|| {
        let (rect, grid_offset) = (node.placed.rect, node.placed.grid_offset);
        // A node that was never laid out is listed anyway.
        let before = (!node.has(Flags::FRESH)).then(|| rounding.rect_of(node, rect, grid_offset));
        node.rounds_outwards = is_measured;
        before.is_none_or(|before| before != rounding.rect_of(node, new.0, new.1))
    })
}
