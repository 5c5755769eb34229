//! Aligning items on their baselines, and finding a grid's own.
//!
//! Those that share the first baseline keep to the start of their first track, and those that share the
//! last to the end of their last.

use super::container::Container;
use crate::arena::BoxModel;
use crate::arena::grids::{Breadth, GridItem, GridRecord, Set, SetRange};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Size, max};
use crate::layout::Pass;
use crate::layout::math::{Flow, Side};
use crate::layout::sizing::{Extent, Intrinsic};
use crate::measure::Baseline;
use crate::style::Style;

fn side(flow: Flow, which: Baseline) -> Side {
    flow.start.flipped_if(which == Baseline::Last)
}

/// How far into its area the margin box of an item starts, that has a `shim` and leaves `free_space`.
pub(super) fn offset(flow: Flow, which: Baseline, shim: f32, free_space: f32) -> f32 {
    if side(flow, which) == Side::Near { shim } else { free_space - shim }
}

/// The index of the set that has the group of an item.
fn home(sets: SetRange, which: Baseline) -> usize {
    (if which == Baseline::First { sets.start } else { sets.end - 1 }) as usize
}

impl Container<'_> {
    #[inline]
    pub(super) fn is_on_baseline(&self, item: &Style, axis: Axis) -> bool {
        self.group(item, axis).is_some()
    }

    #[inline]
    fn group(&self, item: &Style, axis: Axis) -> Option<Baseline> {
        self.alignment(item, axis).baseline()
    }

    /// Gives each item that shares a baseline its shim, given as much as is known of its `area`.
    #[inline(never)]
    pub(super) fn share_baselines(
        &self,
        pass: &mut Pass<'_>,
        axis: Axis,
        area: &dyn Fn(&GridRecord, &GridItem) -> [Extent; 2],
    ) {
        let record = &mut pass.grids[self.key];
        record.axes[axis].list.iter_mut().for_each(|set| set.ascents = [Set::NO_ASCENT; 2]);
        let len = record.items.len();
        pass.spend(len as u32);
        // Each has its ascent in place of its shim at first.
        for index in 0..len {
            let record = &pass.grids[self.key];
            let (item, area) = (record.items[index], area(record, &record.items[index]));
            let is_fixed = |set: &Set| (set.min, set.max) == (Breadth::Fixed, Breadth::Fixed);
            let has_fixed_tracks = record.axes[axis].of(item.sets[axis]).iter().all(is_fixed);
            let model = &Self::model(pass, item.slot, area);
            let group = self.group(model.style, axis).filter(|_| !model.has_auto_margin(axis));
            let ascent = group
                .and_then(|which| self.ascent(pass, model, (axis, which), area, has_fixed_tracks));
            let record = &mut pass.grids[self.key];
            record.items[index].asks[axis].shim = ascent;
            if let Some((which, ascent)) = group.zip(ascent) {
                let most = &mut record.axes[axis].list[home(item.sets[axis], which)].ascents
                    [which as usize];
                *most = max(*most, ascent);
            }
        }
        for index in 0..len {
            let group = self.group(pass.style(pass.grids[self.key].items[index].slot), axis);
            let GridRecord { items, axes, .. } = &mut pass.grids[self.key];
            let GridItem { asks, sets, .. } = &mut items[index];
            asks[axis].shim = group.zip(asks[axis].shim).map(|(which, ascent)| {
                axes[axis].list[home(sets[axis], which)].ascents[which as usize] - ascent
            });
        }
    }

    /// How far an item's baseline is from its margin edge on the side that its group keeps to.
    fn ascent(
        &self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        (axis, which): (Axis, Baseline),
        area: [Extent; 2],
        has_fixed_tracks: bool,
    ) -> Option<f32> {
        // Text has no baseline that runs down a column, so the left border edge stands in.
        let (size, real, stand_in) = if axis == Vertical {
            let (size, bound) = self.size(pass, item, area);
            (size.height, pass.baseline(item, size, bound, which), size.height)
        } else if area[axis].get().is_some() {
            (self.size(pass, item, area).0.width, None, 0.0)
        } else {
            (self.open_width(pass, item, area, Intrinsic::Max), None, 0.0)
        };
        // An edge that stands in must not move with the track that it helps to size.
        let follows_track = item.style.sizes_on(axis).iter().any(|it| it.follows_parent());
        let baseline = real.or((has_fixed_tracks || !follows_track).then_some(stand_in))?;
        let (near, far) = item.margin.along(axis);
        Some(if side(self.flow(axis), which) == Side::Near {
            near + baseline
        } else {
            size - baseline + far
        })
    }

    /// Shares the baselines in the tracks' final sizes.
    pub(super) fn settle_baselines(&self, pass: &mut Pass<'_>) {
        for axis in [Horizontal, Vertical] {
            if pass.grids[self.key].has_baselines[axis] {
                self.share_baselines(pass, axis, &|record, item| {
                    [Horizontal, Vertical]
                        .map(|it| Extent::known(record.axes[it].extent(item.sets[it])))
                });
            }
        }
    }

    /// That of a group in the first or the last row that has items, or else of the item at that corner.
    pub(super) fn baseline(&self, pass: &mut Pass<'_>, which: Baseline) -> Option<f32> {
        let GridRecord { items, axes, .. } = &pass.grids[self.key];
        let item = *match which {
            Baseline::First => {
                items.iter().min_by_key(|it| (it.sets[Vertical].start, it.sets[Horizontal].start))
            }
            Baseline::Last => {
                items.iter().max_by_key(|it| (it.sets[Vertical].end, it.sets[Horizontal].end))
            }
        }?;
        let (rows, at) = (&axes[Vertical], home(item.sets[Vertical], which));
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
        let model = &Self::model(pass, item.slot, [width, height].map(Extent::known));
        let it = self.place(pass, model, Size::new(width, height), item.asks.map(|ask| ask.shim));
        let baseline = pass.baseline(model, it.size, it.bound, which).unwrap_or(it.size.height);
        Some((top + it.position[Vertical]) as f32 + baseline)
    }
}
