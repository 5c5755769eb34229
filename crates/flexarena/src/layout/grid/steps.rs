//! The grid sizing algorithm.
//!
//! The items are placed in grid areas, the columns are sized, and then the rows at those widths. If
//! an item's inline contribution depends on the row sizes, both are sized a second time.
//!
//! <https://www.w3.org/TR/css-grid-1/#algo-overview>

use super::auto_placement;
use super::container::{Grid, GridTree, template_of};
use super::explicit::{ExplicitGrid, auto_repetitions_within};
use super::table::{
    AvailableGridSpace, Contributions, GridItem, GridRecord, RowDependence, SetSpan, TrackSet,
};
use super::track_sets::total_size;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Limits, Maybe, Size};
use crate::layout::boundary::{BoxModel, ContentSpace, Item, ItemInfo};
use crate::layout::sizing::ConstraintSpace;
use crate::storage::Traits;
use crate::style::limited;

/// The width of an item's area, once the columns are sized.
pub(super) fn area_width(record: &GridRecord, item: &GridItem) -> Maybe {
    Maybe::some(record.axes[Horizontal].area_size(item.sets[Horizontal]))
}

impl Grid<'_> {
    /// Fills the grid's record with its `items`, none of which is placed or measured yet.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#grid-items>
    pub(crate) fn collect_items(&self, tree: &mut impl GridTree, items: &[Item]) {
        let record = tree.record_mut(self.key);
        record.items.clear();
        (record.auto_repetitions, record.lines.are_current) = (None, false);
        (record.depends_on_rows, record.has_baselines) = (false, [false; 2]);
        record.independent_rows = None;
        self.add_items(tree, items);
    }

    pub(super) fn add_items(&self, tree: &mut impl GridTree, items: &[Item]) {
        let GridRecord { mut depends_on_rows, mut has_baselines, .. } = *tree.record(self.key);
        let first_index = tree.record(self.key).items.len() as u32;
        for (node, index) in items.iter().map(Item::node).zip(first_index..) {
            let (entry, row_dependence) =
                (&self.styles[node.style], self.row_dependence(tree, node));
            depends_on_rows |= row_dependence != RowDependence::Nothing;
            for axis in [Horizontal, Vertical] {
                has_baselines[axis] |=
                    self.self_alignment(&entry.style, entry.traits, axis).0.baseline().is_some();
            }
            let sets = [SetSpan::default(); 2];
            tree.set_info(node, ItemInfo::GridIndex(index));
            tree.record_mut(self.key).items.push(GridItem {
                slot: node.slot,
                lines: *entry.style.grid_lines(),
                row_dependence,
                sets,
                final_sets: sets,
                contributions: [Contributions::NOTHING; 2],
                top_in_area: 0.0,
            });
        }
        let record = tree.record_mut(self.key);
        (record.depends_on_rows, record.has_baselines) = (depends_on_rows, has_baselines);
    }

    /// Gives each item its grid area in a content box of `width`, and builds the track sets. Both
    /// stay valid until the number of auto repetitions changes.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#auto-placement-algo>
    pub(super) fn place_items(&self, tree: &mut impl GridTree, width: Maybe, space: ContentSpace) {
        let auto_repetitions =
            [Horizontal, Vertical].map(|axis| match self.style.has_auto_repeat()[axis] {
                true => {
                    self.count_auto_repetitions(axis, [width, space.definite_height()][axis], space)
                }
                false => 0,
            });
        let (record, scratch) = tree.record_and_scratch(self.key);
        if record.auto_repetitions.replace(auto_repetitions) == Some(auto_repetitions) {
            return;
        }
        record.independent_rows = None;
        let (explicit, flow) =
            (self.explicit_grid(auto_repetitions), self.style.get_grid_auto_flow());
        let GridRecord { items, axes, .. } = record;
        let implicit_grid =
            auto_placement::place_items(items, &explicit, flow, &self.styles.definitions, scratch);
        for axis in [Horizontal, Vertical] {
            axes[axis].build_sets(
                explicit[axis],
                implicit_grid[axis],
                (items, &scratch.positions),
                &mut scratch.pairs,
            );
        }
    }

    pub(super) fn explicit_grid(&self, auto_repetitions: [u32; 2]) -> [ExplicitGrid<'_>; 2] {
        let template = template_of(self.styles, self.style);
        [Horizontal, Vertical].map(|axis| ExplicitGrid::new(template, axis, auto_repetitions[axis]))
    }

    /// The number of `auto-fill` or `auto-fit` repetitions on an axis of `size`.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#auto-repeat>
    fn count_auto_repetitions(&self, axis: Axis, size: Maybe, space: ContentSpace) -> u32 {
        let limits = match (size.get(), space.limits(axis), axis) {
            (Some(size), ..) => Limits { min: size, max: size },
            (None, Some(limits), _) => limits,
            (None, None, Horizontal) => BoxModel::new(self.styles, self.node, 0.0)
                .content_box_limits(axis, &ConstraintSpace::INDEFINITE),
            (None, None, Vertical) => Limits { min: 0.0, max: f32::INFINITY },
        };
        let (runs, lengths) =
            (template_of(self.styles, self.style).explicit[axis].runs(), self.styles.lengths());
        auto_repetitions_within(
            runs,
            lengths,
            lengths.gap(self.style.gap[axis], size.get()),
            limits,
        )
    }

    /// The sum of the tracks and gaps on an axis, as they were last sized.
    pub(super) fn total_track_size(&self, tree: &impl GridTree, axis: Axis) -> f32 {
        limited(tree.record(self.key).axes[axis].total_size() as f32)
    }

    /// Step 1: sizes the columns. A row is estimated at its fixed maximum, and is otherwise
    /// indefinite.
    pub(super) fn size_columns_first_pass(
        &self,
        tree: &mut impl GridTree,
        columns: AvailableGridSpace,
        space: ContentSpace,
    ) {
        let record = tree.record_mut(self.key);
        if record.depends_on_rows {
            let (gap, height) = (self.style.gap[Vertical], space.definite_height().get());
            let rows = record.whole(Vertical).sets;
            record.axes[Vertical].initialize_sizes(rows, self.styles.lengths(), gap, height, false);
        } else if record.axes[Horizontal].sized_in == Some(columns) {
            return;
        }
        self.size_tracks(tree, Horizontal, columns, |record, item| {
            let rows = &record.axes[Vertical];
            let estimate = || {
                total_size(rows.spanned(item.sets[Vertical]), rows.gap, |set| set.growth_limit)
                    as f32
            };
            (item.row_dependence != RowDependence::Nothing)
                .then(estimate)
                .filter(|it| it.is_finite())
                .into()
        });
    }

    /// Steps 1 to 3: gives the columns their final sizes. Without a definite height, the rows
    /// stretch to `min_height`.
    pub(super) fn size_columns(
        &self,
        tree: &mut impl GridTree,
        columns: AvailableGridSpace,
        space: ContentSpace,
        min_height: f32,
    ) {
        self.size_columns_first_pass(tree, columns, space);
        if tree.record(self.key).depends_on_rows {
            self.size_rows_first_pass(tree, space, min_height);
            self.size_tracks(tree, Horizontal, columns, |record, item| match item.row_dependence {
                RowDependence::RowSizes => {
                    Maybe::some(record.axes[Vertical].area_size(item.sets[Vertical]))
                }
                _ => item.contributions[Horizontal].other_axis_size,
            });
        }
    }

    /// Step 2: sizes the rows in the definite height, or else from their content.
    pub(super) fn size_rows_first_pass(
        &self,
        tree: &mut impl GridTree,
        space: ContentSpace,
        min_height: f32,
    ) {
        let height = space.definite_height().get();
        self.size_rows(
            tree,
            height.map_or(AvailableGridSpace::AtLeast(min_height), AvailableGridSpace::Definite),
        );
    }

    #[inline(never)]
    fn size_rows(&self, tree: &mut impl GridTree, rows: AvailableGridSpace) {
        self.size_tracks(tree, Vertical, rows, area_width);
    }

    /// Places the items and gives all tracks their final sizes, in a content box of `size`.
    pub(super) fn size_grid(&self, tree: &mut impl GridTree, size: Size, space: ContentSpace) {
        self.place_items(tree, Maybe::some(size.width), space);
        self.size_columns(tree, AvailableGridSpace::Definite(size.width), space, size.height);
        // Its content may have made a box with a ratio taller than the definite height that this gave it.
        let has_ratio = self.styles[self.node.style].traits.contains(Traits::RATIO);
        let height = match space.definite_height().get() {
            Some(height) if !has_ratio || !self.rows_depend_on_height(tree) => Some(height),
            _ => self.rows_depend_on_height(tree).then_some(size.height),
        };
        if let Some(height) = height {
            self.size_rows(tree, AvailableGridSpace::Definite(height));
        } else {
            // These rows keep their content-based sizes, even if they overflow the used height.
            self.size_rows(tree, AvailableGridSpace::AtLeast(size.height));
            self.align_tracks(tree, Vertical, Some(size.height));
        }
        for axis in [Horizontal, Vertical] {
            self.shim_final_baselines(tree, axis, &tree.record(self.key).whole(axis));
        }
    }

    /// Whether a percentage or a flexible size in the rows has to be resolved against the used
    /// height.
    pub(super) fn rows_depend_on_height(&self, tree: &impl GridTree) -> bool {
        self.style.gap[Vertical].is_percent()
            || tree.record(self.key).axes[Vertical].sets.iter().any(TrackSet::depends_on_grid_size)
    }
}
