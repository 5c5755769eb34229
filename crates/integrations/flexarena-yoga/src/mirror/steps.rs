//! A layout, from choosing a mirror to copying its results out.

use alloc::boxed::Box;

use flexarena::Direction;

use super::callbacks::Callbacks;
use super::copy_in::count_nodes;
use super::root::Root;
use super::{Fault, MOST_LEVELS, Mirror, spare};
use crate::config;
use crate::node::{Flags, NodeRef};
use crate::stamp::{LastLayout, Stamp};
use crate::style::Owner;

/// A tree of up to so many nodes is copied anew for each layout. That is quicker than finding a mirror of its
/// own in memory, where a host has thousands of them.
const FEW_NODES: usize = 8;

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
    let result = match root.mirror.take().and_then(|it| it.downcast::<Mirror>().ok()) {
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
    let count = count_nodes(root, 1);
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
    /// It is of no further use after a fault, or if a callback throws.
    fn lay_out(
        mut self: Box<Self>,
        root: NodeRef,
        owner: Owner,
        direction: Direction,
    ) -> Result<Box<Self>, Fault> {
        let (root, is_new) = (Root::new(root, owner, direction), self.root.is_none());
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
}
