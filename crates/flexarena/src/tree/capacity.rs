//! What a tree has room for. All its allocation happens here, but for that of its grids and definitions.

use super::Tree;
#[cfg(has_definitions)]
use crate::definitions::Definitions;
use crate::driver::Buffers;
#[cfg(has_effects)]
use crate::effects::EffectCounts;
use crate::error::Error;
use crate::invalidation::Nodes;
use crate::invalidation::index::Index;
#[cfg(feature = "grid")]
use crate::layout::grid::table::{BufferSizes, Grids};
use crate::storage::{NodeId, Slot, StyleError, Styles};

/// What a tree has room for, for [`Tree::try_with_capacity`].
///
/// Nodes with equal styles share one. A tree that is told how many distinct styles it needs takes
/// little more than half the memory a node.
///
/// ```
/// use flexarena::{Capacity, Error, Style, Tree};
///
/// const CAPACITY: Capacity = Capacity::new(100).styles(2).fixed();
/// const HEAP_BYTES: usize = CAPACITY.bytes::<()>();
/// let mut tree = Tree::<()>::try_with_capacity(CAPACITY)?;
/// for style in [Style::row(), Style::column(), Style::row()] {
///     tree.insert(style)?;
/// }
/// assert!(matches!(tree.insert(Style::yoga()), Err(Error::TooManyStyles { .. })));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Capacity {
    pub(super) nodes: usize,
    styles: Option<usize>,
    #[cfg(has_definitions)]
    definitions: usize,
    #[cfg(feature = "grid")]
    pub(super) grids: GridCapacity,
    #[cfg(has_effects)]
    effects: EffectCounts,
    pub(super) is_fixed: bool,
}

/// The arguments of [`Capacity::grids`].
#[cfg(feature = "grid")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct GridCapacity {
    pub(super) count: usize,
    pub(super) items: usize,
    pub(super) tracks: usize,
}

#[cfg(feature = "grid")]
impl GridCapacity {
    pub(super) const fn room(self) -> BufferSizes {
        BufferSizes::new(self.items, self.tracks)
    }
}

impl Capacity {
    /// Room for so many nodes, each with a style of its own, in a tree that grows if it needs more.
    pub const fn new(nodes: usize) -> Self {
        Self {
            nodes,
            styles: None,
            #[cfg(has_definitions)]
            definitions: 0,
            #[cfg(feature = "grid")]
            grids: GridCapacity { count: 0, items: 0, tracks: 0 },
            #[cfg(has_effects)]
            effects: EffectCounts::ZERO,
            is_fixed: false,
        }
    }

    /// Room for only so many distinct styles at a time, even as the tree grows. A call that needs
    /// one more gives [`Error::TooManyStyles`].
    ///
    /// A style that is new to the tree is compared with all the others, so this suits dozens or
    /// hundreds of them.
    pub const fn styles(self, limit: usize) -> Self {
        Self { styles: Some(limit), ..self }
    }

    /// Room for so many distinct [definitions](Tree::define), where there is none otherwise. One that
    /// has been replaced takes its room until the next layout.
    ///
    /// A fixed tree gives [`Error::TooManyDefinitions`] for one more. Another may grow once more than
    /// half of them are in use.
    #[cfg(has_definitions)]
    pub const fn definitions(self, count: usize) -> Self {
        Self { definitions: count, ..self }
    }

    /// Room for `count` grids, where there is none otherwise. Each can have so many `items`, and a
    /// template that lists so many `tracks` on each axis. That template is a
    /// [definition](Self::definitions).
    ///
    /// Every child counts as an item, and so do those of a `display: contents` child. A track that
    /// repeats counts once, however often it does. Where several repeat together, as `auto_rows` with
    /// several sizes do too, give room for that many times the items and the tracks.
    ///
    /// A fixed tree gives [`Error::TooManyGrids`] or [`Error::GridTooLarge`] for more.
    ///
    /// ```
    /// use flexarena::{Capacity, GridTemplate, Style, Tree, fr};
    ///
    /// const CAPACITY: Capacity = Capacity::new(13).definitions(1).grids(1, 12, 3).fixed();
    /// let mut tree = Tree::<()>::try_with_capacity(CAPACITY)?;
    /// let keypad = tree.define(GridTemplate::new().columns([fr(1.0); 3]))?;
    /// let keypad = tree.insert(Style::grid(keypad))?;
    /// for _ in 0..12 {
    ///     tree.insert_under(keypad, Style::new())?;
    /// }
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    #[cfg(feature = "grid")]
    pub const fn grids(self, count: usize, items: usize, tracks: usize) -> Self {
        Self { grids: GridCapacity { count, items, tracks }, ..self }
    }

