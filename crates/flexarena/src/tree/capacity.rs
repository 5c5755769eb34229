//! All of a tree's allocation happens here.

use super::Tree;
use crate::arena::{Arena, LineArena, NodeId};
use crate::error::Error;

impl<C> Tree<C> {
    /// An empty tree with room for `capacity` nodes, which grows if it needs more.
    ///
    /// If that much memory is not to be had, it starts with no room instead.
    pub fn with_capacity(capacity: usize) -> Self {
        Self::try_with_capacity(capacity).unwrap_or_default()
    }

    /// An empty tree that takes the memory for `capacity` nodes now, and never any more. Adding a
    /// node to it when it is full gives [`Error::Full`].
    ///
    /// ```
    /// use flexarena::{Error, Style, Tree};
    ///
    /// const HEAP_BYTES: usize = Tree::<()>::bytes_for(1);
    /// let mut tree = Tree::<()>::with_fixed_capacity(1)?;
    /// tree.insert(Style::new())?;
    /// assert!(matches!(tree.insert(Style::new()), Err(Error::Full { .. })));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn with_fixed_capacity(capacity: usize) -> Result<Self, Error> {
        Ok(Self { is_fixed: true, ..Self::try_with_capacity(capacity)? })
    }

    /// The most heap, in bytes, that a tree made with this `capacity` asks for. It comes in four
    /// allocations, whose bookkeeping is the allocator's to add. The largest is tried and freed
    /// once first, so the allocator must be able to reuse freed memory.
    pub const fn bytes_for(capacity: usize) -> usize {
        let side_tables = capacity.saturating_mul(size_of::<Option<C>>() + size_of::<NodeId>());
        Arena::bytes_for(capacity)
            .saturating_add(LineArena::bytes_for(capacity))
            .saturating_add(side_tables)
    }

    /// The number of nodes that the tree holds without allocating.
    pub fn capacity(&self) -> usize {
        self.capacity
    }

    /// Makes room for at least `additional` more nodes.
    #[inline]
    pub fn reserve(&mut self, additional: usize) -> Result<(), Error> {
        if additional <= self.capacity - self.len() { Ok(()) } else { self.grow(additional) }
    }

    #[cold]
    fn grow(&mut self, additional: usize) -> Result<(), Error> {
        let capacity = if self.is_fixed { self.capacity } else { Arena::MAX_CAPACITY };
        if additional > capacity - self.len() {
            return Err(Error::Full { capacity });
        }
        self.arena.try_reserve(additional).ok_or(Error::OutOfMemory)?;
        self.reserve_beside_arena(self.arena.capacity().min(capacity))
    }

    fn try_with_capacity(capacity: usize) -> Result<Self, Error> {
        if capacity > Arena::MAX_CAPACITY {
            return Err(Error::OutOfMemory);
        }
        let mut tree = Self::around(Arena::try_with_capacity(capacity).ok_or(Error::OutOfMemory)?);
        tree.reserve_beside_arena(capacity)?;
        Ok(tree)
    }

    fn reserve_beside_arena(&mut self, capacity: usize) -> Result<(), Error> {
        self.contexts
            .try_reserve_exact(capacity - self.contexts.len())
            .and_then(|()| self.changed.try_reserve_exact(capacity - self.changed.len()))
            .map_err(|_| Error::OutOfMemory)?;
        self.lines = LineArena::try_for_nodes(capacity).ok_or(Error::OutOfMemory)?;
        self.capacity = capacity;
        Ok(())
    }
}
