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
mod scope;
mod scratch;
mod space;

use space::Space;

use super::mode::Parent;
use super::pass::{Pass, Placement, Visit};
use super::rules::RuleSet;
use super::sizing::Surroundings;
use crate::arena::{BoxModel, Cache, HeightBound, Slot, Text};
use crate::geometry::{Point, Rect};
use crate::measure::Baseline;

pub(super) struct Yoga;

impl RuleSet for Yoga {
    fn place_root(pass: &mut Pass<'_>, root: &BoxModel<'_>, space: [Option<f32>; 2]) -> Placement {
        absolute::place_root(pass, root, space)
    }

    #[inline(never)]
    fn arrange(
        pass: &mut Pass<'_>,
        _: Parent<'_>,
        visit: &mut Visit,
        content_box: Rect,
        bound: HeightBound,
    ) {
        container::arrange(pass, visit, content_box, Space::unpack(bound, content_box.size()));
    }

    fn place_absolute(
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        around: &Surroundings<'_>,
    ) -> Placement {
        absolute::place_absolute(pass, item, around)
    }

    fn relative_offset(
        _: super::View<'_>,
        item: &BoxModel<'_>,
        around: &Surroundings<'_>,
    ) -> Point {
        relative::offset(item, around)
    }

    fn text(pass: &mut Pass<'_>, leaf: Slot, width: f32, scrolls: bool, _: bool) -> Text {
        leaf::text(pass, leaf, width, scrolls)
    }

    fn answers_differ(pass: &mut Pass<'_>, slot: Slot, old: &Cache) -> bool {
        questions::answers_differ(pass, slot, old)
    }

    fn placed_baseline(pass: &mut Pass<'_>, slot: Slot, which: Baseline) -> Option<f32> {
        baseline::as_placed(pass, slot, which)
    }
}
