//! The engine's tree for one root. A layout copies in the nodes that have changed, has the engine lay
//! them out, and copies out the boxes that have changed.
//!
//! A node may be in several mirrors: its root's, a clone's, and that of a subtree that is laid out alone.
//! Each tells from the node's [`Stamp`] whether another has been there since. Mirrors share nothing, so each
//! may be on a thread of its own.

mod callbacks;
mod copy_in;
mod copy_out;
mod results;
mod root;
mod spare;

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use flexarena::{Direction, Error, NodeId, Rounding, Rules, Tree};

use crate::config;
use crate::node::{Flags, NodeRef};
use crate::style::Owner;
use callbacks::Callbacks;
use results::{Frame, Load};

/// Layout recurses, and so do the walks here. JavaScript's stack is the smaller one.
const MOST_LEVELS: u16 = if cfg!(target_os = "unknown") { 500 } else { 1000 };

/// A tree of up to so many nodes is copied anew for each layout. That is quicker than finding a mirror of its
/// own in memory, where a host has thousands of them.
const FEW_NODES: usize = 8;

/// The number of a layout, among all in the process.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Stamp(usize);

impl Stamp {
    fn next() -> Self {
        static LAYOUTS: AtomicUsize = AtomicUsize::new(1);
        Self(LAYOUTS.fetch_add(1, Relaxed))
    }
}

/// All that a root's layout went by, besides its nodes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct LastLayout {
    /// The bits of the size, so that NaN equals itself.
    owner: [u32; 2],
    direction: Direction,
    revision: usize,
    stamp: Stamp,
}

pub(crate) struct Mirror {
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

/// The context of each of the engine's nodes.
struct Twin {
    /// It may have been freed, until its parent has been copied again.
    node: NodeRef,
    /// These three are as they were when it was last copied.
    stamp: Stamp,
    direction: Direction,
    has_callback: bool,
    /// These two are as they were when its results were last copied out.
    frame: Frame,
    load: Load,
    /// It or a descendant is touched.
    is_due: bool,
    is_shared: bool,
    /// A descendant is shared, whose changes are reported to its own tree only.
    holds_shared: bool,
    /// Its measure function has been called since its results were last copied out.
    was_asked: bool,
}

impl Twin {
    fn new(node: NodeRef, direction: Direction, is_shared: bool) -> Self {
        Self {
            node,
            stamp: node.stamp.get(),
            direction,
            has_callback: node.has_callback(),
            frame: Frame::UNKNOWN,
            load: Load::default(),
            is_due: true,
            is_shared,
            holds_shared: false,
            was_asked: false,
        }
    }

    /// Whether nothing in its subtree needs copying.
    fn is_current(&self) -> bool {
        !self.node.has(Flags::UNCOPIED) && self.stamp == self.node.stamp.get() && !self.holds_shared
    }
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
    let inputs = || {
        let owner = owner.map(f32::to_bits);
        Some(LastLayout { owner, direction, revision: config::revision(), stamp: root.stamp.get() })
    };
    root.set(Flags::HAS_NEW_LAYOUT, true);
    if !root.has(Flags::DIRTY) && root.last_layout.get() == inputs() {
        return;
    }
    // The mirror that its ancestors are in has to look at these nodes again.
    root.owner().into_iter().for_each(NodeRef::mark_edited);
    let result = match root.mirror.take() {
        Some(mirror) => mirror.lay_out(root, owner, direction).map(|it| root.mirror.set(Some(it))),
        None => lay_out_anew(root, owner, direction),
    };
    match result {
        Ok(()) => root.last_layout.set(inputs()),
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

fn lay_out_anew(root: NodeRef, owner: Owner, direction: Direction) -> Result<(), Fault> {
    let count = copy_in::count_nodes(root, 1);
    let spare = if count <= FEW_NODES { spare::take() } else { None };
    let mut mirror = spare.unwrap_or_else(|| Box::new(Mirror::new()));
    mirror.tree.clear();
    mirror.tree.reserve(count)?;
    mirror.root = None;
    let mirror = mirror.lay_out(root, owner, direction)?;
    if count <= FEW_NODES {
        spare::put(mirror)
    } else {
        root.mirror.set(Some(mirror))
    }
    Ok(())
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

    /// It is of no further use after a fault, or if a callback throws.
    fn lay_out(
        mut self: Box<Self>,
        root: NodeRef,
        owner: Owner,
        direction: Direction,
    ) -> Result<Box<Self>, Fault> {
        let (root, is_new) = (root::Root::new(root, owner, direction), self.root.is_none());
        self.now = Stamp::next();
        if is_new {
            self.number = self.now;
        }
        let id = self.copy_in(&root)?;
        self.root = Some(id);
        self.tree.compute_with(id, root.space(), &mut Callbacks)?;
        self.copy_out(&root, id, is_new)?;

        if !self.misinformed.is_empty() {
            while let Some(leaf) = self.misinformed.pop() {
                self.twin(leaf)?.node.measurements.write(|it| it.clear());
                self.tree.mark_dirty(leaf)?;
                self.touched.push(leaf);
            }
            self.tree.compute_with(id, root.space(), &mut Callbacks)?;
            self.copy_out(&root, id, false)?;
            self.misinformed.clear();
        }
        Ok(self)
    }

    fn twin(&self, id: NodeId) -> Result<&Twin, Error> {
        self.tree.context(id)?.ok_or(Error::StaleNode(id))
    }

    fn twin_mut(&mut self, id: NodeId) -> Result<&mut Twin, Error> {
        self.tree.context_mut(id)?.ok_or(Error::StaleNode(id))
    }
}
