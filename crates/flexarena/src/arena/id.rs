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
    pub(super) slot: u32,
    /// Always odd: a slot's generation is even while it is vacant.
    pub(super) generation: NonZeroU32,
}

impl NodeId {
    const NULL: Self = Self { slot: u32::MAX, generation: NonZeroU32::MIN };

    #[inline]
    pub(super) fn new(slot: Slot, generation: u32) -> Self {
        Self { slot: slot.0.get(), generation: NonZeroU32::MIN | generation }
    }

    /// A number below the tree's [capacity](crate::Tree::capacity) that no other live node of it
    /// has, for keeping data about nodes in a plain array. A later node may get it again.
    #[inline]
    pub fn index(self) -> usize {
        self.slot.wrapping_sub(1) as usize
    }

    /// The slot of a handle that is known to be live.
    #[inline]
    pub(crate) fn slot(self) -> Slot {
        Slot(NonZeroU32::new(self.slot).unwrap_or(NonZeroU32::MAX))
    }
}

/// The handle of a live node is never zero.
impl From<NodeId> for u64 {
    #[inline]
    fn from(id: NodeId) -> Self {
        Self::from(id.generation.get()) << 32 | Self::from(id.slot)
    }
}

/// Any number is safe: one that no node has makes a stale handle.
impl From<u64> for NodeId {
    #[inline]
    fn from(bits: u64) -> Self {
        match NonZeroU32::new((bits >> 32) as u32) {
            Some(generation) if generation.get() % 2 == 1 => Self { slot: bits as u32, generation },
            _ => Self::NULL,
        }
    }
}

impl fmt::Debug for NodeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NULL => f.write_str("#null"),
            Self { slot, generation } => write!(f, "#{slot}v{generation}"),
        }
    }
}

/// Where a live node is in the slotmap, which keeps slot zero for itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Slot(pub(super) NonZeroU32);

impl Slot {
    /// The same as [`NodeId::index`].
    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}
