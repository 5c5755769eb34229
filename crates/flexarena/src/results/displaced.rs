//! How far a box reaches if it is transformed, sticky or anchored.

use super::view::View;
use crate::bounds::Bounds;
#[cfg(has_effects)]
use crate::effects::Affine;
use crate::invalidation::index::Travel;
use crate::invalidation::{EffectFlags, Node};
use crate::node_id::Slot;
use crate::rounding::ROUNDING_MARGIN;

/// What some bounds are wanted for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    /// What can be scrolled to. Transforms count, sticky offsets do not, and popups are left out.
    Scrollable,
    /// Where the boxes may be shown, at any scroll offset.
    Painted,
}

impl View<'_> {
    /// The `bounds` of a box after its own effects, for the coverage of a `list` around it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn displaced(
        &self,
        (slot, node): (Slot, &Node),
        bounds: Bounds,
        extent: Extent,
        list: Slot,
    ) -> Bounds {
        match node.has_effect(EffectFlags::MOVES) {
            true => self.with_effects((slot, node), bounds, extent, list),
            false => bounds,
        }
    }

    #[cold]
    fn with_effects(
        &self,
        (slot, node): (Slot, &Node),
        bounds: Bounds,
        extent: Extent,
        list: Slot,
    ) -> Bounds {
        if extent == Extent::Scrollable {
            return if node.is_popup() {
                Bounds::NOWHERE
            } else {
                self.transformed(slot, node, bounds)
            };
        } else if node.is_popup() || node.has_effect(EffectFlags::STICKS_OUT) {
            return Bounds::EVERYWHERE;
        }
        let bounds = self.transformed(slot, node, bounds.grown(ROUNDING_MARGIN));
        // How far the list's own entries can travel changes with its size, so its runs keep only
        // the directions.
        let parent = self.nodes.parent_box(node).filter(|&parent| parent != list);
        parent.map_or(bounds, |parent| {
            let in_flow = self.bounds(&node.fragment.border_box);
            self.travel(node).sweep(bounds, self.room_to_travel(parent, in_flow))
        })
    }

    fn transformed(&self, slot: Slot, node: &Node, bounds: Bounds) -> Bounds {
        #[cfg(has_effects)]
        if let Some(matrix) = self.transform_at(slot, node, self.bounds(&node.fragment.border_box))
        {
            return matrix.bounding_box(bounds);
        }
        let _ = (slot, node);
        bounds
    }

    /// The transform of a node, for the points of a space in which it has a `border_box`.
    #[cfg(has_effects)]
    pub(crate) fn transform_at(
        &self,
        slot: Slot,
        node: &Node,
        border_box: Bounds,
    ) -> Option<Affine> {
        let transforms = Some(&self.tables.effects.transforms)
            .filter(|_| node.has_effect(EffectFlags::TRANSFORMED));
        let (corner, scale) = (border_box.corner(), f64::from(self.pixel_grid().scale));
        let Affine([a, b, c, d, e, f]) =
            transforms?.get(slot)?.to_affine(border_box.size().map(|it| it / scale));
        let in_pixels = Affine([a, b, c, d, e * scale, f * scale]);
        Some(
            Affine::translation(corner)
                .after(in_pixels)
                .after(Affine::translation(corner.map(|it| -it))),
        )
    }

    /// How far the entries of an indexed list reach, for a box around it.
    pub(super) fn extent_of_list(&self, list: Slot, extent: Extent) -> Bounds {
        let coverage = self.coverage_of_list(list);
        match extent {
            Extent::Scrollable => coverage.scrollable,
            Extent::Painted => {
                let room = self.room_to_travel(list, coverage.painted.union(coverage.scrollable));
                coverage.travel.sweep(coverage.painted, room)
            }
        }
    }

    /// An inset keeps a sticky box from its edge, and so moves it the other way.
    pub(super) fn travel(&self, node: &Node) -> Travel {
        if !node.has_effect(EffectFlags::STICKY) {
            return Travel::empty();
        }
        let inset = self.styles[node.style].style.get_inset(node.direction());
        let sides =
            [inset.right, inset.bottom, inset.left, inset.top].into_iter().zip(Travel::all());
        sides.filter(|(inset, _)| !inset.is_auto()).map(|(_, direction)| direction).collect()
    }

    /// At least as far as sticky `children` can go before they reach the end of their `parent`.
    fn room_to_travel(&self, parent: Slot, children: Bounds) -> [f64; 2] {
        let node = &self.nodes[parent];
        self.bounds_within(node, node.own_border_box()).union(children).size()
    }
}
