//! The path from a node up to its viewport.

use flexarena::{NodeId, Tree};

/// A node and its ancestors.
pub(crate) fn lineage(tree: &Tree, node: NodeId) -> impl Iterator<Item = NodeId> {
    std::iter::successors(Some(node), |&it| tree.parent(it).ok()?)
}
