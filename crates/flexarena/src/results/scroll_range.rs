//! How far a box can scroll.

use super::overflow::Scrollport;
use super::view::View;
use crate::bounds::Bounds;
use crate::geometry::{Axis, Edges, Point, Size, max, min};
use crate::invalidation::Node;
use crate::layout::boundary::tolerance;
use crate::node_id::Slot;
use crate::rounding::snap;
use crate::storage::Traits;
use crate::style::{finite, limited};

/// How far a box can scroll, and how large its content is. See
/// [`Tree::scroll_range`](crate::Tree::scroll_range).
///
/// As in the browser, an offset of zero shows the corner where the content starts. From there a
/// right-to-left or reversed container scrolls to negative offsets, so on each axis either `min` or
/// `max` is zero, unless the box is too narrow for its scrollbar. On an axis that does not scroll,
/// both are.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ScrollRange {
    /// The offset that shows the left and the top of the content.
    pub min: Point,
    /// The offset that shows the right and the bottom of the content.
    pub max: Point,
    /// The browser's `scrollWidth` and `scrollHeight`: at least the size of the padding box.
    pub content_size: Size,
}

impl ScrollRange {
    /// The nearest offset in the range. NaN means zero.
    pub fn clamp(&self, offset: impl Into<Point>) -> Point {
        let Point { x, y } = offset.into();
        Point::new(
            min(max(finite(x), self.min.x), self.max.x),
            min(max(finite(y), self.min.y), self.max.y),
        )
    }
}

impl View<'_> {
    /// Whether a node is a scroll container.
    pub(crate) fn scrolls(&self, node: &Node) -> bool {
        self.styles[node.style].traits.intersects(Traits::SCROLLS)
    }

    /// Whether a node scrolls on an axis, and is not where its content starts.
    pub(crate) fn is_scrolled(&self, node: &Node, axis: Axis) -> bool {
        let scrolls = Traits::scrolls_on(axis);
        node.scroll_offset[axis] != 0.0 && self.styles[node.style].traits.contains(scrolls)
    }

    /// The padding box of a node with all that can be scrolled to, from its rounded corner.
    pub(crate) fn scrollable_area(self, slot: Slot) -> Bounds {
        Scrollport::new(self, slot).scrollable_area()
    }

    /// All that lies past the scroll origin of a node, and so could be scrolled to.
    pub(crate) fn reachable_area(self, slot: Slot) -> Bounds {
        Scrollport::new(self, slot).reachable
    }

    pub(crate) fn scroll_range(self, slot: Slot) -> ScrollRange {
        let (node, grid) = (&self.nodes[slot], self.pixel_grid());
        if !node.is_painted() {
            return ScrollRange::default();
        }
        let scrollport = Scrollport::new(self, slot);
        let (padding_box, Bounds { left, top, right, bottom }) =
            (scrollport.padding_box, scrollport.scrollable_area());

        // In device pixels. What fits but for float error must not scroll, however its edge rounds.
        let slack = |size: f32| f64::from(2.0 * tolerance(size) * grid.scale);
        let beyond = |edge: f64, own: f64, size: f32| match edge - own {
            distance if distance.abs() <= slack(size) => 0.0,
            _ if grid.is_on() => snap(edge) - snap(own),
            distance => distance,
        };
        let Size { width, height } = node.fragment.border_box.rect.size();
        let travel = Edges {
            left: beyond(left, padding_box.left, width),
            top: beyond(top, padding_box.top, height),
            right: beyond(right, padding_box.right, width),
            bottom: beyond(bottom, padding_box.bottom, height),
        };

        let logical = |pixels: f64| limited(pixels as f32 / grid.scale);
        let offset = |x: f64, y: f64| {
            let along = |axis: Traits, pixels| {
                if scrollport.model.has(axis) { logical(pixels) } else { 0.0 }
            };
            Point::new(along(Traits::SCROLLS_X, x), along(Traits::SCROLLS_Y, y))
        };
        let seen = self.layout(node).padding_box();
        let length = |seen: f32, travel: f64| grid.rounding.length(limited(seen + logical(travel)));
        // A scrollbar that had to give way to the padding still hides that much of the padding box.
        let covered = node.layout_box(slot).scrollbars(self.styles).width
            - node.scrollbars(self.styles).width;
        let covered =
            if covered > 0.0 { grid.rounding.pixels(min(covered, seen.width)) } else { 0.0 };
        ScrollRange {
            min: offset(travel.left, travel.top),
            max: offset(travel.right + covered, travel.bottom),
            content_size: Size::new(
                length(seen.width, travel.right - travel.left),
                length(seen.height, travel.bottom - travel.top),
            ),
        }
    }
}
