//! Why a layout was refused.

use std::fmt;

use flexarena::NodeId;

/// Why [`layout`](crate::layout) refused a tree.
///
/// ```
/// use flexarena::{Constraints, NodeId, Size, Style, Tree};
/// use flexarena_classic::{Error, layout};
///
/// let mut tree = Tree::new();
/// let root = tree.insert(Style::new())?;
/// tree.remove(root)?;
/// let mut no_text = |_: NodeId, _: &mut (), _: Constraints| Size::ZERO;
/// let result = layout(&mut tree, root, (80.0, 60.0), &mut no_text);
/// assert_eq!(result.unwrap_err(), Error::Tree(flexarena::Error::StaleNode(root)));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The root is stale, or has a parent.
    Tree(flexarena::Error),
    /// The tree follows rules other than the browser's.
    UnsupportedRules,
    /// A node would have to be laid out in too many different sizes. It takes dozens of levels that
    /// mix aspect ratios, percent heights and baselines, each of which doubles the work.
    #[non_exhaustive]
    TooComplex {
        /// The node.
        node: NodeId,
        /// The most sizes allowed.
        limit: usize,
    },
    /// A grid has too many tracks for an engine that keeps a record of each.
    #[non_exhaustive]
    TooManyTracks {
        /// The grid.
        node: NodeId,
        /// The most columns, or rows, allowed.
        limit: usize,
    },
}

impl From<flexarena::Error> for Error {
    fn from(error: flexarena::Error) -> Self {
        Self::Tree(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Tree(error) => error.fmt(f),
            Self::TooComplex { node, limit } => write!(
                f,
                "node {node:?} would be laid out in more than {limit} sizes; nest fewer aspect \
                 ratios, percent heights and baselines around it"
            ),
            Self::TooManyTracks { node, limit } => {
                write!(
                    f,
                    "node {node:?} has more than {limit} tracks, which only the fast engine takes"
                )
            }
            Self::UnsupportedRules => {
                f.write_str("the classic engine follows only the browser's rules, not Yoga's")
            }
        }
    }
}

impl std::error::Error for Error {}
