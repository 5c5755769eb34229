//! Reading what a layout left in the nodes.

#[cfg(feature = "grid")]
mod grid;
mod layout;
mod reach;
mod scroll_range;

#[cfg(feature = "grid")]
pub use grid::GridLayout;
pub use layout::Layout;
#[cfg(feature = "serde")]
pub(crate) use layout::OnGrid;
pub use scroll_range::ScrollRange;

use super::Rules;
use super::rules::by_rules;
use super::sizing::Surroundings;
use crate::arena::{Arena, Flags, Node, Nodes, Runs, Slot, Styles};
use crate::geometry::{Point, Rect};
use crate::rounding::{PixelGrid, Pixels, Spot};

/// A tree, for those who only read it.
#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    pub(crate) nodes: &'a Nodes,
    pub(crate) styles: &'a Styles,
    pub(crate) runs: &'a Runs,
    #[cfg(feature = "grid")]
    pub(crate) grids: &'a crate::arena::grids::Grids,
    pub(super) rules: Rules,
}

impl<'a> View<'a> {
    #[inline]
    pub(crate) fn new(arena: &'a Arena, rules: Rules) -> Self {
        Self {
            nodes: &arena.nodes,
            styles: &arena.styles,
            runs: &arena.runs,
            #[cfg(feature = "grid")]
            grids: &arena.grids,
            rules,
        }
    }

    #[inline]
    pub(crate) fn pixel_grid(&self) -> &'a PixelGrid {
        self.styles.pixel_grid()
    }

    /// The rounded border box of a node that has one.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn pixels(&self, node: &Node) -> Pixels {
        let grid = self.pixel_grid();
        if grid.is_yogas() && node.has(Flags::ROUNDS_OUTWARDS) {
            grid.round_outwards(&node.spot)
        } else {
            grid.round_box(&node.spot)
        }
    }

    /// Whether a node has been laid out as a grid.
    #[inline]
    fn is_grid(&self, _slot: Slot) -> bool {
        #[cfg(feature = "grid")]
        return self.grid_layout(_slot).is_some();
        #[cfg(not(feature = "grid"))]
        false
    }

    /// How far its insets move a relative item of `container`.
    #[inline(never)]
    pub(super) fn relative_offset(&self, item: Slot, container: Slot) -> Point {
        let around = Surroundings::of(self.nodes, self.styles, container);
        by_rules!(
            self.rules,
            relative_offset(*self, &self.styles.placed_model(item, &self.nodes[item]), &around)
        )
    }

    /// Where an item of `container` was before its insets moved it.
    pub(super) fn spot_in_flow(&self, item: Slot, container: Slot) -> Spot {
        let Node { spot, aside, flags, .. } = self.nodes[item];
        let origin = match flags {
            _ if flags.contains(Flags::SHIFTED) => aside,
            _ if flags.contains(Flags::OFFSET) => {
                spot.rect.origin() - self.relative_offset(item, container)
            }
            _ => return spot,
        };
        Spot { rect: Rect::from_origin_size(origin, spot.rect.size()), ..spot }
    }

    /// The boxes around `slot` from the nearest outwards, each with whether it holds `slot`. Those
    /// between an absolute box and its containing block do not, unless it counts `as_item`.
    pub(crate) fn ancestor_boxes(
        self,
        slot: Slot,
        as_item: bool,
    ) -> impl Iterator<Item = (Slot, &'a Node, bool)> {
        let mut escaping =
            Some(&self.nodes[slot]).filter(|node| !as_item && node.has(Flags::ABSOLUTE));
        let mut next = self.nodes[slot].parent;
        core::iter::from_fn(move || {
            let (slot, node) = loop {
                let (slot, node) = next.map(|slot| (slot, &self.nodes[slot]))?;
                next = node.parent;
                if !node.is_contents() {
                    break (slot, node);
                }
            };
            let holds = escaping.is_none_or(|inner| self.holds(node, inner));
            if holds {
                escaping = Some(node).filter(|node| node.has(Flags::ABSOLUTE));
            }
            Some((slot, node, holds))
        })
    }

    /// Whether `outer` is a containing block for an `absolute` or fixed box inside it.
    #[inline]
    pub(crate) fn holds(&self, outer: &Node, absolute: &Node) -> bool {
        if self.styles.is_fixed(absolute) {
            self.styles.holds_fixed(outer)
        } else {
            outer.is_containing_block()
        }
    }
}
