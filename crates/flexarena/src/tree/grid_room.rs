//! Making room in a grid before it gets a template or children, so that its layout finds enough.

use super::Tree;
use crate::error::Error;
use crate::layout::grid::table::{GridKey, GridRoom};
use crate::storage::{NodeId, Slot, Traits};
use crate::style::{Display, Style};

impl<C> Tree<C> {
    /// Whether any node has been a grid since the tree was cleared.
    #[inline]
    pub(super) fn has_grids(&self) -> bool {
        !self.tables.grids.is_unused()
    }

    /// Gives up the room of a node that is being removed, if it is a grid.
    #[inline]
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
        self.hold(key, self.weight_of(children.iter().map(|child| child.slot())), style)?;
        let id = self.arena.insert(style, is_text).map_err(|it| self.explain(it))?;
        self.tables.grids.occupy(id.slot());
        Ok(id)
    }

    /// Gives a node a `style`, where that may concern a grid.
    #[inline(never)]
    pub(super) fn restyle_with_grids(&mut self, slot: Slot, style: &Style) -> Result<(), Error> {
        let (node, key) = (&self.arena.nodes[slot], self.tables.grids.key(slot));
        let (old, parent) = (&self.arena.styles[node.style].style, node.parent());
        let weight = |tree: &Self| tree.weight_of(tree.arena.nodes.children(slot));
        if style.is_grid()
            && (key.is_none() || old.get_grid_template() != style.get_grid_template())
        {
            let key = key.map_or_else(|| self.vacant_grid(), Ok)?;
            self.hold(key, weight(self), style)?;
        } else if style.get_display() == Display::Contents && !node.is(Traits::CONTENTS) {
            parent.map_or(Ok(()), |parent| self.admit(parent, weight(self), 0))?;
        }
        if let Err(error) = self.arena.restyle(slot, style) {
            // What it has to spare was counted for the template that it does not get.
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

    /// Makes room for `children` under `parent`, beside those that it has or `instead` of them.
    #[inline(never)]
    pub(super) fn admit_children(
        &mut self,
        parent: Slot,
        children: &[NodeId],
        instead: bool,
    ) -> Result<(), Error> {
        let Some(around) = self.grid_around(parent) else { return Ok(()) };
        let nodes = &self.arena.nodes;
        let is_new =
            |child: Slot| nodes[child].parent().and_then(|it| self.grid_around(it)) != Some(around);
        let children = children.iter().map(|child| child.slot());
        let gained = self.weight_of(children.filter(|&it| instead || is_new(it)));
        self.admit(parent, gained, if instead { self.weight_of(nodes.children(parent)) } else { 0 })
    }

    /// Makes room for `gained` nodes under `parent` in place of those `lost`, if they would be in a grid.
    #[inline(never)]
    pub(super) fn admit(&mut self, parent: Slot, gained: usize, lost: usize) -> Result<(), Error> {
        let Some((grid, key)) = self.grid_around(parent) else { return Ok(()) };
        let spare = self.tables.grids.spare_items(key);
        if let Some(left) = spare.checked_sub(gained) {
            *spare = left;
            return Ok(());
        }
        let style = self.arena.styles[self.arena.nodes[grid].style].style;
        let items = self.weight_of(self.arena.nodes.children(grid)) + gained - lost;
        // With some to spare, a grid whose children come and go is not counted every time.
        let is_within_capacity = self.capacity.is_fixed || items <= self.capacity.grids.items;
        let slack = if is_within_capacity || lost > 0 { 0 } else { items / 8 };
        self.hold(key, items + slack, &style)?;
        *self.tables.grids.spare_items(key) += slack;
        Ok(())
    }

    /// The grid that children of `parent` are items of.
    fn grid_around(&self, parent: Slot) -> Option<(Slot, GridKey)> {
        let nodes = &self.arena.nodes;
        let container =
            nodes.inclusive_ancestors(parent).find(|&slot| !nodes[slot].is(Traits::CONTENTS))?;
        Some((container, self.tables.grids.key(container)?))
    }

    /// The most items that some `children` can be without another check: all that no box holds.
    fn weight_of(&self, children: impl Iterator<Item = Slot>) -> usize {
        let nodes = &self.arena.nodes;
        let next =
            |top, slot: Slot| nodes.next_in_subtree(top, slot, nodes[slot].is(Traits::CONTENTS));
        children.map(|top| core::iter::successors(Some(top), |&slot| next(top, slot)).count()).sum()
    }

    fn vacant_grid(&mut self) -> Result<GridKey, Error> {
        let (nodes, grids) = (self.capacity(), &mut self.tables.grids);
        if !self.capacity.is_fixed {
            let count = usize::from(grids.vacant().is_none());
            grids.try_add_vacant(count, GridRoom::default(), nodes).ok_or(Error::OutOfMemory)?;
        }
        grids.vacant().ok_or(Error::TooManyGrids { limit: self.capacity.grids.count })
    }

    /// Makes room for so many `items` in a grid with a `style`, and for twice as many if that takes memory.
    fn hold(&mut self, key: GridKey, items: usize, style: &Style) -> Result<(), Error> {
        let template = self.arena.styles.definitions.grid_template(style.get_grid_template());
        let (grids, template) = (&mut self.tables.grids, template.ok_or(Error::StaleDefinition)?);
        let mut most = grids.room(key).most_items(template);
        if most < Some(items) && self.capacity.is_fixed {
            let size = self.capacity.grids;
            return Err(Error::GridTooLarge { items: size.items, tracks: size.tracks });
        } else if most < Some(items) {
            grids
                .try_reserve(key, GridRoom::of((2 * items).max(4), template))
                .ok_or(Error::OutOfMemory)?;
            most = grids.room(key).most_items(template);
        }
        *grids.spare_items(key) = most.unwrap_or(items) - items;
        Ok(())
    }
}
