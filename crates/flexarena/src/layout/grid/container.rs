//! A grid container, and what it needs of the tree.

use super::table::{GridKey, GridRecord, Scratch};
use crate::geometry::{Axis, Maybe};
use crate::layout::alignment::Flow;
use crate::layout::boundary::{BoxModel, Container, LayoutBox, LayoutTree};
use crate::node_id::Slot;
use crate::storage::Styles;
use crate::style::{Align, GridTemplate, Style};

/// What grid layout needs of the tree beyond [`LayoutTree`]: the record that each grid keeps.
pub(crate) trait GridTree: LayoutTree {
    fn record(&self, key: GridKey) -> &GridRecord;

    fn record_mut(&mut self, key: GridKey) -> &mut GridRecord;

    /// All grids share the scratch buffers, as no step that uses them measures a child.
    fn record_and_scratch(&mut self, key: GridKey) -> (&mut GridRecord, &mut Scratch);

    /// The box of an item in a record.
    fn item(&self, slot: Slot) -> LayoutBox;

    /// Whether the height of its area in a `grid` can change an item's width.
    fn width_depends_on_area_height(&mut self, item: LayoutBox, grid: &Style) -> bool;

    /// Has the layout that is running treat an item as edited.
    fn treat_as_edited(&mut self, item: Slot);

    /// Puts an item at another `top`, as it is. It must not be
    /// [unmovable](crate::storage::Traits::UNMOVABLE).
    fn move_item(&mut self, target: &mut Self::Target, item: Slot, top: f64);

    /// Counts work against the layout's budget.
    fn spend(&mut self, items: usize);

    /// [`Self::spend`] for `work` that a `grid` can leave undone. If the budget is spent, it
    /// returns false, and the layout is inexact.
    fn afford(&mut self, grid: LayoutBox, work: usize) -> bool;
}

/// A grid container that is being measured or laid out.
#[derive(Clone, Copy)]
pub(crate) struct Grid<'s> {
    pub(super) key: GridKey,
    pub(super) node: LayoutBox,
    pub(super) style: &'s Style,
    pub(super) styles: &'s Styles,
    /// Whether `align-items` and `justify-items` are both `normal`.
    pub(super) has_normal_alignment: bool,
}

impl<'s> Grid<'s> {
    pub(crate) fn new(Container { node, style, styles }: Container<'s>, key: GridKey) -> Self {
        let has_normal_alignment =
            [style.get_align_items(), style.get_justify_items()] == [Align::Normal; 2];
        Self { key, node, style, styles, has_normal_alignment }
    }

    pub(super) fn flow(&self, axis: Axis) -> Flow {
        Flow::new(axis, self.node.is_rtl(), false)
    }

    /// An item's box model, with percentages of `area_width`, or of zero while that is indefinite.
    pub(super) fn box_model(
        &self,
        tree: &impl GridTree,
        item: Slot,
        area_width: Maybe,
    ) -> BoxModel<'s> {
        BoxModel::new(self.styles, tree.item(item), area_width.or_zero())
    }
}

pub(super) fn template_of<'s>(styles: &'s Styles, grid: &Style) -> &'s GridTemplate {
    styles.definitions.grid_template(grid.get_grid_template()).unwrap_or(GridTemplate::empty())
}
