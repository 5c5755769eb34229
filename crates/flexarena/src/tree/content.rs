//! A node's style and context.

use super::Tree;
use crate::error::Error;
use crate::hints::copy_for_call;
use crate::node_id::{NodeId, Slot};
use crate::style::Style;

impl<C> Tree<C> {
    /// The style of a node.
    #[cfg_attr(for_speed, inline(always))]
    pub fn style(&self, id: NodeId) -> Result<&Style, Error> {
        Ok(&self.arena.styles[self.node(id)?.style].style)
    }

    /// Replaces the style of a node. Setting the style that it has costs no layout.
    #[cfg_attr(for_speed, inline)]
    pub fn set_style(&mut self, id: NodeId, style: Style) -> Result<(), Error> {
        if *self.style(id)? == style {
            return Ok(());
        }
        if style.has_effects() || self.has_effects() {
            return self.restyle_with_effects(id.slot(), &copy_for_call(&style));
        }
        self.restyle_for_layout(id.slot(), &style)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn restyle_for_layout(&mut self, slot: Slot, style: &Style) -> Result<(), Error> {
        if style.is_grid() || self.has_grids() {
            return self.restyle_with_grids(slot, style);
        }
        self.arena.restyle(slot, style).map_err(|it| self.explain(it))
    }

    /// Changes some properties of a node: `tree.update_style(id, |style| style.flex_grow(1.0))`.
    #[inline]
    pub fn update_style(
        &mut self,
        id: NodeId,
        change: impl FnOnce(Style) -> Style,
    ) -> Result<(), Error> {
        self.set_style(id, change(*self.style(id)?))
    }

    /// Adds a leaf, such as a text, that the [`Measurer`](crate::Measurer) sizes from `context`.
    #[cfg_attr(for_speed, inline(always))]
    pub fn insert_measured(&mut self, style: Style, context: C) -> Result<NodeId, Error> {
        let id = self.insert_with(&style, true, &[])?;
        self.store_context(id, context);
        Ok(id)
    }

    /// [`Tree::insert_measured`], as the last child of `parent`.
    #[cfg_attr(for_speed, inline(always))]
    pub fn insert_measured_under(
        &mut self,
        parent: NodeId,
        style: Style,
        context: C,
    ) -> Result<NodeId, Error> {
        let id = self.insert_last(parent, &style, true)?;
        self.store_context(id, context);
        Ok(id)
    }

    /// Whether the measurer sizes a node now: it is set to be, has a context and has no children.
    pub fn is_measured(&self, id: NodeId) -> Result<bool, Error> {
        Ok(self.node(id)?.is_text())
    }

    /// Says whether the measurer sizes a node, whenever that has a context and no children.
    pub fn set_measured(&mut self, id: NodeId, is_measured: bool) -> Result<(), Error> {
        let slot = self.slot(id)?;
        self.arena.nodes.set_measured(slot, is_measured);
        Ok(())
    }

    /// Says that the measurer's answers about a node may have changed.
    pub fn mark_dirty(&mut self, id: NodeId) -> Result<(), Error> {
        let slot = self.slot(id)?;
        self.arena.nodes.invalidate(slot);
        Ok(())
    }

    /// Whether a node or one of its descendants has changed since its last layout, or had none.
    pub fn is_dirty(&self, id: NodeId) -> Result<bool, Error> {
        Ok(self.node(id)?.is_dirty())
    }

    /// The context of a node, if it has one.
    pub fn context(&self, id: NodeId) -> Result<Option<&C>, Error> {
        self.node(id)?;
        Ok(self.contexts.get(id.index()).and_then(Option::as_ref))
    }

    /// The context of a node, to change. If that changes its size, call [`Tree::mark_dirty`].
    pub fn context_mut(&mut self, id: NodeId) -> Result<Option<&mut C>, Error> {
        self.node(id)?;
        Ok(self.context_slot(id).and_then(Option::as_mut))
    }

    /// Gives a node a context and marks it dirty. Returns the context that it had.
    ///
    /// That does not make it a text: only a node that [is set to be](Tree::set_measured) is measured.
    #[cfg_attr(for_speed, inline)]
    pub fn set_context(&mut self, id: NodeId, context: C) -> Result<Option<C>, Error> {
        self.mark_dirty(id)?;
        self.arena.nodes.set_has_context(id.slot(), true);
        Ok(self.store_context(id, context))
    }

    /// Takes away the context of a node, if it has one, and then marks it dirty.
    pub fn take_context(&mut self, id: NodeId) -> Result<Option<C>, Error> {
        let slot = self.slot(id)?;
        self.arena.nodes.set_has_context(slot, false);
        Ok(self.context_slot(id).and_then(Option::take))
    }

    fn store_context(&mut self, id: NodeId, context: C) -> Option<C> {
        if self.contexts.len() <= id.index() {
            self.contexts.resize_with(id.index() + 1, || None);
        }
        self.context_slot(id)?.replace(context)
    }

    fn context_slot(&mut self, id: NodeId) -> Option<&mut Option<C>> {
        self.contexts.get_mut(id.index())
    }
}
