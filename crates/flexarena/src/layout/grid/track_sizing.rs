//! The track sizing algorithm, for one axis.
//!
//! <https://www.w3.org/TR/css-grid-1/#algo-track-sizing>

use super::container::{Grid, GridTree};
use super::intrinsic_sizes::has_flexible_track;
use super::item::area_while_sizing;
use super::spanning::work_of;
use super::table::{AvailableGridSpace, Band, ContributionKind, GridItem, GridRecord};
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
        let record = tree.record_mut(self.key);
        record.independent_rows = None;
        let whole = record.whole(axis);
        self.size_tracks_for_content(tree, (axis, &whole), space, other_axis_size);
        self.distribute_free_space(tree, axis, space);
        self.align_tracks(tree, axis, space.definite_size());
    }

    /// The steps that give the tracks of a band their base sizes and growth limits.
    pub(super) fn size_tracks_for_content(
        &self,
        tree: &mut impl GridTree,
        (axis, band): (Axis, &Band),
        space: AvailableGridSpace,
        other_axis_size: impl Fn(&GridRecord, &GridItem) -> Maybe,
    ) {
        tree.spend(band.sets.len().min(MOST_SETS_COUNTED));
        let greatest_kind = tree.record_mut(self.key).axes[axis].initialize_sizes(
            band.sets.clone(),
            self.styles.lengths(),
            self.style.gap[axis],
            space.definite_size(),
            matches!(space, AvailableGridSpace::AtLeast(_)),
        );
        if greatest_kind == ContributionKind::Nothing {
            return;
        }
        self.update_contributions(tree, (axis, band), greatest_kind, &other_axis_size);
        if tree.record(self.key).has_baselines[axis] {
            self.shim_baselines(tree, axis, band, &|record, item| {
                area_while_sizing(axis, other_axis_size(record, item))
            });
        }
        let (GridRecord { items, axes, .. }, scratch) = tree.record_and_scratch(self.key);
        let (sets, items) = (band.sets.clone(), &items[band.items.clone()]);
        axes[axis].fit_non_spanning_items(sets, items, axis, &mut scratch.pairs);
        if !scratch.pairs.is_empty() {
            self.accommodate_groups(tree, axis, band);
        }
    }

    /// Computes the contributions that each item's tracks need, unless the record has them already.
    fn update_contributions(
        &self,
        tree: &mut impl GridTree,
        (axis, band): (Axis, &Band),
        greatest_kind: ContributionKind,
        other_axis_size: impl Fn(&GridRecord, &GridItem) -> Maybe,
    ) {
        tree.spend(band.items.len());
        for index in band.items.clone() {
            let record = tree.record(self.key);
            let item = &record.items[index];
            let (needed_kind, other_axis_size) = (
                record.axes[axis].needed_kind(item.sets[axis], greatest_kind),
                other_axis_size(record, item),
            );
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

    fn distribute_free_space(
        &self,
        tree: &mut impl GridTree,
        axis: Axis,
        space: AvailableGridSpace,
    ) {
        // Without a definite size, each item that crosses a flexible track has a say in its size.
        let GridRecord { items, axes, .. } = tree.record(self.key);
        let asks_items =
            matches!(space, AvailableGridSpace::AtLeast(_)) && has_flexible_track(&axes[axis].sets);
        let asks_items = asks_items && tree.afford(self.node, work_of(items.iter(), axis));

        let GridRecord { items, axes, .. } = tree.record_mut(self.key);
        let (tracks, items) = (&mut axes[axis], if asks_items { &items[..] } else { &[] });
        tracks.maximize_tracks(space);
        tracks.expand_flexible_tracks(space, items, axis);
        if self.stretches_tracks(axis) {
            tracks.stretch_auto_tracks(space);
        }
        tracks.sized_in = Some(space);
    }

    pub(super) fn stretches_tracks(&self, axis: Axis) -> bool {
        self.content_alignment(axis).0.stretches()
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
