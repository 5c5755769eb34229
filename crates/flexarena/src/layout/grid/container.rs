//! The steps that lay out one grid.
//!
//! The items get their areas, the columns are sized, and then the rows at those widths. Where a width
//! depends on a height, both are sized once more.

use super::explicit::{Explicit, times_to_fill};
use super::item::open_area;
use super::placement;
use super::sets::total;
use crate::arena::grids::{Ask, GridItem, GridKey, GridRecord, Heeds, Need, Set, SetRange, Space};
use crate::arena::{HeightBound, Marks, Styles};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Limits, Size};
use crate::layout::Pass;
use crate::layout::math::Flow;
use crate::layout::mode::Parent;
use crate::layout::sizing::{Extent, Offer};
use crate::style::{GridTemplate, Justify, Safety, Style, TrackMax, limited};

const MOST_LOOKS_FOR_SETS: usize = 64;

#[derive(Clone, Copy)]
pub(super) struct Container<'a> {
    pub(super) key: GridKey,
    pub(super) style: &'a Style,
    is_rtl: bool,
    /// Whether items that have no alignment of their own are stretched on both axes.
    pub(super) stretches: bool,
    /// The height of the content box, if that is definite.
    height: Option<f32>,
}

impl<'a> Container<'a> {
    /// The grid as its record has it.
    #[inline]
    pub(super) fn of(pass: &Pass<'_>, grid: Parent<'a>, bound: HeightBound) -> Self {
        let key = pass.grids.key_of(grid.slot);
        let stretches =
            grid.style.get_align_items().stretches() && grid.style.get_justify_items().stretches();
        Self {
            key,
            stretches,
            style: grid.style,
            is_rtl: grid.is_rtl(),
            height: bound.definite_height(),
        }
    }

    /// The grid with its items in their areas, in a content box of `width` if that is known.
    pub(super) fn new(
        pass: &mut Pass<'_>,
        grid: Parent<'a>,
        width: Option<f32>,
        bound: HeightBound,
    ) -> Self {
        let container = Self::of(pass, grid, bound);
        if !pass.nodes[grid.slot].marks.contains(Marks::KEEPS_ITEMS) {
            container.collect_items(pass, grid);
        }
        let repeats = container.repeats(pass, grid, width, bound);
        if pass.grids[container.key].repeats.replace(repeats) != Some(repeats) {
            container.place_items(pass, repeats);
        }
        container
    }

    fn collect_items(&self, pass: &mut Pass<'_>, grid: Parent<'_>) {
        let record = &mut pass.grids[self.key];
        record.items.clear();
        (record.repeats, record.lines.are_current) = (None, false);
        let (mut items, mut heeds_rows, mut has_baselines) = (grid.items, false, [false; 2]);
        while let Some((slot, _)) = items.next(pass.nodes) {
            let (style, heeds) = (pass.style(slot), self.heeds(pass, slot));
            heeds_rows |= heeds != Heeds::Nothing;
            for axis in [Horizontal, Vertical] {
                has_baselines[axis] |= self.is_on_baseline(style, axis);
            }
            let (lines, sets) = (*style.grid_lines(), [SetRange::default(); 2]);
            let item = GridItem { slot, lines, heeds, sets, placed: sets, asks: [Ask::NOTHING; 2] };
            pass.grids[self.key].push(item, &mut pass.nodes[slot]);
        }
        let record = &mut pass.grids[self.key];
        (record.heeds_rows, record.has_baselines) = (heeds_rows, has_baselines);
        pass.nodes[grid.slot].marks |= Marks::KEEPS_ITEMS;
    }

