//! One child of a container, in the buffer that the driver gathers them into.

use super::layout_box::{BoxFacts, LayoutBox};
use crate::geometry::Limits;
use crate::node_id::Slot;
use crate::storage::StyleKey;

/// The driver fills in the node. Flexbox fills in the rest, which is about the border box on the
/// main axis. It lasts for one question, or for one layout of the container.
#[derive(Clone, Copy)]
pub(crate) struct Item {
    // A `LayoutBox`, taken apart so that `is_frozen` fits in its padding.
    slot: Slot,
    style: StyleKey,
    facts: BoxFacts,
    /// It takes no further part in flexing.
    pub(crate) is_frozen: bool,
    pub(crate) flex_base_size: f32,
    /// The hypothetical main size, until flexing makes it the final one.
    pub(crate) main_size: f32,
    pub(crate) limits: Limits,
    /// Both margins, with `auto` as zero.
    pub(crate) margins: f32,
    /// The flex grow factor, or the scaled flex shrink factor.
    pub(crate) weight: f32,
}

impl Item {
    pub(crate) const VACANT: Self = Self {
        slot: Slot::NONE,
        style: StyleKey::NONE,
        facts: BoxFacts::empty(),
        is_frozen: false,
        flex_base_size: 0.0,
        main_size: 0.0,
        limits: Limits { min: 0.0, max: 0.0 },
        margins: 0.0,
        weight: 0.0,
    };

    pub(crate) fn node(&self) -> LayoutBox {
        LayoutBox { slot: self.slot, style: self.style, facts: self.facts }
    }

    pub(crate) fn set_node(&mut self, node: LayoutBox) {
        LayoutBox { slot: self.slot, style: self.style, facts: self.facts } = node;
    }

    /// Whether it has the style of `other`, and is like it in all else but its content.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        self.style == other.style && self.facts == other.facts
    }

    pub(crate) fn take_sizes_of(&mut self, other: &Self) {
        *self = Self { slot: self.slot, ..*other };
    }

    /// The main size with the margins. Sums along a line are `f64`, so that they do not drift.
    pub(crate) fn outer_main_size(&self) -> f64 {
        f64::from(self.main_size) + f64::from(self.margins)
    }
}
