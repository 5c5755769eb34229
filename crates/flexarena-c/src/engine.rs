//! The engine's tree, and the ids of its nodes as C has them.

use core::ffi::c_void;

use flexarena::NodeId;

/// cbindgen:ignore
#[derive(Clone, Copy)]
pub(crate) struct Context(pub(crate) *mut c_void);

#[allow(clippy::derivable_impls, reason = "pointers have no `Default` before Rust 1.88")]
impl Default for Context {
    fn default() -> Self {
        Self(core::ptr::null_mut())
    }
}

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

impl From<Option<NodeId>> for Node {
    fn from(id: Option<NodeId>) -> Self {
        id.map_or(Self(0), Self::from)
    }
}
