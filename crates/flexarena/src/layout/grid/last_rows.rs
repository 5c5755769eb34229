//! The shortcut for adding or removing items near the end of a grid whose [rows](super::rows) are
//! independent. Only the last rows are filled again.

use super::auto_placement;
use super::container::{Grid, GridTree};
use super::partial::{Allowance, dominate};
use super::table::{Band, ContributionKind, GridItem, GridRecord, SetSpan};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::Maybe;
use crate::layout::boundary::Item;

impl Grid<'_> {
    /// Makes `items` the last of the record. The first of them must be there already, as must all that
    /// come before it. `None` means that the grid has to collect all its items again.
    pub(crate) fn replace_last_items(
        &self,
        tree: &mut impl GridTree,
        items: &[Item],
    ) -> Option<()> {
        let record = tree.record(self.key);
        let rows = record.independent_rows.filter(|rows| rows.are_filled_in_order)?;
        let first = self.index_of(tree, items.first()?.node())?;
        let is_in_place =
            |&(item, at): &(&Item, usize)| self.index_of(tree, item.node()) == Some(at);
        let kept = first + items.iter().zip(first..).take_while(is_in_place).count();

        let allowance = &mut Allowance::for_items(kept);
        let (earlier, removed) = record.items.split_at(kept);
        if !removed.iter().all(|item| keeps_columns(item, earlier, allowance)) {
            return None;
        }
        let (band, has_baselines) = (record.band_around(kept - 1, rows), record.has_baselines);

        tree.record_mut(self.key).items.truncate(kept);
        self.add_items(tree, &items[kept - first..]);
        let record = tree.record(self.key);
        let flow = self.style.get_grid_auto_flow();
        let is_like_the_rest = !record.depends_on_rows
            && record.has_baselines == has_baselines
            && record.items[kept..].iter().all(|item| item.follows_in_order(flow));
        if !is_like_the_rest {
            return None;
        }

        let offset = record.axes[Vertical].sets[band.sets.start].offset;
        let band = self.fill_rows_from(tree, band)?;
        (kept..band.items.end)
            .try_for_each(|index| self.measure_columns(tree, index, allowance))?;
        self.size_band(tree, &band, rows)?;
        tree.record_mut(self.key).keep_rows_from(band.sets.start, offset);
        self.finish_band(tree, &band);
        Some(())
    }

    /// Gives the items their areas from the start of a `band` on, and returns the rows that they fill.
    fn fill_rows_from(&self, tree: &mut impl GridTree, band: Band) -> Option<Band> {
        let (record, scratch) = tree.record_and_scratch(self.key);
        let GridRecord { items, axes, lines, independent_rows, .. } = record;
        let (explicit, flow) =
            (self.explicit_grid(lines.auto_repetitions), self.style.get_grid_auto_flow());
        let (len, items) = (items.len(), &mut items[band.items.start..]);
        // No earlier item reaches into these rows, so they fill as the first rows would.
        let [columns, _] =
            auto_placement::place_items(items, &explicit, flow, &self.styles.definitions, scratch);
        let first_row = band.sets.start as i32;
        let last_row =
            first_row + scratch.positions.iter().map(|it| it[Vertical].lines()[1]).max()?;
        let fits = lines.bounds(Horizontal) == (columns[0]..columns[1])
            && first_row >= explicit[Vertical].track_count()
            && last_row as usize <= 2 * len;
        if !fits {
            return None;
        }

        let longest_span = &mut independent_rows.as_mut()?.longest_span;
        for (item, position) in items.iter_mut().zip(scratch.positions.iter()) {
            let span = |[start, end]: [i32; 2], shift: i32| SetSpan {
                start: (start + shift) as u32,
                end: (end + shift) as u32,
            };
            item.sets =
                [span(position[0].lines(), -columns[0]), span(position[1].lines(), first_row)];
            item.final_sets = item.sets;
            *longest_span = (*longest_span).max(position[Vertical].span as u32);
        }
        axes[Vertical].sets.truncate(band.sets.start);
        let edges = (first_row..=last_row).map(|line| (line, 0));
        axes[Vertical].push_sets(explicit[Vertical], [first_row, last_row], edges);
        Some(Band { sets: band.sets.start..last_row as usize, items: band.items.start..len })
    }

    /// Finds the inline contributions of a new item, unless they may change a column.
    fn measure_columns(
        &self,
        tree: &mut impl GridTree,
        index: usize,
        allowance: &mut Allowance,
    ) -> Option<()> {
        let items = &tree.record(self.key).items;
        let (slot, peer) =
            (items[index].slot, peers(&items[index], &items[..index], allowance).next()?);
        let kind = peer.contributions[Horizontal].computed_kind;
        if kind > ContributionKind::Nothing {
            let contributions = self.contributions(tree, slot, Horizontal, Maybe::NONE, kind);
            tree.record_mut(self.key).items[index].contributions[Horizontal] = contributions;
        }
        let items = &tree.record(self.key).items;
        keeps_columns(&items[index], &items[..index], allowance).then_some(())
    }
}

/// Whether the columns are the same with an `item` and without it, thanks to the `earlier` ones.
fn keeps_columns(item: &GridItem, earlier: &[GridItem], allowance: &mut Allowance) -> bool {
    let own = &item.contributions[Horizontal];
    dominate(peers(item, earlier, allowance), Horizontal, own.computed_kind, own.sizes.map(Some))
}

/// Those of the `earlier` items that ask for the columns of an `item` and have got them, last first.
fn peers<'a>(
    item: &GridItem,
    earlier: &'a [GridItem],
    allowance: &mut Allowance,
) -> impl Iterator<Item = &'a GridItem> {
    let columns = |it: &GridItem| (it.lines[Horizontal], it.sets[Horizontal]);
    let candidates = earlier.iter().rev().take_while(|_| allowance.spend(1).is_some());
    candidates.filter(move |&it| columns(it) == columns(item))
}
