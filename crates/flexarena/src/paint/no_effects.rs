//! What stands in for `effects/` when no feature changes how boxes are shown.

use super::paint_box::PaintBox;
use super::space::Space;
use super::walk::Walk;
use crate::bounds::Bounds;
use crate::geometry::{Point, Rect};
use crate::invalidation::Node;
use crate::node_id::Slot;
use crate::results::View;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct BoxEffects;

impl BoxEffects {
    pub(super) fn none() -> Self {
        Self
    }

    pub(super) fn is_transformed(&self) -> bool {
        false
    }

    pub(super) fn rect_in_root(&self, rect: Rect, _: f32) -> Rect {
        rect
    }

    pub(super) fn clipped(&self, bounds: Bounds) -> Bounds {
        bounds
    }
}

#[derive(Clone)]
pub(super) struct Stacking;

impl Stacking {
    pub(super) fn new(_: View<'_>, _: Slot) -> Self {
        Self
    }

    pub(super) fn look_in(&mut self, _: Bounds) {}

    pub(super) fn viewport(&self) -> Bounds {
        Bounds::EVERYWHERE
    }

    pub(super) fn is_needed_at(&self, _: &Node) -> bool {
        false
    }

    pub(super) fn skip_descendants(&mut self) {}

    pub(super) fn space_of(&self, _: View<'_>, _: Slot, _: bool) -> Option<Space> {
        None
    }
}

impl Walk<'_> {
    pub(super) fn step_with_effects(&mut self, _: Slot, _: &Node) -> Option<PaintBox> {
        None
    }

    pub(super) fn next_stretch(&mut self) -> Option<Bounds> {
        None
    }
}

impl PaintBox {
    pub(super) fn with_effects(_: View<'_>, _: Slot) -> Option<Self> {
        None
    }

    pub(super) fn covers_after_transform(&self, _: Point) -> bool {
        true
    }

    pub(crate) fn is_hit(&self, _: View<'_>, point: Point) -> bool {
        self.contains(point)
    }
}
