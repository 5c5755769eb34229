//! The shortcut for a long grid whose rows do not depend on each other, as those of a table do not.
//!
//! An edit then sizes only its *band* again: the fewest rows around it that no item leaves. The items
//! after that just move.

use super::container::{Grid, GridTree};
use super::free_space::leaves_space;
use super::partial::Allowance;
use super::steps::area_width;
use super::table::{
    AvailableGridSpace, Band, GridItem, GridRecord, IndependentRows, TrackCollection, TrackSet,
};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::layout::boundary::{ContentBox, ContentSpace, Item, PlacedItems};
use crate::shortcuts;
use crate::storage::Traits;
use crate::style::{GridAutoFlow, GridLineKind, Justify, limited};

/// A shorter grid is quickly sized as a whole.
const MIN_ITEMS: usize = if cfg!(short_runs) { 2 } else { 64 };

impl TrackCollection {
    /// Whether a line is found by counting sets.
    fn has_set_per_track(&self) -> bool {
        let [first, last] = [self.sets[0], self.sets[self.sets.len() - 1]].map(|it| it.first_line);
        last.abs_diff(first) as usize == self.sets.len() - 1
    }
}

impl GridItem {
    /// Whether auto-placement in this `flow` puts it after all the items before it.
    pub(super) fn follows_in_order(&self, flow: GridAutoFlow) -> bool {
        let is_automatic = |kind| matches!(kind, GridLineKind::Auto | GridLineKind::Span(_));
        let [columns, rows] = self.lines.map(|lines| lines.map(|line| line.kind()));
        match flow {
            GridAutoFlow::Row => rows.into_iter().all(is_automatic),
            // Items of one cell leave no holes to fill.
            GridAutoFlow::RowDense => [columns, rows] == [[GridLineKind::Auto; 2]; 2],
            _ => false,
        }
    }
}

impl GridRecord {
    /// The band of the item at `index`.
    pub(super) fn band_around(&self, index: usize, rows: IndependentRows) -> Band {
        let span_of = |item: &GridItem| item.sets[Vertical];
        let (mut first, mut start) = (index, span_of(&self.items[index]).start);
        for (at, span) in self.items[..index].iter().map(span_of).enumerate().rev() {
            if span.start + rows.longest_span <= start {
                break;
            } else if span.end > start {
                (first, start) = (at, span.start);
            }
        }
        let (mut count, mut end) = (0, start + 1);
        for span in self.items[first..].iter().map(span_of) {
            if span.start >= end {
                break;
            }
            (count, end) = (count + 1, end.max(span.end));
        }
        Band { sets: start as usize..end as usize, items: first..first + count }
    }

    /// Puts the rows from the `first` on one after another again, and keeps them.
    pub(super) fn keep_rows_from(&mut self, first: usize, offset: f64) {
        self.axes[Vertical].set_offsets(first, offset);
        self.lines.keep(Vertical, &self.axes[Vertical], first);
        // The content box that they were for may no longer be filled.
        self.lines.content_space = None;
    }
}

