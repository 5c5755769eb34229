//! The bits that say how a node is shown. A walk takes its quick path past a node that has none.

use crate::bits::bit_if;

const LAYERS: bool = cfg!(feature = "layers");
const STICKY: bool = cfg!(feature = "sticky");
const DISPLACES: bool = STICKY || cfg!(any(feature = "anchor", feature = "transform"));

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct EffectFlags: u16 {
        // What the host has set.
        const STICKY = bit_if!(STICKY, 0);
        /// It is sticky, and a margin that may be negative lets it travel out of its parent.
        const STICKS_OUT = bit_if!(STICKY, 1);
        const TRANSFORMED = bit_if!(cfg!(feature = "transform"), 2);
        /// It has an anchor, which counts while it is out of flow.
        const ANCHORED = bit_if!(cfg!(feature = "anchor"), 3);
        const SCROLL_ANCHORING = bit_if!(cfg!(feature = "scroll-anchoring"), 4);
        /// It has a `z-index` other than zero.
        const Z_INDEX = bit_if!(LAYERS, 5);

        // What it has inherited, or set for itself.
        const INVISIBLE = bit_if!(LAYERS, 6);
        const IGNORES_POINTER = bit_if!(LAYERS, 7);

        // What may be below it.
        const STICKY_CHILD = bit_if!(STICKY, 8);
        /// A box that is shown outside its parent, although layout found no overflow.
        const DISPLACED_INSIDE = bit_if!(DISPLACES, 9);
        const Z_INDEX_INSIDE = bit_if!(LAYERS, 10);

        // What the table of layers says.
        /// It is a layer, and so is not painted in the tree's order.
        const IS_LAYER = bit_if!(LAYERS, 11);
        /// It is the stacking context of some layers.
        const HAS_LAYERS = bit_if!(LAYERS, 12);
        /// It is a root, and the table is out of date for its tree.
        const LAYERS_STALE = bit_if!(LAYERS, 13);
    }
}

impl EffectFlags {
    pub(crate) const INHERITED: Self = Self::INVISIBLE.union(Self::IGNORES_POINTER);
    /// It is shown elsewhere than layout put it.
    pub(crate) const MOVES: Self = Self::STICKY.union(Self::TRANSFORMED).union(Self::ANCHORED);
    /// It or its content is shown elsewhere than layout put it.
    pub(crate) const CHANGES_SPACE: Self = Self::MOVES.union(Self::SCROLL_ANCHORING);
    /// Any of these gives its parent [`Self::DISPLACED_INSIDE`].
    pub(super) const DISPLACED: Self = Self::STICKS_OUT
        .union(Self::TRANSFORMED)
        .union(Self::ANCHORED)
        .union(Self::DISPLACED_INSIDE);
    /// Any of these gives its parent [`Self::Z_INDEX_INSIDE`].
    pub(crate) const LAYERED: Self = Self::Z_INDEX.union(Self::Z_INDEX_INSIDE);
}
