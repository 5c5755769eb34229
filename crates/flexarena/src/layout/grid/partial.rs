//! The shortcut for edits inside grid items, which avoids sizing the tracks again.
//!
//! A track is sized by the greatest contribution of its items. So a change to one item's
//! contribution changes no track if it is *dominated*: another item with the same span contributes
//! at least as much as both the old and the new value.

use super::container::{Grid, GridTree};
use super::table::{ContributionKind, Contributions, GridItem, RowDependence};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::max;
use crate::layout::boundary::{Item, LayoutBox, PlacedItems};

/// What edits to the items of a grid may have changed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum EditEffect {
    /// Only their own boxes.
    Items,
    /// The track sizes, and so the grid's own size and the places of all its items.
    Tracks,
    /// The items' areas too, so the grid must collect its items again.
    Everything,
}

impl Grid<'_> {
    /// Brings the record up to date with the `edited` items.
    ///
    /// The contributions are for the width that the grid was laid out in. They prove nothing if it
    /// `was_measured_elsewhere`: for its height at another width, or for a baseline.
    pub(crate) fn update_items(
        &self,
        tree: &mut impl GridTree,
        edited: &[Item],
        was_measured_elsewhere: bool,
    ) -> EditEffect {
        let record = tree.record(self.key);
        if record.depends_on_rows || record.has_baselines != [false; 2] {
            return EditEffect::Everything;
        }
        // Beyond this many comparisons, sizing the tracks again is quicker than proving that they stay.
        let (mut comparisons, mut effect) = (8 * record.items.len(), EditEffect::Items);
        for item in edited {
            match self.update_item(tree, item.node(), &mut comparisons) {
                Some(own) => effect = effect.max(own),
                None => return EditEffect::Everything,
            }
        }
        let record = tree.record_mut(self.key);
        if effect == EditEffect::Items && record.lines.are_current && !was_measured_elsewhere {
            return effect;
        }
        (record.axes[Horizontal].sized_in, record.lines.are_current) = (None, false);
        EditEffect::Tracks
    }

    /// Returns `None` if the item may need another area, baseline alignment or a second pass over
    /// the columns.
    fn update_item(
        &self,
        tree: &mut impl GridTree,
        node: LayoutBox,
        comparisons: &mut usize,
    ) -> Option<EditEffect> {
        let index = self.index_of(tree, node)?;
        let (old, entry) = (tree.record(self.key).items[index], &self.styles[node.style]);
        let is_baseline_aligned =
            |axis| self.self_alignment(&entry.style, entry.traits, axis).0.baseline().is_some();
        let is_simple_edit = old.lines == *entry.style.grid_lines()
            && !(is_baseline_aligned(Horizontal) || is_baseline_aligned(Vertical))
            && self.row_dependence(tree, node) == RowDependence::Nothing;
        is_simple_edit.then_some(())?;

        for axis in [Horizontal, Vertical] {
            let Contributions { computed_kind, other_axis_size, sizes, .. } =
                old.contributions[axis];
            if computed_kind == ContributionKind::Nothing {
                continue;
            }
            let new = self.contributions(tree, node.slot, axis, other_axis_size, computed_kind);
            let items = &mut tree.record_mut(self.key).items;
            // With `auto-fill` or `auto-fit`, items that share a column at this width may not at
            // another.
            let may_be_dominated = axis == Vertical || self.style.has_auto_repeat() == [false; 2];
            let tracks_stay = new.sizes == sizes
                || (may_be_dominated && is_dominated(items, index, axis, &new, comparisons));
            items[index].contributions[axis] = new;
            if !tracks_stay {
                // The columns may change, so a block contribution at their old width is of no use.
                items[index].contributions[Vertical] = Contributions::NOTHING;
                return Some(EditEffect::Tracks);
            }
        }
        Some(EditEffect::Items)
    }

    fn index_of(&self, tree: &impl GridTree, item: LayoutBox) -> Option<usize> {
        tree.record(self.key).index_of(item.slot, tree.info(item))
    }

    /// Lays the `edited` items out in the tracks as they are.
    pub(super) fn lay_out_edited_items<T: GridTree>(
        &self,
        tree: &mut T,
        edited: &[Item],
        target: &mut T::Target,
    ) -> PlacedItems {
        let (mut first, mut end) = (usize::MAX, 0);
        for item in edited {
            if let Some(index) = self.index_of(tree, item.node()) {
                self.lay_out_items(tree, index..index + 1, target);
                (first, end) = (first.min(index), end.max(index + 1));
            }
        }
        let first_item = tree.record(self.key).items.get(first);
        PlacedItems { first: first_item.map(|item| item.slot), count: end.saturating_sub(first) }
    }
}

/// Whether other items with the same span contribute at least as much as this one did, and as it
/// does now. Its neighbours are the likeliest, so the search goes outwards while there are `comparisons`
/// left.
fn is_dominated(
    items: &[GridItem],
    index: usize,
    axis: Axis,
    new: &Contributions,
    comparisons: &mut usize,
) -> bool {
    let (item, old) = (&items[index], &items[index].contributions[axis]);
    let mut is_undominated: [bool; 4] = core::array::from_fn(|at| old.sizes[at] != new.sizes[at]);
    let outwards =
        (1..items.len()).flat_map(|distance| [index + distance, index.wrapping_sub(distance)]);
    let others = outwards
        .filter_map(|at| items.get(at))
        .take(*comparisons)
        .inspect(|_| {
            crate::count_lookup();
            *comparisons -= 1;
        })
        .filter(|it| it.final_sets[axis] == item.final_sets[axis]);
    others.map(|it| &it.contributions[axis]).filter(|it| it.computed_kind >= old.computed_kind).any(
        |other| {
            for (at, is_undominated) in is_undominated.iter_mut().enumerate() {
                *is_undominated &= other.sizes[at] < max(old.sizes[at], new.sizes[at]);
            }
            is_undominated == [false; 4]
        },
    )
}
