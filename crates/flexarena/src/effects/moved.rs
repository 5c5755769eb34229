//! The nodes that are shown elsewhere or otherwise, although layout may not have changed them.

use arrayvec::ArrayVec;

use crate::node_id::NodeId;

/// A short list, or else everything. It starts as everything, so a host that never asks never pays.
#[derive(Clone, Default)]
pub(crate) struct Moved(Option<ArrayVec<NodeId, 32>>);

impl Moved {
    pub(crate) fn nothing() -> Self {
        Self(Some(ArrayVec::new()))
    }

    /// The nodes, unless there have been too many.
    pub(crate) fn list(&self) -> Option<&[NodeId]> {
        self.0.as_deref()
    }

    pub(crate) fn add(&mut self, id: NodeId) {
        if self.0.as_mut().is_some_and(|list| !list.contains(&id) && list.try_push(id).is_err()) {
            self.0 = None;
        }
    }
}
