//! Giving nodes their results, along the paths to the boxes that have changed.

use core::mem;

use flexarena::{Edges, Error, NodeId, Position};

use super::Mirror;
use super::results::{Frame, Load};
use super::root::Root;
use crate::node::{Flags, NodeRef};
use crate::pixel_grid::is_whole;

#[derive(Clone, Copy, PartialEq)]
enum Access {
    Write,
    /// The node is another tree's. The walk only finds out whether it would have to write to it.
    Compare,
}

impl Mirror {
    pub(super) fn copy_out(&mut self, root: &Root, id: NodeId, is_new: bool) -> Result<(), Error> {
        // In a new tree all are due already.
        if !is_new {
            self.touched.extend(self.tree.changed());
        }
        while let Some(touched) = self.touched.pop() {
            let mut next = Some(touched).filter(|&it| self.tree.contains(it));
            while let Some(id) = next {
                let was_due = mem::replace(&mut self.twin_mut(id)?.is_due, true);
                next = if was_due { None } else { self.tree.parent(id)? };
            }
        }
        root.node.set(Flags::HAS_NEW_LAYOUT, true);
        self.visit(root.node, id, &Frame::AROUND_ROOT, Some(root.position()), Access::Write)
            .map(drop)
    }

    /// Returns whether the node, or a descendant that it does not write to, had other results.
    fn visit(
        &mut self,
        node: NodeRef,
        id: NodeId,
        around: &Frame,
        root_position: Option<Edges>,
        access: Access,
    ) -> Result<bool, Error> {
        let (mut results, frame, own_load) = self.results(node, id, around, root_position)?;
        let (twin, is_dirty) = (self.twin_mut(id)?, node.has(Flags::DIRTY));
        let (is_due, mut differs) = (mem::take(&mut twin.is_due), is_dirty);
        if node.child_count() == 0 {
            twin.load = own_load.unwrap_or_default();
        } else {
            let (old_frame, mut load) = (mem::replace(&mut twin.frame, frame), twin.load);
            // As in Yoga, the children of a node that has only moved have no new layout.
            let is_laid_out = is_dirty || !frame.is_like(&old_frame);
            if is_laid_out && access == Access::Write {
                node.children()
                    .filter(|&it| node.owns(it))
                    .for_each(|it| _ = it.set(Flags::HAS_NEW_LAYOUT, true));
            }
            let concerns_all =
                is_laid_out || access == Access::Compare || self.is_regridded(&old_frame, &frame);
            if is_due || concerns_all {
                let (inside, differs_inside) =
                    self.visit_children(node, id, &frame, concerns_all, access)?;
                load = own_load.map_or(inside, |own| own.holding(&inside, &frame));
                self.twin_mut(id)?.load = load;
                differs |= differs_inside;
            }
            results.had_overflow = load.has_overflow;
        }
        differs = differs || results != node.results.get();
        if access == Access::Write {
            node.results.set(results);
            node.set(Flags::DIRTY, false);
            if is_due || differs {
                node.set(Flags::HAS_NEW_LAYOUT, true);
            }
        }
        Ok(differs)
    }

    fn visit_children(
        &mut self,
        node: NodeRef,
        id: NodeId,
        frame: &Frame,
        concerns_all: bool,
        access: Access,
    ) -> Result<(Load, bool), Error> {
        let (mut load, mut differs, first) = (Load::default(), false, self.siblings.len());
        self.siblings.extend(self.tree.children(id)?);
        for (index, place) in (first..self.siblings.len()).enumerate() {
            let child = self.siblings[place];
            let twin = self.twin(child)?;
            if concerns_all || twin.is_due {
                let is_ours = access == Access::Write && node.owns(twin.node);
                let child_differs = self.visit(
                    twin.node,
                    child,
                    frame,
                    None,
                    if is_ours { access } else { Access::Compare },
                )?;
                if access == Access::Write && !is_ours && (child_differs || node.has(Flags::DIRTY))
                {
                    let clone = self.unshare(node, child, index)?;
                    self.visit(clone, child, frame, None, access)?;
                }
                differs |= child_differs;
            }
            load.add(&self.twin(child)?.load.in_flow());
        }
        self.siblings.truncate(first);
        Ok((load, differs))
    }

    #[cold]
    fn unshare(&mut self, owner: NodeRef, id: NodeId, index: usize) -> Result<NodeRef, Error> {
        let is_static = self.tree.style(id)?.get_position() == Position::Static;
        let (number, twin) = (self.number, self.twin_mut(id)?);
        twin.node = owner.clone_child(twin.node, index);
        twin.node.twin.set(Some((number, id)));
        twin.node.set(Flags::UNCOPIED | Flags::EDITED | Flags::NEW_CONTENT, false);
        // Yoga goes on through a static box for absolute ones, and clones its children on the way.
        if is_static {
            twin.node.set(Flags::DIRTY, true);
        }
        twin.frame = Frame::UNKNOWN;
        Ok(twin.node)
    }

    /// Whether a move may round the descendants of a box otherwise.
    fn is_regridded(&self, old: &Frame, new: &Frame) -> bool {
        let is_off_grid = |scale: f32| {
            (0..2).any(|axis| !is_whole((new.corner[axis] - old.corner[axis]) * f64::from(scale)))
        };
        old.corner != new.corner && self.common_scale.is_none_or(is_off_grid)
    }
}
