//! Giving nodes their results, along the paths to the boxes that have changed.

use alloc::vec::Vec;
use core::mem;

use flexarena::{Edges, Error, LengthKind, NodeId, YogaRounding};

use super::Mirror;
use super::container::{Container, OuterSizes};
use super::root::Root;
use super::twin::Twin;
use crate::node::{Flags, NodeRef};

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
        self.visit(root.node, id, &Container::AROUND_ROOT, Some(root.position()), Access::Write)
            .map(drop)
    }

    /// Returns whether the node, or a descendant that it does not write to, had other results.
    fn visit(
        &mut self,
        node: NodeRef,
        id: NodeId,
        around: &Container,
        root_position: Option<Edges>,
        access: Access,
    ) -> Result<bool, Error> {
        let (mut results, mut container, own_sizes) =
            self.results(node, id, around, root_position)?;
        let old = node.results.get();
        let twin = self.twin_mut(id)?;
        let (is_due, was_asked) = (mem::take(&mut twin.is_due), mem::take(&mut twin.was_asked));
        let mut differs = node.has(Flags::DIRTY);
        if node.child_count() == 0 {
            twin.outer_sizes = own_sizes.unwrap_or_default();
            if was_asked && (results.margin, results.padding) != (old.margin, old.padding) {
                self.misinformed.push(id);
            }
        } else {
            let (old_container, mut outer_sizes) =
                (mem::replace(&mut twin.container, container), twin.outer_sizes);
            // As in Yoga, the children of a node that has only moved have no new layout.
            let mut is_laid_out = differs || !container.is_like(&old_container);
            if twin.holds_shared && access == Access::Write {
                is_laid_out |= self.unshare_children(
                    node,
                    id,
                    [results.size, old.size],
                    around,
                    &mut container,
                )?;
            }
            if is_laid_out && access == Access::Write {
                node.children()
                    .filter(|&it| node.owns(it))
                    .for_each(|it| _ = it.set(Flags::HAS_NEW_LAYOUT, true));
            }
            let concerns_all = is_laid_out
                || access == Access::Compare
                || self.may_round_differently(&old_container, &container);
            if is_due || concerns_all {
                let (inside, differs_inside) =
                    self.visit_children(node, id, &container, concerns_all, access)?;
                outer_sizes = own_sizes.map_or(inside, |own| own.holding(&inside, &container));
                self.twin_mut(id)?.outer_sizes = outer_sizes;
                differs |= differs_inside;
            }
            results.had_overflow = outer_sizes.has_overflow;
        }
        differs = differs || results != old;
        if access == Access::Write {
            node.results.set(results);
            node.set(Flags::DIRTY, false);
            if is_due || differs {
                node.set(Flags::HAS_NEW_LAYOUT, true);
            }
            if differs && node.stamp.replace(self.now) != self.now {
                self.twin_mut(id)?.stamp = self.now;
            }
        }
        Ok(differs)
    }

    fn visit_children(
        &mut self,
        node: NodeRef,
        id: NodeId,
        container: &Container,
        concerns_all: bool,
        access: Access,
    ) -> Result<(OuterSizes, bool), Error> {
        let (mut outer_sizes, mut differs, first) =
            (OuterSizes::default(), false, self.siblings.len());
        self.siblings.extend(self.tree.children(id)?);
        for (index, place) in (first..self.siblings.len()).enumerate() {
            let child = self.siblings[place];
            let twin = self.twin(child)?;
            if concerns_all || twin.is_due {
                let is_ours = access == Access::Write && !twin.is_shared;
                let child_differs = self.visit(
                    twin.node,
                    child,
                    container,
                    None,
                    if is_ours { access } else { Access::Compare },
                )?;
                if access == Access::Write && !is_ours && child_differs {
                    let clone = self.unshare(node, child, index)?;
                    self.visit(clone, child, container, None, access)?;
                }
                differs |= child_differs;
            }
            outer_sizes.add(&self.twin(child)?.outer_sizes.in_flow());
        }
        self.siblings.truncate(first);
        Ok((outer_sizes, differs))
    }

    /// Clones all the shared children of a node if Yoga would go through them, and returns whether it would.
    /// The host may then free the originals.
    #[cold]
    fn unshare_children(
        &mut self,
        node: NodeRef,
        id: NodeId,
        [size, old_size]: [[f32; 2]; 2],
        around: &Container,
        container: &mut Container,
    ) -> Result<bool, Error> {
        let has_own_width = matches!(self.tree.style(id)?.get_width().kind(), LengthKind::Px(_));
        container.has_new_width =
            size[0] != old_size[0] || (around.has_new_width && !has_own_width);
        if !(container.has_new_width || size != old_size || node.has(Flags::DIRTY)) {
            return Ok(false);
        }
        let children: Vec<_> = self.tree.children(id)?.collect();
        for (index, child) in children.into_iter().enumerate() {
            if self.twin(child)?.is_shared {
                self.unshare(node, child, index)?;
            }
        }
        Ok(true)
    }

    #[cold]
    fn unshare(&mut self, owner: NodeRef, id: NodeId, index: usize) -> Result<NodeRef, Error> {
        let clone = owner.clone_child(self.twin(id)?.node, index);
        clone.twin.set(Some((self.number, id)));
        clone.set(Flags::UNCOPIED | Flags::EDITED, false);
        let twin = self.twin_mut(id)?;
        *twin = Twin {
            holds_shared: clone.child_count() > 0,
            ..Twin::new(clone, twin.direction, false)
        };
        Ok(clone)
    }

    /// Whether a move may round the descendants of a box otherwise.
    fn may_round_differently(&self, old: &Container, new: &Container) -> bool {
        let is_off_grid = |scale: f32| {
            (0..2).any(|axis| {
                !YogaRounding::is_whole((new.corner[axis] - old.corner[axis]) * f64::from(scale))
            })
        };
        old.corner != new.corner && self.common_scale.is_none_or(is_off_grid)
    }
}
