//! Aligning items on their baselines, and finding a grid's own.
//!
//! Those that share the first baseline keep to the start of their first track, and those that share the
//! last to the end of their last.

use super::container::{Grid, GridTree};
use super::item::side_of_group;
use super::table::{GridItem, GridRecord, SetRange, SizingFunction, TrackSet};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Maybe, Size, max};
use crate::layout::alignment::Side;
use crate::layout::boundary::{BoxModel, IntrinsicSize};
use crate::measure::Baseline;

/// The index of the set that has the baseline-sharing group of an item.
fn set_of_group(sets: SetRange, which: Baseline) -> usize {
    (if which == Baseline::First { sets.start } else { sets.end - 1 }) as usize
}

impl Grid<'_> {
    /// Gives each item that shares a baseline its shim, given as much as is known of its `area`.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#algo-baseline-shims>
    #[inline(never)]
    pub(super) fn share_baselines(
        &self,
        tree: &mut impl GridTree,
        axis: Axis,
        area: &dyn Fn(&GridRecord, &GridItem) -> [Maybe; 2],
    ) {
        let record = tree.record_mut(self.key);
        record.axes[axis].list.iter_mut().for_each(|set| set.ascents = [TrackSet::NO_ASCENT; 2]);
        let len = record.items.len();
        tree.spend(len);

        // A shim is the greatest ascent in the group less the item's own, which is taken off first.
        for index in 0..len {
            let record = tree.record(self.key);
            let (item, area) = (record.items[index], area(record, &record.items[index]));
            let is_fixed = |set: &TrackSet| [set.min, set.max] == [SizingFunction::Fixed; 2];
            let has_fixed_tracks = record.axes[axis].of(item.sets[axis]).iter().all(is_fixed);
            let model = &self.model(tree, item.slot, area[Horizontal]);
            let group = self.align(model.style, model.traits, axis).0.baseline();
            let group = group.filter(|_| !model.has_auto_margin(axis));
            let ascent = group
                .and_then(|which| self.ascent(tree, model, (axis, which), area, has_fixed_tracks));
            let record = tree.record_mut(self.key);
            record.items[index].contributions[axis].shim = ascent.map(|ascent| -ascent);
            if let Some((which, ascent)) = group.zip(ascent) {
                let set = &mut record.axes[axis].list[set_of_group(item.sets[axis], which)];
                set.ascents[which as usize] = max(set.ascents[which as usize], ascent);
            }
        }
        for index in 0..len {
            let entry = &self.styles[tree.item(tree.record(self.key).items[index].slot).style];
            let group = self.align(&entry.style, entry.traits, axis).0.baseline();
            let GridRecord { items, axes, .. } = tree.record_mut(self.key);
            let GridItem { contributions, sets, .. } = &mut items[index];
            if let Some((which, shim)) = group.zip(contributions[axis].shim.as_mut()) {
                *shim += axes[axis].list[set_of_group(sets[axis], which)].ascents[which as usize];
            }
        }
    }

    /// How far an item's baseline is from its margin edge on the side that its group keeps to.
    fn ascent(
        &self,
        tree: &mut impl GridTree,
        item: &BoxModel<'_>,
        (axis, which): (Axis, Baseline),
        area: [Maybe; 2],
        has_fixed_tracks: bool,
    ) -> Option<f32> {
        // Text has no baseline that runs down a column, so one is synthesized at the left border edge.
        let (size, real, synthesized) = if axis == Horizontal && !area[axis].is_some() {
            (
                self.inline_contribution(tree, item, area[Vertical], IntrinsicSize::MaxContent),
                None,
                0.0,
            )
        } else {
            let (size, content_space) = self.size(tree, item, area);
            match axis {
                Horizontal => (size.width, None, 0.0),
                Vertical => {
                    (size.height, item.baseline(tree, size, content_space, which), size.height)
                }
            }
        };
        // A synthesized baseline must not move with the track that it helps to size.
        let follows_track = item.style.sizes_on(axis).iter().any(|it| it.is_relative());
        let baseline = real.or((has_fixed_tracks || !follows_track).then_some(synthesized))?;
        let (near, far) = item.margin.along(axis);
        Some(match side_of_group(self.flow(axis), which) {
            Side::Near => near + baseline,
            _ => size - baseline + far,
        })
    }

    /// Shares the baselines in the tracks' final sizes.
    pub(super) fn share_final_baselines(&self, tree: &mut impl GridTree) {
        for axis in [Horizontal, Vertical] {
            if tree.record(self.key).has_baselines[axis] {
                self.share_baselines(tree, axis, &|record, item| {
                    [Horizontal, Vertical]
                        .map(|it| Maybe::some(record.axes[it].extent(item.sets[it])))
                });
            }
        }
    }

    /// That of a group in the first or the last row that has items, or else of the item at that corner.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#grid-baselines>
    pub(super) fn baseline(&self, tree: &mut impl GridTree, which: Baseline) -> Option<f32> {
        let GridRecord { items, axes, .. } = tree.record(self.key);
        let item = *match which {
            Baseline::First => {
                items.iter().min_by_key(|it| (it.sets[Vertical].start, it.sets[Horizontal].start))
            }
            Baseline::Last => {
                items.iter().max_by_key(|it| (it.sets[Vertical].end, it.sets[Horizontal].end))
            }
        }?;
        let (rows, at) = (&axes[Vertical], set_of_group(item.sets[Vertical], which));
        let (row, next) = (&rows.list[at], &rows.list[at + 1]);
        let [first, last] = row.ascents.map(|it| Some(f64::from(it)).filter(|it| it.is_finite()));
        let (first, last) =
            (first.map(|it| row.start + it), last.map(|it| next.start - rows.spacing - it));
        let (own, other) = if which == Baseline::First { (first, last) } else { (last, first) };
        if let Some(shared) = own.or(other.filter(|_| next.first - row.first == 1)) {
            return Some(shared as f32);
        }

        let top = rows.list[item.sets[Vertical].start as usize].start;
        let [width, height] = [Horizontal, Vertical].map(|axis| axes[axis].extent(item.sets[axis]));
        let model = &self.model(tree, item.slot, Maybe::some(width));
        let it =
            self.place(tree, model, Size::new(width, height), item.contributions.map(|it| it.shim));
        let baseline =
            model.baseline(tree, it.size, it.content_space, which).unwrap_or(it.size.height);
        Some((top + it.position[Vertical]) as f32 + baseline)
    }
}
