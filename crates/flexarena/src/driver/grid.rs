//! Driving a grid, which keeps its items in a record of its own between questions.

use super::pass::Driver;
use super::visit::Visit;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::Size;
use crate::invalidation::index::Stale;
use crate::layout::boundary::{
    BoxFacts, Container, ContentBox, ContentSpace, IntrinsicSize, LayoutBox,
};
use crate::layout::grid::table::{GridKey, GridRecord, Scratch};
use crate::layout::grid::{self, EditEffect, Grid, GridTree};
use crate::measure::Baseline;
use crate::node_id::Slot;
use crate::storage::Traits;
use crate::style::{Align, LayoutMode, Style};

impl GridTree for Driver<'_, '_> {
    fn record(&self, key: GridKey) -> &GridRecord {
        &self.pass.tables.grids[key]
    }

    fn record_mut(&mut self, key: GridKey) -> &mut GridRecord {
        &mut self.pass.tables.grids[key]
    }

    fn record_and_scratch(&mut self, key: GridKey) -> (&mut GridRecord, &mut Scratch) {
        self.pass.tables.grids.with_scratch(key)
    }

    fn item(&self, slot: Slot) -> LayoutBox {
        let node = &self.nodes[slot];
        let mut item = node.layout_box(slot);
        if item.width_depends_on_height() && node.height_dependence() == Some(false) {
            item.facts -= BoxFacts::WIDTH_DEPENDS_ON_HEIGHT;
        }
        item
    }

    fn width_depends_on_area_height(&mut self, item: LayoutBox, grid: &Style) -> bool {
        self.width_depends_on_parent_height(item, grid)
    }

    fn treat_as_edited(&mut self, item: Slot) {
        self.nodes.treat_as_edited(item);
    }

    fn move_item(&mut self, visit: &mut Visit, item: Slot, top: f64) {
        self.move_to(visit, item, top);
    }

    fn spend(&mut self, items: usize) {
        self.pass.budget.spend(items);
    }

    fn afford(&mut self, grid: LayoutBox, work: usize) -> bool {
        self.pass.budget.spend(work);
        work == 0 || self.stand_in(grid.slot, |_| Some(())).is_none()
    }
}

