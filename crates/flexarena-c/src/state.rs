//! What a tree pointer leads to, and the ids of its nodes.

use std::ffi::c_void;
use std::ptr::null_mut;

use flexarena::{Capacity, NodeId, Style};

use crate::definitions::Refusal;
use crate::settings::Defaults;
use crate::status::{Result, Status};
use crate::style::{Declaration, declare};

/// cbindgen:ignore
pub(crate) type Context = *mut c_void;
/// cbindgen:ignore
pub(crate) type Engine = flexarena::Tree<Context>;

/// The id of a node. It goes stale when its node is removed or the tree is cleared, and calls then
/// refuse it. An id from another tree is either refused too, or names some node of this one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(transparent)]
pub(crate) struct Node(pub(crate) u64);

impl Node {
    pub(crate) fn id(self) -> NodeId {
        NodeId::from(self.0)
    }
}

impl From<NodeId> for Node {
    fn from(id: NodeId) -> Self {
        Self(id.into())
    }
}

pub(crate) struct State {
    pub(crate) engine: Engine,
    pub(crate) defaults: Defaults,
    /// Why the last definition was refused.
    pub(crate) refusal: Option<Refusal>,
    /// A list of children from C, as the engine's ids. It has room for one more than the engine.
    listed: Vec<NodeId>,
}

impl State {
    pub(crate) fn new(capacity: Capacity) -> Result<Self> {
        let engine = Engine::try_with_capacity(capacity)?;
        let mut state = Self { engine, defaults: Defaults::Css, refusal: None, listed: Vec::new() };
        state.reserve(0)?;
        Ok(state)
    }

    /// The heap that it takes beside the engine's.
    pub(crate) const fn own_bytes_for(capacity: usize) -> usize {
        capacity.saturating_add(1).saturating_mul(size_of::<NodeId>())
    }

    pub(crate) fn reserve(&mut self, additional: usize) -> Result {
        self.engine.reserve(additional)?;
        self.listed.clear();
        self.listed.try_reserve_exact(self.engine.capacity() + 1).map_err(|_| Status::OutOfMemory)
    }

    /// The default style with `declarations` applied.
    pub(crate) fn style_of(&self, declarations: &[Declaration]) -> Result<Style> {
        declare(self.defaults.style(), declarations, self.engine.definitions())
    }

    pub(crate) fn context_of(&self, id: NodeId) -> Result<*mut c_void> {
        Ok(self.engine.context(id)?.copied().unwrap_or(null_mut()))
    }

    pub(crate) fn insert(&mut self, style: &[Declaration], children: &[Node]) -> Result<NodeId> {
        let style = self.style_of(style)?;
        self.reserve(1)?;
        self.list(children)?;
        Ok(self.engine.insert_with_children(style, &self.listed)?)
    }

    pub(crate) fn set_children(&mut self, parent: Node, children: &[Node]) -> Result {
        self.list(children)?;
        Ok(self.engine.set_children(parent.id(), &self.listed)?)
    }

    fn list(&mut self, nodes: &[Node]) -> Result {
        self.listed.clear();
        // One more than there are nodes is sure to include a stale or repeated one.
        for node in nodes.iter().take(self.engine.len() + 1) {
            self.listed.push(node.id());
        }
        Ok(())
    }
}
