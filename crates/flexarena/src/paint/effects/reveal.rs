//! How far each scroll container around a box must scroll to show it.
//!
//! <https://www.w3.org/TR/cssom-view-1/#scroll-a-target-into-view>

use super::state::{PaintState, Painter};
use crate::bounds::{Bounds, plus};
use crate::geometry::{Edges, Point, by_axis};
use crate::layout::alignment::Side;
use crate::node_id::Slot;
use crate::results::View;

/// What is being brought into view, between one scroll container and the next.
pub(crate) struct Reveal {
    /// The box itself, or the container that was scrolled last.
    slot: Slot,
    state: PaintState,
    bounds: Bounds,
    /// Where in each scrollport it goes, unless that is whichever edge is nearest.
    sides: [Option<Side>; 2],
}

impl View<'_> {
    /// The scroll containers that move a box, the nearest first.
    pub(super) fn scrollers_around(self, slot: Slot) -> impl Iterator<Item = Slot> {
        self.ancestor_boxes(slot, false)
            .filter(move |&(_, node, contains)| contains && self.scrolls(node))
            .map(|(slot, ..)| slot)
    }
}

impl Reveal {
    pub(crate) fn new(
        view: View<'_>,
        slot: Slot,
        margin: Edges,
        sides: [Option<Side>; 2],
    ) -> Option<Self> {
        let (painter, node) =
            (Painter::new(view), Some(&view.nodes[slot]).filter(|it| it.is_painted())?);
        let state = painter.at(slot);
        let bounds = painter.border_box(&state, node).outset(margin, view.pixel_grid().scale);
        Some(Self { slot, state, bounds, sides })
    }

    /// The next scroll container, with the offset that it is to have.
    pub(crate) fn next(&mut self, view: View<'_>) -> Option<(Slot, Point)> {
        let (painter, grid, slot) =
            (Painter::new(view), view.pixel_grid(), view.scrollers_around(self.slot).next()?);
        let (node, state) = (&view.nodes[slot], painter.at(slot));
        let corner = plus(state.space.origin, node.device_rect(grid).corner);
        let (port, target) = (
            painter.rounded(view.padding_box(node), corner),
            state.import(self.bounds, &self.state),
        );

        let old = by_axis(|axis| grid.rounding.pixels(node.scroll_offset[axis]));
        let distances =
            by_axis(|axis| distance(target.along(axis), port.along(axis), self.sides[axis]));
        let [x, y] =
            by_axis(|axis| (grid.snap(old[axis] + distances[axis]) / f64::from(grid.scale)) as f32);
        let wanted = view.scroll_range(slot).clamp((x, y));
        let [x, y] =
            by_axis(
                |axis| if distances[axis] == 0.0 { node.scroll_offset[axis] } else { wanted[axis] },
            );
        let offset = Point::new(x, y);

        // The containers further out need only show what this one does.
        let moved = target.moved(by_axis(|axis| old[axis] - grid.rounding.pixels(offset[axis])));
        let bounds = if moved.overlaps(port) { moved.intersection(port) } else { moved };
        *self = Self { slot, state, bounds, ..*self };
        Some((slot, offset))
    }
}

fn distance(target: (f64, f64), port: (f64, f64), side: Option<Side>) -> f64 {
    let (to_near, to_far) = (target.0 - port.0, target.1 - port.1);
    match side {
        Some(side) => to_near + f64::from(side.share()) * (to_far - to_near),
        // It is all in view, or fills the view.
        None if to_near * to_far <= 0.0 => 0.0,
        None if to_near.abs() < to_far.abs() => to_near,
        None => to_far,
    }
}
