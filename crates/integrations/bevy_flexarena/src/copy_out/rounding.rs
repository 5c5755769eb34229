//! A box in Bevy's types, and Bevy's way to put it on the pixel grid.

use bevy_math::{Vec2, Vec4, Vec4Swizzles};
use bevy_sprite::BorderRect;
use flexarena::{Edges, Layout, Size};

#[derive(Clone, Copy)]
pub(super) struct Geometry {
    /// From its parent's corner.
    pub(super) corner: Vec2,
    pub(super) size: Vec2,
    pub(super) border: BorderRect,
    pub(super) padding: BorderRect,
    pub(super) scrollbars: Vec2,
}

impl From<Layout> for Geometry {
    fn from(layout: Layout) -> Self {
        let vector = |size: Size| Vec2::new(size.width, size.height);
        let insets = |edges: Edges| BorderRect {
            min_inset: Vec2::new(edges.left, edges.top),
            max_inset: Vec2::new(edges.right, edges.bottom),
        };
        Self {
            corner: Vec2::new(layout.x(), layout.y()),
            size: vector(layout.size()),
            border: insets(layout.border()),
            padding: insets(layout.padding()),
            scrollbars: vector(layout.scrollbars()),
        }
    }
}

impl Geometry {
    pub(super) fn content_box(&self) -> Vec2 {
        let frame = self.border + self.padding;
        (self.size - frame.min_inset - frame.max_inset - self.scrollbars).max(Vec2::ZERO)
    }

    /// Bevy rounds a corner within its parent, but each length by where its ends are on the screen.
    #[inline]
    pub(super) fn rounded(&self, off_grid: Vec2) -> Self {
        let edges = Vec4::from((off_grid, off_grid + self.size));
        let outer = nearest(edges);
        let insets = |it: BorderRect| {
            let widths = nearest(edges + Vec4::from((it.min_inset, -it.max_inset))) - outer;
            BorderRect { min_inset: widths.xy(), max_inset: Vec2::ZERO - widths.zw() }
        };
        let own = nearest((self.corner, self.scrollbars).into());
        Self {
            corner: own.xy(),
            size: outer.zw() - outer.xy(),
            border: insets(self.border),
            padding: insets(self.padding),
            scrollbars: own.zw(),
        }
    }
}

/// The whole pixels between a point and the one that is `length` further on.
pub(super) fn length_from(start: Vec2, length: Vec2) -> Vec2 {
    let ends = nearest((start, start + length).into());
    ends.zw() - ends.xy()
}

/// How far a point is past the pixel grid.
pub(super) fn fraction(point: Vec2) -> Vec2 {
    point - Vec4::from((point, point)).floor().xy()
}

/// A `Vec4` is rounded in a few vector instructions, where a `Vec2` takes two calls.
fn nearest(points: Vec4) -> Vec4 {
    (points + 0.5).floor()
}
