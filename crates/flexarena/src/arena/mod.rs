//! Where nodes live: the slotmap, the links between nodes, and what each remembers.

mod cache;
mod dirt;
mod flags;
mod lines;
mod links;
mod node;
mod prefetch;

use core::fmt;
use core::ops::{Index, IndexMut};

pub(crate) use cache::Cache;
pub(crate) use flags::Flags;
pub(crate) use lines::{Line, LineArena, LineStack};
pub(crate) use links::Items;
pub(crate) use node::{HeightBound, Node, Placement};
use slotmap::{Key as _, KeyData, SlotMap};

use crate::style::Style;

slotmap::new_key_type! {
    struct Key;
}

/// A handle to a node of a [`Tree`](crate::Tree).
///
/// It goes stale when its node is removed or the tree is cleared, and calls then refuse it. A
/// handle from another tree is either refused too, or names some node of this one.
///
/// ```
/// use flexarena::{NodeId, Style, Tree};
///
/// let mut tree = Tree::<()>::new();
/// let node = tree.insert(Style::new())?;
/// assert_eq!(NodeId::from(u64::from(node)), node);
/// tree.remove(node)?;
/// assert!(!tree.contains(node));
/// # Ok::<(), flexarena::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(Key);

impl NodeId {
    /// A number below the tree's [capacity](crate::Tree::capacity) that no other live node of it
    /// has, for keeping data about nodes in a plain array. A later node may get it again.
    #[inline]
    pub fn index(self) -> usize {
        // Slotmap keeps slot zero for itself.
        (u64::from(self) as u32).wrapping_sub(1) as usize
    }
}

/// The handle of a live node is never zero.
impl From<NodeId> for u64 {
    #[inline]
    fn from(id: NodeId) -> Self {
        id.0.data().as_ffi()
    }
}

/// Any number is safe: one that no node has makes a stale handle.
impl From<u64> for NodeId {
    #[inline]
    fn from(bits: u64) -> Self {
        // Slotmap would round a number that was never a key to one that may be live.
        let key = KeyData::from_ffi(bits);
        Self(if key.as_ffi() == bits { key.into() } else { Key::null() })
    }
}

impl fmt::Debug for NodeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:?}", self.0.data())
    }
}

/// All the nodes of a tree. Indexing is for ids known to be live: links, and checked handles.
pub(crate) struct Arena {
    slots: SlotMap<Key, Node>,
}

impl Arena {
    /// The most nodes that a slotmap's 32-bit indices can tell apart.
    pub(crate) const MAX_CAPACITY: usize = u32::MAX as usize - 2;

    /// A slot is a node and its version.
    const SLOT_BYTES: usize = size_of::<(Node, u32)>();

    pub(crate) fn new() -> Self {
        Self { slots: SlotMap::with_key() }
    }

    pub(crate) fn try_with_capacity(capacity: usize) -> Option<Self> {
        // Slotmap has no fallible constructor, so try out the same allocation first.
        let mut trial = alloc::vec::Vec::<(Node, u32)>::new();
        trial.try_reserve_exact(capacity.checked_add(1)?).ok()?;
        drop(core::hint::black_box(trial));
        Some(Self { slots: SlotMap::with_capacity_and_key(capacity) })
    }

    /// The heap that [`Self::try_with_capacity`] takes. Slotmap keeps one slot for itself.
    pub(crate) const fn bytes_for(capacity: usize) -> usize {
        capacity.saturating_add(1).saturating_mul(Self::SLOT_BYTES)
    }

    pub(crate) fn try_reserve(&mut self, additional: usize) -> Option<()> {
        self.slots.try_reserve(additional).ok()
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.slots.len()
    }

    pub(crate) fn capacity(&self) -> usize {
        self.slots.capacity()
    }

    #[inline]
    pub(crate) fn get(&self, id: NodeId) -> Option<&Node> {
        self.slots.get(id.0)
    }

    pub(crate) fn insert(&mut self, style: &Style) -> NodeId {
        let id = NodeId(self.slots.insert_with_key(|_| Node::new(style)));
        let node = &mut self[id];
        node.resolve_edges(0.0);
        node.flags.set(Flags::STARTS_RUN, id.starts_run());
        id
    }

    pub(crate) fn remove(&mut self, id: NodeId) {
        self.slots.remove(id.0);
    }

    pub(crate) fn clear(&mut self) {
        self.slots.clear();
    }

    pub(crate) fn roots(&self) -> impl Iterator<Item = NodeId> {
        self.slots.iter().filter(|(_, node)| node.parent.is_none()).map(|(key, _)| NodeId(key))
    }

    pub(crate) fn nodes_mut(&mut self) -> impl Iterator<Item = &mut Node> {
        self.slots.values_mut()
    }
}

/// One panic for every look-up, so that none of them carries its own.
#[cold]
#[inline(never)]
fn dead_link() -> ! {
    unreachable!("a link names a node that is gone")
}

impl Index<NodeId> for Arena {
    type Output = Node;

    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    fn index(&self, id: NodeId) -> &Node {
        #[cfg(test)]
        crate::cost::count_visit();
        self.slots.get(id.0).unwrap_or_else(|| dead_link())
    }
}

impl IndexMut<NodeId> for Arena {
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    fn index_mut(&mut self, id: NodeId) -> &mut Node {
        #[cfg(test)]
        crate::cost::count_visit();
        self.slots.get_mut(id.0).unwrap_or_else(|| dead_link())
    }
}
