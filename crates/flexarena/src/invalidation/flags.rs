//! The bits that a node keeps about itself.

use super::effect_flags::EffectFlags;
use crate::bits::bit_if;
use crate::storage::Traits;

bitflags::bitflags! {
    /// What the next layout owes a node, and what the last one left it in.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(super) struct Status: u16 {
        /// It was never laid out, so nothing depends on it yet.
        const NEW = 1 << 0;
        /// The next layout must come by, because this node or a descendant has changed.
        const ON_DIRTY_PATH = 1 << 1;
        /// All its children need placing, so the dirty ones are not listed.
        const NEEDS_LAYOUT = 1 << 2;
        /// Only its edited children need placing, and those that they push.
        const NEEDS_PARTIAL_LAYOUT = 1 << 3;
        /// Its container may size or place it differently.
        const EDITED = 1 << 4;
        /// Its own style has changed, so its box may have to move.
        const RESTYLED = 1 << 5;
        /// It goes on the list of changed nodes even if its box stays the same.
        const MUST_REPORT = 1 << 6;
        /// It is in a `display: none` subtree.
        const HIDDEN = 1 << 7;
        /// Its cached answers may be wrong.
        const CACHE_STALE = 1 << 8;
        /// Somebody may rely on an answer that its cache does not have.
        const CACHE_EVICTED = 1 << 9;
        /// A layout ran out of budget, and an old answer of this node stood in for a new one.
        const STOOD_IN = 1 << 10;
        /// That happened to it or to a descendant.
        const INEXACT = 1 << 11;
        /// Its subtree is what spent the budget.
        const TOO_COSTLY = 1 << 12;
    }

    /// Which of the things that layout keeps beside a node's answers are up to date.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(super) struct Kept: u8 {
        /// The flex lines, grid tracks or runs that its children were placed in.
        const LINES = 1 << 0;
        /// The index of its children.
        const INDEX = 1 << 1;
        /// The links between its child boxes, by their `order`.
        const SORT = bit_if!(cfg!(feature = "order"), 2);
        /// Its record as a grid has its items.
        const GRID_ITEMS = bit_if!(cfg!(feature = "grid"), 3);
        /// Whether the width of its content depends on its height. With neither, that is not known.
        const WIDTH_NEEDS_HEIGHT = bit_if!(cfg!(feature = "grid"), 4);
        const WIDTH_IGNORES_HEIGHT = bit_if!(cfg!(feature = "grid"), 5);
    }

    /// What the host has put in a node.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(super) struct Contents: u8 {
        const CONTEXT = 1 << 0;
        /// The measurer sizes it, while it has a context and no children.
        const MEASURED = 1 << 1;
        /// A child may be out of flow, have no box or have an `order`.
        const IRREGULAR_CHILDREN = 1 << 2;
        /// A child may have `display: contents`.
        const CONTENTS_CHILDREN = 1 << 3;
    }
}

impl Status {
    /// All the work that is done once a node has been placed.
    pub(super) const OWED: Self = Self::NEW
        .union(Self::ON_DIRTY_PATH)
        .union(Self::NEEDS_LAYOUT)
        .union(Self::NEEDS_PARTIAL_LAYOUT)
        .union(Self::EDITED)
        .union(Self::RESTYLED)
        .union(Self::MUST_REPORT);
    /// What is inside the node has changed.
    pub(super) const STALE: Self = Self::CACHE_STALE.union(Self::NEEDS_LAYOUT);
}

impl Kept {
    pub(super) const HEIGHT_DEPENDENCE: Self =
        Self::WIDTH_NEEDS_HEIGHT.union(Self::WIDTH_IGNORES_HEIGHT);
    /// What is dropped with the answers.
    pub(super) const WITH_ANSWERS: Self = Self::GRID_ITEMS.union(Self::HEIGHT_DEPENDENCE);
    /// What depends on which children there are.
    pub(super) const OF_CHILDREN: Self = Self::INDEX.union(Self::SORT);
}

/// The first eight [`Traits`] of a node's style, so that a walk need not look that up.
#[derive(Clone, Copy)]
pub(super) struct Role(u8);

impl Role {
    /// A transform makes a containing block, as the style can.
    pub(super) fn of(mut traits: Traits, effects: EffectFlags) -> Self {
        if effects.intersects(EffectFlags::TRANSFORMED) && traits.contains(Traits::IN_FLOW) {
            traits |= Traits::CONTAINING_BLOCK;
        }
        Self(traits.bits() as u8)
    }

    pub(super) fn has(self, traits: Traits) -> bool {
        debug_assert!(traits.bits() <= u8::MAX.into());
        self.0 & traits.bits() as u8 != 0
    }
}
