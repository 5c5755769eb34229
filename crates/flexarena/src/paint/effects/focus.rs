//! The nearest box in a direction.
//!
//! <https://www.w3.org/TR/css-nav-1/#heuristics>

use super::state::Painter;
use crate::bounds::Bounds;
use crate::geometry::Axis;
use crate::layout::alignment::Side;
use crate::node_id::{NodeId, Slot};
use crate::paint::{PaintBox, VisibleBoxes};
use crate::rounding::ROUNDING_MARGIN;

/// How much more a step to the side counts than one ahead.
const SIDEWAYS: f64 = 3.0;

/// Looking from a box towards a side. Turned bounds lie as if that were the right.
#[derive(Clone, Copy)]
struct Search {
    axis: Axis,
    side: Side,
}

impl Search {
    fn turned(self, bounds: Bounds) -> Bounds {
        let ((near, far), (top, bottom)) =
            (bounds.along(self.axis), bounds.along(self.axis.other()));
        let (left, right) = if self.side == Side::Near { (-far, -near) } else { (near, far) };
        Bounds { left, top, right, bottom }
    }

    fn turned_back(self, Bounds { left, top, right, bottom }: Bounds) -> Bounds {
        let (near, far) = if self.side == Side::Near { (-right, -left) } else { (left, right) };
        match self.axis {
            Axis::Horizontal => Bounds { left: near, top, right: far, bottom },
            Axis::Vertical => Bounds { left: top, top: near, right: bottom, bottom: far },
        }
    }
}

/// How far a box is to the right of another, and then how far it is out of line, unless it is not
/// to its right.
fn distance(from: Bounds, to: Bounds) -> Option<(f64, f64)> {
    let aside = (to.top - from.bottom).max(from.top - to.bottom).max(0.0);
    let off_centre = ((to.top + to.bottom) - (from.top + from.bottom)).abs();
    (2.0 * to.left >= from.left + from.right)
        .then_some(((to.left - from.right).max(0.0) + SIDEWAYS * aside, off_centre))
}

impl Painter<'_> {
    /// The nearest box under `top` that is towards a `side` of `from`. It looks through all the
    /// content of each scroll container around that, before it looks further out.
    pub(crate) fn nearest(
        self,
        top: Slot,
        from: Slot,
        (axis, side): (Axis, Side),
        accepts: &mut dyn FnMut(NodeId) -> bool,
    ) -> Option<NodeId> {
        let (view, search) = (self.view, Search { axis, side });
        let start = search.turned(PaintBox::of(&view, from)?.bounds_in_root());
        let is_under_top =
            |&slot: &Slot| view.nodes.inclusive_ancestors(slot).skip(1).any(|it| it == top);
        let mut containers = view.scrollers_around(from).take_while(is_under_top).chain([top]);
        containers.find_map(|container| self.nearest_in(container, search, start, accepts))
    }

    /// The nearest box in one `container`. The search widens in steps, so that in a long list its
    /// cost depends on the distance and not on the length.
    fn nearest_in(
        self,
        container: Slot,
        search: Search,
        from: Bounds,
        accepts: &mut dyn FnMut(NodeId) -> bool,
    ) -> Option<NodeId> {
        let frame = PaintBox::of(&self.view, self.view.nodes.nearest_box(container))?;
        let [length, breadth] = search.turned(frame.bounds_in_root()).size().map(|it| it.max(1.0));
        let reaches =
            [1.0, 8.0, 64.0].map(|times| times * length).into_iter().chain([f64::INFINITY]);
        reaches.into_iter().find_map(|reach| {
            let aside = (reach / SIDEWAYS).min(breadth);
            let area = Bounds {
                left: from.right + ROUNDING_MARGIN,
                top: from.top - aside,
                right: from.right + ROUNDING_MARGIN + 1.0 + reach,
                bottom: from.bottom + aside,
            };
            let mut boxes = VisibleBoxes::new(self.view, container, search.turned_back(area));
            boxes.walk.stacking.unclip();
            let candidates = boxes
                .filter_map(|it| Some((distance(from, search.turned(it.visible()))?, it.node())));
            let accepted =
                candidates.filter(|&((distance, _), node)| distance < reach && accepts(node));
            accepted.reduce(|best, it| if it.0 < best.0 { it } else { best }).map(|(_, node)| node)
        })
    }
}
