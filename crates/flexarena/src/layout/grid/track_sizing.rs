//! The track sizing algorithm, for one axis.
//!
//! <https://www.w3.org/TR/css-grid-1/#algo-track-sizing>

use super::container::{Grid, GridTree};
use super::item::area_while_sizing;
use super::table::{AvailableGridSpace, ContributionKind, GridItem, GridRecord};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::Maybe;
use crate::style::{Justify, Safety};

/// Sizing a set costs about as much as sizing an item, but a long template alone must not use up
/// the layout's budget.
const MOST_SETS_COUNTED: usize = 64;

impl Grid<'_> {
    /// Sizes and aligns the tracks of an axis. `other_axis_size` gives the size of an item's area
    /// on the other axis.
    pub(super) fn size_tracks(
        &self,
        tree: &mut impl GridTree,
        axis: Axis,
        space: AvailableGridSpace,
        other_axis_size: impl Fn(&GridRecord, &GridItem) -> Maybe,
    ) {
        let size = if let AvailableGridSpace::Definite(size) = space { Some(size) } else { None };
        let (tracks, is_max_content_constraint) = (
            &mut tree.record_mut(self.key).axes[axis],
            matches!(space, AvailableGridSpace::AtLeast(_)),
        );
        let needs_contributions = tracks.initialize_sizes(
            self.styles.lengths(),
            self.style.gap[axis],
            size,
            is_max_content_constraint,
        );
        let sets = tracks.sets.len().min(MOST_SETS_COUNTED);
        tree.spend(sets);
        if needs_contributions {
            self.update_contributions(tree, axis, &other_axis_size);
        }
        if needs_contributions && tree.record(self.key).has_baselines[axis] {
            self.shim_baselines(tree, axis, &|record, item| {
                area_while_sizing(axis, other_axis_size(record, item))
            });
        }
        self.resolve_track_sizes(tree, axis, space, needs_contributions);
        self.align_tracks(tree, axis, size);
    }

    /// Computes the contributions that each item's tracks need, unless the record has them already.
    fn update_contributions(
        &self,
        tree: &mut impl GridTree,
        axis: Axis,
        other_axis_size: impl Fn(&GridRecord, &GridItem) -> Maybe,
    ) {
        let len = tree.record(self.key).items.len();
        tree.spend(len);
        for index in 0..len {
            let record = tree.record(self.key);
            let item = &record.items[index];
            let (needed_kind, other_axis_size) =
                (record.axes[axis].needed_kind(item.sets[axis]), other_axis_size(record, item));
            let (slot, old) = (item.slot, &item.contributions[axis]);
            if needed_kind > old.computed_kind
                || (needed_kind > ContributionKind::Nothing
                    && other_axis_size.get() != old.other_axis_size.get())
            {
                let contributions =
                    self.contributions(tree, slot, axis, other_axis_size, needed_kind);
                tree.record_mut(self.key).items[index].contributions[axis] = contributions;
            }
        }
    }

    /// The steps that need only the contributions, and measure no item.
    fn resolve_track_sizes(
        &self,
        tree: &mut impl GridTree,
        axis: Axis,
        space: AvailableGridSpace,
        needs_contributions: bool,
    ) {
        let (GridRecord { items, axes, .. }, scratch) = tree.record_and_scratch(self.key);
        let tracks = &mut axes[axis];
        if needs_contributions {
            tracks.resolve_intrinsic_sizes(items, axis, &mut scratch.pairs);
        }
        tracks.maximize_tracks(space);
        tracks.expand_flexible_tracks(space, items, axis);
        if matches!(self.content_alignment(axis).0, Justify::Normal | Justify::Stretch) {
            tracks.stretch_auto_tracks(space);
        }
        tracks.sized_in = Some(space);
    }

    /// <https://www.w3.org/TR/css-grid-1/#grid-align>
    pub(super) fn align_tracks(&self, tree: &mut impl GridTree, axis: Axis, size: Option<f32>) {
        tree.record_mut(self.key).axes[axis].align(
            self.flow(axis),
            self.content_alignment(axis),
            size,
        );
    }

    fn content_alignment(&self, axis: Axis) -> (Justify, Safety) {
        match axis {
            Horizontal => self.style.justify_content_and_safety(),
            Vertical => self.style.align_content_and_safety(),
        }
    }
}
