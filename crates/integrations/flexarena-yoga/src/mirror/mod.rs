//! The engine's tree for one root. A layout copies in the nodes that have changed, has the engine lay
//! them out, and copies out the boxes that have changed.
//!
//! Trees share nothing, so each may be on a thread of its own.

mod callbacks;
mod copy_in;
mod copy_out;
mod results;
mod root;

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use flexarena::{Direction, Error, NodeId, Rounding, Rules, Tree};

use crate::config;
use crate::node::NodeRef;
use crate::style::Owner;
use callbacks::Callbacks;
use results::{Frame, Load};

/// Layout recurses, and so do the walks here. JavaScript's stack is the smaller one.
const MOST_LEVELS: u16 = if cfg!(target_os = "unknown") { 500 } else { 1000 };

pub(crate) struct Mirror {
    number: usize,
    tree: Tree<Twin>,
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
}

/// The context of each of the engine's nodes.
struct Twin {
    node: NodeRef,
    /// These two are as they were when its results were last copied out.
    frame: Frame,
    load: Load,
    /// It or a descendant is touched.
    is_due: bool,
    /// The last two widths that its measure function has chosen.
    fitted_widths: [f32; 2],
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

pub(crate) fn lay_out(root: NodeRef, owner: Owner, direction: Direction) {
    // The mirror that its ancestors are in loses these nodes, and gets them back at its next layout.
    root.owner().into_iter().for_each(NodeRef::mark_edited);
    let mut mirror = root.mirror.take().unwrap_or_else(|| Box::new(Mirror::new()));
    match mirror.lay_out(root, owner, direction) {
        Ok(()) => root.mirror.set(Some(mirror)),
        Err(Fault::TooDeep) => root.refuse(match MOST_LEVELS {
            500 => c"Cannot lay out a tree of more than 500 levels.\n",
            _ => c"Cannot lay out a tree of more than 1000 levels.\n",
        }),
        Err(Fault::Repeated) => root.refuse(c"Cannot lay out a node that has one child twice.\n"),
        Err(Fault::TooLarge) => {
            root.refuse(c"Cannot lay out the tree: there is not enough memory.\n")
        }
    }
}

impl Mirror {
    fn new() -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let mut tree = Tree::new();
        tree.set_rules(Rules::Yoga);
        tree.set_rounding(Rounding::NONE);
        tree.set_lists_unrounded_changes(true);
        _ = tree.set_depth_limit(MOST_LEVELS);
        let (siblings, loose, touched) = Default::default();
        let (number, revision) = (COUNT.fetch_add(1, Relaxed), config::revision());
        Self { number, tree, revision, common_scale: None, siblings, loose, touched }
    }

    fn lay_out(&mut self, root: NodeRef, owner: Owner, direction: Direction) -> Result<(), Fault> {
        let root = root::Root::new(root, owner, direction);
        let is_new = self.id_of(root.node).is_none();
        let id = self.copy_in(&root, is_new)?;
        self.tree.compute_with(id, root.space(), &mut Callbacks)?;
        Ok(self.copy_out(&root, id, is_new)?)
    }

    fn twin(&self, id: NodeId) -> Result<&Twin, Error> {
        self.tree.context(id)?.ok_or(Error::StaleNode(id))
    }

    fn twin_mut(&mut self, id: NodeId) -> Result<&mut Twin, Error> {
        self.tree.context_mut(id)?.ok_or(Error::StaleNode(id))
    }

    fn id_of(&self, node: NodeRef) -> Option<NodeId> {
        let (_, id) = node.twin.get().filter(|&(number, _)| number == self.number)?;
        self.tree.contains(id).then_some(id)
    }
}
