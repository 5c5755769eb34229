//! Taking and giving back a tree's memory. All its allocation happens here, but for that of its
//! grids and definitions.

use super::{Capacity, Tree};
use crate::error::Error;
use crate::invalidation::Nodes;
use crate::node_id::NodeId;
use crate::storage::StyleError;

impl<C> Tree<C> {
    /// An empty tree with room for `capacity` nodes, which grows if it needs more.
    ///
    /// If that much memory is not to be had, it starts as [`Tree::new`] does instead, which aborts
    /// if the heap is full. [`Tree::try_with_capacity`] gives an error for both.
    pub fn with_capacity(capacity: usize) -> Self {
        Self::try_with_capacity(capacity).unwrap_or_default()
    }

    /// An empty tree that takes the memory for `capacity` nodes now, and never any more. Adding a
    /// node to it when it is full gives [`Error::Full`]. It has no room for definitions, grids,
    /// layers, transforms, popups or scroll anchoring, which a [`Capacity`] can ask for.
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
        Self::try_with_capacity(Capacity::new(capacity).fixed())
    }

    /// An empty tree with a [`Capacity`], or with room for a number of nodes. If that much memory is
    /// not to be had, it gives [`Error::OutOfMemory`] and keeps none.
    pub fn try_with_capacity(capacity: impl Into<Capacity>) -> Result<Self, Error> {
        let capacity = capacity.into();
        let nodes = Some(capacity.nodes).filter(|&nodes| nodes <= Nodes::MAX_CAPACITY);
        let mut tree =
            Self::with_nodes(nodes.and_then(Nodes::try_with_capacity).ok_or(Error::OutOfMemory)?);
        tree.reserve_beside_nodes(capacity).ok_or(Error::OutOfMemory)?;
        #[cfg(has_definitions)]
        (tree.arena.styles.definitions)
            .try_reserve(capacity.definitions, capacity.is_fixed.then_some(capacity.definitions))
            .ok_or(Error::OutOfMemory)?;
        #[cfg(feature = "grid")]
        if capacity.grids.count > 0 {
            (tree.tables.grids)
                .try_add_vacant(capacity.grids.count, capacity.grids.room(), capacity.nodes)
                .ok_or(Error::OutOfMemory)?;
        }
        Ok(tree)
    }

    /// The most heap, in bytes, that a tree with room for `capacity` nodes asks for. See
    /// [`Capacity::bytes`].
    pub const fn bytes_for(capacity: usize) -> usize {
        Capacity::new(capacity).bytes::<C>()
    }

    /// The number of nodes that the tree holds without allocating.
    pub fn capacity(&self) -> usize {
        self.capacity.nodes
    }

    /// Makes room for at least `additional` more nodes.
    #[inline]
    pub fn reserve(&mut self, additional: usize) -> Result<(), Error> {
        if additional <= self.capacity.nodes - self.len() { Ok(()) } else { self.grow(additional) }
    }

    /// Makes room for at least `additional` more nodes, and for as many children of `parent`.
    ///
    /// That is more than [`Tree::reserve`] does only for a grid, which has buffers of its own. It
    /// otherwise doubles them when it gets one child too many, which in a long table can take a frame.
    pub fn reserve_children(&mut self, parent: NodeId, additional: usize) -> Result<(), Error> {
        let parent = self.slot(parent)?;
        self.reserve(additional)?;
        self.keep_room_in_grid(parent, additional)
    }

    /// Gives back the memory that the nodes do not need, and any that was reserved. All handles and
    /// boxes stay as they are. A [fixed](Capacity::fixed) tree keeps all its room.
    ///
    /// A node never moves, so the tree keeps room for as many as the highest [`NodeId::index`] says.
    ///
    /// ```
    /// use flexarena::{Style, Tree};
    ///
    /// let mut tree = Tree::<()>::new();
    /// let menu = tree.insert(Style::column())?;
    /// let inventory = tree.insert(Style::row())?;
    /// for _ in 0..5000 {
    ///     tree.insert_under(inventory, Style::new())?;
    /// }
    /// tree.remove(inventory)?;
    /// tree.shrink_to_fit();
    /// assert!(tree.capacity() == 1 && tree.contains(menu));
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn shrink_to_fit(&mut self) {
        if self.capacity.is_fixed {
            return;
        }
        self.note_peak_before_removal();
        let nodes = self.arena.shrink_to_fit();
        self.contexts.cut_to(nodes);
        self.tables.changed.shrink_to(&self.arena.nodes, nodes);
        #[cfg(feature = "grid")]
        self.tables.grids.shrink_to_fit(nodes);
        #[cfg(has_effects)]
        self.tables.effects.shrink_to(nodes);
        self.buffers.shrink_to(nodes);
        self.capacity = Capacity { styles: self.capacity.styles, ..Capacity::new(nodes) };
    }

    #[cold]
    fn grow(&mut self, additional: usize) -> Result<(), Error> {
        let most = if self.capacity.is_fixed { self.capacity.nodes } else { Nodes::MAX_CAPACITY };
        if additional > most - self.len() {
            return Err(Error::Full { capacity: most });
        }
        let room = self.arena.nodes.try_reserve(self.len() + additional);
        room.and_then(|nodes| {
            self.reserve_beside_nodes(Capacity { nodes: nodes.min(most), ..self.capacity })
        })
        .ok_or(Error::OutOfMemory)
    }

    fn reserve_beside_nodes(&mut self, capacity: Capacity) -> Option<()> {
        let nodes = capacity.nodes;
        self.arena.styles.try_reserve(nodes, capacity.styles)?;
        self.arena.index.try_reserve(nodes)?;
        self.contexts.try_hold(nodes)?;
        self.tables.changed.try_reserve(nodes)?;
        self.buffers.try_reserve(nodes)?;
        #[cfg(has_effects)]
        self.tables.effects.try_reserve(capacity.effects, nodes)?;
        self.capacity = capacity;
        Some(())
    }

    /// The public error for a style that was refused.
    #[cold]
    pub(super) fn explain(&self, error: StyleError) -> Error {
        match error {
            StyleError::NoRoom => {
                Error::TooManyStyles { limit: self.capacity.styles.unwrap_or(self.capacity.nodes) }
            }
            #[cfg(has_definitions)]
            StyleError::StaleDefinition => Error::StaleDefinition,
        }
    }
}
