//! Taking the items that span tracks a group at a time, without the time going up with the square of
//! their number.
//!
//! <https://www.w3.org/TR/css-grid-1/#algo-spanning-items>

use alloc::vec::Vec;

use super::container::{Grid, GridTree};
use super::table::{Band, GridItem, GridRecord, Scratch, SetTotals, TrackCollection};
use crate::geometry::{Axis, max};
use crate::shortcuts;

/// An item that spans no more sets than this costs about as much as any other.
const SHORT_SPAN: usize = 16;

impl Grid<'_> {
    /// Grows the tracks of a band for the groups of items that the scratch buffers have in order.
    pub(super) fn accommodate_groups(&self, tree: &mut impl GridTree, axis: Axis, band: &Band) {
        let (mut start, mut work_since_totals, gap) =
            (0, 0usize, tree.record(self.key).axes[axis].gap);
        tree.record_and_scratch(self.key).1.set_totals.clear();
        loop {
            let (GridRecord { items, axes, .. }, scratch) = tree.record_and_scratch(self.key);
            let Scratch { pairs, set_totals, .. } = scratch;
            let Some(group) = pairs[start..].chunk_by(|a, b| a.0 == b.0).next() else { return };
            let group = start..start + group.len();
            start = group.end;
            // Adding a set up is many times quicker than growing it.
            if shortcuts::FITTED_SPANS && work_since_totals > band.sets.len() / SHORT_SPAN {
                axes[axis].add_up(band, set_totals);
                work_since_totals = 0;
            }
            let unfitted =
                unfitted_items(&pairs[group.clone()], items, (axis, band), (set_totals, gap));
            let work = work_of(unfitted, axis);
            if tree.afford(self.node, work) {
                let (GridRecord { items, axes, .. }, scratch) = tree.record_and_scratch(self.key);
                let unfitted = unfitted_items(
                    &scratch.pairs[group],
                    items,
                    (axis, band),
                    (&scratch.set_totals, gap),
                );
                axes[axis].accommodate_spanning_items(unfitted, axis);
                work_since_totals = work_since_totals.saturating_add(work);
            }
        }
    }
}

/// How many sets some `items` span, beyond what takes no time to speak of.
pub(super) fn work_of<'a>(items: impl Iterator<Item = &'a GridItem>, axis: Axis) -> usize {
    let of_item = |item: &GridItem| item.sets[axis].indices().len().saturating_sub(SHORT_SPAN);
    items.map(of_item).fold(0, usize::saturating_add)
}

/// The items of a `group`, but for those that the `totals` show to fit their tracks already. Tracks
/// only grow, so old totals prove that too.
fn unfitted_items<'a>(
    group: &'a [(i32, i32)],
    items: &'a [GridItem],
    (axis, band): (Axis, &'a Band),
    (totals, gap): (&'a [SetTotals], f32),
) -> impl Iterator<Item = &'a GridItem> + Clone {
    let fits = move |item: &GridItem| {
        let (sets, contributions) = (item.sets[axis].indices(), &item.contributions[axis]);
        let [start, end] = [sets.start, sets.end].map(|set| totals.get(set - band.sets.start));
        let size = contributions.sizes.into_iter().fold(0.0, max) + contributions.shim.or_zero();
        start.zip(end).is_some_and(|(start, end)| {
            start.unsettled == end.unsettled
                && end.length - start.length - f64::from(gap) >= f64::from(size)
        })
    };
    let items = group.iter().map(|&(_, index)| &items[band.items.start + index as usize]);
    items.filter(move |item| !(shortcuts::FITTED_SPANS && fits(item)))
}

impl TrackCollection {
    /// Fills `totals` with a running sum: for each set of a band, that of the sets before it.
    fn add_up(&self, band: &Band, totals: &mut Vec<SetTotals>) {
        totals.clear();
        totals.extend(self.sets[band.sets.clone()].iter().scan(SetTotals::ZERO, |so_far, set| {
            crate::hints::count_lookup();
            let may_change = set.growth_limit.is_infinite() || set.is_infinitely_growable;
            let stride = f64::from(set.base_size) + f64::from(self.gap);
            let next = SetTotals {
                length: so_far.length + f64::from(set.track_count) * stride,
                unsettled: so_far.unsettled
                    + u32::from(set.max_function.is_intrinsic() && may_change),
            };
            Some(core::mem::replace(so_far, next))
        }));
    }
}
