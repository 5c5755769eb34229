//! The steps of laying out one grid.
//!
//! The items get their areas, the columns are sized, and then the rows at those widths. Where a width
//! depends on a height, both are sized once more.
//!
//! <https://www.w3.org/TR/css-grid-1/#algo-overview>

use super::auto_placement;
use super::container::{Grid, GridTree, template_of};
use super::explicit::{ExplicitGrid, times_to_fill};
use super::item::open_area;
use super::table::{
    ContributionKind, Contributions, GridItem, GridRecord, RowDependence, SetRange, SizingSpace,
    TrackSet,
};
use super::track_sets::total;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Limits, Maybe, Size};
use crate::layout::boundary::{BoxModel, ContentSpace, Item, ItemInfo};
use crate::layout::sizing::ConstraintSpace;
use crate::style::{Justify, Safety, TrackMax, limited};

/// A set costs about as much as an item, but a long template alone must not use up the budget.
const MOST_VISITS_FOR_SETS: usize = 64;

impl Grid<'_> {
    /// Starts the grid's record afresh.
    pub(crate) fn collect_items(&self, tree: &mut impl GridTree, items: &[Item]) {
        let record = tree.record_mut(self.key);
        record.items.clear();
        (record.repeats, record.lines.are_current) = (None, false);
        let (mut depends_on_rows, mut has_baselines) = (false, [false; 2]);
        for (node, index) in items.iter().map(Item::node).zip(0..) {
            let (entry, row_dependence) =
                (&self.styles[node.style], self.row_dependence(tree, node));
            depends_on_rows |= row_dependence != RowDependence::Nothing;
            for axis in [Horizontal, Vertical] {
                has_baselines[axis] |=
                    self.align(&entry.style, entry.traits, axis).0.baseline().is_some();
            }
            let sets = [SetRange::default(); 2];
            tree.set_info(node, ItemInfo::GridIndex(index));
            tree.record_mut(self.key).items.push(GridItem {
                slot: node.slot,
                lines: *entry.style.grid_lines(),
                row_dependence,
                sets,
                placed: sets,
                contributions: [Contributions::NOTHING; 2],
            });
        }
        let record = tree.record_mut(self.key);
        (record.depends_on_rows, record.has_baselines) = (depends_on_rows, has_baselines);
    }

    /// Gives each item its area in a content box of `width`, unless it has that already.
    pub(super) fn place_items(&self, tree: &mut impl GridTree, width: Maybe, space: ContentSpace) {
        let repeats = [Horizontal, Vertical].map(|axis| match self.style.repeats_to_fill()[axis] {
            true => self.auto_repetitions(axis, [width, space.definite_height()][axis], space),
            false => 0,
        });
        let (record, scratch) = tree.record_and_scratch(self.key);
        if record.repeats.replace(repeats) == Some(repeats) {
            return;
        }
        let (template, flow) =
            (template_of(self.styles, self.style), self.style.get_grid_auto_flow());
        let explicit =
            [Horizontal, Vertical].map(|axis| ExplicitGrid::new(template, axis, repeats[axis]));
        let GridRecord { items, axes, .. } = record;
        let bounds =
            auto_placement::place(items, &explicit, flow, &self.styles.definitions, scratch);
        for axis in [Horizontal, Vertical] {
            axes[axis].cut(
                explicit[axis],
                bounds[axis],
                (items, &scratch.areas),
                &mut scratch.pairs,
            );
        }
    }

    /// How often `auto-fill` or `auto-fit` tracks repeat on an axis of `size`.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#auto-repeat>
    fn auto_repetitions(&self, axis: Axis, size: Maybe, space: ContentSpace) -> u32 {
        let limits = match (size.get(), axis, space.max_width()) {
            (Some(size), ..) => Limits { min: size, max: size },
            (None, Horizontal, Some(max)) => Limits { min: 0.0, max },
            (None, Horizontal, None) => BoxModel::new(self.styles, self.node, 0.0)
                .content_box_limits(axis, &ConstraintSpace::INDEFINITE),
            (None, Vertical, _) => space.height_limits(),
        };
        let (runs, lengths) =
            (template_of(self.styles, self.style).explicit[axis].runs(), self.styles.lengths());
        times_to_fill(runs, lengths, lengths.gap(self.style.gap[axis], size.get()), limits)
    }

    /// The length of the tracks on an axis, as they were last sized.
    pub(super) fn length(&self, tree: &impl GridTree, axis: Axis) -> f32 {
        limited(tree.record(self.key).axes[axis].length() as f32)
    }

    /// Sizes the columns for the first time, when they know only the rows that have a fixed maximum.
    pub(super) fn size_first_columns(
        &self,
        tree: &mut impl GridTree,
        columns: SizingSpace,
        space: ContentSpace,
    ) {
        let record = tree.record_mut(self.key);
        if record.depends_on_rows {
            let (gap, height) = (self.style.gap[Vertical], space.definite_height().get());
            record.axes[Vertical].reset(self.styles.lengths(), gap, height, false);
        } else if record.axes[Horizontal].sized_in == Some(columns) {
            return;
        }
        self.size_tracks(tree, Horizontal, columns, |record, item| {
            let rows = &record.axes[Vertical];
            let estimate = || total(rows.of(item.sets[Vertical]), rows.gap, |set| set.limit) as f32;
            (item.row_dependence != RowDependence::Nothing)
                .then(estimate)
                .filter(|it| it.is_finite())
                .into()
        });
    }

    /// Sizes the columns for good. Without a definite height, the rows fill at `least` so much.
    pub(super) fn size_columns(
        &self,
        tree: &mut impl GridTree,
        columns: SizingSpace,
        space: ContentSpace,
        least: f32,
    ) {
        self.size_first_columns(tree, columns, space);
        if tree.record(self.key).depends_on_rows {
            self.size_first_rows(tree, space, least);
            self.size_tracks(tree, Horizontal, columns, |record, item| match item.row_dependence {
                RowDependence::Rows => {
                    Maybe::some(record.axes[Vertical].extent(item.sets[Vertical]))
                }
                _ => item.contributions[Horizontal].across,
            });
        }
    }

    pub(super) fn size_first_rows(
        &self,
        tree: &mut impl GridTree,
        space: ContentSpace,
        least: f32,
    ) {
        let height = space.definite_height().get();
        self.size_rows(tree, height.map_or(SizingSpace::AtLeast(least), SizingSpace::Definite));
    }

    #[inline(never)]
    fn size_rows(&self, tree: &mut impl GridTree, rows: SizingSpace) {
        self.size_tracks(tree, Vertical, rows, |record, item| {
            Maybe::some(record.axes[Horizontal].extent(item.sets[Horizontal]))
        });
    }

    /// Takes all the steps in a content box of `size`.
    pub(super) fn size_all(&self, tree: &mut impl GridTree, size: Size, space: ContentSpace) {
        self.place_items(tree, Maybe::some(size.width), space);
        self.size_columns(tree, SizingSpace::Definite(size.width), space, size.height);
        let height = space.definite_height().get();
        if height.is_some() || self.has_rows_that_share_the_height(tree) {
            self.size_rows(tree, SizingSpace::Definite(height.unwrap_or(size.height)));
        } else {
            // Such rows overflow a height that is not definite.
            self.size_rows(tree, SizingSpace::AtLeast(size.height));
            self.align_tracks(tree, Vertical, Some(size.height));
        }
        self.share_final_baselines(tree);
    }

    fn has_rows_that_share_the_height(&self, tree: &impl GridTree) -> bool {
        let is_share = |set: &TrackSet| match set.track.max {
            TrackMax::Length(max) | TrackMax::FitContent(max) => {
                max.is_percent() || set.track.min.is_percent()
            }
            TrackMax::Fr(_) => true,
        };
        self.style.gap[Vertical].is_percent()
            || tree.record(self.key).axes[Vertical].list.iter().any(is_share)
    }

    /// Sizes the tracks of an axis, given the size of each item's area `across` it.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#algo-track-sizing>
    #[cfg_attr(for_speed, inline(always))]
    fn size_tracks(
        &self,
        tree: &mut impl GridTree,
        axis: Axis,
        space: SizingSpace,
        across: impl Fn(&GridRecord, &GridItem) -> Maybe,
    ) {
        let size = if let SizingSpace::Definite(size) = space { Some(size) } else { None };
        let (tracks, flexes_freely) =
            (&mut tree.record_mut(self.key).axes[axis], matches!(space, SizingSpace::AtLeast(_)));
        let needs_items =
            tracks.reset(self.styles.lengths(), self.style.gap[axis], size, flexes_freely);
        let visits = tracks.list.len().min(MOST_VISITS_FOR_SETS);
        tree.spend(visits);
        if needs_items {
            self.find_contributions(tree, axis, &across);
        }
        if needs_items && tree.record(self.key).has_baselines[axis] {
            self.share_baselines(tree, axis, &|record, item| open_area(axis, across(record, item)));
        }
        self.solve(tree, axis, space, needs_items);
        self.align_tracks(tree, axis, size);
    }

    /// Finds out what each item contributes to its tracks, unless that is known.
    #[cfg_attr(for_speed, inline(always))]
    fn find_contributions(
        &self,
        tree: &mut impl GridTree,
        axis: Axis,
        across: impl Fn(&GridRecord, &GridItem) -> Maybe,
    ) {
        let len = tree.record(self.key).items.len();
        tree.spend(len);
        for index in 0..len {
            let record = tree.record(self.key);
            let item = &record.items[index];
            let (need, across) = (record.axes[axis].need(item.sets[axis]), across(record, item));
            let (slot, old) = (item.slot, &item.contributions[axis]);
            if need > old.known
                || (need > ContributionKind::Nothing && across.get() != old.across.get())
            {
                let contributions = self.contributions(tree, slot, axis, across, need);
                tree.record_mut(self.key).items[index].contributions[axis] = contributions;
            }
        }
    }

    fn solve(&self, tree: &mut impl GridTree, axis: Axis, space: SizingSpace, needs_items: bool) {
        let (GridRecord { items, axes, .. }, scratch) = tree.record_and_scratch(self.key);
        let tracks = &mut axes[axis];
        if needs_items {
            tracks.fit(items, axis, &mut scratch.pairs);
        }
        tracks.maximize(space);
        tracks.expand_flexible(space, items, axis);
        if matches!(self.content_alignment(axis).0, Justify::Normal | Justify::Stretch) {
            tracks.stretch(space);
        }
        tracks.sized_in = Some(space);
    }

    /// <https://www.w3.org/TR/css-grid-1/#grid-align>
    fn align_tracks(&self, tree: &mut impl GridTree, axis: Axis, size: Option<f32>) {
        tree.record_mut(self.key).axes[axis].line_up(
            self.flow(axis),
            self.content_alignment(axis),
            size,
        );
    }

    fn content_alignment(&self, axis: Axis) -> (Justify, Safety) {
        match axis {
            Horizontal => {
                (self.style.get_justify_content(), self.style.get_justify_content_safety())
            }
            Vertical => (self.style.get_align_content(), self.style.get_align_content_safety()),
        }
    }
}
