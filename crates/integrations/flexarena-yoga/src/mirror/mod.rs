//! The engine's tree for one root. A layout copies in the nodes that have changed, has the engine lay
//! them out, and copies out the boxes that have changed.
//!
//! A node may be in several mirrors: its root's, a clone's, and that of a subtree that is laid out alone.
//! Each tells from the node's [`Stamp`] whether another has been there since. Mirrors share nothing, so each
//! may be on a thread of its own.

mod callbacks;
mod container;
mod copy_in;
mod copy_out;
mod results;
mod root;
mod spare;
mod steps;
mod style;
mod twin;

use alloc::vec::Vec;

use flexarena::{Error, NodeId, Rounding, Rules, Tree};

use crate::stamp::Stamp;
pub(crate) use steps::lay_out;
use twin::Twin;

/// Layout recurses, and so do the walks here. JavaScript's stack is the smaller one.
const MOST_LEVELS: u16 = if cfg!(target_os = "unknown") { 500 } else { 1000 };

struct Mirror {
    /// The layout that first filled it, and the one that is running.
    number: Stamp,
    now: Stamp,
    tree: Tree<Twin>,
    root: Option<NodeId>,
    /// The revision of the configs that its nodes were copied under.
    revision: usize,
    /// The scale of the root's pixel grid, while no node has another.
    common_scale: Option<f32>,
    /// The children that are being listed, at each level of the walk.
    siblings: Vec<NodeId>,
    /// Nodes that may have left the tree.
    loose: Vec<NodeId>,
    /// Nodes whose results may have changed.
    touched: Vec<NodeId>,
    /// Nodes whose measure function may have read other edges than they came to have.
    misinformed: Vec<NodeId>,
}

enum Fault {
    TooDeep,
    Repeated,
    TooLarge,
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        match error {
            Error::TooDeep { .. } => Self::TooDeep,
            Error::DuplicateChild(_) | Error::Cycle(_) => Self::Repeated,
            _ => Self::TooLarge,
        }
    }
}

impl Mirror {
    fn new() -> Self {
        let mut tree = Tree::new();
        tree.set_rules(Rules::Yoga);
        tree.set_rounding(Rounding::NONE);
        tree.set_lists_unrounded_changes(true);
        _ = tree.set_depth_limit(MOST_LEVELS);
        let (number, now, root, revision, common_scale) = Default::default();
        let (siblings, loose, touched, misinformed) = Default::default();
        Self {
            number,
            now,
            tree,
            root,
            revision,
            common_scale,
            siblings,
            loose,
            touched,
            misinformed,
        }
    }

    fn twin(&self, id: NodeId) -> Result<&Twin, Error> {
        self.tree.context(id)?.ok_or(Error::StaleNode(id))
    }

    fn twin_mut(&mut self, id: NodeId) -> Result<&mut Twin, Error> {
        self.tree.context_mut(id)?.ok_or(Error::StaleNode(id))
    }
}
