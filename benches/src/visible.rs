//! What every engine means by a visible box.

use flexarena::Rect;

/// A box that has an area within the root's box and the clips of its ancestors.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VisibleBox {
    /// The whole border box, relative to the root.
    pub rect: Rect,
    /// The part of the root's box that the ancestors leave to it.
    pub clip: Rect,
}

impl VisibleBox {
    #[inline]
    pub(crate) fn new(rect: Rect, clip: Rect) -> Option<Self> {
        has_area(intersection(rect, clip)).then_some(Self { rect, clip })
    }
}

/// Its size is negative where the two are apart.
#[inline]
pub(crate) fn intersection(a: Rect, b: Rect) -> Rect {
    let (x, y) = (a.x.max(b.x), a.y.max(b.y));
    Rect::new(x, y, a.right().min(b.right()) - x, a.bottom().min(b.bottom()) - y)
}

#[inline]
pub(crate) fn has_area(rect: Rect) -> bool {
    rect.width > 0.0 && rect.height > 0.0
}
