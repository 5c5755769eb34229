//! Yoga's rules.
//!
//! A box is sized in a [`Space`]: on each axis an exact size, a limit, or nothing. Yoga asks for
//! both dimensions at once and relies on a large cache. Here a parent asks for one, so that each
//! question goes through a subtree only once, and an answer is kept with the whole
//! [range](scope) of spaces that it holds in. [`container`] lists the steps.

mod absolute;
mod align;
mod baseline;
mod basis;
mod container;
mod cross;
mod flexing;
mod item;
mod leaf;
mod lines;
mod measuring;
mod offer;
mod questions;
mod relative;
mod rounding;
mod scope;
mod space;

use space::Space;

use super::surroundings::Surroundings;
use super::{Pass, Rounding, RuleSet};
use crate::arena::{Arena, Cache, HeightBound, Node, NodeId, Placement};
use crate::geometry::{Point, Rect};
use crate::measure::Baseline;

pub(super) struct Yoga;

impl RuleSet for Yoga {
    fn place_root(
        pass: &mut Pass<'_>,
        root: NodeId,
        width: Option<f32>,
        height: Option<f32>,
    ) -> Placement {
        absolute::place_root(pass, root, width, height)
    }

    #[inline]
    fn arrange(pass: &mut Pass<'_>, id: NodeId, content_box: Rect, bound: HeightBound) {
        container::arrange(pass, id, content_box, Space::unpack(bound, content_box.size()));
    }

    fn place_absolute(pass: &mut Pass<'_>, id: NodeId, around: &Surroundings) -> Placement {
        absolute::place_absolute(pass, id, around)
    }

    #[inline(never)]
    fn relative_offset(arena: &Arena, node: &Node, around: &Surroundings) -> Point {
        relative::offset(node, &arena[around.parent], around)
    }

    #[cfg_attr(for_speed, inline(always))]
    fn looks_different(rounding: Rounding, node: &mut Node, new: (Rect, Point)) -> Option<bool> {
        rounding::looks_different(rounding, node, new)
    }

    fn answers_differ(pass: &mut Pass<'_>, id: NodeId, old: &Cache) -> bool {
        questions::answers_differ(pass, id, old)
    }

    fn placed_baseline(pass: &mut Pass<'_>, id: NodeId, which: Baseline) -> Option<f32> {
        baseline::as_placed(pass, id, which)
    }
}
