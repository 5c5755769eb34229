//! The engine's tree, with a node for each of Bevy's.

mod lineage;
mod measurer;
mod node_set;
mod output;
mod pins;
mod record;
mod viewport;

use bevy_ecs::prelude::*;
use flexarena::{Error, NodeId, Rounding, Style, Tree};

use crate::content::TextAccess;
use crate::rules::LayoutRules;
use crate::screen::Screen;
use crate::style::Container;
use crate::warnings::Trouble;
pub(crate) use lineage::lineage;
pub(crate) use measurer::Measurer;
use node_set::NodeSet;
pub(crate) use output::{Extent, Placement};
use pins::Pins;
pub(crate) use record::{Record, Records};
use viewport::Viewport;

/// Its lengths are in physical pixels, so that cameras with different scales can share it.
pub(crate) struct Mirror {
    pub(crate) tree: Tree,
    pub(crate) rules: LayoutRules,
    pub(crate) records: Records,
    /// By the index of the entity.
    nodes: Vec<Option<NodeId>>,
    pub(crate) viewports: Vec<Viewport>,
    /// The nodes whose output may have changed on this frame.
    pub(crate) touched: Vec<NodeId>,
    /// Sticky nodes and popups, which move with other nodes.
    pub(crate) followers: NodeSet,
    pub(crate) pins: Pins,
}

impl Default for Mirror {
    fn default() -> Self {
        /// Most screens fit, so that none of their frames has to grow the tree.
        const CAPACITY: usize = 1024;
        let mut tree = Tree::with_capacity(CAPACITY);
        tree.set_lists_unrounded_changes(true);
        tree.set_rounding(Rounding::NONE);
        let (nodes, viewports, touched, followers, pins) = Default::default();
        let (rules, records) = (LayoutRules::Bevy, Records::with_capacity(CAPACITY));
        Self { tree, rules, records, nodes, viewports, touched, followers, pins }
    }
}

impl Mirror {
    pub(crate) fn node(&self, entity: Entity) -> Option<NodeId> {
        let node = (*self.nodes.get(entity.index_u32() as usize)?)?;
        (self.records[node].entity == entity).then_some(node)
    }

    /// Takes new `rules`, under which `all` the nodes are measured again, as texts have other baselines.
    pub(crate) fn set_rules(&mut self, rules: LayoutRules, all: &[Entity]) {
        self.rules = rules;
        // Bevy does not round as the browser does, so under its rules `copy_out` does the rounding.
        let is_browser = rules == LayoutRules::Browser;
        self.tree.set_rounding(if is_browser { Rounding::default() } else { Rounding::NONE });
        for &entity in all {
            _ = self.node(entity).map(|node| self.tree.mark_dirty(node));
        }
    }

    pub(crate) fn is_leaf(&self, node: NodeId) -> bool {
        self.tree.child_count(node) == Ok(0)
    }

    pub(crate) fn reserve(&mut self, count: usize) -> Result<(), Error> {
        self.records.reserve(count);
        self.tree.reserve(count)
    }

    pub(crate) fn insert(&mut self, entity: Entity) -> Result<(), Error> {
        let index = entity.index_u32() as usize;
        if index >= self.nodes.len() {
            self.nodes.resize(index + 1, None);
        }
        // Its predecessor is still here if that was despawned on a frame that the system did not see.
        if let Some(predecessor) = self.nodes[index] {
            self.remove(predecessor)?;
        }
        self.nodes[index] = Some(self.insert_node(entity)?);
        Ok(())
    }

    pub(crate) fn insert_node(&mut self, entity: Entity) -> Result<NodeId, Error> {
        let node = self.tree.insert(Style::new())?;
        self.records.insert(node, entity);
        Ok(node)
    }

    /// Removes a node, but not its children.
    pub(crate) fn remove(&mut self, node: NodeId) -> Result<(), Error> {
        let entity = self.records.remove(node);
        if let Some(place) = self.nodes.get_mut(entity.index_u32() as usize) {
            *place = None;
        }
        self.touched.extend(self.tree.parent(node)?);
        self.tree.set_children(node, &[])?;
        self.tree.remove(node)
    }

    pub(crate) fn open_viewport(&mut self, root: NodeId) -> Result<(), Error> {
        let node = self.insert_node(Entity::PLACEHOLDER)?;
        if let Err(error) = self.tree.append(node, root) {
            self.tree.remove(node)?;
            return Err(error);
        }
        self.records[node].container = Container::viewport();
        let entity = self.records[root].entity;
        self.viewports.push(Viewport { node, root: entity, screen: Screen::NONE, anchor: None });
        self.touch_subtree(root);
        Ok(())
    }

    pub(crate) fn close_viewport(&mut self, index: usize) -> Result<(), Error> {
        let Viewport { node, root, anchor, .. } = self.viewports.swap_remove(index);
        self.node(root).into_iter().try_for_each(|it| self.tree.set_anchor(it, None))?;
        anchor.into_iter().chain([node]).try_for_each(|it| self.remove(it))
    }

    pub(crate) fn is_viewport(&self, node: NodeId) -> bool {
        self.records[node].entity == Entity::PLACEHOLDER
    }

    /// Has the output of a node and of all its descendants worked out again.
    pub(crate) fn touch_subtree(&mut self, top: NodeId) {
        let mut next = self.touched.len();
        self.touched.push(top);
        while let Some(&node) = self.touched.get(next) {
            self.touched.extend(self.tree.children(node).into_iter().flatten());
            next += 1;
        }
    }

    pub(crate) fn touch_followers(&mut self) {
        let Self { tree, records, followers, touched, .. } = self;
        touched.extend(followers.members(|it| tree.contains(it) && records[it].output.is_follower));
    }

    pub(crate) fn lay_out(&mut self, text_access: &mut TextAccess) {
        self.pins.set_before_layout(&mut self.tree, &self.records);
        self.compute(text_access);
        if self.pins.set_after_layout(&mut self.tree, &self.records) {
            self.compute(text_access);
        }
    }

    fn compute(&mut self, text_access: &mut TextAccess) {
        let Self { tree, records, viewports, touched, rules, .. } = self;
        let mut measurer = Measurer { records, text_access, rules: *rules };
        for viewport @ &Viewport { node, .. } in &*viewports {
            if tree.compute_with(node, viewport.space(), &mut measurer).is_ok() {
                touched.extend(tree.changed());
            }
            if let (Ok(false), Ok(root)) = (tree.is_exact(node), tree.child_at(node, 0)) {
                measurer.records[root]
                    .warn_once(Trouble::Intricacy, "its tree is too intricate to lay out exactly");
            }
        }
    }
}
