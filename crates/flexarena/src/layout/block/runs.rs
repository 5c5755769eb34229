//! The shortcut for a long block, whose children are measured and placed a run at a time.

use super::child::BlockContainer;
use super::entry::align_content;
use super::stack::Stack;
use crate::geometry::{Maybe, Point};
use crate::layout::boundary::{
    Container, ContentBox, ContentSpace, Item, ItemInfo, LayoutTree, PlaceInRun,
};

/// Adds up the children of a run, in a block of `width`.
pub(crate) fn measure_run(
    tree: &mut impl LayoutTree,
    block: Container<'_>,
    items: &[Item],
    width: f32,
) -> Stack {
    BlockContainer::new(block, width, ContentSpace::INDEFINITE).stack(tree, items, Stack::EMPTY)
}

/// A block whose runs are being placed.
pub(crate) struct RunPlacer<'s> {
    block: BlockContainer<'s>,
    /// Where the first child's margin starts.
    corner: Point,
    empty: Stack,
}

impl<'s> RunPlacer<'s> {
    pub(crate) fn new(
        block: Container<'s>,
        &ContentBox { rect, space }: &ContentBox,
        all: Stack,
    ) -> Self {
        let shift = align_content(block, || rect.height - all.height_in(space).0);
        Self {
            block: BlockContainer::new(block, rect.width, space),
            corner: Point::new(rect.x, rect.y + shift),
            empty: Stack::new(space),
        }
    }

    /// Where a run with its `own` children starts, after those `before` it.
    pub(crate) fn origin(&self, before: Stack, own: Stack) -> f64 {
        f64::from(self.corner.y) + self.empty.followed_by(before).top_of(own)
    }

    /// Places the children of a run, and returns whether they all move along with its `origin`. Those
    /// at its start that margins collapse through do not.
    pub(crate) fn place_run<T: LayoutTree>(
        &self,
        tree: &mut T,
        items: &[Item],
        (before, origin): (Stack, f64),
        target: &mut T::Target,
    ) -> bool {
        let (start, mut is_first_solid) = ((self.corner, self.empty.followed_by(before)), None);
        self.block.place(tree, items, start, target, |tree, child, stacked| {
            is_first_solid.get_or_insert(!stacked.collapses_through);
            let place = PlaceInRun {
                top: stacked.top - origin,
                end_margin: Maybe::some(stacked.end_margin),
            };
            tree.set_info(child, ItemInfo::PlaceInRun(place));
        });
        is_first_solid.unwrap_or(true)
    }
}
