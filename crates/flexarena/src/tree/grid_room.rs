//! Reserving a grid's buffers before it gets a template or children, so that layout never
//! allocates.

use super::Tree;
use crate::error::Error;
use crate::layout::grid::table::{BufferSizes, GridKey};
use crate::storage::{NodeId, Slot, Traits};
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
        let key = self.vacant_grid()?;
        self.reserve_items(
            key,
            self.count_possible_items(children.iter().map(|child| child.slot())),
            style,
        )?;
        let id = self.arena.insert(style, is_text).map_err(|it| self.explain(it))?;
        self.tables.grids.occupy(id.slot());
        Ok(id)
    }

    /// Gives a node a `style`, if that is a grid's or the tree has grids.
    #[inline(never)]
    pub(super) fn restyle_with_grids(&mut self, slot: Slot, style: &Style) -> Result<(), Error> {
        let (node, key) = (&self.arena.nodes[slot], self.tables.grids.key(slot));
        let (old, parent) = (&self.arena.styles[node.style].style, node.parent());
        let possible_items =
            |tree: &Self| tree.count_possible_items(tree.arena.nodes.children(slot));
        if style.is_grid()
            && (key.is_none() || old.get_grid_template() != style.get_grid_template())
        {
            let key = key.map_or_else(|| self.vacant_grid(), Ok)?;
            self.reserve_items(key, possible_items(self), style)?;
        } else if style.get_display() == Display::Contents && !node.is(Traits::CONTENTS) {
            parent.map_or(Ok(()), |parent| {
                self.reserve_grid_items(parent, possible_items(self), 0)
            })?;
        }
        if let Err(error) = self.arena.restyle(slot, style) {
            // Its spare room was counted for the template that was just refused.
            key.into_iter().for_each(|key| *self.tables.grids.spare_items(key) = 0);
            return Err(self.explain(error));
        }
        match (key, style.is_grid()) {
            (None, true) => self.tables.grids.occupy(slot),
            (Some(_), false) => self.tables.grids.vacate(slot),
            _ => {}
        }
        Ok(())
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
        let gained = self.count_possible_items(children.filter(|&it| instead || is_new(it)));
        self.reserve_grid_items(
            parent,
            gained,
            if instead { self.count_possible_items(nodes.children(parent)) } else { 0 },
        )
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
        let Some((grid, key)) = self.enclosing_grid(parent) else { return Ok(()) };
        let spare = self.tables.grids.spare_items(key);
        if let Some(left) = spare.checked_sub(gained) {
            *spare = left;
            return Ok(());
        }
        let style = self.arena.styles[self.arena.nodes[grid].style].style;
        let items = self.count_possible_items(self.arena.nodes.children(grid)) + gained - lost;
        // Some slack saves counting the items on every edit of a grid whose children come and go.
        let is_within_capacity = self.capacity.is_fixed || items <= self.capacity.grids.items;
        let slack = if is_within_capacity || lost > 0 { 0 } else { items / 8 };
        self.reserve_items(key, items + slack, &style)?;
        *self.tables.grids.spare_items(key) += slack;
        Ok(())
    }

    /// The grid that children of `parent` are items of.
    fn enclosing_grid(&self, parent: Slot) -> Option<(Slot, GridKey)> {
        let nodes = &self.arena.nodes;
        let container =
            nodes.inclusive_ancestors(parent).find(|&slot| !nodes[slot].is(Traits::CONTENTS))?;
        Some((container, self.tables.grids.key(container)?))
    }

    /// An upper bound on the grid items that `children` generate, looking through `display:
    /// contents`.
    fn count_possible_items(&self, children: impl Iterator<Item = Slot>) -> usize {
        let nodes = &self.arena.nodes;
        let next =
            |top, slot: Slot| nodes.next_in_subtree(top, slot, nodes[slot].is(Traits::CONTENTS));
        children.map(|top| core::iter::successors(Some(top), |&slot| next(top, slot)).count()).sum()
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

    /// Reserves room for `items` in a grid with a `style`. If it has to allocate, it reserves twice
    /// as much.
    fn reserve_items(&mut self, key: GridKey, items: usize, style: &Style) -> Result<(), Error> {
        let template = self.arena.styles.definitions.grid_template(style.get_grid_template());
        let (grids, template) = (&mut self.tables.grids, template.ok_or(Error::StaleDefinition)?);
        let mut max_items = grids.room(key).max_items(template);
        if max_items < Some(items) && self.capacity.is_fixed {
            let size = self.capacity.grids;
            return Err(Error::GridTooLarge { items: size.items, tracks: size.tracks });
        } else if max_items < Some(items) {
            grids
                .try_reserve(key, BufferSizes::of((2 * items).max(4), template))
                .ok_or(Error::OutOfMemory)?;
            max_items = grids.room(key).max_items(template);
        }
        *grids.spare_items(key) = max_items.unwrap_or(items) - items;
        Ok(())
    }
}
