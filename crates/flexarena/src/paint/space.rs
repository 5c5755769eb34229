//! How each box moves, scrolls and clips the boxes inside it.

use crate::bounds::{Bounds, plus};
use crate::invalidation::Node;
use crate::layout::boundary::with_scrollbars;
use crate::results::View;
use crate::rounding::DeviceRect;
use crate::storage::{Slot, Styles, Traits};

/// The coordinates that some boxes are given in, as seen from further out, in device pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Space {
    pub(super) origin: [f64; 2],
    pub(super) clip: Bounds,
    /// The number of boxes between here and there.
    pub(super) depth: usize,
}

impl Space {
    const SAME: Self = Self { origin: [0.0; 2], clip: Bounds::EVERYWHERE, depth: 0 };

    /// The space of the children of a box at `pixels` in this one, if it neither clips nor scrolls.
    #[inline]
    fn past(self, pixels: DeviceRect) -> Self {
        let origin = plus(self.origin, pixels.corner);
        Self { origin, clip: self.clip, depth: self.depth + 1 }
    }

    /// The space of the content of a node whose box is at `pixels` in this one.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn inside(self, styles: &Styles, node: &Node, pixels: DeviceRect) -> Self {
        if node.is(Traits::CLIPS) {
            self.then(Self::clipped(styles, node, pixels))
        } else {
            self.past(pixels)
        }
    }

    /// The space inside a box that clips, as seen from that box's own.
    #[inline(never)]
    fn clipped(styles: &Styles, node: &Node, pixels: DeviceRect) -> Self {
        let (grid, traits) = (styles.pixel_grid(), styles[node.style].traits);
        let border = node.border(styles).map(|width| grid.border(width));
        let border = with_scrollbars(border, node.rounded_scrollbars(styles), node.is_rtl());
        let padding_box = Bounds::of(pixels).inset(border.map(|width| grid.rounding.pixels(width)));
        let scrolled = |axis: Traits, offset: f32| {
            if traits.contains(axis) { grid.rounding.pixels(offset) } else { 0.0 }
        };
        let [x, y] = pixels.corner;
        Self {
            origin: [
                x - scrolled(Traits::SCROLLS_X, node.scroll_offset.x),
                y - scrolled(Traits::SCROLLS_Y, node.scroll_offset.y),
            ],
            clip: Bounds::EVERYWHERE.with_axes_of(padding_box, node.clips(styles)),
            depth: 1,
        }
    }

    /// The space that the box of `slot` is given in, as seen from its root's.
    #[inline]
    pub(super) fn around(view: View<'_>, slot: Slot) -> Self {
        Self::through(view, slot, false)
    }

    /// The same for the items beside `slot`, which may be absolute itself.
    #[inline]
    pub(super) fn of_items(view: View<'_>, slot: Slot) -> Self {
        Self::through(view, slot, true)
    }

    #[inline(never)]
    fn through(view: View<'_>, slot: Slot, as_item: bool) -> Self {
        view.ancestor_boxes(slot, as_item).fold(Self::SAME, |inner, (_, node, holds)| {
            let pixels = node.device_rect(view.pixel_grid());
            let outer = if holds {
                Self::SAME.inside(view.styles, node, pixels)
            } else {
                Self::SAME.past(pixels)
            };
            outer.then(inner)
        })
    }

    /// The space that a box at `pixels` is in, if this is that of its children and it does not clip.
    #[cfg_attr(for_speed, inline)]
    pub(super) fn before(self, pixels: DeviceRect) -> Option<Self> {
        // Without rounding, a sum that large may have lost digits.
        const FAR: f64 = 1e6;
        let origin = plus(self.origin, pixels.corner.map(|it| -it));
        pixels.corner.iter().all(|it| it.abs() < FAR).then_some(Self {
            origin,
            clip: self.clip,
            depth: self.depth - 1,
        })
    }

    /// `inner`, which was seen from this space, as seen from where this one is.
    #[cfg_attr(for_speed, inline)]
    fn then(self, inner: Self) -> Self {
        Self {
            origin: plus(self.origin, inner.origin),
            clip: self.clip.intersection(inner.clip.moved(self.origin)),
            depth: self.depth + inner.depth,
        }
    }
}
