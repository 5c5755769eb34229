//! What the boxes around a node do to it, worked out from the root down.

use arrayvec::ArrayVec;

use super::box_effects::{BoxEffects, Transformed};
use crate::bounds::{Bounds, minus, plus};
use crate::effects::{Affine, PopupPlace};
use crate::geometry::Point;
use crate::invalidation::{EffectFlags, Node};
use crate::node_id::Slot;
use crate::paint::PaintBox;
use crate::paint::space::Space;
use crate::results::View;

/// A tree, for finding where its boxes are shown.
#[derive(Clone, Copy)]
pub(crate) struct Painter<'a> {
    pub(super) view: View<'a>,
    /// A box whose content counts as clipped neither by it nor by anything around it.
    pub(super) unclipped: Option<Slot>,
    /// How many more popups may wait for the place of another.
    pub(super) chain_left: u8,
}

/// A space with all that applies in it. Its coordinates are as if no box were transformed.
#[derive(Clone, Copy)]
pub(super) struct PaintState {
    /// Scroll anchoring can leave its origin off the pixel grid.
    pub(super) space: Space,
    pub(super) transformed: Option<Transformed>,
    /// The nearest scroll container, and where its rounded corner is.
    pub(super) scroller: Option<(Slot, [f64; 2])>,
    /// Whether it is in a hidden popup.
    pub(super) is_hidden: bool,
    /// The longest chain of popups that it depends on.
    pub(super) chain: u8,
}

impl PaintState {
    pub(super) const ROOT: Self = Self {
        space: Space::IDENTITY,
        transformed: None,
        scroller: None,
        is_hidden: false,
        chain: 0,
    };

    pub(super) fn matrix(&self) -> Affine {
        self.transformed.map_or(Affine::IDENTITY, |it| it.matrix)
    }

    /// Some `bounds` of the space of `other`, in this one.
    pub(super) fn import(&self, bounds: Bounds, other: &Self) -> Bounds {
        match self.matrix().inverse().filter(|_| self.matrix() != other.matrix()) {
            Some(inverse) => inverse.after(other.matrix()).bounding_box(bounds),
            None => bounds,
        }
    }

    /// What can show here of an `area` of the root.
    pub(super) fn area(&self, area: Bounds) -> Bounds {
        let Some(Transformed { matrix, outer_clip, .. }) = self.transformed else { return area };
        matrix
            .inverse()
            .map_or(Bounds::NOWHERE, |it| it.bounding_box(area.intersection(outer_clip)))
    }

    pub(super) fn depends_on_unanchored_popup(&self) -> bool {
        self.chain > PopupPlace::MAX_CHAIN
    }
}

impl View<'_> {
    /// Whether a node or a box around it is shown in another space than layout and scrolling give it.
    pub(super) fn changes_space_around(&self, slot: Slot) -> bool {
        self.nodes
            .inclusive_ancestors(slot)
            .any(|it| self.nodes[it].has_effect(EffectFlags::CHANGES_SPACE))
    }
}

impl<'a> Painter<'a> {
    pub(crate) fn new(view: View<'a>) -> Self {
        Self { view, unclipped: None, chain_left: PopupPlace::MAX_CHAIN }
    }

    /// The state that the boxes around `slot` leave it, or else its in-flow siblings.
    pub(super) fn around(self, slot: Slot, as_in_flow: bool) -> PaintState {
        // Links only lead upwards, so they are followed again for each group of ancestors.
        const GROUP: usize = if cfg!(for_size) { 8 } else { 32 };
        let ancestors = || self.view.ancestor_boxes(slot, as_in_flow);
        let (mut state, mut left) = (PaintState::ROOT, ancestors().count());
        while left > 0 {
            let outer = ancestors().take(left);
            left = left.saturating_sub(GROUP);
            let group: ArrayVec<_, GROUP> = outer.skip(left).collect();
            for &(slot, node, contains) in group.iter().rev() {
                if contains {
                    self.apply_effects(&mut state, slot, node);
                    self.enter(&mut state, slot, node);
                } else {
                    self.follow_popup(&mut state, slot, node);
                    state.space = state.space.translated(node.device_rect(self.view.pixel_grid()));
                }
            }
        }
        state
    }

    /// The state that a box is drawn in.
    pub(super) fn at(self, slot: Slot) -> PaintState {
        let mut state = self.around(slot, false);
        self.apply_effects(&mut state, slot, &self.view.nodes[slot]);
        state
    }

