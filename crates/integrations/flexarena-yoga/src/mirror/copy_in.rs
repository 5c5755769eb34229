//! Bringing the mirror up to date, along the paths to the nodes that have changed.

use flexarena::{Error, NodeId, Overflow, Style};

use super::results::{Frame, Load};
use super::root::Root;
use super::{Fault, MOST_LEVELS, Mirror, Twin};
use crate::config;
use crate::node::{Flags, NodeRef};
use crate::style::{Owner, convert};

/// What holds for a node and all its descendants.
#[derive(Clone, Copy)]
struct Path {
    depth: u16,
    /// Each is copied, whether it has changed or not.
    is_thorough: bool,
    /// They are another tree's, and are only read.
    is_shared: bool,
}

impl Mirror {
    pub(super) fn copy_in(&mut self, root: &Root, is_new: bool) -> Result<NodeId, Fault> {
        let is_thorough =
            core::mem::replace(&mut self.revision, config::revision()) != self.revision;
        if is_new {
            self.tree.clear();
            self.tree.reserve(count_nodes(root.node, 1))?;
        }
        if is_thorough || is_new {
            self.common_scale = Some(root.node.config.get().settings().scale);
        }
        let id = self.copy(
            root.node,
            Some(&root.style),
            Path { depth: 1, is_thorough, is_shared: false },
        )?;
        self.tree.set_style(id, root.style)?;
        while let Some(loose) = self.loose.pop() {
            if self.tree.parent(loose) == Ok(None) {
                self.tree.remove(loose)?;
            }
        }
        Ok(id)
    }

    fn copy(
        &mut self,
        node: NodeRef,
        root_style: Option<&Style>,
        path: Path,
    ) -> Result<NodeId, Fault> {
        let known = self.id_of(node).filter(|_| !path.is_shared);
        let id = match known {
            Some(id) if !node.has(Flags::UNCOPIED) && !path.is_thorough => return Ok(id),
            Some(id) => id,
            None => self.insert(node, root_style, path.is_shared)?,
        };
        self.touched.extend(known);
        if known.is_some() && (node.has(Flags::EDITED) || path.is_thorough) {
            self.update(node, id, root_style.is_some())?;
        }
        if !path.is_shared {
            node.set(Flags::UNCOPIED | Flags::EDITED | Flags::NEW_CONTENT, false);
        }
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
        is_shared: bool,
    ) -> Result<NodeId, Error> {
        let twin = Twin {
            node,
            frame: Frame::UNKNOWN,
            load: Load::default(),
            is_due: true,
            fitted_widths: [0.0; 2],
        };
        let style = root_style.copied().unwrap_or_else(|| style_of(node, None));
        let id = self.tree.insert(style)?;
        self.tree.set_context(id, twin)?;
        if node.measure_func.get().is_some() {
            self.tree.set_measured(id, true)?;
        }
        if !is_shared {
            node.twin.set(Some((self.number, id)));
        }
        Ok(id)
    }

    #[inline(never)]
    fn update(&mut self, node: NodeRef, id: NodeId, is_root: bool) -> Result<(), Error> {
        if node.has(Flags::NEW_CONTENT) {
            self.tree.set_measured(id, node.measure_func.get().is_some())?;
            self.tree.mark_dirty(id)?;
        }
        if is_root { Ok(()) } else { self.tree.set_style(id, style_of(node, None)) }
    }

    fn copy_children(&mut self, node: NodeRef, id: NodeId, path: Path) -> Result<(), Fault> {
        if path.depth >= MOST_LEVELS && node.child_count() > 0 {
            return Err(Fault::TooDeep);
        }
        let first = self.siblings.len();
        for child in node.children() {
            let is_shared = path.is_shared || !node.owns(child);
            let child =
                self.copy(child, None, Path { depth: path.depth + 1, is_shared, ..path })?;
            self.siblings.push(child);
        }
        let children = &self.siblings[first..];
        if !self.tree.children(id)?.eq(children.iter().copied()) {
            self.loose.extend(self.tree.children(id)?);
            self.tree.set_children(id, children)?;
        }
        self.siblings.truncate(first);
        Ok(())
    }
}

pub(super) fn style_of(node: NodeRef, owner: Option<Owner>) -> Style {
    let mut style = convert(&node.style, node.config.get().settings_for_layout(), owner)
        .always_containing_block(node.has(Flags::ALWAYS_CONTAINING_BLOCK));
    if node.has(Flags::REFERENCE_BASELINE) {
        style = style.yoga_reference_baseline(true);
    }
    // The engine would measure it once more, to know how far it scrolls.
    if node.measure_func.get().is_some() { style.overflow(Overflow::Visible) } else { style }
}

fn count_nodes(node: NodeRef, depth: u16) -> usize {
    let children = node.children().take_while(|_| depth < MOST_LEVELS);
    1 + children.map(|child| count_nodes(child, depth + 1)).sum::<usize>()
}
