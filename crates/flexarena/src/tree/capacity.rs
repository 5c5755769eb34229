//! What a tree has room for.

use core::fmt;

#[cfg(has_definitions)]
use crate::definitions::Definitions;
use crate::driver::Buffers;
#[cfg(has_effects)]
use crate::effects::EffectCounts;
use crate::invalidation::Nodes;
use crate::invalidation::index::Index;
#[cfg(feature = "grid")]
use crate::layout::grid::table::{BufferSizes, Grids};
use crate::node_id::Slot;
use crate::storage::Styles;

/// What a tree has room for, for [`Tree::try_with_capacity`](crate::Tree::try_with_capacity).
///
/// Nodes with equal styles share one. A tree that is told how many distinct styles it needs takes
/// little more than half the memory for each node.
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
    pub(super) styles: Option<usize>,
    #[cfg(has_definitions)]
    pub(super) definitions: usize,
    #[cfg(feature = "grid")]
    pub(super) grids: GridCapacity,
    #[cfg(has_effects)]
    pub(super) effects: EffectCounts,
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
    /// one more gives [`Error::TooManyStyles`](crate::Error::TooManyStyles).
    ///
    /// A style that is new to the tree is compared with all the others, so this suits dozens or
    /// hundreds of them.
    pub const fn styles(self, limit: usize) -> Self {
        Self { styles: Some(limit), ..self }
    }

    /// Room for so many distinct [definitions](crate::Tree::define), where there is none otherwise. One that
    /// has been replaced takes its room until the next layout.
    ///
    /// A fixed tree gives [`Error::TooManyDefinitions`](crate::Error::TooManyDefinitions) for one
    /// more. Another may grow once more than half of them are in use.
    #[cfg(has_definitions)]
    pub const fn definitions(self, count: usize) -> Self {
        Self { definitions: count, ..self }
    }

    /// Room for so many grids, where there is none otherwise. Each can have so many
    /// [items](Self::grid_items), and a template that lists so many [tracks](Self::grid_tracks) on
    /// each axis. That template is a [definition](Self::definitions).
    ///
    /// Every child counts as an item, and so do those of a `display: contents` child. A track that
    /// repeats counts once, however often it does. Where several repeat together, as `auto_rows` with
    /// several sizes do too, give room for that many times the items and the tracks.
    ///
    /// A fixed tree gives [`Error::TooManyGrids`](crate::Error::TooManyGrids) or
    /// [`Error::GridTooLarge`](crate::Error::GridTooLarge) for more.
    ///
    /// ```
    /// use flexarena::{Capacity, GridTemplate, Style, Tree, fr};
    ///
    /// const CAPACITY: Capacity =
    ///     Capacity::new(13).definitions(1).grid_count(1).grid_items(12).grid_tracks(3).fixed();
    /// let mut tree = Tree::<()>::try_with_capacity(CAPACITY)?;
    /// let keypad = tree.define(GridTemplate::new().columns([fr(1.0); 3]))?;
    /// let keypad = tree.insert(Style::grid(keypad))?;
    /// for _ in 0..12 {
    ///     tree.insert_under(keypad, Style::new())?;
    /// }
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    #[cfg(feature = "grid")]
    pub const fn grid_count(mut self, count: usize) -> Self {
        self.grids.count = count;
        self
    }

    /// The most items of [a grid](Self::grid_count).
    #[cfg(feature = "grid")]
    pub const fn grid_items(mut self, items: usize) -> Self {
        self.grids.items = items;
        self
    }

    /// The most tracks that the template of [a grid](Self::grid_count) lists on one axis.
    #[cfg(feature = "grid")]
    pub const fn grid_tracks(mut self, tracks: usize) -> Self {
        self.grids.tracks = tracks;
        self
    }

    /// [`Self::grid_count`], [`Self::grid_items`] and [`Self::grid_tracks`] in one.
    #[cfg(feature = "grid")]
    pub const fn grids(self, count: usize, items: usize, tracks: usize) -> Self {
        Self { grids: GridCapacity { count, items, tracks }, ..self }
    }

    /// Room for so many nodes with a `z-index` other than zero, where there is none otherwise. A
    /// fixed tree gives [`Error::TooManyEffects`](crate::Error::TooManyEffects) for one more, and
    /// another grows.
    #[cfg(feature = "layers")]
    pub const fn layers(mut self, count: usize) -> Self {
        self.effects.layers = count;
        self
    }

    /// Room for so many nodes with a [transform](crate::Tree::set_transform), where there is none
    /// otherwise. A fixed tree gives [`Error::TooManyEffects`](crate::Error::TooManyEffects) for
    /// one more, and another grows.
    #[cfg(feature = "transform")]
    pub const fn transforms(mut self, count: usize) -> Self {
        self.effects.transforms = count;
        self
    }

    /// Room for so many nodes with an [anchor](crate::Tree::set_anchor), where there is none
    /// otherwise. A fixed tree gives [`Error::TooManyEffects`](crate::Error::TooManyEffects) for
    /// one more, and another grows.
    #[cfg(feature = "anchor")]
    pub const fn popups(mut self, count: usize) -> Self {
        self.effects.popups = count;
        self
    }

    /// Room for so many nodes with [scroll anchoring](crate::Tree::set_scroll_anchoring), where
    /// there is none otherwise. A fixed tree gives
    /// [`Error::TooManyEffects`](crate::Error::TooManyEffects) for one more, and another grows.
    #[cfg(feature = "scroll-anchoring")]
    pub const fn scroll_anchors(mut self, count: usize) -> Self {
        self.effects.scroll_anchors = count;
        self
    }

    /// The tree never takes more memory. Adding a node to it when it is full gives
    /// [`Error::Full`](crate::Error::Full).
    pub const fn fixed(self) -> Self {
        Self { is_fixed: true, ..self }
    }

    /// The most heap, in bytes, that a `Tree<C>` made with this capacity asks for. What a large grid
    /// template keeps on the heap is not counted.
    ///
    /// For the size of a heap, take [`Self::heap_bytes`].
    pub const fn bytes<C>(self) -> usize {
        let bytes = self.nodes.saturating_mul(size_of::<Option<C>>() + size_of::<Slot>());
        #[cfg(has_definitions)]
        let bytes = bytes.saturating_add(Definitions::bytes_for(self.definitions));
        #[cfg(feature = "grid")]
        let bytes =
            bytes.saturating_add(Grids::bytes_for(self.grids.count, self.grids.room(), self.nodes));
        #[cfg(has_effects)]
        let bytes = bytes.saturating_add(self.effects.bytes(self.nodes));
        Nodes::bytes_for(self.nodes)
            .saturating_add(Styles::bytes_for(self.nodes, self.styles))
            .saturating_add(Buffers::bytes_for(self.nodes))
            .saturating_add(Index::bytes_for(self.nodes))
            .saturating_add(bytes)
            .saturating_add(Self::BLOCKS_IN_BYTES * Self::BLOCK_OVERHEAD)
    }

    /// What [`Self::heap_bytes`] allows for an allocator's header and padding in each block.
    pub const BLOCK_OVERHEAD: usize = 32;
    /// The nodes, contexts, changed nodes, items and lines, and two each for the styles and the index.
    const BLOCKS_OF_ANY_TREE: usize = 9;

    /// How many blocks' overhead [`Self::bytes`] has in it already.
    const BLOCKS_IN_BYTES: usize = 6;

    /// The size of a heap that holds a `Tree<C>` with this capacity: [`Self::bytes`], and the
    /// [overhead](Self::BLOCK_OVERHEAD) of every block. The largest is tried and freed once first,
    /// so the allocator must be able to reuse freed memory.
    pub const fn heap_bytes<C>(self) -> usize {
        let blocks = Self::BLOCKS_OF_ANY_TREE;
        // The entries, and their hash table.
        #[cfg(has_definitions)]
        let blocks = blocks + if self.definitions > 0 { 2 } else { 0 };
        #[cfg(has_effects)]
        let blocks = blocks + self.effects.blocks();
        #[cfg(feature = "grid")]
        let blocks = blocks.saturating_add(Grids::blocks_for(self.grids.count));
        let overhead = (blocks - Self::BLOCKS_IN_BYTES).saturating_mul(Self::BLOCK_OVERHEAD);
        self.bytes::<C>().saturating_add(overhead)
    }

    /// The argument of [`Self::new`].
    pub const fn get_nodes(&self) -> usize {
        self.nodes
    }

    /// The argument of [`Self::styles`], if it was called.
    pub const fn get_styles(&self) -> Option<usize> {
        self.styles
    }

    /// Whether it is [fixed](Self::fixed).
    pub const fn is_fixed(&self) -> bool {
        self.is_fixed
    }
}

