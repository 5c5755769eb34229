//! Why a call was refused.

use core::fmt;

use crate::node_id::NodeId;

/// Why a call was refused. The tree is as it was before the call.
///
/// ```
/// use flexarena::{Error, Style, Tree};
///
/// let mut tree = Tree::<()>::new();
/// let node = tree.insert(Style::new())?;
/// assert_eq!(tree.append(node, node), Err(Error::Cycle(node)));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The handle names no node of this tree.
    StaleNode(NodeId),
    /// The node would become its own ancestor.
    Cycle(NodeId),
    /// The node appears twice in a list of children.
    DuplicateChild(NodeId),
    /// Layout starts at a root, and this node has a parent.
    NotARoot(NodeId),
    /// A child index is past the end.
    #[non_exhaustive]
    IndexOutOfRange {
        /// The index given.
        index: usize,
        /// The number of children.
        len: usize,
    },
    /// The tree would have more levels than its [depth limit](crate::Tree::set_depth_limit).
    #[non_exhaustive]
    TooDeep {
        /// The most levels allowed.
        limit: u16,
    },
    /// The tree cannot hold more nodes.
    #[non_exhaustive]
    Full {
        /// The most nodes that it holds.
        capacity: usize,
    },
    /// The allocator refused more memory.
    OutOfMemory,
    /// The nodes would have more distinct styles than the tree was [made for](crate::Capacity::styles).
    #[non_exhaustive]
    TooManyStyles {
        /// The most distinct styles that it holds.
        limit: usize,
    },
    /// A style holds the handle of a [definition](crate::Tree::define) that the tree does not have.
    #[cfg(has_definitions)]
    StaleDefinition,
    /// The tree has as many definitions as it was [made for](crate::Capacity::definitions).
    #[cfg(has_definitions)]
    #[non_exhaustive]
    TooManyDefinitions {
        /// The most that it holds.
        limit: usize,
    },
    /// A value cannot be [defined](crate::Tree::define).
    #[cfg(has_definitions)]
    #[non_exhaustive]
    InvalidDefinition {
        /// What is wrong with it, for people to read.
        reason: &'static str,
    },
    /// The tree has as many grids as it was [made for](crate::Capacity::grids).
    #[cfg(feature = "grid")]
    #[non_exhaustive]
    TooManyGrids {
        /// The most that it holds.
        limit: usize,
    },
    /// A grid would have more items or tracks than the tree was [made for](crate::Capacity::grids).
    #[cfg(feature = "grid")]
    #[non_exhaustive]
    GridTooLarge {
        /// The most items that it holds.
        items: usize,
        /// The most tracks that its template lists.
        tracks: usize,
        /// The items to ask for. Where several tracks repeat together, each counts that many times.
        needed_items: usize,
        /// The tracks to ask for.
        needed_tracks: usize,
    },
    /// A fixed tree has no room for another layer, transform, popup or box with scroll anchoring. Its
    /// [`Capacity`](crate::Capacity) can ask for more.
    #[cfg(has_effects)]
    #[non_exhaustive]
    TooManyEffects {
        /// Which of those, in the plural.
        kind: &'static str,
        /// How many it has room for.
        limit: usize,
    },
    /// The node is a root, so nothing can go beside it.
    NoParent(NodeId),
}

impl Error {
    /// Whether the tree's [`Capacity`](crate::Capacity) refused the call, so that it may succeed
    /// once some nodes are removed.
    pub const fn is_out_of_room(&self) -> bool {
        match self {
            Self::Full { .. } | Self::TooManyStyles { .. } => true,
            #[cfg(has_definitions)]
            Self::TooManyDefinitions { .. } => true,
            #[cfg(feature = "grid")]
            Self::TooManyGrids { .. } | Self::GridTooLarge { .. } => true,
            #[cfg(has_effects)]
            Self::TooManyEffects { .. } => true,
            _ => false,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::StaleNode(id) => write!(f, "node {id:?} was removed, or belongs to another tree"),
            Self::Cycle(id) => write!(f, "node {id:?} would become its own ancestor"),
            Self::DuplicateChild(id) => write!(f, "node {id:?} is listed twice as a child"),
            Self::NotARoot(id) => {
                write!(f, "node {id:?} has a parent, and layout starts at a root")
            }
            Self::NoParent(id) => write!(f, "node {id:?} is a root, and has no siblings"),
            Self::IndexOutOfRange { index, len } => {
                write!(f, "child index {index} is out of range for {len} children")
            }
            Self::TooDeep { limit } => {
                write!(f, "the tree would be deeper than its limit of {limit} levels")
            }
            Self::Full { capacity } => write!(f, "the tree is full at {capacity} nodes"),
            Self::OutOfMemory => f.write_str("not enough memory for the tree"),
            Self::TooManyStyles { limit } => {
                write!(f, "the tree has room for only {limit} distinct styles")
            }
            #[cfg(has_definitions)]
            Self::StaleDefinition => f.write_str(
                "the style has a definition from another tree, or one that was dropped because no \
                 node used it during a layout; `Tree::keep` makes one that lasts",
            ),
            #[cfg(has_definitions)]
            Self::TooManyDefinitions { limit } => {
                write!(f, "the tree has room for only {limit} definitions")
            }
            #[cfg(has_definitions)]
            Self::InvalidDefinition { reason } => f.write_str(reason),
            #[cfg(feature = "grid")]
            Self::TooManyGrids { limit } => write!(f, "the tree has room for only {limit} grids"),
            #[cfg(feature = "grid")]
            Self::GridTooLarge { items, tracks, needed_items, needed_tracks } => write!(
                f,
                "the grid needs room for {needed_items} items and {needed_tracks} listed tracks, and \
                 the tree has room for only {items} and {tracks}; where tracks repeat together, an \
                 item counts once for each"
            ),
            #[cfg(has_effects)]
            Self::TooManyEffects { kind, limit } => {
                write!(f, "the tree has room for only {limit} {kind}")
            }
        }
    }
}

impl core::error::Error for Error {}
