//! A small set of nodes that are visited whatever has changed, such as the sticky ones.

use flexarena::NodeId;

/// Nothing is removed at once: [`Self::members`] drops the repeats, and the nodes that no longer belong.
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