    /// The state of what a box contains.
    pub(super) fn inside(self, slot: Slot) -> PaintState {
        let (mut state, node) = (self.at(slot), &self.view.nodes[slot]);
        self.enter(&mut state, slot, node);
        state
    }

    fn apply_effects(self, state: &mut PaintState, slot: Slot, node: &Node) {
        if !node.has_effect(EffectFlags::MOVES) {
            return;
        }
        let offset =
            plus(self.follow_popup(state, slot, node), self.sticky_offset(state, slot, node));
        state.space.origin = plus(state.space.origin, offset);
        if let Some(own) = self.view.transform_at(slot, node, self.border_box(state, node)) {
            let clip = core::mem::replace(&mut state.space.clip, Bounds::EVERYWHERE);
            state.transformed =
                Some(state.transformed.unwrap_or(Transformed::IDENTITY).nested(clip, own));
        }
    }

    /// Notes what a popup passes on to all that is in it, and returns its offset.
    fn follow_popup(self, state: &mut PaintState, slot: Slot, node: &Node) -> [f64; 2] {
        if !node.is_popup() || state.depends_on_unanchored_popup() {
            return [0.0; 2];
        }
        let place = self.place_of_popup(slot);
        (state.is_hidden, state.chain) =
            (state.is_hidden || place.is_hidden, state.chain.max(place.chain));
        place.offset
    }

    /// Goes from the state of a box to that of its content.
    pub(super) fn enter(self, state: &mut PaintState, slot: Slot, node: &Node) {
        let (grid, styles) = (self.view.pixel_grid(), self.view.styles);
        let corner = plus(state.space.origin, node.device_rect(grid).corner);
        if self.view.scrolls(node) {
            state.scroller = Some((slot, corner));
        }
        // Children were rounded from the corner that layout rounded to, wherever that is shown.
        state.space = self.on_grid(state.space, node, |space, node| {
            let pixels = node.device_rect(grid);
            let inside = space.inside(styles, node, pixels);
            let shift = minus(corner, plus(space.origin, pixels.corner));
            Space { origin: plus(inside.origin, shift), ..inside }
        });
        state.space.origin = minus(state.space.origin, self.view.scroll_remainder(slot, node));
        if self.unclipped == Some(slot) {
            state.space.clip = Bounds::EVERYWHERE;
            state.transformed = state
                .transformed
                .map(|it| Transformed { matrix: it.matrix, ..Transformed::IDENTITY });
        }
    }

    /// Calls `read` with a space that is on the pixel grid, and a node that is as far off it instead.
    fn on_grid<T>(self, space: Space, node: &Node, read: impl FnOnce(Space, &Node) -> T) -> T {
        let origin = space.origin.map(|it| self.view.pixel_grid().snap(it));
        if !cfg!(feature = "scroll-anchoring") || origin == space.origin {
            return read(space, node);
        }
        let ([x, y], mut node) = (minus(space.origin, origin), node.clone());
        node.fragment.border_box.offset =
            node.fragment.border_box.offset + Point::new(x as f32, y as f32);
        read(Space { origin, ..space }, &node)
    }

    /// The rounded border box of a node that is drawn in `state`.
    pub(super) fn border_box(self, state: &PaintState, node: &Node) -> Bounds {
        self.on_grid(state.space, node, |space, node| {
            Bounds::of(node.device_rect(self.view.pixel_grid())).moved(space.origin)
        })
    }

    /// Unrounded `bounds` that are measured from an `origin`, on the pixel grid.
    pub(super) fn rounded(self, bounds: Bounds, origin: [f64; 2]) -> Bounds {
        bounds.moved(origin).map(|edge| self.view.pixel_grid().snap(edge))
    }

    pub(super) fn paint_box(self, state: &PaintState, slot: Slot, node: &Node) -> PaintBox {
        self.drawn_box(
            state,
            slot,
            node,
            state.is_hidden || node.has_effect(EffectFlags::INVISIBLE),
        )
    }

    pub(super) fn drawn_box(
        self,
        state: &PaintState,
        slot: Slot,
        node: &Node,
        is_hidden: bool,
    ) -> PaintBox {
        let ignores_pointer = node.has_effect(EffectFlags::IGNORES_POINTER);
        let effects = BoxEffects { transformed: state.transformed, is_hidden, ignores_pointer };
        self.on_grid(state.space, node, |mut space, node| {
            if is_hidden {
                space.clip = Bounds::at([0.0; 2]);
            }
            let item = PaintBox::new(
                &self.view,
                slot,
                node,
                node.device_rect(self.view.pixel_grid()),
                space,
            );
            PaintBox { effects, ..item }
        })
    }
}
