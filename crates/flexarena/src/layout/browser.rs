//! The browser's rules, as the two phases see them.

use super::flow::Side;
use super::surroundings::Surroundings;
use super::{Pass, RuleSet};
use crate::arena::{Arena, Cache, HeightBound, Node, NodeId, Placement};
use crate::geometry::{Axis, Point, Rect};
use crate::measure::Baseline;

pub(super) struct Browser;

impl RuleSet for Browser {
    fn place_root(
        pass: &mut Pass<'_>,
        root: NodeId,
        width: Option<f32>,
        height: Option<f32>,
    ) -> Placement {
        pass.place_root(root, width, height)
    }

    fn arrange(pass: &mut Pass<'_>, id: NodeId, content_box: Rect, bound: HeightBound) {
        pass.run_container(id, content_box, bound, None);
    }

    fn place_absolute(pass: &mut Pass<'_>, id: NodeId, around: &Surroundings) -> Placement {
        pass.place_absolute(id, around)
    }

    /// Of two opposite insets, the one at the parent's start wins.
    #[inline(never)]
    fn relative_offset(_: &Arena, node: &Node, around: &Surroundings) -> Point {
        let offset = |axis: Axis, base: Option<f32>| {
            let (near, far) = node.style.inset.physical(node.is_rtl()).along(axis);
            let (near, far) = (near.resolve(base), far.resolve(base).map(|inset| -inset));
            if Side::start(axis, around.is_rtl) == Side::Near { near.or(far) } else { far.or(near) }
                .unwrap_or(0.0)
        };
        Point::new(
            offset(Axis::Horizontal, Some(around.content_box.width)),
            offset(Axis::Vertical, around.bound.definite_height()),
        )
    }

    fn answers_differ(pass: &mut Pass<'_>, id: NodeId, old: &Cache) -> bool {
        pass.answers_differ(id, old)
    }

    fn placed_baseline(pass: &mut Pass<'_>, id: NodeId, which: Baseline) -> Option<f32> {
        let placed = pass.arena[id].placed;
        pass.box_baseline(id, placed.rect.size(), placed.bound, placed.containing_width, which)
    }
}
