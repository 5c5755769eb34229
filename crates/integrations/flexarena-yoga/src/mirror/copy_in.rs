//! Bringing the mirror up to date, along the paths to the nodes that have changed.

use flexarena::{Direction, Display, Error, NodeId, Style};

use super::callbacks::prepare_to_measure;
use super::root::Root;
use super::style::style_of;
use super::twin::Twin;
use super::{Fault, MOST_LEVELS, Mirror};
use crate::config;
use crate::node::{Flags, NodeRef};

/// What a node inherits.
#[derive(Clone, Copy)]
struct Path {
    depth: u16,
    /// `Inherit` in a hidden subtree.
    direction: Direction,
    /// It is copied, whether it has changed or not.
    is_thorough: bool,
    /// It is another tree's, and is only read.
    is_shared: bool,
}

impl Mirror {
    pub(super) fn copy_in(&mut self, root: &Root) -> Result<NodeId, Fault> {
        let is_thorough =
            core::mem::replace(&mut self.revision, config::revision()) != self.revision;
        if is_thorough || self.root.is_none() {
            self.common_scale = Some(root.node.config.get().settings().scale);
        }
        let path = Path { depth: 1, direction: Direction::Ltr, is_thorough, is_shared: false };
        let id = self.copy(root.node, self.root, Some(&root.style), path)?;
        while let Some(loose) = self.loose.pop() {
            if self.tree.parent(loose) == Ok(None) {
                self.tree.remove(loose)?;
            }
        }
        Ok(id)
    }

    /// Brings the engine's node for `node` up to date, or makes one if none is `known`.
    fn copy(
        &mut self,
        node: NodeRef,
        known: Option<NodeId>,
        root_style: Option<&Style>,
        mut path: Path,
    ) -> Result<NodeId, Fault> {
        let id = match known {
            Some(id) => self.update(node, id, root_style, &mut path).map(|()| id)?,
            None => self.insert(node, root_style, &mut path)?,
        };
        self.common_scale =
            self.common_scale.filter(|&it| it == node.config.get().settings().scale);
        if node.child_count() > 0 || known.is_some() {
            self.copy_children(node, id, path)?;
        }
        Ok(id)
    }

    #[inline(never)]
    fn insert(
        &mut self,
        node: NodeRef,
        root_style: Option<&Style>,
        path: &mut Path,
    ) -> Result<NodeId, Error> {
        let style = root_style.copied().unwrap_or_else(|| style_of(node, None));
        path.enter(node, &style);
        let id = self.tree.insert(style)?;
        if !path.is_shared {
            node.twin.set(Some((self.number, id)));
            self.note_copy(node);
        }
        self.tree.set_context(id, Twin::new(node, path.direction, path.is_shared))?;
        if node.measure_func.get().is_some() {
            self.tree.set_measured(id, true)?;
        }
        Ok(id)
    }

    #[inline(never)]
    fn update(
        &mut self,
        node: NodeRef,
        id: NodeId,
        root_style: Option<&Style>,
        path: &mut Path,
    ) -> Result<(), Error> {
        let &Twin { stamp, direction, has_callback, .. } = self.twin(id)?;
        // Another mirror has taken note of a change, and this one cannot tell which it was.
        let has_missed_a_change = stamp != node.stamp.get();
        let is_edited = node.has(Flags::EDITED) || has_missed_a_change || path.is_thorough;
        if is_edited || node.has(Flags::UNCOPIED) {
            self.touched.push(id);
        }
        if is_edited || root_style.is_some() {
            let style = root_style.copied().unwrap_or_else(|| style_of(node, None));
            path.enter(node, &style);
            path.is_thorough |= path.direction != direction;
            self.tree.set_style(id, style)?;
        } else {
            path.direction = direction;
        }
        if (is_edited || path.is_thorough) && (has_callback || node.has_callback()) {
            self.tree.set_measured(id, node.measure_func.get().is_some())?;
            self.tree.mark_dirty(id)?;
        }
        if !path.is_shared {
            self.note_copy(node);
        }
        let twin = self.twin_mut(id)?;
        (twin.stamp, twin.direction, twin.has_callback) =
            (node.stamp.get(), path.direction, node.has_callback());
        Ok(())
    }

    fn note_copy(&self, node: NodeRef) {
        if node.set(Flags::UNCOPIED | Flags::EDITED, false) {
            node.stamp.set(self.now);
        }
    }

    fn copy_children(&mut self, node: NodeRef, id: NodeId, path: Path) -> Result<(), Fault> {
        if path.depth >= MOST_LEVELS && node.child_count() > 0 {
            return Err(Fault::TooDeep);
        }
        // Yoga clones them before it measures them, and so before the host sees them.
        let unshares = !path.is_shared
            && (node.has(Flags::DIRTY) || node.results.get().direction != path.direction);
        let old = self.siblings.len();
        self.siblings.extend(self.tree.children(id)?);
        let (new, mut holds_shared) = (self.siblings.len(), false);
        for (index, mut child) in node.children().enumerate() {
            if unshares && !node.owns(child) {
                child = node.clone_child(child, index);
            }
            let path = Path {
                depth: path.depth + 1,
                is_shared: path.is_shared || !node.owns(child),
                ..path
            };
            let known =
                self.find(child, self.siblings[old..new].get(index).copied(), path.is_shared);
            let child = match known {
                Some((id, twin)) if twin.is_current() && !path.is_thorough => id,
                _ => {
                    let id = self.copy(child, known.map(|(id, _)| id), None, path)?;
                    holds_shared |= self.twin(id)?.holds_shared;
                    id
                }
            };
            holds_shared |= path.is_shared;
            self.siblings.push(child);
        }
        let (old_children, children) = self.siblings[old..].split_at(new - old);
        if old_children != children {
            self.loose.extend(old_children);
            self.tree.set_children(id, children)?;
        }
        self.siblings.truncate(old);
        if holds_shared || new > old {
            self.twin_mut(id)?.holds_shared = holds_shared && !path.is_shared;
        }
        Ok(())
    }

    /// The engine's node for `node`: the one that was `in_its_place`, or else the one that it names.
    fn find(
        &self,
        node: NodeRef,
        in_its_place: Option<NodeId>,
        is_shared: bool,
    ) -> Option<(NodeId, &Twin)> {
        let matching = |id: NodeId| {
            let twin = self.twin(id).ok()?;
            (twin.node == node && twin.is_shared == is_shared).then_some((id, twin))
        };
        let named = || node.twin.get().filter(|&(number, _)| number == self.number && !is_shared);
        in_its_place.and_then(matching).or_else(|| matching(named()?.1))
    }
}

impl Path {
    /// Goes on to a node that has this `style`.
    fn enter(&mut self, node: NodeRef, style: &Style) {
        self.direction = match (self.direction, style.get_direction()) {
            _ if style.get_display() == Display::None => Direction::Inherit,
            (inherited @ Direction::Inherit, _) | (inherited, Direction::Inherit) => inherited,
            (_, own) => own,
        };
        if node.measure_func.get().is_some() && !self.is_shared {
            prepare_to_measure(node, style, self.direction);
        }
    }
}

pub(super) fn count_nodes(node: NodeRef, depth: u16) -> usize {
    let children = node.children().take_while(|_| depth < MOST_LEVELS);
    1 + children.map(|child| count_nodes(child, depth + 1)).sum::<usize>()
}
