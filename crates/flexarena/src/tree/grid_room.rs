//! Reserving a grid's buffers before it gets a template or children, so that layout never
//! allocates.

use super::Tree;
use super::capacity::GridCapacity;
use crate::error::Error;
use crate::layout::grid::table::{BufferSizes, Demand, GridKey, TemplateNeeds, with_room_to_grow};
use crate::node_id::{NodeId, Slot};
use crate::storage::Traits;
use crate::style::{Display, Style};

impl<C> Tree<C> {
    /// Whether any node has been a grid since the tree was cleared.
    pub(super) fn has_grids(&self) -> bool {
        !self.tables.grids.is_unused()
    }

    /// Gives up the room of a node that is being removed, if it is a grid.
    pub(super) fn release_grid(&mut self, slot: Slot) {
        self.tables.grids.vacate(slot);
    }

    /// Adds a grid with room for some `children`.
    #[inline(never)]
    pub(super) fn insert_grid(
        &mut self,
        style: &Style,
        is_text: bool,
        children: &[NodeId],
    ) -> Result<NodeId, Error> {
        let (key, template) = (self.vacant_grid()?, self.template_needs(style)?);
        self.make_room(key, template, self.count_items(children.iter().map(|child| child.slot())))?;
        let id = self.arena.insert(style, is_text).map_err(|it| self.explain(it))?;
        self.occupy_grid(id.slot(), Demand { template, ..Demand::default() });
        Ok(id)
    }

    /// Gives a node a `style`, if that is a grid's or the tree has grids.
    #[inline(never)]
    pub(super) fn restyle_with_grids(&mut self, slot: Slot, style: &Style) -> Result<(), Error> {
        let (node, key) = (&self.arena.nodes[slot], self.tables.grids.key(slot));
        let (old_template, parent) =
            (self.arena.styles[node.style].style.get_grid_template(), node.parent());
        let is_contents = style.get_display() == Display::Contents;
        let changes_items = is_contents != node.is(Traits::CONTENTS);
        let items_inside = |tree: &Self| tree.count_items(tree.arena.nodes.children(slot));

        let mut new_demand = None;
        if style.is_grid() && (key.is_none() || old_template != style.get_grid_template()) {
            let old = match key {
                Some(key) => *self.tables.grids.demand(key),
                None => Demand { items: items_inside(self), ..Demand::default() },
            };
            let (key, template) =
                (key.map_or_else(|| self.vacant_grid(), Ok)?, self.template_needs(style)?);
            self.make_room(key, template, old.items.max(old.reserved_items))?;
            new_demand = Some(Demand { template, ..old });
        } else if let Some(parent) = parent.filter(|_| is_contents && changes_items) {
            self.reserve_grid_items(parent, items_inside(self), 0)?;
        }

        let old_count = changes_items.then(|| self.count_items([slot].into_iter()));
        self.arena.restyle(slot, style).map_err(|it| self.explain(it))?;
        if let Some((old, key)) = old_count.zip(parent.and_then(|it| self.enclosing_grid(it))) {
            let new = self.count_items([slot].into_iter());
            let items = &mut self.tables.grids.demand(key).items;
            *items = *items + new - old;
        }
        match (key, new_demand) {
            (None, Some(demand)) => self.occupy_grid(slot, demand),
            (Some(key), Some(demand)) => *self.tables.grids.demand(key) = demand,
            (Some(_), None) if !style.is_grid() => self.tables.grids.vacate(slot),
            _ => {}
        }
        Ok(())
    }

    fn occupy_grid(&mut self, slot: Slot, demand: Demand) {
        self.tables.grids.occupy(slot, demand);
        self.note_peak_of_grids(|| demand.template.as_capacity(demand.items));
    }

    /// Counts the items that a `child` makes in a grid, once it has `arrived` or before it leaves.
    #[inline(never)]
    pub(super) fn count_grid_child(&mut self, child: Slot, arrived: bool) {
        if let Some(key) = self.arena.nodes[child].parent().and_then(|it| self.enclosing_grid(it)) {
            let count = self.count_items([child].into_iter());
            let items = &mut self.tables.grids.demand(key).items;
            *items = if arrived { *items + count } else { *items - count };
        }
    }

