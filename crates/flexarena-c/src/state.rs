//! What a tree pointer leads to.

use alloc::vec::Vec;
use core::ffi::c_void;

use flexarena::{Capacity, NodeId, Style};
use strum::FromRepr;

use crate::engine::{Engine, Node};
#[cfg(has_immediate)]
use crate::frame_state::Frames;
#[cfg(any(has_calc, has_grid))]
use crate::refusal::Refusal;
use crate::status::{Result, Status};
use crate::style::{Declaration, declare};

/// The style that declarations are applied to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum Defaults {
    /// CSS's initial values, but flex, relative and border-box. A new tree has these.
    Css = 0,
    /// A column that does not shrink, packs its lines at the start and has no automatic minimum
    /// size, as a Yoga node starts.
    Yoga = 1,
}

impl Defaults {
    pub(crate) const fn style(self) -> &'static Style {
        match self {
            Self::Css => const { &Style::new() },
            Self::Yoga => const { &Style::yoga() },
        }
    }
}

pub(crate) struct State {
    pub(crate) engine: Engine,
    pub(crate) defaults: Defaults,
    /// Why the last definition was refused.
    #[cfg(any(has_calc, has_grid))]
    pub(crate) refusal: Option<Refusal>,
    #[cfg(has_immediate)]
    pub(crate) frames: Frames,
    /// A list of children from C, as the engine's ids. It has room for one more than the engine.
    listed: Vec<NodeId>,
}

impl State {
    pub(crate) fn new(capacity: Capacity) -> Result<Self> {
        let engine = Engine::try_with_capacity(capacity)?;
        let mut state = Self {
            engine,
            defaults: Defaults::Css,
            #[cfg(any(has_calc, has_grid))]
            refusal: None,
            #[cfg(has_immediate)]
            frames: Frames::default(),
            listed: Vec::new(),
        };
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

    pub(crate) fn shrink_to_fit(&mut self) {
        self.engine.shrink_to_fit();
        self.listed.clear();
        self.listed.shrink_to(self.engine.capacity() + 1);
    }

    /// The default style with `declarations` applied.
    pub(crate) fn style_of(&self, declarations: &[Declaration]) -> Result<Style> {
        declare(*self.defaults.style(), declarations, &self.engine)
    }

    pub(crate) fn context_of(&self, id: NodeId) -> Result<*mut c_void> {
        Ok(self.engine.context(id)?.copied().unwrap_or_default().0)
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
        // A frame may have made the engine grow.
        self.reserve(0)?;
        // One more than there are nodes is sure to include a stale or repeated one.
        for node in nodes.iter().take(self.engine.len() + 1) {
            self.listed.push(node.id());
        }
        Ok(())
    }
}