    /// How often the tracks that fill each axis repeat.
    fn repeats(
        &self,
        pass: &Pass<'_>,
        grid: Parent<'_>,
        width: Option<f32>,
        bound: HeightBound,
    ) -> [u32; 2] {
        let (lengths, sizes) = (pass.styles.lengths(), [width, self.height]);
        let times = |axis: Axis| {
            let limits = match (sizes[axis], axis) {
                (Some(size), _) => Limits { min: size, max: size },
                (None, Horizontal) => match bound.most_width() {
                    Some(max) => Limits { min: 0.0, max },
                    None => pass.model(grid.slot, 0.0).content_limits(axis, &Offer::of(None, None)),
                },
                (None, Vertical) => bound.limits(),
            };
            let runs = template_of(pass.styles, self.style).explicit[axis].runs();
            times_to_fill(runs, lengths, lengths.gap(self.style.gap[axis], sizes[axis]), limits)
        };
        [Horizontal, Vertical]
            .map(|axis| if self.style.repeats_to_fill()[axis] { times(axis) } else { 0 })
    }

    fn place_items(&self, pass: &mut Pass<'_>, repeats: [u32; 2]) {
        let (template, definitions) =
            (template_of(pass.styles, self.style), &pass.styles.definitions);
        let explicit =
            [Horizontal, Vertical].map(|axis| Explicit::new(template, axis, repeats[axis]));
        let (GridRecord { items, axes, .. }, scratch) = pass.grids.with_scratch(self.key);
        let flow = self.style.get_grid_auto_flow();
        let bounds = placement::place(items, &explicit, flow, definitions, scratch);
        for axis in [Horizontal, Vertical] {
            axes[axis].cut(
                explicit[axis],
                bounds[axis],
                (items, &scratch.areas),
                &mut scratch.pairs,
            );
        }
    }

    /// The length of the tracks on an axis, as they were last sized.
    pub(super) fn length(&self, pass: &Pass<'_>, axis: Axis) -> f32 {
        limited(pass.grids[self.key].axes[axis].length() as f32)
    }

    /// Sizes the columns for the first time, when they know only the rows that have a fixed maximum.
    pub(super) fn size_first_columns(&self, pass: &mut Pass<'_>, space: Space) {
        let record = &mut pass.grids[self.key];
        if record.heeds_rows {
            record.axes[Vertical].reset(
                pass.styles.lengths(),
                self.style.gap[Vertical],
                self.height,
                false,
            );
        } else if record.axes[Horizontal].sized_in == Some(space) {
            return;
        }
        self.size_tracks(pass, Horizontal, space, |record, item| {
            let rows = &record.axes[Vertical];
            let estimate = || total(rows.of(item.sets[Vertical]), rows.gap, |set| set.limit) as f32;
            Extent::new((item.heeds != Heeds::Nothing).then(estimate).filter(|it| it.is_finite()))
        });
    }

    /// Sizes the columns for good. Without a definite height, the rows fill at `least` so much.
    pub(super) fn size_columns(&self, pass: &mut Pass<'_>, space: Space, least: f32) {
        self.size_first_columns(pass, space);
        if pass.grids[self.key].heeds_rows {
            self.size_first_rows(pass, least);
            self.size_tracks(pass, Horizontal, space, |record, item| match item.heeds {
                Heeds::Rows => Extent::known(record.axes[Vertical].extent(item.sets[Vertical])),
                _ => item.asks[Horizontal].across(),
            });
        }
    }

    pub(super) fn size_first_rows(&self, pass: &mut Pass<'_>, least: f32) {
        self.size_rows(pass, self.height.map_or(Space::AtLeast(least), Space::Definite));
    }

    #[inline(never)]
    fn size_rows(&self, pass: &mut Pass<'_>, space: Space) {
        self.size_tracks(pass, Vertical, space, |record, item| {
            Extent::known(record.axes[Horizontal].extent(item.sets[Horizontal]))
        });
    }

    /// Sizes and lines up all the tracks in a content box of `size`.
    pub(super) fn size_all(&self, pass: &mut Pass<'_>, size: Size) {
        self.size_columns(pass, Space::Definite(size.width), size.height);
        if self.height.is_some() || self.has_rows_that_share_the_height(pass) {
            self.size_rows(pass, Space::Definite(self.height.unwrap_or(size.height)));
        } else {
            // Such rows overflow a height that is not definite.
            self.size_rows(pass, Space::AtLeast(size.height));
            self.line_up(pass, Vertical, Some(size.height));
        }
    }

