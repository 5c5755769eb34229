//! The layout pass.
//!
//! It has two phases. [`revalidate`] climbs from each edit for as long as answers change, and
//! [`settle`] comes down from the root, placing the children of each box that needs it. Both leave
//! the algorithm to a [`RuleSet`]; the browser's is in [`container`], which lists its steps.

mod absolute;
mod align;
mod baseline;
mod basis;
mod browser;
mod budget;
mod container;
mod flexer;
mod flexing;
mod flow;
mod intrinsic;
mod justify;
mod lines;
mod minimum;
mod offer;
mod place;
mod plain;
mod questions;
mod revalidate;
mod rounding;
mod settle;
mod sizing;
mod surroundings;
#[cfg(feature = "yoga")]
mod yoga;

use alloc::vec::Vec;

use browser::Browser;
pub(crate) use budget::Budget;
pub use rounding::Rounding;
use surroundings::Surroundings;

use crate::arena::{Arena, Cache, Flags, HeightBound, LineStack, Node, NodeId, Placement};
use crate::geometry::{Point, Rect, Size};
use crate::measure::{Baseline, Constraints};

/// Whose layout algorithm a tree follows. The rules are apart from the default style: a tree that
/// comes from Yoga wants [`Style::yoga`](crate::Style::yoga) as well.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rules {
    /// The browser's.
    #[default]
    Css,
    /// Yoga 3.2.1's, for interfaces that were written against it. Free space is shared out in two
    /// passes, and measured leaves are rounded outwards.
    #[cfg(feature = "yoga")]
    Yoga,
    /// Yoga's, but free space is shared out in rounds until none is left, as in the browser.
    #[cfg(feature = "yoga")]
    YogaIterative,
}

/// The host's measurer, with its contexts and its type out of sight.
pub(crate) trait Content {
    fn measure(&mut self, id: NodeId, constraints: Constraints) -> Size;
    fn baseline(&mut self, id: NodeId, size: Size, which: Baseline) -> Option<f32>;
}

/// One layout algorithm.
///
/// A container may learn about the inside of a child only through that child's cache, or else it
/// must set [`Flags::FORGOT`] on the child: that is how an edit is known to go no further.
trait RuleSet {
    /// Sizes a root in the space available.
    fn place_root(
        pass: &mut Pass<'_>,
        root: NodeId,
        width: Option<f32>,
        height: Option<f32>,
    ) -> Placement;

    /// [Assigns](Node::assign) each flex item of a container its place in `content_box`.
    fn arrange(pass: &mut Pass<'_>, id: NodeId, content_box: Rect, bound: HeightBound);

    fn place_absolute(pass: &mut Pass<'_>, id: NodeId, around: &Surroundings) -> Placement;

    /// How far its insets move a relative box.
    fn relative_offset(arena: &Arena, node: &Node, around: &Surroundings) -> Point;

    /// For a node that these rules round in a way of their own: whether it looks different with a
    /// new box and grid offset.
    fn looks_different(_: Rounding, _: &mut Node, _: (Rect, Point)) -> Option<bool> {
        None
    }

    /// Asks a node the questions in `old` again, and returns whether any answer is different.
    fn answers_differ(pass: &mut Pass<'_>, id: NodeId, old: &Cache) -> bool;

    /// A baseline of a node in the box that it was placed in.
    fn placed_baseline(pass: &mut Pass<'_>, id: NodeId, which: Baseline) -> Option<f32>;
}

/// All that one layout call works with. Every buffer in it is already large enough.
pub(crate) struct Pass<'a> {
    pub(crate) arena: &'a mut Arena,
    pub(crate) lines: LineStack<'a>,
    pub(crate) content: &'a mut dyn Content,
    pub(crate) changed: &'a mut Vec<NodeId>,
    pub(crate) rounding: Rounding,
    pub(crate) rules: Rules,
    pub(crate) budget: Budget,
}

impl Pass<'_> {
    pub(crate) fn lay_out(&mut self, root: NodeId, width: Option<f32>, height: Option<f32>) {
        match self.rules {
            Rules::Css => self.lay_out_by::<Browser>(root, width, height),
            #[cfg(feature = "yoga")]
            Rules::Yoga | Rules::YogaIterative => {
                self.lay_out_by::<yoga::Yoga>(root, width, height)
            }
        }
    }

    pub(crate) fn placed_baseline(&mut self, id: NodeId, which: Baseline) -> Option<f32> {
        if self.arena[id].has(Flags::HIDDEN) || self.arena[id].is_contents() {
            return None;
        }
        match self.rules {
            Rules::Css => Browser::placed_baseline(self, id, which),
            #[cfg(feature = "yoga")]
            Rules::Yoga | Rules::YogaIterative => yoga::Yoga::placed_baseline(self, id, which),
        }
    }

    fn lay_out_by<R: RuleSet>(&mut self, root: NodeId, width: Option<f32>, height: Option<f32>) {
        if self.arena[root].has(Flags::MARKED) {
            self.revalidate::<R>(root, false);
        }
        if self.arena[root].has(Flags::DISPLAY_NONE) {
            self.hide(root);
        } else {
            let placement = R::place_root(self, root, width, height);
            self.settle_root::<R>(root, &placement);
        }
    }
}
