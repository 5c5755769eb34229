//! What changes how boxes are shown and not their layout: layers, sticky offsets, transforms, popups and
//! scroll anchoring. Few nodes have any, so they are kept in small tables beside the nodes.
//!
//! `invalidation/` keeps the nodes' flags for them in step, and `paint/` applies it all.

mod affine;
mod anchor;
mod layers;
mod matrix;
mod moved;
mod popup;
mod position_area;
mod table;
mod transform;

pub(crate) use affine::Affine;
pub use anchor::{Anchor, AnchorSize, Flip};
pub(crate) use layers::{Layer, Layers};
pub use matrix::Matrix;
pub(crate) use moved::Moved;
pub(crate) use popup::{Popup, PopupPlace};
pub(crate) use position_area::Span;
pub use position_area::{AreaColumn, AreaRow, PositionArea};
pub(crate) use table::Table;
pub use transform::Transform;

use crate::node_id::Slot;

#[derive(Clone, Default)]
pub(crate) struct Effects {
    pub(crate) layers: Layers,
    pub(crate) transforms: Table<Transform>,
    pub(crate) popups: Table<Popup>,
    pub(crate) scroll_anchors: Table<ScrollAnchor>,
    pub(crate) moved: Moved,
    /// It changes whenever a box may have moved, which tells a popup to find its place again.
    pub(crate) epoch: u32,
    /// Whether a layout has anything to do here.
    pub(crate) is_in_use: bool,
}

/// What a scroll container with scroll anchoring keeps.
#[derive(Clone, Copy, Default)]
pub(crate) struct ScrollAnchor {
    /// During a layout: the box to keep in its place, and where it was in the content.
    pub(crate) node: Option<(Slot, [f64; 2])>,
    /// The part of the adjustments that an offset of whole device pixels cannot make.
    pub(crate) remainder: [f64; 2],
}

/// How many entries each table has room for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct EffectCounts {
    pub(crate) layers: usize,
    pub(crate) transforms: usize,
    pub(crate) popups: usize,
    pub(crate) scroll_anchors: usize,
}

impl EffectCounts {
    pub(crate) const ZERO: Self = Self { layers: 0, transforms: 0, popups: 0, scroll_anchors: 0 };

    /// The allocations that [`Effects::try_reserve`] makes.
    pub(crate) const fn blocks(self) -> usize {
        const fn of(count: usize) -> usize {
            if count > 0 { 2 } else { 0 }
        }
        of(self.layers) + of(self.transforms) + of(self.popups) + of(self.scroll_anchors)
    }

    /// The heap that they take.
    pub(crate) const fn bytes(self, nodes: usize) -> usize {
        Table::<Layer>::bytes_for(self.layers, nodes)
            .saturating_add(Table::<Transform>::bytes_for(self.transforms, nodes))
            .saturating_add(Table::<Popup>::bytes_for(self.popups, nodes))
            .saturating_add(Table::<ScrollAnchor>::bytes_for(self.scroll_anchors, nodes))
    }
}

impl Effects {
    pub(crate) fn try_reserve(&mut self, counts: EffectCounts, nodes: usize) -> Option<()> {
        self.layers.table.try_reserve(counts.layers, nodes)?;
        self.transforms.try_reserve(counts.transforms, nodes)?;
        self.popups.try_reserve(counts.popups, nodes)?;
        self.scroll_anchors.try_reserve(counts.scroll_anchors, nodes)
    }

    pub(crate) fn shrink_to(&mut self, nodes: usize) {
        self.layers.shrink_to(nodes);
        self.transforms.shrink_to(0, nodes);
        self.popups.shrink_to(0, nodes);
        self.scroll_anchors.shrink_to(0, nodes);
    }

    pub(crate) fn clear(&mut self) {
        self.layers.clear();
        self.transforms.clear();
        self.popups.clear();
        self.scroll_anchors.clear();
    }

    pub(crate) fn end_epoch(&mut self) {
        self.epoch = self.epoch.wrapping_add(1);
    }
}
