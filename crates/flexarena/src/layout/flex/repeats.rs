//! The shortcut for empty items of one style that follow each other, as cells, ticks and spacers do.
//! They all come to the size of the first.

use super::container::FlexContainer;
use crate::layout::alignment::{Cursor, MainAxis};
use crate::layout::boundary::{BoxModel, Item, LayoutTree, Placement, with_model};
use crate::shortcuts;
use crate::storage::Traits;

/// Whether the first of the `next` items repeats an `item`, which has `model`.
pub(super) fn is_repeated(item: &Item, model: &BoxModel<'_>, next: &[Item]) -> bool {
    shortcuts::REPEATED_BOXES
        && !model.has_content()
        && next.first().is_some_and(|it| it.is_like(item))
}

/// How many of them do.
pub(super) fn count_repeats(item: &Item, next: &[Item]) -> usize {
    next.iter().take_while(|it| it.is_like(item)).count()
}

impl<A: MainAxis> FlexContainer<'_, A> {
    /// Whether the repeats of an item are aligned as it is. The host may give each its own baseline.
    pub(super) fn aligns_repeats_alike(&self, item: &BoxModel<'_>) -> bool {
        !item.has(Traits::AUTO_MARGINS) && self.align_self(item).baseline().is_none()
    }

    /// Places the `repeats` of an item with a `placement`, and returns the cursor past them.
    #[inline(never)]
    pub(super) fn place_repeats<T: LayoutTree>(
        &self,
        tree: &mut T,
        repeats: &[Item],
        mut placement: Placement,
        mut cursor: Cursor,
        target: &mut T::Target,
    ) -> Cursor {
        let (main, Some(first)) = (self.axis.main(), repeats.first()) else { return cursor };
        with_model!(self, first, |model| {
            for item in repeats {
                let margins = model.margin.along(main);
                placement.position[main] = cursor.advance(placement.size[main], margins);
                tree.place(target, &model.for_empty_box(item.node()), &placement);
            }
        });
        cursor
    }
}
