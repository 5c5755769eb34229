//! Coordinate spaces: how each box translates, scrolls and clips its descendants.
//!
//! <https://www.w3.org/TR/css-overflow-3/#overflow-properties>

use crate::bounds::{Bounds, plus};
use crate::invalidation::Node;
use crate::layout::boundary::with_scrollbars;
use crate::node_id::Slot;
use crate::results::View;
use crate::rounding::DeviceRect;
use crate::storage::{Styles, Traits};

/// A coordinate space and its clip, relative to an outer space, in device pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Space {
    pub(super) origin: [f64; 2],
    pub(super) clip: Bounds,
    /// The number of boxes between this space and the outer one.
    pub(super) depth: usize,
}

impl Space {
    pub(super) const IDENTITY: Self = Self { origin: [0.0; 2], clip: Bounds::EVERYWHERE, depth: 0 };

    /// The space of the children of a box at `pixels` in this one, if it neither clips nor scrolls.
    #[inline]
    pub(super) fn translated(self, pixels: DeviceRect) -> Self {
        let origin = plus(self.origin, pixels.corner);
        Self { origin, clip: self.clip, depth: self.depth + 1 }
    }

    /// The same space, seen from one whose origin is elsewhere.
    #[cfg(feature = "transform")]
    pub(super) fn moved(self, by: [f64; 2]) -> Self {
        Self { origin: plus(self.origin, by), clip: self.clip.moved(by), ..self }
    }

    /// The space of the content of a node whose box is at `pixels` in this one.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn inside(self, styles: &Styles, node: &Node, pixels: DeviceRect) -> Self {
        if node.is(Traits::CLIPS) {
            self.compose(Self::of_clipping_box(styles, node, pixels))
        } else {
            self.translated(pixels)
        }
    }

    /// The space inside a box that clips, relative to the space that the box is in.
    #[cfg_attr(for_speed, inline(never))]
    fn of_clipping_box(styles: &Styles, node: &Node, pixels: DeviceRect) -> Self {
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

    /// The space that the box of `slot` is in, relative to its root's.
    #[inline]
    pub(super) fn of_box(view: View<'_>, slot: Slot) -> Self {
        Self::from_ancestors(view, slot, false)
    }

    /// The space of the in-flow siblings of `slot`, which may itself be out of flow.
    #[inline]
    pub(super) fn of_in_flow_siblings(view: View<'_>, slot: Slot) -> Self {
        Self::from_ancestors(view, slot, true)
    }

    #[cfg_attr(for_speed, inline(never))]
    fn from_ancestors(view: View<'_>, slot: Slot, as_in_flow: bool) -> Self {
        view.ancestor_boxes(slot, as_in_flow).fold(
            Self::IDENTITY,
            |inner, (_, node, scrolls_and_clips)| {
                let pixels = node.device_rect(view.pixel_grid());
                let outer = if scrolls_and_clips {
                    Self::IDENTITY.inside(view.styles, node, pixels)
                } else {
                    Self::IDENTITY.translated(pixels)
                };
                outer.compose(inner)
            },
        )
    }

    /// The inverse of [`Self::translated`], unless that would be inexact.
    #[cfg_attr(for_speed, inline)]
    pub(super) fn untranslated(self, pixels: DeviceRect) -> Option<Self> {
        // Without rounding, a sum that large may have lost digits.
        const MAX_EXACT_OFFSET: f64 = 1e6;
        let origin = plus(self.origin, pixels.corner.map(|it| -it));
        pixels.corner.iter().all(|it| it.abs() < MAX_EXACT_OFFSET).then_some(Self {
            origin,
            clip: self.clip,
            depth: self.depth - 1,
        })
    }

    /// Makes `inner`, which is relative to this space, relative to this one's outer space.
    #[cfg_attr(for_speed, inline)]
    fn compose(self, inner: Self) -> Self {
        Self {
            origin: plus(self.origin, inner.origin),
            clip: self.clip.intersection(inner.clip.moved(self.origin)),
            depth: self.depth + inner.depth,
        }
    }
}