    /// Reserves room for `children` under `parent`, in addition to those that it has or `instead`
    /// of them.
    #[inline(never)]
    pub(super) fn reserve_grid_children(
        &mut self,
        parent: Slot,
        children: &[NodeId],
        instead: bool,
    ) -> Result<(), Error> {
        let Some(grid) = self.enclosing_grid(parent) else { return Ok(()) };
        let nodes = &self.arena.nodes;
        let is_new = |child: Slot| {
            nodes[child].parent().and_then(|it| self.enclosing_grid(it)) != Some(grid)
        };
        let children = children.iter().map(|child| child.slot());
        let gained = self.count_items(children.filter(|&it| instead || is_new(it)));
        let lost = if instead { self.count_items(nodes.children(parent)) } else { 0 };
        self.reserve_grid_items(parent, gained, lost)
    }

    /// Reserves room for `gained` nodes under `parent` in place of `lost` ones, if they would be
    /// grid items.
    #[inline(never)]
    pub(super) fn reserve_grid_items(
        &mut self,
        parent: Slot,
        gained: usize,
        lost: usize,
    ) -> Result<(), Error> {
        let Some(key) = self.enclosing_grid(parent) else { return Ok(()) };
        let Demand { template, items, .. } = *self.tables.grids.demand(key);
        self.make_room(key, template, items + gained - lost)
    }

    /// Reserves room for exactly so many `additional` nodes under `parent`, which no trimming takes away.
    pub(super) fn keep_room_in_grid(
        &mut self,
        parent: Slot,
        additional: usize,
    ) -> Result<(), Error> {
        let Some(key) = self.enclosing_grid(parent) else { return Ok(()) };
        let Demand { template, items, reserved_items } = *self.tables.grids.demand(key);
        let items = items.saturating_add(additional);
        self.grow_grid(key, template, items, items)?;
        self.tables.grids.demand(key).reserved_items = items.max(reserved_items);
        Ok(())
    }

    /// The grid that children of `parent` are items of.
    fn enclosing_grid(&self, parent: Slot) -> Option<GridKey> {
        self.tables.grids.key(self.arena.nodes.nearest_box(parent))
    }

    /// An upper bound on the grid items that `children` generate, looking through `display:
    /// contents`.
    fn count_items(&self, children: impl Iterator<Item = Slot>) -> usize {
        children.map(|child| self.arena.nodes.entries_within(child).count()).sum()
    }

    /// The entry that the next grid gets. A tree that can grow adds one if there is none.
    fn vacant_grid(&mut self) -> Result<GridKey, Error> {
        let (nodes, grids) = (self.capacity(), &mut self.tables.grids);
        if !self.capacity.is_fixed {
            let count = usize::from(grids.vacant().is_none());
            grids.try_add_vacant(count, BufferSizes::default(), nodes).ok_or(Error::OutOfMemory)?;
        }
        grids.vacant().ok_or(Error::TooManyGrids { limit: self.capacity.grids.count })
    }

    fn template_needs(&self, style: &Style) -> Result<TemplateNeeds, Error> {
        let template = self.arena.styles.definitions.grid_template(style.get_grid_template());
        template.map(TemplateNeeds::of).ok_or(Error::StaleDefinition)
    }

    /// Makes room for `items` in a grid. If it has to allocate, it makes room for twice as many.
    fn make_room(
        &mut self,
        key: GridKey,
        template: TemplateNeeds,
        items: usize,
    ) -> Result<(), Error> {
        self.grow_grid(key, template, items, with_room_to_grow(items))
    }

    /// Gives a grid room for the `wanted` number of items, unless it has that for the `needed` one.
    fn grow_grid(
        &mut self,
        key: GridKey,
        template: TemplateNeeds,
        needed: usize,
        wanted: usize,
    ) -> Result<(), Error> {
        self.note_peak_of_grids(|| template.as_capacity(needed));
        let (grids, capacity) = (&mut self.tables.grids, self.capacity.grids);
        if grids.room(key).holds(template.room_for(needed)) {
            Ok(())
        } else if self.capacity.is_fixed {
            let (needed_items, needed_tracks) = template.as_capacity(needed);
            let GridCapacity { items, tracks, .. } = capacity;
            Err(Error::GridTooLarge { items, tracks, needed_items, needed_tracks })
        } else {
            grids
                .try_grow(key, template.room_for(wanted), capacity.room())
                .ok_or(Error::OutOfMemory)
        }
    }
}
