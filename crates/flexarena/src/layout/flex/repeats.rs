//! The shortcut for empty items of one style that follow each other, as cells, ticks and spacers do.
//! They all come to the size of the first.

use super::container::FlexContainer;
use crate::layout::alignment::{Cursor, MainAxis};
use crate::layout::boundary::{BoxModel, Item, LayoutTree, Placement, with_model};
use crate::shortcuts;

/// How many of the `next` items repeat an `item`, which has `model`, if any does.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn count_repeats(item: &Item, model: &BoxModel<'_>, next: &[Item]) -> Option<usize> {
    let repeats = shortcuts::REPEATED_BOXES && !model.has_content() && next.first()?.is_like(item);
    repeats.then(|| next.iter().take_while(|next| next.is_like(item)).count())
}

impl<A: MainAxis> FlexContainer<'_, A> {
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
