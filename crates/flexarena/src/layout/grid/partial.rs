//! The shortcut for edits inside cells.
//!
//! A track is sized by the greatest contribution of its items. So an item may contribute something else
//! without a change to any track, if another in the same tracks contributes at least as much, before
//! and after.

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
    /// Their contributions are for the width that the grid was laid out in. They prove nothing if it
    /// `was_asked_elsewhere`: for its height at another width, or for a baseline.
    pub(crate) fn update_items(
        &self,
        tree: &mut impl GridTree,
        edited: &[Item],
        was_asked_elsewhere: bool,
    ) -> EditEffect {
        let record = tree.record(self.key);
        if record.depends_on_rows || record.has_baselines != [false; 2] {
            return EditEffect::Everything;
        }
        // Beyond this, sizing the tracks again is quicker than finding out that they stay.
        let (mut visits, mut effect) = (8 * record.items.len(), EditEffect::Items);
        for item in edited {
            match self.update_item(tree, item.node(), &mut visits) {
                Some(own) => effect = effect.max(own),
                None => return EditEffect::Everything,
            }
        }
        let record = tree.record_mut(self.key);
        if effect == EditEffect::Items && record.lines.are_current && !was_asked_elsewhere {
            return effect;
        }
        (record.axes[Horizontal].sized_in, record.lines.are_current) = (None, false);
        EditEffect::Tracks
    }

    /// It gives `None` if the item needs another area, or more steps than the grid has taken.
    fn update_item(
        &self,
        tree: &mut impl GridTree,
        node: LayoutBox,
        visits: &mut usize,
    ) -> Option<EditEffect> {
        let index = self.index_of(tree, node)?;
        let (old, entry) = (tree.record(self.key).items[index], &self.styles[node.style]);
        let is_on_baseline =
            |axis| self.align(&entry.style, entry.traits, axis).0.baseline().is_some();
        let is_alike = old.lines == *entry.style.grid_lines()
            && !(is_on_baseline(Horizontal) || is_on_baseline(Vertical))
            && self.row_dependence(tree, node) == RowDependence::Nothing;
        is_alike.then_some(())?;

        for axis in [Horizontal, Vertical] {
            let Contributions { known, across, sizes, .. } = old.contributions[axis];
            if known == ContributionKind::Nothing {
                continue;
            }
            let new = self.contributions(tree, node.slot, axis, across, known);
            let items = &mut tree.record_mut(self.key).items;
            // Where tracks repeat to fill, the same items need not share a column at every width.
            let may_be_covered = axis == Vertical || self.style.repeats_to_fill() == [false; 2];
            let tracks_stay = new.sizes == sizes
                || (may_be_covered && is_covered(items, index, axis, &new, visits));
            items[index].contributions[axis] = new;
            if !tracks_stay {
                // The columns may change, so there is no use in asking at their old width.
                items[index].contributions[Vertical] = Contributions::NOTHING;
                return Some(EditEffect::Tracks);
            }
        }
        Some(EditEffect::Items)
    }

    fn index_of(&self, tree: &impl GridTree, item: LayoutBox) -> Option<usize> {
        tree.record(self.key).index_of(item.slot, tree.info(item))
    }

    /// Places the `edited` items in the tracks as they are.
    pub(super) fn place_edited<T: GridTree>(
        &self,
        tree: &mut T,
        edited: &[Item],
        target: &mut T::Target,
    ) -> PlacedItems {
        let (mut first, mut end) = (usize::MAX, 0);
        for item in edited {
            if let Some(index) = self.index_of(tree, item.node()) {
                self.place_in_areas(tree, index..index + 1, target);
                (first, end) = (first.min(index), end.max(index + 1));
            }
        }
        let first_item = tree.record(self.key).items.get(first);
        PlacedItems { first: first_item.map(|item| item.slot), count: end.saturating_sub(first) }
    }
}

/// Whether others in the same tracks contribute at least as much as an item did, and as it does now.
/// The nearest are the likeliest, so the search goes outwards, while there are `visits` left.
fn is_covered(
    items: &[GridItem],
    index: usize,
    axis: Axis,
    new: &Contributions,
    visits: &mut usize,
) -> bool {
    let (item, old) = (&items[index], &items[index].contributions[axis]);
    let mut is_open: [bool; 4] = core::array::from_fn(|at| old.sizes[at] != new.sizes[at]);
    let outwards =
        (1..items.len()).flat_map(|distance| [index + distance, index.wrapping_sub(distance)]);
    let others = outwards
        .filter_map(|at| items.get(at))
        .take(*visits)
        .inspect(|_| {
            crate::count_visit();
            *visits -= 1;
        })
        .filter(|it| it.placed[axis] == item.placed[axis]);
    others.map(|it| &it.contributions[axis]).filter(|it| it.known >= old.known).any(|other| {
        for (at, is_open) in is_open.iter_mut().enumerate() {
            *is_open &= other.sizes[at] < max(old.sizes[at], new.sizes[at]);
        }
        is_open == [false; 4]
    })
}
