//! Which nodes there are, and which is whose child.

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_log::error_once;
use bevy_ui::Node;
use bevy_ui::experimental::UiChildren;
use flexarena::{Error, NodeId};

use crate::changes::{Changes, Roster};
use crate::mirror::Mirror;
use crate::warnings::Trouble;

#[derive(SystemParam)]
pub(crate) struct Hierarchy<'w, 's> {
    nodes: Query<'w, 's, (), With<Node>>,
    children: Query<'w, 's, &'static Children>,
    ui: UiChildren<'w, 's>,
    scratch: Local<'s, Scratch>,
}

#[derive(Default)]
pub(crate) struct Scratch {
    parents: Vec<NodeId>,
    children: Vec<NodeId>,
    /// The parents that wait for the others to let go of their children.
    waiting: Vec<NodeId>,
    entities: Vec<Entity>,
}

impl Hierarchy<'_, '_> {
    pub(crate) fn copy(&mut self, changes: &mut Changes, mirror: &mut Mirror) {
        let copied = self.copy_nodes(changes, mirror).and_then(|()| {
            self.copy_links(changes, mirror);
            copy_roots(changes, mirror)
        });
        if let Err(error) = copied {
            error_once!("some UI nodes are not laid out: {error}");
        }
    }

    fn copy_nodes(&self, changes: &mut Changes, mirror: &mut Mirror) -> Result<(), Error> {
        for &entity in changes.removed.iter().filter(|&&it| !self.nodes.contains(it)) {
            let Some(node) = mirror.node(entity) else { continue };
            let parent = mirror.tree.parent(node)?.map(|parent| mirror.records[parent].entity);
            changes.children.extend(parent);
            mirror.remove(node)?;
        }
        mirror.reserve(changes.style.iter().filter(|&&it| mirror.node(it).is_none()).count())?;
        for &entity in &changes.style {
            if mirror.node(entity).is_none() {
                mirror.insert(entity)?;
                // Its relatives and its content may be older than its `Node`.
                let parent = self.ui.get_parent(entity);
                changes.children.extend(
                    parent.into_iter().chain(self.children.contains(entity).then_some(entity)),
                );
                changes.content.push(entity);
            }
        }
        Ok(())
    }

    fn copy_links(&mut self, changes: &mut Changes, mirror: &mut Mirror) {
        let scratch = &mut *self.scratch;
        let ui = &self.ui;
        let parent_of = |entity| mirror.node(ui.get_parent(entity)?);
        scratch.parents.extend(changes.role.iter().filter_map(|&it| parent_of(it)));
        let node_of = |&it: &Entity| mirror.node(it).or_else(|| parent_of(it));
        scratch.parents.extend(changes.children.iter().filter_map(node_of));
        scratch.parents.retain(|&it| mirror.records[it].enlist());

        // While other parents still have their old children, a link may make a cycle or too deep a tree. It is
        // tried again after all the others.
        let mut parents = std::mem::take(&mut scratch.parents);
        for parent in parents.drain(..) {
            mirror.records[parent].is_listed = false;
            if self.link(parent, changes, mirror).is_err() {
                _ = mirror.tree.set_children(parent, &[]);
                self.scratch.waiting.push(parent);
            }
        }
        self.scratch.parents = parents;
        while let Some(parent) = self.scratch.waiting.pop() {
            if let Err(error) = self.link(parent, changes, mirror) {
                mirror.records[parent].warn_once(
                    Trouble::Hierarchy,
                    format_args!("its children get no boxes: {error}"),
                );
            }
        }
    }

    fn link(
        &mut self,
        parent: NodeId,
        changes: &mut Changes,
        mirror: &mut Mirror,
    ) -> Result<(), Error> {
        let entity = mirror.records[parent].entity;
        self.list_children(entity, &changes.roots, mirror);
        for &child in &self.scratch.children {
            let is_new = mirror.records[child].styled_for.is_none();
            if !is_new && mirror.tree.parent(child)? != Some(parent) {
                mirror.touch_subtree(child);
                changes.style.push(mirror.records[child].entity);
            }
        }
        // Only a leaf is sized by its content.
        if mirror.records[parent].styled_for.is_some() {
            changes.style.push(entity);
        }
        mirror.tree.set_children(parent, &self.scratch.children)
    }

    /// Lists the children of an entity that are not `roots`. A ghost's children take its place.
    fn list_children(&mut self, parent: Entity, roots: &Roster, mirror: &Mirror) {
        let Scratch { children, entities: stack, .. } = &mut *self.scratch;
        let last_first = |entity| self.children.get(entity).into_iter().flatten().rev();
        children.clear();
        stack.extend(last_first(parent));
        while let Some(entity) = stack.pop() {
            match mirror.node(entity) {
                Some(_) if roots.contains(entity) => {}
                Some(node) => children.push(node),
                None if self.ui.is_ui_node(entity) => stack.extend(last_first(entity)),
                None => {}
            }
        }
    }
}

fn copy_roots(changes: &mut Changes, mirror: &mut Mirror) -> Result<(), Error> {
    if !changes.roots.has_changed() {
        return Ok(());
    }
    for index in (0..mirror.viewports.len()).rev() {
        if !changes.roots.contains(mirror.viewports[index].root) {
            mirror.close_viewport(index)?;
        }
    }
    for &entity in changes.roots.members() {
        if let Some(root) = mirror.node(entity).filter(|&it| mirror.tree.parent(it) == Ok(None)) {
            match mirror.open_viewport(root) {
                Ok(()) => changes.style.push(entity),
                Err(error) => mirror.records[root]
                    .warn_once(Trouble::Hierarchy, format_args!("its tree gets no boxes: {error}")),
            }
        }
    }
    Ok(())
}
