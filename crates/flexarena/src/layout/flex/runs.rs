//! The shortcut for a long column, whose items are sized and placed a run at a time.
//!
//! That is possible if no item's size depends on the others. Either none flexes, or they overflow
//! even when all have shrunk as far as they can.

use super::baseline::BaselineGroups;
use super::container::FlexContainer;
use super::main_size::free_space_beside;
use super::placing::LineState;
use crate::geometry::Axis::Vertical;
use crate::geometry::{Maybe, Rect, max};
use crate::layout::alignment::{COLUMN, Column, Cursor, Spacing};
use crate::layout::boundary::{
    Container, ContentBox, ContentSpace, Item, ItemInfo, LayoutTree, MainSizes, PlaceInRun,
    SizeInRun, with_model, with_tolerance,
};

use crate::storage::Traits;

/// Some consecutive items of a column, added up.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct ColumnTotals {
    /// Their outer main sizes, with a gap after each.
    length: f64,
    /// How far the baseline of the first and of the last baseline-sharing group is from its side.
    baselines: [f32; 2],
}

impl ColumnTotals {
    pub(crate) const ZERO: Self = Self { length: 0.0, baselines: [f32::NEG_INFINITY; 2] };
    /// The totals of items that may not shrink all the way to their minimums. A column that has any
    /// never counts as overflowing.
    const UNKNOWN: Self = Self { length: f64::NEG_INFINITY, ..Self::ZERO };

    pub(crate) fn followed_by(self, next: Self) -> Self {
        let baselines = [0, 1].map(|which| max(self.baselines[which], next.baselines[which]));
        Self { length: self.length + next.length, baselines }
    }

    fn line_length(self, column: Container<'_>) -> f64 {
        self.length - f64::from(column.styles.lengths().gap(column.style.gap[Vertical], None))
    }
}

/// All that the boxes of a column's items depend on, but for its width and where each run starts.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct ColumnPlan {
    pub(crate) sizes: MainSizes,
    has_definite_height: bool,
    baselines: [f32; 2],
}

impl ColumnPlan {
    /// The plan for items that add up to `totals` at some `sizes`, if flexing would give them those.
    pub(crate) fn new(
        column: Container<'_>,
        ContentBox { rect, space }: &ContentBox,
        sizes: MainSizes,
        totals: ColumnTotals,
        may_shrink: bool,
    ) -> Option<Self> {
        let length = totals.line_length(column);
        let holds = match (sizes, free_space_beside(length, rect.height)) {
            (MainSizes::Hypothetical, free_space) => {
                free_space == 0.0 || (free_space < 0.0 && !may_shrink)
            }
            (MainSizes::Minimum, _) => length > f64::from(with_tolerance(rect.height)),
        };
        let has_definite_height = space.definite_height().is_some();
        holds.then_some(Self { sizes, has_definite_height, baselines: totals.baselines })
    }
}

/// The height of a column's content, from the `totals` of all its items.
pub(crate) fn column_height(column: Container<'_>, totals: ColumnTotals) -> f32 {
    max(totals.line_length(column) as f32, 0.0)
}

/// Gives the items of a run their main `sizes` in a column of `width`, and adds them up.
pub(crate) fn measure_run(
    tree: &mut impl LayoutTree,
    column: Container<'_>,
    items: &mut [Item],
    width: f32,
    sizes: MainSizes,
) -> ColumnTotals {
    let column = FlexContainer::new(COLUMN, column, Maybe::some(width), ContentSpace::INDEFINITE);
    let Some(traits) = column.size_run(tree, items, sizes) else { return ColumnTotals::UNKNOWN };
    for item in items.iter() {
        let size = SizeInRun { main_size: item.main_size, kind: sizes };
        tree.set_info(item.node(), ItemInfo::SizeInRun(size));
    }
    let mut totals = ColumnTotals::ZERO;
    totals.length = column.line_length(items) + f64::from(column.main_gap);
    if column.may_share_baselines(traits) {
        totals.baselines = column.baseline_groups(tree, items).insets(column.cross_flow());
    }
    totals
}

impl FlexContainer<'_, Column> {
    /// Returns the traits of the items, unless the `sizes` are not sure to be reached.
    #[inline(never)]
    fn size_run(
        &self,
        tree: &mut impl LayoutTree,
        items: &mut [Item],
        sizes: MainSizes,
    ) -> Option<Traits> {
        let traits = self.determine_base_sizes(tree, items);
        (sizes == MainSizes::Hypothetical || self.shrinkable(tree, items).shrink_fully(items))
            .then_some(traits)
    }
}

/// A column whose runs are being placed.
pub(crate) struct RunPlacer<'s> {
    column: FlexContainer<'s, Column>,
    content_box: Rect,
    plan: ColumnPlan,
    /// At the first item.
    cursor: Cursor,
}

impl<'s> RunPlacer<'s> {
    pub(crate) fn new(
        container: Container<'s>,
        &ContentBox { rect, space }: &ContentBox,
        plan: ColumnPlan,
        totals: ColumnTotals,
    ) -> Self {
        let column = FlexContainer::new(COLUMN, container, Maybe::some(rect.width), space);
        let (flow, justify) = (column.main_flow(), column.style.justify_content_and_safety());
        // With no space left to put between the items, their number makes no difference.
        let free_space = free_space_beside(totals.line_length(container), rect.height);
        let cursor =
            Cursor::new(flow, rect, column.main_gap, Spacing::new(flow, justify, free_space, 1));
        Self { column, content_box: rect, plan, cursor }
    }

    /// Where a run starts, after the items `before` it.
    pub(crate) fn origin(&self, before: ColumnTotals) -> f64 {
        self.cursor.past(before.length, 0).edge()
    }

    pub(crate) fn place_run<T: LayoutTree>(
        &self,
        tree: &mut T,
        items: &mut [Item],
        origin: f64,
        target: &mut T::Target,
    ) {
        let (column, ColumnPlan { sizes, baselines, .. }) = (&self.column, self.plan);
        let is_measured = items.iter_mut().all(|item| match tree.info(item.node()) {
            ItemInfo::SizeInRun(SizeInRun { main_size, kind }) => {
                item.main_size = main_size;
                kind == sizes
            }
            _ => false,
        });
        if !is_measured {
            column.size_run(tree, items, sizes);
        }

        let (rect, mut cursor) = (self.content_box, self.cursor.at(origin));
        let line = &mut LineState::new(column, items, (rect.x.into(), rect.width), 0.0);
        line.baselines = Some(BaselineGroups::with_insets(baselines));
        for item in items.iter() {
            with_model!(column, item, |model| {
                let placement = column.placement(tree, item, model, line, &mut cursor);
                let place = PlaceInRun {
                    top: placement.position[Vertical] - origin,
                    end_margin: Maybe::NONE,
                };
                tree.set_info(item.node(), ItemInfo::PlaceInRun(place));
                tree.place(target, model, &placement);
            });
        }
    }
}