    fn has_rows_that_share_the_height(&self, pass: &Pass<'_>) -> bool {
        let is_share = |set: &Set| match set.track.max {
            TrackMax::Length(max) | TrackMax::FitContent(max) => {
                max.is_percent() || set.track.min.is_percent()
            }
            TrackMax::Fr(_) => true,
        };
        self.style.gap[Vertical].is_percent()
            || pass.grids[self.key].axes[Vertical].list.iter().any(is_share)
    }

    /// The *track sizing algorithm*, given the size of each item's area `across` the axis.
    #[cfg_attr(for_speed, inline(always))]
    fn size_tracks(
        &self,
        pass: &mut Pass<'_>,
        axis: Axis,
        space: Space,
        across: impl Fn(&GridRecord, &GridItem) -> Extent,
    ) {
        let size = if let Space::Definite(size) = space { Some(size) } else { None };
        let (sets, flexes_freely) =
            (&mut pass.grids[self.key].axes[axis], matches!(space, Space::AtLeast(_)));
        let needs_items =
            sets.reset(pass.styles.lengths(), self.style.gap[axis], size, flexes_freely);
        // A set costs about as much as an item, but a long template alone must not use up the budget.
        let looks = sets.list.len().min(MOST_LOOKS_FOR_SETS);
        pass.spend(looks as u32);
        if needs_items {
            self.ask_items(pass, axis, &across);
        }
        if needs_items && pass.grids[self.key].has_baselines[axis] {
            self.share_baselines(pass, axis, &|record, item| open_area(axis, across(record, item)));
        }
        self.solve(pass, axis, space, needs_items);
        self.line_up(pass, axis, size);
    }

    /// Finds out what each item asks of its tracks, unless that is known.
    #[cfg_attr(for_speed, inline(always))]
    fn ask_items(
        &self,
        pass: &mut Pass<'_>,
        axis: Axis,
        across: impl Fn(&GridRecord, &GridItem) -> Extent,
    ) {
        let len = pass.grids[self.key].items.len();
        pass.spend(len as u32);
        for index in 0..len {
            let record = &pass.grids[self.key];
            let item = &record.items[index];
            let (need, across) = (record.axes[axis].need(item.sets[axis]), across(record, item));
            let Ask { known, .. } = item.asks[axis];
            if need > known
                || (need > Need::Nothing && across.get() != item.asks[axis].across().get())
            {
                pass.grids[self.key].items[index].asks[axis] =
                    self.ask(pass, item.slot, axis, across, need);
            }
        }
    }

    fn solve(&self, pass: &mut Pass<'_>, axis: Axis, space: Space, needs_items: bool) {
        let (GridRecord { items, axes, .. }, scratch) = pass.grids.with_scratch(self.key);
        let sets = &mut axes[axis];
        if needs_items {
            sets.fit(items, axis, &mut scratch.pairs);
        }
        sets.maximize(space);
        sets.expand_flexible(space, items, axis);
        if matches!(self.content_alignment(axis).0, Justify::Normal | Justify::Stretch) {
            sets.stretch(space);
        }
        sets.sized_in = Some(space);
    }

    fn line_up(&self, pass: &mut Pass<'_>, axis: Axis, size: Option<f32>) {
        pass.grids[self.key].axes[axis].line_up(
            self.flow(axis),
            self.content_alignment(axis),
            size,
        );
    }

    #[inline]
    pub(super) fn flow(&self, axis: Axis) -> Flow {
        Flow::new(axis, self.is_rtl, false)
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

pub(super) fn template_of<'a>(styles: &'a Styles, grid: &Style) -> &'a GridTemplate {
    styles.definitions.grid_template(grid.get_grid_template()).unwrap_or(GridTemplate::empty())
}
