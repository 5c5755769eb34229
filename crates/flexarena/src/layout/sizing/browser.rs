//! The browser's rules, as the two phases see them.

use super::{Surroundings, absolute};
use crate::arena::{BoxModel, Cache, HeightBound, Slot, Text};
use crate::geometry::{Axis, Point, Rect};
use crate::layout::View;
use crate::layout::math::Side;
use crate::layout::mode::{Parent, by_display};
use crate::layout::pass::{Pass, Placement, Visit};
use crate::layout::rules::RuleSet;
use crate::measure::Baseline;

pub(in crate::layout) struct Browser;

impl RuleSet for Browser {
    #[inline]
    fn place_root(pass: &mut Pass<'_>, root: &BoxModel<'_>, space: [Option<f32>; 2]) -> Placement {
        absolute::place_root(pass, root, space)
    }

    #[cfg_attr(for_speed, inline(always))]
    fn arrange(
        pass: &mut Pass<'_>,
        container: Parent<'_>,
        visit: &mut Visit,
        content_box: Rect,
        bound: HeightBound,
    ) {
        by_display!(container.style, arrange(pass, container, visit, content_box, bound));
    }

    #[inline]
    fn prepare_absolutes(pass: &mut Pass<'_>, around: &Surroundings<'_>) {
        by_display!(around.parent.style, prepare_absolutes(pass, around));
    }

    #[inline]
    fn place_absolute(
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        around: &Surroundings<'_>,
    ) -> Placement {
        absolute::place(pass, item, around)
    }

    /// Of two opposite insets, the one at the parent's start wins.
    fn relative_offset(view: View<'_>, item: &BoxModel<'_>, around: &Surroundings<'_>) -> Point {
        let offset = |axis: Axis, base: Option<f32>| {
            let (near, far) = item.insets(axis, base);
            let far = far.map(|inset| -inset);
            let starts_near = Side::start(axis, around.parent.is_rtl()) == Side::Near;
            if starts_near { near.or(far) } else { far.or(near) }.unwrap_or(0.0)
        };
        let [width, height] =
            by_display!(around.parent.style, containing_size(view, around, item.slot));
        Point::new(offset(Axis::Horizontal, width), offset(Axis::Vertical, height))
    }

    #[inline]
    fn text(pass: &mut Pass<'_>, leaf: Slot, width: f32, _: bool, is_scrolled: bool) -> Text {
        pass.text(leaf, width, is_scrolled)
    }

    #[inline]
    fn answers_differ(pass: &mut Pass<'_>, slot: Slot, old: &Cache) -> bool {
        pass.answers_differ(slot, old)
    }

    fn placed_baseline(pass: &mut Pass<'_>, slot: Slot, which: Baseline) -> Option<f32> {
        let (size, bound) = (pass.nodes[slot].spot.rect.size(), pass.nodes[slot].bound());
        pass.baseline(&pass.placed_model(slot), size, bound, which)
    }
}
