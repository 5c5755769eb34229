//! The public API: checked handles over the arena and the layout pass.

#[cfg(feature = "anchor")]
mod anchor;
mod available_space;
mod capacity;
mod compute;
mod content;
#[cfg(has_definitions)]
mod definitions;
#[cfg_attr(not(has_effects), path = "no_effects.rs")]
mod effects;
#[cfg_attr(not(feature = "grid"), path = "no_grid_room.rs")]
mod grid_room;
mod host;
#[cfg(has_effects)]
mod moved;
#[cfg(feature = "navigation")]
mod navigation;
mod outline;
mod paint;
#[cfg_attr(not(feature = "peak"), path = "no_peak.rs")]
mod peak;
mod relatives;
mod results;
mod room;
mod scroll;
#[cfg(feature = "scroll-anchoring")]
mod scroll_anchoring;
mod structure;
#[cfg(feature = "transform")]
mod transform;

use core::fmt;

pub use available_space::AvailableSpace;
pub use capacity::Capacity;
#[cfg(feature = "navigation")]
pub use navigation::{FocusDirection, ScrollAlign, ScrollIntoView};
use scroll::ScrollRemainders;

use crate::driver::Buffers;
use crate::error::Error;
use crate::invalidation::index::Index;
use crate::invalidation::{Arena, Node, Nodes};
use crate::node_id::{NodeId, Slot};
use crate::reserved::Reserved;
use crate::results::{Tables, View};
use crate::rules::Rules;
use crate::storage::Styles;

/// Nodes with their styles and layouts, under any number of roots.
///
/// Each node may carry a context of type `C`, such as its text or the host's id for it. The tree
/// is `Send`, `Sync` and `Clone` whenever `C` is. A clone has the same ids, boxes and room. Like that
/// of a `Vec`, it aborts if the heap is full.
///
/// Only adding more than the tree has [room for](Capacity) allocates. No call panics: one that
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
#[derive(Clone)]
pub struct Tree<C = ()> {
    arena: Arena,
    /// By slot. They are kept out of the nodes so that layout is compiled once for every `C`.
    contexts: Reserved<Option<C>>,
    tables: Tables,
    buffers: Buffers,
    /// What all of the above have room for.
    capacity: Capacity,
    /// The most room that it has needed. The styles and the definitions keep their own peaks.
    #[cfg(feature = "peak")]
    peak: Capacity,
    depth_limit: u16,
    rules: Rules,
    /// The root and the space of the last layout.
    last_layout: Option<(NodeId, AvailableSpace)>,
    /// Still set at the next layout if a measurer panicked.
    in_layout: bool,
    scroll_remainders: ScrollRemainders,
}

impl<C> Tree<C> {
    /// The number of levels that a tree may have until [`Tree::set_depth_limit`] says otherwise.
    /// It is safe on a stack of 2 MiB, even in a debug build.
    pub const DEFAULT_DEPTH_LIMIT: u16 = 256;

    /// An empty tree that grows as nodes are added.
    ///
    /// Even an empty tree takes about 200 bytes, so on a full heap this aborts, as `Box::new` does.
    /// [`Tree::try_with_capacity`] gives an error instead.
    pub fn new() -> Self {
        Self::with_nodes(Nodes::new())
    }

    fn with_nodes(nodes: Nodes) -> Self {
        Self {
            arena: Arena { nodes, styles: Styles::new(), index: Index::new() },
            contexts: Reserved::new(),
            tables: Tables::new(),
            buffers: Buffers::new(),
            capacity: Capacity::new(0),
            #[cfg(feature = "peak")]
            peak: Capacity::new(0),
            depth_limit: Self::DEFAULT_DEPTH_LIMIT,
            last_layout: None,
            rules: Rules::default(),
            in_layout: false,
            scroll_remainders: ScrollRemainders::default(),
        }
    }

    /// The number of nodes.
    pub fn len(&self) -> usize {
        self.arena.nodes.len()
    }

    /// Whether there are no nodes.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether `id` names a node of this tree.
    pub fn contains(&self, id: NodeId) -> bool {
        self.arena.nodes.get(id).is_some()
    }

    fn node(&self, id: NodeId) -> Result<&Node, Error> {
        self.arena.nodes.get(id).ok_or(Error::StaleNode(id))
    }

    fn slot(&self, id: NodeId) -> Result<Slot, Error> {
        self.node(id).map(|_| id.slot())
    }

    fn view(&self) -> View<'_> {
        View {
            nodes: &self.arena.nodes,
            styles: &self.arena.styles,
            index: &self.arena.index,
            tables: &self.tables,
            rules: self.rules,
        }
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
            .field("capacity", &self.capacity())
            .field("rules", &self.rules)
            .field("rounding", &self.rounding())
            .finish_non_exhaustive()
    }
}
