//! The public API: checked handles over the arena and the layout pass.

mod capacity;
mod compute;
mod content;
mod outline;
mod overflow;
mod paint_box;
mod paint_order;
mod results;
mod scroll;
mod space;
mod structure;

use alloc::vec::Vec;
use core::fmt;

pub use compute::AvailableSpace;
pub use paint_box::PaintBox;
pub use paint_order::PaintOrder;
pub use results::Layout;
pub use scroll::ScrollRange;

use crate::arena::{Arena, LineArena, Node, NodeId};
use crate::error::Error;
use crate::layout::{Rounding, Rules};

/// Nodes with their styles and layouts, under any number of roots.
///
/// Each node may carry a context of type `C`, such as its text or the host's id for it. The tree
/// is `Send` and `Sync` whenever `C` is.
///
/// Only adding a node beyond the [capacity](Tree::capacity) allocates. No call panics: one that
/// is refused returns an [`Error`] and changes nothing.
///
/// ```
/// use flexarena::{Style, Tree, px};
///
/// let mut tree = Tree::with_capacity(64);
/// let sidebar = tree.insert(Style::new().width(px(200.0)))?;
/// let body = tree.insert(Style::new().flex_grow(1.0))?;
/// let root = tree.insert_with_children(Style::row().gap(px(8.0)), &[sidebar, body])?;
/// tree.compute(root, (800.0, 600.0))?;
/// assert_eq!(tree.layout(body)?.width(), 592.0);
///
/// tree.update_style(sidebar, |style| style.width(px(100.0)))?;
/// tree.compute(root, (800.0, 600.0))?;
/// assert_eq!(tree.changed().collect::<Vec<_>>(), [sidebar, body]);
/// # Ok::<(), flexarena::Error>(())
/// ```
pub struct Tree<C = ()> {
    arena: Arena,
    /// By slot. They are kept out of the nodes so that layout is compiled once for every `C`.
    contexts: Vec<Option<C>>,
    lines: LineArena,
    changed: Vec<NodeId>,
    /// The number of nodes that all four of the above have room for.
    capacity: usize,
    is_fixed: bool,
    depth_limit: u16,
    rounding: Rounding,
    rules: Rules,
    /// Still set at the next layout if a measurer panicked.
    in_layout: bool,
}

impl<C> Tree<C> {
    /// The number of levels that a tree may have until [`Tree::set_depth_limit`] says otherwise.
    /// It is safe on a stack of 2 MiB, even in a debug build.
    pub const DEFAULT_DEPTH_LIMIT: u16 = 256;

    /// An empty tree that grows as nodes are added.
    pub fn new() -> Self {
        Self::around(Arena::new())
    }

    fn around(arena: Arena) -> Self {
        Self {
            arena,
            contexts: Vec::new(),
            lines: LineArena::new(),
            changed: Vec::new(),
            capacity: 0,
            is_fixed: false,
            depth_limit: Self::DEFAULT_DEPTH_LIMIT,
            rounding: Rounding::default(),
            rules: Rules::default(),
            in_layout: false,
        }
    }

    /// The number of nodes.
    pub fn len(&self) -> usize {
        self.arena.len()
    }

    /// Whether there are no nodes.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether `id` names a node of this tree.
    pub fn contains(&self, id: NodeId) -> bool {
        self.arena.get(id).is_some()
    }

    #[inline]
    fn node(&self, id: NodeId) -> Result<&Node, Error> {
        self.arena.get(id).ok_or(Error::StaleNode(id))
    }
}

impl<C> Default for Tree<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C> fmt::Debug for Tree<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tree")
            .field("len", &self.len())
            .field("capacity", &self.capacity)
            .field("rules", &self.rules)
            .field("rounding", &self.rounding)
            .finish_non_exhaustive()
    }
}