/// Gives each count a getter, and a place in the text of a capacity.
macro_rules! counts {
    ($(#[$feature:meta] $set:ident, $get:ident: $($field:ident).+;)*) => {
        impl Capacity {$(
            #[doc = concat!("The argument of [`Self::", stringify!($set), "`].")]
            #[$feature]
            pub const fn $get(&self) -> usize {
                self.$($field).+
            }
        )*}

        /// The Rust code that makes it.
        impl fmt::Display for Capacity {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "Capacity::new({})", self.nodes)?;
                if let Some(limit) = self.styles {
                    write!(f, ".styles({limit})")?;
                }
                $(
                    #[$feature]
                    if self.$get() > 0 {
                        write!(f, ".{}({})", stringify!($set), self.$get())?;
                    }
                )*
                f.write_str(if self.is_fixed { ".fixed()" } else { "" })
            }
        }
    };
}

counts! {
    #[cfg(has_definitions)] definitions, get_definitions: definitions;
    #[cfg(feature = "grid")] grid_count, get_grid_count: grids.count;
    #[cfg(feature = "grid")] grid_items, get_grid_items: grids.items;
    #[cfg(feature = "grid")] grid_tracks, get_grid_tracks: grids.tracks;
    #[cfg(feature = "layers")] layers, get_layers: effects.layers;
    #[cfg(feature = "transform")] transforms, get_transforms: effects.transforms;
    #[cfg(feature = "anchor")] popups, get_popups: effects.popups;
    #[cfg(feature = "scroll-anchoring")] scroll_anchors, get_scroll_anchors: effects.scroll_anchors;
}

/// The same as [`Capacity::new`].
impl From<usize> for Capacity {
    fn from(nodes: usize) -> Self {
        Self::new(nodes)
    }
}
