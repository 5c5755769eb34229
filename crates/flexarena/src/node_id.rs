//! The two names of a node: the handle that users hold, and the slot that links hold.

use core::fmt;
use core::num::NonZeroU32;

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
pub struct NodeId {
    slot: Slot,
    /// Always odd: a slot's generation is even while it is vacant.
    generation: u32,
}

impl NodeId {
    const NULL: Self = Self { slot: Slot::NONE, generation: 1 };

    pub(crate) fn new(slot: Slot, generation: u32) -> Self {
        Self { slot, generation }
    }

    /// A number below the tree's [capacity](crate::Tree::capacity) that no other live node of it
    /// has, for keeping data about nodes in a plain array. A later node may get it again.
    #[inline]
    pub fn index(self) -> usize {
        self.slot.index()
    }

    /// The slot of a handle that is known to be live.
    pub(crate) fn slot(self) -> Slot {
        self.slot
    }

    pub(crate) fn generation(self) -> u32 {
        self.generation
    }
}

/// The handle of a live node is never zero.
impl From<NodeId> for u64 {
    fn from(id: NodeId) -> Self {
        Self::from(id.generation) << 32 | Self::from(id.slot.0.get())
    }
}

/// Any number is safe: one that no node has makes a stale handle.
impl From<u64> for NodeId {
    fn from(bits: u64) -> Self {
        match (NonZeroU32::new(bits as u32), (bits >> 32) as u32) {
            (Some(slot), generation) if generation % 2 == 1 => Self::new(Slot(slot), generation),
            _ => Self::NULL,
        }
    }
}

impl fmt::Debug for NodeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NULL => f.write_str("#null"),
            Self { slot: Slot(slot), generation } => write!(f, "#{slot}v{generation}"),
        }
    }
}

/// Where a live node is in the slotmap, which keeps slot zero for itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Slot(NonZeroU32);

impl Slot {
    /// A slot that no node has.
    pub(crate) const NONE: Self = Self(NonZeroU32::MAX);

    pub(crate) fn new(number: NonZeroU32) -> Self {
        Self(number)
    }

    pub(crate) fn number(self) -> u32 {
        self.0.get()
    }

    /// The same as [`NodeId::index`].
    pub(crate) fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}