impl<'s> Driver<'_, 's> {
    /// The grid of a `container`, whose items are collected first if its record lacks them.
    #[cfg_attr(for_speed, inline(always))]
    fn grid<'g>(&mut self, container: Container<'g>) -> Grid<'g> {
        let slot = container.node.slot;
        let grid = Grid::new(container, self.pass.tables.grids.key_of(slot));
        if !self.nodes[slot].has_grid_items() {
            self.collect_grid_items(&grid, slot);
        }
        grid
    }

    #[inline(never)]
    fn collect_grid_items(&mut self, grid: &Grid<'_>, slot: Slot) {
        let (mut inner, items) = self.gather(self.children(slot));
        grid.collect_items(&mut inner, items);
        self.nodes[slot].mark_has_grid_items();
    }

    #[inline(never)]
    pub(super) fn grid_width(
        &mut self,
        container: Container<'_>,
        space: ContentSpace,
        which: IntrinsicSize,
    ) -> f32 {
        let grid = self.grid(container);
        grid::width(self, &grid, space, which)
    }

    #[inline(never)]
    pub(super) fn grid_height(
        &mut self,
        container: Container<'_>,
        width: f32,
        space: ContentSpace,
    ) -> f32 {
        let grid = self.grid(container);
        grid::height(self, &grid, width, space)
    }

    pub(super) fn grid_baseline(
        &mut self,
        container: Container<'_>,
        size: Size,
        space: ContentSpace,
        which: Baseline,
    ) -> Option<f32> {
        let grid = self.grid(container);
        grid::baseline(self, &grid, size, space, which)
    }

    /// Gives a grid its final lines.
    #[inline(never)]
    pub(super) fn lay_out_grid_lines(
        &mut self,
        container: Container<'_>,
        content_box: &ContentBox,
    ) {
        let grid = self.grid(container);
        grid::lay_out_lines(self, &grid, content_box);
        // The record's contributions are for one width, so they cannot revalidate a height that was
        // cached at another.
        let node = &mut self.nodes[container.node.slot];
        if node.last_height().is_some_and(|(width, ..)| width != content_box.rect.width) {
            node.note_uncached_use();
        }
    }

    #[inline(never)]
    pub(super) fn lay_out_grid(
        &mut self,
        container: Container<'_>,
        content_box: &ContentBox,
        visit: &mut Visit,
    ) {
        self.lay_out_grid_lines(container, content_box);
        let key = self.pass.tables.grids.key_of(container.node.slot);
        grid::lay_out(self, &Grid::new(container, key), visit);
    }

    /// Places the items that edits have moved, unless that is not enough, and returns whether the rows
    /// have changed.
    pub(super) fn lay_out_edited_in_grid(
        &mut self,
        container: Container<'_>,
        content_box: &ContentBox,
        visit: &mut Visit,
    ) -> Option<bool> {
        let (grid, slot) = (self.grid(container), container.node.slot);
        let has_new_rows =
            self.record(self.pass.tables.grids.key_of(slot)).lines.content_space.is_none();
        let (mut inner, edited) = self.gather_edited(slot);
        let pushed = grid::lay_out_edited(&mut inner, &grid, edited, content_box, visit)?;
        self.forget_coverage(slot, pushed);
        Some(has_new_rows)
    }

    /// Revalidates an edited grid, or a box in one, and returns whether its parent is affected.
    /// Beside its cached sizes, the grid's record and the box's dependence on its height may be
    /// stale.
    #[inline(never)]
    pub(super) fn refresh_for_grid(&mut self, slot: Slot, is_clean: bool) -> bool {
        let effect = self.effect_of_edits(slot);
        let node = &mut self.nodes[slot];
        if effect == EditEffect::Items {
            node.require_partial_layout();
            return false;
        }
        // The unedited children of a long list need no second look.
        let dependence = node.height_dependence();
        let only_edited = dependence == Some(false) && node.is_indexed() && !node.needs_layout();
        // With `auto-fill` or `auto-fit`, the widths are those of other columns.
        let has_auto_repeat = self.styles[node.style].style.has_auto_repeat()[Horizontal];
        let old = match effect == EditEffect::Rows && !has_auto_repeat {
            true => node.take_answers_but_widths(),
            false => node.take_answers(),
        };
        if effect < EditEffect::Everything {
            node.mark_has_grid_items();
        }
        if only_edited {
            self.find_height_dependence(slot, true);
        }
        self.answers_differ(slot, old.filter(|_| is_clean))
            || dependence.is_some_and(|depends| depends != self.content_depends_on_height(slot))
    }

    /// How much of a grid's last layout the edits inside it have made stale.
    fn effect_of_edits(&mut self, slot: Slot) -> EditEffect {
        let node = &self.nodes[slot];
        let is_as_laid_out = node.has_grid_items() && node.has_kept_lines() && node.is_displayed();
        if !is_as_laid_out || node.needs_layout() {
            return EditEffect::Everything;
        }
        let (key, is_long) = (self.pass.tables.grids.key_of(slot), node.is_indexed());
        let was_measured_elsewhere =
            !node.was_measured_only_at(self.record(key).lines.content_box.width);
        let grid = Grid::new(self.container(node.layout_box(slot)), key);
        let of_new_items = match node.has_stale_cache() {
            false => EditEffect::Items,
            true if is_long && self.replace_last_grid_items(&grid, slot).is_some() => {
                EditEffect::Rows
            }
            true => return EditEffect::Everything,
        };
        let (mut inner, edited) = self.gather_edited(slot);
        of_new_items.max(grid.update_items(&mut inner, edited, is_long, was_measured_elsewhere))
    }

    /// Brings the record of a long grid up to date with the children that it has gained or lost, if
    /// that is quicker than collecting them all.
    fn replace_last_grid_items(&mut self, grid: &Grid<'_>, slot: Slot) -> Option<()> {
        let mut runs = self.pass.index.runs_mut(slot);
        let (first, _) = runs.take_stale(0, Stale::GRID_ITEMS)?;
        let mut next = first + 1;
        while let Some((run, _)) = runs.take_stale(next, Stale::GRID_ITEMS) {
            next = run + 1;
        }
        let unchanged = first.checked_sub(1).filter(|_| 4 * first >= runs.0.len())?;
        let (before, _) =
            self.nodes_in_run(slot, unchanged).find(|(_, it)| it.is(Traits::IN_FLOW))?;
        let styles = self.styles;
        let (mut inner, items) = self.gather_entries(slot, before, usize::MAX);
        let has_order =
            items.iter().any(|it| styles[it.node().style].traits.intersects(Traits::ORDERED));
        (!has_order).then(|| grid.replace_last_items(&mut inner, items)).flatten()
    }

    /// Whether the height of a `parent`, or of a grid area in it, can change an item's width.
    ///
    /// If so, a grid sizes its tracks twice. So it needs a more exact answer than
    /// [`BoxFacts::WIDTH_DEPENDS_ON_HEIGHT`], which any image in the subtree sets. This one depends
    /// only on styles, and is cached with the node's sizes.
    fn width_depends_on_parent_height(&mut self, item: LayoutBox, parent: &Style) -> bool {
        let entry = &self.styles[item.style];
        let (heights, align) =
            (entry.style.sizes_on(Vertical), entry.style.align_self_in(parent).0);
        let is_stretched = heights[0].is_auto()
            && match parent.mode() {
                LayoutMode::Flex => align.stretches() && parent.main_axis() == Horizontal,
                LayoutMode::Grid if entry.style.is_image() => align == Align::Stretch,
                LayoutMode::Grid => align.stretches(),
                LayoutMode::Block => false,
            };
        let content_depends = self.content_depends_on_height(item.slot);
        (is_stretched || heights.iter().any(|it| it.is_relative()))
            && (content_depends || entry.traits.contains(Traits::RATIO))
    }

    /// Whether a box's own height can change the intrinsic widths of its content.
    fn content_depends_on_height(&mut self, slot: Slot) -> bool {
        let known = self.nodes[slot].height_dependence();
        known.unwrap_or_else(|| self.find_height_dependence(slot, false))
    }

    /// Finds and keeps the answer of [`Self::content_depends_on_height`]. With `only_edited`, the
    /// other items are known to make no difference.
    #[inline(never)]
    fn find_height_dependence(&mut self, slot: Slot, only_edited: bool) -> bool {
        let entry = &self.styles[self.nodes[slot].style];
        let depends = entry.traits.intersects(Traits::FILLS_OWN_LIMITS) || {
            let (mut inner, items) = match only_edited {
                true => self.gather_edited(slot),
                false => self.gather(self.children(slot)),
            };
            let mut items =
                items.iter().map(|item| item.node()).filter(|item| item.width_depends_on_height());
            items.any(|item| inner.width_depends_on_parent_height(item, &entry.style))
        };
        self.nodes[slot].set_height_dependence(depends);
        depends
    }
}
