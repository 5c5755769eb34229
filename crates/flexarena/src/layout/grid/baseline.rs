//! Baseline alignment of items, and the grid container's own baselines.
//!
//! An item joins the first baseline-sharing group of its first track, or the last group of its last
//! track. Its *ascent* is the distance from its baseline to its margin edge on the group's side.

use super::container::{Grid, GridTree};
use super::item::fallback_side;
use super::table::{Band, GridItem, GridRecord, SetSpan, SizingFunction, TrackSet};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Maybe, Size, max};
use crate::layout::alignment::Side;
use crate::layout::boundary::{BoxModel, IntrinsicSize};
use crate::measure::Baseline;

/// The index of the set that has the baseline-sharing group of an item.
fn set_of_group(span: SetSpan, which: Baseline) -> usize {
    (if which == Baseline::First { span.start } else { span.end - 1 }) as usize
}

impl Grid<'_> {
    /// Gives each baseline-aligned item of a `band` its shim. `area` gives the size of an item's area, where
    /// that is definite.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#algo-baseline-shims>
    #[inline(never)]
    pub(super) fn shim_baselines(
        &self,
        tree: &mut impl GridTree,
        axis: Axis,
        band: &Band,
        area: &dyn Fn(&GridRecord, &GridItem) -> [Maybe; 2],
    ) {
        let record = tree.record_mut(self.key);
        record.axes[axis].sets[band.sets.clone()]
            .iter_mut()
            .for_each(|set| set.group_ascents = [TrackSet::NO_ASCENT; 2]);
        tree.spend(band.items.len());

        for index in band.items.clone() {
            let record = tree.record(self.key);
            let (item, area) = (record.items[index], area(record, &record.items[index]));
            let is_fixed =
                |set: &TrackSet| [set.min_function, set.max_function] == [SizingFunction::Fixed; 2];
            let has_fixed_tracks = record.axes[axis].spanned(item.sets[axis]).iter().all(is_fixed);
            let model = &self.box_model(tree, item.slot, area[Horizontal]);
            let group = self.self_alignment(model.style, model.traits, axis).0.baseline();
            let group = group.filter(|_| !model.has_auto_margin(axis));
            let ascent = group
                .and_then(|which| self.ascent(tree, model, (axis, which), area, has_fixed_tracks));
            let record = tree.record_mut(self.key);
            record.items[index].contributions[axis].ascent = ascent.into();
            if let Some((which, ascent)) = group.zip(ascent) {
                let set = &mut record.axes[axis].sets[set_of_group(item.sets[axis], which)];
                set.group_ascents[which as usize] = max(set.group_ascents[which as usize], ascent);
            }
        }
        for index in band.items.clone() {
            let entry = &self.styles[tree.item(tree.record(self.key).items[index].slot).style];
            let group = self.self_alignment(&entry.style, entry.traits, axis).0.baseline();
            let GridRecord { items, axes, .. } = tree.record_mut(self.key);
            let GridItem { contributions, sets, .. } = &mut items[index];
            let shim = group.zip(contributions[axis].ascent.get()).map(|(which, ascent)| {
                axes[axis].sets[set_of_group(sets[axis], which)].group_ascents[which as usize]
                    - ascent
            });
            contributions[axis].shim = shim.into();
        }
    }

    /// An item's ascent, unless it cannot take part in baseline alignment.
    fn ascent(
        &self,
        tree: &mut impl GridTree,
        item: &BoxModel<'_>,
        (axis, which): (Axis, Baseline),
        area: [Maybe; 2],
        has_fixed_tracks: bool,
    ) -> Option<f32> {
        // Horizontal text has no vertical baseline, so one is synthesized at the left border edge.
        let (size, natural, synthesized) = if axis == Horizontal && !area[axis].is_some() {
            (
                self.inline_contribution(tree, item, area[Vertical], IntrinsicSize::MaxContent),
                None,
                0.0,
            )
        } else {
            let (size, content_space) = self.item_size(tree, item, area);
            match axis {
                Horizontal => (size.width, None, 0.0),
                Vertical => {
                    (size.height, item.baseline(tree, size, content_space, which), size.height)
                }
            }
        };
        // A synthesized baseline must not depend on the track that it helps to size.
        let depends_on_track = item.style.sizes_on(axis).iter().any(|it| it.is_relative());
        let baseline = natural.or((has_fixed_tracks || !depends_on_track).then_some(synthesized))?;
        let (near, far) = item.margin.along(axis);
        Some(match fallback_side(self.flow(axis), which) {
            Side::Near => near + baseline,
            _ => size - baseline + far,
        })
    }

    /// Computes the shims again, for the final track sizes.
    pub(super) fn shim_final_baselines(&self, tree: &mut impl GridTree, axis: Axis, band: &Band) {
        if tree.record(self.key).has_baselines[axis] {
            self.shim_baselines(tree, axis, band, &|record, item| {
                [Horizontal, Vertical]
                    .map(|it| Maybe::some(record.axes[it].area_size(item.sets[it])))
            });
        }
    }

    /// The container's baseline: that of a baseline-sharing group in the first or last row that has
    /// items, or else that of the first or last item in grid order.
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
        let (row, next) = (&rows.sets[at], &rows.sets[at + 1]);
        let [first, last] =
            row.group_ascents.map(|it| Some(f64::from(it)).filter(|it| it.is_finite()));
        let (first, last) =
            (first.map(|it| row.offset + it), last.map(|it| next.offset - rows.gutter - it));
        let (own, other) = if which == Baseline::First { (first, last) } else { (last, first) };
        if let Some(shared) = own.or(other.filter(|_| next.first_line - row.first_line == 1)) {
            return Some(shared as f32);
        }

        let top = rows.sets[item.sets[Vertical].start as usize].offset;
        let [width, height] =
            [Horizontal, Vertical].map(|axis| axes[axis].area_size(item.sets[axis]));
        let model = &self.box_model(tree, item.slot, Maybe::some(width));
        let placement = self.size_and_align(
            tree,
            model,
            Size::new(width, height),
            item.contributions.map(|it| it.shim),
        );
        let baseline = model
            .baseline(tree, placement.size, placement.content_space, which)
            .unwrap_or(placement.size.height);
        Some((top + placement.position[Vertical]) as f32 + baseline)
    }
}