impl Grid<'_> {
    /// Whether the rows that were just sized for a content box are independent.
    pub(super) fn find_independent_rows(
        &self,
        tree: &impl GridTree,
        ContentBox { rect, space }: &ContentBox,
    ) -> Option<IndependentRows> {
        let record @ GridRecord { items, axes, .. } = tree.record(self.key);
        let starts_at_top = self.stretches_tracks(Vertical)
            || matches!(self.style.get_align_content(), Justify::Start | Justify::FlexStart);
        let is_candidate = shortcuts::PARTIAL_LAYOUT
            && items.len() >= MIN_ITEMS
            && starts_at_top
            && !(record.depends_on_rows || record.has_baselines[Horizontal])
            && !self.style.has_auto_repeat()[Vertical]
            && axes[Vertical].has_set_per_track()
            && items.is_sorted_by_key(|item| item.sets[Vertical].start)
            && !self.rows_depend_on_height(tree);
        if !is_candidate {
            return None;
        }

        let flow = self.style.get_grid_auto_flow();
        let rows = IndependentRows {
            longest_span: items.iter().map(|item| item.sets[Vertical].indices().len()).max()?
                as u32,
            are_filled_in_order: axes[Horizontal].has_set_per_track()
                && items.iter().all(|item| item.follows_in_order(flow)),
            are_at_base_sizes: space.definite_height().is_some(),
        };
        (!axes[Vertical].is_stretched && self.keeps_rows(record, rows, *space, rect.height))
            .then_some(rows)
    }

    /// The height of the rows as they were laid out, if they would get the same sizes in a `space`
    /// where they stretch to `min_height`.
    pub(super) fn height_of_kept_rows(
        &self,
        record: &GridRecord,
        space: ContentSpace,
        min_height: f32,
    ) -> Option<f32> {
        let rows = record.independent_rows.filter(|_| shortcuts::PARTIAL_LAYOUT)?;
        self.keeps_rows(record, rows, space, min_height)
            .then(|| limited(total_height(record) as f32))
    }

    fn keeps_rows(
        &self,
        record: &GridRecord,
        rows: IndependentRows,
        space: ContentSpace,
        min_height: f32,
    ) -> bool {
        let shares_free_space = record.axes[Vertical].can_grow
            && (rows.are_at_base_sizes || space.definite_height().is_some());
        let stretches =
            self.stretches_tracks(Vertical) && leaves_space(total_height(record), min_height);
        !shares_free_space && !stretches
    }

    /// Sizes the bands of the `edited` items again, or returns `None` if that is not enough.
    pub(super) fn resize_rows(
        &self,
        tree: &mut impl GridTree,
        edited: &[Item],
        allowance: &mut Allowance,
    ) -> Option<()> {
        let rows = tree.record(self.key).independent_rows?;
        let band_of = |tree: &_, item: &Item| {
            Some(
                GridTree::record(tree, self.key)
                    .band_around(self.index_of(tree, item.node())?, rows),
            )
        };
        let mut first_resized = None::<Band>;
        for item in edited {
            let band = band_of(tree, item)?;
            allowance.spend(band.items.len())?;
            self.size_band(tree, &band, rows)?;
            let GridRecord { axes, lines, .. } = tree.record(self.key);
            if !lines.has_sizes_of(Vertical, &axes[Vertical], band.sets.clone()) {
                first_resized =
                    first_resized.filter(|it| it.sets.start < band.sets.start).or(Some(band));
            }
        }
        if let Some(Band { sets, items }) = first_resized {
            let record = tree.record_mut(self.key);
            record.keep_rows_from(sets.start, record.axes[Vertical].sets[sets.start].offset);
            record.first_pushed = Some(record.first_pushed.unwrap_or(usize::MAX).min(items.end));
        }
        for item in edited {
            self.finish_band(tree, &band_of(tree, item)?);
        }
        Some(())
    }

    /// Gives the rows of a band their sizes, unless those depend on the other rows.
    pub(super) fn size_band(
        &self,
        tree: &mut impl GridTree,
        band: &Band,
        rows: IndependentRows,
    ) -> Option<()> {
        self.size_tracks_for_content(
            tree,
            (Vertical, band),
            AvailableGridSpace::AtLeast(0.0),
            area_width,
        );
        let TrackCollection { sets, can_grow, .. } = &mut tree.record_mut(self.key).axes[Vertical];
        let sets = &mut sets[band.sets.clone()];
        *can_grow |= sets.iter().any(|set| set.growth_potential() > 0.0);
        sets.iter_mut().for_each(TrackSet::grow_to_limit);
        let depends_on_others = (*can_grow && rows.are_at_base_sizes)
            || sets.iter().any(TrackSet::depends_on_grid_size);
        (!depends_on_others).then_some(())
    }

    /// Has the items of a band laid out again, once its rows have their places.
    pub(super) fn finish_band(&self, tree: &mut impl GridTree, band: &Band) {
        self.shim_final_baselines(tree, Vertical, band);
        for index in band.items.clone() {
            tree.treat_as_edited(tree.record(self.key).items[index].slot);
        }
    }

    /// Moves the items that resized rows have pushed, and returns which they are.
    pub(super) fn move_pushed_items<T: GridTree>(
        &self,
        tree: &mut T,
        target: &mut T::Target,
    ) -> PlacedItems {
        let record = tree.record_mut(self.key);
        let len = record.items.len();
        let pushed =
            record.first_pushed.take().filter(|_| shortcuts::PARTIAL_LAYOUT).unwrap_or(len)..len;
        let first = record.items.get(pushed.start).map(|item| item.slot);
        for index in pushed {
            let GridRecord { items, lines, .. } = tree.record(self.key);
            let GridItem { slot, final_sets, top_in_area, .. } = items[index];
            if self.styles[tree.item(slot).style].traits.contains(Traits::UNMOVABLE) {
                self.lay_out_items(tree, index..index + 1, target);
            } else {
                let (offset, size) = lines.offset_and_size(Vertical, final_sets[Vertical]);
                let top = lines.physical_offset(Vertical, offset, size) + f64::from(top_in_area);
                tree.move_item(target, slot, top);
            }
        }
        PlacedItems { first, last: None }
    }
}

/// The height of all the rows, from their offsets.
fn total_height(record: &GridRecord) -> f64 {
    let rows = &record.axes[Vertical];
    rows.sets.last().map_or(0.0, |end| (end.offset - rows.gutter).max(0.0))
}
