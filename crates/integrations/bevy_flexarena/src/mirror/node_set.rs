//! The few nodes of some kind, which need a look whatever has changed.

use flexarena::NodeId;

/// A node is added whenever it is found to be of the kind, and dropped when it is found not to be.
#[derive(Default)]
pub(crate) struct NodeSet(Vec<NodeId>);

impl NodeSet {
    pub(crate) fn insert(&mut self, node: NodeId) {
        self.0.push(node);
    }

    pub(crate) fn members(&mut self, is_member: impl Fn(NodeId) -> bool) -> &[NodeId] {
        self.0.retain(|&it| is_member(it));
        self.0.sort_unstable_by_key(|it| it.index());
        self.0.dedup();
        &self.0
    }
}