    /// Room for so many nodes with a `z-index` other than zero, where there is none otherwise. A fixed tree gives
    /// [`Error::TooManyEffects`] for one more, and another grows.
    #[cfg(feature = "layers")]
    pub const fn layers(mut self, count: usize) -> Self {
        self.effects.layers = count;
        self
    }

    /// Room for so many nodes with a [transform](Tree::set_transform), where there is none otherwise. A fixed tree
    /// gives [`Error::TooManyEffects`] for one more, and another grows.
    #[cfg(feature = "transform")]
    pub const fn transforms(mut self, count: usize) -> Self {
        self.effects.transforms = count;
        self
    }

    /// Room for so many nodes with an [anchor](Tree::set_anchor), where there is none otherwise. A fixed tree gives
    /// [`Error::TooManyEffects`] for one more, and another grows.
    #[cfg(feature = "anchor")]
    pub const fn popups(mut self, count: usize) -> Self {
        self.effects.popups = count;
        self
    }

    /// Room for so many nodes with [scroll anchoring](Tree::set_scroll_anchoring), where there is none otherwise. A
    /// fixed tree gives [`Error::TooManyEffects`] for one more, and another grows.
    #[cfg(feature = "scroll-anchoring")]
    pub const fn scroll_anchors(mut self, count: usize) -> Self {
        self.effects.scroll_anchors = count;
        self
    }

    /// The tree never takes more memory. Adding a node to it when it is full gives [`Error::Full`].
    pub const fn fixed(self) -> Self {
        Self { is_fixed: true, ..self }
    }

    /// The most heap, in bytes, that a `Tree<C>` made with this capacity asks for. What a large grid
    /// template keeps on the heap is not counted.
    ///
    /// It comes in up to nine allocations, two each for any definitions, layers, transforms, popups and
    /// scroll anchors, seven for any grids and five more for
    /// each grid. The allocator's bookkeeping for six of them is included, and that for the others is the
    /// caller's to add. The largest is tried and freed once first, so the allocator must be able to
    /// reuse freed memory.
    pub const fn bytes<C>(self) -> usize {
        const BOOKKEEPING: usize = 6 * 32;
        let by_slot = self.nodes.saturating_mul(size_of::<Option<C>>() + size_of::<Slot>());
        #[cfg(has_definitions)]
        let by_slot = by_slot.saturating_add(Definitions::bytes_for(self.definitions));
        #[cfg(feature = "grid")]
        let by_slot = by_slot.saturating_add(Grids::bytes_for(
            self.grids.count,
            self.grids.room(),
            self.nodes,
        ));
        #[cfg(has_effects)]
        let by_slot = by_slot.saturating_add(self.effects.bytes(self.nodes));
        Nodes::bytes_for(self.nodes)
            .saturating_add(Styles::bytes_for(self.nodes, self.styles))
            .saturating_add(Buffers::bytes_for(self.nodes))
            .saturating_add(Index::bytes_for(self.nodes))
            .saturating_add(by_slot)
            .saturating_add(BOOKKEEPING)
    }
}

/// The same as [`Capacity::new`].
impl From<usize> for Capacity {
    fn from(nodes: usize) -> Self {
        Self::new(nodes)
    }
}

impl<C> Tree<C> {
    /// An empty tree with room for `capacity` nodes, which grows if it needs more.
    ///
    /// If that much memory is not to be had, it starts as [`Tree::new`] does instead, which aborts
    /// if the heap is full. [`Tree::try_with_capacity`] gives an error for both.
    pub fn with_capacity(capacity: usize) -> Self {
        Self::try_with_capacity(capacity).unwrap_or_default()
    }

    /// An empty tree that takes the memory for `capacity` nodes now, and never any more. Adding a
    /// node to it when it is full gives [`Error::Full`]. It has no room for definitions or grids, which a
    /// [`Capacity`] can ask for.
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
            Self::around(nodes.and_then(Nodes::try_with_capacity).ok_or(Error::OutOfMemory)?);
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
