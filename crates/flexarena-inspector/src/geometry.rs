//! A box's own space, whose origin is the corner of its border box.

use flexarena::{Layout, PaintBox, Point, Rect};

/// A rectangle of a `layout`, which is relative to the parent, in the box's own space.
pub(crate) fn to_own_space(layout: &Layout, rect: Rect) -> Rect {
    rect.translate(Point::ZERO - layout.rect().origin())
}

/// How far scrolling has moved a box's content.
pub(crate) fn scroll_shift(shown: &PaintBox) -> Point {
    let layout = shown.layout();
    shown.untransformed().content_box().origin()
        - to_own_space(layout, layout.content_box()).origin()
}
