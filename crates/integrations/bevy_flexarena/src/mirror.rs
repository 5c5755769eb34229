//! The engine's tree, with a node for each of Bevy's.

use std::fmt::Display;
use std::ops::{Index, IndexMut};

use bevy_ecs::prelude::*;
use bevy_log::warn;
use flexarena::{Align, Error, GridTemplate, Length, NodeId, Style, Tree, fr};

use crate::content::{Content, Measurer, Rulers};
use crate::copy_out::Output;
use crate::style::{KeptTracks, Screen};

/// Its lengths are in physical pixels, so that cameras with different scales can share it.
pub(crate) struct Mirror {
    pub(crate) tree: Tree,
    pub(crate) records: Records,
    /// By the index of the entity.
    nodes: Vec<Option<NodeId>>,
    pub(crate) viewports: Vec<Viewport>,
    /// The nodes whose output may have changed on this frame.
    pub(crate) touched: Vec<NodeId>,
}

/// The box that a root is laid out in.
#[derive(Clone, Copy)]
pub(crate) struct Viewport {
    pub(crate) node: NodeId,
    pub(crate) root: Entity,
    pub(crate) screen: Screen,
}

/// What is kept about a node between frames.
pub(crate) struct Record {
    pub(crate) entity: Entity,
    pub(crate) content: Content,
    /// What its style was made for, once it has one.
    pub(crate) styled_for: Option<Screen>,
    pub(crate) has_viewport_units: bool,
    pub(crate) tracks: Option<Box<KeptTracks>>,
    pub(crate) output: Output,
    /// For keeping a list free of repeats.
    pub(crate) is_listed: bool,
    /// A bit for each [`Trouble`].
    warned_of: u8,
}

/// The kinds of warning about a node.
pub(crate) enum Trouble {
    Measure,
    Style,
    Hierarchy,
    Tracks,
    Intricacy,
}

impl Record {
    fn new(entity: Entity) -> Self {
        Self {
            entity,
            content: Content::Nothing,
            styled_for: None,
            has_viewport_units: false,
            tracks: None,
            output: Output::default(),
            is_listed: false,
            warned_of: 0,
        }
    }

    pub(crate) fn warn_once(&mut self, trouble: Trouble, message: impl Display) {
        let bit = 1 << trouble as u8;
        if self.warned_of & bit == 0 {
            self.warned_of |= bit;
            warn!("UI node {}: {message}", self.entity);
        }
    }
}

/// By the index of the node.
pub(crate) struct Records(Vec<Record>);

impl Index<NodeId> for Records {
    type Output = Record;

    fn index(&self, node: NodeId) -> &Record {
        &self.0[node.index()]
    }
}

impl IndexMut<NodeId> for Records {
    fn index_mut(&mut self, node: NodeId) -> &mut Record {
        &mut self.0[node.index()]
    }
}

impl Default for Mirror {
    fn default() -> Self {
        /// Most screens fit, so that none of their frames has to grow the tree.
        const ROOM: usize = 1024;
        let mut tree = Tree::with_capacity(ROOM);
        tree.set_lists_unrounded_changes(true);
        let (nodes, viewports, touched) = Default::default();
        Self { tree, records: Records(Vec::with_capacity(ROOM)), nodes, viewports, touched }
    }
}

impl Mirror {
    pub(crate) fn node(&self, entity: Entity) -> Option<NodeId> {
        let node = (*self.nodes.get(entity.index_u32() as usize)?)?;
        (self.records[node].entity == entity).then_some(node)
    }

    pub(crate) fn is_leaf(&self, node: NodeId) -> bool {
        self.tree.child_count(node) == Ok(0)
    }

    pub(crate) fn reserve(&mut self, count: usize) -> Result<(), Error> {
        self.records.0.reserve(count);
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
        self.nodes[index] = Some(self.insert_node(entity, Style::new())?);
        Ok(())
    }

    fn insert_node(&mut self, entity: Entity, style: Style) -> Result<NodeId, Error> {
        let (node, records) = (self.tree.insert(style)?, &mut self.records.0);
        if node.index() >= records.len() {
            records.resize_with(node.index() + 1, || Record::new(Entity::PLACEHOLDER));
        }
        self.records[node].entity = entity;
        Ok(node)
    }

    /// Removes a node, but not its children.
    pub(crate) fn remove(&mut self, node: NodeId) -> Result<(), Error> {
        let record = std::mem::replace(&mut self.records[node], Record::new(Entity::PLACEHOLDER));
        if let Some(place) = self.nodes.get_mut(record.entity.index_u32() as usize) {
            *place = None;
        }
        self.touched.extend(self.tree.parent(node)?);
        self.tree.set_children(node, &[])?;
        self.tree.remove(node)
    }

    /// Puts a root in a viewport of its own, where it takes no more room than it needs.
    pub(crate) fn open_viewport(&mut self, root: NodeId) -> Result<(), Error> {
        let whole = [fr(1.0).at_least(Length::ZERO)];
        let cell = self.tree.define(GridTemplate::new().auto_columns(whole).auto_rows(whole))?;
        let style = Style::grid(cell).justify_items(Align::Start).align_items(Align::Start);
        let node = self.insert_node(Entity::PLACEHOLDER, style)?;
        if let Err(error) = self.tree.append(node, root) {
            self.tree.remove(node)?;
            return Err(error);
        }
        self.viewports.push(Viewport {
            node,
            root: self.records[root].entity,
            screen: Screen::NONE,
        });
        self.touch_subtree(root);
        Ok(())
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

    pub(crate) fn lay_out(&mut self, screen_of: impl Fn(Entity) -> Screen, rulers: &mut Rulers) {
        let Self { tree, records, viewports, touched, .. } = self;
        let mut measurer = Measurer { records, rulers };
        for Viewport { node, root, screen } in viewports {
            *screen = screen_of(*root);
            if tree.compute_with(*node, (screen.size.x, screen.size.y), &mut measurer).is_ok() {
                touched.extend(tree.changed());
            }
            if let (Ok(false), Ok(root)) = (tree.is_exact(*node), tree.child_at(*node, 0)) {
                measurer.records[root]
                    .warn_once(Trouble::Intricacy, "its tree is too intricate to lay out exactly");
            }
        }
    }
}
